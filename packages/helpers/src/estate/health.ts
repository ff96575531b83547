import { atLeast, checkOptions, type OptionSpec } from "../arguments.js";
import type { Snapshot } from "./snapshot.js";
import { isActive, isRecovering } from "./task-status.js";

/** A `Finding` is one problem that needs attention. */
export interface Finding {
  /** The kind of problem. Use it in a program, in place of `message`. */
  kind:
    | "nothing-checked"
    | "unreadable"
    | "server-error"
    | "license"
    | "task-error"
    | "task-recovery"
    | "task-stopped"
    | "failed-tables"
    | "latency";
  /** An `error` means that something is broken. A `warning` means that something may break or is behind. */
  severity: "error" | "warning";
  /** The server's name. It is empty for the kind `nothing-checked`. */
  server: string;
  /** The task's name, if the problem belongs to one task. */
  task?: string;
  /** A sentence for a person. */
  message: string;
}

/** These options say what counts as a problem. */
export interface HealthOptions {
  /** Makes a latency above this many seconds a finding. By default latency is not checked. */
  maxLatencySeconds?: number;
  /**
   * Warns when a licence has this many days left, or fewer.
   * @defaultValue 30
   */
  licenseDays?: number;
  /**
   * Makes every stopped task a finding, even a task that only loads. Use the snapshot's selector to leave out the tasks
   * that may be stopped.
   */
  expectRunning?: boolean;
}

const HEALTH_OPTIONS: OptionSpec<HealthOptions> = {
  maxLatencySeconds: atLeast(0),
  licenseDays: "number",
  expectRunning: "boolean",
};

/** Stops that nobody asked for, although the state is only `STOPPED`. */
const FORCED_STOPS = ["FATAL_ERROR", "STOPPED_LOW_MEMORY", "STOPPED_LOW_DISK_SPACE", "EXPRESS_LICENSE_LIMITS_REACHED"];

/**
 * Lists the problems in a snapshot. An empty snapshot is a finding too. A task that somebody stopped is a finding only
 * with `expectRunning`. The function sends no request.
 *
 * @example
 * const findings = assessHealth(await snapshot(aem), { maxLatencySeconds: 300 });
 * for (const { severity, message } of findings) console.log(severity, message);
 */
export function assessHealth({ servers, tasks, failures, noMatch }: Snapshot, options: HealthOptions = {}): Finding[] {
  checkOptions(options, HEALTH_OPTIONS);
  const { maxLatencySeconds = Infinity, licenseDays = 30 } = options;
  const findings: Finding[] = [];
  const add = (
    { server, task }: { server: string; task?: string },
    kind: Finding["kind"],
    severity: Finding["severity"],
    message: string,
  ): void => void findings.push({ kind, severity, server, ...(task !== undefined && { task }), message });

  const isEmpty = tasks.length + failures.length === 0 && servers.every(({ state }) => state === "NOT_MONITORED");
  if (noMatch || isEmpty)
    add({ server: "" }, "nothing-checked", "error", `Nothing was checked. ${noMatch ?? "No server is monitored."}`);
  for (const status of servers) {
    const { state, message, license } = status;
    if (state === "ERROR") add(status, "server-error", "error", message ?? "The manager cannot reach it.");
    if (license && license.state !== "VALID_LICENSE")
      add(status, "license", "error", `The licence is not valid (${license.state}).`);
    // A licence with no end date has no days to count.
    else if (license?.expiresAt && (license.daysLeft ?? Infinity) <= licenseDays)
      add(status, "license", "warning", `The licence ends in ${license.daysLeft} days.`);
  }
  for (const failure of failures) {
    if (!servers.some(({ server, state }) => server === failure.server && state === "ERROR"))
      add(failure, "unreadable", "error", failure.error.message);
  }
  for (const status of tasks) {
    const { state, stopReason, message, continuous, load, latencySeconds } = status;
    if (state === "ERROR" || (state === "STOPPED" && FORCED_STOPS.includes(stopReason ?? "")))
      add(status, "task-error", "error", message ?? `It ended with ${stopReason ?? state}.`);
    else if (options.expectRunning && !isActive(status))
      add(status, "task-stopped", "error", `It should be running, but is ${state}.`);
    if (isRecovering(status)) add(status, "task-recovery", "warning", message ?? "It is recovering from an error.");
    if (load.tablesFailed > 0) add(status, "failed-tables", "error", `${load.tablesFailed} of its tables failed.`);
    if ((latencySeconds ?? 0) > maxLatencySeconds)
      add(status, "latency", "warning", `Latency is ${latencySeconds} s, over the limit of ${maxLatencySeconds} s.`);
    const shouldHaveLatency = state === "RUNNING" && continuous && !load.underWay;
    if (shouldHaveLatency && latencySeconds === null && maxLatencySeconds < Infinity)
      add(status, "latency", "warning", "The server reports no latency, so the limit could not be checked.");
  }
  return findings;
}
