import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { editedExport, scratch } from "../../helpers/test/support/estate.js";
import { filesIn } from "../../helpers/test/support/project-files.js";
import { fixture, runAem, start } from "./support.js";

const SAMPLE = readFileSync(fixture("task"), "utf8");
const LEAKY = SAMPLE.replace(/\{ZA\w+\}/, "hunter2");
const LINE = LEAKY.split("\n").findIndex((line) => line.includes("hunter2")) + 1;
const MESSAGE = "The endpoint Shop Oracle holds a secret in clear text, in db_settings.password.";
const debug = (task) => Object.assign(task, { loggers: { SORTER: "DEBUG" } });

function saved(text, name = "task.json") {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

test("a clean file gives 0, a note gives 0, and a broken file gives 1", async () => {
  expect(await runAem(["lint", fixture("server")])).toEqual({ code: 0, stdout: "", stderr: "No findings.\n" });
  const noted = saved(SAMPLE.replace('"default_schema"', '"drop_table_if_exists": false, "default_schema"'));
  expect(await runAem(["lint", noted])).toMatchObject({ code: 0, stdout: expect.stringContaining("note: ") });
  expect(await runAem(["lint", fixture("task-broken")])).toMatchObject({ code: 1, stdout: "" });
});

test("a finding gives 3, with its file and line, and without the secret", async () => {
  const file = saved(LEAKY);
  expect(await runAem(["lint", file])).toEqual({
    code: 3,
    stdout: `${file}:${LINE}: error: ${MESSAGE} (clear-text-secret)\n`,
    stderr: "1 error, 0 warnings, 0 notes.\n",
  });
  const finding = { rule: "clear-text-secret", severity: "error", endpoint: "Shop Oracle", message: MESSAGE };
  const json = async (source) => JSON.parse((await runAem(["lint", source, "--json"], { stdin: LEAKY })).stdout);
  expect(await json(file)).toEqual({ findings: [{ ...finding, file, line: LINE }] });
  expect(await json("-")).toEqual({ findings: [{ ...finding, line: LINE }] });
});

test("SARIF has a relative URI, and a name in it stays text", async () => {
  const file = saved(SAMPLE.replace('"name":\t"orders",', '"name":\t"{0} [a](b:c)",'), "a #1.json");
  const { code, stdout } = await runAem(["lint", file, "--sarif"]);
  const [{ tool, results }] = JSON.parse(stdout).runs;
  const [{ ruleIndex, level, message, locations }] = results;
  expect([code, tool.driver.rules[ruleIndex].id, level]).toEqual([3, "task-name", "warning"]);
  expect(message.text).toContain("{{0}} [a] (b:c)");
  const { uri } = locations[0].physicalLocation.artifactLocation;
  expect(uri).toMatch(/^[^/].*\/a%20%231.json$/);
  expect(resolve(decodeURIComponent(uri))).toBe(file);
});

test.each(["- --json --sarif", "- --env prod", "server:prod-1 --env prod"])("lint %s is wrong usage", async (line) => {
  expect((await runAem(`lint ${line}`)).code).toBe(2);
});

test("a deploy shows a new finding and exits with 0, and the server then has it", async () => {
  const { aem, cli, journal } = await start();
  const deploy = ["deploy", saved(await editedExport(aem, debug)), "--server", "prod-1", "--journal", journal];
  const text = "warning: The task orders logs SORTER at DEBUG. (debug-logging)\n";
  expect(await cli([...deploy, "--dry-run"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`New lint findings:\n  ${text}`),
  });
  expect((await cli("lint server:prod-1")).code).toBe(0);
  const { code, stdout } = await cli([...deploy, "--yes", "--json"]);
  expect([code, JSON.parse(stdout).findings]).toMatchObject([0, [{ rule: "debug-logging" }]]);
  for (const source of ["server:prod-1", "server:prod-1/orders"])
    expect(await cli(["lint", source])).toMatchObject({ code: 3, stdout: `prod-1: ${text}` });
  expect(await cli("lint server:prod-3")).toMatchObject({ code: 1, stderr: expect.stringContaining("prod-1") });
});

test("a saved plan with a finding is applied", async () => {
  const { cli, path, journal } = await start();
  const [dir, plan] = [path("project"), path("plan.json")];
  await cli(["pull", dir, "--server", "prod-1"]);
  filesIn(dir).edit("servers/prod-1/tasks/orders.json", ({ tasks }) => debug(tasks[0]));
  const { stdout } = await cli(["plan", dir, "--out", plan, "--journal", journal, "--json"]);
  expect(JSON.parse(stdout).findings).toMatchObject([{ rule: "debug-logging", server: "prod-1", task: "orders" }]);
  expect((await cli(["apply", dir, "--plan", plan, "--journal", journal, "--yes"])).code).toBe(0);
});
