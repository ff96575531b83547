import { createClient } from "@aem-sdk/client";
import { expect, test } from "vitest";
import { fixture } from "../../definitions/test/support.js";
import { codeOf, NIGHTLY, ORDERS, start, TEST } from "./support.js";

const settings = { $type: "AemReplicateServer", name: "new", host: "h", port: "443", username: "u", password: "p" };
test.each([
  [{}, "accepted"],
  [{ $type: "Other" }, "AEM_INVALID_SERVER_TYPE"],
  [{ name: "other" }, "AEM_NAME_URL_MISMATCH"],
  ...["host", "port", "username", "password"].map((key) => [{ [key]: null }, `AEM_EMPTY_${key.toUpperCase()}`]),
  [{ port: "70000" }, "AEM_INVALID_PORT"],
  [{ username: "a/b" }, "AEM_INVALID_USERNAME"],
  [{ description: "x".repeat(251) }, "AEM_INVALID_DESC"],
  [{ host: "a:b" }, "AEM_INVALID_HOST"],
  [{ host: "prod-1.example.test" }, "AEM_HOST_PORT_ALREADY_EXIST"],
])("putServer with %j: %s", async (change, code) => {
  const { aem } = await start();
  expect(await codeOf(aem.putServer({ server: "new", body: { ...settings, ...change } }))).toBe(code);
});

const role = (users, groups = []) => ({
  users: users.map((name) => ({ name })),
  groups: groups.map((name) => ({ name })),
});
test.each([
  [{ admin_role: role(["a"]) }, "AEM_NO_DOMAIN_IN_USER"],
  [{ admin_role: role([], ["a"]) }, "AEM_NO_DOMAIN_IN_GROUP"],
  [{ disable_inheritance: true }, "AEM_NO_ADMIN_ON_SERVER"],
  [{ admin_role: role(["D\\a"]), viewer_role: role(["D\\a"]) }, "AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES"],
  [{ admin_role: role([], ["D\\a"]), viewer_role: role([], ["D\\a"]) }, "AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES"],
  [{ admin_role: role(["D\\a"], ["D\\a"]) }, "AEM_USER_GROUP_MULTIPLE_ASSIGNED"],
  [{ admin_role: role(["D\\a"]), viewer_role: role(["D\\A"]) }, "accepted"],
  [{ owner_role: role([]) }, "DESERIALIZE_TO_TYPE"],
])("putServerAcl with %j: %s", async (body, code) => {
  const { aem } = await start();
  expect(await codeOf(aem.putServerAcl({ server: "prod-1", body }))).toBe(code);
});

const task = fixture("task");
const definitionOf = (body) => JSON.stringify({ "cmd.replication_definition": body });
test.each([
  ["AEM_SERVER_NOT_FOUND", "getTaskList", { server: "none" }],
  ["AEM_TASK_NOT_FOUND", "getTaskDetails", { ...ORDERS, task: "none" }],
  ["AEM_ENDPOINT_NOT_FOUND", "testEndpoint", { server: "prod-1", endpoint: "none" }],
  ["AEM_INVALID_NAME", "putServer", { server: "a#", body: { ...settings, name: "a#" } }],
  ["AEM_SERVER_HAS_NO_ACL", "deleteServerAcl", ORDERS],
  ["AEM_SRV_LIC_INVALID_FORMAT", "putServerLicense", { ...ORDERS, body: "hello" }],
  ["AEM_TASK_ALREADY_RUNNING", "runTask", { ...ORDERS, option: "RELOAD_TARGET" }],
  ["AEM_WRONG_OPTION_FOR_CDCPOSITION", "runTask", { ...TEST, option: "RELOAD_TARGET", body: { cdcposition: "x" } }],
  [
    "AEM_CDC_POSITION_ERR_FORMAT",
    "runTask",
    { ...TEST, option: "RESUME_PROCESSING_FROM_TIMESTAMP", body: { cdcposition: "x" } },
  ],
  ["AEM_TASK_NOT_STOPPED", "deleteTask", ORDERS],
  ["AEM_ENDPOINT_IS_IN_USE", "deleteEndpoint", { server: "prod-1", endpoint: "warehouse" }],
  ["AEM_INVALID_TASK_NOT_FL", "reloadTable", { server: "prod-2", task: "staging", schema: "DEPOT", table: "BINS" }],
  ["AEM_RELOAD_TABLE_ERR", "reloadTable", { ...ORDERS, schema: "SHOP", table: "ORD" }],
  ["AEM_TASK_NOT_IMPORTABLE", "importTask", { ...ORDERS, body: task }],
  ["AEM_IMPORT_TASK_NAME_DIFFER", "importTask", { ...NIGHTLY, body: task }],
  ["AEM_IMPORT_TASK_CONTENT_EMPTY", "importTask", { ...TEST, body: "" }],
  ["AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS", "importTask", { ...TEST, body: fixture("server") }],
  [
    "AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS",
    "importTask",
    { ...TEST, body: task.replace('"databases"', '"scheduler": {}, "databases"') },
  ],
  ["AEM_IMPORT_TASK_ENDPOINT_DIFFER", "importTask", { ...TEST, body: task.replace('["warehouse"]', '["lake"]') }],
  [
    "AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER",
    "importTask",
    { ...TEST, body: definitionOf({ tasks: [{ task: { name: "orders", source_name: "none" } }] }) },
  ],
  ["AEM_IMPORT_CONTENT_EMPTY", "importAll", { ...TEST, body: "" }],
  ["AEM_IMPORT_INVALID_CONTENT", "importAll", { ...TEST, body: fixture("task-broken") }],
  [
    "AEM_EXPORT_INNER_ERR",
    "exportAuditTrail",
    { startTimestamp: "2030-01-01T00:00:00Z", endTimestamp: "2020-01-01T00:00:00Z" },
  ],
  ["AEM_INVALID_TIMESTAMP_FORMAT", "exportAuditTrail", { startTimestamp: "2026-01-01" }],
  [
    "AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT",
    "deleteOldChangeData",
    { ...ORDERS, body: { timestamp_or_offset: "30 days" } },
  ],
])("%s from %s", async (code, id, args) => {
  const { aem } = await start();
  expect(await codeOf(aem[id](args))).toBe(code);
});

