import { expect, test } from "vitest";
import { buildInventory, formatMermaid, parseDefinition } from "../src/index.js";

const task = (name, source, target, source_tables = {}, more = {}) => ({
  task: { name, source_name: source, target_names: [target] },
  source: { source_tables },
  ...more,
});
const endpoint = (name, db_settings = {}) => ({ name, type_id: "ORACLE_COMPONENT_TYPE", db_settings });
const definitionOf = (tasks, databases) =>
  parseDefinition(JSON.stringify({ "cmd.replication_definition": { tasks, databases } }));
const inventoryOf = (tasks, databases) => buildInventory([{ server: "s", definition: definitionOf(tasks, databases) }]);
const tables = (...names) => names.map((name) => ({ owner: "S", name }));
const renamed = (name) => ({ table_manipulation: { owner: "S", name, new_table_name: "NEW" } });

test("gives a row for each table, pattern, and renamed table of a pattern", () => {
  const lists = {
    explicit_included_tables: tables("TMP1", "B", "OLD"),
    included_pattern: tables("A%"),
    excluded_pattern: tables("TMP%", "OLD"),
  };
  const rows = inventoryOf([task("t", "in", "out", lists, { manipulations: ["A1", "B", "GONE"].map(renamed) })]).tables;
  expect(rows.map((row) => [row.kind, row.sourceTable, row.targetEndpoint, row.targetTable, row.excludedBy])).toEqual([
    ["table", "A1", "out", "NEW", undefined],
    ["table", "B", "out", "NEW", undefined],
    ["table", "OLD", "out", "OLD", "S.OLD"],
    ["table", "TMP1", "out", "TMP1", "S.TMP%"],
    ["pattern", "A%", "out", "A%", undefined],
    ["excluded", "OLD", null, null, undefined],
    ["excluded", "TMP%", null, null, undefined],
  ]);
});

test("says which part of a name is unresolved", () => {
  const more = { global_manipulation: { rules: [{ action: "RENAME_SCHEMA" }] } };
  const [row] = inventoryOf([task("t", "in", "out", { explicit_included_tables: tables("A") }, more)]).tables;
  expect(row).toMatchObject({ targetSchema: "unresolved", targetTable: "A", unresolved: ["schema"] });
});

test("follows staging tasks, backends and borrowed logins, also in a circle", () => {
  const { endpoints } = inventoryOf(
    [task("stage", "app", "folder"), task("reader", "stream", "dw")],
    [
      endpoint("app", { backend_db: "db" }),
      endpoint("db", { username: "REF:Vault" }),
      endpoint("vault", { backend_db: "app" }),
      endpoint("stream", { logstreamstagingtask: "STAGE" }),
      ...["spare", "db__Secondary"].map((name) => endpoint(name)),
    ],
  );
  const named = Object.fromEntries(endpoints.map((one) => [one.endpoint, one]));
  expect(named.vault.tasks).toEqual([
    { task: "reader", use: "staging", through: "stage" },
    { task: "stage", use: "indirect", through: "db" },
  ]);
  expect(named.folder.tasks.map(({ use }) => use)).toEqual(["staging", "target"]);
  expect(endpoints.filter(({ unused }) => unused)).toEqual([named.spare]);
  expect(named.db__Secondary.standbyOf).toBe("db");
});

test("a file of endpoints alone does not call them unused", () => {
  expect(buildInventory([{ definition: definitionOf([], [endpoint("a")]) }]).endpoints).toMatchObject([
    { unused: false },
  ]);
});

test("the diagram leads from the source through the staging task, and keeps two servers apart", () => {
  const definition = definitionOf(
    [task("a", "db", "folder"), task("b", "stream", "dw")],
    [endpoint("stream", { logstreamstagingtask: "a" })],
  );
  const text = formatMermaid(buildInventory(["one", "two"].map((server) => ({ server, definition }))));
  const labels = new Map([...text.matchAll(/(s\dn\d)\W+"(.*)"/g)].map(([, id, label]) => [id, label]));
  const arrows = [...text.matchAll(/(s2n\d) -.*> (s2n\d)/g)].map(
    ([, from, to]) => `${labels.get(from)}>${labels.get(to)}`,
  );
  expect(arrows.sort()).toEqual(["a>folder", "b>dw", "db>a", "folder>stream", "stream>b"]);
  expect(labels.size).toBe(12);
});

test.each([
  ["Shop Oracle_1-é", "Shop Oracle_1-é"],
  ['"]`#', "#34;#93;#96;#35;"],
  ["%%<b>", "#37;#37;#60;b#62;"],
  ["a\nend\x1b", "a end#65533;"],
  ["_a_", "#95;a#95;"],
  ["direction TB", "direction#32;TB"],
])("the diagram shows %j as text", (name, label) => {
  expect(formatMermaid(inventoryOf([task(name, "in", "out")]))).toContain(`s1n1["${label}"]\n`);
});
