import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { operationTable } from "@aem-sdk/types";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../dist/program.js";
import { changedOrders, ORDERS, runAem, start } from "./support.js";

test("every command's help has an example, and the main one the exit codes", async () => {
  const seen = [];
  async function visit(path) {
    const { code, stdout } = await runAem([...path, "--help"]);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Example:\n  aem ${path.join(" ")}`)]);
    seen.push(path.join(" "));
    for (const [, name] of stdout.matchAll(/^ {2}(\w+) \[options\]/gm)) await visit([...path, name]);
  }
  for (const name of Object.keys(COMMANDS)) await visit([name]);
  expect(seen).toEqual(expect.arrayContaining(["tasks wait", "acl revoke", "api runTask"]));
  expect((await runAem("--help")).stdout).toMatch(/4 {2}login refused\n {2}130 {2}interrupted/);
  expect((await runAem("api --help")).stdout.match(/^ {2}[a-z]\w+ /gm).length).toBeGreaterThan(
    Object.keys(operationTable).length,
  );
});

test.each([
  ["stauts", 2, "Did you mean status"],
  ["status --max-latency 5", 2, "90s, 5m"],
  ["status --concurrency many", 2, "--concurrency cannot be"],
  ["tasks stop --task orders --timeout 0s", 2, "'--timeout <duration>' argument '0s' is invalid. It must be longer"],
  ["status --request-timeout 0s", 2, '--request-timeout cannot be "0s". It must be longer'],
  ["status --concurrency 0", 2, '--concurrency cannot be "0". It must be a whole number, 1 or more'],
  ["apply none --parallel 0", 2, "aem: --parallel must be"],
  ["simulate --release 5", 2, "aem: --release must be"],
  ["simulate --port 99999", 2, "aem: --port should be"],
  ["profile add a/b --url em.example.com", 2, "aem: The profile's name must be"],
  ["api getTaskList --server ..", 2, "--server cannot be"],
  ["acl show --server prod-1 --task orders --all tasks", 2, "'--task <name>' cannot be used with option '--all"],
  ["tasks list --state runing", 2, "must be one of"],
  ["tasks stop", 2, "Say which tasks"],
  ["tasks stop prod-1/orders", 2, "takes a value only after a flag"],
  ["tasks delete prod-1/x", 1, 'No task on prod-1 matches "x"'],
  ["tasks show x/orders", 1, "`aem servers list` shows"],
  ["tasks show prod-1/x", 1, "`aem tasks list` shows"],
  ["api deleteEndpoint --server prod-1 --endpoint x --yes", 1, "`aem endpoints list` shows"],
  ["metrics --once --scrape-timeout 0s", 2, "It must be longer than 0s"],
  ["tables reload --task orders --yes", 2, "Say which tables"],
  ["api runTask --server prod-1 --task orders", 2, "--option"],
  ["tasks list --server prod1", 1, 'Did you mean "prod-1"'],
  ["tasks stop --task odrers", 1, 'Did you mean "orders"'],
  ["api getTaskDetails --server prod-1 --task nightyl", 1, 'Did you mean "nightly"'],
  ["acl show --server tset-1", 1, 'Did you mean "test-1"'],
  ["tables list --table orders", 1, 'Did you mean "ORDERS"'],
  ["tables reload --table SHOP.ORDERS", 1, 'Did you mean "ORDERS"'],
  ["metrics --server prod1", 1, 'Did you mean "prod-1"'],
  ["deploy - --server prod-1 --password-stdin", 2, "Only one thing can come from stdin"],
  ["status --password x", 2, "No flag takes a secret"],
  ["diff none.json none.json", 1, "Cannot read none.json: there is no such file"],
])("`aem %s` exits %i with a sentence and no stack", async (line, code, message) => {
  const result = await (await start()).cli(line);
  expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

describe("connecting", () => {
  test("--demo ignores the variables", async () => {
    const { sim, cli } = await start();
    const before = sim.calls.length;
    expect(await cli("status --demo", { env: { AEM_CA_FILE: "none", AEM_TOKEN: "wrong" } })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("orders"),
    });
    expect(sim.calls).toHaveLength(before);
  });

  test("a refused login exits 4 after one try", async () => {
    const { cli, sent } = await start();
    expect(await cli("status", { env: { AEM_PASSWORD: "wrong" } })).toMatchObject({
      code: 4,
      stderr: expect.stringContaining("lock"),
    });
    expect(sent("login")).toBe(2);
  });

  test("takes a secret from stdin, a hidden prompt or a token variable, and otherwise says how", async () => {
    const { sim, cli } = await start();
    const env = { AEM_PASSWORD: undefined };
    const results = [
      await cli("tasks list --password-stdin", { env, stdin: `${sim.password}\r\n` }),
      await cli("tasks list --jwt-stdin", { env, stdin: sim.tokens.jwt }),
      await cli("tasks list --password-stdin", { env, typed: sim.password }),
      await cli("tasks list", { env, typed: sim.password }),
      await cli("tasks list", { env: { ...env, AEM_TOKEN: sim.tokens.token } }),
      await cli("tasks list", { env }),
    ];
    expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0, 2]);
    expect(results[2].stderr).not.toContain(sim.password);
  });

  test("drops the line ends that a Windows file adds, and spends no login on a secret of two lines", async () => {
    const { sim, cli, sent } = await start();
    const env = {
      AEM_USERNAME: `${sim.username}\r`,
      AEM_PASSWORD: `${sim.password}\r`,
      AEM_TOKEN: "\r",
      AEM_CA_FILE: "\r",
    };
    const results = [
      await cli("tasks list", { env }),
      await cli("tasks list --password-stdin", { stdin: `${sim.password}\r\n\r\n` }),
      await cli("tasks list --token-stdin", { stdin: Buffer.from(`\uFEFF${sim.tokens.token} \r\n`, "utf16le") }),
      await cli("tasks list --password-stdin", { stdin: `${sim.username}\n${sim.password}\n` }),
      await cli("tasks list --password-stdin --token-stdin", { stdin: sim.password }),
    ];
    expect([results.map(({ code }) => code), sent("login")]).toEqual([[0, 0, 0, 2, 2], 4]);
  });

  test("warns of a secret whose code page is a guess, without showing it", async () => {
    const { cli } = await start({ password: "MARK-é" });
    const { code, stderr } = await cli("tasks list --password-stdin", { stdin: Buffer.from("MARK-é", "latin1") });
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^(?!.*MARK).*give it as UTF-8/s)]);
  });

  test("an unclear answer to the login exits 1 after one try, and warns of a lock-out", async () => {
    const { cli, sent } = await start({ behaviours: { badPasswordReply: "redirect" } });
    expect(await cli("status --username SIMadmin")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/lock the account.*DOMAIN\\user/),
    });
    expect(sent("login")).toBe(2);
  });

  test("a watch says when the next login is, and keeps to that", async () => {
    const { sim, cli, sent } = await start({ behaviours: { badPasswordReply: "sign-in-page" } });
    const [began, controller] = [sim.clock.now(), new AbortController()];
    const onOutput = () => {
      sim.setPassword("another");
      if (sim.clock.now() - began > 60 * 60_000) controller.abort();
    };
    const { stderr } = await cli("status --watch --interval 6m", { signal: controller.signal, onOutput });
    expect([stderr, sent("login")]).toEqual([expect.stringContaining("pause of 35 minutes"), 2 + 3]);
  });

  test("names the flags that mend a certificate error, and they do", async () => {
    const { sim, cli, path } = await start({ http: false });
    writeFileSync(path("ca.pem"), `\uFEFF${sim.ca}`, "utf16le");
    expect(await cli("tasks list")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/--ca-file.*--fingerprint/),
    });
    expect((await cli("tasks list", { env: { AEM_CA_FILE: path("ca.pem") } })).code).toBe(0);
    expect((await cli(`tasks list --fingerprint ${sim.fingerprint}`, { env: { AEM_CA_FILE: "none" } })).code).toBe(0);
  });
});

describe("output", () => {
  test("a pipe gets plain lines, and a terminal an aligned table in colour unless NO_COLOR is set", async () => {
    const { cli } = await start();
    const line = "tasks list --server test-1";
    expect((await cli(line)).stdout).toBe("test-1\torders\tSTOPPED\t\t\n");
    expect((await cli(line, { typed: "" })).stdout).toContain("\x1b[");
    expect((await cli(line, { typed: "", env: { NO_COLOR: "1" } })).stdout).toBe(
      "SERVER  TASK    STATE    TAGS  MESSAGE\ntest-1  orders  STOPPED\n",
    );
  });

  test("a server's text brings no control character and no formula", async () => {
    const { sim, cli } = await start();
    const message = "=cmd()\x1b[2J\x9b\u202e\nnext";
    sim.failTask(ORDERS, { message });
    for (const line of [
      "status --check",
      "tasks list --json",
      "tasks list --csv",
      "tasks wait --task orders --server prod-1",
      "api getTaskList --server prod-1",
    ]) {
      const { stdout, stderr } = await cli(line);
      expect([...stdout, ...stderr].filter((char) => "\x1b\x9b\u202e".includes(char))).toEqual([]);
    }
    expect((await cli("tasks list --csv")).stdout).toContain(",'=cmd()");
    expect(JSON.parse((await cli("tasks list --json")).stdout).tasks[0].message).toBe(message);
  });
});

test.each(["password", "token"])("no output or file of any command holds the %s or a session id", async (kind) => {
  const { sim, aem, cli, dir, path } = await start({ password: "MARK-password" });
  writeFileSync(path("orders.json"), await changedOrders(aem));
  const env = kind === "token" ? { AEM_TOKEN: sim.tokens.token } : {};
  const lines = [
    ...[
      "status --check",
      "tasks list",
      "tasks stop --task orders",
      "tasks start --task orders",
      "tasks wait --task staging",
      "tasks load --task nightly",
    ],
    ...[
      "tables list",
      "tables reload --failed",
      "endpoints list",
      "endpoints test --server prod-1",
      "acl show --server prod-1",
    ],
    ...[
      "acl grant --server prod-1 --user A\\b --role viewer",
      "api login",
      "api logout",
      "api getServer --server prod-1",
      "metrics --once",
      "doctor",
    ],
    ...[
      `pause --journal ${path("j")}`,
      `resume --journal ${path("j")}`,
      `backup ${path("b")}`,
      `restore ${path("b")} --server prod-1`,
    ],
    ...[
      `diff server:prod-1/orders ${path("orders.json")}`,
      `deploy ${path("orders.json")} --server prod-1 --journal ${path("d")}`,
      "status --password=MARK-password",
    ],
  ];
  const texts = [];
  for (const line of lines) {
    sim.injectFault({ kind: "expire-session", on: ({ operation }) => operation !== "login" });
    texts.push(...Object.values(await cli(`${line} --verbose --yes --json`, { env })));
  }
  sim.injectFault({ kind: "drop-before", times: 10 });
  texts.push((await cli("status --verbose", { env })).stderr);
  const files = readdirSync(dir, { recursive: true }).map((name) => join(dir, name));
  const all = [
    ...texts,
    ...files.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file, "utf8")),
  ].join("\n");
  expect(all).toContain("logged in again");
  // Session ids and tokens are 32 hex digits.
  expect(all).not.toMatch(/MARK|\b[0-9a-f]{32}\b/);
  expect(all).not.toContain(btoa(`${sim.username}:MARK-password`));
});
