// Finds the rows that answer "what feeds this table?". Pure.
import type { InventoryRow } from "@aem-sdk/definitions";
import { both, type Match, Pattern } from "@aem-sdk/definitions/internal";
import { isGlob, matcher, sameName } from "../../estate/selector.js";

/** A schema or a table that the user asks for. */
interface Asked {
  fits(name: string): boolean;
  /** As a pattern of Replicate's, which takes at least the same names. */
  text: string;
  isOneName: boolean;
}

/** A part that is absent fits all. Both parts must fit on the same side. */
interface Question {
  schema?: Asked;
  table?: Asked;
  /** `A.B` nearly always means a schema and a table. Read as one name, it would fit the pattern `%` of every schema. */
  needsDot?: true;
}

/** What can take a source table away from a pattern of the same task. */
interface Exceptions {
  /** The tables that have a row of their own. */
  named: Set<string>;
  exclusions: InventoryRow[];
}

const tableKey = (schema: string, table: string): string => `${schema}\0${table}`.toLowerCase();

function exceptionsOf(taskRows: InventoryRow[]): Exceptions {
  const named = taskRows.some(({ kind }) => kind === "pattern") ? taskRows.filter(({ kind }) => kind === "table") : [];
  return {
    named: new Set(named.map((row) => tableKey(row.sourceSchema, row.sourceTable))),
    exclusions: taskRows.filter(({ kind }) => kind === "excluded"),
  };
}

function askedOf(typed: string): Asked {
  // Replicate's users know `%` as the wildcard.
  const glob = typed.replace(/[%*]*%[%*]*/g, "*");
  const text = glob.replace(/\\?[*?]/g, (token) => token[1] ?? "%");
  return { fits: matcher([glob]), text, isOneName: !isGlob(glob) };
}

function questionsOf(schemas: readonly string[] | undefined, tables: readonly string[] | undefined): Question[] {
  const anySchema = schemas?.map(askedOf) ?? [undefined];
  if (!tables) return anySchema.map((schema) => ({ schema }));
  return tables.flatMap((typed): Question[] => {
    const table = askedOf(typed);
    const dots = Array.from(typed.matchAll(/\./g), ({ index }) => index);
    if (schemas || dots.length === 0) return anySchema.map((schema) => ({ schema, table }));
    const splits = dots.map((dot) => ({ schema: askedOf(typed.slice(0, dot)), table: askedOf(typed.slice(dot + 1)) }));
    return [...splits, { table, needsDot: true }];
  });
}

/** `name` is `undefined` when it is unresolved. */
function matchPart(asked: Asked | undefined, name: string | undefined, kind: InventoryRow["kind"]): Match {
  if (!asked) return "yes";
  if (name === undefined) return "maybe";
  if (asked.fits(name)) return "yes";
  if (kind === "table") return "no";
  return new Pattern(name.toLowerCase()).takesAllOf(asked.text.toLowerCase());
}

/**
 * The source's names that lead to the asked name, as a pattern. `shown` is the row's pattern on the side that was asked.
 * Where a rule did more than add text around the name, that is all of `source`.
 */
function sourceOf(asked: Asked | undefined, shown: string | undefined, source: string): string {
  const start = shown?.toLowerCase().indexOf(source.toLowerCase()) ?? -1;
  if (!asked || shown === undefined || start < 0 || !source.includes("%")) return source;
  if (sameName(shown, source)) return asked.text;
  return asked.isOneName ? asked.text.slice(start, asked.text.length - (shown.length - start - source.length)) : source;
}

/** A name that was typed in another letter case than the row's own pattern is held to the exclusions in the same way. */
function excludes(exclusion: string, name: string, inclusion: string): Match {
  if (new Pattern(inclusion).surelyTakes(name)) return new Pattern(exclusion).takesAllOf(name);
  return new Pattern(exclusion.toLowerCase()).takesAllOf(name.toLowerCase());
}

/** Whether the pattern's row loses these source tables: to an exclusion, or to a row of their own. */
function isTakenAway(row: InventoryRow, schema: string, table: string, exceptions: Exceptions): Match {
  if (exceptions.named.has(tableKey(schema, table))) return "yes";
  let result: Match = "no";
  for (const { sourceSchema, sourceTable } of exceptions.exclusions) {
    const taken = both(excludes(sourceSchema, schema, row.sourceSchema), excludes(sourceTable, table, row.sourceTable));
    if (taken === "yes") return "yes";
    if (taken === "maybe") result = "maybe";
  }
  return result;
}

function matchSide(
  row: InventoryRow,
  { schema, table }: { schema: string | undefined; table: string | undefined },
  question: Question,
  exceptions: Exceptions,
): Match {
  if (question.needsDot && !table?.includes(".")) return "no";
  const match = both(matchPart(question.table, table, row.kind), matchPart(question.schema, schema, row.kind));
  if (match === "no" || row.kind !== "pattern") return match;
  const sourceSchema = sourceOf(question.schema, schema, row.sourceSchema);
  const takenAway = isTakenAway(row, sourceSchema, sourceOf(question.table, table, row.sourceTable), exceptions);
  if (takenAway === "yes") return "no";
  return takenAway === "maybe" && question.table?.isOneName ? "maybe" : match;
}

function matchRow(row: InventoryRow, question: Question, exceptions: Exceptions): Match {
  const bySource = matchSide(row, { schema: row.sourceSchema, table: row.sourceTable }, question, exceptions);
  // An exclusion is no answer for one table. Among many tables, it shows what a pattern leaves out.
  if (row.kind === "excluded") return question.table?.isOneName || bySource === "no" ? "no" : "yes";
  if (bySource === "yes") return "yes";
  const target = {
    schema: row.unresolved?.includes("schema") ? undefined : (row.targetSchema ?? ""),
    table: row.unresolved?.includes("table") ? undefined : (row.targetTable ?? ""),
  };
  const byTarget = matchSide(row, target, question, exceptions);
  return byTarget === "no" ? bySource : byTarget;
}

/** Makes a function that takes all rows of one task, and keeps those that answer or may answer. */
export function searcher(
  schemas: readonly string[] | undefined,
  tables: readonly string[] | undefined,
): (taskRows: InventoryRow[]) => InventoryRow[] {
  const questions = questionsOf(schemas, tables);
  return (taskRows) => {
    const exceptions = exceptionsOf(taskRows);
    const found = taskRows.flatMap((row): InventoryRow | [] => {
      const matches = questions.map((question) => matchRow(row, question, exceptions));
      if (matches.includes("yes")) return row;
      return matches.includes("maybe") ? { ...row, uncertain: true } : [];
    });
    return found.some(({ kind }) => kind !== "excluded") ? found : [];
  };
}
