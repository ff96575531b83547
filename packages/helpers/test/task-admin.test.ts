import { describe, expect, test } from "vitest";
import {
  cloneTask,
  deleteTasks,
  ensureRunning,
  ensureStopped,
  exportTask,
  inspectTask,
  listTables,
  listTasks,
  resumeTables,
  startTasks,
  stopTasks,
} from "../src/index.js";
import { bodyOf, failure, NIGHTLY, ORDERS, SLOW, startEstate, summary } from "./support/estate.js";

const only = ({ server, task }) => ({ servers: [server], tasks: [task] });
const codes = ({ outcomes }) => outcomes.map(({ error, status }) => error?.code ?? status);
const namesOn = async (aem, server) => (await listTasks(aem, { servers: [server] })).tasks.map(({ task }) => task);
/** A server that says yes to `operation`, and does nothing. */
const ignoring = (aem, operation) => ({ ...aem, [operation]: async () => undefined });

describe("one task", () => {
  test("is found without its server, with its failed tables and its backlog", async () => {
    const { sim, aem } = await startEstate();
    sim.setCounters({ server: "prod-1", task: "billing changes" }, { changesOnDisk: 900_000 });
    expect(await inspectTask(aem, { task: "BILLING changes" })).toMatchObject({
      server: "prod-1",
      task: "billing changes",
      changesPending: 900_000,
      failedTables: [{ schema: "dbo", table: "payments" }],
    });
    expect(await inspectTask(aem, { task: "sales__finance" })).toMatchObject({ product: "Compose", failures: [] });
  });

  test("is not guessed among several servers, or while one is down", async () => {
    const { sim, aem } = await startEstate();
    expect((await failure(exportTask(aem, { task: "orders" }))).message).toContain("prod-1, test-1");
    sim.setReachable("test-1", false);
    expect((await failure(exportTask(aem, { task: "orders" }))).message).toContain("could not be searched: test-1");
    expect(bodyOf(await exportTask(aem, ORDERS, { withEndpoints: true })).databases).toHaveLength(2);
  });

  test("is shown although its tables cannot be read", async () => {
    const { sim, aem } = await startEstate();
    sim.injectFault({ kind: "refuse", on: "getTableList" });
    expect(await inspectTask(aem, ORDERS)).toMatchObject({ state: "RUNNING", failures: [ORDERS] });
  });
});

describe("deleteTasks", () => {
  test("deletes what has stopped, and neither stops a task nor touches Compose", async () => {
    const { sim, aem, sent } = await startEstate(SLOW);
    const report = await deleteTasks(aem, { tasks: ["nightly", "staging", "sales*"] }, { deleteLogs: true });
    expect(summary(report)).toEqual({ nightly: "done", staging: "failed", sales__finance: "failed" });
    expect([sent("deleteTask"), sent("stopTask")]).toEqual([1, 0]);
    expect(sim.calls.find(({ operation }) => operation === "deleteTask").params.deleteTaskLogs).toBe("true");
    expect(await namesOn(aem, "prod-1")).not.toContain("nightly");
  });

  test.each([{}, { servers: ["prod-1"] }, { states: ["STOPPED"] }, { excludeTasks: ["orders"] }])(
    "refuses %j",
    async (selector) => {
      const { aem } = await startEstate();
      expect((await failure(deleteTasks(aem, selector))).code).toBe("INVALID_ARGUMENT");
    },
  );

  test("keeps a staging task while a reader stays, and else deletes it last", async () => {
    const { sim, aem, applied } = await startEstate();
    await stopTasks(aem, { servers: ["prod-2"] });
    const all = { servers: ["prod-2"], tasks: ["*"] };
    expect(codes(await deleteTasks(aem, { ...all, excludeTasks: ["inventory"] }, { dryRun: true }))).toEqual([
      "planned",
      "STAGING_IN_USE",
    ]);
    sim.injectFault({ kind: "refuse", on: "deleteTask" });
    expect(codes(await deleteTasks(aem, all)).sort()).toEqual(["SIMULATED_FAULT", "STAGING_IN_USE", "done"]);
    expect((await deleteTasks(aem, all)).ok).toBe(true);
    expect([applied().at(-1), await namesOn(aem, "prod-2")]).toEqual(["deleteTask staging", []]);
  });

  test("keeps a staging task if a possible reader cannot be read", async () => {
    const { aem } = await startEstate();
    await stopTasks(aem, { servers: ["prod-2"] });
    await deleteTasks(aem, { tasks: ["shipments"] });
    const getTaskDetails = (ref) => aem.getTaskDetails(ref.task === "inventory" ? { ...ref, server: "none" } : ref);
    expect(codes(await deleteTasks({ ...aem, getTaskDetails }, { tasks: ["staging"] }))).toEqual(["STAGING_IN_USE"]);
  });

  test("sends nothing to a task that was started during the question", async () => {
    const { aem, sent } = await startEstate();
    const task = { server: "test-1", task: "orders" };
    const report = await deleteTasks(aem, only(task), {
      approve: async () => (await ensureRunning(aem, task)).changed,
    });
    expect([codes(report), sent("deleteTask")]).toEqual([["AEM_TASK_NOT_STOPPED"], 0]);
  });
});

