// Tells a sheet's format by its content. The library for that format is loaded only then.
import { decode, type ParseOptions } from "../../json/decode.js";
import { type Grid, MAX_SHEET_BYTES, UnreadableSheet } from "./grid.js";
import { rowsOf, type Sheet } from "./rows.js";

export interface SheetOptions extends ParseOptions {
  worksheet?: string;
}

const SAVE_AS = "Open it in Excel, and save it as .xlsx or CSV.";
const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** Excel's old format. It also wraps a workbook that has a password or a sensitivity label. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const STRANGERS: [start: RegExp, problem: string][] = [
  [
    /^\s*(<(!doctype|\?xml|!--|html|head|meta|body|table|div|style)|MIME-Version:)/i,
    `This is HTML or XML, and no sheet. ${SAVE_AS}`,
  ],
  [/^%PDF-/, "This is a PDF, and no sheet. Get the list as .xlsx or CSV."],
  [
    /^\s*(\/\/ Host name:|\{\s*")/,
    "This is JSON, and no sheet. Name the sheet first, then the project or the task file.",
  ],
];

/** Fails with an `UnreadableSheet` or a `DefinitionError` if no row can be read. Bad rows come back as `problems`. */
export async function readSheet(bytes: Uint8Array, options: SheetOptions): Promise<Sheet> {
  if (bytes.length > MAX_SHEET_BYTES)
    throw new UnreadableSheet(
      "The sheet is larger than 32 MB. Delete other columns and worksheets, or split it.",
      "TOO_LARGE",
    );
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(COMPOUND_FILE))
    throw new UnreadableSheet(
      "This is an old .xls workbook, or an encrypted one. Open it in Excel, and save it as .xlsx or CSV without a password.",
    );
  if (!startsWith(ZIP)) return rowsOf(await readText(bytes, options));
  const { readWorkbook } = await import("./workbook.js");
  return rowsOf(await readWorkbook(bytes, options.worksheet));
}

async function readText(bytes: Uint8Array, { encoding, worksheet }: SheetOptions): Promise<Grid> {
  const { text, guess } = decode(bytes, { encoding });
  const [, problem] = STRANGERS.find(([start]) => start.test(text.slice(0, 1000))) ?? [];
  if (problem) throw new UnreadableSheet(problem);
  if (worksheet !== undefined)
    throw new UnreadableSheet('This is a text file, which has no worksheets. Leave out "worksheet" (--worksheet).');
  const { readCsv } = await import("./csv.js");
  return { rows: readCsv(text), guess };
}
