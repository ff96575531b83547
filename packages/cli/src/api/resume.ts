import type { TaskDetails } from "@aem-sdk/types";

/** Why `RESUME_PROCESSING` would load this task's target. `undefined` if it only goes on with the changes. */
export function whyResumeLoads(details: TaskDetails): string | undefined {
  if ("project" in details) return "Compose ignores the option, and loads the target again.";
  const { state, options, full_load_counters: tables, task_stop_reason: stopReason } = details;
  const capturesChanges =
    options?.apply_changes_enabled !== false || options?.store_changes_enabled || options?.audit_changes_enabled;
  // Also while it shows as running, since its load may have just ended.
  if (!capturesChanges) return "This task only loads, so a run loads its target.";
  // The server refuses to run these.
  if (state === "RUNNING" || state === "STARTING" || state === "RECOVERY") return undefined;

  const loads = options?.full_load_enabled !== false;
  const hasCounted = Object.values(details.cdc_event_counters ?? {}).some((count) => Number(count) > 0);
  const hasLoaded = details.full_load_completed || details.full_load_start || (tables?.tables_completed_count ?? 0) > 0;
  const hasRun = hasCounted || hasLoaded || (!loads && (stopReason ?? "NONE") !== "NONE");
  if (!hasRun) return "This task seems never to have run. A first run can drop and load its target tables.";
  const hasTablesLeft = (tables?.tables_queued_count ?? 0) > 0 || (tables?.tables_loading_count ?? 0) > 0;
  return loads && hasTablesLeft ? "This task has tables that are not loaded yet. A resume loads them." : undefined;
}
