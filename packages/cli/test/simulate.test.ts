import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseDefinition } from "@aem-sdk/definitions";
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { expect, onTestFinished, test, vi } from "vitest";
import { createClient } from "../../client/dist/index.js";
import { scratch } from "../../helpers/test/support/estate.js";
import { assignments } from "../dist/output/shell.js";
import { fixture, ORDERS, runAem, start } from "./support.js";

const TEST = { server: "test-1", task: "orders" };

const backupFixture = (name) => fileURLToPath(new URL(`../../helpers/test/fixtures/${name}`, import.meta.url));

/** Runs `aem simulate` until the test ends, and gives what it has printed. */
function launch(words, env = {}) {
  const interrupt = new AbortController();
  return new Promise((resolve, reject) => {
    const onOutput = (result) => result.stdout && resolve({ ...result, ended });
    const ended = runAem(["simulate", ...words], { env, signal: interrupt.signal, onOutput });
    onTestFinished(() => interrupt.abort() ?? ended);
    ended.then(({ stderr }) => reject(new Error(stderr)));
  });
}

/** `launch`, with a client that has logged in, and the command aimed at the simulator. */
async function simulate(flags) {
  const launched = await launch(["--http", "--json", ...(Array.isArray(flags) ? flags : flags.split(" "))]);
  const env = JSON.parse(launched.stdout);
  const { AEM_URL: url, AEM_USERNAME: username, AEM_PASSWORD: password } = env;
  const aem = createClient({ url, ...(await createClient({ url }).login({ username, password })) });
  const headers = { Authorization: `Basic ${btoa(`${username}:${password}`)}` };
  const control = async (path, method) => (await fetch(`${url}/_simulator/${path}`, { method, headers })).json();
  return { ...launched, url, aem, control, cli: (words) => runAem(words, { env }) };
}

test("--behaviour all turns on the switches that no other --behaviour names", async () => {
  const { url, aem } = await simulate(
    '--behaviour badPasswordReply=bare-500 --behaviour all --behaviour importAddsKeys={"extra":"a=b"} --behaviour standbyOpensLate=false',
  );
  expect((await fetch(`${url}/api/v1/login`, { redirect: "manual" })).status).toBe(500);
  expect((await aem.testEndpoint({ ...ORDERS, endpoint: "Shop Oracle__Secondary" })).status).toBe("CONNECTED");
  await aem.importAll({ ...ORDERS, body: await aem.exportTask(ORDERS) });
  expect(await aem.exportTask(ORDERS)).toMatch(/"extra":\s*"a=b"/);
});

test("the delays and the name reach the simulator", async () => {
  const { url, aem } = await simulate(
    "--behaviour runAndStopWait --stop-delay 1h --start-delay 1h --import-delay 1h --name blue",
  );
  expect((await fetch(url)).headers.get("X-AEM-Simulator-Name")).toBe("blue");
  await aem.importTask({ ...TEST, body: await aem.exportTask(ORDERS) });
  expect(await aem.exportTask(TEST)).toContain("COUPONS");
  const codes = [
    aem.stopTask({ ...ORDERS, timeoutSeconds: 1 }),
    aem.runTask({ ...TEST, option: "RESUME_PROCESSING", timeoutSeconds: 1 }),
  ].map((call) => call.catch(({ code }) => code));
  expect(await Promise.all(codes)).toEqual(["AEM_STOP_TASK_TIMEOUT", "AEM_RUN_TASK_TIMEOUT"]);
});

test.each([
  ["freshCipher", "freshCiphertext"],
  ["runAndStopWait=no", "true or false"],
  ["badPasswordReply=", "sign-in-page"],
])("--behaviour %s is a usage error that names the right choice", async (value, hint) => {
  const { code, stderr } = await runAem(`simulate --http --behaviour ${value}`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(hint)]);
});

test("the help describes every behaviour", async () => {
  const { stdout } = await runAem("simulate --help");
  for (const text of Object.entries(BEHAVIOURS).flat()) expect(stdout).toContain(text);
});

test("--json prints one line, with which the command works", async () => {
  const { stdout } = await launch(["--json"]);
  expect(stdout).toMatch(/^\{.*\}\n$/);
  const env = JSON.parse(stdout);
  expect(Object.keys(env)).toEqual(["AEM_URL", "AEM_USERNAME", "AEM_PASSWORD", "AEM_CA_FILE"]);
  expect((await runAem("tasks list", { env })).stdout).toContain("orders");
});

test("--frozen-clock stops the clock, and the control close ends the command with 0", async () => {
  const { control, ended } = await simulate("--frozen-clock");
  const { now } = await control("clock");
  await vi.waitUntil(() => Date.now() > now + 5);
  expect(await control("clock")).toEqual({ now });
  await control("close", "POST");
  expect((await ended).code).toBe(0);
});