const TIME = "2026-01-01T00:00:00Z";
const mistyped = definitionOf({
  tasks: [{ task: { name: "orders" }, task_settings: { common_settings: { full_load_enabled: "false" } } }],
});
test.each([
  ["PUT /new/def", { ...settings, port: 443 }],
  ["PUT /new/def", { ...settings, name: ["new"] }],
  ["PUT /new/def", { ...settings, description: {} }],
  ["PUT /new/def", { ...settings, monitored: "yes" }],
  ["PUT /new/def", { ...settings, verify_server_certificate: ["true"] }],
  ["PUT /prod-1?action=acl", { disable_inheritance: 1 }],
  ["PUT /prod-1?action=acl", { admin_role: { users: ["D\\a"] } }],
  ["PUT /prod-1?action=acl", { admin_role: { users: [{ name: 7 }] } }],
  ["POST /test-1/tasks/orders?action=run&option=RESUME_PROCESSING_FROM_POSITION", { cdcposition: 7 }],
  ["POST /compose-1/tasks/sales__finance?action=run&option=NONE", { cdcposition: false }],
  ["POST /test-1/tasks/orders?action=delete_old_change_data", { timestamp_or_offset: [TIME] }],
  ["PUT /test-1/tasks/orders?action=set_change_data_retention_barrier", { application: 7, retention_point: TIME }],
  ["PUT /test-1/tasks/orders?action=set_change_data_retention_barrier", { application: "a", retention_point: [TIME] }],
  ["PATCH /test-1/endpoints/warehouse", [{ op: "add", path: ["/db_settings/a"], value: 1 }]],
  ["POST /test-1/tasks/orders?action=import", JSON.parse(mistyped)],
])("%s refuses the wrong type in %j", async (line, body) => {
  const { raw } = await start();
  const [method, path] = line.split(" ");
  const reply = await raw(`/servers${path}`, { method, body: JSON.stringify(body) });
  expect(await reply.text()).toContain("DESERIALIZE_TO_TYPE");
});

test("takes booleans as text, as the guide sends them", async () => {
  const { aem } = await start();
  await aem.putServer({ server: "new", body: { ...settings, monitored: "False", verify_server_certificate: "true" } });
  expect(await aem.getServer({ server: "new" })).toMatchObject({ monitored: false, verify_server_certificate: true });
});

test("takes a licence as lines or as a JSON object, but not as a quoted string", async () => {
  const { aem } = await start();
  const bodies = ["license_type=X\n", '{"license_type": "X"}', JSON.stringify("license_type=X\n")];
  expect(await Promise.all(bodies.map((body) => codeOf(aem.putServerLicense({ ...ORDERS, body }))))).toEqual([
    "accepted",
    "accepted",
    "AEM_SRV_LIC_INVALID_FORMAT",
  ]);
});

