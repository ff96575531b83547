// What the rows of a sheet mean for one task.
import { BODY, fromTree } from "../../definition.js";
import { type Change, diffDefinitions } from "../../diff.js";
import { clone, fromPlain, type JsonObject } from "../../json/tree.js";
import { type Match, matcherOf } from "../../table-pattern.js";
import { targetNamesOf } from "../../target-name.js";
import { keyOf, type TableView, type TaskView, taskView } from "../../views.js";
import { quoted } from "../read/grid.js";
import type { RowProblem, SheetRow } from "../read/rows.js";
import { addTables, labelOf, type Renames, removeSettings, removeTables, renameTables } from "./table-list.js";

/** `add` keeps a task's other tables, `replace` takes them out, and `remove` takes out those of the sheet. */
export type ImportMode = "add" | "replace" | "remove";

export interface TaskEdit {
  changes: Change[];
  problems: RowProblem[];
  warnings: string[];
}

/** Changes `task` in place. The caller must throw it away if there are `problems`. */
export function editTask(task: JsonObject, allRows: SheetRow[], mode: ImportMode): TaskEdit {
  const before = clone(task);
  const view = taskView(task);
  const { rows, conflicts } = withoutRepeats(allRows);
  const listed = new Set(view.tables.map(keyOf));
  const unlisted = [...rows.values()].filter((row) => !listed.has(keyOf(row)));
  const unnamed = view.tables.filter((table) => !rows.has(keyOf(table)));
  const leaving = { add: [], replace: unnamed, remove: [...rows.values()] }[mode];

  // A server may read a pattern more widely than we know. So a doubtful inclusion counts, and a doubtful exclusion does not.
  const includer = patternFinder(view.includedPatterns, ["yes", "maybe"]);
  const excluder = patternFinder(view.excludedPatterns, ["yes"]);
  const stillIncluder = (table: TableView): TableView | undefined => (excluder(table) ? undefined : includer(table));
  removeTables(task, leaving);
  // A table that is still copied must keep its filters, and the removal of its secret columns.
  removeSettings(
    task,
    leaving.filter((table) => !stillIncluder(table)),
  );
  if (mode !== "remove") {
    addTables(task, unlisted);
    renameTables(task, [...rows.values()], (row) => renamesOf(row, mode));
  }

  const lookAlikes = findLookAlikes(unlisted, unnamed);
  const warnings = [
    ...lookAlikes.warnings,
    ...warnOfEach(leaving, (table) => {
      const pattern = stillIncluder(table);
      return (
        pattern &&
        `the pattern ${labelOf(pattern)} can still include ${labelOf(table)}, so the table keeps its transformations. To stop copying it, exclude it in the task's file.`
      );
    }),
    ...(mode === "remove"
      ? warnOfEach(unlisted, (row) => (stillIncluder(row) ? undefined : `${labelOf(row)} is not in the task.`))
      : warnOfEach([...rows.values()], (row) => {
          const pattern = excluder(row);
          return (
            pattern &&
            `the pattern ${labelOf(pattern)} excludes ${labelOf(row)}, so the task probably does not copy it.`
          );
        })),
    ...(mode === "remove" ? [] : warnOfSharedTargets(task, [...rows.values()])),
    ...warnOfRest(taskView(task), mode),
  ];
  return {
    changes: changesOf(before, task),
    problems: [...conflicts, ...lookAlikes.problems],
    warnings: warnings.map((warning) => `${view.name}: ${warning}`),
  };
}

/** Makes a search for the first pattern whose match with a table is one of `enough`. */
function patternFinder(patterns: readonly TableView[], enough: Match[]): (table: TableView) => TableView | undefined {
  const tests = patterns.map((pattern) => ({ pattern, takes: matcherOf(pattern) }));
  return (table) => tests.find(({ takes }) => enough.includes(takes(table)))?.pattern;
}

function changesOf(before: JsonObject, after: JsonObject): Change[] {
  const alone = (task: JsonObject): JsonObject => fromPlain({ [BODY]: { tasks: [task] } });
  return diffDefinitions(fromTree(alone(before)), fromTree(alone(after)));
}

