import { atLeast, checkOptions, type OptionSpec } from "../arguments.js";
import type { Snapshot } from "./snapshot.js";
import { isActive, isRecovering } from "./task-status.js";

export interface Finding {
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
  severity: "error" | "warning";
  /** Empty for `nothing-checked`. */
  server: string;
  task?: string;
  message: string;
}

export interface HealthOptions {
  /** Latency is judged only when this is given. */
  maxLatencySeconds?: number;
  /**
   * Warn when a licence has this many days left, or fewer.
   * @defaultValue 30
   */
  licenseDays?: number;
  /** Makes every stopped task a finding, also one that only loads. Leave out those that may rest, with the selector. */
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
 * What needs attention in a snapshot. A snapshot of nothing is a finding. A task that somebody stopped is one only with
 * `expectRunning`.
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
