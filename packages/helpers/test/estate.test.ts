import { expect, test } from "vitest";
import { assessHealth, listEndpoints, listTables, listTasks, snapshot, stopTasks } from "../src/index.js";
import { failure, ORDERS, startEstate } from "./support/estate.js";

test.each([
  [{ tasks: ["ORD*"] }, ["prod-1/orders", "test-1/orders"]],
  [{ servers: ["prod-?"], tags: ["shop"], states: ["ERROR"] }, ["prod-1/returns"]],
  [{ tasks: ["billing changes", "s(.*"] }, ["prod-1/billing changes"]],
  [{ tasks: [] }, []],
  [{ tasks: ["order\\*"] }, []],
])("selects %j", async (selector, expected) => {
  const { aem } = await startEstate();
  expect((await listTasks(aem, selector)).tasks.map(({ server, task }) => `${server}/${task}`)).toEqual(expected);
});

test.each([
  [{ server: "prod-1" }, 'but not "server"'],
  [{ tasks: "orders" }, "list of strings"],
  [{ tasks: ["orders", "retruns"] }, 'Did you mean "returns"?'],
  [{ servers: ["prod1"] }, 'Did you mean "prod-1"?'],
  [{ tasks: ["z*"] }, "No task matches"],
])("changes nothing for the selector %j", async (selector, message) => {
  const { aem, applied } = await startEstate();
  await expect(stopTasks(aem, selector)).rejects.toThrow(message);
  expect(applied()).toEqual([]);
});

test.each(["proven", "guide"])("a snapshot in the %s spelling has dates, seconds and nulls", async (spelling) => {
  const { sim, aem } = await startEstate({ spelling });
  const { servers, tasks, failures } = await snapshot(aem, { tags: ["finance"] });
  expect(failures).toEqual([]);
  expect(tasks).toMatchObject([
    {
      ...ORDERS,
      latencySeconds: 1,
      load: { completed: true, startedAt: new Date(Math.floor(sim.clock.now() / 1000) * 1000 - 7 * 3_600_000) },
    },
    { task: "nightly", latencySeconds: null, message: null },
    { task: "billing changes", load: { tablesFailed: 1 } },
    { product: "Compose", memoryMb: null },
  ]);
  expect(servers.at(-1)).toMatchObject({ product: "Compose", memoryMb: null, license: { daysLeft: 300 } });
});

test("a server that is down is a failure, and one that is not monitored is not", async () => {
  const { sim, aem } = await startEstate();
  sim.setReachable("prod-2", false);
  await aem.putServer({ server: "test-1", body: { ...(await aem.getServer({ server: "test-1" })), monitored: false } });
  const { servers, tasks, failures } = await snapshot(aem);
  expect(failures).toMatchObject([{ server: "prod-2", error: { code: "AEM_SERVER_NOT_CONNECTED" } }]);
  expect([servers.length, tasks.length]).toEqual([4, 5]);
});

test("an abort is thrown, not listed as failures", async () => {
  const { sim, aem } = await startEstate();
  const controller = new AbortController();
  sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "getTaskDetails" && !controller.abort() });
  expect(await failure(snapshot(aem, {}, { signal: controller.signal }))).toMatchObject({ code: "ABORTED" });
});

test("lists tables by exact name, always with the flags that it means", async () => {
  const { sim, aem } = await startEstate();
  expect(await listTables(aem, {}, { table: "invoices" })).toMatchObject({
    tables: [{ task: "billing changes", table: "invoices" }],
    failures: [],
  });
  expect(sim.calls.at(-1).params).toMatchObject({ includeQueued: "true", includeError: "true" });
  expect((await listTables(aem, {}, { tableStates: ["TABLE_ERROR"] })).tables).toMatchObject([{ table: "payments" }]);
});

test("lists the endpoints of Replicate servers", async () => {
  const { aem } = await startEstate();
  expect(await listEndpoints(aem, { endpoints: ["*__S*"] })).toMatchObject({
    endpoints: [{ server: "prod-1", endpoint: "Shop Oracle__Secondary" }],
    failures: [],
  });
});

test("finds errors, recovery, failed tables, latency and a licence near its end", async () => {
  const { sim, aem } = await startEstate();
  sim.setReachable("test-1", false);
  sim.setTaskLatency(ORDERS, 49 * 3600);
  sim.failTask({ server: "prod-2", task: "inventory" }, { recovering: true });
  await aem.putServerLicense({
    server: "prod-2",
    body: `license_type=X\nexpiration_date=${new Date(sim.clock.now() + 9e8).toISOString()}`,
  });
  expect(
    assessHealth(await snapshot(aem), { maxLatencySeconds: 300 }).map(
      ({ kind, server, task }) => `${kind} ${task ?? server}`,
    ),
  ).toEqual([
    "license prod-2",
    "server-error test-1",
    "latency orders",
    "failed-tables billing changes",
    "task-error returns",
    "task-recovery inventory",
  ]);
});
