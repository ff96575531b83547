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

/** A `TaskName` names one task by its exact name, in any letter case. */
export interface TaskName {
  /** The server's name. You can leave it out if only one server has a task of that name. */
  server?: string;
  /** The task's name. */
  task: string;
}

/** `inspectTask` returns a `TaskOverview`. */
export interface TaskOverview extends TaskStatus {
  /** The task's failed tables. The list is always empty for a Compose task. */
  failedTables: { schema: string; table: string }[];
  /** If the call could not read the failed tables, this list holds the reason. */
  failures: Failure[];
}

function checkTaskName(what: TaskName): void {
  checkOptions(what, { server: notEmpty, task: notEmpty });
  if (what?.task === undefined) throw new AemArgumentError('"task" is required.');
}

async function findTask(aem: Connection, { server, task }: TaskName, signal?: AbortSignal): Promise<TaskRef> {
  if (server !== undefined) return resolveTask(aem, { server, task }, signal);
  const { tasks, failures } = await select(aem, {}, { signal });
  // A server that could not be read may have a task of this name too.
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
  options: {
    /** Cancels the call when it aborts. */
    signal?: AbortSignal;
  } = {},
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
 * Returns a task's definition as the server wrote it, ready for `deploy`.
 *
 * @example
 * const definition = await exportTask(aem, { server: "test-1", task: "orders" }, { withEndpoints: true });
 */
export async function exportTask(
  aem: Connection,
  what: TaskName,
  options: {
    /** Cancels the call when it aborts. */
    signal?: AbortSignal;
    /** Includes the task's endpoints, with their encrypted secrets. */
    withEndpoints?: boolean;
  } = {},
): Promise<string> {
  checkTaskName(what);
  checkOptions(options, { signal: "signal", withEndpoints: "boolean" });
  const { signal, withEndpoints } = options;
  return aem.exportTask({ ...(await findTask(aem, what, signal)), withEndpoints }, { signal });
}
