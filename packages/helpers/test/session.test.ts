import { execFile } from "node:child_process";
import { once } from "node:events";
import { inspect, promisify } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failure, reply } from "../../client/test/support/server.js";
import { answering, startManager } from "./support/manager.js";

const TASK = { server: "a", task: "b" };
const many = (length, call) => Array.from({ length }, call);

describe("sessions", () => {
  test("200 calls that meet the expiry together cause one login", async () => {
    const manager = await startManager();
    const aem = await manager.open({ concurrency: 50 });
    manager.session = "ended";
    expect(await Promise.all(many(200, () => aem.stopTask(TASK)))).toHaveLength(200);
    expect(manager.logins).toBe(2);
  });

  test("a call is sent once more, not for ever", async () => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.answer = answering("", 440);
    expect(await failure(aem.getServerList())).toMatchObject({ code: "INVALID_SESSION_ID" });
    expect(manager.count("/servers")).toBe(2);
  });

  test.each([401, 403])("a %i for a missing permission causes no login", async (status) => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.answer = answering({ error_code: "UNAUTHORIZED_REQUEST" }, status);
    expect(await failure(aem.getServerList())).toMatchObject({ status });
    expect(manager.logins).toBe(1);
  });

  test.each([401, 500])("credentials rejected with %i are never tried again", async (status) => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.session = "ended";
    manager.login = answering({ error_code: "UNAUTHORIZED_REQUEST" }, status);
    const errors = [
      ...(await Promise.all(many(20, () => failure(aem.getServerList())))),
      await failure(aem.stopTask(TASK)),
    ];
    expect(new Set(errors.map(({ name }) => name))).toEqual(new Set(["AemLoginError"]));
    expect(manager.logins).toBe(2);
  });

  test("a login that failed on the way is tried by a later call", async () => {
    const manager = await startManager();
    const aem = await manager.open({ retry: false });
    manager.session = "ended";
    manager.login = answering("", 503);
    expect(await failure(aem.stopTask(TASK))).toMatchObject({ status: 503, outcomeUnknown: false });
    manager.login = () => false;
    expect(await aem.stopTask(TASK)).toMatchObject({ state: "STOPPED" });
  });

  test.each([{ password: "a:b" }, { password: "" }, { token: "also" }, { concurrency: 0 }, { timeoutMs: Number.NaN }])(
    "refuses %j before any login",
    async (options) => {
      const manager = await startManager();
      expect(await failure(manager.open(options))).toMatchObject({ code: "INVALID_ARGUMENT" });
      expect(manager.seen).toEqual([]);
    },
  );
});

describe("retries", () => {
  test.each([429, 502, 503, 504])("retries a read on %i, with capped and growing waits", async (status) => {
    const manager = await startManager();
    const aem = await manager.open({ retry: { retries: 5, baseDelayMs: 100, maxDelayMs: 400 } });
    manager.answer = answering("", status);
    expect(await failure(aem.getServerList())).toMatchObject({ status });
    expect(
      manager.sleeps.map(
        (ms, index) => ms >= [50, 100, 200, 200, 200][index] && ms <= [100, 200, 400, 400, 400][index],
      ),
    ).toEqual(many(5, () => true));
  });

  test("waits as long as Retry-After asks", async () => {
    const manager = await startManager();
    const aem = await manager.open({ retry: { retries: 1 } });
    manager.answer = answering("", 429, { "retry-after": "3" });
    await failure(aem.getServerList());
    expect(manager.sleeps).toEqual([3000]);
  });

  test("retries a read after the connection drops, but not after a 500", async () => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.answer = (request, response) =>
      manager.count("/servers") === 1 ? request.socket.destroy() : answering("", 500)(request, response);
    expect(await failure(aem.getServerList())).toMatchObject({ status: 500 });
    expect(manager.count("/servers")).toBe(2);
  });

  test.each([
    ["the connection drops", (request) => request.socket.destroy()],
    ["a 503", answering("", 503)],
    ["a time-out", () => true],
  ])("does not resend a run after %s", async (_name, answer) => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.answer = answer;
    expect(await failure(aem.runTask({ ...TASK, option: "RELOAD_TARGET" }, { timeoutMs: 500 }))).toMatchObject({
      outcomeUnknown: true,
    });
    expect(manager.count("action=run")).toBe(1);
  });

  test("retries a change that could not connect, and knows that it had no effect", async () => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.close();
    await failure(aem.getServerList());
    manager.sleeps.length = 0;
    expect(await failure(aem.stopTask(TASK))).toMatchObject({ code: "CONNECTION_FAILED", outcomeUnknown: false });
    expect(manager.sleeps).toHaveLength(3);
  });
});

