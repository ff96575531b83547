import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { diffDefinitions, parseDefinition } from "@aem-sdk/definitions";
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { describe, expect, onTestFinished, test } from "vitest";
import { backup, connect, planProject, pullProject } from "../src/index.js";
import { loadProject } from "../src/workflows/project/files/load.js";
import { bodyOf, editedExport, failure, NIGHTLY, ORDERS, startEstate, summary, tablesIn } from "./support/estate.js";
import { BODY, filesIn, pulled } from "./support/project-files.js";
import { secretsOf } from "./support/secrets.js";

const ORDERS_FILE = "servers/prod-1/tasks/orders.json";
const NIGHTLY_FILE = "servers/prod-1/tasks/nightly.json";
const WAREHOUSE_FILE = "servers/prod-1/endpoints/warehouse.json";
const SCHEDULES_FILE = "servers/prod-1/schedules.json";

async function as(sim, role) {
  const aem = await connect({ url: sim.url, username: `SIM\\${role}`, password: sim.password, clock: sim.clock });
  onTestFinished(() => aem.close());
  return aem;
}

const put = (aem, body, server = "prod-1") => aem.importAll({ server, body: JSON.stringify({ [BODY]: body }) });
const endpoint = (name, db_settings = { password: "clear" }) => ({ name, role: "SOURCE", type_id: "NEW", db_settings });
const task = (name, more = {}) => ({
  task: { name, source_name: "Shop Oracle", target_names: ["warehouse"] },
  ...more,
});
const changed = (before, after) => Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
const variablesIn = async (dir) =>
  (await loadProject({ dir })).servers.flatMap(({ definition }) =>
    secretsOf(definition).map(({ variable }) => variable),
  );

