// The journal of an apply, and the saved plan.
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { operationTable } from "@aem-sdk/types";
import { describe, expect, test } from "vitest";
import { applyProject, ensureRunning, ensureStopped } from "../src/index.js";
import { bodyOf, failure, ORDERS, SLOW, tablesIn } from "./support/estate.js";
import { addTable, filter, job, MANAGE_ALL, namesIn, setSchema, startProject, tune } from "./support/project.js";

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const moveHost = (one) => Object.assign(one.db_settings, { server: "//db9/shop" });
const on = (name) => (call) => call.operation === name;

/**
 * Ends an apply as a kill does, at the first call that `isLast` picks: no later request arrives, and the journal is as
 * it was at that moment. With `stall` that call takes effect, and with `drop-before` it does not. Gives the call.
 */
async function killAt({ sim, apply, journal }, isLast, kind = "stall", options = {}) {
  const abort = new AbortController();
  const end = { call: undefined, journal: undefined };
  sim.injectFault({ kind: "drop-before", on: () => abort.signal.aborted, times: Infinity });
  sim.injectFault({
    kind,
    on(call) {
      if (!isLast(call)) return false;
      Object.assign(end, { call, journal: existsSync(journal) && readFileSync(journal) });
      abort.abort();
      return true;
    },
  });
  const result = await apply({ ...options, signal: abort.signal }).catch((error) => error);
  sim.clearFaults();
  if (!end.call) expect(result.ok, result.message).toBe(true);
  else if (end.journal) writeFileSync(journal, end.journal);
  else rmSync(journal, { force: true });
  return end.call;
}

describe.each([
  ["a quick server", {}],
  ["a slow server with every switch", { ...SLOW, loadMs: 600_000, behaviours: "all" }],
])("on %s", { timeout: 600_000 }, (_title, options) => {
  test("a saved plan that is killed at any change, or just after it, finishes with its journal", async () => {
    let kills = 0;
    for (let [step, place] = [1, 0]; ; [step, place] = place === 2 ? [step + 1, 0] : [step, place + 1]) {
      const project = await startProject({ servers: 1, tasksPerServer: 2, loadMs: 600_000, ...options }, MANAGE_ALL);
      const { editTask, editEndpoint, setJobs, apply, plan, sim, dir, journal } = project;
      editEndpoint("server-1", "Shop Oracle", moveHost);
      editTask("server-1", "task-1", () => {}, "fresh");
      editTask("server-1", "task-1", (task) => filter(task, ["TABLE_1", "TABLE_2"]));
      editTask("server-1", "task-2", addTable);
      setJobs("server-1", [job("night", "task-2")]);
      const out = join(dir, "plan.json");
      await plan({ out, reload: "affected", startNew: true });

      let changes = 0;
      const isLast = ({ operation }) => {
        if (place === 2 && changes === step) return true;
        return operationTable[operation].effect !== "read" && ++changes === step && place < 2;
      };
      // One task at a time, so that the killed call is the only one under way. Otherwise a reload can be lost by chance.
      const choices = { plan: out, pollMs: 5000, parallel: 1 };
      const last = await killAt(project, isLast, place === 0 ? "drop-before" : "stall", choices);
      if (!last && place === 0) break;
      kills++;
      const { outcomes } = await apply(choices);
      const context = `killed at ${last?.operation} ${step}.${place}`;
      const reloadIsLost = last?.operation === "reloadTable" && place === 0;
      const failed = outcomes.filter(({ status }) => status === "failed").map(({ table, message }) => table ?? message);
      expect(failed, context).toEqual(reloadIsLost ? [last.params.table] : []);
      const reloaded = sim.calls.filter(on("reloadTable")).map(({ params }) => params.table);
      expect(reloaded, context).toEqual(["TABLE_1", "TABLE_2"]);
      const applied = project.applied().filter((call) => !/^(reload|importAll)/.test(call));
      expect([...new Set(applied)], context).toEqual(applied);
      expect([await project.running(), existsSync(journal)], context).toEqual([["task-1", "task-2", "fresh"], false]);
      expect((await plan()).hasChanges, context).toBe(false);
      await project.aem.close().then(sim.close);
    }
    expect(kills).toBe(12 * 3);
  });
});

