import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { AemError, AemLoginError } from "@aem-sdk/client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { backup, connect, deploy, formatPlan, lintFiles, lintServer, planDeploy } from "../src/index.js";
import { changedOrders, editedExport, failure, ORDERS, startEstate, tablesIn } from "./support/estate.js";
import { addTable, job, startProject, tune } from "./support/project.js";
import { filesIn, pulled } from "./support/project-files.js";

const TASK = "servers/prod-1/tasks/orders.json";
const ENDPOINT = "servers/prod-1/endpoints/warehouse.json";
const SECRET = "hunter2-s3cret";

const debug = (task) => Object.assign(task, { loggers: { SORTER: "DEBUG" } });
const briefly = ({ findings }) => findings.map(({ rule, task, endpoint }) => `${rule} ${task ?? endpoint}`);
const lineOf = ({ file, line }) => readFileSync(file, "utf8").split("\n")[line - 1].trim();

const as = (sim, role) =>
  connect({ url: sim.url, username: sim.users[role], password: sim.password, clock: sim.clock });

/** The connection, with some of its methods replaced. */
const but = (aem, methods) => Object.assign(Object.create(aem), methods);
const refuse = (code) => Promise.reject(new AemError("Refused.", { code }));

async function project() {
  const made = await pulled();
  return {
    ...made,
    lint: (env?) => lintFiles({ path: made.dir, env }),
    setLint: (lint) => made.write("aem.json", { format: "aem-project", version: 1, lint }),
    setPassword: (password) =>
      made.edit(ENDPOINT, ({ databases }) => Object.assign(databases[0].db_settings, { password })),
  };
}

test("a server, its pull and its backup give the same findings, and none is an error or a warning", async () => {
  const { aem, lint, outside } = await project();
  const path = join(outside, "backup");
  await backup(aem, { dir: path });
  const live = [];
  for (const server of ["prod-1", "prod-2", "test-1"]) live.push(...(await lintServer(aem, { server })).findings);
  expect(live.filter(({ severity }) => severity !== "note")).toEqual([]);
  for (const report of [await lint(), await lintFiles({ path })]) {
    expect(report.warnings).toEqual([]);
    expect(report.findings.map(({ file, line, ...rest }) => rest)).toEqual(live);
  }
});

test("a backup's finding names the server's export and the line", async () => {
  const { aem, dir } = await startEstate();
  await deploy(aem, { server: "prod-1", definition: await editedExport(aem, debug) }, { journal: join(dir, "j") });
  await backup(aem, { dir: join(dir, "b") });
  const [finding] = (await lintFiles({ path: join(dir, "b") })).findings;
  expect(finding).toMatchObject({ rule: "debug-logging", ...ORDERS });
  expect(lineOf(finding)).toBe('"SORTER":\t"DEBUG"');
});

test("a backup or a project that holds no definition says that nothing was checked", async () => {
  const { aem, dir } = await startEstate();
  await backup(aem, { dir: join(dir, "b"), servers: ["compose-1"] });
  filesIn(dir).write("aem.json", { format: "aem-project", version: 1 });
  for (const path of [join(dir, "b"), dir])
    expect((await lintFiles({ path })).warnings).toEqual([expect.stringContaining("nothing was checked")]);
});

