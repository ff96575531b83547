// What a server does to a task's definition on its way in and out.
import { at, fromPlain, type JsonObject, objectsAt, textAt, toPlain } from "@aem-sdk/definitions/internal";
import type { Behaviours } from "../behaviours.js";
import { withValue } from "./tree.js";

export const TABLE_LISTS = ["included_pattern", "excluded_pattern", "explicit_included_tables"] as const;

/** The diff has a list of its own. They stay apart, so that neither can hide a mistake in the other. */
const DEFAULTS = Object.entries({
  "common_settings.full_load_enabled": true,
  "common_settings.apply_changes_enabled": true,
  "common_settings.batch_apply_enabled": true,
  "common_settings.support_lobs": true,
  "common_settings.exception_table_enabled": true,
  "common_settings.write_full_logging": true,
  "common_settings.change_table_settings.handle_ddl": true,
  "common_settings.save_changes_enabled": false,
  "common_settings.batch_apply_preserve_txn": false,
  "common_settings.batch_apply_use_parallel_bulk": false,
  "common_settings.history_table_enabled": false,
  "common_settings.recovery_table_enabled": false,
  "common_settings.status_table_enabled": false,
  "common_settings.suspended_tables_table_enabled": false,
  "target_settings.drop_table_if_exists": true,
  "target_settings.handle_column_ddl": true,
  "target_settings.handle_drop_ddl": true,
  "target_settings.handle_truncate_ddl": true,
  "target_settings.truncate_table_if_exists": false,
  full_load_sub_tasks: 5,
  "sorter_settings.transaction_consistency_timeout": 600,
}).map(([path, value]) => ({ path: ["task_settings", ...path.split(".")], value }));

/** A real task gained both when it was saved. The place of `sub_char` is a guess. */
const ADDED_KEYS = {
  "task_settings.target_settings.artifacts_cleanup_enabled": false,
  "task_settings.common_settings.sub_char": 0,
};

const plainAt = (task: JsonObject, path: string[]): unknown => toPlain(at(task, ...path) ?? null);

export const withoutDefaults = (task: JsonObject): JsonObject =>
  DEFAULTS.filter(({ path, value }) => plainAt(task, path) === value).reduce(
    (tree, { path }) => withValue(tree, path, undefined),
    task,
  );

/** Describes the first known setting whose value has the wrong type. */
export function mistypedSetting(task: JsonObject): string | undefined {
  const wrong = DEFAULTS.find(({ path, value }) => typeof (plainAt(task, path) ?? value) !== typeof value);
  return wrong && `"${wrong.path.join(".")}" must be a ${typeof wrong.value}.`;
}

function withAddedKeys(task: JsonObject, keys: object): JsonObject {
  let tree = task;
  for (const [dotted, value] of fromPlain(keys)) {
    const path = dotted.split(".");
    const isFree = path.every((_, depth) => {
      const node = at(tree, ...path.slice(0, depth + 1));
      return node === undefined || (node instanceof Map && depth < path.length - 1);
    });
    if (isFree) tree = withValue(tree, path, value);
  }
  return tree;
}

function withOldTables(task: JsonObject, old: JsonObject): JsonObject {
  const keyOf = (table: JsonObject): string => `${textAt(table, "owner")}\0${textAt(table, "name")}`;
  return TABLE_LISTS.reduce((tree, list) => {
    const path = ["source", "source_tables", list];
    const tables = objectsAt(tree, ...path);
    const named = new Set(tables.map(keyOf));
    const kept = objectsAt(old, ...path).filter((table) => !named.has(keyOf(table)));
    return kept.length > 0 ? withValue(tree, path, [...tables, ...kept]) : tree;
  }, task);
}

/** The definition that the server keeps when `task` is imported over `old`. */
export function asImported(task: JsonObject, old: JsonObject | undefined, behaviours: Behaviours): JsonObject {
  const { importMergesTables, importAddsKeys } = behaviours;
  const merged = importMergesTables && old ? withOldTables(task, old) : task;
  if (!importAddsKeys) return merged;
  return withAddedKeys(merged, importAddsKeys === true ? ADDED_KEYS : importAddsKeys);
}
