import fc from "fast-check";
import { expect, test } from "vitest";
import { createClient } from "../src/index.js";
import { apiUrl } from "../src/internal.js";
import { failure, reply, serve } from "./support/server.js";

async function start(options = {}) {
  const { url, seen } = await serve((_request, response) =>
    reply(response, { state: "RUNNING" }, 200, { "EnterpriseManager.APISessionID": "new" }),
  );
  return { seen, client: createClient({ url, sessionId: "session-1", ...options }) };
}
const BASE = "/attunityenterprisemanager/api/v1";

test("joins the action and the query, and sends a length of 0", async () => {
  const { client, seen } = await start();
  await client.runTask({ server: "prod 1", task: "a#b", option: "RESUME_PROCESSING", timeoutSeconds: 5 });
  expect(seen[0].url).toBe(`${BASE}/servers/prod%201/tasks/a%23b?action=run&option=RESUME_PROCESSING&timeout=5`);
  expect(seen[0].headers).toMatchObject({ "content-length": "0", "enterprisemanager.apisessionid": "session-1" });
});

test("any name arrives intact, in the path and in the query", async () => {
  const { client, seen } = await start();
  const pieces = fc.constantFrom(..."./\\%?#&+ ={}$'", "%2e", "{task}", "$&", "é", "😀", "\n");
  const name = fc
    .oneof(fc.string({ unit: pieces, minLength: 1 }), fc.string({ unit: "binary", minLength: 1 }))
    .filter((text) => text !== "." && text !== "..");
  const arrives = fc.asyncProperty(name, name, async (server, table) => {
    await client.reloadTable({ server, task: table, schema: server, table });
    const [path, query] = seen.at(-1).url.slice(BASE.length).split("?");
    expect(path.split("/").map(decodeURIComponent)).toEqual(["", "servers", server, "tasks", table, "tables"]);
    expect(Object.fromEntries(new URLSearchParams(query))).toEqual({ action: "reload", schema: server, table });
  });
  await fc.assert(arrives, { seed: 1, numRuns: 200 });
});

test.each(["", ".", "..", undefined, 5, "\ud800"])("refuses the task name %j before sending", async (task) => {
  const { client, seen } = await start();
  expect(await failure(client.importTask({ server: "a", task, body: "{}" }))).toMatchObject({
    name: "AemArgumentError",
    operation: "importTask",
  });
  expect(seen).toEqual([]);
});

test("refuses a parameter under its wire name, which would else be ignored", async () => {
  const { client } = await start();
  await expect(client.stopTask({ server: "a", task: "b", timeout: 5 })).rejects.toThrow('use "timeoutSeconds"');
});

test("encodes twice on request", async () => {
  const { client, seen } = await start({ doubleEncode: true });
  await client.reloadTable({ server: "a b", task: "t", schema: "s", table: "x$" });
  expect(seen[0].url).toBe(`${BASE}/servers/a%2520b/tasks/t/tables?action=reload&schema=s&table=x%2524`);
});

test("sends a file byte for byte", async () => {
  const { client, seen } = await start();
  const [text, bytes] = ['\uFEFF// é\r\n{"n": 12345678901234567890}', Buffer.from([0xff, 0xfe, 0x41, 0])];
  await client.importAll({ server: "a", body: text });
  await client.putServerLicense({ server: "a", body: bytes });
  expect(seen.map(({ body }) => body)).toEqual([Buffer.from(text), bytes]);
  expect(seen[0].headers["content-length"]).toBe(`${Buffer.byteLength(text)}`);
});

test("puts $type first in a server's settings", async () => {
  const { client, seen } = await start();
  await client.putServer({ server: "a", body: { name: "a", $type: "AemReplicateServer" } });
  expect(seen[0].body.toString()).toBe('{"$type":"AemReplicateServer","name":"a"}');
});

test.each([
  [{ username: "CORP\\zoë", password: "pässword" }, "CORP\\zoë:pässword"],
  [{ token: "abc" }, "api-token:abc"],
  [{ jwt: "a.b.c" }, "jwt:a.b.c"],
])("logs in with %j", async (credentials, pair) => {
  const { client, seen } = await start();
  expect(await client.login(credentials)).toEqual({ sessionId: "new" });
  expect(seen[0].headers.authorization).toBe(`Basic ${Buffer.from(pair).toString("base64")}`);
});

test("the raw client joins the query and guards names too", async () => {
  const { client, seen } = await start();
  const stop = (task) =>
    client.raw.POST("/servers/{server}/tasks/{task}?action=stop", {
      params: { path: { server: "a", task }, query: { timeout: 1 } },
    });
  expect((await stop("b")).data).toEqual({ state: "RUNNING" });
  expect(seen[0].url).toBe(`${BASE}/servers/a/tasks/b?action=stop&timeout=1`);
  await expect(stop("..")).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test.each([
  ["em.example.test", `https://em.example.test${BASE}`],
  [" em.example.test:8443/ ", `https://em.example.test:8443${BASE}`],
  ["https://em/attunityenterprisemanager/", `https://em${BASE}`],
  ["https://em/AttunityEnterpriseManager/2023.5.0.285/#/tasks?x=1", `https://em${BASE}`],
  [`https://em${BASE}/`, `https://em${BASE}`],
  ["https://gateway/qem", "https://gateway/qem/api/v1"],
  ["https://gateway/qem/api/v1", "https://gateway/qem/api/v1"],
  ["https://gateway/eu/attunityenterprisemanager", `https://gateway/eu${BASE}`],
  ["http://[::1]:81", `http://[::1]:81${BASE}`],
])("reads the address %s", (url, expected) => {
  expect(apiUrl({ url })).toBe(expected);
});

test.each([
  "",
  "ftp://em",
  "https://",
  "https://me:hunter2@em",
  "http://em",
  "http://127.0.0.1.example.test",
  undefined,
])("refuses the address %j", (url) => {
  expect(() => apiUrl({ url })).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.not.stringContaining("hunter2") }),
  );
});

test("takes plain http to another host on request", () => {
  expect(apiUrl({ url: "http://em", allowHttp: true })).toBe(`http://em${BASE}`);
});
