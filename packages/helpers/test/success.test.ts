// A workflow succeeds only when what was asked is true, and it names whatever it left out.
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { describe, expect, test } from "vitest";
import {
  assessHealth,
  backup,
  ensureStopped,
  grantRole,
  listTables,
  listTasks,
  pauseTasks,
  reloadFailedTables,
  restore,
  resumeTasks,
  runFullLoad,
  runFullLoads,
  snapshot,
  startTasks,
  stopTasks,
  testEndpoints,
  updateServer,
  waitForTask,
  waitForTasks,
} from "../src/index.js";
import { failure, NIGHTLY, ORDERS, SLOW, scratch, startEstate, summary } from "./support/estate.js";

const ONLY_ORDERS = { servers: ["prod-1"], tasks: ["orders"] };
const PAYMENTS = { server: "prod-1", task: "billing changes", schema: "dbo", table: "payments" };
const kindsOf = (findings) => findings.map(({ kind }) => kind);

test.each([
  ...Object.keys(BEHAVIOURS).map((name) => [name, { behaviours: { [name]: true } }]),
  ["lag", { stateLagMs: 30_000 }],
  ["all switches, and slow", { ...SLOW, startDelayMs: 20_000, behaviours: "all" }],
])("every workflow succeeds under %s", async (_, options) => {
  const { sim, aem, journal, running } = await startEstate(options);
  const [dir, before] = [scratch(), await running()];
  const prod2 = { servers: ["prod-2"] };
  const steps = {
    backup: () => backup(aem, { dir }),
    pause: () => pauseTasks(aem, {}, { journal, drainToSeconds: 10 }),
    stopped: () => waitForTasks(aem, prod2, { until: "stopped" }),
    restore: () =>
      grantRole(aem, { ...NIGHTLY, user: "SIM\\new", role: "Viewer" }).then(() =>
        restore(aem, { dir, server: "prod-1" }, { withAcl: true }),
      ),
    resume: () => resumeTasks(aem, { journal }),
    stop: () => stopTasks(aem, prod2),
    start: () => startTasks(aem, prod2),
    caughtUp: () => waitForTasks(aem, prod2, { maxLatencySeconds: 10 }),
    load: () => runFullLoads(aem, { tasks: ["nightly"] }),
    reload: () => reloadFailedTables(aem, {}),
  };
  for (const [name, step] of Object.entries(steps)) {
    const { ok, outcomes } = await step();
    expect([name, ok, outcomes.filter(({ error }) => error)]).toEqual([name, true, []]);
    expect(outcomes.map(({ status }) => status)).toContain("done");
    if (name === "pause") expect(sim.taskState(ORDERS)).toBe("STOPPED");
  }
  expect(await running()).toEqual(before);
});

describe("starting", () => {
  test("a pattern skips a new task without Full Load, and to skip everything is no success", async () => {
    const { aem, sent } = await startEstate();
    const body = (await aem.exportTask({ server: "prod-2", task: "staging" })).replaceAll('"staging"', '"fresh"');
    await aem.importTask({ server: "prod-2", task: "fresh", body });
    const alone = await startTasks(aem, { tasks: ["fresh*"] });
    expect([alone.ok, summary(alone), sent("runTask")]).toEqual([false, { fresh: "skipped" }, 0]);
    expect((await startTasks(aem, { servers: ["prod-2"] })).ok).toBe(true);
    expect(summary(await startTasks(aem, { tasks: ["FRESH"] }))).toEqual({ fresh: "done" });
  });

  test.each([false, true])("after a stop that timed out waits for that stop (STOPPING shows: %s)", async (shows) => {
    const estate = await startEstate({ stopDelayMs: 200_000, behaviours: { runAndStopWait: shows } });
    expect((await stopTasks(estate.aem, ONLY_ORDERS, { timeoutMs: 10_000 })).ok).toBe(false);
    expect(summary(await startTasks(estate.aem, ONLY_ORDERS))).toEqual({ orders: "done" });
    expect(await estate.running()).toContain("orders");
  });
});

