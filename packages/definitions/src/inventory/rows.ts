// The rows of one task.
import type { JsonObject } from "../json/tree.js";
import { matcherOf, Pattern } from "../table-pattern.js";
import { type TargetName, targetNamesOf } from "../target-name.js";
import { keyOf, type TableView, type TaskView } from "../views.js";
import type { InventoryRow, TaskFlow } from "./types.js";

const UNRESOLVED = "unresolved";

/** The same in every locale. */
export const compareText = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

const sorted = (tables: readonly TableView[]): TableView[] =>
  [...tables].sort((a, b) => compareText(a.owner, b.owner) || compareText(a.name, b.name));

const isPattern = ({ owner, name }: TableView): boolean => owner.includes("%") || name.includes("%");

/** Makes a function that finds the pattern that surely takes a table. Many "patterns" name just one table. */
function patternFinder(patterns: readonly TableView[]): (table: TableView) => TableView | undefined {
  const single = new Map(patterns.filter((one) => !isPattern(one)).map((one) => [keyOf(one), one]));
  const wide = patterns
    .filter(isPattern)
    .map((view) => ({ view, owners: new Pattern(view.owner), names: new Pattern(view.name) }));
  return (table) =>
    (single.size > 0 ? single.get(keyOf(table)) : undefined) ??
    wide.find(({ owners, names }) => names.surelyTakes(table.name) && owners.surelyTakes(table.owner))?.view;
}

/** A table that only a pattern includes has a row of its own when it is renamed. The pattern's row would hide that name. */
function namedTables({ tables, includedPatterns }: TaskView, renamed: () => TableView[]): readonly TableView[] {
  if (includedPatterns.length === 0) return tables;
  const candidates = renamed();
  if (candidates.length === 0) return tables;
  const [listed, patterns] = [new Set(tables.map(keyOf)), includedPatterns.map(matcherOf)];
  const mayBeIncluded = (table: TableView): boolean => patterns.some((takes) => takes(table) !== "no");
  return [...tables, ...candidates.filter((table) => !listed.has(keyOf(table)) && mayBeIncluded(table))];
}

/** Adds the task's rows to `rows`: tables, then patterns, then excluded patterns. */
export function addRows(rows: InventoryRow[], tree: JsonObject, view: TaskView, flow: TaskFlow): void {
  const names = targetNamesOf(tree);
  const add = (kind: InventoryRow["kind"], source: TableView, endpoint: string | null, target?: TargetName) => {
    const row: InventoryRow = {
      server: flow.server,
      task: flow.task,
      kind,
      sourceEndpoint: flow.source,
      sourceSchema: source.owner,
      sourceTable: source.name,
      targetEndpoint: endpoint,
      targetSchema: target ? (target.schema ?? UNRESOLVED) : null,
      targetTable: target ? (target.table ?? UNRESOLVED) : null,
    };
    if (target && (target.schema === undefined || target.table === undefined))
      row.unresolved = (["schema", "table"] as const).filter((part) => target[part] === undefined);
    rows.push(row);
    return row;
  };
  const exclusionOf = view.excludedPatterns.length > 0 ? patternFinder(view.excludedPatterns) : undefined;
  const tables = sorted(namedTables(view, () => names.renamed));
  for (const endpoint of flow.targets.length > 0 ? flow.targets : [null]) {
    for (const table of tables) {
      const row = add("table", table, endpoint, names.ofTable(table));
      const exclusion = exclusionOf?.(table);
      if (exclusion) row.excludedBy = `${exclusion.owner}.${exclusion.name}`;
    }
    for (const pattern of sorted(view.includedPatterns)) add("pattern", pattern, endpoint, names.ofPattern(pattern));
  }
  for (const pattern of sorted(view.excludedPatterns)) add("excluded", pattern, null);
}
