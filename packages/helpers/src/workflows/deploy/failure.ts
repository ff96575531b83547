// Puts a failed stage into the words and codes of a deploy. Pure.
import { AemAbortError, AemError } from "@aem-sdk/client";
import { namesOf } from "../../change/effects.js";
import type { StageFailure, StageResult } from "../../change/execute.js";
import type { TaskRun } from "../../change/stage-tasks.js";
import { labelOf } from "../../work/bulk.js";

interface Deployment {
  server: string;
  task: string;
  journalPath: string;
  /** It took over the journal of an earlier run. */
  continues: boolean;
  signal: AbortSignal | undefined;
  /** The command that the words name. */
  command?: "deploy" | "apply";
}

const STEPS = { check: "check", stop: "stop", change: "import", resume: "resume", reload: "reload" };

const isDown = ({ ranBefore, state }: TaskRun): boolean => state === "stopping" || (ranBefore && state !== "resumed");

function stateOf(label: string, run: TaskRun | undefined, command: string): string {
  if (!run) return "";
  if (isDown(run)) return `${label} ran before, and may now be stopped.`;
  return run.state === "resumed" ? `${label} is running.` : `This ${command} did not stop ${label}.`;
}

export function explainFailure(
  { phase, cause, setbacks, isAsBefore, stays }: StageFailure,
  { tasks: [run], warnings }: StageResult,
  { server, task, journalPath, continues, signal, command = "deploy" }: Deployment,
): { error: AemError; keepsJournal: boolean } {
  const label = labelOf({ server, task: task || undefined });
  const sentences = (...parts: string[]): string => parts.filter(Boolean).join(" ");
  const step = cause.code === "ENDPOINT_TEST_FAILED" ? "connection test" : `${STEPS[phase]} step`;
  const failure = `The ${command} ended at its ${step}: ${signal?.aborted && cause.code === "FAILED" ? "Interrupted." : cause.message}`;
  const isSettled = isAsBefore && setbacks.length === 0 && !(run && isDown(run));

  if (!isSettled) {
    const definition =
      phase === "reload"
        ? `The new definition is in place. These tables still need their reload: ${namesOf(run?.reload ?? [])}.`
        : "The server may hold the new definition.";
    const message = sentences(
      failure,
      ...setbacks.map((setback) => `Putting the old definition and state back failed too: ${setback.message}`),
      stateOf(label, run, command),
      isAsBefore ? "" : definition,
      ...stays,
      ...warnings,
      `The old definition is in ${journalPath}. Run the ${command} again to finish it.`,
    );
    const details = { cause, outcomeUnknown: cause.outcomeUnknown };
    const error = signal?.aborted
      ? new AemAbortError(message, details)
      : new AemError(message, { ...details, code: "DEPLOY_UNFINISHED" });
    return { error, keepsJournal: true };
  }
  const nothingHappened = phase === "check" || (cause.code === "FILE_ERROR" && run?.state !== "resumed");
  const keepsJournal = continues && nothingHappened;
  if (signal?.aborted)
    return { error: new AemAbortError("Interrupted. Nothing was changed.", { cause }), keepsJournal };
  if (cause.code === "PLAN_OUTDATED") {
    const message = sentences(
      cause.message,
      "Nothing was changed.",
      run?.state === "resumed" ? `${label} is running again.` : "",
      `Run the ${command} again to see a new plan.`,
    );
    return { error: new AemError(message, { code: "DEPLOY_BLOCKED", cause }), keepsJournal };
  }
  if (nothingHappened) return { error: cause, keepsJournal };
  const neverShowed = phase === "change" && (cause.code === "TIMEOUT" || cause.outcomeUnknown);
  const message = sentences(
    failure,
    `${label} is back as it was${stays.length > 0 ? ", apart from this:" : "."}`,
    ...stays,
    neverShowed
      ? "The server never showed the import, but it still may apply it, shortly before the old definition. Compare the export again later."
      : "",
  );
  return {
    error: new AemError(message, { code: "DEPLOY_ROLLED_BACK", cause, outcomeUnknown: neverShowed }),
    keepsJournal,
  };
}
