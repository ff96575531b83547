// What a pause does about tasks that it cannot see clearly, and what the resume makes of them.
import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { backup, pauseTasks, restore, resumeTasks, updateServer, waitUntilCaughtUp } from "../src/index.js";
import { failure, NIGHTLY, ORDERS, RETURNS, scratch, startEstate, summary } from "./support/estate.js";

const LAG = { stateLagMs: 30_000 };
const IDLE = { server: "test-1", task: "orders" };
const INVENTORY = { server: "prod-2", task: "inventory" };
const only = ({ server, task }) => ({ servers: [server], tasks: [task] });
const recorded = (journal) => JSON.parse(readFileSync(journal, "utf8")).tasks.map(({ task }) => task);
const errorsOf = ({ outcomes }) =>
  Object.fromEntries(outcomes.flatMap(({ server, task, error }) => (error ? [[task ?? server, error.code]] : [])));
const run = (aem, task) => aem.runTask({ ...task, option: "RESUME_PROCESSING" });

/** Ends a pause at its first stop, before it sees the answer. */
async function killAtStop({ sim, aem, journal }, selector, kind = "stall") {
  const controller = new AbortController();
  sim.injectFault({ kind, on: ({ operation }) => operation === "stopTask" && !controller.abort() });
  await failure(pauseTasks(aem, selector, { journal, signal: controller.signal }));
}

describe("a task that had only just started", () => {
  test.each([
    ["shows as stopped", IDLE, {}, {}],
    ["shows its last error", RETURNS, {}, {}],
    ["stops slowly", IDLE, { stopDelayMs: 90_000 }, {}],
    ["is selected by its state", IDLE, {}, { servers: ["*-1"], states: ["RUNNING"] }],
  ])("and %s is stopped, recorded and resumed", async (_, task, timing, more) => {
    const { sim, aem, journal } = await startEstate({ ...LAG, ...timing });
    await run(aem, task);
    expect((await pauseTasks(aem, { ...only(task), ...more }, { journal })).ok).toBe(true);
    expect([sim.taskState(task), existsSync(`${journal}.probes`)]).toEqual(["STOPPED", false]);
    await resumeTasks(aem, { journal });
    expect(sim.taskState(task)).toBe("RUNNING");
  });

  test("is in the list that approve sees, and a task at rest costs no wait and is never resumed", async () => {
    const { sim, aem, journal, applied } = await startEstate();
    const [began, seen] = [sim.clock.now(), []];
    const selector = { tasks: ["nightly", "returns", "sales*"] };
    const report = await pauseTasks(aem, selector, { journal, approve: (planned) => seen.push(...planned) > 0 });
    expect(seen.map(({ message }) => message)).toEqual(Array(3).fill(expect.stringContaining("only just started")));
    expect([Object.values(summary(report)), sim.clock.now()]).toEqual([Array(3).fill("unchanged"), began]);
    expect([await resumeTasks(aem, { journal }), applied()]).toEqual([{ ok: true, outcomes: [] }, []]);
  });

  test.each([true, false])("is resumed after a pause that was killed at its stop (paused again: %s)", async (again) => {
    const estate = await startEstate(LAG);
    const { sim, aem, journal } = estate;
    await run(aem, IDLE);
    sim.clock.advance(2000);
    await killAtStop(estate, only(IDLE));
    expect(sim.taskState(IDLE)).toBe("STOPPED");
    if (again) expect((await pauseTasks(aem, only(IDLE), { journal })).ok).toBe(true);
    expect(summary(await resumeTasks(aem, { journal }))).toEqual({ orders: "done" });
    expect([sim.taskState(IDLE), existsSync(`${journal}.probes`)]).toEqual(["RUNNING", false]);
  });

  test.each(["stall", "drop-before"])("is told from an idle one, whose stop met a kill (%s)", async (kind) => {
    const estate = await startEstate(LAG);
    await killAtStop(estate, only(IDLE), kind);
    const report = await resumeTasks(estate.aem, { journal: estate.journal });
    expect([report.ok, report.warnings, estate.sent("runTask")]).toEqual([
      true,
      [expect.stringContaining("test-1/orders")],
      0,
    ]);
  });

  test.each([
    [true, ["orders"]],
    [false, []],
  ])("is told from an idle one when the reply is lost (started: %s)", async (started, expected) => {
    const { sim, aem, journal } = await startEstate(LAG);
    if (started) await run(aem, IDLE);
    sim.clock.advance(2000);
    sim.injectFault({ kind: "drop-after", on: "stopTask" });
    expect([(await pauseTasks(aem, only(IDLE), { journal })).ok, recorded(journal)]).toEqual([true, expected]);
  });

  test("cannot be drained, and the pause says so", async () => {
    const { aem, journal } = await startEstate(LAG);
    await run(aem, IDLE);
    const report = await pauseTasks(aem, only(IDLE), { journal, drainToSeconds: 10 });
    expect([errorsOf(report), recorded(journal)]).toEqual([{ orders: "NOT_DRAINED" }, ["orders"]]);
  });

  test("has its load cut short, which the resume finishes", async () => {
    const { sim, aem, journal } = await startEstate({ ...LAG, loadMs: 600_000 });
    await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
    expect((await pauseTasks(aem, only(NIGHTLY), { journal })).outcomes[0].message).toContain("load was cut short");
    await resumeTasks(aem, { journal });
    expect(sim.taskState(NIGHTLY)).toBe("RUNNING");
  });

  test("is read from a stored probe file, but only beside its journal", async () => {
    const { sim, aem, journal } = await startEstate();
    const store = () => copyFileSync(new URL("fixtures/probes-v1.json", import.meta.url), `${journal}.probes`);
    store();
    await pauseTasks(aem, only(NIGHTLY), { journal });
    expect((await resumeTasks(aem, { journal })).outcomes).toEqual([]);
    store();
    await resumeTasks(aem, { journal });
    expect(sim.taskState(IDLE)).toBe("RUNNING");
  });
});

