// Writes sheets in which every cell is text. Import this file lazily, because its library is large.
import { AemError } from "@aem-sdk/helpers";
import writeXlsxFile from "write-excel-file/node";
import { showCount } from "./text.js";

export interface Sheet {
  name: string;
  headers: string[];
  rows: (string | null)[][];
}

/** Excel's limits. It cuts a larger sheet short, or calls the file damaged. */
const MAX_ROWS = 1_048_576;
const MAX_CELL_LENGTH = 32_767;
const WIDEST_COLUMN = 50;

/** Excel reads `_x0041_` as a character's code. That spells what XML forbids or changes, or the library would drop. */
const NEEDS_CODE = /_(?=x[0-9a-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\uFFFD]/giu;

const codeOf = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

function cellText(text: string): string {
  // The library keeps its texts as the keys of an object, so `constructor` would break the file. It drops the NUL again.
  if (text in Object.prototype) return `${text}\0`;
  return text.replace(NEEDS_CODE, (char) => char.split("").map(codeOf).join(""));
}

function refuseOversize({ name, rows }: Sheet): void {
  const refuse = (problem: string): never => {
    throw new AemError(`The sheet "${name}" ${problem}. Select fewer tasks, or use --csv.`, { code: "TOO_LARGE" });
  };
  if (rows.length >= MAX_ROWS)
    refuse(`would have ${showCount(rows.length + 1)} rows, and Excel takes ${showCount(MAX_ROWS)}`);
  const index = rows.findIndex((row) => row.some((cell) => cell !== null && cell.length > MAX_CELL_LENGTH));
  if (index >= 0) refuse(`would have a cell in row ${index + 2} past Excel's ${showCount(MAX_CELL_LENGTH)} characters`);
}

export function toWorkbook(sheets: Sheet[]): Promise<Buffer> {
  for (const sheet of sheets) refuseOversize(sheet);
  // The format `@` keeps a cell text when somebody edits it.
  const cellOf = (text: string | null) => (text ? { value: cellText(text), type: String, format: "@" } : null);
  return writeXlsxFile(
    sheets.map(({ name, headers, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: headers.map((header, column) => {
        const longest = rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), header.length);
        return { width: Math.min(longest + 3, WIDEST_COLUMN) };
      }),
      data: [headers.map((value) => ({ value, fontWeight: "bold" as const })), ...rows.map((row) => row.map(cellOf))],
    })),
  ).toBuffer();
}
