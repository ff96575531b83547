// Every task that a journal owes a resume has run. One that shows no run was created anew, and has no position to resume from.
import { AemError } from "@aem-sdk/client";
import type { TaskStatus } from "../work/status.js";

/** The error for such a task. `lead` ends where "has never run" follows, and `advice` says what to do next. */
export function taskReplaced({ load }: TaskStatus, lead: string, advice: string): AemError {
  const effect = load.enabled ? "begin a full load" : "prepare its target tables, which can drop them";
  return new AemError(
    `${lead} has never run, so it was probably deleted and restored after its stop. A start would ${effect}. Start it by name if you want that, or resume it from a checkpoint. ${advice}`,
    { code: "TASK_REPLACED" },
  );
}