test("a task that somebody had just stopped leaves the journal at the refusal, before its state shows", async () => {
  const { aem, journal, sent } = await startEstate(LAG);
  await aem.stopTask(ORDERS);
  const controller = new AbortController();
  const onProgress = () => sent("stopTask") > 1 && controller.abort();
  await failure(pauseTasks(aem, only(ORDERS), { journal, onProgress, signal: controller.signal }));
  expect(recorded(journal)).toEqual([]);
});

test("a pause that is cut short at any request is undone by the resume, which starts nothing else", async () => {
  const selector = { tasks: ["orders", "returns"] };
  for (let step = 1; ; step++) {
    const { sim, aem, journal, running } = await startEstate({ ...LAG, stopDelayMs: 5000 });
    const before = await running();
    await run(aem, IDLE);
    sim.clock.advance(2000);
    const controller = new AbortController();
    let seen = 0;
    sim.injectFault({ kind: "stall", on: () => ++seen === step && !controller.abort() });
    const options = { journal, pollMs: 20_000, signal: controller.signal };
    if ((await pauseTasks(aem, selector, options).catch(() => {}))?.ok) return expect(step).toBeGreaterThan(15);
    if (existsSync(journal)) expect((await resumeTasks(aem, { journal })).ok).toBe(true);
    expect([step, await running()]).toEqual([step, [...before, "orders"]]);
  }
});

test("waits for a task that is stopping, and does not resume it", async () => {
  const { sim, aem, journal } = await startEstate({ stopDelayMs: 200_000, behaviours: { runAndStopWait: true } });
  await failure(aem.stopTask({ ...ORDERS, timeoutSeconds: 1 }));
  expect((await pauseTasks(aem, only(ORDERS), { journal })).ok).toBe(true);
  expect([sim.taskState(ORDERS), recorded(journal)]).toEqual(["STOPPED", []]);
});

test("catches a task that still shows as stopping, and has started again", async () => {
  const { sim, aem, journal } = await startEstate({
    ...LAG,
    stopDelayMs: 20_000,
    behaviours: { runAndStopWait: true },
  });
  await aem.stopTask(ORDERS);
  sim.clock.advance(20_000);
  await run(aem, ORDERS);
  expect(summary(await pauseTasks(aem, only(ORDERS), { journal }))).toEqual({ orders: "done" });
  expect([sim.taskState(ORDERS), recorded(journal)]).toEqual(["STOPPED", ["orders"]]);
});

test("stops and resumes a task that shows as stopped while it restarts", async () => {
  const { sim, aem, journal } = await startEstate({ behaviours: { restartShowsStopped: true } });
  sim.failTask(ORDERS, { recovering: true });
  expect(summary(await pauseTasks(aem, only(ORDERS), { journal }))).toEqual({ orders: "done" });
  expect([sim.taskState(ORDERS), recorded(journal)]).toEqual(["STOPPED", ["orders"]]);
});

test("fails for a task that it cannot read, and for a server that it cannot see", async () => {
  const { sim, aem, journal } = await startEstate();
  await updateServer(aem, { server: "prod-2", set: { monitored: false } });
  const on = ({ operation, params }) => operation === "getTaskDetails" && params.task === "orders";
  sim.injectFault({ kind: "refuse", code: "AEM_TASK_NOT_FOUND", on });
  const report = await pauseTasks(aem, { servers: ["prod-*"] }, { journal });
  expect(errorsOf(report)).toEqual({ orders: "AEM_TASK_NOT_FOUND", "prod-2": "NOT_MONITORED" });
  expect(summary(report)["billing changes"]).toBe("done");
});

