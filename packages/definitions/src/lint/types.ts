/** A later release can add rules. */
export type LintRuleId =
  | "broken-reference"
  | "duplicate-table"
  | "clear-text-secret"
  | "shared-target-table"
  | "debug-logging"
  | "ignored-errors"
  | "parallel-apply-policy"
  | "task-name"
  | "garbled-text"
  | "no-version"
  | "no-tables"
  | "unused-endpoint"
  | "staging-without-readers"
  | "append-on-reload";

/** An error or a warning makes `aem lint` exit with 3. A note does not. */
export type LintSeverity = "error" | "warning" | "note";

/** One mistake or risky setting. It never holds a secret. */
export interface LintFinding {
  rule: LintRuleId;
  severity: LintSeverity;
  /** Absent when the definition does not name its server. */
  server?: string;
  /** For a schedule, this is the task that the schedule names. A finding about a whole export has no task and no endpoint. */
  task?: string;
  endpoint?: string;
  message: string;
  /** The file's path. It starts with the path that you gave. */
  file?: string;
  /** Counted from 1. */
  line?: number;
}

/** Switches rules off. It has the form of `lint` in a project's `aem.json`. */
export interface LintSettings {
  /** The rules that are off everywhere. */
  off?: readonly LintRuleId[];
  /** The rules that are off for one task, by the task's name. */
  tasks?: Readonly<Record<string, { off: readonly LintRuleId[] }>>;
}
