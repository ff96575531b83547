// What a rotation's report says. Pure.
import { AemError } from "@aem-sdk/client";
import type { StageFailure } from "../../change/execute.js";
import { inOrder } from "../../change/in-order.js";
import type { Restart } from "../../change/plan-rotation.js";
import type { TaskRun } from "../../change/stage-tasks.js";
import { taskReplaced } from "../../tasks/replaced.js";
import { failed, labelOf, type Outcome, outcome } from "../../work/bulk.js";
import type { TaskRef } from "../../work/status.js";
import type { RotationJournal } from "./journal.js";
import type { Site } from "./survey.js";

const secretOf = ({ action, old }: Site): string => `${old.setting} of "${action.endpoint}"`;

const runAgain = (journalPath: string): string => `Run the rotation again, with the journal ${journalPath}.`;

const asSentence = (text: string): string => (/[.!?]$/.test(text.trimEnd()) ? text.trimEnd() : `${text.trimEnd()}.`);

function planOf({ isOwed, isRunning, step }: Restart): string {
  if (isOwed && !isRunning) return "resume, because an earlier rotation stopped it";
  return step.wasRecovering ? "stop and resume (now recovering)" : "stop and resume";
}

export function plannedOf(sites: Site[]): Outcome[] {
  // Endpoints of one name can lead to different databases, such as test and production. One secret rarely fits both.
  const loginsDiffer = new Set(sites.map(({ login }) => login?.toLowerCase())).size > 1;
  return sites.flatMap((site) => {
    const { server, action, restarts, login } = site;
    const account = loginsDiffer && login ? ` (${login})` : "";
    const mayStopAll = action.via === "import" && restarts.length > 0;
    const proviso = mayStopAll ? "; if the server refuses the import while tasks run, all of them stop at once" : "";
    return [
      outcome({ server }, "planned", `set ${secretOf(site)}${account}, and test it once${proviso}`),
      ...inOrder(restarts).map((one) => outcome({ server, task: one.step.task }, "planned", planOf(one))),
    ];
  });
}

export function leftAloneOf({ idle, replaced }: Site, journalPath: string): Outcome[] {
  const advice = `Then run the rotation again, or delete ${journalPath}.`;
  return [
    ...idle.map((task) => outcome(task, "unchanged", `is not started (now ${task.state})`)),
    ...replaced.map((task) => failed({ ...task, error: taskReplaced(task, "Not started: it", advice) })),
  ];
}

export const rotatedOf = (site: Site): Outcome =>
  outcome({ server: site.server }, "done", `${secretOf(site)} is set, and passed its test`);

/** `isUntested` means that the server may be left with a secret that has not passed a test. */
export function secretFailureOf(
  site: Site,
  { cause, setbacks }: StageFailure,
  { isUntested, wasPutBack, journalPath }: { isUntested: boolean; wasPutBack: boolean; journalPath: string },
): Outcome {
  const explain = (code: AemError["code"], ...sentences: string[]): Outcome => {
    const message = [asSentence(cause.message), ...sentences].join(" ");
    return failed({ server: site.server, error: new AemError(message, { code, cause }) });
  };
  const later = setbacks.map(({ message }) => asSentence(message));
  if (isUntested)
    return explain(
      "DEPLOY_UNFINISHED",
      "THE OLD SECRET IS NOT BACK.",
      ...later,
      `"${site.action.endpoint}" may hold a secret that has not passed a test. A task that connects with it can lock the account.`,
      runAgain(journalPath),
      "Or set the secret in the console, and delete that journal.",
    );
  if (!wasPutBack && later.length === 0) {
    cause.message += " The secret was not changed.";
    return failed({ server: site.server, error: cause });
  }
  if (!wasPutBack) return explain(cause.code, "The secret was not changed.", ...later);
  const code = cause.code === "ENDPOINT_TEST_FAILED" ? cause.code : "DEPLOY_ROLLED_BACK";
  const advice = "Find the cause before you try again: repeated failures can lock the account.";
  return explain(code, "The old secret is back.", ...later, advice);
}

/** `failure` is that of the task's stage. */
export function restartOutcomeOf(
  run: TaskRun,
  failure: StageFailure | undefined,
  { isRotated, journalPath }: { isRotated: boolean; journalPath: string },
): Outcome {
  if (run.state === "resumed") {
    if (run.outcome && run.outcome.status !== "done") return run.outcome;
    return outcome(run, "done", isRotated ? "restarted" : "resumed, without the new secret");
  }
  const cause = run.outcome?.error ?? failure?.cause;
  if (!cause) return outcome(run, "unchanged", "was stopped already");
  const state = run.ranBefore
    ? `${labelOf(run)} ran before, and may now be stopped. ${runAgain(journalPath)}`
    : "The task was not restarted, so it still has the old secret.";
  const { code, outcomeUnknown } = cause;
  const error = new AemError(`${asSentence(cause.message)} ${state}`, { code, outcomeUnknown, cause });
  return failed({ server: run.server, task: run.task, error });
}

/** For a task that ran when the plan was made, and that had ended with an error when its turn came. */
export function endedOf({ server, task }: TaskRef): Outcome {
  const message = "The task ended with an error before its restart. Look at its log, and then start it.";
  return failed({ server, task, error: new AemError(message, { code: "TASK_FAILED" }) });
}

export function lateStartOf({ server, task }: TaskRef): Outcome {
  const message = "The task started during the rotation, so it may have the old secret. Stop it, and start it again.";
  return failed({ server, task, error: new AemError(message, { code: "PLAN_OUTDATED" }) });
}

/** One failure for each thing that the journal still owes. */
export function debtsOf({ untested, tasks, path }: RotationJournal): Outcome[] {
  const debt = (subject: { server: string; task?: string }, problem: string): Outcome =>
    failed({ ...subject, error: new AemError(`${problem} ${runAgain(path)}`, { code: "DEPLOY_UNFINISHED" }) });
  return [
    ...untested.map(({ server }) => debt({ server }, `${server} may hold a secret that has not passed a test.`)),
    ...tasks.map(({ server, task }) => debt({ server, task }, `${server}/${task} ran before, and may now be stopped.`)),
  ];
}
