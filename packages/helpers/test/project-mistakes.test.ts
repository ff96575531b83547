import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyProject, ensureStopped, formatPlan, planProject, pullProject } from "../src/index.js";
import { failure, ORDERS, tablesIn } from "./support/estate.js";
import { filter, startProject, tune } from "./support/project.js";

test("a selector or an environment among the options is refused, and never ignored", async () => {
  const { aem, sim, what, journal, editTask, find } = await startProject();
  editTask("prod-1", "orders", tune);
  const edited = () => readFileSync(find("prod-1", "tasks", "orders"), "utf8");
  const [from, before] = [sim.calls.length, edited()];
  for (const call of [applyProject, planProject, pullProject])
    for (const stray of [{ servers: ["test-1"] }, { excludeTasks: ["orders"] }, { task: "nightly" }, { env: "test" }])
      expect(await failure(call(aem, what, { journal, ...stray }))).toMatchObject({
        code: "INVALID_ARGUMENT",
        message: expect.stringContaining(`"${Object.keys(stray)[0]}" is not an option`),
      });
  expect([sim.calls.length, edited()]).toEqual([from, before]);
  // One object can serve several calls, if it says the same as the request.
  expect((await applyProject(aem, what, { journal, ...what })).done).toHaveLength(1);
});

test("an option in the request is refused, with its right place", async () => {
  const { aem, what } = await startProject();
  for (const call of [applyProject, pullProject])
    expect((await failure(call(aem, { ...what, dryRun: true }))).message).toMatch(/"dryRun" .* third argument/);
});

test.each([
  [(task) => tablesIn(task).push("SHOP.RETURNS"), 'Each member of "explicit_included_tables" must be an object'],
  [(task) => tablesIn(task).push({ schema: "SHOP", table: "RETURNS" }), 'The table has no "name"'],
  [(task) => tablesIn(task).push({ owner: "SHOP", name: 2024 }), '"name" must be text'],
  [(task) => Object.assign(task.task, { target_names: "warehouse" }), '"target_names" must be a list'],
  [(task) => Object.assign(task, { manipulations: { name: "SHOP.ORDERS" } }), '"manipulations" must be a list'],
  [(task) => Object.assign(task, { task_settings: [] }), '"task_settings" must be an object'],
])("a task file of the wrong shape stops no task: %#", async (edit, message) => {
  const { apply, applied, editTask, find } = await startProject();
  editTask("prod-1", "orders", edit);
  const { problems } = await failure(apply({ reload: "skip" }));
  expect(problems).toMatchObject([
    { path: find("prod-1", "tasks", "orders"), message: expect.stringContaining(message) },
  ]);
  expect(problems[0].line).toBeGreaterThan(5);
  expect(applied()).toEqual([]);
});

test("the plan warns of an endpoint's name that was changed in only some of its places", async () => {
  const { plan, editTask } = await startProject();
  editTask("prod-1", "orders", tune);
  expect((await plan()).warnings).toEqual([]);
  editTask("prod-1", "orders", (task) => {
    task.task.source_name = "billing_sql";
    task.targets[0].rep_target.database_name = "lake";
  });
  expect((await plan()).warnings).toEqual([
    expect.stringMatching(/^prod-1: orders: .*"billing_sql".* source.rep_source.source_name has "Shop Oracle"/),
    expect.stringMatching(/^prod-1: orders: .*"warehouse".* targets\[0\].rep_target.database_name has "lake"/),
  ]);
});

test("the report does not call a task resumed that somebody else had stopped", async () => {
  const { aem, sim, apply, editTask } = await startProject();
  editTask("prod-1", "orders", tune);
  const { outcomes } = await apply({ approve: () => ensureStopped(aem, ORDERS).then(() => true) });
  expect([outcomes.map(({ message }) => message), sim.taskState(ORDERS)]).toEqual([["updated"], "STOPPED"]);
});

test("whoever must decide on a reload is told the tables", async () => {
  const { apply, editTask } = await startProject();
  editTask("prod-1", "orders", filter);
  expect((await failure(apply())).message).toContain("task prod-1/orders (SHOP.ORDERS)");
});

test("an environment without servers is named as the cause", async () => {
  const { plan } = await startProject({}, { servers: {} });
  expect((await failure(plan())).message).toMatch(/^The project has no server's folder/);
});

test("Markdown keeps the names that every JavaScript object has", async () => {
  const { plan, editTask } = await startProject();
  for (const name of ["constructor", "__proto__"]) editTask("prod-1", "orders", () => {}, name);
  const text = formatPlan(await plan(), { format: "markdown" });
  expect(text).toContain("prod-1: constructor has never run");
  expect(text).toContain("prod-1: \\_\\_proto\\_\\_ has never run");
});

test("a saved plan replaces neither the journal nor a file of the project", async () => {
  const { plan, what, journal, find } = await startProject();
  const own = [join(what.dir, "aem.json"), join(what.dir, "environments/prod.json"), find("prod-1", "tasks", "orders")];
  for (const out of [journal, ...own])
    expect(await failure(plan({ out })), out).toMatchObject({ code: "INVALID_ARGUMENT" });
  expect(existsSync(journal)).toBe(false);
  expect((await plan({ out: join(what.dir, "servers-plan.json") })).hasChanges).toBe(false);
});

test("a saved plan is refused once the files would be sent as another release", async () => {
  const { plan, apply, applied, editTask, find, dir } = await startProject();
  editTask("prod-1", "orders", tune);
  const out = join(dir, "plan.json");
  await plan({ out });
  const other = find("prod-1", "tasks", "nightly");
  const _version = { version: "2099.5.0.1", version_major: 2099, version_minor: 5 };
  writeFileSync(other, JSON.stringify({ ...JSON.parse(readFileSync(other, "utf8")), _version }));
  expect((await failure(apply({ plan: out, force: true }))).message).toContain("would be sent with another _version");
  expect(applied()).toEqual([]);
});
