// What the readers of both formats give, and their limits.
import type { Guess } from "../../json/doubts.js";

export const MAX_SHEET_BYTES: number = 32 * 2 ** 20;
export const MAX_ROWS = 200_000;
export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 2_000_000;

export const TOO_MANY_ROWS = "A sheet can have at most 200,000 rows. Delete the rows below, or split the sheet.";
export const TOO_MANY_COLUMNS = "A sheet can have at most 1,000 columns. Delete the columns to the right.";
export const TOO_MANY_CELLS = "A sheet can have at most 2,000,000 filled cells. Delete the extra columns.";

/** The sheet as a whole cannot be read. */
export class UnreadableSheet extends Error {
  override name = "UnreadableSheet";

  constructor(
    message: string,
    readonly code: "INVALID_FILE" | "TOO_LARGE" = "INVALID_FILE",
  ) {
    super(message);
  }
}

/** A cell that is not empty. */
export interface Cell {
  /** Without the spaces around it. */
  text: string;
  /** Why it cannot be trusted as a name. It completes "The table cell ...". */
  doubt?: string;
  /** Digits from a CSV file. Excel saves `007` as `7`, and leaves no trace of that. */
  mayLackZeros?: boolean;
}

/** A row that is not empty. */
export interface GridRow {
  /** As Excel shows it. */
  number: number;
  /** By column, counted from 0. */
  cells: Map<number, Cell>;
  /** In CSV, the number of fields, with the empty ones. */
  width?: number;
  isHidden?: boolean;
}

export interface Grid {
  rows: GridRow[];
  worksheet?: string;
  /** Set if the code page of a text file is not certain. */
  guess?: Guess;
}

const isBlank = (char: string): boolean => char === "\u200b" || char === "\u2060" || char.trim() === "";

/** Also takes off no-break and zero-width spaces, which come with text from a web page. */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charAt(start))) start++;
  while (start < end && isBlank(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Counts without keeping the matches. `pattern` needs the flag `g`. */
export function hasMoreMatches(texts: string[], pattern: RegExp, most: number): boolean {
  let count = 0;
  for (const text of texts) for (const _ of text.matchAll(pattern)) if (++count > most) return true;
  return false;
}

/** A user's text within a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** Excel's letters for a column that is counted from 0. */
export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
