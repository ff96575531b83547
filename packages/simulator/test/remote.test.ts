import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createClient } from "@aem-sdk/client";
import { Ajv } from "ajv";
import { expect, test, vi } from "vitest";
import { codeOf, ORDERS, start, TEST } from "./support.js";

const file = createRequire(import.meta.url).resolve("@aem-sdk/simulator/openapi.json");
const document = JSON.parse(readFileSync(file, "utf8"));
const operations = Object.values(document.paths).flatMap((path) =>
  Object.entries(path).map(([method, operation]) => ({ ...operation, method: method.toUpperCase() })),
);
const ajv = new Ajv({ strict: false, validateFormats: false });
const basic = (user, password) => ({ Authorization: `Basic ${btoa(`${user}:${password}`)}` });
const WAREHOUSE = { server: "prod-1", endpoint: "warehouse" };

/** `control` calls an operation as the shipped document describes it, and holds each reply against that document. */
async function startRemote(options) {
  const started = await start(options);
  const { url, username, password } = started.sim;
  const send = (path, init) =>
    fetch(new URL(`/_simulator/${path}`, url), { headers: basic(username, password), ...init });
  async function control(id, values, init) {
    const { method, responses } = operations.find(({ operationId }) => operationId === id);
    const reply = await (method === "GET"
      ? send(`${id}?${new URLSearchParams(values)}`, init)
      : send(id, { method, body: JSON.stringify(values), ...init }));
    const body = await reply.json();
    expect(Object.keys(responses)).toContain(`${reply.status}`);
    const schema = reply.ok ? responses[200].content["application/json"].schema : document.components.schemas.Error;
    expect(ajv.validate(schema, body) || ajv.errorsText()).toBe(true);
    return reply.ok ? body : `${reply.status} ${body.error_message}`;
  }
  return { ...started, send, control };
}

const exampleOf = ({ requestBody, parameters }) =>
  requestBody?.content["application/json"].example ??
  (parameters && Object.fromEntries(parameters.map(({ name, example }) => [name, example])));

test("every member of a simulator is an operation, or a fact that a caller needs before it can call", async () => {
  const { sim } = await start();
  const facts = ["url", "username", "password", "ca", "fingerprint", "closed"];
  const ids = operations.map(({ operationId }) => operationId);
  expect(Object.keys(sim).filter((name) => !facts.includes(name) && !ids.includes(name))).toEqual([]);
  expect(Object.keys(sim.clock)).toEqual(["now", "advance", "sleep"]);
});

test("the document passes the strict lint", async () => {
  const cwd = fileURLToPath(new URL("../../../openapi/", import.meta.url));
  const redocly = createRequire(`${cwd}package.json`).resolve("@redocly/cli/bin/cli.js");
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const { stdout } = await promisify(execFile)(process.execPath, [redocly, "lint", "--format=json", file], {
    cwd,
    env,
  });
  expect(JSON.parse(stdout).totals).toMatchObject({ errors: 0, warnings: 0 });
});

test("serves the shipped document with its own address, also below the console's path", async () => {
  const { sim, send } = await startRemote();
  const servers = [{ ...document.servers[0], url: new URL(sim.url).origin }];
  expect(await (await send("openapi.json")).json()).toEqual({ ...document, servers });
  const below = await fetch(`${sim.url}/_simulator/openapi.json`, { headers: basic(sim.username, sim.password) });
  expect(await below.json()).toEqual({ ...document, servers });
});

test.each(operations)("$operationId takes its example, from the Admin alone", async (operation) => {
  const { sim, control } = await startRemote();
  const call = (init) => control(operation.operationId, exampleOf(operation), init);
  expect(await call({ headers: {} })).toMatch(/^401/);
  expect(await call({ headers: basic(sim.username, "wrong") })).toMatch(/^401/);
  expect(await call({ headers: basic(sim.users.Designer, sim.password) })).toMatch(/^403/);
  expect([sim.taskState(ORDERS), sim.openSessions()]).toEqual(["RUNNING", 1]);
  expect(await call()).toBeTypeOf("object");
});

const details = ({ aem }) => aem.getTaskDetails(ORDERS);
const tested = async ({ aem }, what = WAREHOUSE) => (await aem.testEndpoint(what)).status;
const listed = ({ aem }) => codeOf(aem.getTaskList({ server: "prod-1" }));

