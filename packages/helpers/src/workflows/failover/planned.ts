// A planned switch: the engine stops and resumes the tasks, and keeps a journal.
import { AemAbortError, AemArgumentError } from "@aem-sdk/client";
import type { Recorder } from "../../change/journal.js";
import { planSwitch } from "../../change/plan-switch.js";
import type { Connection } from "../../connection/options.js";
import { hasRun } from "../../estate/task-status.js";
import { taskReplaced } from "../../tasks/replaced.js";
import { approved, failed, labelOf, outcome, type Report, report } from "../../work/bulk.js";
import type { TaskStatus } from "../../work/status.js";
import type { Journal } from "../maintenance/journal.js";
import { plannedOf, runSwitch, type SwitchOptions, type Switchover, switchedOf } from "./switchover.js";

export async function switchAsPlanned(
  aem: Connection,
  switchover: Switchover,
  journal: Journal,
  options: SwitchOptions,
): Promise<Report> {
  const { server, action, users } = switchover;
  const foreign = journal.open.find((entry) => !users.some((user) => labelOf(user) === labelOf(entry)));
  if (foreign)
    throw new AemArgumentError(
      `${options.journal} also holds ${labelOf(foreign)}, which the switch would start. Give it a journal of its own.`,
    );
  const replaced = users.filter((user) => !hasRun(user) && journal.open.some(({ task }) => task === user.task));
  const isReplaced = (name: string): boolean => replaced.some(({ task }) => task === name);
  const owed = journal.open
    .filter(({ task }) => !isReplaced(task))
    .map(({ task, step }) => ({
      task,
      resume: true,
      stopMayBeSent: step === "stopping",
      startMayBeSent: step === "starting",
      reload: [],
    }));
  const stage = planSwitch(action, users, { force: options.force, owed });
  if (!(await approved(plannedOf(switchover), options))) return report(plannedOf(switchover), options);

  const { failure, tasks, warnings } = await runSwitch(aem, server, stage, {
    ...options,
    record: recorderOf(journal, users, isReplaced),
  });
  if (!failure || failure.phase === "resume") {
    const resumed = tasks.flatMap(
      (task) => task.outcome ?? (task.ranBefore ? outcome(task, "skipped", "stays stopped") : []),
    );
    const advice = `Then resume from ${options.journal}, which closes its entry.`;
    const notStarted = replaced
      .filter((user) => !resumed.some(({ task }) => task === user.task))
      .map((user) => failed({ ...user, error: taskReplaced(user, "Not started: it", advice) }));
    return report([switchedOf(switchover), ...resumed, ...notStarted], options, warnings);
  }
  const down = tasks.filter(({ ranBefore, state }) => ranBefore && state !== "resumed").map(labelOf);
  const state =
    down.length > 0
      ? `${down.join(", ")} ran before, and may now be stopped. Run the switch again, or resume them from ${options.journal}.`
      : "Every task that ran before is running.";
  const error =
    options.signal?.aborted && failure.cause.code !== "ABORTED" ? new AemAbortError("Interrupted.") : failure.cause;
  error.message = [error.message, ...failure.setbacks.map(({ message }) => message), state].join(" ");
  throw error;
}

/** A planned switch keeps a maintenance journal, so that `resumeTasks` can take over from it. */
function recorderOf(journal: Journal, users: TaskStatus[], isReplaced: (task: string) => boolean): Recorder {
  journal.tasks = journal.open;
  return async (event) => {
    if (!("task" in event) || "table" in event) return;
    // The entry stays until somebody has started the task.
    if (event.step === "untouched" && isReplaced(event.task)) return;
    const user = users.find(({ task }) => task === event.task);
    const others = journal.tasks.filter(({ task }) => task !== event.task);
    // A task that somebody else is stopping is not ours to start.
    const isOurs = user && (user.state !== "STOPPING" || others.length < journal.tasks.length);
    const { step, task } = event;
    journal.tasks =
      isOurs && step !== "untouched"
        ? [...others, { server: user.server, task, readsFrom: user.readsFrom, step }]
        : others;
    await journal.save();
  };
}
