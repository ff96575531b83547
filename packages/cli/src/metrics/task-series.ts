// What each metric reads from a task.
import type { TaskStatus } from "@aem-sdk/helpers";
import { isRecovering } from "@aem-sdk/helpers/internal";
import type { CdcThroughput, CdcTransactionsCounters, LoadingCounters, ReplicateTaskDetails } from "@aem-sdk/types";
import { by, KB, MB, type Sample, type Series, times, type Value } from "./series.js";

const STATES = ["RUNNING", "STOPPED", "RECOVERY", "ERROR"];

const ofReplicate = ({ details }: TaskStatus): Partial<ReplicateTaskDetails> =>
  details && !("project" in details) ? details : {};

const composeLoad = ({ details }: TaskStatus): LoadingCounters | undefined =>
  details && "project" in details ? details.loading_counters : undefined;

const transactions =
  (key: keyof CdcTransactionsCounters, factor = 1) =>
  (task: TaskStatus): Value =>
    times(ofReplicate(task).cdc_transactions_counters?.[key], factor);

function throughput(figure: "records_count" | "volume", factor: number): (task: TaskStatus) => Sample[] {
  return (task) => {
    const { full_load_throughput: load, cdc_throughput: changes } = ofReplicate(task);
    return (["source", "target"] as const).flatMap((side): Sample[] => {
      const key: keyof CdcThroughput = `${side}_throughput_${figure}`;
      return [
        [{ phase: "load", side }, times(load?.[key], factor)],
        [{ phase: "changes", side }, times(changes?.[key]?.current, factor)],
      ];
    });
  };
}

const LOAD_SERIES: Series<TaskStatus> = {
  tables: [
    "The task's tables, by the state of their load.",
    ({ load }) =>
      by("state", {
        completed: load.tablesCompleted,
        loading: load.tablesLoading,
        queued: load.tablesQueued,
        failed: load.tablesFailed,
      }),
  ],
  load_completed: ["Whether the full load has ended.", ({ load }) => (load.enabled ? load.completed : null)],
  load_start_timestamp_seconds: [
    "When the last full load began.",
    ({ load }) => times(load.startedAt?.getTime(), 0.001),
  ],
  load_end_timestamp_seconds: ["When the last full load ended.", ({ load }) => times(load.endedAt?.getTime(), 0.001)],
  load_rows: ["Rows that the last full load has copied.", ({ load }) => load.rows],
  load_estimated_rows: [
    "The server's estimate of the full load's rows. The vendor leaves open whether it means all rows or those that remain.",
    (task) => times(ofReplicate(task).full_load_counters?.estimated_records_for_all_tables_count),
  ],
  load_tables: ["All tables of a Compose task's run.", (task) => times(composeLoad(task)?.tables_total_count)],
  load_commands: ["All commands of a Compose task's run.", (task) => times(composeLoad(task)?.commands_total_count)],
  load_completed_commands: [
    "Commands of a Compose task's run that have ended.",
    (task) => times(composeLoad(task)?.commands_completed_count),
  ],
};

const CHANGE_SERIES: Series<TaskStatus> = {
  latency_seconds: ["Time from a change on the source to its commit on the target.", (task) => task.latencySeconds],
  source_latency_seconds: ["Time from a change on the source to its capture.", (task) => task.sourceLatencySeconds],
  changes_applied_total: ["Inserts, updates and deletes applied.", (task) => task.changesApplied],
  inserts_total: [
    "Rows inserted on the target.",
    (task) => times(ofReplicate(task).cdc_event_counters?.applied_insert_count),
  ],
  updates_total: [
    "Rows updated on the target.",
    (task) => times(ofReplicate(task).cdc_event_counters?.applied_update_count),
  ],
  deletes_total: [
    "Rows deleted on the target.",
    (task) => times(ofReplicate(task).cdc_event_counters?.applied_delete_count),
  ],
  ddl_total: ["Schema changes applied.", (task) => times(ofReplicate(task).cdc_event_counters?.applied_ddl_count)],
  pending_changes: [
    "The backlog: changes that are captured and not yet committed on the target.",
    (task) => task.changesPending,
  ],
  incoming_changes: [
    "The backlog, by the commit that it waits for and by where it is held.",
    (task) => [
      [
        { stage: "accumulating", storage: "memory" },
        transactions("incoming_accumulated_changes_in_memory_count")(task),
      ],
      [{ stage: "accumulating", storage: "disk" }, transactions("incoming_accumulated_changes_on_disk_count")(task)],
      [{ stage: "applying", storage: "memory" }, transactions("incoming_applying_changes_in_memory_count")(task)],
      [{ stage: "applying", storage: "disk" }, transactions("incoming_applying_changes_on_disk_count")(task)],
    ],
  ],
  source_commit_records_total: [
    "Commit records that the task has read from the source.",
    transactions("commit_change_records_count"),
  ],
  rolled_back_transactions_total: [
    "Transactions that the source rolled back.",
    transactions("rollback_transaction_count"),
  ],
  rolled_back_records_total: [
    "Change records in rolled-back transactions.",
    transactions("rollback_change_records_count"),
  ],
  rolled_back_bytes_total: ["Size of the rolled-back transactions.", transactions("rollback_change_volume_mb", MB)],
  applying_transactions: [
    "Transactions that are being applied.",
    transactions("applied_transactions_in_progress_count"),
  ],
  applying_records: [
    "Change records in the transactions that are being applied.",
    transactions("applied_records_in_progress_count"),
  ],
  committed_transactions_total: [
    "Transactions committed on the target.",
    transactions("applied_comitted_transaction_count"),
  ],
  committed_records_total: [
    "Change records in committed transactions.",
    transactions("applied_records_comitted_count"),
  ],
  committed_bytes_total: ["Size of the committed transactions.", transactions("applied_volume_comitted_mb", MB)],
};

export const TASK_SERIES: Series<TaskStatus> = {
  info: [
    "Always 1. The labels describe the task. Its tags are sorted, and joined by commas.",
    ({ source, target, tags, details }) => [
      [
        {
          source: source ?? "",
          source_type: details?.source_endpoint?.type ?? "",
          target: target ?? "",
          target_type: details?.target_endpoint?.type ?? "",
          tags: tags.toSorted().join(","),
        },
        1,
      ],
    ],
  ],
  state: [
    "1 for the state that the task is in.",
    (task) => [...new Set([...STATES, task.state])].map((state) => [{ state }, state === task.state]),
  ],
  recovering: [
    "Whether Replicate is restarting the task. Meanwhile its state can show as STOPPED.",
    (task) => isRecovering(task),
  ],
  ...LOAD_SERIES,
  ...CHANGE_SERIES,
  throughput_rows_per_second: ["Rows read from the source or written to the target.", throughput("records_count", 1)],
  throughput_bytes_per_second: ["Bytes read from the source or written to the target.", throughput("volume", KB)],
  data_errors_total: ["Data errors since they were last reset.", (task) => task.dataErrors],
  memory_bytes: ["Memory that the task uses.", ({ memoryMb }) => times(memoryMb, MB)],
  disk_bytes: ["Disk space that the task uses.", ({ diskMb }) => times(diskMb, MB)],
  cpu_ratio: ["CPU use of the task, where 1 is 100 percent.", ({ cpuPercent }) => times(cpuPercent, 0.01)],
};
