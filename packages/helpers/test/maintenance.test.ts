import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ensureStopped, pauseTasks, resumeTasks } from "../src/index.js";
import { failure, NIGHTLY, ORDERS, SLOW, startEstate, summary } from "./support/estate.js";

const recorded = (journal) => JSON.parse(readFileSync(journal, "utf8")).tasks.map(({ task }) => task);
const RUNNING = ["orders", "billing changes", "inventory", "shipments", "staging"];

test("records before it stops, and resumes exactly what ran, staging first", async () => {
  const { sim, aem, journal, applied, running } = await startEstate(SLOW);
  const atFirstStop = [];
  sim.injectFault({
    kind: "expire-session",
    on: ({ operation }) => operation === "stopTask" && atFirstStop.push(...recorded(journal)) > 0,
  });
  expect((await pauseTasks(aem, {}, { journal })).ok).toBe(true);
  expect([atFirstStop, await running(), applied().at(-1)]).toEqual([RUNNING, [], "stopTask staging"]);
  expect((await resumeTasks(aem, { journal })).ok).toBe(true);
  expect(await running()).toEqual(RUNNING);
  expect(applied().slice(-2).sort()).toEqual(["runTask inventory", "runTask shipments"]);
});

test("a second pause adds to the record, and one after the resume starts afresh", async () => {
  const { aem, journal } = await startEstate();
  await pauseTasks(aem, { servers: ["prod-1"], states: ["RUNNING"] }, { journal });
  await pauseTasks(aem, { servers: ["prod-1"], states: ["RUNNING"] }, { journal });
  await pauseTasks(aem, {}, { journal });
  expect(recorded(journal)).toEqual(RUNNING);
  await resumeTasks(aem, { journal });
  await ensureStopped(aem, ORDERS);
  expect(summary(await resumeTasks(aem, { journal })).orders).toBe("unchanged");
  await pauseTasks(aem, { servers: ["prod-1"] }, { journal });
  expect(recorded(journal)).toEqual(["billing changes"]);
});

test("resuming after a pause that was cut short sees the slow stop through", async () => {
  const { sim, aem, journal, running } = await startEstate(SLOW);
  const controller = new AbortController();
  sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "stopTask" && !controller.abort() });
  const error = await failure(pauseTasks(aem, {}, { journal, signal: controller.signal }));
  expect(error).toMatchObject({ code: "ABORTED", message: expect.stringContaining("prod-2/staging: not touched") });
  await resumeTasks(aem, { journal });
  expect(await running()).toEqual(RUNNING);
});

test("does not resume a task that somebody had just stopped", async () => {
  const { aem, journal } = await startEstate({ stateLagMs: 30_000 });
  await aem.stopTask(ORDERS);
  await pauseTasks(aem, { servers: ["prod-1"] }, { journal });
  expect(recorded(journal)).toEqual(["billing changes"]);
});

test("refuses during a full load unless forced, and the load then goes on", async () => {
  const { aem, journal, applied, running } = await startEstate({ loadMs: 600_000 });
  await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
  await expect(pauseTasks(aem, {}, { journal })).rejects.toThrow("under way in prod-1/nightly");
  expect(applied()).toHaveLength(1);
  await pauseTasks(aem, {}, { journal, force: true });
  await resumeTasks(aem, { journal });
  expect(await running()).toContain("nightly");
});

test("waits for latency to drain, and leaves a task running that never does", async () => {
  const { sim, aem, journal, running } = await startEstate();
  sim.setTaskLatency(ORDERS, 1e6);
  sim.setTaskLatency({ server: "prod-1", task: "billing changes" }, 60);
  const report = await pauseTasks(aem, { servers: ["prod-1"] }, { journal, drainToSeconds: 5 });
  expect(summary(report)).toMatchObject({ orders: "failed", "billing changes": "done" });
  expect(await running()).toContain("orders");
});

