import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tablesIn } from "../../helpers/test/support/estate.js";
import { filesIn } from "../../helpers/test/support/project-files.js";
import { start } from "./support.js";

const ORDERS_FILE = "servers/prod-1/tasks/orders.json";

async function project(options = {}) {
  const estate = await start(options);
  const dir = estate.path("project");
  const aem = (command, flags = "", more = {}) => {
    const journal = command === "pull" ? [] : ["--journal", estate.journal];
    return estate.cli([command, dir, ...journal, ...flags.split(" ").filter(Boolean)], more);
  };
  const pull = await aem("pull", "--server prod-1");
  const files = filesIn(dir);
  const addTable = (name = "GIFTS") =>
    files.edit(ORDERS_FILE, ({ tasks }) => tablesIn(tasks[0]).push({ owner: "SHOP", name }));
  return { ...estate, ...files, aem, pull, addTable };
}

test("pull, plan, edit, plan, apply and plan give the exit codes 0, 0, 3, 0 and 0", async () => {
  const { aem, pull, addTable, applied } = await project();
  expect(pull).toMatchObject({ code: 0, stdout: "prod-1\t\tdone\t10 files written\n" });
  expect(await aem("plan")).toMatchObject({ code: 0, stdout: expect.stringContaining("No difference") });
  addTable();
  const plan = await aem("plan");
  expect([plan.code, applied()]).toEqual([3, []]);
  expect(plan.stdout).toMatch(
    /^Plan for simulator\n0 to create, 1 to update, 3 unchanged, 0 not managed, on 1 server.\n1 task to stop.*\nEffects on the data:\n.*\nDifferences:\n {2}prod-1: orders: table SHOP.GIFTS added\n/s,
  );
  expect(JSON.parse((await aem("plan", "--json")).stdout)).toMatchObject({
    manager: "simulator",
    counts: { update: 1 },
  });
  expect(await aem("plan", "--task nightly")).toMatchObject({ code: 0 });
  expect(await aem("apply", "--yes --parallel 1")).toMatchObject({
    code: 0,
    stdout: `${plan.stdout}\nDone:\n  prod-1: task orders\n\nApplied: 1 done, 0 rolled back, 0 unfinished, 0 untouched.\n`,
  });
  expect((await aem("plan")).code).toBe(0);
  expect(await aem("apply")).toMatchObject({ code: 0, stdout: expect.stringContaining("No difference") });
});

test("apply changes nothing without a yes", async () => {
  const { aem, addTable, applied } = await project();
  addTable();
  expect((await aem("apply")).code).toBe(2);
  expect(await aem("apply", "--dry-run --yes")).toMatchObject({ code: 0, stdout: expect.stringContaining("GIFTS") });
  expect(await aem("apply", "", { typed: "n" })).toMatchObject({ code: 1, stdout: expect.stringContaining("GIFTS") });
  expect(applied()).toEqual([]);
  const { code, stdout } = await aem("apply", "--json", { typed: "y" });
  expect([code, JSON.parse(stdout).done]).toEqual([0, [{ server: "prod-1", kind: "task", name: "orders" }]]);
});

test("--yes makes no decision on a reload", async () => {
  const { aem, read, write, applied } = await project();
  write(ORDERS_FILE, read(ORDERS_FILE).replace("LANDING", "LIVE"));
  expect((await aem("plan")).stdout).toContain("An apply needs a decision on a reload");
  const refused = await aem("apply", "--yes");
  expect([refused.code, applied()]).toEqual([2, []]);
  expect(refused.stderr).toMatch(/prod-1\/orders.*--reload affected/);
  expect((await aem("apply", "--yes --reload affected")).code).toBe(0);
  expect(applied()).toContain("reloadTable orders");
});

test("a saved plan is applied, unless the project has changed", async () => {
  const { aem, addTable, path, read, write, applied } = await project();
  addTable();
  const planned = read(ORDERS_FILE);
  expect([(await aem("plan", `--out ${path("plan.json")}`)).code, existsSync(path("plan.json"))]).toEqual([3, true]);
  addTable("MORE");
  expect([(await aem("apply", `--yes --plan ${path("plan.json")}`)).code, applied()]).toEqual([1, []]);
  write(ORDERS_FILE, planned);
  expect((await aem("apply", `--yes --plan ${path("plan.json")}`)).code).toBe(0);
  expect(applied()).toContain("importTask orders");
});

