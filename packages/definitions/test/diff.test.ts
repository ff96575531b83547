import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diffDefinitions, formatDefinition, parseDefinition, redactSecrets } from "../src/index.js";
import { edited, fixture } from "./support.js";

const messages = (change) => diffDefinitions(edited("server"), edited("server", change)).map(({ message }) => message);
const tablesOf = (body) => body.tasks[0].source.source_tables.explicit_included_tables;

test("noise makes no difference", () => {
  expect(diffDefinitions(parseDefinition(fixture("task")), parseDefinition(fixture("task-same-meaning")))).toEqual([]);
  expect(
    messages((body) =>
      Object.assign(body.tasks[0].task_settings.common_settings, { full_load_enabled: true, task_uuid: "other" }),
    ),
  ).toEqual([]);
  expect(messages((body) => [body.tasks.reverse(), body.databases.reverse()])).toEqual([]);
});

test.each(
  [
    [(body) => tablesOf(body).push({ owner: "SHOP", name: "RETURNS" }), "orders: table SHOP.RETURNS added"],
    [(body) => tablesOf(body).shift(), "orders: table SHOP.ORDERS removed"],
    [(body) => body.tasks.pop(), "invoices nightly: task removed"],
    [(body) => body.databases.push({ name: "null", db_settings: { password: "clear" } }), "null: endpoint added"],
    [
      (body) => (body.databases[1].db_settings.database = "DW2"),
      'endpoint warehouse: db_settings.database changed from "DW" to "DW2"',
    ],
    [
      (body) => (body.databases[1].db_settings.password = "clear"),
      "endpoint warehouse: db_settings.password changed (secret)",
    ],
    [
      (body) => (body.databases[1].db_settings.extra = "UID=a;PWD=clear"),
      "endpoint warehouse: db_settings.extra added (secret)",
    ],
    [
      (body) => (body.tasks[0].task_settings.common_settings.full_load_enabled = false),
      "orders: task_settings.common_settings.full_load_enabled changed from true to false",
    ],
    [
      (body) => (body.scheduler.jobs[0].schedule = "x"),
      'scheduler: job nightly load.schedule changed from "0 2 * * * *" to "x"',
    ],
  ].map(([change, message]) => [message, change]),
)("reports %s", (message, change) => {
  expect(messages(change)).toEqual([message]);
});

const between = (first, second) =>
  diffDefinitions(
    edited("task", (body) => first(body.tasks[0])),
    edited("task", (body) => second(body.tasks[0])),
  ).map(({ message }) => message);
const nothing = () => {};
const put = (path, value) => (task) => {
  const keys = path.split(".");
  const last = keys.pop();
  keys.reduce((node, key) => (node[key] ??= {}), task)[last] = value;
};

describe("defaults and bookkeeping", () => {
  const COMMON = "task_settings.common_settings";
  const TARGET = "task_settings.target_settings";

  test.each([
    [`${COMMON}.batch_apply_enabled`, true, false],
    [`${COMMON}.status_table_enabled`, false, true],
    [`${TARGET}.handle_truncate_ddl`, true, false],
    [`${TARGET}.truncate_table_if_exists`, false, true],
    ["task_settings.full_load_sub_tasks", 5, 8],
    ["task_settings.sorter_settings.transaction_consistency_timeout", 600, 0],
    [`${TARGET}.char_set.sub_char`, 0, 63],
    ["source.source_tables.explicit_included_tables.0.validation_sampling_percentage", 0, 5],
    ["loggers.SORTER", "INFO", "DEBUG"],
    ["global_manipulation.rules.0.enabled", true, false],
  ])("%s is no change at %j, and a change from that at %j", (path, usual, other) => {
    expect([between(nothing, put(path, usual)), between(put(path, usual), nothing)]).toEqual([[], []]);
    expect(between(nothing, put(path, other))).toEqual([
      expect.stringContaining(`changed from ${JSON.stringify(usual)} to ${JSON.stringify(other)}`),
    ]);
  });

  test("an object that holds only its $type is no change, but an endpoint's $type is one", () => {
    expect(between(nothing, put("loggers", { $type: "LoggersSettings" }))).toEqual([]);
    expect(between(nothing, put(`${COMMON}.sapdb_def_ext_for_logstream`, { $type: "Sap" }))).toEqual([]);
    expect(messages((body) => delete body.databases[0].db_settings.$type)).toHaveLength(1);
  });

  test("a default counts only in its own place, and an unknown one is not guessed", () => {
    expect(between(nothing, put(`${TARGET}.support_lobs`, true))).toHaveLength(1);
    expect(between(nothing, put(`${TARGET}.artifacts_cleanup_enabled`, false))).toHaveLength(1);
  });

  test("a task's empty error_behavior is a change, and the server's is none", () => {
    const own = put("error_behavior", { apply_error_behavior: {} });
    expect([...between(nothing, own), ...between(own, nothing), ...between(own, put("error_behavior", {}))]).toEqual([
      "orders: error_behavior added (the task will use its own error policy)",
      "orders: error_behavior removed (the task will use the server's error policy)",
    ]);
    expect(messages((body) => delete body.error_behavior)).toEqual([]);
  });
});

