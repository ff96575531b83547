import type { TaskStatus } from "@aem-sdk/helpers";
import { hasRun } from "@aem-sdk/helpers/internal";

/** The server refuses to run a task in one of these states. */
const RUN_IS_REFUSED = ["RUNNING", "STARTING", "RECOVERY"];

/** Says why `RESUME_PROCESSING` would load this task's target. Returns `undefined` if it would only process changes. */
export function whyResumeLoads(status: TaskStatus): string | undefined {
  const { product, continuous, state, load } = status;
  if (product === "Compose") return "Compose ignores the option, and loads the target again.";
  // This holds also while the task shows as running, because its load may have just ended.
  if (!continuous) return "This task only loads, so a run loads its target.";
  if (RUN_IS_REFUSED.includes(state)) return undefined;
  if (!hasRun(status)) return "This task seems never to have run. A first run can drop and load its target tables.";
  const hasTablesLeft = load.enabled && load.tablesQueued + load.tablesLoading > 0;
  return hasTablesLeft ? "This task has tables that are not loaded yet. A resume loads them." : undefined;
}
