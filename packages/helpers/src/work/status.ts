// The types of a task's status. estate/ reads it from the server. It is declared here, because progress reports carry it.
import type { ReplicateProfile, StopReason, TaskDetails, TaskState } from "@aem-sdk/types";

/** A `TaskRef` names one task on one server. */
export interface TaskRef {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** The task's name. */
  task: string;
}

/** A `TaskRow` describes a task as the server's task list shows it. */
export interface TaskRow extends TaskRef {
  /** The server reports this state. Just after a start or a stop, it can still be the old state. */
  state: TaskState;
  /** The server gives this reason for the task's last stop. It is `null` if the server gives none. */
  stopReason: StopReason | null;
  /** The server's message about the task, such as its last error. It is `null` if there is none. */
  message: string | null;
  /** The tags that are assigned to the task. */
  tags: string[];
}

/** A `LoadStatus` describes a task's current or last full load. */
export interface LoadStatus {
  /** This is true if the task's settings turn the full load on. */
  enabled: boolean;
  /** This is true while the task loads tables. */
  underWay: boolean;
  /** This is true if the server reports that the load has ended. */
  completed: boolean;
  /** The time when the load began, or `null` if the server reports none. */
  startedAt: Date | null;
  /** The time when the load ended, or `null` if the server reports none. */
  endedAt: Date | null;
  /** The number of tables that are loaded. */
  tablesCompleted: number;
  /** The number of tables that are being loaded. */
  tablesLoading: number;
  /** The number of tables that wait for their load. */
  tablesQueued: number;
  /** The number of tables that have failed. */
  tablesFailed: number;
  /** The number of rows that the load has copied, or `null` if the server does not report it. */
  rows: number | null;
}

/**
 * A `TaskStatus` holds a task's details, in the same shape for Replicate and Compose. A field is `null` if the server
 * does not report it.
 */
export interface TaskStatus extends TaskRow {
  /** The product that runs the task. */
  product: "Replicate" | "Compose";
  /** The name of the source endpoint. */
  source: string | null;
  /** The name of the target endpoint. */
  target: string | null;
  /** This is true if the task processes changes, and so keeps running after its full load. */
  continuous: boolean;
  /** The state of the task's current or last full load. */
  load: LoadStatus;
  /**
   * The time from a change on the source to its commit on the target. It is `null` unless the task runs and processes
   * changes.
   */
  latencySeconds: number | null;
  /** The time from a change on the source to its capture by the task. */
  sourceLatencySeconds: number | null;
  /** The number of inserts, updates and deletes that the task has applied. */
  changesApplied: number | null;
  /**
   * The number of changes that the task has captured and not yet committed on the target. The latency can be zero while
   * changes are pending.
   */
  changesPending?: number | null;
  /** The number of changes that the task captures or applies in a second, whichever is higher. */
  changesPerSecond?: number | null;
  /** The number of data errors since the count was last reset. */
  dataErrors: number | null;
  /** The memory that the task uses, in megabytes. */
  memoryMb: number | null;
  /** The disk space that the task uses, in megabytes. */
  diskMb: number | null;
  /** The task's CPU use, in percent. */
  cpuPercent: number | null;
  /** The kind of replication. A log stream staging task has `LOGSTREAM`. */
  profile: ReplicateProfile | null;
  /** The name of the staging task whose log stream this task reads. */
  readsFrom: string | null;
  /** The manager's own reply, with every counter. Only `snapshot` sets it, and only with `withDetails`. */
  details?: TaskDetails;
}
