import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { importTables, SheetError } from "@aem-sdk/helpers";
import { expect, test } from "vitest";
import { withLock } from "../../helpers/dist/storage/lock.js";
import { writeAll } from "../../helpers/dist/workflows/sheet/write-all.js";
import { fixture, runAem, start } from "./support.js";

/** The text and the time of each file under a folder. */
const filesOf = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true })
      .filter((name) => statSync(join(dir, name)).isFile())
      .map((name) => [name, [readFileSync(join(dir, name), "utf8"), statSync(join(dir, name)).mtimeMs]]),
  );

async function pulled() {
  const { cli, path } = await start();
  const dir = path("project");
  await cli(["pull", dir]);
  // Without a manager, which the import does not need.
  const run = (sheet, ...flags) => runAem(["tables", "import", "-", dir, ...flags], { stdin: sheet });
  return { cli, path, dir, run, tasks: join(dir, "servers/prod-1/tasks") };
}

const PROD = ["--server", "prod-1"];
const TWO_TASKS = "task,schema,table\nORDERS,SHOP,NEW\nnightly,SHOP,NEW";

test("edits only the named task, once, and a plan shows the same difference", async () => {
  const { cli, dir, run } = await pulled();
  const before = filesOf(dir);
  const add = (...flags) => run("schema,table\nSHOP,NEW", ...PROD, "--task", "orders", ...flags);
  expect(JSON.parse((await add("--dry-run", "--json")).stdout)).toMatchObject({
    dryRun: true,
    changes: [{ kind: "added", name: "orders" }],
    files: [{ status: "updated" }],
  });
  expect(filesOf(dir)).toEqual(before);

  expect(await add()).toMatchObject({ code: 0, stdout: "orders: table SHOP.NEW added\n" });
  const after = filesOf(dir);
  expect(after).toEqual({
    ...before,
    [join("servers/prod-1/tasks/orders.json")]: [expect.stringContaining('"NEW"'), expect.any(Number)],
  });
  expect(await add()).toMatchObject({ code: 0, stdout: "", stderr: expect.stringContaining("No changes") });
  expect(filesOf(dir)).toEqual(after);
  expect(await cli(["plan", dir])).toMatchObject({ code: 3, stdout: expect.stringContaining("table SHOP.NEW added") });
});

test("makes a task from a template without its tables, id and endpoints, and an apply creates it", async () => {
  const { cli, dir, run, tasks } = await pulled();
  const { stdout } = await run("task,schema,table\nnul,S,A\nNUL,S,B", ...PROD, "--template", fixture("task"));
  expect(stdout).toBe("nul: task added\nnul: table S.A added\nnul: table S.B added\n");
  const text = readFileSync(join(tasks, "%6Eul.json"), "utf8");
  expect(text).toContain("loaded_at");
  expect(text).not.toMatch(/orders|task_uuid|databases|\{ZA|manipulations|Host name/i);
  expect(await cli(["apply", dir, "--yes"])).toMatchObject({ code: 0 });
  expect(await cli(["plan", dir])).toMatchObject({ code: 0 });
});

test("refuses bad rows and bad flags, and writes nothing", async () => {
  const { dir, run } = await pulled();
  const before = filesOf(dir);
  const template = ["--template", fixture("task")];
  for (const [sheet, flags, code, message] of [
    [
      `${TWO_TASKS}\nordres,S,T\norders,S,\n,S,T`,
      PROD,
      1,
      /3 bad rows.*\nRow 4: .*mean "orders".*\nRow 5: .*\nRow 6: The task cell/,
    ],
    [TWO_TASKS + "\norders,S,".repeat(60), PROD, 1, /Row 53: .*\nAnd 10 more/],
    [`${TWO_TASKS}\n../../x,S,T`, [...PROD, ...template], 1, /Row 4: .*cannot name a new task/],
    [TWO_TASKS, [...PROD, "--task", "orders"], 1, /Row 3: It names the task "nightly"/],
    ["task,schema,table", [...PROD, "--replace"], 1, /lists no table/],
    ["schema,table\nS,T", PROD, 2, /--task/],
    [TWO_TASKS, [], 2, /--server/],
    [TWO_TASKS, ["--server", "prod1"], 1, /mean "prod-1"/],
    [TWO_TASKS, [...PROD, "--replace", "--remove"], 2, /only one/],
    [TWO_TASKS, [...PROD, "--remove", ...template], 2, /creates no task/],
    [TWO_TASKS, [...PROD, "--template", fixture("server")], 1, /must hold one task/],
  ])
    expect(await run(sheet, ...flags)).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(message) });
  expect(filesOf(dir)).toEqual(before);
});

