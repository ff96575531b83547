import { describe, expect, test } from "vitest";
import {
  ensureRunning,
  ensureStopped,
  pauseTasks,
  reloadTables,
  restore,
  resumeTasks,
  runFullLoad,
  runFullLoads,
  startTasks,
  stopTasks,
  waitForTask,
  waitUntilCaughtUp,
} from "../src/index.js";
import { failure, NIGHTLY, ORDERS, RETURNS, SLOW, startEstate, summary } from "./support/estate.js";

const STOPPED = { server: "test-1", task: "orders" };

describe("starting and stopping", () => {
  test("can be repeated, and returns when the state has settled", async () => {
    const { aem, applied } = await startEstate(SLOW);
    const results = [];
    for (const ensure of [ensureStopped, ensureStopped, ensureRunning, ensureRunning])
      results.push(await ensure(aem, ORDERS));
    expect(results.map(({ changed, status }) => `${changed} ${status.state}`)).toEqual([
      "true STOPPED",
      "false STOPPED",
      "true RUNNING",
      "false RUNNING",
    ]);
    expect(applied()).toEqual(["stopTask orders", "runTask orders"]);
  });

  test("does not trust a stale RUNNING or STOPPED", async () => {
    const { sim, aem } = await startEstate({ stateLagMs: 30_000 });
    await aem.stopTask(ORDERS);
    await ensureRunning(aem, ORDERS);
    sim.setTiming({ stopDelayMs: 50_000 });
    await aem.runTask({ ...STOPPED, option: "RESUME_PROCESSING" });
    await ensureStopped(aem, STOPPED);
    expect([sim.taskState(ORDERS), sim.taskState(STOPPED)]).toEqual(["RUNNING", "STOPPED"]);
  });

  test("starts a task whose old error still shows, under the server's spelling", async () => {
    const { aem, applied } = await startEstate(SLOW);
    expect((await ensureRunning(aem, { ...RETURNS, task: "RETURNS" })).status.state).toBe("RUNNING");
    expect(applied()).toEqual(["runTask returns"]);
  });

  test("fails when the run answers 200 with ERROR", async () => {
    const { sim, aem } = await startEstate();
    sim.failEndpoint({ server: "test-1", endpoint: "warehouse" }, "Wrong password.");
    await expect(ensureRunning(aem, STOPPED)).rejects.toThrow("test-1/orders failed: Wrong password.");
  });

  test.each([
    ["drop-after", { changed: true }],
    ["drop-before", { code: "OUTCOME_UNKNOWN", outcomeUnknown: true }],
  ])("after %s, looks at the state rather than resend", async (kind, expected) => {
    const { sim, aem, sent } = await startEstate(SLOW);
    sim.injectFault({ kind, on: "runTask" });
    expect(await ensureRunning(aem, STOPPED).catch((error) => error)).toMatchObject(expected);
    expect(sent("runTask")).toBe(1);
  });

  test("a time-out says what was last seen", async () => {
    const { aem } = await startEstate(SLOW);
    expect(await failure(ensureStopped(aem, ORDERS, { timeoutMs: 60_000 }))).toMatchObject({
      code: "TIMEOUT",
      message: expect.stringContaining("Last seen: RUNNING"),
    });
  });

  test.each([
    [new Date("2026-03-02T09:15:00.999Z"), "RESUME_PROCESSING_FROM_TIMESTAMP", "2026-03-02T09:15:00"],
    [{ checkpoint: "checkpoint:V1#1" }, "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET", "checkpoint:V1#1"],
    [{ position: "0001.0A" }, "RESUME_PROCESSING_FROM_POSITION", "0001.0A"],
  ])("resumes from %j", async (from, option, cdcposition) => {
    const { aem } = await startEstate();
    let seen = {};
    const runTask = (args) => {
      seen = args;
      return aem.runTask(args);
    };
    await ensureRunning({ ...aem, runTask }, STOPPED, { from });
    expect(seen).toMatchObject({ option, body: { cdcposition } });
  });

  test("starting many never runs a task that could only load again", async () => {
    const { aem, applied } = await startEstate();
    expect(summary(await startTasks(aem, { tags: ["finance"] }))).toMatchObject({
      orders: "unchanged",
      nightly: "skipped",
      sales__finance: "skipped",
    });
    expect(applied()).toEqual([]);
  });

  test("starting many leaves a task that has never run, unless it is named", async () => {
    const { aem } = await startEstate();
    const body = await aem.exportTask(STOPPED);
    await aem.deleteTask(STOPPED);
    await aem.importTask({ ...STOPPED, body });
    expect(summary(await startTasks(aem, { servers: ["test-1"], tasks: ["*"] }))).toEqual({ orders: "skipped" });
    expect(summary(await startTasks(aem, { servers: ["test-1"], tasks: ["orders"] }))).toEqual({ orders: "done" });
  });

  test("stopping many goes on past a failure, and a dry run or a refusal stops nothing", async () => {
    const { sim, aem, applied } = await startEstate();
    const selector = { servers: ["prod-2", "test-1"] };
    expect(summary(await stopTasks(aem, selector, { dryRun: true }))).toMatchObject({ staging: "planned" });
    expect(await failure(stopTasks(aem, selector, { approve: () => false }))).toMatchObject({ code: "NOT_APPROVED" });
    expect(applied()).toEqual([]);
    sim.setReachable("test-1", false);
    sim.injectFault({
      kind: "refuse",
      on: ({ operation, params }) => operation === "stopTask" && params.task === "inventory",
    });
    const report = await stopTasks(aem, selector);
    expect([report.ok, summary(report)]).toEqual([
      false,
      { inventory: "failed", shipments: "done", staging: "done", "test-1": "failed" },
    ]);
  });
});