describe("after a kill", () => {
  async function killedBeforeResume(edit = filter, environment = {}) {
    const project = await startProject({}, environment);
    project.editTask("prod-1", "orders", edit);
    await killAt(project, on("runTask"), "drop-before", { reload: "affected" });
    expect(project.sim.taskState(ORDERS)).toBe("STOPPED");
    return project;
  }

  test("the journal's restarts and reloads need no new decision, and no selector hides them", async () => {
    const { apply, plan, sent, sim } = await killedBeforeResume();
    expect((await plan()).steps).toMatchObject([{ name: "orders", actions: ["resume", "reload"] }]);
    const { ok } = await apply({}, { servers: ["test-1"] });
    expect([ok, sim.taskState(ORDERS), sent("reloadTable"), sent("importTask")]).toEqual([true, "RUNNING", 1, 1]);
  });

  test.each([
    ["goes back to the old schema", "LANDING", "runTask"],
    ["names a third schema", "OTHER", "importTask"],
  ])("the decision on a reload does not carry over to a file that %s", async (_title, default_schema, operation) => {
    const project = await startProject();
    const { apply, editTask, sim } = project;
    editTask("prod-1", "orders", setSchema);
    await killAt(project, on(operation), "drop-before", { reload: "affected" });
    editTask("prod-1", "orders", (task) => Object.assign(task.task_settings.target_settings, { default_schema }));
    expect(await failure(apply())).toMatchObject({ code: "RELOAD_DECISION_NEEDED" });
    expect((await apply({ reload: "skip" })).ok).toBe(true);
    expect([sim.taskState(ORDERS), sim.calls.filter(on("reloadTable"))]).toEqual(["RUNNING", []]);
  });

  test("the decision on a reload holds for the same file, also if its import had not arrived", async () => {
    const project = await startProject({ behaviours: "all" });
    const { apply, editTask, sim } = project;
    editTask("prod-1", "orders", filter);
    await killAt(project, on("importTask"), "drop-before", { reload: "affected" });
    const { ok } = await apply();
    expect([ok, sim.taskState(ORDERS), sim.calls.filter(on("reloadTable")).length]).toEqual([true, "RUNNING", 1]);
  });

  test("a reload stays owed for a change that an export hardly shows", async () => {
    const project = await startProject();
    const withColumn = (more) => (task) => {
      const transform_columns = [{ column_name: "ID", ...more }];
      task.manipulations = [
        { name: "SHOP.ORDERS", table_manipulation: { owner: "SHOP", name: "ORDERS", transform_columns } },
      ];
    };
    project.editTask("prod-1", "orders", withColumn({}));
    await project.apply({ reload: "skip" });
    project.editTask("prod-1", "orders", withColumn({ length: 50 }));
    await killAt(project, on("runTask"), "drop-before", { reload: "affected" });
    expect([(await project.apply()).ok, project.sent("reloadTable")]).toEqual([true, 1]);
  });

  test("a reload that has ended since shows by its load time, and is not sent again", async () => {
    const project = await startProject();
    project.editTask("prod-1", "orders", filter);
    await killAt(project, on("reloadTable"), "stall", { reload: "affected" });
    project.sim.clock.advance(600_000);
    expect([(await project.apply()).ok, project.sent("reloadTable")]).toEqual([true, 1]);
  });

  test("without the journal, start gets the task running, and warns of the reload", async () => {
    const { apply, journal, sim, sent } = await killedBeforeResume();
    rmSync(journal);
    const { plan } = await apply({ start: true }, { tasks: ["orders"], servers: ["prod-1"] });
    expect([sim.taskState(ORDERS), sent("reloadTable"), plan.warnings]).toEqual([
      "RUNNING",
      0,
      [expect.stringContaining("a reload may still be owed")],
    ]);
  });

  test("a stale journal restarts nothing, and is kept as a copy", async () => {
    const { apply, aem, editTask, journal, sim } = await killedBeforeResume(addTable);
    await aem.importTask({ ...ORDERS, body: (await aem.exportTask(ORDERS)).replace("LANDING", "LIVE") });
    editTask("prod-1", "orders", setSchema);
    const { plan } = await apply();
    expect([sim.taskState(ORDERS), existsSync(journal), existsSync(`${journal}.stale`)]).toEqual([
      "STOPPED",
      false,
      true,
    ]);
    expect(plan.warnings).toEqual([expect.stringContaining("prod-1/orders")]);
  });

  test("the task is resumed although something before it fails", async () => {
    const { apply, editEndpoint, editTask, sim, journal, aem } = await killedBeforeResume(addTable, MANAGE_ALL);
    editTask("prod-1", "orders", tune);
    editEndpoint("test-1", "Shop Oracle", moveHost);
    sim.failEndpoint({ server: "test-1", endpoint: "Shop Oracle" });
    const { rolledBack, untouched } = await apply();
    expect([namesIn(rolledBack), namesIn(untouched), sim.taskState(ORDERS), existsSync(journal)]).toEqual([
      ["Shop Oracle"],
      ["orders"],
      "RUNNING",
      false,
    ]);
    expect(await aem.exportTask(ORDERS)).not.toContain("full_load_sub_tasks");
  });

  test("a resume that fails goes back to the definition from before the kill", async () => {
    const { apply, sim, aem } = await killedBeforeResume(addTable);
    sim.injectFault({ kind: "refuse", on: "runTask", code: "AEM_RUN_TASK_INNER_ERR" });
    expect([namesIn((await apply()).rolledBack), sim.taskState(ORDERS)]).toEqual([["orders"], "RUNNING"]);
    expect(tablesIn(bodyOf(await aem.exportTask(ORDERS)).tasks[0])).toHaveLength(3);
  });

  test("a refusal names the tasks that are still stopped, and another environment is refused", async () => {
    const { apply, setEnvironment } = await killedBeforeResume();
    expect((await failure(apply({}, { tasks: ["nobody"] }))).message).toContain(
      "left these tasks stopped: prod-1/orders",
    );
    setEnvironment("test", {});
    expect((await failure(apply({}, { env: "test" }))).message).toContain("unfinished apply to the environment prod");
  });

  test("an endpoint's test stays owed until it passes, and the journal holds no secret", async () => {
    const project = await startProject({}, MANAGE_ALL);
    const { apply, editEndpoint, editTask, sim, sent, journal } = project;
    editEndpoint("test-1", "Shop Oracle", moveHost);
    editTask("prod-1", "orders", tune);
    const options = { sendSecrets: true, secrets: new Proxy({}, { get: () => "MARK-secret" }) };
    await killAt(project, (call) => on("testEndpoint")(call) && call.params.server === "test-1", "stall", {
      ...options,
      parallel: 1,
    });
    expect(readFileSync(journal, "utf8")).toContain("db9");
    expect(readFileSync(journal, "utf8")).not.toMatch(/MARK|\{ZA/);
    sim.failEndpoint({ server: "test-1", endpoint: "Shop Oracle" });
    const report = await apply();
    expect([report.unfinished.length, report.journal, sent("stopTask")]).toEqual([2, journal, 0]);
    sim.failEndpoint({ server: "test-1", endpoint: "Shop Oracle" }, null);
    expect([(await apply()).ok, existsSync(journal), sent("stopTask")]).toEqual([true, false, 1]);
  });

  test("a journal of version 1 still finishes", async () => {
    const { apply, journal, sim, sent } = await killedBeforeResume();
    copyFileSync(fixture("apply-journal-v1.json"), journal);
    expect([(await apply()).ok, sim.taskState(ORDERS), sent("reloadTable")]).toEqual([true, "RUNNING", 1]);
  });
});

test("a task that cannot be resumed is reported as unfinished, and the next apply resumes it", async () => {
  const { apply, editTask, sim, journal } = await startProject();
  editTask("prod-1", "orders", tune);
  sim.injectFault({ kind: "refuse", on: "runTask", code: "AEM_RUN_TASK_INNER_ERR", times: 2 });
  const report = await apply();
  expect([namesIn(report.unfinished), report.journal]).toEqual([["orders"], journal]);
  expect(report.outcomes[0].message).toMatch(/may now be stopped.*Run the apply again/);
  expect([(await apply()).ok, sim.taskState(ORDERS), existsSync(journal)]).toEqual([true, "RUNNING", false]);
});

test("nothing stops if the journal cannot be written", async () => {
  const { apply, editTask, applied, journal } = await startProject();
  editTask("prod-1", "orders", tune);
  writeFileSync(`${journal}.tmp.file`, "");
  const { code } = await failure(apply({ journal: join(`${journal}.tmp.file`, "journal.json") }));
  expect([code, applied()]).toEqual(["FILE_ERROR", []]);
});

describe("a saved plan", () => {
  async function saved(choices = {}, selector = {}, options = {}) {
    const project = await startProject(options, MANAGE_ALL);
    project.editTask("prod-1", "orders", filter);
    project.editEndpoint("prod-1", "Shop Oracle", moveHost);
    const out = join(project.dir, "plan.json");
    await project.plan({ ...choices, out }, selector);
    return { ...project, out };
  }

  test("brings its environment, selectors and choices, and a second apply of it does nothing", async () => {
    const { aem, what, out, journal, editTask, applied } = await saved({ reload: "affected" }, { servers: ["prod-1"] });
    editTask("test-1", "orders", tune);
    const again = () => applyProject(aem, { dir: what.dir }, { plan: out, journal });
    expect([namesIn((await again()).done), (await again()).outcomes]).toEqual([["Shop Oracle", "orders"], []]);
    expect(applied()).toEqual([
      "importAll prod-1",
      "stopTask orders",
      "importTask orders",
      "runTask orders",
      "reloadTable orders",
    ]);
  });

  test("leaves a reload decision to the apply, and lets it start the tasks that it lists", async () => {
    const { apply, out, sim } = await saved();
    expect((await failure(apply({ plan: out }))).code).toBe("RELOAD_DECISION_NEEDED");
    const { ok } = await apply({ plan: out, reload: "skip", start: true });
    expect([ok, sim.taskState({ server: "test-1", task: "orders" })]).toEqual([true, "RUNNING"]);
  });

  const editLive =
    (ref, from, to) =>
    async ({ aem }) => {
      const { changed } = await ensureStopped(aem, ref);
      await aem.importTask({ ...ref, body: (await aem.exportTask(ref)).replace(from, to) });
      if (changed) await ensureRunning(aem, ref);
    };
  test.each([
    ["orders has changed on the server", editLive(ORDERS, "LANDING", "THEIRS")],
    ["test-1/orders has changed on the server", editLive({ ...ORDERS, server: "test-1" }, "COUPONS", "CODES")],
    ["orders has changed in the project", ({ editTask }) => editTask("prod-1", "orders", tune)],
    ["has changed in the project", ({ setIgnore }) => setIgnore(["manipulations"])],
    ["fresh is not in the plan", ({ editTask }) => editTask("prod-1", "nightly", tune, "fresh")],
    ["orders is no longer in the project", ({ find }) => rmSync(find("prod-1", "tasks", "orders"))],
    ["orders has started or stopped", ({ aem }) => ensureStopped(aem, ORDERS)],
    [
      "inventory would start",
      ({ aem }) => ensureStopped(aem, { server: "prod-2", task: "inventory" }),
      { start: true },
    ],
    ["has secrets to send", () => {}, { sendSecrets: true }],
    ['the reload decision "skip"', () => {}, { reload: "affected" }],
    ["other selectors", () => {}, {}, { tasks: ["orders"] }],
    ["for the environment prod", () => {}, {}, { env: "test" }],
  ])("is refused whole: %s", async (problem, meddle, options = {}, selector = {}) => {
    const project = await saved({ reload: "skip" });
    await meddle(project);
    const before = project.applied();
    const { code, message } = await failure(project.apply({ plan: project.out, ...options }, selector));
    expect([code, message, project.applied()]).toEqual(["PLAN_OUTDATED", expect.stringContaining(problem), before]);
  });

  test("outlasts new sizes and new ciphertext, but serves no other manager", async () => {
    const project = await saved({ reload: "skip" });
    const { aem, apply, out } = project;
    await editLive(ORDERS, /"estimated_size":\s*\d+/, '"estimated_size": 1')(project);
    const body = [{ op: "replace", path: "/db_settings/password", value: "rotated" }];
    await aem.patchEndpoint({ server: "prod-1", endpoint: "Shop Oracle", body });
    const other = await saved({}, {}, { name: "other" });
    expect((await failure(other.apply({ plan: out }))).code).toBe("WRONG_MANAGER");
    expect((await apply({ plan: out })).done).toHaveLength(2);
  });

  test("is the same file whatever the secrets are, so none can be read or guessed from it", async () => {
    const texts = [];
    for (const password of ["MARK-one", "MARK-two"]) {
      const { aem, plan, out, editEndpoint } = await saved();
      const body = ["password", "serverUrl"].map((key) => ({
        op: "add",
        path: `/db_settings/${key}`,
        value: password,
      }));
      await aem.patchEndpoint({ server: "prod-1", endpoint: "Shop Oracle", body });
      editEndpoint("prod-1", "Shop Oracle", (one) =>
        Object.assign(one.db_settings, { serverUrl: { secret: "AEM_SECRET_URL" } }),
      );
      await plan({ out, sendSecrets: true, secrets: new Proxy({}, { get: () => password }) });
      texts.push(readFileSync(out, "utf8"));
    }
    expect(texts[0]).toBe(texts[1]);
    expect(texts[0]).not.toMatch(/MARK|\{ZA/);
  });

  test("of version 1 still applies, and a missing file is refused", async () => {
    const { apply, out } = await saved({ reload: "skip" }, { tasks: ["orders"], servers: ["prod-1"] });
    rmSync(out);
    expect((await failure(apply({ plan: out }))).code).toBe("FILE_ERROR");
    copyFileSync(fixture("plan-v1.json"), out);
    expect((await apply({ plan: out })).done).toHaveLength(2);
  });
});

test("a task that was deleted and restored after a kill is not started without startNew", async () => {
  const project = await startProject({ servers: 1, tasksPerServer: 1 });
  const { aem, editTask, apply, sent } = project;
  const ref = { server: "server-1", task: "task-1" };
  const body = await aem.exportTask(ref);
  editTask(ref.server, ref.task, addTable);
  await killAt(project, on("importTask"), "drop-before");
  await aem.deleteTask(ref);
  await aem.importTask({ ...ref, body });
  expect([(await failure(apply())).code, sent("runTask")]).toEqual(["TASK_REPLACED", 0]);
  expect([(await apply({ startNew: true })).ok, sent("runTask")]).toEqual([true, 1]);
});
