import { describe, expect, it } from "vitest";
import { fromPlain } from "../src/json/tree.js";
import { Pattern } from "../src/table-pattern.js";
import { targetNamesOf } from "../src/target-name.js";

const namesOf = ({ rules = [], schema, own }) =>
  targetNamesOf(
    fromPlain({
      manipulations: own && [{ name: "SHOP.ORDERS", table_manipulation: own }],
      global_manipulation: { rules },
      task_settings: { target_settings: { default_schema: schema } },
    }),
  );
const shown = ({ schema, table }) => `${schema ?? "?"}.${table ?? "?"}`;
const onTable = (sub_action, more) => ({ action: "RENAME_TABLE", name: "r", sub_action, ...more });
const onSchema = (sub_action, more) => ({ ...onTable(sub_action, more), action: "RENAME_SCHEMA" });
const prefix = (more) => onTable("ADD_PREFIX", { value: "x_", ...more });

describe("the target name of SHOP.ORDERS", () => {
  it.each([
    [{}, "SHOP.ORDERS"],
    [{ schema: "" }, "SHOP.ORDERS"],
    [{ schema: "DW" }, "DW.ORDERS"],
    [{ schema: "DW", own: { owner: "SHOP", name: "ORDERS", new_table_name: "SALES" } }, "DW.SALES"],
    [{ schema: "DW", own: { new_owner_name: "OWN" } }, "OWN.ORDERS"],
    [{ own: { owner: "SHOP", name: "OTHER", new_table_name: "SALES" } }, "SHOP.ORDERS"],
    [{ own: { new_table_name: "SALES" }, rules: [prefix()] }, "SHOP.x_SALES"],
    [{ schema: "DW", rules: [onSchema("ADD_SUFFIX", { value: "_1", owner: "SHOP" })] }, "DW_1.ORDERS"],
    [{ schema: "DW", rules: [onSchema("ADD_SUFFIX", { value: "_1", owner: "DW" })] }, "?.ORDERS"],
  ])("follows the task's settings: %j is %s", (task, expected) => {
    expect(shown(namesOf(task).ofTable({ owner: "SHOP", name: "ORDERS" }))).toBe(expected);
  });

  it.each([
    [[onSchema("RENAME", { value: "DW" })], "DW.ORDERS"],
    [[prefix(), onTable("CONVERT_TO_UPPERCASE")], "SHOP.X_ORDERS"],
    [[onTable("CONVERT_TO_LOWERCASE"), prefix({ column: {}, enabled: true })], "SHOP.x_orders"],
    [[onTable("REMOVE_PREFIX", { value: "OR" })], "SHOP.DERS"],
    [[onTable("REMOVE_PREFIX", { value: "or" })], "SHOP.?"],
    [[onTable("REMOVE_SUFFIX", { value: "X" })], "SHOP.ORDERS"],
    [[onTable("REPLACE_SUFFIX", { old_value: "S", value: "_T" })], "SHOP.ORDER_T"],
    [[prefix({ enabled: false })], "SHOP.ORDERS"],
    [[{ action: "ADD_COLUMN", column: { computation_expression: "1" } }], "SHOP.ORDERS"],
    [[prefix({ owner: "HR" })], "SHOP.ORDERS"],
    [[prefix({ table: "O%D%S" })], "SHOP.x_ORDERS"],
    [[prefix({ table: "orders" })], "SHOP.?"],
    [[prefix({ table: "ORDER_" })], "SHOP.?"],
    [[prefix({ table: { name: "OTHER" } })], "SHOP.?"],
    [[prefix({ condition: "1 = 2" })], "SHOP.?"],
    [[onSchema("ADD_PREFIX")], "?.ORDERS"],
    [[onTable("RENAME", { value: "$AR_M_SOURCE_SCHEMA || 'x'" }), prefix()], "SHOP.?"],
    [[onTable("EXPRESSION", { value: "x" })], "SHOP.?"],
    [[{ action: "NEW_KIND" }], "?.?"],
    [[{ action: "NEW_KIND", owner: "HR" }], "SHOP.ORDERS"],
  ])("follows global rules: %j gives %s", (rules, expected) => {
    expect(shown(namesOf({ rules }).ofTable({ owner: "SHOP", name: "ORDERS" }))).toBe(expected);
  });
});

it.each([
  [prefix(), "SHOP.x_ORD%"],
  [prefix({ table: "O%" }), "SHOP.x_ORD%"],
  [prefix({ table: "ORDER%" }), "SHOP.?"],
  [prefix({ table: "ORDERS" }), "SHOP.?"],
  [prefix({ table: "PRICE%" }), "SHOP.ORD%"],
  [onTable("REMOVE_PREFIX", { value: "OR" }), "SHOP.D%"],
  [onTable("REMOVE_SUFFIX", { value: "S" }), "SHOP.?"],
])("the pattern SHOP.ORD%% under %j is %s", (rule, expected) => {
  expect(shown(namesOf({ rules: [rule] }).ofPattern({ owner: "SHOP", name: "ORD%" }))).toBe(expected);
});

it.each([
  ["A%A", "A", "no"],
  ["%AB%B", "AB", "no"],
  ["%AB%B", "AABB", "yes"],
  ["A.%", "AB", "no"],
  [`${"%a".repeat(40)}%b%`, "a".repeat(200), "no"],
])("the pattern %s takes %s: %s", (pattern, name, expected) => {
  expect(new Pattern(pattern).takes(name)).toBe(expected);
});
