// What a look at a task gives. Progress reports carry it, so it is declared here and read in estate/.
import type { ReplicateProfile, StopReason, TaskDetails, TaskState } from "@aem-sdk/types";

export interface TaskRef {
  server: string;
  task: string;
}

/** A task as the server's list shows it. */
export interface TaskRow extends TaskRef {
  state: TaskState;
  stopReason: StopReason | null;
  message: string | null;
  tags: string[];
}

export interface LoadStatus {
  enabled: boolean;
  /** Whether tables are being loaded now. */
  underWay: boolean;
  completed: boolean;
  startedAt: Date | null;
  endedAt: Date | null;
  tablesCompleted: number;
  tablesLoading: number;
  tablesQueued: number;
  tablesFailed: number;
  rows: number | null;
}

/** A task's details, alike for Replicate and Compose. `null` stands for "not available". */
export interface TaskStatus extends TaskRow {
  product: "Replicate" | "Compose";
  source: string | null;
  target: string | null;
  /** Whether it runs on after its load, processing changes. */
  continuous: boolean;
  load: LoadStatus;
  /** `null` unless it runs and processes changes. */
  latencySeconds: number | null;
  sourceLatencySeconds: number | null;
  changesApplied: number | null;
  /** Changes that the task has captured and not yet committed on the target. Latency can be zero while they wait. */
  changesPending?: number | null;
  /** Changes that the task captures or applies in a second, whichever is more. */
  changesPerSecond?: number | null;
  dataErrors: number | null;
  memoryMb: number | null;
  diskMb: number | null;
  cpuPercent: number | null;
  profile: ReplicateProfile | null;
  /** The staging task whose log stream it reads. */
  readsFrom: string | null;
  /** The manager's own reply, with every counter. Only a snapshot with `withDetails` has it. */
  details?: TaskDetails;
}
