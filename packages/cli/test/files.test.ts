import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { reply, serve } from "../../client/test/support/server.js";
import { fixture, runAem, start } from "./support.js";

const definition = readFileSync(fixture("task"), "utf8");
const CP1250 = "Sprzeda\xbf \xa3\xf3d\x9f";
const inCp1250 = (text) => Buffer.from(text.replaceAll("Sprzedaż Łódź", CP1250), "latin1");

/** Runs `aem api` against a server that answers every call with `answer`, and gives the calls' bodies. */
async function sent(line, stdin, answer = {}) {
  const { url, seen } = await serve((_request, response) =>
    reply(response, answer, 200, { "EnterpriseManager.APISessionID": "s" }),
  );
  const result = await runAem(`api ${line}`, { stdin, env: { AEM_URL: url, AEM_TOKEN: "token" } });
  return { ...result, bodies: seen.filter(({ method }) => method !== "GET").map(({ body }) => body.toString()) };
}

describe("--encoding", () => {
  test.each([
    ["importAll", definition.replace("LANDING", "Sprzedaż Łódź")],
    ["putServerLicense", "licensed_to=Sprzedaż Łódź\n"],
    ["putServer", '{"description":"Sprzedaż Łódź"}'],
  ])("chooses the code page of the body of %s, and without it there is a warning", async (operation, text) => {
    const line = `${operation} --server a --body - --yes`;
    const chosen = await sent(`${line} --encoding cp1250`, inCp1250(text));
    expect(chosen).toMatchObject({ bodies: [text], stderr: expect.not.stringContaining("Warning") });
    expect((await sent(line, inCp1250(text))).stderr).toMatch(/^Warning: stdin: .*Sprzeda¿ £ódŸ.*--encoding/);
  });

  test("covers both a definition and an overlay of a diff", async () => {
    const { path } = await start();
    const named = definition.replaceAll('"orders"', '"Sprzedaż Łódź"');
    writeFileSync(path("a"), inCp1250(named));
    writeFileSync(path("o"), inCp1250('{"version": 1, "tasks": {"orders": {"name": "Sprzedaż Łódź"}}}'));
    const line = ["diff", path("a"), fixture("task"), "--overlay", path("o")];
    expect(await runAem([...line, "--encoding", "1250"])).toEqual({ code: 0, stdout: "", stderr: "" });
    expect((await runAem(line)).stderr.match(/^Warning: .*Windows-1252/gm)).toHaveLength(2);
  });

  test("with an unknown name is a usage error", async () => {
    expect(await runAem("diff a b --encoding ansi")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("such as cp1250"),
    });
  });
});

test("diff tells how to compare two tasks with different names, and that way works", async () => {
  const { path } = await start();
  writeFileSync(path("b"), definition.replaceAll('"orders"', '"orders live"').replace("LANDING", "LIVE"));
  const { stderr } = await runAem(["diff", fixture("task"), path("b")]);
  expect(stderr).toContain("--overlay");
  writeFileSync(path("o"), stderr.trim().split("\n").at(-1));
  expect(await runAem(["diff", fixture("task"), path("b"), "--overlay", path("o")])).toEqual({
    code: 3,
    stdout: expect.stringMatching(/^orders: .*"LANDING" to "LIVE"\n/),
    stderr: "",
  });
});

test("api sends every number as it was typed, and $type first", async () => {
  const { bodies } = await sent("putServer --server a --body - --yes", '{"a": [9007199254740993, 1.10], "$type": "T"}');
  expect(bodies).toEqual(['{"$type":"T","a":[9007199254740993,1.10]}']);
});

test("api sends no empty licence", async () => {
  expect(await sent("putServerLicense --server a --body - --yes", "\r\n")).toMatchObject({
    code: 1,
    bodies: [],
    stderr: expect.stringContaining("empty"),
  });
});

