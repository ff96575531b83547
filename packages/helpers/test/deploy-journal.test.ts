// What a deploy makes of the journal that an earlier run left.
import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ensureRunning, ensureStopped } from "../src/index.js";
import { addFilter, rename, startDeploy } from "./support/deploy.js";
import { editedExport, failure, ORDERS, SLOW, tablesIn } from "./support/estate.js";

const FRESH = { ...ORDERS, task: "fresh" };
const MONTH_MS = 30 * 86_400_000;

/** Each test runs on the journal as this release writes it, and as version 1 had it. */
describe.each([1, 2])("with a journal of version %i", (version) => {
  async function start(options = SLOW) {
    const estate = await startDeploy(options);
    const interrupt = async (...args) => {
      expect((await estate.interrupt(...args)).code).toBe("ABORTED");
      const { writtenAt, wanted, reload, rollingBack, ...old } = estate.stored();
      if (version === 1) writeFileSync(estate.journal, JSON.stringify({ ...old, version }));
    };
    return { ...estate, interrupt };
  }

  test.each(["stopTask", "importTask", "runTask"])(
    "a deploy that ended at %s is finished, under every switch",
    async (operation) => {
      const { sim, run, interrupt, tables, running, applied, journal } = await start({ ...SLOW, behaviours: "all" });
      await interrupt(operation);
      await run();
      expect([await tables(), await running()]).toEqual([
        expect.arrayContaining(["RETURNS"]),
        expect.arrayContaining(["orders"]),
      ]);
      expect([applied().filter((one) => !one.startsWith("stop")), existsSync(journal), sim.taskState(ORDERS)]).toEqual([
        ["importTask orders", "runTask orders"],
        false,
        "RUNNING",
      ]);
    },
  );

  test("a slow stop is seen through, also when nothing is left to import", async () => {
    const { run, interrupt, exported, running } = await start();
    const definition = await exported();
    await interrupt("stopTask");
    expect((await run({ definition })).steps).toEqual(["stop", "resume"]);
    expect(await running()).toContain("orders");
  });

  test("a stop that may be under way keeps the journal, also when the second stop is refused", async () => {
    const { sim, run, interrupt, journal, sent } = await start();
    await interrupt("stopTask");
    sim.injectFault({ kind: "refuse", on: "stopTask" });
    expect([(await failure(run())).code, existsSync(journal), sent("runTask")]).toEqual(["DEPLOY_UNFINISHED", true, 0]);
  });

  test("a refused resume rolls back to the journal's old definition", async () => {
    const { sim, run, interrupt, tables, running } = await start();
    await interrupt("importTask");
    sim.clock.advance(60_000);
    sim.injectFault({ kind: "refuse", on: "runTask" });
    expect((await failure(run())).code).toBe("DEPLOY_ROLLED_BACK");
    expect([await tables(), await running()]).toEqual([
      expect.not.arrayContaining(["RETURNS"]),
      expect.arrayContaining(["orders"]),
    ]);
  });

  test("a deploy of the old definition goes back, and resumes the task", async () => {
    const { run, interrupt, stored, tables, running } = await start();
    await interrupt("importTask");
    await run({ definition: stored().previous });
    expect([(await tables()).length, await running()]).toEqual([3, expect.arrayContaining(["orders"])]);
  });

  test.each(["importTask", "runTask"])(
    "a task that has run since its first deploy outlives a refused %s",
    async (on) => {
      const { sim, aem, run, interrupt, edited, sent, tables } = await start();
      await interrupt("importTask", await edited(rename));
      sim.clock.advance(60_000);
      await ensureRunning(aem, FRESH);
      sim.clock.advance(MONTH_MS);
      sim.injectFault({ kind: "refuse", on });
      const definition = await editedExport(aem, (task) => tablesIn(task).pop(), FRESH);
      expect((await failure(run({ definition }))).code).toBe("DEPLOY_ROLLED_BACK");
      expect([sent("deleteTask"), sim.taskState(FRESH), (await tables(FRESH)).length]).toEqual([0, "RUNNING", 3]);
    },
  );

  test("a task that has changed since is neither started nor rolled back from it", async () => {
    const { sim, aem, run, interrupt, edited, exported, journal, sent } = await start();
    await interrupt("importTask");
    sim.clock.advance(MONTH_MS);
    await aem.importTask({ ...ORDERS, body: (await edited(addFilter)).definition });
    sim.clock.advance(60_000);
    const next = await edited((task) => tablesIn(task).pop());
    expect(await run(next, { dryRun: true })).toMatchObject({
      steps: ["import"],
      warnings: [expect.stringContaining("is stale")],
    });
    sim.injectFault({ kind: "drop-before", on: "importTask" });
    expect((await failure(run(next))).code).toBe("DEPLOY_ROLLED_BACK");
    expect([sent("runTask"), await exported()]).toEqual([0, expect.stringMatching(/RETURNS.*\$OPEN/s)]);
    expect([existsSync(journal), existsSync(`${journal}.stale`)]).toEqual([false, true]);
  });

  test("a running task is not rolled back to before a deploy that it has got over", async () => {
    const { sim, run, interrupt, tables, sent } = await start();
    await interrupt("runTask");
    sim.clock.advance(MONTH_MS);
    sim.injectFault({ kind: "refuse", on: "runTask" });
    await failure(run());
    expect([await tables(), sent("stopTask"), sent("runTask")]).toEqual([expect.arrayContaining(["RETURNS"]), 1, 2]);
  });

  test.each([
    [{}, { withEndpoints: true }, "without endpoints"],
    [{ overlay: { version: 1, tasks: { orders: { name: "other" } } } }, {}, "prod-1/orders"],
  ])("another deploy is refused: %j %j", async (what, options, message) => {
    const { run, interrupt, stored } = await start();
    await interrupt("stopTask");
    await expect(run(what, options)).rejects.toThrow(message);
    expect(stored().step).toBe("stop");
  });
});