test("--start-new and --send-secrets reach the apply, and secrets come from the variables", async () => {
  const { aem, read, write, running } = await project();
  write("servers/prod-1/tasks/new.json", read(ORDERS_FILE).replaceAll('"orders"', '"new"'));
  write("environments/prod.json", { version: 1, manageEndpoints: true });
  expect(await aem("plan")).toMatchObject({ code: 2, stderr: expect.stringContaining("--env") });
  expect((await aem("plan", "--env prod")).stdout).toContain("--start-new runs for the first time:\n  prod-1: new\n");
  const flags = "--env prod --task new --yes --start-new --send-secrets";
  const missing = await aem("apply", flags);
  const env = Object.fromEntries(missing.stderr.match(/AEM_SECRET_\w+/g).map((name) => [name, "MARK-secret"]));
  expect([missing.code, Object.keys(env).length]).toEqual([1, 2]);
  const { code, stdout, stderr } = await aem("apply", flags, { env });
  expect([code, (stdout + stderr).includes("MARK"), await running()]).toEqual([
    0,
    false,
    expect.arrayContaining(["new"]),
  ]);
});

test("after a failure the apply lists what is rolled back and what is untouched", async () => {
  const { aem, edit, addTable } = await project({ behaviours: { importMergesTables: true } });
  edit("servers/prod-1/tasks/billing changes.json", ({ tasks }) => tablesIn(tasks[0]).pop());
  addTable();
  expect(await aem("apply", "--yes --parallel 1")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /Rolled back:\n.*billing changes\n\nUntouched:\n.*orders\n\nThe apply failed: 0 done, 1 rolled/,
    ),
    stderr: expect.stringContaining("aem: prod-1/billing changes:"),
  });
});

test("--encoding names the code page of a project's files", async () => {
  const { aem, read, write } = await project();
  write(ORDERS_FILE, Buffer.from(read(ORDERS_FILE).replace("ORDER_LINES", "P\xa3ACE"), "latin1"));
  expect((await aem("plan")).stdout).toMatch(/Warnings:\n.*orders.json: .*Windows-1252/);
  expect((await aem("plan", "--encoding cp1250")).stdout).toContain("SHOP.PŁACE added");
});

test("all bad files are named, and nothing is printed as a plan", async () => {
  const { aem, write } = await project();
  write(ORDERS_FILE, '{\n  "a" 1}');
  write("servers/prod-1/schedules.json", "[]");
  expect(await aem("plan", "--json")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/2 files.*\n.*orders.json:2:7: .*\n.*schedules.json:1:1: /),
  });
  expect((await aem("plan", "--json --markdown")).code).toBe(2);
});

test.each([
  ["ORDER_LINES", "ORDER_LINES"],
  ["<img src=x> &amp;", "&lt;img src=x&gt; &amp;amp;"],
  ["[a](http://b.test) *c* _d_ ~e~ $f$ |\\", "\\[a\\](`http://b.test`) \\*c\\* \\_d\\_ \\~e\\~ \\$f\\$ \\|\\\\"],
  ["a @team/x #12 :smile: www.b.test", "a `@team/x` `#12` `:smile:` `www.b.test`"],
  ["a `@b`\n# c\u001b[2J\u202e", "a &#96;`@b`&#96; \\# c\ufffd\\[2J\ufffd"],
])("in Markdown the name %j stays text", async (name, shown) => {
  const { aem, addTable } = await project();
  addTable(name);
  const { code, stdout } = await aem("plan", "--markdown");
  expect([code, stdout.startsWith("## Plan for simulator\n")]).toEqual([3, true]);
  expect(stdout).toContain(`### Differences\n\n- prod-1: orders: table SHOP.${shown} added\n`);
});

test("diff and deploy take an overlay of version 2", async () => {
  const { cli, path, write, applied } = await project();
  const allTasks = { set: { "task_settings.full_load_sub_tasks": 7 } };
  const [file, overlay] = [path(`project/${ORDERS_FILE}`), path("project/overlay.json")];
  write("overlay.json", { version: 2, allTasks });
  expect((await cli(["diff", file, file, "--overlay", overlay])).stdout).toContain(
    "full_load_sub_tasks changed from 5 to 7",
  );
  const deploy = () =>
    cli(["deploy", file, "--server", "prod-1", "--overlay", overlay, "--yes", "--journal", path("j")]);
  write("overlay.json", { version: 2, allTasks: { skip: true } });
  expect([(await deploy()).stderr, applied()]).toEqual([expect.stringContaining("skips every task"), []]);
  write("overlay.json", { version: 2, rename: [{ from: "o*", to: "live-o*" }] });
  expect([(await deploy()).code, applied()]).toEqual([0, ["importTask live-orders"]]);
});

test("a plan that cannot read what the environment manages does not exit 0", async () => {
  const { aem, sim, path } = await project();
  const asOperator = `--env prod --username ${sim.users.Operator}`;
  mkdirSync(path("project/environments"));
  const codeWith = async (manageEndpoints) => {
    writeFileSync(path("project/environments/prod.json"), JSON.stringify({ version: 1, manageEndpoints }));
    return (await aem("plan", asOperator)).code;
  };
  expect([await codeWith(false), await codeWith(true)]).toEqual([0, 1]);
});