test.each([
  ["failTask", { ...ORDERS, message: "Zürich" }, details, { state: "ERROR", message: "Zürich" }],
  ["failTask", { ...ORDERS, recovering: true, message: null }, details, { state: "RECOVERY" }],
  ["setTaskState", { ...ORDERS, state: "PAUSED" }, details, { state: "PAUSED" }],
  [
    "setTaskLatency",
    { ...ORDERS, seconds: 600 },
    details,
    { cdc_latency: { total_latency: expect.stringMatching(/^00:10/) } },
  ],
  ["setCounters", { ...ORDERS, dataErrors: 7 }, details, { data_error_count: 7 }],
  [
    "failTable",
    { ...ORDERS, schema: "SHOP", table: "ORDERS" },
    details,
    { full_load_counters: { tables_with_error_count: 1 } },
  ],
  ["failEndpoint", WAREHOUSE, tested, "ERROR"],
  ["setReachable", { server: "prod-1", reachable: false }, listed, "AEM_SERVER_NOT_CONNECTED"],
  ["expireSessions", undefined, listed, "INVALID_SESSION_ID"],
  ["advanceClock", { ms: 300_000 }, listed, "INVALID_SESSION_ID"],
  ["restartManager", { ms: 1000 }, listed, "HTTP_ERROR"],
  ["injectFault", { kind: "refuse", code: "MINE" }, listed, "MINE"],
  ["setPassword", { password: "new" }, ({ sim }) => sim.password, "new"],
])("%s with %j shows in the API", async (id, values, look, expected) => {
  const remote = await startRemote();
  await remote.control(id, values);
  expect([await look(remote)]).toMatchObject([expected]);
});

test("sets behaviours and timing, opens a standby and mends an endpoint", async () => {
  const remote = await startRemote();
  const { control, aem } = remote;
  const standby = { server: "prod-1", endpoint: "Shop Oracle__Secondary" };
  await control("setBehaviours", { all: true, runAndStopWait: false });
  expect(await tested(remote, standby)).toBe("ERROR");
  await control("takeOver", standby);
  await control("failEndpoint", standby);
  await control("mendEndpoint", standby);
  expect(await tested(remote, standby)).toBe("CONNECTED");
  await control("setTiming", { stopDelayMs: 5000 });
  await aem.stopTask(ORDERS);
  expect(await control("taskState", ORDERS)).toEqual({ state: "RUNNING" });
  await control("advanceClock", { ms: 5000 });
  expect(await control("taskState", ORDERS)).toEqual({ state: "STOPPED" });
});

test("reads what the simulator knows", async () => {
  const { sim, control } = await startRemote();
  const read = await Promise.all(["users", "tokens", "clock", "openSessions"].map((id) => control(id)));
  expect(read).toEqual([sim.users, sim.tokens, { now: sim.clock.now() }, { count: 1 }]);
});

test("a fault strikes only the calls that fit, and the list of calls shows it", async () => {
  const { aem, control } = await startRemote();
  await control("injectFault", { kind: "refuse", code: "MINE", on: "getTaskDetails", params: ORDERS, times: 5 });
  const codes = [aem.exportTask(ORDERS), aem.getTaskDetails(TEST)].map(codeOf);
  expect([...(await Promise.all(codes)), await codeOf(aem.getTaskDetails(ORDERS))]).toEqual([
    "accepted",
    "accepted",
    "MINE",
  ]);
  await control("clearFaults");
  await aem.getTaskDetails(ORDERS);
  expect((await control("calls", { operation: "getTaskDetails" })).calls).toMatchObject([
    { params: TEST, applied: true },
    { params: ORDERS, applied: false, fault: "refuse", errorCode: "MINE" },
    { params: ORDERS, applied: true },
  ]);
});

test("faults, latency, a restart and a new password leave the controls alone, and no control is recorded", async () => {
  const { sim, control } = await startRemote();
  await control("injectFault", { kind: "drop-before", times: 100 });
  await control("setTiming", { latencyMs: 3_600_000 });
  await control("restartManager", { ms: 60_000 });
  await control("setPassword", { password: "new" });
  expect((await control("calls")).calls).toMatchObject([{ operation: "login" }]);
  expect(await control("openSessions", undefined, { headers: basic(sim.username, "new") })).toEqual({ count: 0 });
});

