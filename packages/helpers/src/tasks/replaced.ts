// A journal lists only tasks that have run. If such a task shows no run, somebody has created it again. It then has no
// position to resume from.
import { AemError } from "@aem-sdk/client";
import type { TaskStatus } from "../work/status.js";

/** Builds the error for such a task. `lead` is the text before "has never run", and `advice` says what to do next. */
export function taskReplaced({ load }: TaskStatus, lead: string, advice: string): AemError {
  const effect = load.enabled ? "begin a full load" : "prepare its target tables, which can drop them";
  return new AemError(
    `${lead} has never run, so it was probably deleted and restored after its stop. A start would ${effect}. Start it by name if you want that, or resume it from a checkpoint. ${advice}`,
    { code: "TASK_REPLACED" },
  );
}