describe("waiting", () => {
  test("outlasts a server that is down for a while", async () => {
    const { sim, aem } = await startEstate();
    sim.injectFault({ kind: "refuse", code: "AEM_SERVER_NOT_CONNECTED", on: "getTaskDetails", times: 5 });
    expect(await waitForTask(aem, NIGHTLY, { until: ["STOPPED", "ERROR"] })).toMatchObject({ state: "STOPPED" });
  });

  test("fails for a task that stays in error", async () => {
    const { aem } = await startEstate();
    await expect(waitForTask(aem, RETURNS)).rejects.toThrow("redo log");
  });

  test("ends when latency has drained, and never for a stopped task's zero", async () => {
    const { sim, aem } = await startEstate();
    sim.setTaskLatency(ORDERS, 600);
    expect((await waitUntilCaughtUp(aem, ORDERS, { maxLatencySeconds: 5 })).latencySeconds).toBeLessThanOrEqual(5);
    expect(await failure(waitUntilCaughtUp(aem, STOPPED))).toMatchObject({ code: "TIMEOUT" });
  });
});

describe("a full load", () => {
  test.each([
    [NIGHTLY, "STOPPED"],
    [STOPPED, "RUNNING"],
    [{ server: "compose-1", task: "sales__finance" }, "STOPPED"],
  ])("of %j reports its own progress, not the last run's, and leaves it %s", async (task, state) => {
    const { sim, aem } = await startEstate(SLOW);
    const [began, progress] = [sim.clock.now(), []];
    const status = await runFullLoad(aem, task, {
      onProgress: ({ status }) => progress.push(status.load.tablesCompleted),
    });
    expect(status.state).toBe(state);
    expect(status.load.endedAt.getTime()).toBeGreaterThan(began + 59_000);
    expect([progress[0], progress]).toEqual([0, progress.toSorted()]);
  });

  test("is not missed when it ends between two polls, twice in one second", async () => {
    const { aem, sent } = await startEstate({ loadMs: 1 });
    const [first, second] = [
      await runFullLoad(aem, NIGHTLY, { pollMs: 10 }),
      await runFullLoad(aem, NIGHTLY, { pollMs: 10 }),
    ];
    expect([second.load.startedAt > first.load.startedAt, sent("runTask")]).toEqual([true, 2]);
  });

  test("is not confused with one that ran just before and has yet to show", async () => {
    const { sim, aem } = await startEstate({ stateLagMs: 30_000, loadMs: 5000 });
    await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
    sim.clock.advance(15_000);
    const began = sim.clock.now();
    expect((await runFullLoad(aem, NIGHTLY, { pollMs: 1000 })).load.startedAt.getTime()).toBeGreaterThan(began - 1000);
  });

  test("fails when tables failed, and names them", async () => {
    const { sim, aem } = await startEstate(SLOW);
    sim.failTable({ ...NIGHTLY, schema: "dbo", table: "rates" }, { everyLoad: true });
    expect(await failure(runFullLoad(aem, NIGHTLY))).toMatchObject({
      code: "TABLES_FAILED",
      tables: [{ table: "rates" }],
      message: expect.stringContaining("dbo.rates"),
    });
  });

  test.each([
    ["TASK_FAILED", ({ sim }) => sim.failTask(NIGHTLY)],
    ["LOAD_INTERRUPTED", ({ aem }) => aem.stopTask(NIGHTLY).catch(() => {})],
  ])("ends with %s when it is cut short", async (code, cut) => {
    const estate = await startEstate({ loadMs: 600_000 });
    expect(await failure(runFullLoad(estate.aem, NIGHTLY, { onProgress: () => cut(estate) }))).toMatchObject({ code });
  });

  test("is sent once when its reply is lost, and refused for a running task", async () => {
    const { sim, aem, sent } = await startEstate(SLOW);
    sim.injectFault({
      kind: "drop-after",
      on: ({ operation, params }) => operation === "runTask" && params.task === "nightly",
    });
    expect(summary(await runFullLoads(aem, { servers: ["prod-1"], tasks: ["nightly", "orders"] }))).toEqual({
      nightly: "done",
      orders: "failed",
    });
    expect(sent("runTask")).toBe(1);
  });
});

