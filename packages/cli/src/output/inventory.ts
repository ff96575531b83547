// The inventory as rows, for a terminal, CSV and a workbook.
import type { Inventory, InventoryRow } from "@aem-sdk/helpers";
import type { Sheet } from "./workbook.js";

function noteOf({ kind, excludedBy, uncertain }: InventoryRow): string {
  const notes = [
    kind === "excluded" && "not copied",
    excludedBy !== undefined && `probably excluded by ${excludedBy}`,
    uncertain && "may match",
  ];
  return notes.filter(Boolean).join("; ");
}

export const tableSheet = ({ tables }: Inventory): Sheet => ({
  name: "Tables",
  headers:
    "server task source_endpoint source_schema source_table target_endpoint target_schema target_table kind note".split(
      " ",
    ),
  rows: tables.map((row) => [
    row.server,
    row.task,
    row.sourceEndpoint,
    row.sourceSchema,
    row.sourceTable,
    row.targetEndpoint,
    row.targetSchema,
    row.targetTable,
    row.kind,
    noteOf(row),
  ]),
});

/** A terminal has no room for ten columns. */
export const narrowTableSheet = ({ tables }: Inventory): Sheet => ({
  name: "Tables",
  headers: ["server", "task", "source", "source table", "target", "target table", "note"],
  rows: tables.map((row) => [
    row.server,
    row.task,
    row.sourceEndpoint,
    `${row.sourceSchema}.${row.sourceTable}`,
    row.targetEndpoint,
    row.kind === "excluded" ? null : `${row.targetSchema}.${row.targetTable}`,
    row.kind === "excluded" ? "excluded" : noteOf(row) || (row.kind === "pattern" ? "pattern" : null),
  ]),
});

export const endpointSheet = ({ endpoints }: Inventory): Sheet => ({
  name: "Endpoints",
  headers: ["server", "endpoint", "task", "use", "through"],
  rows: endpoints.flatMap(({ server, endpoint, tasks, unused, standbyOf }) => {
    if (standbyOf !== undefined) return [[server, endpoint, null, "standby", standbyOf]];
    if (tasks.length === 0) return [[server, endpoint, null, unused ? "unused" : "unknown", null]];
    return tasks.map(({ task, use, through }) => [server, endpoint, task, use, through]);
  }),
});

export function withoutEmptyColumns(sheet: Sheet): Sheet {
  const isUsed = sheet.headers.map((_, column) => sheet.rows.some((row) => row[column]));
  const used = <T>(cells: T[]): T[] => cells.filter((_, column) => isUsed[column]);
  return { ...sheet, headers: used(sheet.headers), rows: sheet.rows.map(used) };
}
