import { connect } from "node:net";
import { operationTable } from "@aem-sdk/types";
import { expect, test } from "vitest";
import { exampleArgs } from "../../client/test/support/prism.js";
import { ORDERS, start, TEST } from "./support.js";

async function exchange(sim, line, ...headers) {
  const [method, path] = line.split(" ");
  const socket = connect(Number(new URL(sim.url).port), "127.0.0.1");
  socket.write(
    [
      `${method} /attunityenterprisemanager/api/v1${path} HTTP/1.1`,
      "Host: a",
      "Connection: close",
      ...headers,
      "",
      "",
    ].join("\r\n"),
  );
  return (await socket.toArray()).join("");
}

test("a POST without a length gets 411", async () => {
  const { sim, sessionId } = await start();
  expect(
    await exchange(
      sim,
      "POST /servers/prod-1/tasks/orders?action=stop",
      `EnterpriseManager.APISessionID: ${sessionId}`,
    ),
  ).toMatch(/^HTTP\/1.1 411/);
});

test("logs in by POST with `Basic:` and `Expect`, and marks the reply as simulated", async () => {
  const { sim } = await start();
  const reply = await exchange(
    sim,
    "POST /login",
    `Authorization: Basic: ${btoa(`${sim.username}:${sim.password}`)}`,
    "Content-Length: 0",
    "Expect: 100-continue",
  );
  expect(reply).toMatch(
    /100 Continue.*200 OK.*Content-Length: 0.*X-AEM-Simulated: true.*EnterpriseManager.APISessionID: \w+/s,
  );
});

test("takes the other forms that real clients send", async () => {
  const { raw } = await start();
  const tables = await raw(
    "/servers/prod-1/tasks/billing%2520changes/tables/?schema=&table=&includeerror=True&includequeued=False",
  );
  expect((await tables.json()).tablelist).toEqual([{ schema: "dbo", table: "payments", state: "TABLE_ERROR" }]);
  const run = await raw("/servers/test-1/tasks/ORDERS/?action=run&option=RESUME_PROCESSING", {
    method: "POST",
    body: '{"$type":"AemRunTaskReq","cdcposition":null}',
  });
  expect((await run.json()).state).toBe("RUNNING");
  const admin_role = { $type: "AemRoleDef", users: [{ $type: "AemUserRef", name: "D\\a" }], groups: null };
  await raw("/servers/prod-1/?action=acl", {
    method: "PUT",
    body: JSON.stringify({ $type: "AemAuthorizationAcl", admin_role, viewer_role: null }),
  });
  expect(await (await raw("/servers/prod-1?action=acl")).json()).toEqual({
    admin_role: { users: [{ name: "D\\a" }], groups: [] },
    designer_role: null,
    operator_role: null,
    viewer_role: null,
    disable_inheritance: false,
  });
});

test("takes `null` as the body of a run, and a doubled slash before the query", async () => {
  const { raw } = await start();
  const run = await raw("/servers/test-1/tasks/orders//?action=run&option=RESUME_PROCESSING", {
    method: "POST",
    body: "null",
  });
  expect((await run.json()).state).toBe("RUNNING");
});

test("an import, a reload and a reconfiguration answer with an empty body", async () => {
  const { aem, raw } = await start();
  const replies = [
    await raw("/servers/test-1/tasks/orders?action=import", { method: "POST", body: await aem.exportTask(TEST) }),
    await raw("/servers/prod-1/tasks/orders/tables?action=reload&schema=SHOP&table=ORDERS", { method: "POST" }),
    await raw("/servers/prod-1/endpoints/Shop Oracle?action=reconfigure&configuration=Primary", { method: "PUT" }),
  ];
  for (const reply of replies) expect([reply.status, await reply.text()]).toEqual([200, ""]);
});

test("a named simulator sends its name, percent-encoded", async () => {
  const headersOf = async (options) => (await (await start(options)).raw("/servers")).headers;
  const named = await headersOf({ name: "Łódź 1\r\n" });
  expect(named.get("X-AEM-Simulator-Name")).toBe("%C5%81%C3%B3d%C5%BA%201%0D%0A");
  expect(named.get("X-AEM-Simulated")).toBe("true");
  expect((await headersOf({})).has("X-AEM-Simulator-Name")).toBe(false);
  await expect(start({ name: "" })).rejects.toThrow(RangeError);
});

test("release 6.5 lacks the 21 later operations, and the servers' type", async () => {
  const { aem } = await start({ release: "6.5" });
  const later = Object.values(operationTable).filter(({ since }) => since !== "6.5");
  const statuses = await Promise.all(
    later.map((operation) => aem[operation.id](exampleArgs(operation)).catch(({ status }) => status)),
  );
  expect(statuses).toEqual(Array(21).fill(404));
  expect((await aem.getServerList()).serverList[0]).not.toHaveProperty("type");
});

test("answers in the guide's spellings, which the client reads as the proven ones", async () => {
  const [proven, guide] = [await start(), await start({ spelling: "guide" })];
  expect(await (await guide.raw("/servers/prod-1")).json()).toMatchObject({
    serverDetails: { license: { state: "LICENSE_VALID", days_to_expiration: "300" } },
  });
  expect(await (await guide.raw("/servers/prod-1/tasks/returns")).json()).toMatchObject({
    task: { task_stop_reason: "FATAL ERROR" },
  });
  const read = async ({ sim, aem }) => {
    sim.failTask(ORDERS, { recovering: true });
    const replies = await Promise.all(
      ["getServerDetails", "getServer", "getTaskList", "getTaskDetails", "testEndpoint"].map((id) =>
        aem[id]({ ...ORDERS, endpoint: "warehouse" }),
      ),
    );
    return JSON.parse(JSON.stringify(replies).replace(/\d{4}-[\d:T-]+|\{S:.*?\}/g, ""));
  };
  expect(await read(guide)).toEqual(await read(proven));
});
