// What a person sees on a terminal of 80 by 24.
import { PassThrough, Writable } from "node:stream";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { run } from "../dist/program.js";
import { align } from "../src/output/layout.js";
import { start } from "./support.js";

async function startScreen(options) {
  const estate = await start(options);
  async function onScreen(line, onWrite = (_text, _interrupt) => {}) {
    const controller = new AbortController();
    const result = { stdout: "", stderr: "" };
    const terminal = (name) => {
      const write = (chunk, _encoding, done) => {
        result[name] += chunk;
        if (name === "stdout") onWrite(`${chunk}`, () => controller.abort());
        done();
      };
      return Object.assign(new Writable({ write }), { isTTY: true, columns: 80, rows: 24 });
    };
    const code = await run(line.split(" "), {
      env: { ...estate.env, NO_COLOR: "1" },
      signal: controller.signal,
      clock: estate.sim.clock,
      stdin: new PassThrough(),
      stdout: terminal("stdout"),
      stderr: terminal("stderr"),
    });
    return { ...result, code, lines: result.stdout.trimEnd().split("\n") };
  }
  return { ...estate, onScreen };
}

const MANY = { servers: 2, tasksPerServer: 40 };
const widest = (lines) => Math.max(...lines.map((line) => stringWidth(line)));
const fail = (sim, number) =>
  sim.failTask({ server: "server-2", task: `task-${number}` }, { message: "A long reason. ".repeat(20) });

test("status opens with counts, puts problems first, and fits", async () => {
  const { sim, onScreen } = await startScreen(MANY);
  fail(sim, 40);
  const { lines } = await onScreen("status");
  expect(lines[0]).toBe("80 tasks on 2 servers: 79 running, 1 in error. 1 problem.");
  expect(lines[3]).toMatch(/^server-2 +task-40 +ERROR .*A long reason/);
  expect([lines.length, widest(lines) <= 80, lines.at(-1)]).toEqual([
    22,
    true,
    "Not shown: 71 tasks without a problem (--all).",
  ]);
  expect((await onScreen("status --all")).stdout.match(/task-\d+/g)).toHaveLength(80);

  const problems = await onScreen("status --problems");
  expect([problems.stdout.match(/task-\d+/g), problems.stdout.match(/reason/g).length]).toEqual([["task-40"], 20]);
  expect(widest(problems.lines)).toBeLessThanOrEqual(80);
});

test("status says how many problems do not fit, and shows a server that is down first", async () => {
  const { sim, onScreen } = await startScreen(MANY);
  for (let number = 1; number <= 30; number++) fail(sim, number);
  sim.setReachable("server-1", false);
  const { lines, stdout, stderr, code } = await onScreen("status --check");
  expect([code, lines[3]]).toEqual([3, expect.stringMatching(/^server-1 +UNREADABLE/)]);
  expect(stdout).toMatch(/31 problems\..*Not shown: \d+ problems \(--problems\), 10 tasks/s);
  expect(lines[4]).toMatch(/^server-2 +task-1 +ERROR .*…$/);
  expect(stderr).toContain("and 26 more");
});

test("each round of --watch fits, and an outage shows on it", async () => {
  const { sim, onScreen } = await startScreen(MANY);
  const frames = [];
  await onScreen("status --watch", (text, interrupt) => {
    if (!text.includes("tasks on")) return;
    frames.push(
      text
        .replaceAll("\x1b", "")
        .replace(/\[[HJK]/g, "")
        .trimEnd()
        .split("\n"),
    );
    if (frames.length === 1) sim.injectFault({ kind: "refuse", on: "getServerList" });
    if (frames.length === 3) interrupt();
  });
  expect(frames.map((lines) => [lines.length, widest(lines) <= 80, lines.join().includes("out of date")])).toEqual([
    [23, true, false],
    [23, true, true],
    [23, true, false],
  ]);
});

test("long work shows n of N and the time left, and its report ends with counts", async () => {
  const { onScreen } = await startScreen({ ...MANY, stopDelayMs: 60_000 });
  const { stderr } = await onScreen("tasks stop --task * --yes");
  expect(stderr).toMatch(/\] 40 of 80, about \w+ left .*80 in all: 80 done\./s);
});

test("profile list shows the part of each address that tells the managers apart", async () => {
  const { cli, onScreen } = await startScreen();
  for (const name of ["test", "prod"])
    await cli(
      `profile add ${name} --url https://qlik-em-${name}.example.com/attunityenterprisemanager --username CORP\\svc-aem --token-env TOKEN`,
    );
  expect((await onScreen("profile list")).stdout).toMatch(
    / qlik-em-test\.example\.com .* qlik-em-prod\.example\.com /s,
  );
});

const plain = { overflow: "wrap", paint: (text) => text };

test("a table keeps both ends of a long name, and measures wide letters", () => {
  const rows = [
    ["TASK", "STATE"],
    [`${"注文".repeat(30)}_eu`, "TABLE_CHANGE_PROCESSING"],
  ];
  const [, line] = align(rows, { ...plain, width: 60 });
  expect([line, stringWidth(line)]).toEqual([expect.stringMatching(/^注文.*….*_eu +TABLE_CHANGE_PROCESSING$/), 60]);
});

test.each([20, 40, 80])("a table of many long columns fits %i", (width) => {
  const lines = align([Array(15).fill("a long cell ".repeat(9))], { ...plain, width });
  expect([widest(lines) <= width, widest(lines) > width - 10]).toEqual([true, true]);
});
