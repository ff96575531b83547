import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { applyProject, connect, ensureStopped, planProject } from "../src/index.js";
import { bodyOf, failure, NIGHTLY, ORDERS, tablesIn } from "./support/estate.js";
import { addTable, filter, job, MANAGE_ALL, namesIn, setSchema, startProject, tune } from "./support/project.js";

const kindsOf = ({ effects }) => effects.map(({ kind }) => kind);
const endpointOn = async (aem, server, name) =>
  bodyOf(await aem.exportAll({ server })).databases.find((one) => one.name === name);
const jobsOn = async (aem) => namesIn(bodyOf(await aem.exportAll({ server: "prod-1" })).scheduler?.jobs ?? []);
const NO_EDIT = () => {};

describe("a plan", () => {
  test("is empty after a pull, and takes two requests for each server", async () => {
    const { plan, sim, apply, applied, journal } = await startProject({}, MANAGE_ALL);
    const from = sim.calls.length;
    expect(await plan()).toMatchObject({
      hasChanges: false,
      servers: ["prod-1", "prod-2", "test-1"],
      counts: { create: 0, update: 0, unchanged: 19, unmanaged: 0 },
      changes: [],
      notes: [],
      warnings: [],
    });
    expect(sim.calls.length - from).toBe(1 + 2 * 3);
    const report = await apply({ approve: () => false });
    expect([report.ok, report.outcomes, applied(), existsSync(journal)]).toEqual([true, [], [], false]);
  });

  test("sends no request to a server that the environment or a selector leaves out", async () => {
    const { plan, sim } = await startProject({}, { servers: { "prod-1": {}, "prod-2": {} } });
    const from = sim.calls.length;
    await plan({}, { excludeServers: ["prod-1"] });
    expect(sim.calls.slice(from).map(({ params }) => params.server)).toEqual([undefined, "prod-2", "prod-2"]);
  });

  test("gives counts, effects, differences and steps, and changes nothing", async () => {
    const { plan, apply, editTask, applied } = await startProject();
    editTask("prod-1", "orders", addTable);
    editTask("prod-1", "orders", NO_EDIT, "fresh");
    const result = await plan();
    expect(result).toMatchObject({
      hasChanges: true,
      counts: { create: 1, update: 1, stop: 1, start: 0, reload: 0 },
      steps: [
        { server: "prod-1", kind: "task", name: "fresh", actions: ["create"] },
        { server: "prod-1", kind: "task", name: "orders", actions: ["stop", "update", "resume"] },
      ],
      needsReloadDecision: false,
    });
    expect(kindsOf(result)).toEqual(["first-run", "task-stops", "tables-added"]);
    expect(result.changes.map(({ message }) => message)).toEqual([
      "fresh: task added",
      "orders: table SHOP.RETURNS added",
    ]);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    const dry = await apply({ dryRun: true });
    expect([dry.plan, dry.outcomes.map(({ status }) => status), applied()]).toEqual([
      result,
      ["planned", "planned"],
      [],
    ]);
  });

  test("lists what is unmanaged, points out a rename, and the apply deletes nothing", async () => {
    const { plan, apply, editTask, find, applied } = await startProject({}, MANAGE_ALL);
    editTask("prod-1", "orders", NO_EDIT, "sales");
    rmSync(find("prod-1", "tasks", "orders"));
    rmSync(find("prod-1", "tasks", "nightly"));
    rmSync(find("prod-1", "endpoints", "Shop Oracle__Primary"));
    const { unmanaged, renames } = await plan();
    expect(namesIn(unmanaged)).toEqual(["Shop Oracle__Primary", "orders", "nightly"]);
    expect(renames).toEqual([{ server: "prod-1", from: "orders", to: "sales" }]);
    await apply();
    expect(applied()).toEqual(["importTask sales"]);
  });

  test("takes a key that only the server has for a difference, unless it is blank or ignored", async () => {
    const importAddsKeys = { "task_settings.blank": "", "task_settings.odd.size": 7 };
    const { plan, apply, editTask, setIgnore, aem, sim } = await startProject({ behaviours: { importAddsKeys } });
    setIgnore(["description"]);
    editTask("prod-1", "orders", addTable);
    const { ok, ignore, warnings } = await apply();
    expect([ok, ignore]).toEqual([true, ["task_settings.odd.size"]]);
    expect(warnings.at(-1)).toContain('"ignore": ["description", "task_settings.odd.size"]');
    expect((await plan()).changes).toMatchObject([{ path: "task_settings.odd.size", kind: "removed" }]);

    setIgnore(ignore);
    const { hasChanges, notes } = await plan();
    expect([hasChanges, notes.map(({ message }) => message)]).toEqual([
      false,
      [expect.stringContaining("task_settings.blank"), expect.stringContaining("task_settings.odd.size")],
    ]);
    sim.setBehaviours({ importAddsKeys: false });
    editTask("prod-1", "orders", tune);
    await apply();
    expect(bodyOf(await aem.exportTask(ORDERS)).tasks[0].task_settings).toMatchObject({
      odd: { size: 7 },
      full_load_sub_tasks: 9,
    });
  });

  test("follows the selectors, and refuses one that matches nothing", async () => {
    const { plan, editTask, editEndpoint } = await startProject({}, MANAGE_ALL);
    for (const [server, task] of [
      ["prod-1", "orders"],
      ["prod-1", "nightly"],
      ["test-1", "orders"],
    ])
      editTask(server, task, tune);
    editEndpoint("prod-1", "billing_sql", (one) => Object.assign(one.db_settings, { database: "other" }));
    const chosen = async (selector) => (await plan({}, selector)).steps.map(({ server, name }) => `${server}/${name}`);
    expect(await chosen({ servers: ["test-*"] })).toEqual(["test-1/orders"]);
    expect(await chosen({ tasks: ["NIGHT*"] })).toEqual(["prod-1/billing_sql", "prod-1/nightly"]);
    expect(await chosen({ tags: ["shop"] })).toEqual(["prod-1/orders"]);
    expect(await chosen({ states: ["STOPPED"], excludeServers: ["prod-1"] })).toEqual(["test-1/orders"]);
    expect(await chosen({ excludeTags: ["finance"] })).toEqual(["test-1/orders"]);
    expect(await chosen({ excludeTasks: ["orders"] })).toEqual(["prod-1/billing_sql", "prod-1/nightly"]);
    const wrong = [{ servers: ["prod-9"] }, { tasks: ["order"] }, { tasks: ["x*"] }, { tags: ["shp"] }];
    for (const selector of [...wrong, { excludeTasks: ["order"] }, { excludeTags: ["x*"] }, { excludeServers: ["x"] }])
      expect((await failure(plan({}, selector))).code, JSON.stringify(selector)).toBe("NO_MATCH");
  });
});