test("holds back the readers of a staging task that fails, until a later resume", async () => {
  const { sim, aem, journal } = await startEstate();
  const folder = { server: "prod-2", endpoint: "stream folder" };
  await pauseTasks(aem, { servers: ["prod-2"] }, { journal });
  sim.failEndpoint(folder);
  expect(summary(await resumeTasks(aem, { journal }))).toEqual({
    staging: "failed",
    inventory: "failed",
    shipments: "failed",
  });
  sim.failEndpoint(folder, null);
  expect(summary(await resumeTasks(aem, { journal }))).toEqual({
    staging: "done",
    inventory: "done",
    shipments: "done",
  });
});

test("a dry run writes and stops nothing", async () => {
  const { aem, journal, applied } = await startEstate();
  expect(summary(await pauseTasks(aem, { tags: ["shop"] }, { journal, dryRun: true }))).toEqual({
    orders: "planned",
    returns: "unchanged",
  });
  expect(applied()).toEqual([]);
  await expect(resumeTasks(aem, { journal })).rejects.toThrow("no journal");
});

const stored = new URL("fixtures/journal-v1.json", import.meta.url);

test("opens a stored version 1 journal", async () => {
  const { aem, journal } = await startEstate();
  copyFileSync(stored, journal);
  expect(summary(await resumeTasks(aem, { journal }))).toEqual({ orders: "done", inventory: "unchanged" });
});

test.each([
  ['"version": 1', '"version": 2', "reads version 1"],
  ["simulator", "em.example.test", "written for em.example.test"],
  ['"stopped"', '"halted"', "tasks.0.step"],
  ["aem-maintenance-journal", "notes", "left as it is"],
  ["]", "", "Broken JSON"],
])("leaves a journal alone in which %s became %s", async (from, to, message) => {
  const { aem, journal, applied } = await startEstate();
  const text = readFileSync(stored, "utf8").replace(from, to);
  writeFileSync(journal, text);
  await expect(pauseTasks(aem, {}, { journal })).rejects.toThrow(message);
  expect([readFileSync(journal, "utf8"), applied()]).toEqual([text, []]);
});

test("spares a load that begins during the window, or while the question is open", async () => {
  const { sim, aem, journal } = await startEstate({ loadMs: 600_000 });
  const pause = (approve?) => pauseTasks(aem, { servers: ["prod-1"], tasks: ["orders"] }, { journal, approve });
  await pause();
  expect(summary(await pause(() => aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" })))).toEqual({ orders: "failed" });
  expect([(await failure(pause())).code, sim.taskState(ORDERS)]).toEqual(["LOAD_UNDER_WAY", "RUNNING"]);
});

test("a resume that is cut short and run again loads a Compose target once", async () => {
  const { sim, aem, journal, sent } = await startEstate({ loadMs: 10_000 });
  await aem.runTask({ server: "compose-1", task: "sales__finance", option: "NONE" });
  await pauseTasks(aem, { servers: ["compose-1"] }, { journal, force: true });
  sim.clock.advance(60_000);
  sim.setTiming({ stateLagMs: 30_000 });
  const controller = new AbortController();
  sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "runTask" && !controller.abort() });
  await failure(resumeTasks(aem, { journal }, { signal: controller.signal }));
  sim.clock.advance(15_000);
  expect([(await resumeTasks(aem, { journal })).ok, sent("runTask")]).toEqual([true, 2]);
});

test("a journal serves one run at a time", async () => {
  const { aem, journal } = await startEstate();
  const results = await Promise.allSettled(
    ["prod-1", "prod-2"].map((server) => pauseTasks(aem, { servers: [server] }, { journal })),
  );
  expect(results).toMatchObject([{ status: "fulfilled" }, { reason: { code: "FILE_LOCKED" } }]);
  writeFileSync(`${journal}.lock`, `${process.ppid}`);
  expect(await failure(resumeTasks(aem, { journal }))).toMatchObject({ code: "FILE_LOCKED" });
});
