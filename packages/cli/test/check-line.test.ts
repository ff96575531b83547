import { existsSync } from "node:fs";
import { Command } from "commander";
import { describe, expect, test } from "vitest";
import { checkLine } from "../dist/check-line.js";
import { createProgram } from "../dist/program.js";
import { runAem, start } from "./support.js";

const program = await createProgram({ io: {}, finish() {} });
const check = (words, within = program) => checkLine(within, words, async () => within);

const leaves = (command, path, options) =>
  command.commands.length === 0
    ? [[path.join(" "), { command, path, options }]]
    : command.commands.flatMap((one) => leaves(one, [...path, one.name()], [...options, ...one.options]));

/** Two different values that the flag accepts. */
function valuesOf(option) {
  let hints = option.description;
  try {
    option.parseArg?.("?");
  } catch (refusal) {
    hints += ` ${refusal.message}`;
  }
  const times = ["2026-03-01T00:00:00Z", "2026-03-02T00:00:00Z"];
  const candidates = [...["1", "2", "1s", "2s", "cp1250", "cp1251"], ...times, ...(hints.match(/\w+(-\w+)*/g) ?? [])];
  const byResult = new Map();
  for (const text of candidates) {
    try {
      byResult.set(JSON.stringify(option.parseArg?.(text) ?? text), text);
    } catch {}
  }
  return [...byResult.values()].slice(0, 2);
}

describe.each(leaves(program, [], program.options))("aem %s", (_name, { command, path, options }) => {
  const valued = options.filter((option) => option.required || option.optional);

  test("refuses an empty value, and a flag in a value's place", async () => {
    for (const { long, required } of valued) {
      for (const words of [[long, ""], [long, " "], [`${long}=`]])
        expect(await check([...path, ...words])).toContain(`${long} is empty`);
      for (const flag of required ? ["--dry-run", "--yes", "-y", "--help", "--url", long] : [])
        expect(await check([...path, long, flag, "more"])).toContain(`${long} is missing`);
      expect(await check([...path, `${long}=--dry-run`])).toBeUndefined();
    }
    for (const index of command.registeredArguments.keys()) {
      const before = [...path, ...Array(index).fill("file")];
      expect(await check([...before, ""])).toContain("argument is empty");
      expect(await check([...before, "--", "--dry-run"])).toContain("cannot be --dry-run");
      expect(await check([...before, "-"])).toBeUndefined();
    }
  });

  test("keeps both values of a repeated flag, or refuses them", async () => {
    for (const option of valued) {
      const { long, parseArg = (text) => text } = option;
      const [first, second] = valuesOf(option);
      expect(second, `Add two values for ${long} to valuesOf.`).toBeDefined();
      const problem = await check([...path, long, first, `${long}=${second}`]);
      if (problem) expect(problem).toContain(`${long} has two different values`);
      else if (!option.variadic) expect(parseArg(second, parseArg(first))).not.toEqual(parseArg(second));
      expect(await check([...path, long, first, long, first])).toBeUndefined();
    }
  });
});

test.each([
  [["pause", "--yes", "--journal", "--dry-run"], "--journal is missing"],
  [["pause", "--yes", "--journal", "--dryrun"], "since --dry-run is a flag"],
  [["pause", "--yes", "--journal", "\u2013dry-run"], "since --dry-run is a flag"],
  [["pause", "--yes", "--journal", "--server=prod-1"], "since --server is a flag"],
  [["tasks", "stop", "--task", "--yes", "orders"], "--task is missing"],
  [["tasks", "list", "--tag", "--with-endpoints"], "since --with-endpoints is a flag"],
  [["--username", "-y", "status"], "--username is missing"],
  [["backup", ""], "argument is empty"],
  [["acl", "revoke", "--server", "prod-1", "--user", "A\\a", "--user", "A\\b"], "--user has two"],
  [["deploy", "file", "--server", "a", "--server", "b"], "--server has two"],
  [["api", "exportTask", "--with-endpoints", "--with-endpoints", "false"], "--with-endpoints has two"],
])("%j exits 2 before any request", async (line, message) => {
  const { sim, cli } = await start();
  const before = sim.calls.length;
  expect(await cli(line)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect([sim.calls.length, existsSync("--dry-run")]).toEqual([before, false]);
});

test("a flag that collects acts on all its values, and a name may start with a dash", async () => {
  const { cli } = await start();
  const { stdout } = await cli("tasks list --server test-1 --server prod-1 --task orders --task -odd* --task=--yes*");
  expect(stdout.match(/^\S+/gm).sort()).toEqual(["prod-1", "test-1"]);
});

test("a switch and its negation contradict each other, and so do two values for one key", async () => {
  const collect = (text, earlier) => ({ ...earlier, [text[0]]: text });
  const tool = new Command().option("--wait").option("--no-wait").option("--set <pair>", "", collect);
  expect(await check(["--wait", "--no-wait"], tool)).toContain("two different values");
  expect(await check(["--set", "a=1", "--set", "a=2"], tool)).toContain("two different values");
  expect(await check(["--wait", "--wait", "--set", "a=1", "--set", "b=2"], tool)).toBeUndefined();
});

test("a secret in a value's place is not printed", async () => {
  expect((await runAem("status --tag --url=MARK")).stderr).toMatch(/^(?!.*MARK).*--tag is missing/s);
});