describe("--output", () => {
  test("replaces a file with the exact bytes, for its owner alone, also behind a link and at a terminal", async () => {
    const { aem, cli, dir, path } = await start();
    await aem.importTask({ server: "test-1", task: "orders", body: definition.replace("LANDING", "AUFTRÄGE") });
    writeFileSync(path("real"), "old", { mode: 0o644 });
    symlinkSync(path("real"), path("link"));
    const result = await cli(`api exportAll --server test-1 --output ${path("link")}`, { typed: "" });
    expect(result).toMatchObject({ code: 0, stdout: "" });
    expect(readFileSync(path("real"))).toEqual(Buffer.from(await aem.exportAll({ server: "test-1" })));
    expect(statSync(path("real")).mode & 0o777).toBe(0o600);
    expect(readdirSync(dir)).toEqual(["link", "real"]);
  });

  test.each([
    ["a refused call", "exportTask --server prod-1 --task absent", 1, ""],
    ["a reply that reports a failure", "testEndpoint --server test-1 --endpoint warehouse", 1, "No route."],
    ["a dry run", "stopTask --server prod-1 --task orders --dry-run", 0, "task orders"],
  ])("keeps the old file after %s", async (_name, line, code, printed) => {
    const { sim, cli, path } = await start();
    sim.failEndpoint({ server: "test-1", endpoint: "warehouse" }, "No route.");
    writeFileSync(path("out"), "good");
    expect(await cli(`api ${line} --output ${path("out")}`)).toMatchObject({
      code,
      stdout: expect.stringContaining(printed),
    });
    expect(readFileSync(path("out"), "utf8")).toBe("good");
  });

  test.each([
    ["absent/out", "folder does not exist"],
    [".", "it is a folder"],
  ])("refuses the path %s before the call", async (name, reason) => {
    const { cli, path, applied } = await start();
    const result = await cli(`api stopTask --server prod-1 --task orders --output ${path(name)}`);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(reason) });
    expect(applied()).toEqual([]);
  });

  test.each([
    "deploy IN --server prod-1 --dry-run",
    "diff server:prod-1/orders IN",
    "api runTask --server test-1 --task orders --option RESUME_PROCESSING --body IN --yes",
  ])("does not replace the input of %s, also through a link", async (line) => {
    const { cli, path, applied } = await start();
    writeFileSync(path("in"), definition);
    symlinkSync(path("in"), path("link"));
    const result = await cli(`${line.replace(/\bIN\b/, path("in"))} --output ${path("link")}`);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("also uses that file") });
    expect([readFileSync(path("in"), "utf8"), applied()]).toEqual([definition, []]);
  });
});

describe("api runTask --option RESUME_PROCESSING", () => {
  const resume = (server, task) => `api runTask --server ${server} --task ${task} --option RESUME_PROCESSING`;

  test.each([
    ["compose-1", "sales__finance", "Compose ignores the option"],
    ["prod-1", "nightly", "only loads"],
    ["test-1", "fresh", "never to have run"],
  ])("asks before it loads %s/%s", async (server, task, reason) => {
    const { aem, cli, applied } = await start();
    await aem.importTask({ server: "test-1", task: "fresh", body: definition.replaceAll('"orders"', '"fresh"') });
    expect(await cli(resume(server, task))).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
    expect((await cli(resume(server, task), { typed: "n" })).code).not.toBe(0);
    expect(applied()).toEqual(["importTask fresh"]);
    expect((await cli(resume(server, task), { typed: "y" })).code).toBe(0);
    expect(applied()).toEqual(["importTask fresh", `runTask ${task}`]);
  });

  test("asks when tables are still to load", async () => {
    const details = {
      name: "t",
      state: "STOPPED",
      full_load_start: "2026-03-02T09:15:00",
      full_load_counters: { tables_queued_count: 1 },
    };
    expect(await sent(resume("s", "t").slice(4), "", details)).toMatchObject({
      code: 2,
      bodies: [],
      stderr: expect.stringContaining("not loaded yet"),
    });
  });

  test("does not ask when the task only goes on with its changes", async () => {
    const { aem, sim, cli, applied } = await start();
    await aem.stopTask({ server: "prod-1", task: "orders" });
    sim.clock.advance(200_000);
    expect((await cli(resume("prod-1", "orders"))).code).toBe(0);
    expect(applied()).toEqual(["stopTask orders", "runTask orders"]);
  });
});
