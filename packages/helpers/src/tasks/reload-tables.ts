import { AemArgumentError, AemError } from "@aem-sdk/client";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { refuseIdleExclusions, selectSome } from "../estate/list.js";
import type { Selector } from "../estate/selector.js";
import {
  checkTableStates,
  readTables,
  replicateTasks,
  requireNames,
  TABLE_FILTER,
  type TableFilter,
  type TableRow,
  tablesOf,
} from "../estate/tables.js";
import { isAtRest } from "../estate/task-status.js";
import {
  approved,
  asAemError,
  BULK_OPTIONS,
  type BulkOptions,
  failed,
  labelOf,
  type Outcome,
  outcome,
  type Report,
  reportWithGaps,
  workOn,
} from "../work/bulk.js";
import type { TaskRef } from "../work/status.js";
import { watching } from "../work/watch.js";
import { neverShowed } from "./command.js";

/**
 * Has the server reload the tables that pass the filter, replacing their data. It waits until no reloaded table shows
 * as failed, so that a second call does not reload it again. It does not wait for the loads.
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
  const { schema, table, tableStates, signal } = options;
  if (!schema && !table && !tableStates)
    throw new AemArgumentError('Name a "schema", a "table" or "tableStates". To reload a whole task, use runFullLoad.');
  checkTableStates(options);
  // The filter says what to change, so an exclusion does not stand alone here.
  const selection = await selectSome(aem, selector, signal);
  refuseIdleExclusions(selection);
  if (replicateTasks(selection).length + selection.failures.length === 0)
    throw new AemError("Only Compose tasks match, and Compose cannot reload single tables.", { code: "NO_MATCH" });
  const tables = await readTables(aem, selection, { schema, table, tableStates, signal });
  if (tables.length === 0) await requireNames(aem, selection, options);
  const planned = tables.map((row) => outcome(row, "planned", `reload (now ${row.state})`));
  if (!(await approved(planned, options))) return reportWithGaps(planned, selection, options);

  const requests = await workOn(aem, tables, options, (row) => requestReload(aem, row, options));
  const taken = tables.filter((_, index) => requests[index]?.status === "done");
  const problems = await reloadsThatNeverShow(aem, taken, options);
  const reloading = new Set(taken.map(keyOf));
  for (const task of selection.tasks.filter((one) => isAtRest(one) && reloading.has(keyOf(one))))
    selection.warnings.push(`${labelOf(task)} is not running. Its tables load only when you start it.`);
  const outcomes = tables.flatMap((row, index) => problems.get(row) ?? requests[index] ?? []);
  return reportWithGaps(outcomes, selection, options);
}

const keyOf = ({ server, task }: TaskRef): string => `${server}\0${task}`;

/** Waits for the tables that had failed, and gives an outcome for each one that stays so. */
async function reloadsThatNeverShow(
  aem: Connection,
  reloaded: TableRow[],
  options: BulkOptions,
): Promise<Map<TableRow, Outcome>> {
  const tasks = new Map<string, { task: TaskRef; waiting: Set<TableRow> }>();
  for (const row of reloaded.filter(({ state }) => state === "TABLE_ERROR")) {
    const group = tasks.get(keyOf(row)) ?? { task: { server: row.server, task: row.task }, waiting: new Set() };
    group.waiting.add(row);
    tasks.set(keyOf(row), group);
  }
  const problems = new Map<TableRow, Outcome>();
  await Promise.all(
    [...tasks.values()].map(({ task, waiting }) =>
      untilNoneShowsFailed(aem, task, waiting, options).catch((error: unknown) => {
        for (const row of waiting) problems.set(row, failed({ ...row, error: asAemError(error) }));
      }),
    ),
  );
  return problems;
}

/** Takes each table out of `waiting` once its reload shows. One poll serves all the tables of the task. */
async function untilNoneShowsFailed(
  aem: Connection,
  task: TaskRef,
  waiting: Set<TableRow>,
  options: BulkOptions,
): Promise<void> {
  const nameOf = ({ schema, table }: TableRow): string => `${schema}\0${table}`;
  await watching(aem, `the reloads in ${labelOf(task)} to show`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const rows = await tablesOf(aem, task, { tableStates: ["TABLE_ERROR"], signal: watch.signal });
      const failing = new Set(rows.map(nameOf));
      for (const row of waiting) if (!failing.has(nameOf(row))) waiting.delete(row);
      watch.lastSeen = "TABLE_ERROR";
      if (waiting.size === 0) return true;
      if (elapsedMs < watch.giveUpMs) return undefined;
      throw new AemError("The server took the reload, but the table still shows as failed.", { code: "TABLES_FAILED" });
    }),
  );
}

/**
 * Reloads every failed table of the selected tasks. Finding none is no error.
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
