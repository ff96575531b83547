import type { LicenseState, ServerDetails, ServerInfo, ServerState } from "@aem-sdk/types";
import type { Connection } from "../connection/options.js";
import type { Failure } from "../work/bulk.js";
import type { TaskStatus } from "../work/status.js";
import { messageOf, productOf, type ReadOptions, readEach, type Selection, select } from "./list.js";
import type { Selector } from "./selector.js";
import { available, readTask } from "./task-status.js";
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
}

export interface Snapshot {
  servers: ServerStatus[];
  tasks: TaskStatus[];
  /** The servers and tasks that could not be read. */
  failures: Failure[];
}

/** Reads the details of the selected servers and tasks, with one request for each. */
export async function snapshot(aem: Connection, selector: Selector = {}, options: ReadOptions = {}): Promise<Snapshot> {
  const { signal } = options;
  const selection = await select(aem, selector, options);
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
    readTasks(aem, selection, signal),
  ]);
  const byName = new Map(details);
  return { servers: selection.servers.map((info) => serverStatus(info, byName.get(info.name))), tasks, failures };
}

export function readTasks(
  aem: Connection,
  { tasks, failures }: Selection,
  signal: AbortSignal | undefined,
): Promise<TaskStatus[]> {
  return readEach(aem, tasks, failures, async (row) => [await readTask(aem, row, signal, row.tags)]);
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
