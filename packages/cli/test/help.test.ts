import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { listPlanned } from "../dist/planned.js";
import { COMMANDS, createProgram } from "../dist/program.js";
import { runAem, start } from "./support.js";

describe("help", () => {
  test("lists a command's own flags, and points once to the page that has the shared ones", async () => {
    const { stdout } = await runAem("tasks stop --help");
    expect([stdout.includes("--dry-run"), stdout.includes("--ca-file")]).toEqual([true, false]);
    expect(stdout.match(/aem help connection/g)).toHaveLength(1);
    expect((await runAem("help tasks stop")).stdout).toBe(stdout);
    const page = (await runAem("help connection")).stdout;
    const { options } = await createProgram({ io: {}, finish() {} }, []);
    expect(options.map(({ long }) => long).filter((flag) => !page.includes(flag))).toEqual(["--version"]);
    expect((await runAem("help nothing")).code).toBe(2);
  });

  test("a command's own help says what it does, and the list of commands keeps one line for it", async () => {
    expect((await runAem("tasks load --help")).stdout).toMatch(/wait for the loads\.\n\nA full load replaces/);
    expect((await runAem("tasks --help")).stdout).not.toContain("A full load replaces");
  });

  test("groups the commands, and still suggests a shared flag", async () => {
    const { stdout } = await runAem("help");
    expect(stdout).toMatch(/\nOperate tasks:\n {2}tasks .*\nSet up:\n {2}profile /s);
    expect(stdout).not.toMatch(/Commands:|--ca-file/);
    expect((await runAem("status --jsno")).stderr).toContain("Did you mean --json");
  });

  test.each(["--json tasks list", "tasks --json list", "tasks list --json"])(
    "`aem %s` takes the flag",
    async (line) => {
      expect(JSON.parse((await (await start()).cli(line)).stdout).tasks.length).toBeGreaterThan(0);
    },
  );
});

describe("completion", () => {
  async function offered(line, env) {
    const AEM_WORDS = ["aem", ...line.split(" "), "."].join("\n");
    return (await runAem("__complete", { env: { ...env, AEM_WORDS } })).stdout.match(/^\S+/gm) ?? [];
  }

  test.each([
    ["", Object.keys(COMMANDS)],
    ["--json --url status tasks sto", ["stop"]],
    ["tasks stop --dr", ["--dry-run"]],
    ["tasks stop --ca", ["--ca-file"]],
    ["tasks list --dr", []],
    ["api getServerL", ["getServerList"]],
    ["tasks list --state ru", ["RUNNING"]],
    ["deploy --reload=a", ["--reload=affected"]],
    ["deploy --reload =", ["affected", "skip"]],
    ["completion z", ["zsh"]],
    ["help conn", ["connection"]],
    ["help tasks wa", ["wait"]],
    ["deploy --overlay ", []],
  ])("after %j it offers %j", async (line, words) => {
    expect(await offered(line)).toEqual(words);
  });

  test("offers the profiles", async () => {
    const { cli, env } = await start();
    await cli("profile add prod --url em.example.com");
    for (const line of ["status --profile ", "diff --from-profile p", "profile use "])
      expect(await offered(line, env)).toEqual(["prod"]);
  });

  test.skipIf(process.platform === "win32")("the bash script fills in a word, and runs nothing that was typed", () => {
    const script = `aem() { "$NODE" "$MAIN" "$@"; }
      eval "$(aem completion bash)"
      COMP_WORDS=(aem --url '$(echo ran >&3)' tables rel); COMP_CWORD=4; _aem 3>&1; echo "\${COMPREPLY[@]}"`;
    const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
    const env = { ...process.env, NODE: process.execPath, MAIN };
    expect(spawnSync("bash", ["-c", script], { env, encoding: "utf8" }).stdout).toBe("reload\n");
  });
});

test("a prompt names a rare action, however late it comes", () => {
  const planned = Array.from({ length: 2000 }, (_, index) => ({ server: "s", task: `t${index}`, message: "resume" }));
  planned[1999].message = "reload";
  expect(listPlanned(planned).slice(8, 11)).toEqual(["s/t8: resume", "s/t1999: reload", "and 1990 more: resume"]);
});
