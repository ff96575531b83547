import type { LicenseState, ServerDetails, ServerInfo, ServerState } from "@aem-sdk/types";
import { atLeast, checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import type { TaskStatus } from "../work/status.js";
import { messageOf, productOf } from "./choose-servers.js";
import { noTaskMatches, type Selection, select } from "./list.js";
import { READ_OPTIONS, type ReadOptions, readEach, warningsOf, withDeadline, withoutDeleted } from "./read-each.js";
import type { Selector } from "./selector.js";
import { available, statusOf } from "./task-status.js";
import { parseTimestamp } from "./time.js";

/** A `ServerStatus` holds a server's details. A field is `null` if the manager does not report it. */
export interface ServerStatus {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** The product that the server runs. */
  product: "Replicate" | "Compose";
  /** The state says whether the manager monitors the server and can reach it. */
  state: ServerState;
  /** The manager's message about the server, such as why it cannot reach it. */
  message: string | null;
  /** The product's version. */
  version: string | null;
  /** The time when the manager last connected to the server. */
  lastConnection: Date | null;
  /** The state of the server's licence, and when it ends. */
  license: { state: LicenseState; expiresAt: Date | null; daysLeft: number | null } | null;
  /** The memory that the server's running tasks use, in megabytes. */
  memoryMb: number | null;
  /** The disk space that the server's tasks use, in megabytes. */
  diskMb: number | null;
  /** The CPU use of the whole machine, in percent. */
  cpuPercent: number | null;
  /** The manager's own reply, with every counter. `snapshot` sets it only with `withDetails`. */
  details?: ServerDetails;
}

/** A `Snapshot` holds the details of servers and tasks at one time. */
export interface Snapshot {
  /** The selected servers, including those that could not be read. */
  servers: ServerStatus[];
  /** The selected tasks that could be read. */
  tasks: TaskStatus[];
  /** The servers and tasks that could not be read. */
  failures: Failure[];
  /**
   * Other things that the call left out, such as a server that is not monitored or a pattern that matched nothing. The
   * field is absent if there are none.
   */
  warnings?: string[];
  /** If the selector's names and tags matched nothing at all, this sentence says so. */
  noMatch?: string;
}

/**
 * Reads the details of the selected servers and tasks, with one request for each. A server or a task that cannot be
 * read goes into `failures`.
 *
 * @example
 * const { tasks, failures } = await snapshot(aem, { tags: ["finance"] }, { deadlineMs: 20_000 });
 * for (const { task, latencySeconds } of tasks) console.log(task, latencySeconds);
 */
export async function snapshot(
  aem: Connection,
  selector: Selector = {},
  options: ReadOptions & {
    /** The call returns after this many milliseconds at the latest. Whatever has not answered goes into `failures`. */
    deadlineMs?: number;
    /** Adds the manager's own reply to each server and task, as `details`. */
    withDetails?: boolean;
  } = {},
): Promise<Snapshot> {
  checkOptions(options, { ...READ_OPTIONS, deadlineMs: atLeast(1), withDetails: "boolean" });
  const { deadlineMs, withDetails, onProgress } = options;
  // A server that never answers must leave time for the tasks of the others.
  const listingMs = deadlineMs && Math.ceil(deadlineMs / 2);
  return withDeadline(deadlineMs, options.signal, async (signal) => {
    const selection = await withDeadline(listingMs, signal, (listing) =>
      select(aem, selector, { ...options, signal: listing }),
    );
    const noMatch = whyEmpty(selector, selection);
    return {
      ...(await readDetails(aem, selection, signal, { withDetails, onProgress })),
      ...warningsOf(selection),
      ...(noMatch && { noMatch }),
    };
  });
}

/** Says why nothing was selected. It ignores `states`, because "no task is in `ERROR`" is a valid result. */
function whyEmpty(selector: Selector, selection: Selection): string | undefined {
  const { servers, inAnyState, failures } = selection;
  if (servers.length === 0 && !selector.excludeServers)
    return selector.servers ? `No server matches ${JSON.stringify(selector.servers)}.` : "The manager has no servers.";
  const namesTasks = selector.tasks ?? selector.tags ?? selector.excludeTasks ?? selector.excludeTags;
  const isEmpty = (namesTasks !== undefined || servers.length === 0) && inAnyState.length + failures.length === 0;
  return isEmpty ? noTaskMatches(selector, selection).message : undefined;
}

async function readDetails(
  aem: Connection,
  selection: Selection,
  signal: AbortSignal | undefined,
  { withDetails, onProgress }: ReadOptions & { withDetails?: boolean },
): Promise<Snapshot> {
  const { failures } = selection;
  const up = selection.servers.filter(
    ({ name, state }) => state !== "NOT_MONITORED" && !failures.some(({ server }) => server === name),
  );
  const [details, tasks] = await Promise.all([
    readEach(
      aem,
      up.map(({ name }) => ({ server: name })),
      failures,
      async ({ server }) => [[server, (await aem.getServerDetails({ server }, { signal })).server_details] as const],
    ),
    readTasks(aem, selection, signal, { withDetails, onProgress }),
  ]);
  const byName = new Map(details);
  const servers = selection.servers.map((info) => {
    const own = byName.get(info.name);
    return { ...serverStatus(info, own), ...(withDetails && own && { details: own }) };
  });
  return { servers, tasks, failures: await withoutDeleted(aem, failures, signal) };
}

export function readTasks(
  aem: Connection,
  { tasks, failures }: Pick<Selection, "tasks" | "failures">,
  signal: AbortSignal | undefined,
  { withDetails, onProgress }: ReadOptions & { withDetails?: boolean } = {},
): Promise<TaskStatus[]> {
  return readEach(
    aem,
    tasks,
    failures,
    async ({ server, task, tags }) => {
      const details = await aem.getTaskDetails({ server, task }, { signal });
      const status = statusOf({ server, task }, details, tags);
      return [withDetails ? { ...status, details } : status];
    },
    onProgress,
  );
}

function serverStatus(info: ServerInfo, details: ServerDetails | undefined): ServerStatus {
  const { license, resource_utilization: usage } = details ?? {};
  return {
    server: info.name,
    product: productOf(info),
    state: info.state,
    message: messageOf(info.message),
    version: info.version || null,
    lastConnection: parseTimestamp(info.last_connection),
    license: license
      ? {
          state: license.state,
          expiresAt: parseTimestamp(license.expiration),
          daysLeft: available(license.days_to_expiration),
        }
      : null,
    memoryMb: available(usage?.memory_mb),
    diskMb: available(usage?.disk_usage_mb),
    cpuPercent: available(usage?.machine_cpu_percentage),
  };
}