test.each([
  ["sh", ["export AEM_USERNAME='SIM\\admin'", "export AEM_TOKEN=''"]],
  ["PowerShell", ["$env:AEM_USERNAME = 'SIM\\admin'", "$env:AEM_TOKEN = ''"]],
  ["cmd", ['set "AEM_USERNAME=SIM\\admin"', 'set "AEM_TOKEN="']],
])("--shell %s prints the variables, and clears one that would win over them", async (shell, expected) => {
  const lines = (await launch(["--shell", shell], { AEM_TOKEN: "real" })).stdout.trimEnd().split("\n");
  expect([lines.length, lines[1], lines[4]]).toEqual([5, ...expected]);
});

const ODD = "C:\\O'Brien’s $x `y` & (z)^\\ca.pem";

test.skipIf(process.platform === "win32")("sh reads an odd path back", () => {
  const script = `${assignments("sh", { ODD })}; printf %s "$ODD"`;
  expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(ODD);
});

test("an odd path is quoted for PowerShell and cmd, or refused", () => {
  expect(assignments("powershell", { ODD })).toEqual(["$env:ODD = 'C:\\O''Brien’’s $x `y` & (z)^\\ca.pem'"]);
  expect(assignments("cmd", { ODD })).toEqual([`set "ODD=${ODD}"`]);
  expect(() => assignments("cmd", { ODD: "C:\\100%\\ca.pem" })).toThrow("Set TEMP");
});

test.each([
  ["backup-v1", "test-1", 1, []],
  ["backup-v2", "prod-1", 4, ["finance", "shop"]],
])("--from starts with the tasks of %s", async (name, server, count, tags) => {
  const { aem, stderr } = await simulate(["--from", backupFixture(name)]);
  const { taskList } = await aem.getTaskList({ server });
  expect(taskList).toHaveLength(count);
  expect(taskList.find((task) => task.name === "orders").assigned_tags ?? []).toEqual(tags);
  expect(stderr).toContain(`${server}: ${count} task`);
});

test.each([
  ["a backup", [], "."],
  ["a redacted backup", ["--redact"], "."],
  ["a server's export", [], "servers/prod-1/export.json"],
  ["a task's export", [], "servers/prod-1/tasks/orders.json"],
])("a deploy can be rehearsed on %s", async (_name, backupFlags, path) => {
  const real = await start();
  const [dir, changed] = [real.path("backup"), real.path("changed.json")];
  await real.cli(["backup", dir, ...backupFlags]);
  writeFileSync(changed, (await real.aem.exportTask(ORDERS)).replace("ORDER_LINES", "COUPONS"));
  const naming = path === "." ? [] : ["--server", "prod-1"];
  const { aem, cli, control } = await simulate(["--from", join(dir, path), ...naming]);
  const deploy = ["deploy", changed, "--server", "prod-1", "--yes", "--poll", "10ms"];
  expect(await cli([...deploy, "--journal", real.path("journal.json")])).toMatchObject({ code: 0 });
  const { calls } = await control("calls");
  expect(calls.map(({ operation }) => operation).filter((id) => /^(stop|import|run)/.test(id))).toEqual([
    "stopTask",
    "importTask",
    "runTask",
  ]);
  expect(await aem.exportTask(ORDERS)).toContain("COUPONS");
});

test("--from reads exports as Windows saves them", async () => {
  const [wide, polish] = ["wide.json", "polish.json"].map((name) => join(scratch(), name));
  const text = readFileSync(fixture("task"), "utf8");
  writeFileSync(wide, `\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
  writeFileSync(polish, '{"cmd.replication_definition": {"tasks": [{"task": {"name": "p\xB3ace"}}]}}', "latin1");
  const { aem } = await simulate(["--from", wide, "--from", polish, "--encoding", "cp1250"]);
  const { taskList } = await aem.getTaskList({ server: "server-1" });
  expect(taskList.map(({ name }) => name)).toEqual([parseDefinition(text).tasks[0].name, "płace"]);
});

test.each([
  [["--shell", "fish"], 2, "sh, powershell, cmd"],
  [["--shell", "cmd", "--json"], 2, "only one of"],
  [["--server", "a"], 2, "Pass --from"],
  [["--from", backupFixture("backup-v1"), "--server", "a"], 2, "names its own servers"],
  [["--from", fixture("task"), "--servers", "2"], 2, "not both"],
  [["--from", "no-such.json"], 1, "no such file"],
  [["--from", backupFixture("certificates")], 1, "holds no backup"],
  [["--from", fixture("task-broken")], 1, "line"],
])("refusal %#: names the cause, and starts nothing", async (words, code, hint) => {
  expect(await runAem(["simulate", ...words])).toEqual({ code, stdout: "", stderr: expect.stringContaining(hint) });
});
