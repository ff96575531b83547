// Turns the cells under the header into tables, and checks each row by itself.
import type { Guess } from "../../json/doubts.js";
import { BEYOND_ASCII, garbleFinder } from "../../json/garbled.js";
import { type Grid, type GridRow, quoted, UnreadableSheet } from "./grid.js";
import { columnsOf, type Field, findHeader, NO_HEADER, warnOfIgnoredColumns } from "./header.js";

/** What is wrong with one row of a sheet. */
export interface RowProblem {
  /** As Excel shows it. */
  row: number;
  message: string;
}

export interface SheetRow {
  row: number;
  task: string | undefined;
  owner: string;
  name: string;
  /** Empty for an empty cell, and `undefined` if the sheet has no such column. */
  newOwner: string | undefined;
  newName: string | undefined;
}

export interface Sheet {
  worksheet: string | undefined;
  hasTaskColumn: boolean;
  /** The good rows. */
  rows: SheetRow[];
  problems: RowProblem[];
  warnings: string[];
}

/** No database allows half as much. */
const MAX_NAME_LENGTH = 1000;
/** What people, query tools and `aem inventory` write for "no value". */
const PLACEHOLDER = /^(null|\(null\)|n\/a|unresolved|\p{Pd}+)$/iu;
const UNDERLINE = /^:?[-=]+:?$/;

export function rowsOf({ rows, worksheet, guess }: Grid): Sheet {
  const header = findHeader(rows);
  if (!header) throw new UnreadableSheet(NO_HEADER);
  const columns = columnsOf(header);
  const used = [...columns.values()];
  const isFilled = ({ cells }: GridRow): boolean => used.some((column) => cells.has(column));
  // Sheets that were joined repeat their header.
  const repeatsHeader = ({ cells }: GridRow): boolean =>
    used.every((column) => cells.get(column)?.text === header.cells.get(column)?.text);
  // sqlcmd and SQL*Plus draw a line below the header.
  const isUnderline = ({ cells }: GridRow): boolean =>
    used.every((column) => UNDERLINE.test(cells.get(column)?.text ?? ""));
  const body = rows.filter((row) => row.number > header.number && !repeatsHeader(row) && !isUnderline(row));
  const filled = body.filter(isFilled);
  if (filled.length === 0)
    throw new UnreadableSheet(`The sheet lists no table below its header in row ${header.number}.`);

  const good: SheetRow[] = [];
  const problems: RowProblem[] = [];
  for (const row of filled) {
    const message = problemOf(row, header, columns);
    if (message) problems.push({ row: row.number, message });
    else good.push(tableOf(row, columns));
  }
  const warnings = [
    ...warnOfEncoding(good, guess),
    ...warnOfIgnoredColumns(header, columns),
    ...warnOfRows(
      "Rows that name no table were skipped",
      body.filter((row) => !isFilled(row)),
    ),
    ...warnOfRows(
      "Check that Excel has not dropped leading zeros from the number in these rows",
      filled.filter(({ cells }) => used.some((column) => cells.get(column)?.mayLackZeros)),
    ),
    ...warnOfRows(
      "Hidden rows count like any other",
      filled.filter(({ isHidden }) => isHidden),
    ),
  ];
  return { worksheet, hasTaskColumn: columns.has("task"), rows: good, problems, warnings };
}

function tableOf({ number, cells }: GridRow, columns: Map<Field, number>): SheetRow {
  const textOf = (field: Field): string | undefined => {
    const column = columns.get(field);
    return column === undefined ? undefined : (cells.get(column)?.text ?? "");
  };
  return {
    row: number,
    task: textOf("task") || undefined,
    owner: textOf("schema") ?? "",
    name: textOf("table") ?? "",
    newOwner: textOf("target_schema"),
    newName: textOf("target_table"),
  };
}

function problemOf({ cells, width = 0 }: GridRow, header: GridRow, columns: Map<Field, number>): string | undefined {
  const { width: headerWidth = width } = header;
  if (width > headerWidth && [...cells.keys()].some((column) => column >= headerWidth))
    return "It has more cells than the header. Put quotes around a name that holds the separator, or name the extra column.";
  for (const [field, column] of columns) {
    const cell = cells.get(column);
    if (!cell && (field === "schema" || field === "table"))
      return `The ${field} cell is empty. Fill it, or delete the row.`;
    const fault = cell && (cell.doubt ?? faultOf(cell.text, field));
    if (fault) return `The ${field} cell ${fault}`;
  }
  return undefined;
}

function faultOf(name: string, field: Field): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return "is longer than 1,000 characters. Type the name again.";
  if (/[\p{Cc}\p{Cs}\u00ad\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufffd]/u.test(name))
    return `holds ${quoted(name)}, with a line break, an invisible character or a lost one. Type the name again.`;
  if (name.includes("\u00a0")) return `holds ${quoted(name)}, with a no-break space inside. Type the name again.`;
  if (field === "task") return undefined;
  const isTarget = field === "target_schema" || field === "target_table";
  if (isTarget && PLACEHOLDER.test(name))
    return `holds ${quoted(name)}, which would become the target's name. Leave the cell empty, or type a name.`;
  if (name.includes("%"))
    return `holds ${quoted(name)}. A % makes a pattern, and a sheet lists single tables. Edit patterns in the task's file.`;
  return undefined;
}

/** Only names matter. A title or a note may be misread without harm. */
function warnOfEncoding(rows: SheetRow[], guess: Guess | undefined): string[] {
  const isGarbled = garbleFinder();
  const isDoubtful = (text = ""): boolean => BEYOND_ASCII.test(text) && (guess !== undefined || isGarbled(text));
  for (const { row, task, owner, name, newOwner, newName } of rows) {
    const sample = [task, owner, name, newOwner, newName].find(isDoubtful);
    if (sample === undefined) continue;
    const { reading, advice } = guess ?? {
      reading: "The sheet's text looks garbled.",
      advice: "Restore the names, and save the sheet as .xlsx or CSV UTF-8.",
    };
    return [`${reading} Row ${row} holds ${quoted(sample)}. If that is wrong: ${advice}`];
  }
  return [];
}

function warnOfRows(fact: string, rows: GridRow[]): string[] {
  const numbers = rows.slice(0, 10).map(({ number }) => number);
  return rows.length > 0 ? [`${fact}: ${numbers.join(", ")}${rows.length > 10 ? " and more" : ""}.`] : [];
}