function withoutRepeats(all: SheetRow[]): { rows: Map<string, SheetRow>; conflicts: RowProblem[] } {
  const rows = new Map<string, SheetRow>();
  const conflicts: RowProblem[] = [];
  for (const row of all) {
    const first = rows.get(keyOf(row));
    if (!first) rows.set(keyOf(row), row);
    else if (first.newOwner !== row.newOwner || first.newName !== row.newName)
      conflicts.push({
        row: row.row,
        message: `The table ${quoted(labelOf(row))} has another target in row ${first.row}. Delete one of the two rows.`,
      });
  }
  return { rows, conflicts };
}

/** A table's own name is no rename. Its own schema is one, because it overrides the task's target schema. */
function renamesOf({ name, newOwner, newName }: SheetRow, mode: ImportMode): Renames {
  const meant = (cell: string | undefined): string | undefined => (cell === "" && mode === "add" ? undefined : cell);
  return { new_owner_name: meant(newOwner), new_table_name: newName === name ? "" : meant(newName) };
}

/** Finds each row that is new to the task, but is nearly a table that the task has and the sheet lacks. */
function findLookAlikes(rows: SheetRow[], tables: TableView[]): Pick<TaskEdit, "problems" | "warnings"> {
  const finderBy = (simplify: (name: string) => string): ((table: TableView) => TableView | undefined) => {
    const simpleKey = ({ owner, name }: TableView): string => keyOf({ owner: simplify(owner), name: simplify(name) });
    const byKey = new Map(tables.map((table) => [simpleKey(table), table]));
    return (table) => byKey.get(simpleKey(table));
  };
  const withZeros = finderBy((name) => (/^\d+$/.test(name) ? name.replace(/^0+/, "") : name));
  const inOtherCase = finderBy((name) => name.toLowerCase());
  const problems = rows.flatMap((row): RowProblem[] => {
    const twin = withZeros(row);
    if (!twin || labelOf(twin).length <= labelOf(row).length) return [];
    const doubt = `The row has ${quoted(labelOf(row))}, and the task has ${quoted(labelOf(twin))}. Excel may have dropped the zeros.`;
    return [{ row: row.row, message: `${doubt} Restore them. If these are two tables, list both.` }];
  });
  const warnings = warnOfEach(rows, (row) => {
    const twin = inOtherCase(row);
    return (
      twin &&
      `${labelOf(row)} in row ${row.row} differs from the task's ${labelOf(twin)} only in letter case. They count as two tables.`
    );
  });
  return { problems, warnings };
}

const MOST_WARNINGS = 10;

function warnOfEach<T>(tables: T[], warningOf: (table: T) => string | undefined): string[] {
  const all = tables.flatMap((table) => warningOf(table) ?? []);
  const more = all.length - MOST_WARNINGS;
  return more > 0 ? [...all.slice(0, MOST_WARNINGS), `the same holds for ${more} more.`] : all;
}

/** A target's name that was copied down a column does this, and so does one target schema for several source schemas. */
function warnOfSharedTargets(task: JsonObject, rows: SheetRow[]): string[] {
  const names = targetNamesOf(task);
  const targetOf = (source: TableView): TableView | undefined => {
    const { schema, table } = names.ofTable(source);
    return schema === undefined || table === undefined ? undefined : { owner: schema, name: table };
  };
  const inSheet = new Set(rows.map(keyOf));
  const firstWriters = new Map<string, TableView>();
  for (const table of [...taskView(task).tables.filter((one) => !inSheet.has(keyOf(one))), ...rows]) {
    const target = targetOf(table);
    if (target && !firstWriters.has(keyOf(target))) firstWriters.set(keyOf(target), table);
  }
  return warnOfEach(rows, (row) => {
    const target = targetOf(row);
    const first = target && firstWriters.get(keyOf(target));
    if (!target || !first || first === row) return undefined;
    return `${labelOf(row)} in row ${row.row} has the same target as ${labelOf(first)}: ${labelOf(target)}. A load of one can drop the other's rows.`;
  });
}

function warnOfRest({ tables, includedPatterns }: TaskView, mode: ImportMode): string[] {
  const [pattern] = includedPatterns;
  if (pattern && mode === "replace")
    return [`its patterns stay, such as ${labelOf(pattern)}. So it can copy tables that the sheet does not list.`];
  return !pattern && tables.length === 0 ? ["the task has no tables left."] : [];
}
