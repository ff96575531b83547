// Finds the header, and the column of each field.
import { columnName, type GridRow, quoted, UnreadableSheet } from "./grid.js";

/** The header must be among this many rows at the top. */
export const HEADER_ROWS = 200;

export const FIELDS = ["task", "schema", "table", "target_schema", "target_table"] as const;
export type Field = (typeof FIELDS)[number];

/** The second list counts only if the header has no name of the first, since an extra column may have such a name. */
const NAMES: Record<Field, [own: string[], others: string[]]> = {
  task: [["task"], ["taskname"]],
  schema: [
    ["schema", "owner"],
    ["schemaname", "sourceschema", "tableschema", "tableowner"],
  ],
  table: [
    ["table", "tablename"],
    ["sourcetable", "sourcetablename"],
  ],
  target_schema: [
    ["targetschema", "newschema"],
    ["targetschemaname", "newschemaname", "newowner", "newownername"],
  ],
  target_table: [
    ["targettable", "newtablename"],
    ["targettablename", "newtable"],
  ],
};

export const NO_HEADER =
  'The sheet has no header. Put a row above the tables that names the columns "schema" and "table".';

const simplified = (text: string): string => text.toLowerCase().replace(/[\s_.:*\p{Pd}]/gu, "");

function columnsNamed({ cells }: GridRow, field: Field): number[] {
  const among = (names: string[]): number[] =>
    [...cells].filter(([, { text }]) => names.includes(simplified(text))).map(([column]) => column);
  const [own, others] = NAMES[field];
  return among(own).length > 0 ? among(own) : among(others);
}

export const findHeader = (rows: GridRow[]): GridRow | undefined =>
  rows
    .slice(0, HEADER_ROWS)
    .find((row) => columnsNamed(row, "schema").length > 0 && columnsNamed(row, "table").length > 0);

export function columnsOf(header: GridRow): Map<Field, number> {
  const columns = new Map<Field, number>();
  const label = (column: number): string => `${columnName(column)} (${quoted(header.cells.get(column)?.text ?? "")})`;
  for (const field of FIELDS) {
    const [first, second] = columnsNamed(header, field);
    if (first === undefined) continue;
    if (second !== undefined)
      throw new UnreadableSheet(
        `In row ${header.number}, the columns ${label(first)} and ${label(second)} both give the ${field}. Rename or delete one.`,
      );
    columns.set(field, first);
  }
  return columns;
}

const SOUNDS_LIKE_AN_ORDER =
  /^(target|tgt|dest|new)|rename|alias|filter|^(tasks?|server|to|as|where|action|(in|ex)clude|remove|delete|enabled)$/;

/** An extra column is ignored. These warnings are for one whose author probably expects an effect. */
export function warnOfIgnoredColumns(header: GridRow, columns: Map<Field, number>): string[] {
  const used = new Set(columns.values());
  return [...header.cells]
    .filter(([column, { text }]) => !used.has(column) && SOUNDS_LIKE_AN_ORDER.test(simplified(text)))
    .map(([, { text }]) => `The column ${quoted(text)} is ignored. The known columns are ${FIELDS.join(", ")}.`);
}
