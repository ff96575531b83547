import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { CLI, printTimes, sideBySide } from "./measure.js";

const TASK = JSON.stringify({ "cmd.replication_definition": { tasks: [{ task: { name: "big" } }] } }, null, 2);
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Every fifth table is renamed. */
const rowsOf = (length: number): string[][] => [
  ["schema", "table", "target_table"],
  ...Array.from({ length }, (_, index) => [`SHOP_${index % 20}`, `ORDERS_${index}`, index % 5 ? "" : `DW_${index}`]),
];

const csvOf = (rows: string[][]): string => rows.map((row) => row.join(",")).join("\r\n");

/** With shared strings, as Excel writes it. */
function workbookOf(rows: string[][]): Uint8Array {
  const strings = rows.flat().map((text) => `<si><t>${text}</t></si>`);
  const xml = rows.map((row, index) => {
    const cells = row.map((_, column) => `<c r="${"ABC"[column]}${index + 1}" t="s"><v>${index * 3 + column}</v></c>`);
    return `<row r="${index + 1}">${cells.join("")}</row>`;
  });
  return zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${OFFICE}"><sheets><sheet name="Tables" r:id="a"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships><Relationship Id="a" Type="${OFFICE}/worksheet" Target="sheet.xml"/></Relationships>`,
    ),
    "xl/sharedStrings.xml": strToU8(`<sst>${strings.join("")}</sst>`),
    "xl/sheet.xml": strToU8(`<worksheet><sheetData>${xml.join("")}</sheetData></worksheet>`),
  });
}

/** The whole command: it reads the sheet, edits the task, prints the differences and writes the file. */
export async function sheetAtScale(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "aem-bench-"));
  const importOf = (name: string, content: string | Uint8Array): (() => void) => {
    const [sheet, task] = [join(folder, name), join(folder, "task.json")];
    writeFileSync(sheet, content);
    return () => {
      writeFileSync(task, TASK);
      execFileSync(process.execPath, [CLI, "tables", "import", sheet, task], {
        env: {},
        stdio: "pipe",
        maxBuffer: 2 ** 26,
      });
    };
  };
  try {
    for (const [format, make] of [
      ["CSV", csvOf],
      [".xlsx", workbookOf],
    ] as const) {
      const times = await sideBySide(3, importOf("large", make(rowsOf(50_000))), importOf("small", make(rowsOf(5000))));
      printTimes(`\`aem tables import\` of ${format}: 50,000 rows, against 5,000`, times, 12);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