test("the stored project of version 1 has no error", async () => {
  const path = fileURLToPath(new URL("fixtures/project-v1", import.meta.url));
  expect((await lintFiles({ path })).findings.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("an account that is not Admin checks the tasks, and is told what was left out", async () => {
  const { aem, sim, journal } = await startEstate();
  await deploy(aem, { server: "prod-1", definition: await editedExport(aem, debug) }, { journal });
  expect(await lintServer(await as(sim, "Designer"), { server: "prod-1" })).toMatchObject({
    findings: [{ rule: "debug-logging", ...ORDERS }],
    warnings: [expect.stringContaining("not Admin")],
  });
});

test("a task that is refused or gone does not end the check of the others", async () => {
  const { aem, sim, journal } = await startEstate();
  await deploy(aem, { server: "prod-1", definition: await editedExport(aem, debug) }, { journal });
  const designer = await as(sim, "Designer");
  const codes = { nightly: "UNAUTHORIZED_REQUEST", returns: "AEM_TASK_NOT_FOUND" };
  const exportTask = (what) => (codes[what.task] ? refuse(codes[what.task]) : designer.exportTask(what));
  expect(await lintServer(but(designer, { exportTask }), { server: "prod-1" })).toMatchObject({
    findings: [{ rule: "debug-logging", ...ORDERS }],
    warnings: [expect.stringContaining("may not export 1 of the 4 tasks")],
  });
  await expect(lintServer(await as(sim, "Viewer"), { server: "prod-1" })).rejects.toBeInstanceOf(AemError);
});

test("an empty export of a server that has tasks is no clean result", async () => {
  const { aem } = await startEstate();
  const empty = but(aem, { exportAll: async () => '{ "cmd.replication_definition": {} }' });
  expect((await failure(lintServer(empty, { server: "prod-1" }))).message).toContain("its export holds none");
});

describe("in a project", () => {
  const faults = async (report) => (await report).findings.filter(({ severity }) => severity !== "note");

  test("each finding leads to its own file and line", async () => {
    const { edit, write, lint } = await project();
    edit(TASK, ({ tasks: [task] }, top) => {
      task.source.rep_source.database_name = "other";
      tablesIn(task).push({ ...tablesIn(task)[0] });
      delete top._version;
    });
    write("servers/prod-1/schedules.json", { jobs: [job("a", "orders"), job("b", "gone")] });
    expect((await faults(lint())).map((one) => [one.rule, one.task, lineOf(one)])).toEqual([
      ["broken-reference", "orders", '"database_name": "other"'],
      ["broken-reference", "gone", '"task": "gone",'],
      ["duplicate-table", "orders", "{"],
      ["no-version", "orders", "{"],
    ]);
  });

  test("a secret in clear text is a finding that does not hold it, and hides no other", async () => {
    const { edit, setPassword, lint } = await project();
    setPassword(SECRET);
    edit(TASK, ({ tasks }) => debug(tasks[0]));
    const report = await lint();
    const findings = await faults(report);
    expect(briefly({ findings })).toEqual(["clear-text-secret warehouse", "debug-logging orders"]);
    expect(lineOf(findings[0])).toContain(SECRET);
    expect(JSON.stringify(report)).not.toContain(SECRET);
  });

  test("a secret in an environment's file is found, with and without that environment", async () => {
    const { write, lint } = await project();
    const overlay = { version: 2, endpoints: { warehouse: { settings: { password: SECRET } } } };
    write("environments/prod.json", { version: 1, servers: { "prod-1": { overlay } } });
    for (const env of [undefined, "prod"]) {
      const findings = await faults(lint(env));
      expect(briefly({ findings })).toEqual(["clear-text-secret warehouse"]);
      expect(lineOf(findings[0])).toContain(SECRET);
    }
  });

  test.each([`\${DB_PASSWORD}`, "{ZA0123ABCD}"])("%s is no clear text, but a plan would refuse it", async (text) => {
    const { setPassword, lint } = await project();
    setPassword(text);
    const report = await lint();
    expect([await faults(report), report.warnings]).toEqual([[], [expect.stringContaining("A plan refuses")]]);
  });

  test("a reference to a variable that a project may not read is refused", async () => {
    const { setPassword, lint } = await project();
    setPassword({ secret: "DB_PASSWORD" });
    expect(await failure(lint())).toMatchObject({ code: "INVALID_FILE" });
  });

  test("two servers that have an endpoint of one name share no table", async () => {
    const { read, write, lint } = await project();
    const copy = read(TASK).replaceAll('"orders"', '"copy"');
    write("servers/other/tasks/copy.json", copy);
    expect(await faults(lint())).toEqual([]);
    write("servers/prod-1/tasks/copy.json", copy);
    expect(briefly({ findings: await faults(lint()) })).toEqual([
      "shared-target-table copy",
      "shared-target-table orders",
    ]);
  });

  test("a rule is off for all, or for one task under its name in the files or in the environment", async () => {
    const { edit, write, setLint, lint } = await project();
    for (const path of [TASK, "servers/prod-1/tasks/nightly.json"]) edit(path, ({ tasks }) => debug(tasks[0]));
    const overlay = { version: 2, tasks: { orders: { name: "live" } } };
    write("environments/prod.json", { version: 1, servers: { "prod-1": { overlay } } });
    const left = async () => briefly({ findings: await faults(lint("prod")) });
    expect(await left()).toEqual(["debug-logging nightly", "debug-logging live"]);
    for (const name of ["orders", "live"]) {
      setLint({ tasks: { [name]: { off: ["debug-logging"] } } });
      expect(await left()).toEqual(["debug-logging nightly"]);
    }
    setLint({ off: ["debug-logging"] });
    expect(await left()).toEqual([]);
  });

  test("a misspelt rule is an error with its line", async () => {
    const { setLint, lint } = await project();
    setLint({ off: ["debug-loging"] });
    expect((await failure(lint())).message).toMatch(/aem.json:6:\d+: lint.off.0 must be one of .*debug-logging/);
  });
});

describe("a plan", () => {
  test("has the findings that its change brings in, and not those that the server has", async () => {
    const { plan, apply, editTask } = await startProject();
    editTask("prod-1", "orders", debug);
    const first = await plan();
    expect(briefly(first)).toEqual(["debug-logging orders"]);
    expect(formatPlan(first)).toContain("New lint findings:\n  prod-1: warning: The task orders logs SORTER");
    expect((await apply()).ok).toBe(true);
    editTask("prod-1", "orders", tune);
    expect(await plan()).toMatchObject({ hasChanges: true, findings: [] });
    editTask("prod-1", "orders", (task) => Object.assign(task.loggers, { DATA_RECORD: "DEBUG" }));
    expect((await plan()).findings).toMatchObject([{ message: "The task orders logs DATA_RECORD at DEBUG." }]);
  });

  test("sees a table that a new task shares with an unchanged one, unless the rule is off", async () => {
    const { plan, editTask, what } = await startProject();
    editTask("prod-1", "orders", (task) => addTable(task, "GIFTS"), "copy");
    expect(briefly(await plan({}, { tasks: ["copy"] }))).toContain("shared-target-table copy");
    filesIn(what.dir).write("aem.json", { format: "aem-project", version: 1, lint: { off: ["shared-target-table"] } });
    expect((await plan()).findings).toEqual([]);
  });
});

describe("a deploy", () => {
  test("goes on with a new finding, which the next deploy does not repeat", async () => {
    const { aem, journal } = await startEstate();
    const send = async (edit) =>
      deploy(aem, { server: "prod-1", definition: await editedExport(aem, edit) }, { journal });
    expect(briefly(await send(debug))).toEqual(["debug-logging orders"]);
    expect(await send(tune)).toMatchObject({ steps: ["stop", "import", "resume"], findings: [] });
  });

  test.each(["Admin", "Designer"])("by a user who is %s sees a table that another task writes", async (role) => {
    const { aem, sim, journal } = await startEstate();
    const definition = await editedExport(aem, ({ task }) => Object.assign(task, { name: "copy" }));
    expect(briefly(await planDeploy(await as(sim, role), { server: "prod-1", definition }, { journal }))).toContain(
      "shared-target-table copy",
    );
  });

  test("reads the other tasks only for a new table, and goes on if it cannot", async () => {
    const { aem, journal, sent } = await startEstate();
    await planDeploy(aem, { server: "prod-1", definition: await editedExport(aem, tune) }, { journal });
    expect(sent("exportAll")).toBe(0);
    const broken = but(aem, { exportAll: () => Promise.reject(new Error("No reply.")) });
    const plan = await planDeploy(broken, { server: "prod-1", definition: await changedOrders(aem) }, { journal });
    expect(plan.warnings).toEqual([expect.stringContaining("shared target tables were not checked")]);
    broken.exportAll = () => Promise.reject(Object.create(AemLoginError.prototype));
    const refused = planDeploy(broken, { server: "prod-1", definition: await changedOrders(aem) }, { journal });
    await expect(refused).rejects.toBeInstanceOf(AemLoginError);
  });

  test("by a Designer does not export each task of a large server", async () => {
    const { aem, sim, journal, sent } = await startEstate({ servers: 1, tasksPerServer: 52 });
    const [{ name: server }] = (await aem.getServerList()).serverList;
    const [{ name: task }] = (await aem.getTaskList({ server })).taskList;
    const definition = await editedExport(aem, (one) => addTable(one), { server, task });
    const plan = await planDeploy(await as(sim, "Designer"), { server, definition }, { journal });
    expect(plan.warnings).toEqual([expect.stringContaining("at most 50")]);
    expect(sent("exportTask")).toBe(2);
  });

  test("does not wait long for the other tasks", async () => {
    const { aem, journal } = await startEstate();
    const definition = await changedOrders(aem);
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const exportAll = async (_what, { signal }) => {
      const aborted = once(signal, "abort");
      vi.advanceTimersByTime(10_000);
      await aborted;
      throw signal.reason;
    };
    const plan = await planDeploy(but(aem, { exportAll }), { server: "prod-1", definition }, { journal });
    expect(plan.warnings).toEqual([expect.stringContaining("over 10 s")]);
  });

  test("ends the other exports when one has failed", async () => {
    const { aem, journal } = await startEstate();
    const signals = [];
    const exportTask = (what, { signal }) =>
      what.task === "orders" ? aem.exportTask(what) : signals.push(signal) && refuse("NETWORK_ERROR");
    const broken = but(aem, { exportAll: () => refuse("UNAUTHORIZED_REQUEST"), exportTask });
    await planDeploy(broken, { server: "prod-1", definition: await changedOrders(aem) }, { journal });
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true]);
  });

  test("that continues an unfinished one reads no other task", async () => {
    const { aem, journal, sent } = await startEstate();
    const what = { server: "prod-1", definition: await changedOrders(aem) };
    const down = but(aem, { importTask: () => refuse("REFUSED"), runTask: () => refuse("REFUSED") });
    expect(await failure(deploy(down, what, { journal }))).toMatchObject({ code: "DEPLOY_UNFINISHED" });
    expect(await deploy(aem, what, { journal })).toMatchObject({ steps: expect.arrayContaining(["import"]) });
    expect(sent("exportAll")).toBe(1);
  });

  test("finds a secret in the file, and none in a variable", async () => {
    const { aem, journal } = await startEstate();
    const options = { journal, withEndpoints: true };
    const overlay = { version: 1, endpoints: { warehouse: { settings: { password: { secret: "PW" } } } } };
    const supplied = { definition: await editedExport(aem, tune), overlay, secrets: { PW: SECRET } };
    expect((await planDeploy(aem, { server: "prod-1", ...supplied }, options)).findings).toEqual([]);
    const definition = await editedExport(aem, (_task, { databases }) => {
      databases.find(({ name }) => name === "warehouse").db_settings.password = SECRET;
    });
    const plan = await planDeploy(aem, { server: "prod-1", definition }, options);
    expect(briefly(plan)).toEqual(["clear-text-secret warehouse"]);
    expect(JSON.stringify(plan)).not.toContain(SECRET);
  });
});
