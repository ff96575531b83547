import type { Snapshot } from "./snapshot.js";

export interface Finding {
  kind: "unreadable" | "server-error" | "license" | "task-error" | "task-recovery" | "failed-tables" | "latency";
  severity: "error" | "warning";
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
}

/** Stops that nobody asked for, although the state is only `STOPPED`. */
const FORCED_STOPS = ["FATAL_ERROR", "STOPPED_LOW_MEMORY", "STOPPED_LOW_DISK_SPACE", "EXPRESS_LICENSE_LIMITS_REACHED"];

/** What needs attention in a snapshot. A task that somebody stopped is no finding. */
export function assessHealth(
  { servers, tasks, failures }: Snapshot,
  { maxLatencySeconds = Infinity, licenseDays = 30 }: HealthOptions = {},
): Finding[] {
  const findings: Finding[] = [];
  const add = (
    { server, task }: { server: string; task?: string },
    kind: Finding["kind"],
    severity: Finding["severity"],
    message: string,
  ): void => void findings.push({ kind, severity, server, ...(task !== undefined && { task }), message });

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
    const { state, stopReason, message, load, latencySeconds } = status;
    if (state === "ERROR" || (state === "STOPPED" && FORCED_STOPS.includes(stopReason ?? "")))
      add(status, "task-error", "error", message ?? `It ended with ${stopReason ?? state}.`);
    if (state === "RECOVERY") add(status, "task-recovery", "warning", message ?? "It is recovering from an error.");
    if (load.tablesFailed > 0) add(status, "failed-tables", "error", `${load.tablesFailed} of its tables failed.`);
    if ((latencySeconds ?? 0) > maxLatencySeconds)
      add(status, "latency", "warning", `Latency is ${latencySeconds} s, over the limit of ${maxLatencySeconds} s.`);
  }
  return findings;
}