const COPY = { ...ORDERS, name: "orders_eu" };

describe("cloneTask", () => {
  test("says before and after that the copy shares the target, and does not start it", async () => {
    const { sim, aem } = await startEstate(SLOW);
    const plan = await cloneTask(aem, COPY, { dryRun: true });
    expect(plan.outcomes[0].message).toContain("same target tables");
    expect(await cloneTask(aem, COPY)).toMatchObject({ ok: true, warnings: [expect.stringContaining("same target")] });
    expect(sim.taskState({ ...ORDERS, task: "orders_eu" })).toBe("STOPPED");
    expect(summary(await startTasks(aem, { tasks: ["orders_*"] }))).toEqual({ orders_eu: "skipped" });
  });

  test("uses another endpoint, and fails if the server ignores it", async () => {
    const { aem } = await startEstate();
    expect((await cloneTask(aem, { ...COPY, source: "shop oracle__primary" })).ok).toBe(true);
    expect((await inspectTask(aem, { task: "orders_eu" })).source).toBe("Shop Oracle__Primary");
    const deaf = { ...aem, cloneTask: (args) => aem.cloneTask({ ...args, body: { new_task_name: "b" } }) };
    expect(codes(await cloneTask(deaf, { ...COPY, name: "b", source: "Shop Oracle__Primary" }))).toEqual(["NO_EFFECT"]);
  });

  test.each([
    [{ name: "NIGHTLY" }, "TASK_EXISTS"],
    [{ name: ".." }, "INVALID_ARGUMENT"],
    [{ task: "ordres" }, "NO_MATCH"],
    [{ target: "Shop Oracle" }, "NO_MATCH"],
    [{ traget: "warehouse" }, "INVALID_ARGUMENT"],
  ])("refuses %j", async (change, code) => {
    const { aem, sent } = await startEstate();
    expect([(await failure(cloneTask(aem, { ...COPY, ...change }))).code, sent("cloneTask")]).toEqual([code, 0]);
  });
});

describe("resumeTables", () => {
  test("resumes only suspended tables, waits until that shows, and reloads nothing", async () => {
    const { aem, applied } = await startEstate(SLOW);
    expect(summary(await resumeTables(aem, { servers: ["prod-1"] }, { schema: "dbo" }))).toEqual({ payments: "done" });
    expect((await listTables(aem, {}, { tableStates: ["TABLE_ERROR"] })).tables).toEqual([]);
    expect(summary(await resumeTables(aem, {}, { table: "payments" }))).toEqual({ payments: "unchanged" });
    expect(applied()).toEqual(["resumeTable billing changes"]);
  });
});

