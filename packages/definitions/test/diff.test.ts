import fc from "fast-check";
import { expect, test } from "vitest";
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

test("the order of rules matters", () => {
  expect(messages((body) => body.tasks[0].global_manipulation.rules.reverse())).not.toEqual([]);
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