test("writes no file if one cannot be written, is locked or has changed", async () => {
  const { dir, tasks } = await pulled();
  const before = filesOf(dir);
  const options = { sheet: Buffer.from(TWO_TASKS), into: dir, server: "prod-1" };
  await withLock(join(dir, ".aem.lock"), () =>
    expect(importTables(options)).rejects.toMatchObject({ code: "FILE_LOCKED" }),
  );
  await expect(importTables({ ...options, signal: AbortSignal.abort() })).rejects.toMatchObject({ code: "ABORTED" });
  const stale = { path: join(tasks, "orders.json"), original: Buffer.from("{}"), bytes: Buffer.from("[]") };
  await expect(writeAll([stale])).rejects.toThrow("has just changed");
  mkdirSync(join(tasks, ".nightly.json.tmp"));
  await expect(importTables(options)).rejects.toThrow(/Cannot write .*nightly/);
  expect(filesOf(dir)).toEqual(before);
});

test("the function refuses what could hide a dry run, or spoil a project's file", async () => {
  const { dir, tasks } = await pulled();
  const options = { sheet: Buffer.from(TWO_TASKS), into: dir, server: "prod-1" };
  await expect(importTables({ ...options, dryrun: true })).rejects.toThrow('not "dryrun"');
  await expect(importTables(options, { dryRun: true })).rejects.toThrow("takes one object");
  const oneFile = { sheet: options.sheet, into: join(tasks, "orders.json") };
  await expect(importTables(oneFile)).rejects.toBeInstanceOf(SheetError);
  await expect(importTables({ ...oneFile, template: fixture("task") })).rejects.toThrow("name the project's folder");
});

test("the bundled command reads a workbook into a private export, which a deploy accepts", async () => {
  const { cli, spawnCli, path } = await start();
  const file = path("orders.json");
  copyFileSync(fixture("task"), file);
  chmodSync(file, 0o600);
  const { mode } = statSync(file);
  const { code, stdout } = await spawnCli([
    "tables",
    "import",
    fixture("tables").replace(/json$/, "xlsx"),
    file,
    "--replace",
  ]).done;
  expect([code, stdout]).toEqual([0, expect.stringMatching(/SHOP.ORDERS removed.*SHOP.007 added/s)]);
  expect(statSync(file).mode).toBe(mode);
  const deployed = await cli(["deploy", file, "--server", "test-1", "--yes"]);
  expect(deployed).toMatchObject({ code: 0, stdout: expect.stringContaining("SHOP.007 added") });
});

test("edits one task of a whole server's export, and adds another", async () => {
  const { path } = await start();
  const into = path("server.json");
  copyFileSync(fixture("server"), into);
  const expected = JSON.parse(readFileSync(into, "utf8"));
  const { tasks } = expected["cmd.replication_definition"];
  const sheet = Buffer.from(`task,schema,table\n${tasks[0].task.name},S,T\nfresh,S,T`);
  await importTables({ sheet, into, template: fixture("task") });
  tasks[0].source.source_tables.explicit_included_tables.push({ owner: "S", name: "T" });
  tasks.push(expect.objectContaining({ task: expect.objectContaining({ name: "fresh" }) }));
  expect(JSON.parse(readFileSync(into, "utf8"))).toEqual(expected);
});
