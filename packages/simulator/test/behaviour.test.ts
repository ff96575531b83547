import { parseDefinition } from "@aem-sdk/definitions";
import { expect, test } from "vitest";
import { fixture } from "../../definitions/test/support.js";
import { codeOf, exported, NIGHTLY, ORDERS, reimport, start, TEST } from "./support.js";

const statesOf = async (aem, what) =>
  (await aem.getTableList(what)).tablelist.map(({ state }) => state.replace("TABLE_", ""));

test("a reload moves tables through queued, loading and completed", async () => {
  const { sim, aem } = await start({ loadMs: 4000 });
  await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
  sim.clock.advance(1500);
  expect(await statesOf(aem, NIGHTLY)).toEqual(["COMPLETED", "LOADING", "QUEUED", "QUEUED"]);
  sim.clock.advance(2500);
  expect(await aem.getTaskDetails(NIGHTLY)).toMatchObject({
    state: "STOPPED",
    task_stop_reason: "FULL_LOAD_ONLY_FINISHED",
    full_load_completed: true,
  });
});

test("a stop holds a load, and a resume goes on with it", async () => {
  const { sim, aem } = await start({ loadMs: 4000 });
  await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
  sim.clock.advance(2000);
  await aem.stopTask(NIGHTLY);
  sim.clock.advance(60_000);
  await aem.runTask({ ...NIGHTLY, option: "RESUME_PROCESSING" });
  expect(await statesOf(aem, NIGHTLY)).toEqual(["COMPLETED", "COMPLETED", "LOADING", "QUEUED"]);
});

test("latency builds up during a stop and drains, while counters grow", async () => {
  const { sim, aem } = await start();
  await aem.stopTask(ORDERS);
  sim.clock.advance(120_000);
  await aem.runTask({ ...ORDERS, option: "RESUME_PROCESSING" });
  const before = await aem.getTaskDetails(ORDERS);
  sim.clock.advance(20_000);
  const after = await aem.getTaskDetails(ORDERS);
  expect([before, after].map(({ cdc_latency }) => cdc_latency.total_latency.slice(0, 5))).toEqual(["00:02", "00:00"]);
  expect(after.cdc_event_counters.applied_insert_count).toBeGreaterThan(before.cdc_event_counters.applied_insert_count);
});

test("reported state lags, while refusals go by the real one", async () => {
  const { sim, aem } = await start({ stateLagMs: 30_000 });
  await aem.stopTask(ORDERS);
  expect([(await aem.getTaskDetails(ORDERS)).state, await codeOf(aem.stopTask(ORDERS))]).toEqual([
    "RUNNING",
    "AEM_TASK_ALREADY_STOPPED",
  ]);
  sim.clock.advance(30_000);
  expect((await aem.getTaskDetails(ORDERS)).state).toBe("STOPPED");
});

test("a slow stop times out and still happens", async () => {
  const { sim, aem } = await start({ stopDelayMs: 90_000 });
  expect([await codeOf(aem.stopTask(ORDERS)), sim.taskState(ORDERS)]).toEqual(["AEM_STOP_TASK_TIMEOUT", "RUNNING"]);
  sim.clock.advance(90_000);
  expect(sim.taskState(ORDERS)).toBe("STOPPED");
});

test("an import merges, shows late, and exports in the native layout", async () => {
  const { sim, aem } = await start({ importDelayMs: 5000 });
  const names = async () => parseDefinition(await aem.exportAll({ server: "prod-2" })).tasks.map(({ name }) => name);
  await aem.importAll({ server: "prod-2", body: fixture("server") });
  expect(await names()).toEqual(["inventory", "shipments", "staging"]);
  sim.clock.advance(5000);
  expect(await names()).toEqual(["inventory", "shipments", "staging", "orders", "invoices nightly"]);
  const body = (text) => text.slice(text.indexOf('"cmd.'), text.indexOf('"_version"'));
  expect(body(await aem.exportTask({ server: "prod-2", task: "orders", withEndpoints: true }))).toBe(
    body(fixture("task")),
  );
});

test("a reload mends a failed table, unless it fails in every load", async () => {
  const { sim, aem } = await start();
  const [first, second] = ["ORDERS", "ORDER_LINES"].map((table) => ({ ...ORDERS, schema: "SHOP", table }));
  sim.failTable(first);
  sim.failTable(second, { everyLoad: true });
  await Promise.all([aem.reloadTable(first), aem.reloadTable(second)]);
  expect(await statesOf(aem, ORDERS)).toEqual(["LOADING", "ERROR", "CHANGE_PROCESSING"]);
  sim.clock.advance(1500);
  expect(await statesOf(aem, { ...ORDERS, includeChangeProcessing: true, table: "ORD" })).toEqual([
    "CHANGE_PROCESSING",
  ]);
});