describe("a task that shows as stopped while Replicate restarts it", () => {
  const RESTARTS = { behaviours: { restartShowsStopped: true } };

  test("is a finding, and does not end a wait for STOPPED", async () => {
    const { sim, aem } = await startEstate(RESTARTS);
    sim.failTask(ORDERS, { recovering: true });
    expect(kindsOf(assessHealth(await snapshot(aem, ONLY_ORDERS)))).toEqual(["task-recovery"]);
    expect(await failure(waitForTask(aem, ORDERS, { until: "STOPPED" }))).toMatchObject({ code: "TIMEOUT" });
  });

  test("does not end its load", async () => {
    const { sim, aem } = await startEstate({ ...RESTARTS, loadMs: 60_000 });
    let failures = 0;
    const onProgress = () => failures++ === 0 && sim.failTask(NIGHTLY, { recovering: true, restartAfterMs: 20_000 });
    expect((await runFullLoad(aem, NIGHTLY, { onProgress })).load.tablesCompleted).toBe(4);
  });
});

describe("reloading failed tables", () => {
  test("twice within the lag reloads once", async () => {
    const { aem, sent } = await startEstate({ stateLagMs: 30_000 });
    expect(summary(await reloadFailedTables(aem, {}))).toEqual({ payments: "done" });
    expect([(await reloadFailedTables(aem, {})).outcomes, sent("reloadTable")]).toEqual([[], 1]);
  });

  test("fails for a table that stays failed", async () => {
    const { sim, aem } = await startEstate();
    sim.failTable(PAYMENTS, { everyLoad: true });
    expect((await reloadFailedTables(aem, {})).outcomes).toMatchObject([{ error: { code: "TABLES_FAILED" } }]);
  });

  test("warns that a stopped task does not load them, and refuses Compose tasks alone", async () => {
    const { aem } = await startEstate();
    await ensureStopped(aem, { server: "prod-1", task: "billing changes" });
    expect((await reloadFailedTables(aem, {})).warnings).toEqual([expect.stringContaining("is not running")]);
    expect(await failure(reloadFailedTables(aem, { servers: ["compose-1"] }))).toMatchObject({ code: "NO_MATCH" });
  });
});

describe("an unmonitored server", () => {
  async function withUnmonitored() {
    const estate = await startEstate();
    await updateServer(estate.aem, { server: "prod-2", set: { monitored: false } });
    return estate;
  }

  test.each([
    ["stopTasks", (aem, servers) => stopTasks(aem, { servers })],
    ["startTasks", (aem, servers) => startTasks(aem, { servers })],
    ["waitForTasks", (aem, servers) => waitForTasks(aem, { servers, tasks: ["orders"] })],
    ["runFullLoads", (aem, servers) => runFullLoads(aem, { servers, tasks: ["nightly"] })],
    ["reloadFailedTables", (aem, servers) => reloadFailedTables(aem, { servers })],
  ])("is named by %s, and fails it only when it is alone", async (_, workflow) => {
    const { aem } = await withUnmonitored();
    const [some, none] = [await workflow(aem, ["prod-*"]), await workflow(aem, ["*-2"])];
    expect([some.ok, summary(some)["prod-2"]]).toEqual([true, "skipped"]);
    expect([none.ok, summary(none)]).toEqual([false, { "prod-2": "failed" }]);
  });

  test.each([listTasks, listTables, snapshot, testEndpoints])("is named by %o", async (read) => {
    const { aem } = await withUnmonitored();
    expect(await read(aem, {})).toMatchObject({ failures: [], warnings: [expect.stringContaining("prod-2")] });
    expect((await read(aem, { servers: ["*-2"] })).failures).toMatchObject([{ error: { code: "NOT_MONITORED" } }]);
  });
});