test("writes each Replicate server as native files without ids, sizes, times or secrets, and changes no server", async () => {
  const { aem, report, read, paths, all, applied } = await pulled();
  expect(summary(report)).toEqual({ "prod-1": "done", "prod-2": "done", "test-1": "done" });
  expect(paths().filter((path) => !path.includes("prod"))).toEqual([
    "aem.json",
    "servers/test-1/endpoints/Shop Oracle.json",
    "servers/test-1/endpoints/warehouse.json",
    "servers/test-1/schedules.json",
    "servers/test-1/tasks/orders.json",
  ]);
  expect(JSON.parse(read("aem.json"))).toEqual({ format: "aem-project", version: 1 });
  expect(diffDefinitions(parseDefinition(await aem.exportTask(ORDERS)), parseDefinition(read(ORDERS_FILE)))).toEqual(
    [],
  );
  expect(Object.values(all()).join()).not.toMatch(/task_uuid|estimated_size|orig_db_id|Time:|\d{4}-\d\d-\d\d|\{Z/);
  expect(read(WAREHOUSE_FILE)).toContain('"password":\t{ "secret": "AEM_SECRET_PROD_1_WAREHOUSE_PASSWORD" }');
  expect(applied()).toEqual([]);
});

test.each([...Object.keys(BEHAVIOURS), "all"])("a second pull changes no byte, under %s", async (name) => {
  const { sim, aem, pull, all, outside } = await pulled({ behaviours: name === "all" ? name : { [name]: true } });
  const before = all();
  await put(aem, { databases: [{ ...bodyOf(await aem.exportAll(ORDERS)).databases[1] }] });
  sim.clock.advance(86_400_000);
  expect(Object.values(summary(await pull()))).toEqual(["unchanged", "unchanged", "unchanged"]);
  expect(all()).toEqual(before);
  await pull({ dir: join(outside, "again") });
  expect(filesIn(join(outside, "again")).all()).toEqual(before);
});

test("rewrites only what has changed, removes what is gone, and keeps each file's name and layout", async () => {
  const { aem, pull, all, read, write, dir } = await pulled();
  write(ORDERS_FILE, `\ufeff${JSON.stringify(JSON.parse(read(ORDERS_FILE)), null, 2).replaceAll("\n", "\r\n")}`);
  write("servers/prod-1/tasks/my name.json", read(NIGHTLY_FILE));
  rmSync(join(dir, NIGHTLY_FILE));
  const before = all();
  const body = await editedExport(aem, (one) => tablesIn(one).push({ owner: "dbo", name: "new" }), NIGHTLY);
  await aem.importTask({ ...NIGHTLY, body });
  await aem.deleteTask({ server: "prod-1", task: "returns" });
  await aem.deleteEndpoint({ server: "prod-1", endpoint: "Shop Oracle__Primary" });
  const dry = await pull({}, { dryRun: true });
  expect([dry.outcomes[0].status, all()]).toEqual(["planned", before]);
  expect((await pull()).outcomes[0].message).toBe(
    "1 file written; removed: tasks/returns.json, endpoints/Shop Oracle__Primary.json",
  );
  expect(changed(before, all())).toHaveLength(3);
  expect(read("servers/prod-1/tasks/my name.json")).toContain('"new"');
});

describe("secrets", () => {
  test("are found when nested, in a list, in a task and in a job, and unknown keys are kept", async () => {
    const { aem, pull, read, write, all, dir, journal } = await pulled();
    const settings = {
      connectioninfo: { blob: "{ZA00FF}", hosts: ["a", "{ZA11FF}"] },
      properties: [{ name: "sasl.password", value: "MARK1" }],
      extra: "uid=a;pwd=MARK2",
      auth: { secret: "MARK3" },
      future: { big: 1, list: [1, { a: null }] },
    };
    const rules = [{ action: "RENAME", name: "hide the password", value: "kept" }];
    await put(aem, {
      databases: [endpoint("odd", settings)],
      tasks: [task("t", { task_settings: { hook: { token: "MARK4" } }, global_manipulation: { rules } })],
      scheduler: { jobs: [{ name: "j", task: "t", password: "MARK5" }] },
    });
    await pull();
    expect(Object.values(all()).join()).not.toMatch(/MARK|\{Z/);
    expect(bodyOf(read("servers/prod-1/endpoints/odd.json")).databases[0].db_settings.future).toEqual(settings.future);
    expect(read("servers/prod-1/tasks/t.json")).toContain('"kept"');
    expect((await variablesIn(dir)).filter((name) => /_(ODD|T|J)_/.test(name))).toHaveLength(7);
    expect(summary(await pull())["prod-1"]).toBe("unchanged");
    write("environments/all.json", { version: 1, manageEndpoints: true, manageSchedules: true });
    expect((await planProject(aem, { dir, env: "all" }, { journal })).changes).toEqual([]);
  });

  test("two never share a variable, also when one comes later or from another server", async () => {
    const { aem, pull, dir, write } = await pulled();
    await put(aem, { databases: ["a b", "a-b", "заказы", "склад"].map((name) => endpoint(name)) });
    await pull();
    write("servers/other/endpoints/e.json", endpoint("e", { password: { secret: "AEM_SECRET_PROD_1_late_PASSWORD" } }));
    const before = await variablesIn(dir);
    await put(aem, { databases: [endpoint("a  b"), endpoint("late")] });
    await pull({ servers: ["prod-1"] });
    const after = await variablesIn(dir);
    expect(after).toEqual(expect.arrayContaining(before));
    expect(new Set(after.map((name) => name.toUpperCase())).size).toBe(before.length + 2);
  });

  test("keep the variable that a person chose, also under a key that looks harmless", async () => {
    const { aem, pull, edit, read } = await pulled();
    const mine = { password: { secret: "AEM_SECRET_MINE" }, username: { secret: "AEM_SECRET_USER" } };
    edit(WAREHOUSE_FILE, (body) => Object.assign(body.databases[0].db_settings, mine));
    const live = bodyOf(await aem.exportAll(ORDERS)).databases.find(({ name }) => name === "warehouse");
    await put(aem, { databases: [{ ...live, db_settings: { ...live.db_settings, database: "NEW" } }] });
    await pull();
    expect(bodyOf(read(WAREHOUSE_FILE)).databases[0].db_settings).toMatchObject({ ...mine, database: "NEW" });
  });
});

describe("names", () => {
  test("each gets a file that Windows and macOS can hold", async () => {
    const { aem, pull, paths, dir } = await pulled({ behaviours: { endpointNamesIgnoreCase: false } });
    const names = ["a/b", "a%2Fb", 'x:*?"<>|\\', "CON", "nul.x", ".git", "end.", "Same", "same", "é", "e\u0301"];
    names.push("x".repeat(300), `${"x".repeat(300)}y`);
    await put(aem, { databases: names.map((name) => endpoint(name)) }, "test-1");
    expect((await pull()).ok).toBe(true);
    const files = paths().flatMap((path) => /^servers\/test-1\/endpoints\/(.*)/.exec(path)?.[1] ?? []);
    expect(new Set(files.map((name) => name.normalize().toLowerCase())).size).toBe(names.length + 2);
    expect(files.filter((name) => /[<>:"/\\|?*]|^(con|nul)\.|^\.|.{120}/i.test(name))).toEqual([]);
    const { servers, warnings } = await loadProject({ dir });
    expect(servers[2].definition.endpoints.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    expect(warnings).toEqual([]);
  });

  test("a server's folder leads back to its name, and a name that climbs is refused", async () => {
    const definition = JSON.stringify({ [BODY]: { tasks: [task("fine"), task("../../../up")] } });
    const from = ["eu/west: 1%2F", "../up"].map((server) => ({ server, definition }));
    const { report, dir, outside } = await pulled({ from });
    expect(report.outcomes.map(({ status, error }) => error?.code ?? status)).toEqual([
      "done",
      "UNSAFE_NAME",
      "UNSAFE_NAME",
    ]);
    expect((await loadProject({ dir })).servers).toMatchObject([
      { server: "eu/west: 1%2F", definition: { tasks: [{ name: "fine" }] } },
    ]);
    expect([readdirSync(outside), readdirSync(dir)]).toEqual([["project"], ["aem.json", "servers"]]);
  });

  test.each(["servers", "servers/prod-1", "servers/prod-1/tasks"])(
    "nothing is written through a link at %s",
    async (path) => {
      const { pull, dir, outside } = await pulled();
      mkdirSync(join(outside, "elsewhere"));
      rmSync(join(dir, path), { recursive: true });
      symlinkSync(join(outside, "elsewhere"), join(dir, path));
      expect((await failure(pull())).message).toContain("leads outside the project");
      expect(readdirSync(join(outside, "elsewhere"))).toEqual([]);
    },
  );

  test("nor through a link in a draft's place", async () => {
    const { pull, dir, outside } = await pulled();
    rmSync(join(dir, ORDERS_FILE));
    symlinkSync(join(outside, "victim"), join(dir, "servers/prod-1/tasks/.orders.json.tmp"));
    await pull();
    expect([existsSync(join(outside, "victim")), existsSync(join(dir, ORDERS_FILE))]).toEqual([false, true]);
  });
});

describe("no file is removed", () => {
  const EMPTY = JSON.stringify({ [BODY]: {} });
  const noTasks = { getTaskList: async () => ({ taskList: [] }) };
  const noEndpoints = { getEndpointList: async () => ({ endpointList: [] }) };
  const without = (aem, edit) => async (what) => {
    const document = JSON.parse(await aem.exportAll(what));
    edit(document[BODY]);
    return JSON.stringify(document);
  };

  test.each([
    ["an empty export", () => ({ exportAll: async () => EMPTY })],
    ["an empty export with empty lists", () => ({ exportAll: async () => EMPTY, ...noTasks, ...noEndpoints })],
    ["a reply without a body", () => ({ exportAll: async () => "" })],
    ["an export that lacks a listed task", (aem) => ({ exportAll: without(aem, (body) => body.tasks.pop()) })],
    ["an export that lacks a listed endpoint", (aem) => ({ exportAll: without(aem, (body) => body.databases.pop()) })],
    [
      "a server without endpoints",
      (aem) => ({ exportAll: without(aem, (body) => delete body.databases), ...noEndpoints }),
    ],
  ])("after %s", async (_name, replies) => {
    const { aem, pull, all } = await pulled();
    const before = all();
    const report = await pull({ servers: ["prod-1"] }, {}, { ...aem, ...replies(aem) });
    expect([report.ok, summary(report), all()]).toEqual([false, { "prod-1": "failed" }, before]);
  });

  test("of a server that is down, while the others are pulled", async () => {
    const { sim, pull, all, dir } = await pulled();
    const before = all();
    rmSync(join(dir, "servers/test-1"), { recursive: true });
    sim.setReachable("prod-1", false);
    expect(summary(await pull())).toEqual({ "prod-1": "failed", "prod-2": "unchanged", "test-1": "done" });
    expect(all()).toEqual(before);
  });
});

describe("without Admin", () => {
  test("gives the same files task by task, and names what it cannot read", async () => {
    const { sim, pull, all, outside } = await pulled();
    const designer = await as(sim, "designer");
    const before = all();
    expect([(await pull({}, {}, designer)).ok, all()]).toEqual([true, before]);
    const dir = join(outside, "fresh");
    const { warnings } = await pull({ dir, servers: ["prod-1"] }, {}, designer);
    expect(warnings).toEqual([expect.stringMatching(/schedules.*Shop Oracle__Primary, Shop Oracle__Secondary/)]);
    expect(Object.keys(filesIn(dir).all())).toHaveLength(8);
    expect(before).toMatchObject(filesIn(dir).all());
  });

  test("removes a task's file only when the server says that the task is gone", async () => {
    const { sim, aem, pull, all } = await pulled();
    const designer = await as(sim, "designer");
    const before = all();
    await aem.deleteTask(NIGHTLY);
    const getTaskList = async (what) => ({
      taskList: (await designer.getTaskList(what)).taskList.filter(({ name }) => name !== "orders"),
    });
    await pull({ servers: ["prod-1"] }, {}, { ...designer, getTaskList });
    expect(changed(before, all())).toEqual([NIGHTLY_FILE]);
  });

  test("an account that may export nothing fails", async () => {
    const { sim, pull, all } = await pulled();
    const before = all();
    expect([(await pull({}, {}, await as(sim, "viewer"))).ok, all()]).toEqual([false, before]);
  });
});

describe("selectors", () => {
  test("a tag takes its tasks with their endpoints", async () => {
    const { pull, outside } = await pulled();
    await pull({ dir: join(outside, "shop"), tags: ["shop"], states: ["RUNNING"] });
    expect(filesIn(join(outside, "shop")).paths()).toEqual([
      "aem.json",
      "servers/prod-1/endpoints/Shop Oracle.json",
      WAREHOUSE_FILE,
      SCHEDULES_FILE,
      ORDERS_FILE,
    ]);
  });

  test("the files and the jobs of other tasks stay as they are", async () => {
    const { aem, pull, all, edit, read } = await pulled();
    edit(SCHEDULES_FILE, (body) => Object.assign(body.scheduler, { jobs: [{ name: "mine", task: "returns" }] }));
    await put(aem, { scheduler: { jobs: ["orders", "returns"].map((name) => ({ name, task: name })) } });
    await aem.deleteTask(NIGHTLY);
    const before = all();
    await pull({ tasks: ["orders"] });
    await pull({ excludeTasks: ["r*", "*y"], excludeServers: ["test-1"] });
    await pull({ tags: ["shop"], tasks: ["n*", "o*"] });
    expect(changed(before, all())).toEqual([SCHEDULES_FILE]);
    expect(bodyOf(read(SCHEDULES_FILE)).scheduler.jobs.map(({ name }) => name)).toEqual(["mine", "orders"]);
    await pull({ tasks: ["n*"] });
    expect(all()[NIGHTLY_FILE]).toBeUndefined();
  });

  test.each([
    [{ servers: ["prod-9"] }, "NO_MATCH"],
    [{ servers: ["compose-1"] }, "NO_MATCH"],
    [{ excludeTasks: ["zz"] }, "NO_MATCH"],
    [{ tasks: ["zz*"] }, "NO_MATCH"],
    [{ server: ["prod-1"] }, "INVALID_ARGUMENT"],
    [{ env: "../x" }, "INVALID_ARGUMENT"],
  ])("%j is refused before a folder is made", async (request, code) => {
    const { aem, dir } = await startEstate();
    expect(await failure(pullProject(aem, { dir: join(dir, "p"), ...request }))).toMatchObject({ code });
    expect(readdirSync(dir)).toEqual([]);
  });
});

describe("an environment", () => {
  test("that is not named still guards its folders, if it is for this manager", async () => {
    const { pull, write } = await pulled();
    const servers = { "prod-1": { overlay: { version: 2, rename: [{ from: "a*", to: "b*" }] } } };
    write("environments/prod.json", { version: 1, manager: "simulator", servers });
    expect(await failure(pull())).toMatchObject({ code: "OVERLAY_NOT_REVERSIBLE" });
    expect((await pull({ servers: ["test-1"] })).ok).toBe(true);
    write("environments/prod.json", { version: 1, manager: "simulator:other", servers });
    expect((await pull()).ok).toBe(true);
  });

  test("says which server fills which folder, and which tasks are left alone", async () => {
    const { pull, all, write } = await pulled();
    const overlay = { version: 2, tasks: { returns: { skip: true } } };
    write("environments/prod.json", { version: 1, servers: { shop: { name: "PROD-1", overlay } } });
    const before = all();
    expect(summary(await pull({ env: "prod" }))).toEqual({ "prod-1": "done" });
    expect(changed(before, all()).filter((path) => !path.startsWith("servers/shop/endpoints"))).toEqual(
      ["schedules", "tasks/billing changes", "tasks/nightly", "tasks/orders"].map(
        (name) => `servers/shop/${name}.json`,
      ),
    );
  });

  test.each([
    { version: 1, tasks: { orders: { name: "x" } } },
    { version: 1, endpoints: { warehouse: { settings: { database: "x" } } } },
    { version: 2, rename: [{ from: "a*", to: "b*" }] },
    { version: 2, allTasks: { unset: ["loggers"] } },
  ])("with the overlay %j is refused", async (overlay) => {
    const { pull, all, write } = await pulled();
    write("environments/prod.json", { version: 1, servers: { "test-1": { name: "prod-1", overlay } } });
    const before = all();
    expect(await failure(pull({ env: "prod" }))).toMatchObject({ code: "OVERLAY_NOT_REVERSIBLE" });
    expect(all()).toEqual(before);
  });

  test.each([
    ["em.example.com", "https://em.example.com/attunityenterprisemanager/api/v1", true],
    [
      "HTTPS://EM.example.com:443/attunityenterprisemanager/",
      "https://em.example.com/attunityenterprisemanager/api/v1",
      true,
    ],
    ["em.example.com", "https://em.example.com:8443/attunityenterprisemanager/api/v1", false],
    ["em.example.com", "https://em.example.com.test/attunityenterprisemanager/api/v1", false],
    ["simulator", "https://em.example.com/attunityenterprisemanager/api/v1", false],
  ])("for the manager %s takes a connection named %s: %s", async (manager, url, isTaken) => {
    const { aem, sim, pull, write } = await pulled();
    write("environments/prod.json", { version: 1, manager });
    const calls = sim.calls.length;
    // Only the name differs. The requests still go to the simulator.
    const result = await pull({ env: "prod" }, {}, { ...aem, url, simulated: false }).catch(({ code }) => code);
    expect([result.ok ?? result, sim.calls.length > calls]).toEqual([isTaken || "WRONG_MANAGER", isTaken]);
  });
});

test("refuses a second pull at the same time, a broken file, and a backup's folder", async () => {
  const { aem, pull, write, all, outside } = await pulled();
  let second: unknown;
  const exportAll = async (what) => {
    second ??= failure(pull());
    await second;
    return aem.exportAll(what);
  };
  await pull({}, {}, { ...aem, exportAll });
  expect(await second).toMatchObject({ code: "FILE_LOCKED" });

  write(ORDERS_FILE, "<<<<<<< HEAD");
  const before = all();
  expect((await failure(pull())).message).toContain("orders.json:1:1:");
  expect(all()).toEqual(before);

  await backup(aem, { dir: join(outside, "backup") });
  expect((await failure(pull({ dir: join(outside, "backup") }))).message).toContain("is no project");
});
