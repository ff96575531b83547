// The imports of a restore. The folder, its checksums and the ACLs are in backup.test.ts.
import { expect, test } from "vitest";
import { backup, ensureStopped, restore } from "../src/index.js";
import {
  editedExport,
  failure,
  NIGHTLY,
  ORDERS,
  RETURNS,
  SLOW,
  startEstate,
  summary,
  tablesIn,
} from "./support/estate.js";

async function start(options = {}) {
  const estate = await startEstate(options);
  const { sim, aem, dir } = estate;
  await backup(aem, { dir, servers: ["prod-1"] });
  const spoil = async (what, edit = (task) => tablesIn(task).pop()) => {
    const body = await editedExport(aem, (task, all) => [edit(task), delete all.databases], what);
    await aem.importTask({ ...what, body });
    sim.clock.advance(60_000);
  };
  return { ...estate, spoil, run: (more = {}, what = {}) => restore(aem, { dir, server: "prod-1", ...what }, more) };
}

test("warns of the master key before it replaces a password, and names the running tasks that use the endpoint", async () => {
  const { aem, run, applied } = await start();
  await aem.patchEndpoint({
    ...ORDERS,
    endpoint: "warehouse",
    body: [{ op: "replace", path: "/db_settings/password", value: "typed again" }],
  });
  const shown = [];
  const { ok, warnings } = await run({
    approve: (planned) => shown.push(...planned.map(({ message }) => message)) > 0,
  });
  for (const lines of [shown, warnings])
    expect(lines.join("\n")).toMatch(
      /keep the old settings until they restart: orders, billing changes\..*master key/s,
    );
  expect([ok, applied().slice(1)]).toEqual([true, ["importAll prod-1"]]);
});

test("succeeds on a server that adds keys, names them, and then has nothing to do", async () => {
  const { aem, run } = await start({ ...SLOW, behaviours: { importAddsKeys: true } });
  await aem.deleteTask(NIGHTLY);
  expect(await run()).toEqual({
    ok: true,
    outcomes: [{ ...NIGHTLY, status: "done", message: "task added" }],
    warnings: [
      expect.stringContaining("first run"),
      expect.stringContaining("tags"),
      "nightly: task_settings.target_settings.artifacts_cleanup_enabled was added by the server.",
    ],
  });
  expect(summary(await run())).toEqual({ "prod-1": "unchanged" });
});

test("does not import over a task that has only just started, also where importAll would", async () => {
  const { aem, run, spoil, applied } = await start({
    stateLagMs: 30_000,
    behaviours: { importAllAcceptsRunning: true },
  });
  await spoil(NIGHTLY);
  await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
  expect([(await failure(run())).code, applied().length]).toEqual(["AEM_TASK_NOT_IMPORTABLE", 2]);
});

test("refuses a task that Replicate is about to restart", async () => {
  const { sim, aem, run, spoil } = await start({ behaviours: { restartShowsStopped: true } });
  await ensureStopped(aem, ORDERS);
  await spoil(ORDERS);
  sim.failTask(ORDERS, { recovering: true });
  await expect(run({ dryRun: true })).rejects.toThrow("Stop or pause these tasks on prod-1 first: orders.");
});

test("goes on past a task that fails, and neither rolls back nor starts anything", async () => {
  const { run, spoil, applied } = await start({ behaviours: { importMergesTables: true } });
  await spoil(NIGHTLY, (task) => tablesIn(task).push({ owner: "dbo", name: "extra" }));
  await spoil(RETURNS, (task) => Object.assign(task.task_settings, { full_load_sub_tasks: 9 }));
  expect(await failure(run())).toMatchObject({
    code: "IMPORT_INCOMPLETE",
    message: expect.stringMatching(/table dbo.extra removed.* Restored: returns\. Failed: nightly\.$/),
  });
  expect(applied().slice(2).sort()).toEqual(["importTask nightly", "importTask returns"]);
});

test("begins no task when the endpoints' import fails, and reports both", async () => {
  const { sim, aem, run, spoil, sent } = await start();
  await spoil(NIGHTLY);
  await aem.deleteEndpoint({ ...ORDERS, endpoint: "Shop Oracle__Primary" });
  sim.injectFault({ kind: "drop-before", on: "importAll" });
  await expect(run()).rejects.toThrow(/ Failed: Shop Oracle__Primary\. Not begun: nightly\.$/);
  expect(sent("importTask")).toBe(1);
});

test("refuses when the server changes while the question is open", async () => {
  const { run, spoil, sent } = await start();
  await spoil(NIGHTLY);
  expect((await failure(run({ approve: () => spoil(NIGHTLY).then(() => true) }))).code).toBe("PLAN_OUTDATED");
  expect(sent("importTask")).toBe(2);
});

test("says how to add a server that the manager has lost", async () => {
  const { aem, run } = await start();
  await aem.deleteServer({ server: "prod-1" });
  await expect(run()).rejects.toThrow("Add it with putServer");
});

test("warns that a deleted task has lost its position, and not so for a task that only differs", async () => {
  const { aem, run, spoil } = await start();
  const firstRuns = async () => (await run({ dryRun: true })).warnings?.filter((one) => /first run/.test(one)) ?? [];
  await spoil(NIGHTLY);
  expect(await firstRuns()).toEqual([]);
  await aem.deleteTask(NIGHTLY);
  expect(await firstRuns()).toEqual([expect.stringContaining("no position to resume from on prod-1: nightly.")]);
});
