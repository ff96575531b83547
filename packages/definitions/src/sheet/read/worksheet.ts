// Reads the cells of one worksheet. Only cells that hold something take memory.
import {
  type Cell,
  columnName,
  type GridRow,
  MAX_COLUMNS,
  MAX_ROWS,
  quoted,
  TOO_MANY_COLUMNS,
  TOO_MANY_ROWS,
  trimmed,
  UnreadableSheet,
} from "./grid.js";
import { walkXml } from "./xml.js";
import { damaged } from "./zip.js";

export interface Worksheet {
  rows: GridRow[];
  /** Set if a cell lies past a limit. The rows then end before it. */
  overflow?: UnreadableSheet;
}

interface RawCell {
  type: string;
  value: string;
  hasFormula: boolean;
}

const MAX_MERGED_CELLS = 1_000_000;
const RETYPE = "Format the column as Text, and type the name again.";

/** Collects the text of `<t>` and `<v>`. It leaves out `<rPh>`, the reading aid of Japanese text. */
class TextCollector {
  #text = "";
  #isInText = false;
  #isInAid = false;

  open(name: string): void {
    if (name === "rPh") this.#isInAid = true;
    this.#isInText = !this.#isInAid && (name === "t" || name === "v");
  }

  close(name: string): void {
    if (name === "rPh") this.#isInAid = false;
    this.#isInText = false;
  }

  readonly add = (text: string): void => {
    if (this.#isInText) this.#text += text;
  };

  /** Excel writes a character that XML lacks as `_x000D_`. */
  take(): string {
    const text = this.#text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    this.#text = "";
    return trimmed(text);
  }
}

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const collector = new TextCollector();
  walkXml(xml, {
    open: (name) => collector.open(name),
    text: collector.add,
    close(name) {
      collector.close(name);
      if (name === "si") strings.push(collector.take());
    },
  });
  return strings;
}

function cellOf({ type, value, hasFormula }: RawCell, strings: string[]): Cell | undefined {
  const doubted = (doubt: string): Cell => ({ text: value, doubt });
  if (value === "")
    return hasFormula && type !== "str"
      ? doubted("holds a formula without a saved result. Open the workbook in Excel, and save it.")
      : undefined;
  if (type === "s") {
    const text = strings[Number(value)];
    if (text === undefined) throw damaged();
    return text ? { text } : undefined;
  }
  if (type === "str" || type === "inlineStr") return { text: value };
  if (type === "e") return doubted(`holds the error ${quoted(value)}. Mend the formula, or type the name.`);
  if (type === "b") return doubted(`holds the boolean ${value === "0" ? "FALSE" : "TRUE"}, and no text. ${RETYPE}`);
  return doubted(
    `holds a number or a date (stored as ${quoted(value)}), so Excel may have changed the name. ${RETYPE}`,
  );
}

/** From an address such as `B7`. The column counts from 0. */
function placeOf(address: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (!letters) throw damaged();
  return { row: Number(digits), column: [...letters].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0) - 1 };
}

export function readWorksheet(xml: string, strings: string[]): Worksheet {
  const rows = new Map<number, GridRow>();
  const merges: string[] = [];
  const collector = new TextCollector();
  let place = { row: 0, column: -1 };
  let isHidden = false;
  let raw: RawCell = { type: "n", value: "", hasFormula: false };

  const keep = (cell: Cell): void => {
    const { row, column } = place;
    const limit = (row > MAX_ROWS && TOO_MANY_ROWS) || (column >= MAX_COLUMNS && TOO_MANY_COLUMNS);
    if (limit) throw new UnreadableSheet(`The cell ${columnName(column)}${row} holds a value. ${limit}`, "TOO_LARGE");
    const found = rows.get(row) ?? { number: row, cells: new Map(), isHidden };
    found.cells.set(column, cell);
    rows.set(row, found);
  };
  try {
    walkXml(xml, {
      open(name, attribute) {
        collector.open(name);
        // A writer may leave out the address of a row or a cell that follows the last one.
        if (name === "row") {
          place = { row: Number(attribute("r") ?? place.row + 1), column: -1 };
          if (!Number.isInteger(place.row)) throw damaged();
          isHidden = ["1", "true"].includes(attribute("hidden") ?? "");
        } else if (name === "c") {
          const address = attribute("r");
          place = address ? placeOf(address) : { row: place.row, column: place.column + 1 };
          raw = { type: attribute("t") ?? "n", value: "", hasFormula: false };
        } else if (name === "f") raw.hasFormula = true;
        else if (name === "mergeCell") merges.push(attribute("ref") ?? "");
      },
      text: collector.add,
      close(name) {
        collector.close(name);
        if (name !== "c") return;
        raw.value = collector.take();
        const cell = cellOf(raw, strings);
        if (cell) keep(cell);
      },
    });
  } catch (error) {
    if (error instanceof UnreadableSheet && error.code === "TOO_LARGE")
      return { rows: [...rows.values()], overflow: error };
    throw error;
  }
  const sorted = [...rows.values()].sort((a, b) => a.number - b.number);
  fillMerges(sorted, merges);
  return { rows: sorted };
}

/**
 * Gives a merged cell's value to each row that it spans. The value stays in its own column, so that a heading across
 * the schema and the table cannot pass for a table.
 */
function fillMerges(rows: GridRow[], ranges: string[]): void {
  const indexOfRow = new Map(rows.map(({ number }, index) => [number, index]));
  const merges = ranges.map((range) => {
    const [from = "", to = from] = range.split(":");
    return { ...placeOf(from), lastRow: placeOf(to).row };
  });
  let filled = 0;
  for (const { row, column, lastRow } of merges) {
    const top = indexOfRow.get(row) ?? -1;
    const cell = rows[top]?.cells.get(column);
    if (!cell) continue;
    for (let index = top + 1; (rows[index]?.number ?? Number.POSITIVE_INFINITY) <= lastRow; index++) {
      if (++filled > MAX_MERGED_CELLS)
        throw new UnreadableSheet("Merged cells cover more than 1,000,000 cells. Unmerge them.", "TOO_LARGE");
      rows[index]?.cells.set(column, cell);
    }
  }
}