test("the journal says when it was written and what was being deployed", async () => {
  const { sim, interrupt, stored } = await startDeploy({});
  await interrupt("importTask");
  expect(stored()).toMatchObject({
    version: 2,
    step: "import",
    wasRunning: true,
    writtenAt: new Date(sim.clock.now()).toISOString(),
    wanted: expect.stringContaining("RETURNS"),
    previous: expect.not.stringContaining("RETURNS"),
  });
});

test("a stored version 2 journal finishes its deploy, with its reload", async () => {
  const { aem, run, edited, journal, applied } = await startDeploy({});
  const what = await edited(addFilter);
  await run(what);
  await ensureStopped(aem, ORDERS);
  copyFileSync(new URL("fixtures/deploy-journal-v2.json", import.meta.url), journal);
  await run(what, { reload: "affected" });
  expect(applied().slice(4)).toEqual(["runTask orders", "reloadTable orders"]);
});

test("an old journal's stop does not cut a load short", async () => {
  const { sim, aem, run, interrupt } = await startDeploy({ loadMs: 600_000 });
  await interrupt("stopTask");
  sim.clock.advance(MONTH_MS);
  await aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" });
  expect((await failure(run())).code).toBe("LOAD_UNDER_WAY");
});

test("another definition after an unfinished deploy resumes the task, and rolls back only its own change", async () => {
  const { sim, run, interrupt, edited, exported, running } = await startDeploy();
  await interrupt("importTask");
  sim.clock.advance(60_000);
  sim.injectFault({ kind: "refuse", on: "runTask" });
  expect((await failure(run(await edited(addFilter)))).code).toBe("DEPLOY_ROLLED_BACK");
  expect([await exported(), await exported(), await running()]).toEqual([
    expect.stringContaining("RETURNS"),
    expect.not.stringContaining("$OPEN"),
    expect.arrayContaining(["orders"]),
  ]);
});

test("a rollback's import that is still on its way is waited for", async () => {
  const { sim, run, tables, running } = await startDeploy();
  const controller = new AbortController();
  let imports = 0;
  sim.injectFault({ kind: "refuse", on: "runTask" });
  sim.injectFault({
    kind: "stall",
    on: ({ operation }) => operation === "importTask" && ++imports === 2 && !controller.abort(),
  });
  await failure(run({}, { signal: controller.signal }));
  await run();
  expect([await running(), await tables()]).toEqual([
    expect.arrayContaining(["orders"]),
    expect.arrayContaining(["RETURNS"]),
  ]);
});

test("a task that was found stopped is not started by the next run", async () => {
  const { aem, run, interrupt, sent } = await startDeploy({ stateLagMs: 30_000 });
  await aem.stopTask(ORDERS);
  await interrupt("importTask");
  await run();
  expect(sent("runTask")).toBe(0);
});

test("an interruption before anything is sent leaves no journal", async () => {
  const { run, journal, applied } = await startDeploy({});
  const controller = new AbortController();
  const error = await failure(run({}, { signal: controller.signal, approve: () => !controller.abort() }));
  expect([error.code, error.message, applied(), existsSync(journal)]).toEqual([
    "ABORTED",
    "Interrupted. Nothing was changed.",
    [],
    false,
  ]);
});

test("a journal of another manager is refused", async () => {
  const [test, live] = [await startDeploy({ name: "test" }), await startDeploy({ name: "live" })];
  await test.interrupt("stopTask");
  await expect(live.run({}, { journal: test.journal })).rejects.toThrow(
    "written for simulator:test, not simulator:live",
  );
  expect(live.applied()).toEqual([]);
});

describe("without the journal", () => {
  test("the deploy says that the task is stopped, and resumes it on request", async () => {
    const { sim, run, interrupt, dir, applied } = await startDeploy();
    await interrupt("importTask");
    sim.clock.advance(60_000);
    const journal = `${dir}/new folder/journal.json`;
    const { steps, effects } = await run({}, { journal });
    expect([steps, effects[0].message]).toEqual([
      [],
      "orders is stopped, and stays stopped. To resume it, ask for its start.",
    ]);
    expect((await run({}, { journal, start: true })).steps).toEqual(["resume"]);
    expect(applied()).toEqual(["stopTask orders", "importTask orders", "runTask orders"]);
  });

  test("a start on request is sent also while the task still shows as running", async () => {
    const { sim, run, interrupt, dir } = await startDeploy({ stateLagMs: 30_000 });
    await interrupt("importTask");
    await run({}, { journal: `${dir}/other.json`, start: true });
    expect(sim.taskState(ORDERS)).toBe("RUNNING");
  });

  test("a start on request that fails rolls back, and leaves the task stopped as it was", async () => {
    const { sim, aem, run, tables } = await startDeploy();
    await ensureStopped(aem, ORDERS);
    sim.injectFault({ kind: "refuse", on: "runTask" });
    expect((await failure(run({}, { start: true }))).code).toBe("DEPLOY_ROLLED_BACK");
    expect([sim.taskState(ORDERS), (await tables()).length]).toEqual(["STOPPED", 3]);
  });

  test("a start on request leaves out a task that has never run", async () => {
    const { run, edited, applied } = await startDeploy({});
    const what = await edited(rename);
    for (const _ of [1, 2]) expect((await run(what, { start: true })).effects[0].kind).toBe("first-run");
    expect(applied()).toEqual(["importTask fresh"]);
  });
});
