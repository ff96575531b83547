import { describe, expect, test } from "vitest";
import { connect, ensureStopped, snapshot } from "../src/index.js";
import { failure, ORDERS, startEstate } from "./support/estate.js";
import { answering, startManager } from "./support/manager.js";

const MINUTE = 60_000;
const TASK = { server: "a", task: "b" };

const cutOff = (status) => (request, response) => {
  response.writeHead(status, { "content-length": 100 }).write("{", () => request.socket.destroy());
  return true;
};

const REFUSALS = [
  ["a 401", answering("", 401)],
  ["a 403 with a page", answering("<html>", 403)],
  ["a 401 with a cut-off body", cutOff(401)],
  ["a 403 with a cut-off body", cutOff(403)],
  ["a 401 whose body is too large", answering("", 401, { "content-length": 2 ** 30 })],
  ["a 500 that blames the credentials", answering({ error_code: "INVALID_CREDENTIALS" }, 500)],
  ["a 503 that blames the credentials", answering({ error_code: "UNAUTHORIZED_REQUEST" }, 503)],
];
const UNCLEAR = [
  ["a redirect", answering("", 302, { location: "/sso" })],
  ["a sign-in page", answering("<html>Sign in</html>", 200)],
  ["a cut-off page", cutOff(200)],
  ["a bare 500", answering("", 500)],
  ["a cut-off 500", cutOff(500)],
  ["a 500 with an unrelated code", answering({ error_code: "DATABASE_BUSY" }, 500)],
  ["a 429", answering("", 429)],
  ["a 440", answering("", 440)],
];

/** A connection whose session has ended, and whose next logins get `answer`. */
async function expired(answer, options = {}) {
  const manager = await startManager();
  const clock = { time: 0, now: () => clock.time, sleep: async () => {} };
  // The first login is not counted.
  manager.logins = -1;
  const aem = await manager.open({ clock, ...options });
  Object.assign(manager, { session: "ended", login: answer });
  return {
    manager,
    aem,
    clock,
    crowd: () => Promise.all(Array.from({ length: 40 }, () => failure(aem.stopTask(TASK)))),
  };
}

describe("a new login of an open connection", () => {
  test.each(REFUSALS)("is never sent again after %s", async (_name, answer) => {
    const { manager, clock, crowd } = await expired(answer);
    const errors = await crowd();
    clock.time += 100 * MINUTE;
    for (const error of [...errors, ...(await crowd())]) expect(error.name).toBe("AemLoginError");
    expect(manager.logins).toBe(1);
  });

  test.each(UNCLEAR)("pauses for a minute after %s, and then works", async (_name, answer) => {
    const { manager, aem, clock, crowd } = await expired(answer);
    for (const error of await crowd()) expect(error).toMatchObject({ code: "LOGIN_PAUSED", outcomeUnknown: false });
    expect(manager.logins).toBe(1);
    manager.login = () => false;
    clock.time = MINUTE;
    expect(await aem.stopTask(TASK)).toMatchObject({ state: "STOPPED" });
  });

  test("pauses for 1 minute, then for 35 each time, and for 1 again after a good login", async () => {
    const unclear = answering("", 500);
    const { manager, aem, clock } = await expired(unclear);
    const nextTryAt = async (time) => {
      clock.time = time;
      const { message } = await failure(aem.getServerList());
      return [manager.logins, Date.parse(/next try is at (\S+),/.exec(message)[1]) / MINUTE];
    };
    expect(await nextTryAt(0)).toEqual([1, 1]);
    expect(await nextTryAt(MINUTE - 1)).toEqual([1, 1]);
    expect(await nextTryAt(MINUTE)).toEqual([2, 36]);
    expect(await nextTryAt(36 * MINUTE - 1)).toEqual([2, 36]);
    expect(await nextTryAt(36 * MINUTE)).toEqual([3, 71]);
    [clock.time, manager.login] = [71 * MINUTE, () => false];
    await aem.login();
    Object.assign(manager, { session: "ended", login: unclear });
    expect(await nextTryAt(80 * MINUTE)).toEqual([5, 81]);
  });

  test.each([
    ["a 502", answering("", 502), 4],
    ["a 503 with a cut-off body", cutOff(503), 4],
    ["a 504", answering("", 504), 4],
    ["a dropped connection", (request) => request.socket.destroy(), 4],
    ["no answer", () => true, 1],
  ])("takes %s for an outage, and does not pause", async (_name, answer, logins) => {
    const { manager, aem } = await expired(answer, { timeoutMs: 2000 });
    await aem.logout();
    await failure(aem.login());
    expect(manager.logins).toBe(logins);
    manager.login = () => false;
    expect(await aem.stopTask(TASK)).toMatchObject({ state: "STOPPED" });
  });

  test("is sent once although a logout comes between two callers", async () => {
    const { manager, aem } = await expired(answering("", 401));
    await aem.logout();
    await Promise.all([failure(aem.login()), aem.logout(), failure(aem.login())]);
    expect(manager.logins).toBe(1);
  });
});

