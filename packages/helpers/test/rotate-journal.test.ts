import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AemError, ensureRunning, ensureStopped } from "../src/index.js";
import { failure, ORDERS, SLOW, summary } from "./support/estate.js";
import { failuresOf, startRotation, WAREHOUSE } from "./support/rotation.js";

const IS_LONG = !!process.env.FAULT_SEEDS;
const MOMENTS = IS_LONG ? ["before", "after"] : ["after"];

/** Runs a rotation that dies just before or just after its request number `at`. False if it ended first. */
async function killed({ aem, rotate, journal }, at, moment) {
  const stop = new AbortController();
  let [count, left] = [0, undefined];
  const die = () => {
    if (!stop.signal.aborted) left = existsSync(journal) ? readFileSync(journal) : undefined;
    stop.abort();
    throw new AemError("Killed.");
  };
  const dying = { ...aem };
  for (const name of Object.keys(aem).filter((key) => /^(get|export|import|patch|test|stop|run)/.test(key)))
    dying[name] = async (...args) => {
      const isLast = ++count >= at;
      if (isLast && moment === "before") die();
      return aem[name](...args).finally(() => isLast && die());
    };
  await rotate({}, { signal: stop.signal, pollMs: 60_000 }, dying).catch(() => {});
  if (!stop.signal.aborted) return false;
  // A killed process writes nothing more.
  if (left) writeFileSync(journal, left);
  else rmSync(journal, { force: true });
  return true;
}

// The long version also kills before each request, on a server whose state lags.
test.each([
  ["a patch", {}, () => {}],
  ["an import that needs the tasks stopped", { release: "6.5" }, (estate) => estate.refuseImportsWhileRunning()],
])("%s that is killed at any request is finished by the next run", async (_name, options, arrange) => {
  const estate = await startRotation({ ...(IS_LONG && SLOW), ...options });
  const { rotate, stored, sim, journal } = estate;
  arrange(estate);
  const states = () => ["orders", "billing changes", "nightly"].map((task) => sim.taskState({ ...ORDERS, task }));
  const finish = () => rotate({ secret: "final" }, { pollMs: 60_000 });
  await finish();
  const wanted = await stored();
  let kills = 0;
  while (await killed(estate, 1 + Math.floor(kills / MOMENTS.length), MOMENTS[kills % MOMENTS.length])) {
    kills++;
    const failures = failuresOf(await finish());
    sim.clock.advance(200_000);
    expect([kills, failures, states()]).toEqual([kills, [], ["RUNNING", "RUNNING", "STOPPED"]]);
    expect([await stored(), existsSync(journal)]).toEqual([wanted, false]);
  }
  expect(kills).toBeGreaterThan(20);
  expect(sim.calls.filter(({ params }) => params.option === "RELOAD_TARGET")).toEqual([]);
});

test("a wrong secret that is killed at any request gives way to the first one in the next run", async () => {
  const estate = await startRotation({ release: "6.5", importDelayMs: 8000 });
  const { rotate, stored, sim, sent } = estate;
  sim.failEndpoint(WAREHOUSE);
  const old = await stored();
  let kills = 0;
  while (await killed(estate, ++kills, "after")) {
    expect(failuresOf(await rotate({ secret: "wrong too" }, { pollMs: 10_000 }))).toEqual([
      "prod-1 ENDPOINT_TEST_FAILED",
    ]);
    sim.clock.advance(60_000);
    expect([kills, await stored()]).toEqual([kills, old]);
  }
  expect([kills > 12, sent("stopTask")]).toEqual([true, 0]);
});

async function withFixture(ageMs, edit = (text) => text) {
  const estate = await startRotation();
  const text = readFileSync(new URL("fixtures/rotation-journal-v1.json", import.meta.url), "utf8");
  const writtenAt = new Date(estate.sim.clock.now() - ageMs).toISOString();
  writeFileSync(estate.journal, edit(text.replaceAll("2026-03-02T09:15:00.000Z", writtenAt)));
  await ensureStopped(estate.aem, ORDERS);
  return estate;
}

