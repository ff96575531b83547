import { AemArgumentError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";
import { selectToChange } from "../estate/list.js";
import type { Selector } from "../estate/selector.js";
import { readTables, requireNames, type TableFilter, type TableRow, tablesOf } from "../estate/tables.js";
import { type BulkOptions, carryOut, labelOf, type Outcome, outcome, type Report } from "../work/bulk.js";
import { watching } from "../work/watch.js";
import { neverShowed } from "./command.js";

/** Has the server reload the tables that pass the filter, replacing their data. It does not wait for the loads. */
export async function reloadTables(
  aem: Connection,
  selector: Selector,
  options: TableFilter & BulkOptions = {},
): Promise<Report> {
  const { schema, table, tableStates, signal } = options;
  if (!schema && !table && !tableStates)
    throw new AemArgumentError('Name a "schema", a "table" or "tableStates". To reload a whole task, use runFullLoad.');
  const selection = await selectToChange(aem, selector, signal);
  const tables = await readTables(aem, selection, { schema, table, tableStates, signal });
  if (tables.length === 0) await requireNames(aem, selection, options);
  const work = (row: TableRow): Promise<Outcome> => requestReload(aem, row, options);
  return carryOut(
    aem,
    { subjects: tables, failures: selection.failures, plan: ({ state }) => `reload (now ${state})`, work },
    options,
  );
}

/** Reloads every failed table of the selected tasks. Finding none is no error. */
export function reloadFailedTables(aem: Connection, selector: Selector, options: BulkOptions = {}): Promise<Report> {
  return reloadTables(aem, selector, { ...options, tableStates: ["TABLE_ERROR"] });
}

/** Sends one reload, and returns when the server has taken it. */
export function requestReload(aem: Connection, row: TableRow, options: BulkOptions): Promise<Outcome> {
  const { server, task, schema, table } = row;
  return watching(aem, `the reload of ${labelOf(row)} to show`, options, async (watch) => {
    watch.lastSeen = row.state;
    const done = outcome(row, "done", "reload requested");
    if (await watch.send(() => aem.reloadTable({ server, task, schema, table }, { signal: watch.signal }))) return done;
    return watch.poll(async (sinceSentMs) => {
      const [now] = await tablesOf(aem, row, { schema, table, signal: watch.signal });
      if (now && now.state !== row.state) return done;
      if (sinceSentMs > watch.lagMs) throw neverShowed(`the reload of ${labelOf(row)}`, watch);
      return undefined;
    });
  });
}
