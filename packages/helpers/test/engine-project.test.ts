// The pure parts of the engine that projects use.
import { formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import { fromPlain, SecretReference, toPlain } from "@aem-sdk/definitions/internal";
import { describe, expect, test } from "vitest";
import { inOrder, runInOrder } from "../src/change/in-order.js";
import { definitionOf, itemsOf } from "../src/change/items.js";
import { addedPaths, hideWhereNamed, keepIgnored, keepSecrets, withoutSecrets } from "../src/change/keep.js";
import { endpointsJob, schedulesJob, taskJob } from "../src/change/plan-many.js";
import { differencesIn } from "../src/workflows/project/compare.js";
import { hashOf } from "../src/workflows/project/fingerprint.js";
import { likelyRenames } from "../src/workflows/project/renames.js";

const BODY = "cmd.replication_definition";
const [OLD, OTHER] = ["{ZA0123}", "{ZA4567}"];
const REF = new SecretReference("AEM_SECRET_X");
const SHOWN = toPlain(REF);
const table = (name, more = {}) => ({ owner: "S", name, ...more });
const task = (more = {}, tables = [], name = "t") => ({
  task: { name, source_name: "in", target_names: ["out"] },
  source: { source_tables: { explicit_included_tables: tables } },
  ...more,
});
const definition = (body) => parseDefinition(JSON.stringify({ [BODY]: body }));

describe("keepSecrets", () => {
  const pair = (name, value) => ({ name, value });
  test.each([
    ["a reference takes the server's value", { password: REF, a: 1 }, { password: OLD, a: 2 }, { password: OLD, a: 1 }],
    ["also one that no rule takes for a secret", { odd: REF }, { odd: "clear" }, { odd: "clear" }],
    ["also a number", { passcode: REF }, { passcode: 1234 }, { passcode: 1234 }],
    ["a reference without a value is left out", { password: REF }, {}, {}],
    ["a secret that only the server has stays", {}, { deep: { password: OLD, a: 1 } }, { deep: { password: OLD } }],
    ["a blank does not wipe one", { password: "" }, { password: "clear" }, { password: "clear" }],
    ["text does not replace ciphertext", { odd: "clear" }, { odd: OLD }, { odd: OLD }],
    ["text replaces a connection string", { server: "b" }, { server: "a;password=x" }, { server: "b" }],
    ["a redacted secret comes back", { password: "<redacted>" }, { password: "clear" }, { password: "clear" }],
    ["other keys of the server's do not come along", { a: {} }, { a: { b: 1 }, c: { d: 1 }, e: [1] }, { a: {} }],
    ["a value of another type wins", { a: 1, b: {} }, { a: { password: OLD }, b: 1 }, { a: 1, b: {} }],
    [
      "members pair up by name, and a new one keeps its reference",
      { list: [pair("new", REF), pair("token", REF)] },
      { list: [pair("token", OLD), pair("gone", OTHER)] },
      { list: [pair("new", SHOWN), pair("token", OLD)] },
    ],
    ["members without names pair up by place", { list: [REF, REF] }, { list: [OLD, OTHER] }, { list: [OLD, OTHER] }],
  ])("%s", (_title, wanted, live, expected) => {
    const server = fromPlain(live);
    expect([toPlain(keepSecrets("endpoint", fromPlain(wanted), server)), toPlain(server)]).toEqual([expected, live]);
  });

  test("references can stay, beside the secrets that only the server has", () => {
    const kept = keepSecrets(
      "endpoint",
      fromPlain({ password: REF }),
      fromPlain({ password: OLD, token: OTHER }),
      "stay",
    );
    expect(toPlain(kept)).toEqual({ password: SHOWN, token: OTHER });
  });

  test("only an endpoint's key is a secret", () => {
    const item = fromPlain({ accountkey: "k", password: "p" });
    expect([toPlain(withoutSecrets("endpoint", item)), toPlain(withoutSecrets("task", item))]).toEqual([
      { accountkey: "<redacted>", password: "<redacted>" },
      { accountkey: "k", password: "<redacted>" },
    ]);
  });

  test("a value is hidden where the file names a secret", () => {
    const hidden = hideWhereNamed(fromPlain({ odd: "clear", a: 1 }), fromPlain({ odd: REF, a: 2, more: REF }));
    expect(toPlain(hidden)).toEqual({ odd: SHOWN, a: 1 });
  });
});

test.each([
  ["a key that only the server has", ["a.b"], {}, { a: { b: 1, c: 2 } }, { a: { b: 1 } }],
  ["another value", ["a"], { a: 1, b: 1 }, { a: 2, b: 2 }, { a: 2, b: 1 }],
  ["a key that only the file has", ["a"], { a: 1 }, {}, {}],
  ["all that lies below the path", ["a"], { a: { b: 1 } }, { a: { c: [2] } }, { a: { c: [2] } }],
  ["a key with a dot", ["a.b"], {}, { "a.b": 1 }, { "a.b": 1 }],
  ["no key that only starts alike", ["a"], {}, { ab: 1, c: { a: 1 } }, {}],
  [
    "a key of each member that both have",
    ["l.x"],
    { l: [table("A"), table("B"), { ...table("C"), owner: "T" }] },
    { l: [table("C", { x: 3 }), table("A", { x: 1 })] },
    { l: [table("A", { x: 1 }), table("B"), { ...table("C"), owner: "T" }] },
  ],
])("keepIgnored keeps %s", (_title, ignore, wanted, live, expected) => {
  expect(toPlain(keepIgnored(fromPlain(wanted), fromPlain(live), ignore))).toEqual(expected);
});

test.each([
  ["a key", task(), task({ a: { b: 1, c: "x" } }), ["a.b", "a.c"]],
  ["no blank key, and no secret", task(), task({ a: 0, b: false, c: "", password: OLD }), []],
  ["no key that the file has", task({ a: 1, b: 1 }), task({ a: 2 }), []],
  [
    "one path for all tables",
    task({}, [table("A"), table("B")]),
    task({}, [table("A", { x: 1 }), table("B", { x: 2 })]),
    ["source.source_tables.explicit_included_tables.x"],
  ],
  ["no table that stayed", task({ source: {} }), task({}, [table("A")]), []],
  ["a whole list", task(), task({ flags: [{ name: "a" }] }), ["flags"]],
  [
    "no member of the file's own list",
    task({ flags: [{ name: "a" }] }),
    task({ flags: [{ name: "a" }, { name: "b" }] }),
    [],
  ],
])("addedPaths gives %s", (_title, ...[file, server, expected]) => {
  const [wanted, live] = [fromPlain(file), fromPlain(server)];
  expect(addedPaths(wanted, live, differencesIn("task", live, wanted))).toEqual(expected);
});

test("addedPaths of a schedule start at the job", () => {
  const [wanted, live] = [fromPlain({ name: "j" }), fromPlain({ name: "j", a: { b: 1 } })];
  expect(addedPaths(wanted, live, differencesIn("schedule", live, wanted))).toEqual(["a.b"]);
});

describe("the order", () => {
  const job = (name, rank, isOwed = false) => ({ name, rank, isOwed });
  const JOBS = [
    job("f", "schedules"),
    job("e", "task"),
    job("d", "task", true),
    job("c", "reader"),
    job("b", "staging"),
    job("a", "endpoints"),
  ];
  const names = (jobs) => jobs.map(({ name }) => name).join("");

  async function trace(jobs, parallel, failing = "") {
    const events = [];
    const notBegun = await runInOrder(jobs, parallel, async ({ name }, halt) => {
      events.push(name);
      await new Promise(setImmediate);
      events.push(".");
      if (name === failing) halt();
    });
    return [events.join(""), names(notBegun)];
  }

  test("goes by rank, and within one the owed come first", () => expect(names(inOrder(JOBS))).toBe("abcdef"));

  test.each([
    [1, "", "a.b.c.d.e.f.", ""],
    [2, "", "a.b.c.de..f.", ""],
    [1, "d", "a.b.c.d.", "ef"],
    [2, "d", "a.b.c.de..", "f"],
    [2, "a", "a.", "bcdef"],
  ])("with %i at once, and a failure of %j, it runs %s", async (parallel, failing, events, notBegun) => {
    expect(await trace(JOBS, parallel, failing)).toEqual([events, notBegun]);
  });
});

describe("the jobs", () => {
  const LOAD = { enabled: true, underWay: false, completed: false, startedAt: null, tablesQueued: 1 };
  const NEVER_RAN = { state: "STOPPED", stopReason: "NONE", continuous: true, readsFrom: null, load: LOAD };
  const RAN = { ...NEVER_RAN, load: { ...LOAD, completed: true } };
  const RUNS = { ...RAN, state: "RUNNING" };
  const TOP = parseDefinition(JSON.stringify({ [BODY]: {}, _version: { version_major: 2023 } }));
  const settingOf = (body, status?) => ({
    top: TOP,
    live: {
      server: "s",
      definition: definition(body),
      readVia: "server",
      tasks: [{ task: "t", state: "RUNNING", stopReason: null }],
      endpoints: [],
      statuses: new Map(status ? [["t", status]] : []),
      tables: new Map(),
    },
  });
  const wish = (kind, name, wanted, live?) => ({
    name,
    wanted: fromPlain(wanted),
    differences: differencesIn(kind, live && fromPlain(live), fromPlain(wanted)),
    isSent: true,
  });
  function jobFor(status, policy, wanted = task({ a: 1 }), stagingOf = []) {
    const live = status && task();
    const setting = settingOf({ tasks: [task({}, [], "other"), ...(live ? [live] : [])] }, status);
    return taskJob(wish("task", "t", wanted, live), setting, policy, new Map(stagingOf));
  }

  test.each([
    ["a new task", undefined, {}, "no", /never run, and stays stopped/],
    ["a new task", undefined, { start: true }, "no", /never run, and stays stopped/],
    ["a new task", undefined, { startNew: true }, "asked", /never run, and will be started/],
    ["a task that never ran", NEVER_RAN, { startNew: true }, "asked", /never run, and will be started/],
    [
      "a task that never ran",
      NEVER_RAN,
      { startNew: true, owed: [{ task: "t", resume: true, reload: [] }] },
      "owed",
      /will be resumed/,
    ],
    ["a stopped task", RAN, { startNew: true }, "no", /stays stopped/],
    ["a stopped task", RAN, { start: true }, "asked", /will be resumed/],
    ["a running task", RUNS, { startNew: true }, "if-it-ran", /stops, and resumes/],
  ])("%s, with %j and %j, has the resume %s", (_title, status, policy, resume, words) => {
    const { stage, effects } = jobFor(status, policy);
    expect([stage.tasks[0].resume, effects[0].message]).toEqual([resume, expect.stringMatching(words)]);
  });

  test.each([
    ["staging", RUNS, task({ task: { name: "t", source_name: "in", task_type: "_LOG_STREAM" } }), [["in", "x"]]],
    ["reader", undefined, task(), [["in", "staging"]]],
    ["reader", { ...RUNS, readsFrom: "staging" }, task(), []],
    ["task", RUNS, task(), [["out", "staging"]]],
  ])("a task has the rank %s", (rank, status, wanted, stagingOf) => {
    expect(jobFor(status, {}, wanted, stagingOf).rank).toBe(rank);
  });

  test("a task's job holds that task alone, under the project's release, and rolls back", () => {
    const { stage, sources } = jobFor(RUNS, {});
    expect(stage.action).toEqual({
      kind: "import",
      parts: { tasks: ["t"], endpoints: [], sections: [] },
      task: "t",
      send: true,
      rollBack: true,
    });
    expect([sources.live.definition.tasks.length, sources.wanted.tasks.length, sources.wanted.release.major]).toEqual([
      1, 1, 2023,
    ]);
  });

  test("endpoints stop no task, and a test that is owed sends nothing", () => {
    const setting = settingOf({ tasks: [task()], databases: [{ name: "in" }] });
    const sent = [wish("endpoint", "in", { name: "in", a: 1 }, { name: "in" })];
    expect(endpointsJob(sent, ["in", "x"], setting, new Set())).toMatchObject({
      rank: "endpoints",
      stage: { tasks: [], action: { parts: { endpoints: ["in"] }, send: true, rollBack: true, test: ["in", "x"] } },
      effects: [{ message: expect.stringContaining("until they restart: t") }],
    });
    expect(endpointsJob(sent, ["in"], setting, new Set(["t"])).effects).toEqual([]);
    expect(endpointsJob([], ["in"], setting, new Set()).stage.action.send).toBe(false);
  });

  test("an import of schedules holds the server's other jobs and settings", () => {
    const [a, b] = [{ name: "a" }, { name: "b" }];
    const sent = [wish("schedule", "c", { name: "c" }), wish("schedule", "a", { ...a, x: 1 }, a)];
    const { sources, stage, effects, rank } = schedulesJob(
      sent,
      settingOf({ scheduler: { zone: "UTC", jobs: [a, b] } }),
    );
    expect(JSON.parse(formatDefinition(sources.wanted))[BODY]).toEqual({
      scheduler: { zone: "UTC", jobs: [{ ...a, x: 1 }, b, { name: "c" }] },
    });
    expect([rank, stage.action, effects]).toMatchObject([
      "schedules",
      { parts: { sections: ["scheduler"] }, send: true, rollBack: true },
      [{ message: expect.stringContaining("c is added") }],
    ]);
  });

  test.each(["task", "endpoint", "schedule"])("a definition gives back the %s that it was made of", (kind) => {
    const item = fromPlain(kind === "task" ? task() : { name: "t" });
    expect([...itemsOf(definitionOf(kind, [item]), kind)]).toEqual([["t", item]]);
  });
});

describe("a hash", () => {
  const rules = (...names) => ({ global_manipulation: { rules: names.map((name) => ({ name })) } });
  const parsed = (json) =>
    itemsOf(parseDefinition(`{"${BODY}": {"tasks": [{"task": {"name": "t"}, ${json}}]}}`), "task").get("t");
  const hash = (item) => hashOf("task", "t", item instanceof Map ? item : fromPlain(item));

  test.each([
    ["the order of keys", task({ a: 1, b: 2 }), task({ b: 2, a: 1 })],
    [
      "the order and sizes of tables",
      task({}, [table("A"), table("B")]),
      task({}, [table("B", { estimated_size: 9 }), table("A")]),
    ],
    ["a default that is spelt out", task(), task({ task_settings: { full_load_sub_tasks: 5 } })],
    ["a secret", task({ password: "one" }), task({ password: OLD })],
  ])("does not depend on %s", (_title, a, b) => expect(hash(a)).toBe(hash(b)));

  test.each([
    ["a value", task({ a: 1 }), task({ a: "1" })],
    ["a table", task({}, [table("A")]), task({}, [table("B")])],
    ["a table's key", task({}, [table("A")]), task({}, [table("A", { x: 1 })])],
    ["the order of rules", task(rules("a", "b")), task(rules("b", "a"))],
    ["an empty error policy", task(), task({ error_behavior: {} })],
    ["the last digit of a huge number", parsed('"a": 12345678901234567891'), parsed('"a": 12345678901234567892')],
  ])("depends on %s", (_title, a, b) => expect(hash(a)).not.toBe(hash(b)));
});

describe("likelyRenames", () => {
  const view = (name, tables, source = "in") => ({
    name,
    source,
    targets: ["out"],
    includedPatterns: [],
    tables: [...tables].map((one) => table(one)),
  });
  test.each([
    ["the same tables", [view("new", "AB")], [view("x", "C"), view("old", "AB")], ["old>new"]],
    ["most of them, and the nearest task", [view("new", "ABC")], [view("x", "AB"), view("old", "ABCD")], ["old>new"]],
    ["only half of them", [view("new", "AB")], [view("old", "ABCD")], []],
    ["another source", [view("new", "AB")], [view("old", "AB", "other")], []],
    ["one old task for two new ones", [view("a", "AB"), view("b", "AB")], [view("old", "AB")], ["old>a"]],
  ])("with %s", (_title, added, unmanaged, expected) => {
    expect(likelyRenames(added, unmanaged).map(({ from, to }) => `${from}>${to}`)).toEqual(expected);
  });
});