test.each([
  ["an hour", 3_600_000, true],
  ["two days", 2 * 86_400_000, false],
])("a journal of version 1 that is %s old resumes its task after a failed test", async (_age, ageMs, isPutBack) => {
  const { sim, aem, rotate, stored, journal } = await withFixture(ageMs);
  const now = await stored();
  const report = await rotate({}, {}, { ...aem, testEndpoint: async () => ({ status: "ERROR" }) });
  expect(await stored()).toBe(isPutBack ? "{ZA0123456789ABCDEF0123456789ABCDEF0123456789ABCD}" : now);
  expect([summary(report).orders, sim.taskState(ORDERS), existsSync(journal)]).toEqual(["done", "RUNNING", false]);
});

test.each([
  ['"simulator"', '"em.example.com"', "was written for em.example.com"],
  ['"warehouse"', '"lake"', 'rotation of "lake"'],
  ['"password"', '"token"', /rotation of token.*orders ran before/s],
  ['"version": 1', '"version": 2', "has version 2"],
])("a journal with %s changed to %s is refused", async (from, to, message) => {
  const { rotate, sent } = await withFixture(0, (text) => text.replace(from, to));
  expect([(await failure(rotate())).message, sent("patchEndpoint")]).toEqual([expect.stringMatching(message), 0]);
});

test("a task of the journal is resumed also after another task has failed to restart", async () => {
  const { sim, rotate } = await withFixture(0);
  sim.injectFault({ kind: "refuse", on: "runTask" });
  const report = await rotate({ servers: ["prod-*"] });
  expect(summary(report)).toMatchObject({ inventory: "failed", orders: "done", "billing changes": "skipped" });
});

test("a task of the journal is resumed also on a server that stays untouched", async () => {
  const inventory = { server: "prod-2", task: "inventory" };
  const move = (text) => text.replaceAll("prod-1", "prod-2").replace("orders", "inventory");
  const { sim, aem, rotate } = await withFixture(0, move);
  await ensureStopped(aem, inventory);
  sim.failEndpoint(WAREHOUSE);
  const report = await rotate({ servers: ["prod-*"] });
  expect(failuresOf(report)).toEqual(["prod-1 ENDPOINT_TEST_FAILED", "prod-2 DEPLOY_UNFINISHED"]);
  expect(sim.taskState(inventory)).toBe("RUNNING");
});

test("after a refused secret, the next run awaits a stop that is under way, and the old ciphertext is kept", async () => {
  const { sim, aem, rotate, journal, running } = await withFixture(0, (text) =>
    text.replace('"stopped"', '"stopping"'),
  );
  await ensureRunning(aem, ORDERS);
  sim.setTiming({ stopDelayMs: 90_000 });
  await aem.stopTask(ORDERS).catch(() => {});
  sim.injectFault({ kind: "refuse", on: "patchEndpoint" });
  expect(failuresOf(await rotate())).toEqual(["prod-1 DEPLOY_UNFINISHED"]);
  expect(await running()).toContain("orders");
  expect(readFileSync(journal, "utf8")).toContain("{ZA0123456789ABCDEF");
});

test("the plan says whether a task of the journal must stop again", async () => {
  const { aem, rotate } = await withFixture(0);
  const plan = async () => (await rotate({}, { dryRun: true })).outcomes.find(({ task }) => task === "orders").message;
  expect(await plan()).toBe("resume, because an earlier rotation stopped it");
  await ensureRunning(aem, ORDERS);
  expect(await plan()).toBe("stop and resume");
});

test("a task that was deleted after its stop is forgotten, and one that was restored is not started", async () => {
  const { aem, rotate, sim, journal } = await withFixture(0);
  const body = await aem.exportTask(ORDERS);
  await aem.deleteTask(ORDERS);
  await aem.importTask({ ...ORDERS, body });
  expect([failuresOf(await rotate()), sim.taskState(ORDERS)]).toEqual([["orders TASK_REPLACED"], "STOPPED"]);
  await aem.deleteTask(ORDERS);
  expect([(await rotate({ secret: "third" })).ok, existsSync(journal)]).toEqual([true, false]);
});
