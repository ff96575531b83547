import { checkOptions, notEmpty } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Selector } from "../estate/selector.js";
import type { TableFilter, TableRow } from "../estate/tables.js";
import {
  approved,
  BULK_OPTIONS,
  type BulkOptions,
  labelOf,
  type Outcome,
  outcome,
  type Report,
  reportWithGaps,
  workOn,
} from "../work/bulk.js";
import { explainOlderRelease } from "../work/release.js";
import { confirmRequests, selectTables, sendRequest } from "./table-requests.js";

const PLAN = "resume without a reload; it may lack the changes made while it was suspended";

/**
 * Lets suspended tables receive changes again, without a reload. A suspended table shows as `TABLE_ERROR`, and the call
 * waits until that state has gone. The table may lack the changes that were made while it was suspended. Use
 * `reloadTables` for a table that failed during its load. The call needs release 2023.11 or later.
 *
 * @example
 * const selector = { servers: ["prod-1"], tasks: ["orders"] };
 * const { ok, outcomes } = await resumeTables(aem, selector, { schema: "SALES", table: "ORDERS" });
 */
export async function resumeTables(
  aem: Connection,
  selector: Selector,
  options: Pick<TableFilter, "schema" | "table"> & BulkOptions = {},
): Promise<Report> {
  checkOptions(options, { ...BULK_OPTIONS, schema: notEmpty, table: notEmpty });
  // A table that was asked for by name gets an outcome in any state.
  const tableStates = options.table === undefined ? ["TABLE_ERROR"] : undefined;
  const { selection, tables: found } = await selectTables(aem, selector, { ...options, tableStates });
  const tables = found.filter(({ state }) => state === "TABLE_ERROR");
  const others = found
    .filter(({ state }) => state !== "TABLE_ERROR")
    .map((row) => outcome(row, "unchanged", `was not suspended (${row.state})`));
  const planned = tables.map((row) => outcome(row, "planned", PLAN));
  if (!(await approved(planned, options))) return reportWithGaps([...planned, ...others], selection, options);

  const requests = await workOn(aem, tables, options, (row) => requestResume(aem, row, options));
  const { outcomes, notRunning } = await confirmRequests(aem, { verb: "resume", selection, tables, requests }, options);
  for (const task of notRunning)
    selection.warnings.push(`${labelOf(task)} is not running. Its tables take changes only when you start it.`);
  if (outcomes.some(({ status }) => status === "done"))
    selection.warnings.push(
      "A resumed table may lack rows. Reload it if it failed during its load, or if it must be complete.",
    );
  return reportWithGaps([...outcomes, ...others], selection, options);
}

async function requestResume(aem: Connection, row: TableRow, options: BulkOptions): Promise<Outcome> {
  await sendRequest(aem, "resume", row, options).catch(explainOlderRelease("resumeTable", "Reload the table instead."));
  return outcome(row, "done", "resumed");
}
