import { inspect } from "node:util";
import { operationTable } from "@aem-sdk/types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AemError, createClient } from "../src/index.js";
import { document, exampleArgs } from "./support/prism.js";
import { failure, reply, serve } from "./support/server.js";

async function call(id, answer, status = 200, options = {}) {
  const { url } = await serve((_request, response) =>
    typeof answer === "function" ? answer(response) : reply(response, answer, status),
  );
  return createClient({ url, ...options })[id](exampleArgs(operationTable[id]));
}

describe("other documented forms come out in the proven one", () => {
  test.each([
    [
      "getServerDetails",
      {
        serverDetails: {
          name: "a",
          configuration: { username: "u", port: 443 },
          license: { state: "LICENSE_EXPIRED", days_to_expiration: "30" },
        },
      },
      {
        server_details: {
          name: "a",
          configuration: { user_name: "u", port: "443" },
          license: { state: "EXPIRED_LICENSE", days_to_expiration: 30 },
        },
      },
    ],
    [
      "getServer",
      { name: "true", username: "u", monitored: "true", verify_server_certificate: "False" },
      { name: "true", username: "u", monitored: true, verify_server_certificate: false },
    ],
    [
      "getTaskDetails",
      {
        task: {
          state: "RECOVERING",
          profile: "LOG_STREAM_STAGING",
          task_stop_reason: "STOPPED_LOW_DISK",
          full_load_counters: { tables_queued_count: "2", full_load_completed: true },
        },
      },
      {
        state: "RECOVERY",
        replicate_profile: "LOGSTREAM",
        task_stop_reason: "STOPPED_LOW_DISK_SPACE",
        full_load_counters: { tables_queued_count: 2 },
        full_load_completed: true,
      },
    ],
    [
      "getTaskList",
      {
        taskList: [
          { name: "RECOVERING", stop_reason: "FATAL ERROR", assigned_tags: null },
          { name: "b", stop_reason: "STOPPED AFTER_DDL_APPLY" },
        ],
      },
      {
        taskList: [
          { name: "RECOVERING", stop_reason: "FATAL_ERROR", assigned_tags: [] },
          { name: "b", stop_reason: "STOPPED_AFTER_DDL_APPLY" },
        ],
      },
    ],
    ["testEndpoint", { state: "CONNECTED", error_message: "" }, { status: "CONNECTED", message: "" }],
    ["testEndpoint", { requeststate: "FAILURE", message: "no" }, { status: "ERROR", message: "no" }],
    ["stopTask", { state: "RECOVERING" }, { state: "RECOVERY" }],
    ["runTask", { state: "constructor", future: { a: "1" } }, { state: "constructor", future: { a: "1" } }],
    ["deleteTask", { state: "STOPPED", error_message: "" }, undefined],
  ])("%s: %j", async (id, given, expected) => {
    expect(await call(id, given)).toStrictEqual(expected);
  });
});

test("an export is untouched", async () => {
  const text =
    '\uFEFF// Host name: a\r\n{"cmd.replication_definition":\t{"n": 12345678901234567890, "monitored": "true"}}';
  expect(await call("exportAll", text)).toBe(text);
});