test.each([{ tasks: ["ordrs*"] }, { servers: ["prdo-*"], states: ["RUNNING"] }, { tags: ["shp*"] }])(
  "refuses %j on a journal with open entries",
  async (selector) => {
    const { aem, journal } = await startEstate();
    await pauseTasks(aem, only(ORDERS), { journal });
    expect(await failure(pauseTasks(aem, selector, { journal }))).toMatchObject({ code: "NO_MATCH" });
  },
);

describe("draining", () => {
  /** A connection on which each read of a task's details shows the next of these figures, and then the last. */
  const showing = (aem, figures) => ({
    ...aem,
    async getTaskDetails(...args) {
      const details = await aem.getTaskDetails(...args);
      const { rate = 0, ...counters } = figures.length > 1 ? figures.shift() : figures[0];
      details.cdc_latency.total_latency = "00:00:00";
      details.cdc_throughput.source_throughput_records_count.current = rate;
      details.cdc_throughput.target_throughput_records_count.current = rate;
      Object.assign(details.cdc_transactions_counters, counters);
      return details;
    },
  });
  const drain = async (drainToSeconds, figures) => {
    const { aem, journal } = await startEstate();
    const options = { journal, drainToSeconds, timeoutMs: 30_000 };
    return summary(await pauseTasks(showing(aem, figures), only(ORDERS), options)).orders;
  };

  test("waits for the changes on disk although the latency is zero", async () => {
    const { sim, aem, journal } = await startEstate();
    sim.setCounters(ORDERS, { changesOnDisk: 900_000, latencySeconds: 0 });
    const began = sim.clock.now();
    expect(await failure(waitUntilCaughtUp(aem, ORDERS, { timeoutMs: 5000 }))).toMatchObject({
      message: expect.stringContaining("changes pending"),
    });
    expect((await pauseTasks(aem, only(ORDERS), { journal, drainToSeconds: 0 })).ok).toBe(true);
    expect(sim.calls.find(({ operation }) => operation === "stopTask").at - began).toBeGreaterThan(90_000);
  });

  test.each([
    "incoming_accumulated_changes_in_memory_count",
    "incoming_accumulated_changes_on_disk_count",
    "incoming_applying_changes_in_memory_count",
    "incoming_applying_changes_on_disk_count",
    "applied_transactions_in_progress_count",
    "applied_records_in_progress_count",
  ])("to zero allows nothing in %s", async (counter) => {
    expect(await drain(0, [{ [counter]: 1, rate: 1000 }])).toBe("failed");
  });

  test("needs three quiet polls in a row", async () => {
    const busy = { applied_records_in_progress_count: 5 };
    const flickering = Array.from({ length: 30 }, (_, index) => (index % 3 ? {} : busy));
    expect([await drain(0, flickering), await drain(0, [busy, busy, {}])]).toEqual(["failed", "done"]);
  });

  test("lets a busy task hold the changes that it handles within the limit", async () => {
    const pending = (count) => [{ incoming_applying_changes_in_memory_count: count, rate: 500 }];
    expect([await drain(10, pending(4000)), await drain(10, pending(6000))]).toEqual(["done", "failed"]);
  });

  test("leaves the staging task of a reader that fails running", async () => {
    const { sim, aem, journal, running } = await startEstate();
    sim.setTaskLatency(INVENTORY, 1e6);
    const report = await pauseTasks(aem, { servers: ["prod-2"] }, { journal, drainToSeconds: 10 });
    expect(errorsOf(report)).toEqual({ inventory: "TIMEOUT", staging: "READER_NOT_STOPPED" });
    expect((await running()).slice(2)).toEqual(["inventory", "staging"]);
  });
});

describe("the resume", () => {
  test.each([ORDERS, { server: "prod-2", task: "staging" }])(
    "refuses %j once it was lost and restored",
    async (task) => {
      const { sim, aem, journal, sent } = await startEstate(LAG);
      const dir = scratch();
      await backup(aem, { dir });
      await pauseTasks(aem, only(task), { journal });
      await aem.deleteTask(task);
      await restore(aem, { dir, ...task });
      expect([errorsOf(await resumeTasks(aem, { journal })), sent("runTask")]).toEqual([
        { [task.task]: "TASK_REPLACED" },
        0,
      ]);
      await run(aem, task);
      sim.clock.advance(60_000);
      expect((await resumeTasks(aem, { journal })).ok).toBe(true);
    },
  );

  test.each([
    ["the journal cannot be written", () => {}],
    ["not even the lock can be written", (journal) => symlinkSync(`${journal}.lock`, `${journal}.lock`)],
  ])("starts every task although %s", async (_, spoil) => {
    const { aem, journal, running } = await startEstate();
    const before = await running();
    await pauseTasks(aem, {}, { journal });
    spoil(journal);
    mkdirSync(`${journal}.tmp`);
    const report = await resumeTasks(aem, { journal });
    expect([await running(), report.warnings]).toEqual([before, [expect.stringContaining("Cannot write")]]);
  });
});