describe("before anything stops", () => {
  test("all that is wrong on all servers is named", async () => {
    const { apply, editTask, applied, sim, setJobs } = await startProject({}, MANAGE_ALL);
    editTask("prod-1", "orders", addTable);
    editTask("test-1", "orders", (task) => Object.assign(task.task, { source_name: "gone" }));
    setJobs("prod-1", [job("night", "nobody")]);
    sim.setReachable("prod-2", false);
    const { message } = await failure(apply({ reload: "skip" }));
    expect(message).toMatch(
      /prod-2: .*prod-1: The schedule "night".*test-1: orders: No endpoint on test-1 matches "gone"/s,
    );
    expect(applied()).toEqual([]);
  });

  test("a load that is under way is a warning in a plan, and keeps an apply from beginning", async () => {
    const { plan, apply, editTask, applied, aem, sim } = await startProject({ loadMs: 600_000 });
    editTask("prod-1", "nightly", tune);
    editTask("prod-1", "orders", tune);
    await aem.runTask({ ...NIGHTLY, option: "RELOAD_TARGET" });
    sim.clock.advance(1000);
    expect((await plan()).warnings).toContainEqual(
      expect.stringContaining("A full load is under way in prod-1/nightly"),
    );
    expect([(await failure(apply())).code, applied()]).toEqual(["DEPLOY_BLOCKED", ["runTask nightly"]]);
    expect((await apply({ force: true })).ok).toBe(true);
  });

  test("a refusal to approve, another manager and a name in other letter case change nothing", async () => {
    const { apply, editTask, applied, setEnvironment, find, sim } = await startProject();
    editTask("prod-1", "orders", addTable);
    expect((await failure(apply({ approve: ({ counts }) => counts.stop === 0 }))).code).toBe("NOT_APPROVED");
    editTask("prod-1", "nightly", (task) => Object.assign(task.task, { name: "Nightly" }));
    expect((await failure(apply())).message).toContain('spells the task "nightly"');
    rmSync(find("prod-1", "tasks", "Nightly"));
    setEnvironment("prod", { manager: "em.example.test" });
    const calls = sim.calls.length;
    expect([(await failure(apply())).code, applied(), sim.calls.length]).toEqual(["WRONG_MANAGER", [], calls]);
  });
});

