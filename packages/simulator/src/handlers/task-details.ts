import { textAt } from "@aem-sdk/definitions/internal";
import type { ReplicateTaskDetails, TableState, TaskDetails, TaskEndpoint } from "@aem-sdk/types";
import { wireTime } from "../clock.js";
import type { Context } from "../http/context.js";
import { appliedToTask, changeFlow } from "../model/changes.js";
import type { Run } from "../model/run.js";
import { ROWS_PER_TABLE, type Task } from "../model/task.js";
import { isBidirectional } from "./tasks.js";

function clockTime(seconds: number): string {
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
}

export function getTaskDetails({ estate, server, task }: Context): TaskDetails {
  const run = estate.reported(task);
  const { view } = task;
  const tables = task.progress(run);
  const count = (...states: TableState[]): number => tables.filter(({ state }) => states.includes(state)).length;
  const loadCount = (...states: TableState[]): number => (view.fullLoad ? count(...states) : 0);
  const counters = {
    tables_completed_count: loadCount("TABLE_COMPLETED", "TABLE_CHANGE_PROCESSING"),
    tables_loading_count: loadCount("TABLE_LOADING"),
    tables_queued_count: loadCount("TABLE_QUEUED"),
    tables_with_error_count: count("TABLE_ERROR"),
  };
  const end = (name = ""): TaskEndpoint => ({
    name,
    type: server.endpoints.get(name)?.type ?? (task.project ? "Snowflake" : ""),
  });
  const common = {
    name: task.name,
    description: textAt(task.definition, "task", "description") ?? "",
    state: run.state,
    message: run.message,
    assigned_tags: task.tags,
    source_endpoint: end(view.source),
    target_endpoint: end(view.targets[0]),
  };
  const [start, finish] = [wireTime(run.load?.startedAt), wireTime(run.load?.endedAt)];
  if (task.project) {
    return {
      $type: "AemComposeTaskInfoDetailed",
      ...common,
      project: task.project,
      options: { full_load_enabled: true, apply_changes_enabled: false },
      loading_completed: finish !== null,
      loading_start: start,
      loading_end: finish,
      loading_counters: {
        tables_total_count: tables.length,
        ...counters,
        commands_total_count: tables.length * 4,
        commands_completed_count: counters.tables_completed_count * 4,
      },
    };
  }
  const running = run.state === "RUNNING";
  const rows = running && counters.tables_loading_count > 0 ? ROWS_PER_TABLE : 0;
  // A definition can lack `task_type`, so a Log Stream target counts too.
  const staging =
    textAt(task.definition, "task", "task_type") === "_LOG_STREAM" ||
    server.endpoints.get(view.targets[0])?.view.typeId === "LOG_STREAM_COMPONENT_TYPE";
  const profile = isBidirectional(task) ? "BIDIRECTIONAL" : "UNIDIRECTIONAL";
  return {
    $type: "AemTaskInfoDetailed",
    ...common,
    options: {
      full_load_enabled: view.fullLoad,
      apply_changes_enabled: view.applyChanges,
      store_changes_enabled: view.storeChanges,
      audit_changes_enabled: false,
    },
    full_load_completed: finish !== null,
    full_load_start: start,
    full_load_end: finish,
    full_load_counters: {
      ...counters,
      records_completed_count: Math.floor(tables.reduce((sum, { loaded }) => sum + loaded, 0) * ROWS_PER_TABLE),
      estimated_records_for_all_tables_count: view.fullLoad ? tables.length * ROWS_PER_TABLE : 0,
    },
    full_load_throughput: {
      source_throughput_records_count: rows,
      source_throughput_volume: rows / 4,
      target_throughput_records_count: rows,
      target_throughput_volume: rows / 4,
    },
    ...changeFigures(task, run),
    replicate_profile: staging ? "LOGSTREAM" : profile,
    task_stop_reason: run.reason,
    memory_mb: running ? 210 : 0,
    cpu_percentage: running ? 3 : 0,
    disk_usage_mb: 40,
    data_error_count: run.counters.dataErrors,
    log_stream_staging: staging ? task.name : (server.endpoints.get(view.source)?.view.logStreamStagingTask ?? ""),
  };
}

function changeFigures(
  task: Task,
  run: Run,
): Pick<ReplicateTaskDetails, Extract<keyof ReplicateTaskDetails, `cdc_${string}`>> {
  const { inserts, updates, deletes, ddl } = appliedToTask(task, run);
  const total = inserts + updates + deletes;
  const { readPerSecond, appliedPerSecond, inMemory, onDisk, latencySeconds: latency } = changeFlow(task, run);
  return {
    cdc_event_counters: {
      applied_insert_count: inserts,
      applied_update_count: updates,
      applied_delete_count: deletes,
      applied_ddl_count: ddl,
    },
    cdc_throughput: {
      source_throughput_records_count: { current: readPerSecond },
      source_throughput_volume: { current: Math.ceil(readPerSecond / 4) },
      target_throughput_records_count: { current: appliedPerSecond },
      target_throughput_volume: { current: Math.ceil(appliedPerSecond / 4) },
    },
    cdc_transactions_counters: {
      commit_change_records_count: total,
      rollback_transaction_count: 0,
      rollback_change_records_count: 0,
      rollback_change_volume_mb: 0,
      applied_transactions_in_progress_count: 0,
      applied_records_in_progress_count: 0,
      applied_comitted_transaction_count: Math.floor(total / 2),
      applied_records_comitted_count: total,
      applied_volume_comitted_mb: Math.floor(total / 4000),
      incoming_accumulated_changes_in_memory_count: inMemory,
      incoming_accumulated_changes_on_disk_count: onDisk,
      incoming_applying_changes_in_memory_count: 0,
      incoming_applying_changes_on_disk_count: 0,
    },
    cdc_latency: { source_latency: clockTime(Math.floor(latency / 2)), total_latency: clockTime(latency) },
  };
}