describe("members by name", () => {
  const rules = (names) =>
    put(
      "global_manipulation.rules",
      [...names].map((name) => ({ name, action: "ADD_COLUMN" })),
    );
  const columns = (task) => task.manipulations[0].table_manipulation.transform_columns;

  test("a rule that is put before the others is one change, with its place", () => {
    expect(between(rules("abcdefghijklmno"), rules("Zabcdefghijklmno"))).toEqual([
      'orders: rule "Z" added (place 1 of 16, action "ADD_COLUMN")',
    ]);
  });

  test("a rule that moves is one change", () => {
    expect(between(rules("abcde"), rules("bcdea"))).toEqual(['orders: rule "a" changed its place, from 1 to 5']);
  });

  test("any other order of the same rules is a change, and so is a repeated one", () => {
    const differs = fc.property(fc.array(fc.constantFrom(..."abc")), fc.array(fc.constantFrom(..."abc")), (a, b) => {
      expect(between(rules(a), rules(b)).length === 0).toBe(`${a}` === `${b}`);
    });
    fc.assert(differs, { seed: 1, numRuns: 300 });
  });

  test("a column is named with its table and its action", () => {
    expect(between(nothing, (task) => columns(task).unshift({ column_name: "PIN", action: "REMOVE" }))).toEqual([
      'orders: transformation of SHOP.ORDERS, column "PIN" added (place 1 of 2, action "REMOVE")',
    ]);
  });

  test("a new transformation shows what it does", () => {
    const [message] = between((task) => delete task.manipulations, nothing);
    expect(message).toMatch(/transformation of SHOP.ORDERS added .*\$STATUS <> 'X'.*column "CARD_NO" action "REMOVE"/);
  });

  test.each([
    [[{ name: "b", value: "1" }], { name: "a", value: "2" }, 'orders: feature flag "a" added (value "2")'],
    [["b"], "a", 'orders: feature flag "a" added'],
    [[], { name: "proxyPassword", value: "MARK" }, 'orders: feature flag "proxyPassword" added (value (secret))'],
  ])("feature flags %j gain %j", (flags, flag, message) => {
    const set = (list) => put("task_settings.common_settings.feature_flags", list);
    expect(between(set(flags), set([flag, ...flags]))).toEqual([message]);
  });
});

describe("a long value", () => {
  const filter = (text) => put("manipulations.0.table_manipulation.expression", text);
  const words = (from, to) => Array.from({ length: to - from }, (_, index) => `$COLUMN_${from + index}`).join(" + ");

  test("shows each part that changed, and not the rest", () => {
    const text = (a, b, c) => `${words(0, 50)} ${a} ${words(50, 100)} ${b} ${words(100, 150)} ${c}`;
    const [message] = between(filter(text("'EU'", "> 10", "< 1")), filter(text("'US'", ">= 10", "< 2")));
    expect(message).toMatch(/from "….*'EU'.*" to "….*'US'.*, and from .* > 10.* to .* >= 10.*< 1" to .*< 2"$/);
    expect(message).not.toContain("COLUMN_25");
  });

  test("never shows two sides that read the same", () => {
    const edit = fc.tuple(fc.nat(3000), fc.nat(2000), fc.string({ minLength: 1, maxLength: 2000, size: "max" }));
    const distinct = fc.property(edit, ([at, length, text]) => {
      const old = "é".repeat(3000);
      const [message] = between(filter(old), filter(old.slice(0, at) + text + old.slice(at + length)));
      const [, from, to] = /changed from ("(?:[^"\\]|\\.)*") to ("(?:[^"\\]|\\.)*")/.exec(message);
      expect([from === to, message.length < 10_000]).toEqual([false, true]);
    });
    fc.assert(distinct, { seed: 1, numRuns: 30 });
  });
});

test("tells huge integers apart that share a double", () => {
  const [a, b] = ["9007199254740992", "9007199254740993"].map((digits) =>
    parseDefinition(`{"cmd.replication_definition": {"n": ${digits}}}`),
  );
  expect([diffDefinitions(a, b).length, diffDefinitions(b, parseDefinition(formatDefinition(b))).length]).toEqual([
    1, 0,
  ]);
});

test("tells integers apart that differ only past what a message shows", () => {
  const [a, b] = ["1", "2"].map((last) =>
    parseDefinition(`{"cmd.replication_definition": {"n": ${"9".repeat(130)}${last}}}`),
  );
  expect(diffDefinitions(a, b)).toHaveLength(1);
});

test("reports exactly the tables added and removed, in any order", () => {
  const names = fc.uniqueArray(fc.stringMatching(/^[A-C]{1,2}$/));
  const withTables = (list) =>
    edited("task", (body) => tablesOf(body).splice(0, 3, ...list.map((name) => ({ owner: "S", name }))));
  const exact = fc.property(names, names, (a, b) => {
    const missing = (x, y, kind) =>
      x.filter((name) => !y.includes(name)).map((name) => `orders: table S.${name} ${kind}`);
    const found = diffDefinitions(withTables(a), withTables(b)).map(({ message }) => message);
    expect(found.sort()).toEqual([...missing(a, b, "removed"), ...missing(b, a, "added")].sort());
  });
  fc.assert(exact, { seed: 1 });
});

test("redacts secrets found by key and by value, and nothing else", () => {
  const settings = {
    adlsclientappkey: "MARK",
    odd: "{ZA00FF}",
    url: "https://me:MARK@host",
    keyfile: "/a.pem",
    messageKey: "NONE",
  };
  const original = edited("server", (body) => Object.assign(body.databases[0].db_settings, settings));
  const redacted = redactSecrets(original);
  expect(formatDefinition(redacted)).not.toMatch(/MARK|\{ZA/);
  expect(diffDefinitions(original, redacted).map(({ path }) => path.replace("db_settings.", ""))).toEqual([
    "password",
    "adlsclientappkey",
    "odd",
    "url",
    "password",
    "blobstoragesastoken",
    "password",
  ]);
});