describe("a check", () => {
  test.each([
    [{ servers: ["x*"] }, ["nothing-checked"]],
    [{ tasks: ["x*"] }, ["nothing-checked"]],
    [{ tags: [] }, ["nothing-checked"]],
    [{ servers: ["prod-2"], states: ["ERROR"] }, []],
  ])("of %j finds %j", async (selector, expected) => {
    const { aem } = await startEstate();
    expect(kindsOf(assessHealth(await snapshot(aem, selector)))).toEqual(expected);
  });

  test("of no endpoint fails", async () => {
    const { aem } = await startEstate();
    expect(await failure(testEndpoints(aem, { endpoints: ["x*"] }))).toMatchObject({ code: "NO_MATCH" });
  });

  test("of a latency that is not available is a finding", async () => {
    const { aem } = await startEstate();
    const fleet = await snapshot(aem, ONLY_ORDERS);
    fleet.tasks[0].latencySeconds = null;
    expect([assessHealth(fleet), kindsOf(assessHealth(fleet, { maxLatencySeconds: 60 }))]).toEqual([[], ["latency"]]);
  });

  test("fails for a listed task that is not found, and passes over one that was deleted", async () => {
    const { sim, aem } = await startEstate();
    sim.injectFault({ kind: "refuse", code: "AEM_TASK_NOT_FOUND", on: "getTaskDetails" });
    expect((await snapshot(aem, ONLY_ORDERS)).failures).toMatchObject([ORDERS]);
    const getTaskDetails = (task) => aem.deleteTask(task).then(() => aem.getTaskDetails(task));
    expect(await snapshot({ ...aem, getTaskDetails }, { tasks: ["nightly"] })).toMatchObject({
      tasks: [],
      failures: [],
    });
  });
});

describe("a slip in an argument", () => {
  const NOTHING = { servers: [], tasks: [], failures: [] };

  test.each([
    [(aem) => listTasks(aem, { states: ["RUNING"] }), 'Did you mean "RUNNING"'],
    [(aem) => stopTasks(aem, { states: ["ERROR", "stoped"] }), 'Did you mean "STOPPED"'],
    [(aem) => snapshot(aem, { states: ["RECOVERING"] }), 'Did you mean "RECOVERY"'],
    [(aem) => waitForTask(aem, ORDERS, { until: "runing" }), 'Did you mean "RUNNING"'],
    [(aem) => waitForTasks(aem, {}, { until: ["stop"] }), 'Did you mean "STOPPED"'],
    [(aem) => waitForTasks(aem, {}, { until: [] }), "one or more states"],
    [(aem) => waitForTasks(aem, {}, { maxLatencySeconds: Number.NaN }), "must be a number"],
    [(aem) => pauseTasks(aem, {}, { journal: "unused", dryRun: true, drainToSeconds: "10s" }), "must be a number"],
    [async () => assessHealth(NOTHING, { maxLatencySeconds: Number.NaN }), "must be a number"],
    [async () => assessHealth(NOTHING, { maxLatencySeconds: "5m" }), "must be a number"],
    [async () => assessHealth(NOTHING, { licenseDays: "30d" }), "must be a number"],
  ])("is refused before any request: case %#", async (call, message) => {
    const { sim, aem } = await startEstate();
    expect(await failure(call(aem))).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringContaining(message),
    });
    expect(sim.calls.map(({ operation }) => operation)).toEqual(["login"]);
  });

  test("is not seen in another letter case, or in the state of a later release", async () => {
    const { sim, aem } = await startEstate();
    expect((await waitForTask(aem, ORDERS, { until: "running" })).state).toBe("RUNNING");
    sim.setTaskState(ORDERS, "HIBERNATING");
    expect((await listTasks(aem, { states: ["hibernating"] })).tasks).toMatchObject([ORDERS]);
  });

  test.each([
    [{ servers: ["'prod-*'"] }, "quotes (')"],
    [{ tasks: ["orders", "'billing*"] }, "quotes (')"],
    [{ tags: ["“shop”"] }, "quotes (“)"],
    [{ servers: ["prod-*,test-*"] }, "comma"],
  ])("such as %j is named", async (selector, message) => {
    const { aem } = await startEstate();
    await expect(listTasks(aem, selector, { strict: true })).rejects.toThrow(message);
  });

  test("such as one pattern of two that matches nothing gives a warning", async () => {
    const { aem } = await startEstate();
    expect(await stopTasks(aem, { servers: ["prod-2", "tset-*"] })).toMatchObject({
      ok: true,
      warnings: ['No server matches "tset-*".'],
    });
  });
});