describe("an apply", () => {
  test("goes in order: endpoints, their tests, staging tasks, readers, other tasks, schedules", async () => {
    const { apply, plan, editTask, editEndpoint, setJobs, sim } = await startProject({}, MANAGE_ALL);
    setJobs("prod-1", [job("night", "nightly")]);
    editTask("prod-1", "orders", tune);
    for (const task of ["inventory", "staging"]) editTask("prod-2", task, tune);
    editEndpoint("prod-2", "warehouse", (one) => Object.assign(one.db_settings, { database: "DW2" }));
    const from = sim.calls.length;
    const { ok, done } = await apply();
    const sent = sim.calls.slice(from).filter(({ operation }) => /^(import|stop|run|test)/.test(operation));
    expect(sent.map(({ operation, params }) => `${operation} ${params.task ?? params.server}`)).toEqual([
      "importAll prod-2",
      "testEndpoint prod-2",
      ...["staging", "inventory", "orders"].flatMap((task) => [
        `stopTask ${task}`,
        `importTask ${task}`,
        `runTask ${task}`,
      ]),
      "importAll prod-1",
    ]);
    expect([ok, namesIn(done), (await plan()).hasChanges]).toEqual([
      true,
      ["warehouse", "staging", "inventory", "orders", "night"],
      false,
    ]);
  });

  test.each([
    [undefined, 4],
    [1, 1],
    [6, 6],
  ])("with parallel %s, at most %i tasks are down at once", async (parallel, most) => {
    const { apply, editTask, applied } = await startProject({ servers: 2, tasksPerServer: 5, stopDelayMs: 5000 });
    for (const server of [1, 2]) for (const task of [1, 2, 3, 4, 5]) editTask(`server-${server}`, `task-${task}`, tune);
    expect((await apply({ parallel })).done).toHaveLength(10);
    let down = 0;
    const counts = applied().map((call) => (down += { stopTask: 1, runTask: -1 }[call.split(" ")[0]] ?? 0));
    expect([Math.max(...counts), counts.length]).toEqual([most, 30]);
  });

  test("begins no further task after a failure, and rolls the failed one back", async () => {
    const { apply, plan, editTask, running, journal, applied } = await startProject({
      servers: 1,
      tasksPerServer: 3,
      behaviours: { importMergesTables: true },
    });
    for (const task of ["task-1", "task-2", "task-3"]) editTask("server-1", task, tune);
    editTask("server-1", "task-2", (task) => tablesIn(task).pop());
    const report = await apply({ parallel: 1 });
    const lists = [report.done, report.rolledBack, report.unfinished, report.untouched].map(namesIn);
    expect([report.ok, lists]).toEqual([false, [["task-1"], ["task-2"], [], ["task-3"]]]);
    expect(report.outcomes[1]).toMatchObject({
      message: expect.stringContaining("Remove it in the console"),
      error: { code: "DEPLOY_ROLLED_BACK" },
    });
    expect([await running(), existsSync(journal), report.journal]).toEqual([
      ["task-1", "task-2", "task-3"],
      false,
      null,
    ]);
    expect([namesIn((await plan()).steps), applied().join()]).toEqual([
      ["task-2", "task-3"],
      expect.not.stringContaining("task-3"),
    ]);
  });

  test("begins no task while the failed one is still rolling back", async () => {
    const { apply, editTask, sim } = await startProject({ servers: 1, tasksPerServer: 3 });
    for (const task of ["task-1", "task-2", "task-3"]) editTask("server-1", task, tune);
    const isOf =
      (task, name) =>
      ({ operation, params }) =>
        operation === name && params.task === task;
    const count = (task, name) => sim.calls.filter(isOf(task, name)).length;
    sim.injectFault({ kind: "refuse", on: isOf("task-1", "importTask") });
    // The second task ends after the first has failed, and the first runs again only some requests after that.
    const hold = (on) => sim.injectFault({ kind: "drop-before", on, times: Infinity });
    hold((call) => isOf("task-2", "exportTask")(call) && count("task-1", "importTask") === 0);
    let waits = 0;
    hold(
      (call) =>
        isOf("task-1", "getTaskDetails")(call) &&
        count("task-1", "importTask") > 0 &&
        (count("task-2", "runTask") === 0 || waits++ < 20),
    );
    const { done, rolledBack, untouched } = await apply({ parallel: 2, pollMs: 1 });
    expect([done, rolledBack, untouched].map(namesIn)).toEqual([["task-2"], ["task-1"], ["task-3"]]);
  });

  test("leaves a task alone that somebody changed after the approval", async () => {
    const { apply, editTask, aem, applied } = await startProject();
    editTask("test-1", "orders", tune);
    const ref = { server: "test-1", task: "orders" };
    const approve = async () => {
      await aem.importTask({ ...ref, body: (await aem.exportTask(ref)).replace("LANDING", "THEIRS") });
      return true;
    };
    const { ok, untouched, outcomes } = await apply({ approve });
    expect([ok, namesIn(untouched), applied()]).toEqual([false, ["orders"], ["importTask orders"]]);
    expect(outcomes[0].message).toContain("Somebody else has changed");
  });

  test("keeps a second apply off the manager, whatever its journal", async () => {
    const { apply, editTask, dir, sent } = await startProject();
    editTask("prod-1", "orders", tune);
    let second = { code: "" };
    const approve = async () => {
      second = await failure(apply({ journal: join(dir, "other.json") }));
      return true;
    };
    expect([(await apply({ approve })).ok, second.code, sent("stopTask")]).toEqual([true, "FILE_LOCKED", 1]);
    expect((await apply()).ok).toBe(true);
  });
});

