import { AemError } from "@aem-sdk/client";
import type { RowProblem } from "@aem-sdk/definitions";

export const MOST_ROWS_SHOWN = 50;

/** Rows of a sheet cannot be used. `code` is `INVALID_FILE`. The message has a line for each of the first 50 problems. */
export class SheetError extends AemError {
  override name = "SheetError";
  /** All of them, in the order of the rows. */
  readonly problems: readonly RowProblem[];

  constructor(sheet: string, problems: readonly RowProblem[]) {
    const sorted = problems.toSorted((a, b) => a.row - b.row);
    const lines = sorted.slice(0, MOST_ROWS_SHOWN).map(({ row, message }) => `Row ${row}: ${message}`);
    if (sorted.length > lines.length) lines.push(`And ${sorted.length - lines.length} more.`);
    const count = new Set(sorted.map(({ row }) => row)).size;
    const heading = `${sheet} has ${count === 1 ? "1 bad row" : `${count} bad rows`}. Nothing was changed.`;
    super([heading, ...lines].map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"), { code: "INVALID_FILE" });
    this.problems = sorted;
  }
}

/** Puts a file's name before the complaint of a parser. */
export const inFile = (path: string, { message, code }: { message: string; code: string }): AemError =>
  new AemError(`${path}: ${message}`, { code });
