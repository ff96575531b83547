import type { LicenseState, ServerDetails, ServerInfo, ServerState } from "@aem-sdk/types";
import { atLeast, checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import type { TaskStatus } from "../work/status.js";
import {
  messageOf,
  noTaskMatches,
  productOf,
  READ_OPTIONS,
  type ReadOptions,
  readEach,
  type Selection,
  select,
  warningsOf,
  withDeadline,
  withoutDeleted,
} from "./list.js";
import type { Selector } from "./selector.js";
import { available, statusOf } from "./task-status.js";
import { parseTimestamp } from "./time.js";

/** `null` stands for "not available". */
export interface ServerStatus {
  server: string;
  product: "Replicate" | "Compose";
  state: ServerState;
  message: string | null;
  version: string | null;
  lastConnection: Date | null;
  license: { state: LicenseState; expiresAt: Date | null; daysLeft: number | null } | null;
  memoryMb: number | null;
  diskMb: number | null;
  /** Of the whole machine. */
  cpuPercent: number | null;
  /** The manager's own reply, with every counter. Only a snapshot with `withDetails` has it. */
  details?: ServerDetails;
}

export interface Snapshot {
  servers: ServerStatus[];
  tasks: TaskStatus[];
  /** The servers and tasks that could not be read. */
  failures: Failure[];
  /** What else was left out: an unmonitored server, or a pattern that matched nothing. Absent when there is nothing. */
  warnings?: string[];
  /** Present when the selector's names and tags matched nothing at all. It says so in a sentence. */
  noMatch?: string;
}

/**
 * Reads the details of the selected servers and tasks, with one request for each. With `deadlineMs` it returns after
 * that time at the latest, and whatever had not answered is in `failures`. With `withDetails`, each server and task also
 * holds the manager's own reply.
 *
 * @example
 * const { tasks, failures } = await snapshot(aem, { tags: ["finance"] }, { deadlineMs: 20_000 });
 * for (const { task, latencySeconds } of tasks) console.log(task, latencySeconds);
 */
export async function snapshot(
  aem: Connection,
  selector: Selector = {},
  options: ReadOptions & { deadlineMs?: number; withDetails?: boolean } = {},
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

/** `states` does not count here, because to find no task in `ERROR` is a result. */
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