describe("reloads", () => {
  test("need a decision, which approval does not make", async () => {
    const { apply, plan, editTask, applied } = await startProject();
    editTask("prod-1", "orders", filter);
    expect([(await plan()).needsReloadDecision, (await plan({ reload: "skip" })).needsReloadDecision]).toEqual([
      true,
      false,
    ]);
    const { code, message } = await failure(apply({ approve: () => true }));
    expect([code, message, applied()]).toEqual([
      "RELOAD_DECISION_NEEDED",
      expect.stringContaining("prod-1/orders"),
      [],
    ]);
  });

  test.each([
    ["affected", 3],
    ["skip", 0],
  ])("with %s, %i tables are reloaded", async (reload, count) => {
    const { apply, editTask, sent } = await startProject();
    editTask("prod-1", "orders", setSchema);
    const { ok, plan } = await apply({ reload });
    expect([ok, plan.counts.reload, sent("reloadTable"), sent("stopTask")]).toEqual([true, count, count, 1]);
  });

  test("a schedule that reloads needs the same decision, and skip leaves it out", async () => {
    const { apply, plan, setJobs, aem } = await startProject({}, MANAGE_ALL);
    setJobs("prod-1", [job("resume", "orders"), job("fresh", "nightly", "FRESH")]);
    expect([(await failure(apply())).code, await jobsOn(aem)]).toEqual(["RELOAD_DECISION_NEEDED", []]);
    const { ok, untouched } = await apply({ reload: "skip" });
    expect([ok, namesIn(untouched), await jobsOn(aem)]).toEqual([true, ["fresh"], ["resume"]]);
    await apply({ reload: "affected" });
    expect([await jobsOn(aem), (await plan()).hasChanges]).toEqual([["resume", "fresh"], false]);
  });
});

