import { CsvError, type Options, parse } from "csv-parse/sync";
import { cellOf } from "./csv-cell.js";
import {
  type Cell,
  type GridRow,
  hasMoreMatches,
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_ROWS,
  TOO_MANY_CELLS,
  TOO_MANY_COLUMNS,
  TOO_MANY_ROWS,
  UnreadableSheet,
} from "./grid.js";
import { findHeader, HEADER_ROWS, NO_HEADER } from "./header.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel obeys this line and does not show it, so it counts as no row. */
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(\r\n?|\n|$)/i;
/** The delimiter is looked for in this many characters at the start. */
const HEAD_LENGTH = 2 ** 18;
const MAX_LINE_LENGTH = 2 ** 20;

const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/** The delimiter is the one that gives a header. Counting delimiters would be misled by a title or by notes. */
export function readCsv(whole: string): GridRow[] {
  const [sepLine = "", stated] = SEP_LINE.exec(whole) ?? [];
  const text = withoutEmptyEnd(whole.slice(sepLine.length));
  refuseLargeText(text);
  const head = text.slice(0, HEAD_LENGTH);
  const headers = (stated ? [stated] : DELIMITERS).flatMap((delimiter) => {
    const header = findHeader(
      rowsOf(parse(head, { ...LENIENT, delimiter, to: HEADER_ROWS, skip_records_with_error: true })),
    );
    return header ? [{ delimiter, header }] : [];
  });
  const [first] = headers.sort((a, b) => a.header.number - b.header.number);
  if (!first) throw new UnreadableSheet(text ? NO_HEADER : "The sheet is empty.");
  if (hasMoreMatches([text], filledField(first.delimiter), MAX_CELLS))
    throw new UnreadableSheet(TOO_MANY_CELLS, "TOO_LARGE");
  const records = recordsOf(text, first.delimiter, first.header.width);
  if (records.length > MAX_ROWS) throw new UnreadableSheet(TOO_MANY_ROWS, "TOO_LARGE");
  return rowsOf(records);
}

/** Excel saves every row that was ever formatted, which can be a million lines of delimiters. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  // Old DOS tools end a file with U+001A.
  while (end > 0 && ",;\t \r\n\x1a".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The parser would take seconds to come to the same end. A stray quote can hide rows here, so they are counted again later. */
function refuseLargeText(text: string): void {
  let rows = 1;
  for (const [match] of text.matchAll(/"[^"]*"|\r\n?|\n/g))
    if (!match.startsWith('"') && ++rows > MAX_ROWS) throw new UnreadableSheet(TOO_MANY_ROWS, "TOO_LARGE");
  for (const [line] of text.matchAll(/[^\r\n]+/g))
    if (line.length > MAX_LINE_LENGTH)
      throw new UnreadableSheet("A line is longer than 1 MB. Check that this file is the sheet.", "TOO_LARGE");
}

function filledField(delimiter: string): RegExp {
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new RegExp(`("[^"]*")+|[^${escaped}\\r\\n]+`, "g");
}

function recordsOf(text: string, delimiter: string, width = 1): string[][] {
  // The parser is ten times slower for a record that is not as wide as the first one, which may be a title.
  const model = `${delimiter.repeat(width - 1)}\n`;
  try {
    return parse(model + text, { ...LENIENT, delimiter, to: MAX_ROWS + 2 }).slice(1);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UnreadableSheet(`In row ${error.records}, a quote is not closed. Close it or delete it.`);
  }
}

function rowsOf(records: string[][]): GridRow[] {
  return records.flatMap((fields, index) => {
    const cells = new Map<number, Cell>();
    fields.forEach((field, column) => {
      const cell = field === "" ? undefined : cellOf(field);
      if (!cell) return;
      if (column >= MAX_COLUMNS)
        throw new UnreadableSheet(`Row ${index + 1} is too wide. ${TOO_MANY_COLUMNS}`, "TOO_LARGE");
      cells.set(column, cell);
    });
    return cells.size > 0 ? [{ number: index + 1, cells, width: fields.length }] : [];
  });
}
