// A plan is a plain value. It holds names and words, and no definition or secret.
import type { Change, TableView } from "@aem-sdk/definitions";
import type { Effect } from "./effects.js";
import type { Parts } from "./parts.js";

/** What a stage does to one task. */
export interface TaskStep {
  task: string;
  /** Its staging task, which stops after it and starts before it. */
  readsFrom: string | null;
  /** `probe` is for a task that shows as stopped. The report may be stale, and the stop's refusal is not. */
  stop: "no" | "yes" | "probe";
  /** `owed` is for a task that an earlier run stopped, and `asked` for one that the caller wants started. */
  resume: "no" | "if-it-ran" | "owed" | "asked";
  /** The stop may cut a full load short. */
  interruptLoad: boolean;
  /** An earlier run may have sent a stop, or a start. */
  stopMayBeSent: boolean;
  startMayBeSent: boolean;
  wasRecovering: boolean;
  /** The task processes changes, before the stage and after it. */
  continuous: boolean;
  /** To reload when it runs again. */
  reload: TableView[];
}

export interface ImportAction {
  kind: "import";
  parts: Parts;
  /** With a task, the import goes through `importTask`. That needs no Admin, and every server refuses it for a running task. */
  task: string | undefined;
  /** False when an earlier run has sent the import, and it shows. */
  send: boolean;
  rollBack: boolean;
  /** The endpoints whose connections are tested after the import. */
  test?: string[];
}

export interface SwitchAction {
  kind: "switch";
  endpoint: string;
  standby: string;
  /** The server restarts the tasks by itself. */
  recycle: boolean;
}

export interface SecretAction {
  kind: "secret";
  endpoint: string;
  /** The keys that lead from `db_settings` to the secret. */
  setting: string[];
  via: "patch" | "import";
}

/** The executor checks, stops the tasks, acts, resumes the tasks and reloads their tables. A stage rolls back as a whole. */
export interface Stage {
  tasks: TaskStep[];
  action: ImportAction | SwitchAction | SecretAction;
}

export interface ChangePlan {
  server: string;
  changes: Change[];
  effects: Effect[];
  warnings: string[];
  /** In order. The stages of one wave run side by side, and no wave begins after a failure. */
  waves: Stage[][];
}