test("a patch is all or nothing, and a failover copies the standby's settings", async () => {
  const { aem } = await start();
  const endpoint = { server: "prod-1", endpoint: "Shop Oracle" };
  const exported = () => aem.exportTask({ ...ORDERS, withEndpoints: true });
  const replace = { op: "replace", path: "/db_settings/username", value: "other" };
  expect(
    await codeOf(aem.patchEndpoint({ ...endpoint, body: [replace, { ...replace, path: "/db_settings/$type" }] })),
  ).toBe("AEM_PATCH_ENDPOINT_INNER_ERR");
  expect(await exported()).not.toContain("other");
  await aem.patchEndpoint({
    ...endpoint,
    body: [replace, { op: "add", path: "/db_settings/password", value: "MARK" }],
  });
  expect(await exported()).toMatch(/"other",\s+"password":\t"\{ZA/);
  await aem.reconfigureEndpointNoWait({ ...endpoint, configuration: "Secondary" });
  expect(await exported()).toContain("db2.example.test");
});

test("a patch reaches nested settings, and is still all or nothing", async () => {
  const { aem } = await start();
  await reimport(aem, (_, { databases }) => Object.assign(databases[0].db_settings, { connectioninfo: { host: "a" } }));
  const patch = (...body) => codeOf(aem.patchEndpoint({ ...TEST, endpoint: "Shop Oracle", body }));
  const edit = (op, key, value) => ({ op, path: `/db_settings/connectioninfo/${key}`, value });
  const nested = async () => (await exported(aem)).databases[0].db_settings.connectioninfo;
  for (const bad of [edit("replace", "port", 1), edit("add", "host/deeper", 1), edit("add", "$type", "Other")])
    expect(await patch(edit("replace", "host", "b"), bad)).toBe("AEM_PATCH_ENDPOINT_INNER_ERR");
  expect(await nested()).toEqual({ host: "a" });
  await patch(edit("test", "host", "a"), edit("replace", "host", "b"), edit("add", "a~1b", 1), edit("add", "pwd", "x"));
  expect(await nested()).toEqual({ host: "b", "a/b": 1, pwd: expect.stringMatching(/^\{ZA/) });
});

test("importTask takes an endpoint whose login another one borrows", async () => {
  const { aem } = await start();
  await reimport(aem, (_, { databases }) => {
    databases.push({ ...structuredClone(databases[0]), name: "vault" });
    databases[0].db_settings.username = "ref:vault";
  });
  expect((await aem.getEndpointList(TEST)).endpointList.map(({ name }) => name)).toContain("vault");
});

test("a staging task is known by its type, or else by its target", async () => {
  const { aem } = await start();
  const STAGING = { server: "prod-2", task: "staging" };
  const profileOf = async (what) => (await aem.getTaskDetails(what)).replicate_profile;
  expect((await exported(aem, STAGING)).tasks[0].task.task_type).toBe("_LOG_STREAM");
  expect(await profileOf(TEST)).toBe("UNIDIRECTIONAL");
  await reimport(aem, ({ task }) => Object.assign(task, { task_type: "_LOG_STREAM" }));
  await aem.stopTask(STAGING);
  await reimport(aem, ({ task }) => Object.assign(task, { task_type: undefined }), STAGING);
  expect([await profileOf(TEST), await profileOf(STAGING)]).toEqual(["LOGSTREAM", "LOGSTREAM"]);
});

test("keeps barriers, the table selection and the audit trail", async () => {
  const { aem } = await start();
  const set = (application, retention_point) =>
    aem.setChangeDataRetentionBarrier({ ...ORDERS, body: { application, retention_point } });
  await set("late", "2026-02-01T00:00:00Z");
  await set("early", "2026-01-01T00:00:00Z");
  expect((await aem.getChangeDataRetentionBarrier(ORDERS)).application).toBe("early");
  await set("early", "");
  expect((await aem.getChangeDataRetentionBarrier(ORDERS)).application).toBe("late");
  await aem.putTaskTableSelection({
    ...ORDERS,
    body: { explicit_included_tables: [{ owner: "A", name: "B", load_order: "HIGH" }] },
  });
  expect((await aem.getTaskTableSelection(ORDERS)).explicit_included_tables).toEqual([
    { owner: "A", name: "B", load_order: 1, table_type: "TABLE" },
  ]);
  expect(JSON.parse(await aem.exportAuditTrail({ startTimestamp: "638000000000000000" }))).toHaveLength(4);
});

test.each([
  ["drop-before", "RUNNING", false],
  ["drop-after", "STOPPED", true],
])("%s leaves the task %s", async (kind, state, applied) => {
  const { sim, aem } = await start();
  sim.injectFault({ kind, on: "stopTask" });
  expect(await codeOf(aem.stopTask(ORDERS))).toBe("CONNECTION_FAILED");
  expect(sim.taskState(ORDERS)).toBe(state);
  expect(sim.calls.at(-1)).toMatchObject({ operation: "stopTask", params: ORDERS, applied, fault: kind });
});

test("the size options give exactly that many running tasks", async () => {
  const { aem } = await start({ servers: 20, tasksPerServer: 500, tablesPerTask: 7 });
  const { serverList } = await aem.getServerList();
  const lists = await Promise.all(serverList.map(({ name }) => aem.getTaskList({ server: name })));
  expect(lists.flatMap(({ taskList }) => taskList).filter(({ state }) => state === "RUNNING")).toHaveLength(10_000);
  expect(await statesOf(aem, { server: "server-20", task: "task-500" })).toHaveLength(7);
});