test("reset puts back all that the simulator started with", async () => {
  const { sim, aem, as, control } = await startRemote({ stopDelayMs: 5000, behaviours: { standbyOpensLate: true } });
  const [{ password, calls }, now] = [sim, sim.clock.now()];
  const before = await aem.getTaskList({ server: "prod-1" });
  sim.setTiming({ stopDelayMs: 0, importDelayMs: 1000 });
  sim.clock.advance(1000);
  await aem.importAll({ server: "prod-2", body: await aem.exportTask(TEST) });
  await aem.stopTask(ORDERS);
  await aem.deleteTask(ORDERS);
  await aem.deleteServer({ server: "test-1" });
  sim.setBehaviours({ standbyOpensLate: false, badPasswordReply: "bare-500" });
  sim.injectFault({ kind: "drop-before" });
  sim.setPassword("new");
  await control("reset");

  expect([sim.password, calls, sim.clock.now(), sim.openSessions()]).toEqual([password, [], now, 0]);
  expect(await codeOf(createClient({ url: sim.url }).login({ username: "a", password: "b" }))).toBe(
    "UNAUTHORIZED_REQUEST",
  );
  const fresh = await as("Admin");
  expect(await fresh.getTaskList({ server: "prod-1" })).toEqual(before);
  expect(await tested({ aem: fresh }, { server: "prod-1", endpoint: "Shop Oracle__Secondary" })).toBe("ERROR");
  await fresh.stopTask(ORDERS);
  sim.clock.advance(4000);
  expect([sim.taskState(ORDERS), sim.taskState(TEST)]).toEqual(["RUNNING", "STOPPED"]);
  expect(() => sim.taskState({ server: "prod-2", task: "orders" })).toThrow("has no task");
  sim.restartManager(60_000);
  sim.reset();
  await as("Admin");
});

test("reset fails a held reply, and later replies are held again", async () => {
  const { sim, aem, as } = await start({
    frozenClock: false,
    stopDelayMs: 50_000,
    behaviours: { runAndStopWait: true },
  });
  const untilStopping = () => vi.waitUntil(() => sim.taskState(ORDERS) === "STOPPING", 60_000);
  const held = codeOf(aem.stopTask(ORDERS));
  await untilStopping();
  sim.reset();
  expect(await held).toBe("SIMULATOR_ERROR");
  const next = (await as("Admin")).stopTask(ORDERS);
  await untilStopping();
  sim.clock.advance(50_000);
  expect(await next).toMatchObject({ state: "STOPPED" });
});

test("close replies, and then ends the simulator", async () => {
  const { sim, control } = await startRemote();
  expect(await control("close")).toEqual({});
  await sim.closed;
  await expect(control("clock")).rejects.toThrow("fetch failed");
});

test.each(
  [
    ["advanceClock", "{ms: 1}", /^400 .*line 1, column 2/],
    ["advanceClock", "[1]", /^400 .*JSON object/],
    ["advanceClock", "", /^400 "ms" is missing/],
    ["advanceClock", '{"ms": "5"}', /^400 "ms" must be a whole number/],
    ["advanceClock", '{"ms": -1}', /^400 "ms" must be/],
    ["advanceClock", '{"ms": 1e20}', /^400 "ms" must be/],
    ["advanceClock", '{"seconds": 1}', /^400 .*no field "seconds". It takes ms/],
    ["setTiming", '{"__proto__": {}}', /^400 .*no field/],
    ["setTiming", "[".repeat(100_000), /^400 /],
    ["setTiming", " ".repeat(2 ** 20 + 1), /^413 /],
    ["setPassword", '{"password": 12345}', /^400 "password" must be text that is not empty.$/],
    ["setBehaviours", '{"badPasswordReply": "x"}', /^400 .*sign-in-page/],
    ["injectFault", '{"kind": "drop"}', /^400 .*drop-before/],
    ["injectFault", '{"kind": "stall", "on": "stop"}', /^400 .*stopTask/],
    ["injectFault", '{"kind": "stall", "on": "stopTask", "params": {"Task": "a"}}', /^400 .*server, task/],
    ["failTask", '{"server": "prod-1", "task": "order"}', /^404 .*no task "order"/],
  ].map(([id, body, expected]) => ({ id, body, expected })),
)("$id refuses a bad body with $expected", async ({ id, body, expected }) => {
  const { control } = await startRemote();
  expect(await control(id, undefined, { body })).toMatch(expected);
});

test("refuses an unknown control, a wrong method, and fields in the query of a POST", async () => {
  const { sim, send } = await startRemote();
  const replies = await Promise.all([
    send("constructor"),
    send("reset"),
    send("setTiming?loadMs=1", { method: "POST" }),
    send("openapi.json", { headers: {} }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([404, 405, 400, 401]);
  expect([replies[1].headers.get("Allow"), sim.openSessions()]).toEqual(["POST", 1]);
  expect(replies[3].headers.get("WWW-Authenticate")).toMatch(/^Basic/);
});

test.each([
  ["in chunks, as .NET sends it", () => new Blob(['{"ms": 5}']).stream()],
  ["as UTF-16, as PowerShell saves it", () => Buffer.from('\uFEFF{"ms": 5}\r\n', "utf16le")],
])("reads a body %s", async (_name, body) => {
  const { sim, control } = await startRemote();
  const now = sim.clock.now() + 5;
  expect(await control("advanceClock", undefined, { body: body(), duplex: "half" })).toEqual({ now });
});