describe.each([
  ["deleteTask", (aem, options?) => deleteTasks(aem, only(NIGHTLY), options), "NO_EFFECT"],
  ["cloneTask", (aem, options?) => cloneTask(aem, COPY, options), "NO_EFFECT"],
  ["resumeTable", (aem, options?) => resumeTables(aem, {}, options), "TABLES_FAILED"],
])("%s", (operation, change, unseenCode) => {
  test.each([
    ["drop-after", "done"],
    ["drop-before", "OUTCOME_UNKNOWN"],
  ])("is sent once after a %s", async (kind, result) => {
    const { sim, aem, sent } = await startEstate(SLOW);
    sim.injectFault({ kind, on: operation });
    expect([codes(await change(aem)), sent(operation)]).toEqual([[result], 1]);
  });

  test("fails if the server says yes and nothing shows", async () => {
    const { aem } = await startEstate();
    expect(codes(await change(ignoring(aem, operation)))).toEqual([unseenCode]);
  });

  test("is not sent in a dry run, or without approval", async () => {
    const { aem, sent } = await startEstate();
    expect(codes(await change(aem, { dryRun: true }))).toEqual(["planned"]);
    expect([(await failure(change(aem, { approve: () => false }))).code, sent(operation)]).toEqual(["NOT_APPROVED", 0]);
  });

  if (operation === "deleteTask") return;
  test("names the release that it needs", async () => {
    const { aem } = await startEstate({ release: "6.5" });
    expect(codes(await change(aem))).toEqual(["RELEASE_TOO_OLD"]);
  });
});

describe("startTasks from a time", () => {
  const from = new Date("2020-03-02T09:15:00Z");

  test("fails for a task that runs, also when the report says otherwise", async () => {
    const { aem } = await startEstate({ stateLagMs: 30_000 });
    expect(codes(await startTasks(aem, only(ORDERS), { from, dryRun: true }))).toEqual(["AEM_TASK_ALREADY_RUNNING"]);
    await ensureStopped(aem, ORDERS);
    await aem.runTask({ ...ORDERS, option: "RESUME_PROCESSING" });
    expect(codes(await startTasks(aem, only(ORDERS), { from }))).toEqual(["AEM_TASK_ALREADY_RUNNING"]);
  });

  test("refuses a time in the future, and a task that only loads", async () => {
    const { sim, aem, applied } = await startEstate();
    const later = new Date(sim.clock.now() + 3_600_000);
    expect((await failure(startTasks(aem, { servers: ["test-1"] }, { from: later }))).message).toContain("future");
    await cloneTask(aem, { ...NIGHTLY, name: "new" });
    expect(codes(await startTasks(aem, { tasks: ["new"] }, { from }))).toEqual(["NOTHING_TO_RESUME"]);
    expect(applied()).toEqual(["cloneTask nightly"]);
  });
});

describe("work on many tasks", () => {
  test("counts across the rounds of a start, and estimates the time left", async () => {
    const { aem } = await startEstate({ startDelayMs: 60_000 });
    await stopTasks(aem, { servers: ["prod-2"] });
    const seen = [];
    await startTasks(aem, { servers: ["prod-2"] }, { onProgress: ({ overall }) => overall && seen.push(overall) });
    expect(seen.map(({ done, total }) => `${done}/${total}`)).toEqual(["0/3", "1/3", "2/3", "3/3"]);
    expect([seen[0].remainingMs, seen[1].remainingMs > 30_000, seen[3].remainingMs]).toEqual([null, true, 0]);
  });

  test("after an abort gives counts and a few names, and keeps every outcome", async () => {
    const { aem } = await startEstate({ servers: 1, tasksPerServer: 200 });
    const controller = new AbortController();
    const onProgress = ({ overall }) => overall?.done === 10 && controller.abort();
    const { code, message, outcomes } = await failure(stopTasks(aem, {}, { signal: controller.signal, onProgress }));
    expect(message).toMatch(/\d+ of 200 done:\s+server-1\/task-\d+, .* and \d+ more.*\d+ of 200 not touched/s);
    expect([code, message.split("\n").length, outcomes.length]).toEqual(["ABORTED", 7, 200]);
  });
});