test.each([...REFUSALS, ...UNCLEAR])("the first login is sent once after %s", async (_name, answer) => {
  const manager = await startManager();
  manager.login = answer;
  const { name, message } = await failure(manager.open());
  expect(name === "AemLoginError" || message.includes("lock the account")).toBe(true);
  expect(message).not.toMatch(/next try|DOMAIN/);
  expect(manager.logins).toBe(1);
});

describe("against the simulator", () => {
  test.each([false, "redirect", "sign-in-page", "bare-500"])(
    "a password that changes during a snapshot is sent once (%s)",
    async (badPasswordReply) => {
      const { sim, aem, sent } = await startEstate({ behaviours: { badPasswordReply } }, { concurrency: 2 });
      sim.setPassword("another");
      sim.injectFault({ kind: "expire-session", on: ({ operation }) => operation === "getTaskDetails" });
      const result = await snapshot(aem).catch((error) => ({ failures: [{ error }] }));
      expect(result.failures[0].error.operation).toBe("login");
      expect(sent("login")).toBe(2);
    },
  );

  test("a change waits out a restart, and the pause after one unclear answer", async () => {
    const { sim } = await startEstate({ stopDelayMs: 5000, behaviours: { badPasswordReply: "bare-500" } });
    const { password } = sim;
    let unclearAnswers = 0;
    const onEvent = ({ operation, status }) => {
      if (operation === "stopTask") {
        sim.setPassword("not loaded yet");
        sim.restartManager(20_000);
      } else if (operation === "login" && status === 500) {
        unclearAnswers++;
        sim.setPassword(password);
      }
    };
    const aem = await connect({ url: sim.url, username: sim.username, password, onEvent, clock: sim.clock });
    await ensureStopped(aem, ORDERS).finally(aem.close);
    expect([sim.taskState(ORDERS), unclearAnswers]).toEqual(["STOPPED", 1]);
  });
});

describe("credentials", () => {
  test.each([
    [{ password: "secret\r" }, "CORP\\me:secret"],
    [{ password: "\uFEFFsecret\r\n \r\n" }, "CORP\\me:secret"],
    [{ password: "\n two words \n" }, "CORP\\me: two words "],
    [{ username: "CORP\\me \r", password: "secret" }, "CORP\\me:secret"],
    [{ username: undefined, password: undefined, token: "abc \r\n\r\n" }, "api-token:abc"],
    [{ username: undefined, password: undefined, jwt: "a.b.c\n" }, "jwt:a.b.c"],
  ])("%j is sent without what a file adds", async (given, sent) => {
    const manager = await startManager();
    await manager.open(given);
    expect(atob(manager.seen[0].headers.authorization.slice(6))).toBe(sent);
  });

  test.each([
    [{ password: "MARK\nMARK" }, "password holds a control character"],
    [{ password: "MARK\x1a" }, "password holds a control character"],
    [{ password: "\r\n" }, "none of them empty"],
    [{ username: "CORP\repl" }, "user name holds a control character"],
    [{ username: undefined, password: undefined, token: "MARK\0" }, "token holds a control character"],
    [{ password: 1234 }, '"password" must be a string'],
    [{ allowHttp: "false" }, '"allowHttp" must be true or false'],
    [{ useProxy: 0 }, '"useProxy" must be true or false'],
    [{ TLS: {} }, 'Write "tls"'],
    [{ tls: { fingerPrint: "AB" } }, 'Write "tls.fingerprint"'],
    [{ tls: { insecure: "false" } }, '"tls.insecure" must be true or false'],
    [{ retry: true }, '"retry" must be an object'],
    [{ retry: { retries: -1 } }, '"retry.retries" must be a number'],
    [{ clock: Date }, '"clock" must be'],
    ...[
      "https:/127.0.0.1",
      "https//127.0.0.1",
      "HTTP:\\\\127.0.0.1",
      "htps:/127.0.0.1",
      "https://https://127.0.0.1",
    ].map((url) => [{ url, fetch: () => Promise.reject(new Error("sent")) }, '"url" must be']),
  ])("%j is refused before any request", async (options, cause) => {
    const manager = await startManager();
    const { code, message } = await failure(manager.open(options));
    expect([code, message, manager.seen]).toEqual(["INVALID_ARGUMENT", expect.stringContaining(cause), []]);
    expect(message).not.toContain("MARK");
  });

  test.each([
    ["CORPsvc", true],
    ["CORP\\\\svc", true],
    ["CORP/svc", true],
    ["CORP\\svc", false],
    ["svc@corp.example", false],
  ])("a refusal of %s has a hint on the name's form: %s", async (username, hinted) => {
    const manager = await startManager();
    manager.login = answering("", 401);
    expect((await failure(manager.open({ username }))).message.includes("DOMAIN\\user")).toBe(hinted);
  });
});
