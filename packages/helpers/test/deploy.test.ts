import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { formatDefinition, parseDefinition, redactSecrets } from "@aem-sdk/definitions";
import { expect, test } from "vitest";
import { planDeploy } from "../src/index.js";
import { startDeploy as start } from "./support/deploy.js";
import { failure } from "./support/estate.js";

test("stops, imports and resumes, and a second time does nothing", async () => {
  const { run, applied, exported, running, journal } = await start();
  expect(await run()).toMatchObject({
    steps: ["stop", "import", "resume"],
    changes: [{ message: "orders: table SHOP.RETURNS added" }],
  });
  expect(await run()).toMatchObject({ steps: [], changes: [] });
  expect(applied()).toEqual(["stopTask orders", "importTask orders", "runTask orders"]);
  expect([await exported(), await running(), existsSync(journal)]).toEqual([
    expect.stringContaining("RETURNS"),
    expect.arrayContaining(["orders"]),
    false,
  ]);
});

test("leaves a stopped task stopped, with its own id and endpoints", async () => {
  const { aem, run, applied } = await start();
  const secretsAndId = async () =>
    (await aem.exportTask({ server: "test-1", task: "orders", withEndpoints: true })).match(/task_uuid.*|\{ZA\w+/g);
  const before = await secretsAndId();
  await run({ server: "test-1" });
  expect([applied(), await secretsAndId()]).toEqual([["importTask orders"], before]);
});

test("creates a task under the overlay's name, without starting it", async () => {
  const { run, applied } = await start();
  await run({ overlay: { version: 1, tasks: { orders: { name: "orders #2" } } } });
  expect(applied()).toEqual(["importTask orders #2"]);
});

test.each([
  ["a missing endpoint", () => ({ server: "prod-2" }), "No endpoint on prod-2"],
  [
    "an endpoint in the wrong role",
    () => ({ overlay: { version: 1, endpoints: { warehouse: { name: "billing_sql" } } } }),
    "needs a TARGET",
  ],
  [
    "a newer release",
    (text) => ({ definition: text.replace('"version_major":2026', '"version_major":2027') }),
    "may not load",
  ],
  [
    "another letter case",
    () => ({ overlay: { version: 1, tasks: { orders: { name: "ORDERS" } } } }),
    "spells the task",
  ],
])("refuses %s before anything stops", async (_name, change, message) => {
  const { run, applied, definition } = await start();
  await expect(run(change(definition))).rejects.toThrow(message);
  expect(applied()).toEqual([]);
});

test("with endpoints, names the tasks that they affect, and keeps a clear secret out of the plan and journal", async () => {
  const { sim, aem, run, exported, journal, definition } = await start();
  const overlay = { version: 1, endpoints: { "Shop Oracle": { settings: { password: { secret: "NEW" } } } } };
  const redacted = formatDefinition(redactSecrets(parseDefinition(definition)));
  await expect(planDeploy(aem, { server: "prod-1", definition: redacted }, { withEndpoints: true })).rejects.toThrow(
    "redacted",
  );
  const [before, written] = [await exported(), []];
  sim.injectFault({
    kind: "drop-after",
    on: ({ operation }) => operation === "importTask" && written.push(readFileSync(journal, "utf8")) > 0,
  });
  const plan = await run({ overlay, secrets: { NEW: "MARK" } }, { withEndpoints: true });
  expect(plan.affectedTasks).toEqual(["returns"]);
  expect(written).toHaveLength(1);
  expect(JSON.stringify([plan, written])).not.toContain("MARK");
  expect((await exported()).match(/\{ZA\w+/)[0]).not.toBe(before.match(/\{ZA\w+/)[0]);
});

test.each([
  ["refuse", "importTask", ["stopTask orders", "runTask orders"]],
  ["drop-before", "importTask", ["stopTask orders", "importTask orders", "runTask orders"]],
  ["refuse", "runTask", ["stopTask orders", "importTask orders", "importTask orders", "runTask orders"]],
  ["refuse", "stopTask", []],
])("after %s on %s, puts the old definition and state back", async (kind, on, expected) => {
  const { sim, run, applied, exported, running, journal } = await start();
  sim.injectFault({ kind, on });
  expect(await failure(run())).toMatchObject({ code: "DEPLOY_ROLLED_BACK" });
  expect([applied(), existsSync(journal)]).toEqual([expected, false]);
  expect(await running()).toContain("orders");
  expect(await exported()).not.toContain("RETURNS");
});

test("says so when it cannot roll back, and a second run finishes the job", async () => {
  const { sim, run, running, journal } = await start();
  sim.injectFault({ kind: "refuse", on: "runTask", times: 2 });
  expect(await failure(run())).toMatchObject({ code: "DEPLOY_UNFINISHED", message: expect.stringContaining(journal) });
  await run();
  expect(await running()).toContain("orders");
});

test("does not import twice after a run that ended with its import on the way", async () => {
  const { sim, run, sent, running } = await start();
  const controller = new AbortController();
  sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "importTask" && !controller.abort() });
  expect(await failure(run({}, { signal: controller.signal }))).toMatchObject({
    code: "ABORTED",
    message: expect.stringContaining("may now be stopped"),
  });
  await run();
  expect([sent("importTask"), await running()]).toEqual([1, expect.arrayContaining(["orders"])]);
});

test("finishes the deploy of a stored version 1 journal", async () => {
  const { aem, run, journal, applied } = await start();
  copyFileSync(new URL("fixtures/deploy-journal-v1.json", import.meta.url), journal);
  await expect(run()).rejects.toThrow("unfinished deploy of test-1/orders");
  await run({ server: "test-1", definition: await aem.exportTask({ server: "test-1", task: "orders" }) });
  expect(applied()).toEqual(["runTask orders"]);
});

test("going back after a kill also undoes an import that was still on its way", async () => {
  const { sim, run, journal, exported, running } = await start();
  const controller = new AbortController();
  sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "importTask" && !controller.abort() });
  await failure(run({}, { signal: controller.signal }));
  await run({ definition: JSON.parse(readFileSync(journal, "utf8")).previous });
  expect([await running(), await exported()]).toEqual([
    expect.arrayContaining(["orders"]),
    expect.not.stringContaining("RETURNS"),
  ]);
});

test("a rollback says that an import which never showed still may", async () => {
  const { run } = await start({ importDelayMs: 150_000 });
  expect(await failure(run())).toMatchObject({
    code: "DEPLOY_ROLLED_BACK",
    outcomeUnknown: true,
    message: expect.stringContaining("still may"),
  });
});
