import type { ReplicateTaskDetails, TaskDetails } from "@aem-sdk/types";
import type { Connection } from "../connection/options.js";
import type { LoadStatus, TaskRef, TaskRow, TaskStatus } from "../work/status.js";
import { messageOf } from "./choose-servers.js";
import { parseLatency, parseTimestamp } from "./time.js";

type Shown = Pick<TaskRow, "state" | "stopReason">;

/** Whether Replicate is restarting the task by itself. Meanwhile the task may show as stopped, with this reason. */
export const isRecovering = ({ state, stopReason }: Shown): boolean =>
  state === "RECOVERY" || (state === "STOPPED" && stopReason === "RECOVERABLE_ERROR");

/** Whether the task runs, or is on its way to running. */
export const isActive = (task: Shown): boolean =>
  task.state === "RUNNING" || task.state === "STARTING" || isRecovering(task);

/** A task in `STOPPING` is neither active nor at rest. */
export const isAtRest = (task: Shown): boolean =>
  (task.state === "STOPPED" || task.state === "ERROR") && !isRecovering(task);

/** Whether anything shows that the task has run. A first run prepares the target's tables, which can drop them. */
export function hasRun(status: TaskStatus): boolean {
  const { load, stopReason, changesApplied } = status;
  if (!isAtRest(status) || load.startedAt || load.completed || (changesApplied ?? 0) > 0) return true;
  return load.enabled ? load.tablesQueued === 0 && tableCount(load) > 0 : (stopReason ?? "NONE") !== "NONE";
}

export const available = (value: number | undefined): number | null =>
  typeof value === "number" && value >= 0 ? value : null;

const sum = (...counts: (number | undefined)[]): number =>
  counts.reduce((total: number, count) => total + (available(count) ?? 0), 0);

export async function readTask(
  aem: Connection,
  { server, task }: TaskRef,
  signal: AbortSignal | undefined,
  tags: string[] = [],
): Promise<TaskStatus> {
  return statusOf({ server, task }, await aem.getTaskDetails({ server, task }, { signal }), tags);
}

export function statusOf({ server, task }: TaskRef, details: TaskDetails, tags: string[]): TaskStatus {
  const { state, options } = details;
  const replicate = "project" in details ? undefined : details;
  const continuous =
    replicate !== undefined &&
    (options?.apply_changes_enabled !== false || !!options.store_changes_enabled || !!options.audit_changes_enabled);
  const stopReason = replicate?.task_stop_reason ?? null;
  const latency = continuous && isActive({ state, stopReason }) ? replicate?.cdc_latency : undefined;
  const events = replicate?.cdc_event_counters;
  const staging = replicate?.log_stream_staging;
  return {
    server,
    task,
    state,
    stopReason,
    message: messageOf(details.message),
    tags: details.assigned_tags ?? tags,
    product: replicate ? "Replicate" : "Compose",
    source: details.source_endpoint?.name || null,
    target: details.target_endpoint?.name || null,
    continuous,
    load: loadOf(details, { state, stopReason }),
    latencySeconds: parseLatency(latency?.total_latency),
    sourceLatencySeconds: parseLatency(latency?.source_latency),
    changesApplied: events
      ? sum(events.applied_insert_count, events.applied_update_count, events.applied_delete_count)
      : null,
    changesPending: pendingOf(replicate),
    changesPerSecond: rateOf(replicate),
    dataErrors: available(replicate?.data_error_count),
    memoryMb: available(replicate?.memory_mb),
    diskMb: available(replicate?.disk_usage_mb),
    cpuPercent: available(replicate?.cpu_percentage),
    profile: replicate?.replicate_profile ?? null,
    // A staging task names itself here.
    readsFrom: staging && staging !== task && replicate?.replicate_profile !== "LOGSTREAM" ? String(staging) : null,
  };
}

function pendingOf(details: ReplicateTaskDetails | undefined): number | null {
  const counters = details?.cdc_transactions_counters;
  if (!counters) return null;
  const incoming = sum(
    counters.incoming_accumulated_changes_in_memory_count,
    counters.incoming_accumulated_changes_on_disk_count,
    counters.incoming_applying_changes_in_memory_count,
    counters.incoming_applying_changes_on_disk_count,
  );
  // The counters of work in progress can count the same changes again, so they are not added.
  return Math.max(
    incoming,
    available(counters.applied_records_in_progress_count) ?? 0,
    available(counters.applied_transactions_in_progress_count) ?? 0,
  );
}

function rateOf(details: ReplicateTaskDetails | undefined): number | null {
  const { source_throughput_records_count: source, target_throughput_records_count: target } =
    details?.cdc_throughput ?? {};
  return available(Math.max(available(source?.current) ?? -1, available(target?.current) ?? -1));
}

function loadOf(details: TaskDetails, shown: Shown): LoadStatus {
  const [counters, completed, start, end, rows] =
    "project" in details
      ? [details.loading_counters, details.loading_completed, details.loading_start, details.loading_end]
      : [
          details.full_load_counters,
          details.full_load_completed,
          details.full_load_start,
          details.full_load_end,
          details.full_load_counters?.records_completed_count,
        ];
  const [tablesLoading, tablesQueued] = [
    available(counters?.tables_loading_count) ?? 0,
    available(counters?.tables_queued_count) ?? 0,
  ];
  const startedAt = parseTimestamp(start);
  const enabled = details.options?.full_load_enabled !== false;
  return {
    enabled,
    underWay:
      isActive(shown) && (tablesLoading + tablesQueued > 0 || (enabled && startedAt !== null && completed === false)),
    completed: completed === true,
    startedAt,
    endedAt: parseTimestamp(end),
    tablesCompleted: available(counters?.tables_completed_count) ?? 0,
    tablesLoading,
    tablesQueued,
    tablesFailed: available(counters?.tables_with_error_count) ?? 0,
    rows: available(rows),
  };
}

export const tableCount = (load: LoadStatus): number =>
  load.tablesCompleted + load.tablesLoading + load.tablesQueued + load.tablesFailed;

/** A task's state in a few words. */
export function describeTask(status: TaskStatus): string {
  const { state, stopReason, message, load, latencySeconds, changesPending } = status;
  const facts = [
    state === "STOPPED" && stopReason !== "NONE" && stopReason,
    load.underWay
      ? `${load.tablesCompleted} of ${tableCount(load)} tables loaded`
      : latencySeconds !== null && `latency ${latencySeconds} s`,
    changesPending && `${changesPending} ${changesPending === 1 ? "change" : "changes"} pending`,
    message,
  ].filter(Boolean);
  return facts.length > 0 ? `${state} (${facts.join(", ")})` : state;
}
