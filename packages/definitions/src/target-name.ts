// Works out what a task calls each source table on its target.
import { at, type JsonObject, objectsAt, textAt } from "./json/tree.js";
import { type NameKind, type NamingRule, namingRulesOf } from "./naming-rules.js";
import { both, type Match, type Pattern } from "./table-pattern.js";
import type { TableView } from "./views.js";

/** A part is `undefined` when it is unresolved: a global rule may change it, and the result cannot be worked out. */
export interface TargetName {
  schema: string | undefined;
  table: string | undefined;
}

export interface TargetNames {
  ofTable(source: TableView): TargetName;
  /** The result is a pattern too. It does not hold for the tables in `renamed`. */
  ofPattern(source: TableView): TargetName;
  /** The source tables that have a rename of their own. */
  renamed: TableView[];
}

/** The tables' own renames, by source schema and then source table. */
function ownRenamesOf(task: JsonObject): Map<string, Map<string, TargetName>> {
  const renames = new Map<string, Map<string, TargetName>>();
  for (const entry of objectsAt(task, "manipulations")) {
    const changes = entry.get("table_manipulation");
    if (!(changes instanceof Map)) continue;
    const schema = textAt(changes.get("new_owner_name")) || undefined;
    const table = textAt(changes.get("new_table_name")) || undefined;
    if (schema === undefined && table === undefined) continue;
    // The entry is named `owner.table`, which is unclear when a name holds a dot.
    const label = textAt(entry.get("name")) ?? "";
    const owner = textAt(changes.get("owner")) ?? label.slice(0, Math.max(label.indexOf("."), 0));
    const name = textAt(changes.get("name")) ?? label.slice(label.indexOf(".") + 1);
    renames.set(owner, (renames.get(owner) ?? new Map<string, TargetName>()).set(name, { schema, table }));
  }
  return renames;
}

/** A rule's scope names source tables. It is not known whether it also takes a table by its changed name. */
function inScope(scope: Pattern, source: string, current: string | undefined, kind: NameKind): Match {
  if (scope.text === "%") return "yes";
  const match = kind === "table" ? scope.takes(source) : scope.takesAllOf(source);
  if (match !== "no" || current === undefined || current === source) return match;
  return (kind === "table" ? scope.takes(current) : scope.takesAllOf(current)) === "no" ? "no" : "maybe";
}

function applyRules(rules: NamingRule[], source: TableView, target: TargetName, kind: NameKind): TargetName {
  for (const { schemas, tables, renameSchema, renameTable } of rules) {
    const byTable = inScope(tables, source.name, target.table, kind);
    if (byTable === "no") continue;
    const match = both(byTable, inScope(schemas, source.owner, target.schema, kind));
    if (match === "no") continue;
    if (renameSchema) target.schema = match === "yes" ? renameSchema(target.schema, kind) : undefined;
    if (renameTable) target.table = match === "yes" ? renameTable(target.table, kind) : undefined;
  }
  return target;
}

/**
 * Reads one member of `tasks` once, for any number of questions. A name is the table's own rename, else the task's
 * `default_schema` with the source's table name, else the source's name. Global rules apply after that.
 */
export function targetNamesOf(task: JsonObject): TargetNames {
  const defaultSchema = textAt(at(task, "task_settings", "target_settings"), "default_schema") || undefined;
  const renames = ownRenamesOf(task);
  const rules = namingRulesOf(task);
  const resolve = (source: TableView, own: TargetName | undefined, kind: NameKind): TargetName => {
    const target = { schema: own?.schema ?? defaultSchema ?? source.owner, table: own?.table ?? source.name };
    return applyRules(rules, source, target, kind);
  };
  return {
    ofTable: (source) => resolve(source, renames.get(source.owner)?.get(source.name), "table"),
    ofPattern: (source) => resolve(source, undefined, "pattern"),
    get renamed() {
      return [...renames].flatMap(([owner, tables]) => Array.from(tables.keys(), (name) => ({ owner, name })));
    },
  };
}