describe("limits", () => {
  test("the time limit outlasts the time given to the server, also past 300 s", async () => {
    const manager = await startManager();
    const aem = await manager.open({ timeoutMs: 30_000 });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    manager.answer = (_request, response) => {
      vi.advanceTimersByTime(601_000);
      return !reply(response, { state: "STOPPED" });
    };
    expect(await aem.stopTask({ ...TASK, timeoutSeconds: 600 })).toEqual({ state: "STOPPED" });
  });

  test("an abort leaves a sent change unknown, and a queued one unsent", async () => {
    const manager = await startManager();
    const aem = await manager.open({ concurrency: 1 });
    const controller = new AbortController();
    manager.answer = () => !controller.abort();
    const errors = await Promise.all(many(2, () => failure(aem.stopTask(TASK, { signal: controller.signal }))));
    expect(errors).toMatchObject([
      { code: "ABORTED", outcomeUnknown: true },
      { code: "ABORTED", outcomeUnknown: false },
    ]);
    expect(manager.count("action=stop")).toBe(1);
  });

  test("keeps to the concurrency, over kept-alive connections", async () => {
    const manager = await startManager();
    const aem = await manager.open({ concurrency: 3 });
    const held = [];
    let most = 0;
    manager.answer = (_request, response) => {
      most = Math.max(most, held.push(response));
      if (held.length === 3) setImmediate(() => held.splice(0).map((one) => reply(one, { serverList: [] })));
      return true;
    };
    await Promise.all(many(60, () => aem.getServerList()));
    expect(most).toBe(3);
    expect(new Set(manager.seen.map(({ socket }) => socket)).size).toBeLessThanOrEqual(7);
  });
});

describe("closing", () => {
  test("lets a call in flight finish, logs out once, and refuses later calls", async () => {
    const manager = await startManager();
    const aem = await manager.open();
    const running = aem.stopTask(TASK);
    await once(manager.server, "request");
    await Promise.all([aem.close(), aem[Symbol.asyncDispose]()]);
    expect(await running).toMatchObject({ state: "STOPPED" });
    expect(manager.count("/logout")).toBe(1);
    expect(await failure(aem.getServerList())).toMatchObject({ code: "CONNECTION_CLOSED" });
  });

  test("does not log in just to log out", async () => {
    const manager = await startManager();
    const aem = await manager.open();
    manager.session = "ended";
    await aem.close();
    expect(manager.logins).toBe(1);
  });

  test("an open connection does not keep the process alive", async () => {
    const { url, server } = await startManager();
    server.keepAliveTimeout = 600_000;
    const script = `const { connect } = await import("${new URL("../dist/index.js", import.meta.url)}");
      console.log(await (await connect({ url: "${url}", token: "t" })).getServerList());`;
    expect((await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script])).stdout).toContain(
      "serverList",
    );
  });
});

test("reports logins, requests and retries, and nothing printed holds a secret", async () => {
  const manager = await startManager();
  const events = [];
  const aem = await manager.open({ retry: { retries: 1 }, onEvent: (event) => events.push(event) });
  manager.answer = (request, response) =>
    answering({ error_code: "BUSY", error_message: `${manager.session} MARK-password` }, 503)(request, response);
  const error = await failure(aem.getServerList());
  expect(events.map(({ type }) => type)).toEqual(["request", "login", "request", "retry", "request"]);
  expect(inspect([aem, events, error], { depth: null, showHidden: true })).not.toContain("MARK");
});

test("a listener that throws does not fail the call", async () => {
  const aem = await (await startManager()).open({ onEvent: () => JSON.parse("{") });
  expect(await aem.stopTask(TASK)).toMatchObject({ state: "STOPPED" });
});

test("a manager that is starting up has not rejected the credentials", async () => {
  const manager = await startManager();
  const aem = await manager.open({ retry: false });
  manager.session = "ended";
  manager.login = answering({ error_code: "SERVICE_UNAVAILABLE" }, 503);
  await failure(aem.getServerList());
  manager.login = () => false;
  expect(await aem.getServerList()).toHaveProperty("serverList");
});