describe("new and stopped tasks", () => {
  async function arranged(environment = {}) {
    const project = await startProject({}, environment);
    await ensureStopped(project.aem, ORDERS);
    project.editTask("test-1", "orders", tune);
    project.editTask("test-1", "orders", NO_EDIT, "fresh");
    const started = () =>
      project.sim.calls.flatMap(({ operation, params }) =>
        operation === "runTask" ? `${params.server}/${params.task}` : [],
      );
    return { ...project, started: () => started().sort() };
  }
  const labels = (tasks) => tasks.map(({ server, task }) => `${server}/${task}`);
  const RESUMABLE = ["prod-1/orders", "prod-1/returns", "test-1/orders"];

  test("stay stopped, and the plan says which option starts which", async () => {
    const { apply, started } = await arranged();
    const { ok, plan } = await apply();
    expect([ok, started(), kindsOf(plan)]).toEqual([true, [], ["first-run", "task-stays-stopped"]]);
    expect([labels(plan.startable.start), labels(plan.startable.startNew)]).toEqual([RESUMABLE, ["test-1/fresh"]]);
  });

  test("start resumes those that have run and process changes, and warns of a lost journal", async () => {
    const { apply, started } = await arranged();
    const { ok, plan } = await apply({ start: true });
    expect([ok, started(), plan.counts.start]).toEqual([true, RESUMABLE, 3]);
    expect(plan.warnings.join()).toMatch(/prod-1: orders is resumed as it is.*a reload may still be owed/);
  });

  test("startNew starts those that have never run, also after an earlier apply made them", async () => {
    const { apply, started, editTask } = await arranged();
    await apply();
    editTask("test-1", "orders", NO_EDIT, "newer");
    const { ok, plan } = await apply({ startNew: true });
    expect([ok, started()]).toEqual([true, ["test-1/fresh", "test-1/newer"]]);
    expect(plan.effects[0].message).toMatch(/fresh has never run, and will be started.*drops and creates/);
  });

  test("neither option starts a task in keepStopped, but one that ran is resumed", async () => {
    const { apply, started, editTask } = await arranged({ keepStopped: ["ord*", "fresh", "billing*"] });
    editTask("prod-1", "billing changes", tune);
    const { plan } = await apply({ start: true, startNew: true });
    expect([started(), labels(plan.startable.start)]).toEqual([
      ["prod-1/billing changes", "prod-1/returns"],
      ["prod-1/returns"],
    ]);
  });

  test("a start that fails is owed to no later apply", async () => {
    const { apply, sim, journal } = await startProject();
    sim.failEndpoint({ server: "test-1", endpoint: "warehouse" });
    const { ok, untouched } = await apply({ start: true }, { servers: ["test-1"] });
    expect([ok, namesIn(untouched), existsSync(journal)]).toEqual([false, ["orders"], false]);
  });
});

