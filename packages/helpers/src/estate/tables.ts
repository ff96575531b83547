import { AemArgumentError } from "@aem-sdk/client";
import { TableState } from "@aem-sdk/types";
import { checkOptions, notEmpty, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import type { TaskRef, TaskRow } from "../work/status.js";
import { productOf } from "./choose-servers.js";
import { type Selection, select } from "./list.js";
import { READ_OPTIONS, type ReadOptions, readEach, warningsOf, withoutDeleted } from "./read-each.js";
import { noSuch, type Selector } from "./selector.js";

/** A `TableRow` describes one table of a task. */
export interface TableRow extends TaskRef {
  /** The table's schema on the source. */
  schema: string;
  /** The table's name on the source. */
  table: string;
  /** The server reports this state for the table. */
  state: TableState;
}

/** A `TableFilter` chooses tables. Its names must match exactly, in the same letter case and without patterns. */
export interface TableFilter {
  /** Selects only the tables of this source schema. */
  schema?: string;
  /** Selects only the source tables with this name. */
  table?: string;
  /** Selects only the tables in any of these states. By default all states are selected. */
  tableStates?: readonly TableState[];
}

export const TABLE_FILTER: OptionSpec<TableFilter> = { schema: notEmpty, table: notEmpty, tableStates: "strings" };

/**
 * Lists the tables of the selected Replicate tasks.
 *
 * @example
 * const { tables, failures } = await listTables(aem, { tasks: ["orders"] }, { tableStates: ["TABLE_ERROR"] });
 */
export async function listTables(
  aem: Connection,
  selector: Selector = {},
  options: TableFilter & ReadOptions = {},
): Promise<{ tables: TableRow[]; failures: Failure[]; warnings?: string[] }> {
  checkOptions(options, { ...READ_OPTIONS, ...TABLE_FILTER });
  checkTableStates(options);
  const selection = await select(aem, selector, options);
  const tables = await readTables(aem, selection, options);
  if (options.strict && tables.length === 0) await requireNames(aem, selection, options);
  return { tables, failures: await withoutDeleted(aem, selection.failures, options.signal), ...warningsOf(selection) };
}

export function checkTableStates({ tableStates }: TableFilter): void {
  const known = Object.keys(TableState);
  if (!tableStates) return;
  if (!Array.isArray(tableStates)) throw new AemArgumentError('"tableStates" must be a list of strings.');
  const unknown = tableStates.filter((state) => !known.includes(state));
  if (unknown.length > 0)
    throw new AemArgumentError(`"${unknown[0]}" is not a table state. Use one of ${known.join(", ")}.`);
}

/** Compose does not list the tables of its tasks. */
export function replicateTasks({ servers, tasks }: Selection): TaskRow[] {
  const replicate = new Set(servers.filter((info) => productOf(info) === "Replicate").map(({ name }) => name));
  return tasks.filter(({ server }) => replicate.has(server));
}

/** For a filter that found nothing: throws if its schema or table exists in no state at all. */
export async function requireNames(
  aem: Connection,
  selection: Selection,
  { schema, table, signal }: TableFilter & ReadOptions,
): Promise<void> {
  if ((schema ?? table) === undefined || selection.failures.length > 0) return;
  const all = await readTables(aem, selection, { signal });
  const inSchema = all.filter((row) => row.schema === (schema ?? row.schema));
  if (schema !== undefined && inSchema.length === 0)
    throw noSuch(
      "schema",
      schema,
      all.map((row) => row.schema),
    );
  const names = inSchema.map((row) => row.table);
  if (table !== undefined && !names.includes(table)) throw noSuch("table", table, names);
}

export function readTables(
  aem: Connection,
  selection: Selection,
  options: TableFilter & ReadOptions,
): Promise<TableRow[]> {
  return readEach(
    aem,
    replicateTasks(selection),
    selection.failures,
    (task) => tablesOf(aem, task, options),
    options.onProgress,
  );
}

/**
 * Matches the names here and not on the server. The server's filters are patterns, and their meaning differs between
 * releases.
 */
export async function tablesOf(
  aem: Connection,
  { server, task }: TaskRef,
  { schema, table, tableStates, signal }: TableFilter & ReadOptions,
): Promise<TableRow[]> {
  const wants = (state: TableState): boolean => tableStates?.includes(state) ?? true;
  const flags = {
    includeQueued: wants("TABLE_QUEUED"),
    includeLoading: wants("TABLE_LOADING"),
    includeCompleted: wants("TABLE_COMPLETED"),
    includeChangeProcessing: wants("TABLE_CHANGE_PROCESSING"),
    includeError: wants("TABLE_ERROR"),
  };
  const { tablelist } = await aem.getTableList({ server, task, ...flags }, { signal });
  return tablelist
    .filter((row) => wants(row.state) && row.schema === (schema ?? row.schema) && row.table === (table ?? row.table))
    .map((row) => ({ server, task, schema: row.schema, table: row.table, state: row.state }));
}