describe("an attempt just before, which the lag still hides", () => {
  async function afterEarlierLoad() {
    const estate = await startEstate({ stateLagMs: 30_000, loadMs: 5000 });
    await estate.aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
    estate.sim.clock.advance(20_000);
    return estate;
  }

  test("is not taken for a load that never arrived", async () => {
    const { sim, aem } = await afterEarlierLoad();
    sim.injectFault({ kind: "drop-before", on: "runTask" });
    expect(await failure(runFullLoad(aem, NIGHTLY))).toMatchObject({ code: "OUTCOME_UNKNOWN" });
  });

  test("is not taken for this load when our clock is behind", async () => {
    const { sim, aem } = await afterEarlierLoad();
    sim.setTiming({ loadMs: 3_600_000 });
    await runFullLoad({ ...aem, clock: { ...sim.clock, now: () => sim.clock.now() - 25_000 } }, NIGHTLY);
    expect(sim.taskState(NIGHTLY)).toBe("STOPPED");
  });

  test.each([ensureRunning, runFullLoad])("does not fail %o with its error", async (workflow) => {
    const { sim, aem } = await startEstate({ stateLagMs: 30_000 });
    sim.failTask(STOPPED);
    sim.clock.advance(10_000);
    await expect(workflow(aem, STOPPED)).resolves.toBeDefined();
  });

  test("does not hide that a task is recovering", async () => {
    const { sim, aem } = await startEstate({ stateLagMs: 30_000 });
    sim.failTask(ORDERS, { recovering: true });
    await expect(ensureRunning(aem, ORDERS)).rejects.toThrow("Last seen: RECOVERY");
  });
});

test.each([
  (aem) => runFullLoad(aem, NIGHTLY, { dryRun: true }),
  (aem) => ensureStopped(aem, { ...ORDERS, dryRun: true }),
  (aem) => reloadTables(aem, {}, { schema: null, table: null, tableStates: null }),
  (aem) => reloadTables(aem, {}, { tableStates: ["ERROR"] }),
  (aem) => resumeTasks(aem, { journal: "window.json", dryRun: true }),
  (aem) => restore(aem, { dir: "estate", tasks: ["nightly"] }),
  (aem) => pauseTasks(aem, {}),
])("refuses what it would else ignore or trip on: case %#", async (call) => {
  const { aem, applied } = await startEstate();
  expect([(await failure(call(aem))).code, applied()]).toEqual(["INVALID_ARGUMENT", []]);
});
