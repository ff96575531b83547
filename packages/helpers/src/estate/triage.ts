import { labelOf } from "../work/bulk.js";
import type { TaskStatus } from "../work/status.js";
import { assessHealth, type Finding, type HealthOptions } from "./health.js";
import type { Snapshot } from "./snapshot.js";

/** `triage` returns a `Triage`. */
export interface Triage {
  /** All findings, as `assessHealth` returns them. */
  findings: Finding[];
  /** The number of tasks in each state. The most common state comes first. */
  states: Record<string, number>;
  /** The tasks that have a finding. Tasks in `ERROR` come first, then other errors, then warnings. */
  problems: { status: TaskStatus; findings: Finding[] }[];
  /** The other tasks, in the snapshot's order. */
  healthy: TaskStatus[];
}

const rankOf = ({ kind, severity }: Finding): number => {
  if (kind === "task-error") return 0;
  return severity === "error" ? 1 : 2;
};

/**
 * Counts a snapshot's tasks, and sorts them by how urgently they need attention.
 *
 * @example
 * const { states, problems } = triage(await snapshot(aem), { expectRunning: true });
 * for (const { status, findings } of problems.slice(0, 10)) console.log(status.task, findings[0]?.message);
 */
export function triage(fleet: Snapshot, options: HealthOptions = {}): Triage {
  const findings = assessHealth(fleet, options);
  const byTask = new Map<string, Finding[]>();
  for (const finding of findings) byTask.set(labelOf(finding), [...(byTask.get(labelOf(finding)) ?? []), finding]);
  const counts = new Map<string, number>();
  for (const { state } of fleet.tasks) counts.set(state, (counts.get(state) ?? 0) + 1);
  const urgency = (found: Finding[]): number => Math.min(...found.map(rankOf));
  return {
    findings,
    states: Object.fromEntries([...counts].sort(([, a], [, b]) => b - a)),
    problems: fleet.tasks
      .map((status) => ({ status, findings: byTask.get(labelOf(status)) ?? [] }))
      .filter((task) => task.findings.length > 0)
      .sort((a, b) => urgency(a.findings) - urgency(b.findings)),
    healthy: fleet.tasks.filter((status) => !byTask.has(labelOf(status))),
  };
}