describe("endpoints and schedules", () => {
  const SECRET = { secret: "AEM_SECRET_NEW" };
  const moveHost = (one) => Object.assign(one.db_settings, { server: "//db9/shop" });

  test("are left alone unless the environment manages them", async () => {
    const { apply, editEndpoint, setJobs, applied } = await startProject();
    editEndpoint("prod-1", "Shop Oracle", moveHost);
    setJobs("prod-1", [job("fresh", "nightly", "FRESH")]);
    const { plan } = await apply();
    expect([plan.hasChanges, applied()]).toEqual([false, []]);
    expect(plan.notes.map(({ message }) => message).join()).toMatch(
      /manageEndpoints.*Shop Oracle.*manageSchedules.*fresh/,
    );
  });

  test("an updated endpoint keeps the server's ciphertext, and no task stops for it", async () => {
    const { apply, editEndpoint, aem, applied } = await startProject({}, MANAGE_ALL);
    const { password } = (await endpointOn(aem, "prod-1", "Shop Oracle")).db_settings;
    editEndpoint("prod-1", "Shop Oracle", (one) => Object.assign(moveHost(one), { password: SECRET }));
    const { plan } = await apply({ secrets: { AEM_SECRET_NEW: "MARK-secret" } });
    expect((await endpointOn(aem, "prod-1", "Shop Oracle")).db_settings).toMatchObject({
      password,
      server: "//db9/shop",
    });
    expect([applied(), plan.changes.length]).toEqual([["importAll prod-1"], 1]);
    expect(plan.effects).toMatchObject([{ message: expect.stringContaining("until they restart: orders") }]);
  });

  test("a new endpoint needs its secret in the apply, and not in the plan", async () => {
    const { apply, plan, editEndpoint, aem, applied } = await startProject({}, MANAGE_ALL);
    editEndpoint("prod-1", "warehouse", (one) => Object.assign(one.db_settings, { password: SECRET }), "lake");
    expect((await plan({ secrets: {} })).effects).toMatchObject([
      { message: expect.stringContaining("AEM_SECRET_NEW") },
    ]);
    expect([(await failure(apply({ secrets: {} }))).code, applied()]).toEqual(["MISSING_SECRET", []]);
    const report = await apply({ secrets: { AEM_SECRET_NEW: "MARK-secret" } });
    expect([report.ok, JSON.stringify(report).includes("MARK"), (await plan()).hasChanges]).toEqual([
      true,
      false,
      false,
    ]);
    expect((await endpointOn(aem, "prod-1", "lake")).db_settings.password).toMatch(/^\{ZA/);
  });

  test("secrets are sent again on request, and a new type needs that request", async () => {
    const { apply, editEndpoint, aem } = await startProject({}, MANAGE_ALL);
    const before = await endpointOn(aem, "test-1", "warehouse");
    editEndpoint("test-1", "warehouse", (one) => Object.assign(one, { type_id: "OTHER_COMPONENT_TYPE" }));
    const [secrets, only] = [new Proxy({}, { get: () => "MARK-secret" }), { servers: ["test-1"] }];
    expect((await failure(apply({ secrets }, only))).message).toContain("would no longer open");
    const { done, plan } = await apply({ secrets, sendSecrets: true }, only);
    expect([namesIn(done).sort(), plan.changes.length]).toEqual([["Shop Oracle", "warehouse"], 1]);
    expect((await endpointOn(aem, "test-1", "warehouse")).db_settings.password).not.toBe(before.db_settings.password);
  });

  test("a failed connection test puts the endpoints back, and no task on any server stops", async () => {
    const { apply, editEndpoint, editTask, aem, sim, sent, journal } = await startProject({}, MANAGE_ALL);
    const before = bodyOf(await aem.exportAll({ server: "test-1" }));
    editEndpoint("test-1", "Shop Oracle", moveHost);
    editEndpoint("test-1", "warehouse", (one) => Object.assign(one.db_settings, { password: SECRET }), "lake");
    editTask("prod-1", "orders", tune);
    sim.failEndpoint({ server: "test-1", endpoint: "Shop Oracle" }, "No listener for MARK-secret.");
    const { rolledBack, untouched, outcomes } = await apply({ secrets: { AEM_SECRET_NEW: "MARK-secret" } });
    expect([namesIn(rolledBack), namesIn(untouched), sent("stopTask")]).toEqual([
      ["Shop Oracle", "lake"],
      ["orders"],
      0,
    ]);
    expect(outcomes[0].message).toContain("No listener for [hidden].");
    expect([bodyOf(await aem.exportAll({ server: "test-1" })), existsSync(journal)]).toEqual([before, false]);
  });

  test("a standby that is closed gives only a warning", async () => {
    const { apply, editEndpoint } = await startProject({ behaviours: { standbyOpensLate: true } }, MANAGE_ALL);
    editEndpoint("prod-1", "Shop Oracle__Secondary", moveHost);
    expect(await apply()).toMatchObject({ ok: true, warnings: [expect.stringContaining("taken over")] });
  });
});

describe("without Admin", () => {
  async function as(username, { sim, what, journal }, work) {
    const aem = await connect({ url: sim.url, username, password: sim.password, clock: sim.clock });
    const call =
      (workflow) =>
      (options = {}) =>
        workflow(aem, what, { journal, ...options });
    await work({ plan: call(planProject), apply: call(applyProject) }).finally(aem.close);
  }

  test("an Operator's saved plan is the Admin's, and a Designer applies it", async () => {
    const project = await startProject();
    const { editTask, find, plan, dir } = project;
    for (const task of ["orders", "nightly"]) editTask("prod-1", task, tune);
    editTask("prod-1", "returns", NO_EDIT, "refunds");
    rmSync(find("prod-1", "tasks", "returns"));
    const [out, admins] = [join(dir, "plan.json"), join(dir, "admin.json")];
    await plan({ out: admins });
    await as("SIM\\operator", project, (operator) => operator.plan({ out }));
    expect(readFileSync(out, "utf8")).toBe(readFileSync(admins, "utf8"));
    await as("SIM\\designer", project, async ({ apply }) => expect((await apply({ plan: out })).done).toHaveLength(3));
    expect((await plan()).hasChanges).toBe(false);
  });

  test("a plan names what it cannot read, and an apply refuses", async () => {
    const project = await startProject({}, MANAGE_ALL);
    project.setJobs("prod-1", [job("night", "nightly")]);
    project.editEndpoint("test-1", "warehouse", (one) => Object.assign(one.db_settings, { database: "DW2" }));
    await as("SIM\\designer", project, async ({ plan, apply }) => {
      const { changes, warnings } = await plan();
      expect([namesIn(changes), warnings]).toEqual([
        ["warehouse"],
        [
          expect.stringMatching(/not compared: endpoint Shop Oracle__Primary.*schedule night/),
          expect.stringContaining("Only an Admin can apply"),
        ],
      ]);
      expect([(await failure(apply())).code, project.applied()]).toEqual(["DEPLOY_BLOCKED", []]);
    });
  });
});