const ends = { source_name: "Shop Oracle", target_names: ["warehouse"] };
test.each([
  [{}, "AEM_RUN_TASK_NO_SRC_NO_TRG"],
  [{ target_names: ["warehouse"] }, "AEM_RUN_TASK_NO_SRC"],
  [{ source_name: "Shop Oracle" }, "AEM_RUN_TASK_TRG"],
  [ends, "AEM_RUN_TASK_NOT_FL_NOR_CDC"],
  [{ ...ends, task_type: "_BIDIRECTIONAL" }, "AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC"],
])("running a task with only %j: %s", async (fields, code) => {
  const { aem } = await start();
  const task_settings = { common_settings: { full_load_enabled: false, apply_changes_enabled: false } };
  await aem.importTask({
    ...TEST,
    body: definitionOf({ tasks: [{ task: { name: "orders", ...fields }, task_settings }] }),
  });
  expect(await codeOf(aem.runTask({ ...TEST, option: "RESUME_PROCESSING" }))).toBe(code);
});

test("refuses by the state of a task and of a server", async () => {
  const { sim, aem } = await start();
  const run = () => codeOf(aem.runTask({ ...ORDERS, option: "RESUME_PROCESSING" }));
  sim.failTask(ORDERS, { recovering: true });
  expect(await run()).toBe("AEM_TASK_IN_RECOVERY");
  await aem.putServerLicense({ ...ORDERS, body: "license_type=X\nexpiration_date=2020-01-01" });
  expect(await run()).toBe("AEM_SERVER_LICENSE_EXPIRED");
  sim.setReachable("prod-1", false);
  expect(await run()).toBe("AEM_SERVER_NOT_CONNECTED");
  await aem.putServer({ ...ORDERS, body: { ...(await aem.getServer(ORDERS)), monitored: false } });
  expect(await run()).toBe("AEM_SERVER_NOT_MONITORED");
});

test.each([
  ["Viewer", "getTaskDetails", "stopTask"],
  ["Operator", "stopTask", "deleteTask"],
  ["Designer", "exportTask", "exportAll"],
])("a %s may %s but not %s", async (name, allowed, barred) => {
  const user = await (await start()).as(name);
  expect([await codeOf(user[allowed](ORDERS)), await codeOf(user[barred](ORDERS))]).toEqual([
    "accepted",
    "UNAUTHORIZED_REQUEST",
  ]);
});

test("the nearest ACL decides, and inheritance can be cut", async () => {
  const { aem, as } = await start();
  const [viewer, operator] = [await as("Viewer"), await as("Operator")];
  await aem.putServerAcl({
    ...ORDERS,
    body: { admin_role: role(["sim\\ADMIN"]), operator_role: role([], ["SIM\\viewers"]), disable_inheritance: true },
  });
  await aem.putTaskAcl({ ...NIGHTLY, body: { viewer_role: role(["SIM\\viewer"]) } });
  const codes = await Promise.all(
    [viewer.stopTask(ORDERS), viewer.stopTask(NIGHTLY), operator.getTaskList(ORDERS)].map(codeOf),
  );
  expect(codes).toEqual(["accepted", "UNAUTHORIZED_REQUEST", "UNAUTHORIZED_REQUEST"]);
});

test("a session ends five minutes after its last request", async () => {
  const { sim, aem } = await start();
  const after = (ms) => sim.clock.advance(ms) ?? codeOf(aem.getServerList());
  expect([await after(299_000), await after(299_000), await after(300_000)]).toEqual([
    "accepted",
    "accepted",
    "INVALID_SESSION_ID",
  ]);
});

test("a password placeholder works only in the session that read it", async () => {
  const { aem, as } = await start();
  const put = { server: "prod-1", body: await aem.getServer(ORDERS) };
  expect([await codeOf((await as("Admin")).putServer(put)), await codeOf(aem.putServer(put))]).toEqual([
    "AEM_PUT_SERVER_INNER_ERR",
    "accepted",
  ]);
});

test("takes a password in both forms of user name, a token and a JWT, and nothing else", async () => {
  const { sim } = await start();
  const tries = [
    { username: "viewer@sim", password: sim.password },
    { token: sim.tokens.token },
    { jwt: sim.tokens.jwt },
    { username: sim.username, password: "wrong" },
  ];
  const codes = await Promise.all(
    tries.map((credentials) => codeOf(createClient({ url: sim.url }).login(credentials))),
  );
  expect(codes).toEqual(["accepted", "accepted", "accepted", "UNAUTHORIZED_REQUEST"]);
});
