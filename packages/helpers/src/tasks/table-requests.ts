// What a reload and a resume of tables share: one request for each table, and then one poll for each task.
import { AemError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";
import { refuseIdleExclusions, type Selection, selectSome } from "../estate/list.js";
import type { Selector } from "../estate/selector.js";
import {
  readTables,
  replicateTasks,
  requireNames,
  type TableFilter,
  type TableRow,
  tablesOf,
} from "../estate/tables.js";
import { isAtRest } from "../estate/task-status.js";
import { asAemError, type BulkOptions, failed, labelOf, type Outcome } from "../work/bulk.js";
import type { TaskRef } from "../work/status.js";
import { watching } from "../work/watch.js";
import { neverShowed } from "./command.js";

type Verb = "reload" | "resume";

interface Requests {
  verb: Verb;
  selection: Selection;
  tables: TableRow[];
  /** What came of each table's request, in the same order. */
  requests: Outcome[];
}

/** The filter says what to change, so the selector may hold only exclusions. */
export async function selectTables(
  aem: Connection,
  selector: Selector,
  { schema, table, tableStates, signal }: TableFilter & BulkOptions,
): Promise<{ selection: Selection; tables: TableRow[] }> {
  const selection = await selectSome(aem, selector, signal);
  refuseIdleExclusions(selection);
  if (replicateTasks(selection).length + selection.failures.length === 0)
    throw new AemError(
      "Only Compose tasks match, and Compose cannot reload or resume single tables. Select a Replicate task.",
      { code: "NO_MATCH" },
    );
  const tables = await readTables(aem, selection, { schema, table, tableStates, signal });
  if (tables.length === 0) await requireNames(aem, selection, { schema, table, signal });
  return { selection, tables };
}

/** Sends one request, and returns when the server has taken it. After a lost reply, only a new state proves that. */
export async function sendRequest(aem: Connection, verb: Verb, row: TableRow, options: BulkOptions): Promise<void> {
  const { server, task, schema, table } = row;
  const what = `the ${verb} of ${labelOf(row)}`;
  await watching(aem, `${what} to show`, options, async (watch) => {
    const { signal } = watch;
    watch.lastSeen = row.state;
    if (await watch.send(() => aem[`${verb}Table`]({ server, task, schema, table }, { signal }))) return;
    await watch.poll(async (sinceSentMs) => {
      const [now] = await tablesOf(aem, row, { schema, table, signal });
      if (now && now.state !== row.state) return now;
      if (sinceSentMs > watch.lagMs) throw neverShowed(what, watch);
      return undefined;
    });
  });
}

const keyOf = ({ server, task }: TaskRef): string => `${server}\0${task}`;

/**
 * Waits until each table that had failed no longer shows as failed. A table that stays failed gets a failed outcome.
 * `notRunning` lists the stopped tasks that accepted a request.
 */
export async function confirmRequests(
  aem: Connection,
  { verb, selection, tables, requests }: Requests,
  options: BulkOptions,
): Promise<{ outcomes: Outcome[]; notRunning: TaskRef[] }> {
  const taken = tables.filter((_, index) => requests[index]?.status === "done");
  const tasks = new Map<string, { task: TaskRef; waiting: Set<TableRow> }>();
  for (const row of taken.filter(({ state }) => state === "TABLE_ERROR")) {
    const group = tasks.get(keyOf(row)) ?? { task: { server: row.server, task: row.task }, waiting: new Set() };
    group.waiting.add(row);
    tasks.set(keyOf(row), group);
  }
  const problems = new Map<TableRow, Outcome>();
  await Promise.all(
    [...tasks.values()].map(({ task, waiting }) =>
      untilNoneShowsFailed(aem, { verb, task, waiting }, options).catch((error: unknown) => {
        for (const row of waiting) problems.set(row, failed({ ...row, error: asAemError(error) }));
      }),
    ),
  );
  const touched = new Set(taken.map(keyOf));
  return {
    outcomes: tables.flatMap((row, index) => problems.get(row) ?? requests[index] ?? []),
    notRunning: selection.tasks.filter((task) => isAtRest(task) && touched.has(keyOf(task))),
  };
}

/** Takes each table out of `waiting` once it no longer shows as failed. One poll serves all the tables of the task. */
async function untilNoneShowsFailed(
  aem: Connection,
  { verb, task, waiting }: { verb: Verb; task: TaskRef; waiting: Set<TableRow> },
  options: BulkOptions,
): Promise<void> {
  const nameOf = ({ schema, table }: TableRow): string => `${schema}\0${table}`;
  await watching(aem, `the ${verb}s in ${labelOf(task)} to show`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const rows = await tablesOf(aem, task, { tableStates: ["TABLE_ERROR"], signal: watch.signal });
      const failing = new Set(rows.map(nameOf));
      for (const row of waiting) if (!failing.has(nameOf(row))) waiting.delete(row);
      watch.lastSeen = "TABLE_ERROR";
      if (waiting.size === 0) return true;
      if (elapsedMs < watch.giveUpMs) return undefined;
      throw new AemError(
        `The server took the ${verb}, but the table still shows as failed. Look for the cause in the task's log.`,
        { code: "TABLES_FAILED" },
      );
    }),
  );
}
