import { AemArgumentError } from "@aem-sdk/client";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Selector } from "../estate/selector.js";
import { checkTableStates, TABLE_FILTER, type TableFilter, type TableRow } from "../estate/tables.js";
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
import { confirmRequests, selectTables, sendRequest } from "./table-requests.js";

/**
 * Asks the server to reload the tables that match the filter. This replaces their data on the target. The call does not
 * wait for the loads. It waits only until no reloaded table shows as failed, so that a second call does not reload the
 * same table again.
 *
 * @example
 * const selector = { servers: ["prod-1"], tasks: ["orders"] };
 * const { ok, outcomes } = await reloadTables(aem, selector, { schema: "SALES", table: "ORDERS" });
 */
export async function reloadTables(
  aem: Connection,
  selector: Selector,
  options: TableFilter & BulkOptions = {},
): Promise<Report> {
  checkOptions(options, { ...BULK_OPTIONS, ...TABLE_FILTER });
  const { schema, table, tableStates } = options;
  if (!schema && !table && !tableStates)
    throw new AemArgumentError('Name a "schema", a "table" or "tableStates". To reload a whole task, use runFullLoad.');
  checkTableStates(options);
  const { selection, tables } = await selectTables(aem, selector, options);
  const planned = tables.map((row) => outcome(row, "planned", `reload (now ${row.state})`));
  if (!(await approved(planned, options))) return reportWithGaps(planned, selection, options);

  const requests = await workOn(aem, tables, options, (row) => requestReload(aem, row, options));
  const { outcomes, notRunning } = await confirmRequests(aem, { verb: "reload", selection, tables, requests }, options);
  for (const task of notRunning)
    selection.warnings.push(`${labelOf(task)} is not running. Its tables load only when you start it.`);
  return reportWithGaps(outcomes, selection, options);
}

/**
 * Reloads every failed table of the selected tasks. This replaces their data on the target. If no table has failed, the
 * call succeeds and does nothing.
 *
 * @example
 * const { ok, outcomes } = await reloadFailedTables(aem, { servers: ["prod-1"], tasks: ["orders"] });
 */
export async function reloadFailedTables(
  aem: Connection,
  selector: Selector,
  options: BulkOptions = {},
): Promise<Report> {
  checkOptions(options, BULK_OPTIONS);
  return reloadTables(aem, selector, { ...options, tableStates: ["TABLE_ERROR"] });
}

/** Sends one reload, and returns when the server has taken it. */
export async function requestReload(aem: Connection, row: TableRow, options: BulkOptions): Promise<Outcome> {
  await sendRequest(aem, "reload", row, options);
  return outcome(row, "done", "reload requested");
}