describe("no failure looks like success", () => {
  test.each([
    [
      "getTaskList",
      500,
      { error_code: "AEM_SERVER_NOT_FOUND", error_message: "Gone." },
      "AEM_SERVER_NOT_FOUND",
      /Gone/,
    ],
    ["deleteTask", 200, { error_code: "INVALID_SESSION_ID" }, "INVALID_SESSION_ID", /no reason/],
    ["getTaskList", 440, "", "INVALID_SESSION_ID", /session has ended/],
    ["getTaskList", 500, "", "HTTP_ERROR", /body was empty/],
    ["getTaskList", 500, { fault: 1 }, "HTTP_ERROR", /unfamiliar/],
    ["getTaskList", 502, "<html>Bad gateway</html>", "HTTP_ERROR", /down or restarting.*HTML/],
    ["getTaskList", 404, "", "HTTP_ERROR", /url is wrong/],
    ["deleteTask", 200, "<!doctype html><form>", "UNREADABLE_REPLY", /sign-in page/],
    ["importTask", 200, { message: "Authentication required" }, "UNREADABLE_REPLY", /sign-in page/],
    ["exportAll", 200, "<html>", "UNREADABLE_REPLY", /sign-in page/],
    ["exportAll", 200, '{"cmd.replication_definition": {', "UNREADABLE_REPLY", /cut off/],
    ["exportTask", 200, { message: "Sign in" }, "UNREADABLE_REPLY", /lacks "cmd.replication_definition"/],
    ["getTaskList", 200, {}, "UNREADABLE_REPLY", /lacks "taskList"/],
    ["getTaskList", 200, { taskList: [null] }, "UNREADABLE_REPLY", /not an object/],
    ["getServerAcl", 200, {}, "UNREADABLE_REPLY", /lacks/],
    ["getTaskDetails", 200, "", "UNREADABLE_REPLY", /empty/],
    ["login", 200, "", "UNREADABLE_REPLY", /no session header/],
  ])("%s answered %i %j", async (operation, status, body, code, cause) => {
    const error = await failure(call(operation, body, status));
    expect(error).toMatchObject({ operation, status, code });
    expect(error.message).toContain(`${operation}: HTTP ${status}`);
    expect(error.message).toMatch(cause);
  });

  test("a body that breaks off", async () => {
    const cut = (response) => response.writeHead(200, { "content-length": 100 }).write("{", () => response.destroy());
    expect(await failure(call("stopTask", cut))).toMatchObject({
      name: "AemConnectionError",
      outcomeUnknown: true,
      message: expect.stringContaining("cut off"),
    });
  });

  test("a mangled body gives a value of the right form or an AemError", async () => {
    let body = "";
    const { url } = await serve((_request, response) => reply(response, body));
    const client = createClient({ url });
    const operations = Object.values(operationTable).filter((one) => one.reply && !one.reply.file);
    const mangled = fc.asyncProperty(
      fc.constantFrom(...operations),
      fc.nat(),
      fc.json({ maxDepth: 1 }),
      fc.boolean(),
      async (operation, pick, junk, truncate) => {
        const { example, required = [] } = document.components.schemas[operation.reply.schema];
        const members = JSON.stringify(example).split('":').length;
        let index = 0;
        body = JSON.stringify(example, (_key, value) => (index++ === pick % members ? JSON.parse(junk) : value));
        if (truncate) body = body.slice(0, pick % body.length);
        const result = await client[operation.id](exampleArgs(operation)).catch((error) => error);
        if (result instanceof Error) return result instanceof AemError;
        for (const [key, value] of Object.entries(example)) {
          const checked = typeof value !== "string" || required.includes(key);
          if (checked && result[key] !== undefined && result[key] !== null && value !== null)
            expect(result[key].constructor).toBe(value.constructor);
        }
      },
    );
    await fc.assert(mangled, { seed: 1, numRuns: 500 });
  });
});

test.each([
  [500, { error_code: "AEM_TASK_ALREADY_STOPPED" }, false],
  [500, { error_code: "AEM_STOP_TASK_TIMEOUT" }, true],
  [403, "", false],
  [504, "", true],
  [200, "<html>", true],
])("a change answered %i %j has outcomeUnknown %s", async (status, body, outcomeUnknown) => {
  expect(await failure(call("stopTask", body, status))).toMatchObject({ outcomeUnknown });
});

test("does not follow a redirect", async () => {
  const other = await serve((_request, response) => reply(response, { serverList: [] }));
  const error = await failure(call("getServerList", (response) => reply(response, "", 302, { location: other.url })));
  expect(error.message).toContain("redirect");
  expect(other.seen).toEqual([]);
});

test("refuses a reply that announces more than 256 MB without reading it", async () => {
  const huge = (response) => response.writeHead(200, { "content-length": 257 * 2 ** 20 }).flushHeaders();
  expect(await failure(call("exportAll", huge))).toMatchObject({ code: "REPLY_TOO_LARGE" });
});

test("refuses an endless error body at the cap", async () => {
  const endless = (response) => {
    const more = () => response.write("x".repeat(65536), (error) => error || more());
    response.writeHead(500);
    more();
  };
  expect(await failure(call("getServerList", endless, 500, { maxReplyBytes: 1e6 }))).toMatchObject({
    code: "REPLY_TOO_LARGE",
  });
});

test("gives up on a body that never ends", async () => {
  const stalled = (response) => response.writeHead(200).write("{");
  expect(await failure(call("getServerList", stalled, 200, { timeoutMs: 50 }))).toMatchObject({
    name: "AemTimeoutError",
  });
});

test("strikes secrets from a message that quotes the request", async () => {
  const { url } = await serve(({ body, headers }, response) =>
    reply(response, { error_code: "X", error_message: `${body} ${Object.values(headers)}` }, 500),
  );
  const error = await failure(
    createClient({ url, sessionId: "MARK-session" }).putServer({ server: "a", body: { password: "MARK-password" } }),
  );
  expect(inspect(error)).toContain("[hidden]");
  expect(inspect(error)).not.toContain("MARK");
});
