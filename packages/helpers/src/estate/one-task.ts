// Reads of one task, which may be named without its server.
import { AemArgumentError, AemError } from "@aem-sdk/client";
import { checkOptions, notEmpty } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { asAemError, type Failure } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import { resolveTask, select } from "./list.js";
import { noSuch, sameName } from "./selector.js";
import { tablesOf } from "./tables.js";
import { readTask } from "./task-status.js";

/** One task, by its exact name in any letter case. You can leave out `server` if only one server has such a task. */
export interface TaskName {
  server?: string;
  task: string;
}

export interface TaskOverview extends TaskStatus {
  failedTables: { schema: string; table: string }[];
  /** Holds the reason if the failed tables could not be read. */
  failures: Failure[];
}

function checkTaskName(what: TaskName): void {
  checkOptions(what, { server: notEmpty, task: notEmpty });
  if (what?.task === undefined) throw new AemArgumentError('"task" is required.');
}

async function findTask(aem: Connection, { server, task }: TaskName, signal?: AbortSignal): Promise<TaskRef> {
  if (server !== undefined) return resolveTask(aem, { server, task }, signal);
  const { tasks, failures } = await select(aem, {}, { signal });
  // The task may exist there too.
  if (failures.length > 0) {
    const unread = failures.map((failure) => failure.server).join(", ");
    throw new AemError(`Name the task's server, because these could not be searched: ${unread}.`, {
      cause: failures[0]?.error,
    });
  }
  const found = tasks.filter((row) => sameName(row.task, task));
  const [only, another] = found;
  if (!only) throw noSuch("task", task, [...new Set(tasks.map((row) => row.task))]);
  if (another)
    throw new AemArgumentError(`"${task}" exists on ${found.map((row) => row.server).join(", ")}. Name the server.`);
  return { server: only.server, task: only.task };
}

/**
 * Reads one task's state, endpoints, load, latency and backlog, and the names of its failed tables.
 *
 * @example
 * const { state, changesPending, failedTables } = await inspectTask(aem, { server: "prod-1", task: "orders" });
 */
export async function inspectTask(
  aem: Connection,
  what: TaskName,
  options: { signal?: AbortSignal } = {},
): Promise<TaskOverview> {
  checkTaskName(what);
  checkOptions(options, { signal: "signal" });
  const { signal } = options;
  const ref = await findTask(aem, what, signal);
  const status = await readTask(aem, ref, signal);
  try {
    const rows = status.product === "Compose" ? [] : await tablesOf(aem, ref, { tableStates: ["TABLE_ERROR"], signal });
    return { ...status, failedTables: rows.map(({ schema, table }) => ({ schema, table })), failures: [] };
  } catch (error) {
    if (signal?.aborted) throw error;
    return { ...status, failedTables: [], failures: [{ ...ref, error: asAemError(error) }] };
  }
}

/**
 * Gives a task's definition as the server wrote it, ready for `deploy`. With `withEndpoints` it holds encrypted secrets.
 *
 * @example
 * const definition = await exportTask(aem, { server: "test-1", task: "orders" }, { withEndpoints: true });
 */
export async function exportTask(
  aem: Connection,
  what: TaskName,
  options: { signal?: AbortSignal; withEndpoints?: boolean } = {},
): Promise<string> {
  checkTaskName(what);
  checkOptions(options, { signal: "signal", withEndpoints: "boolean" });
  const { signal, withEndpoints } = options;
  return aem.exportTask({ ...(await findTask(aem, what, signal)), withEndpoints }, { signal });
}
