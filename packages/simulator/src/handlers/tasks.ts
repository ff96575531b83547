import { textAt } from "@aem-sdk/definitions/internal";
import type { ErrorCode, TaskActionResult, TaskList, TaskState } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { textField } from "../http/fields.js";
import { isActive } from "../model/run.js";
import { connectionFailure } from "../model/standby.js";
import type { Task } from "../model/task.js";
import { starting } from "../model/transitions.js";
import { refuse } from "../refusal.js";

const TAKES_POSITION = [
  "RESUME_PROCESSING_FROM_TIMESTAMP",
  "RESUME_PROCESSING_FROM_POSITION",
  "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET",
];

export const isBidirectional = (task: Task): boolean =>
  /BIDI/i.test(textAt(task.definition, "task", "task_type") ?? "");

function checkPosition(context: Context, option: string, position: string): void {
  if (option === "RESUME_PROCESSING_FROM_POSITION" && !context.estate.has("2024.5"))
    refuse("DESERIALIZE_TO_TYPE", `This release lacks ${option}.`);
  if (position && !TAKES_POSITION.includes(option))
    refuse("AEM_WRONG_OPTION_FOR_CDCPOSITION", `${option} takes no cdcposition.`);
  if (!position && TAKES_POSITION.includes(option)) refuse("AEM_MISSING_FIELD", `${option} needs a cdcposition.`);
  const isTime = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ?$/.test(position) && !Number.isNaN(Date.parse(position));
  if (option === "RESUME_PROCESSING_FROM_TIMESTAMP" && !isTime)
    refuse("AEM_CDC_POSITION_ERR_FORMAT", "cdcposition must read like 2026-03-02T09:15:00.");
}

function checkRunnable(task: Task): void {
  const { name, source, targets, fullLoad, applyChanges, storeChanges } = task.view;
  if (!source && targets.length === 0) refuse("AEM_RUN_TASK_NO_SRC_NO_TRG", `"${name}" has neither source nor target.`);
  if (!source) refuse("AEM_RUN_TASK_NO_SRC", `"${name}" has no source.`);
  if (targets.length === 0) refuse("AEM_RUN_TASK_TRG", `"${name}" has no target.`);
  if (fullLoad || applyChanges) return;
  if (isBidirectional(task)) refuse("AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC", `"${name}" neither loads nor applies changes.`);
  if (!storeChanges) refuse("AEM_RUN_TASK_NOT_FL_NOR_CDC", `"${name}" neither loads, applies changes nor stores them.`);
}

const timeoutMsOf = ({ params }: Context): number => Number(params.timeoutSeconds ?? 60) * 1000;

/** Holds the reply while the task is in a passing state. After a timeout the work goes on. */
async function replyAfter(context: Context, passing: TaskState, timeoutCode: ErrorCode): Promise<TaskActionResult> {
  const { estate, task } = context;
  let time = estate.now;
  const deadline = time + timeoutMsOf(context);
  while (task.at(time).state === passing) {
    if (time >= deadline) refuse(timeoutCode, `"${task.name}" is still ${passing}.`);
    const next = Math.min(task.nextChangeAfter(time), deadline);
    await estate.wait(next - estate.now);
    time = Math.min(estate.now, next);
  }
  const { state, message } = task.at(time);
  return { state, error_message: state === "ERROR" ? message : "" };
}

export const taskHandlers = {
  getTaskList: ({ estate, server }: Context): TaskList => ({
    taskList: server.tasks.all().map((task) => {
      const { state, reason, message } = estate.reported(task);
      return { name: task.name, state, stop_reason: task.project ? "NONE" : reason, message, assigned_tags: task.tags };
    }),
  }),

  runTask(context: Context): TaskActionResult | Promise<TaskActionResult> {
    const { estate, server, task, params } = context;
    const { now } = estate;
    const option = task.project ? "RELOAD_TARGET" : (params.option ?? "");
    if (server.license.expiresAt <= now)
      refuse("AEM_SERVER_LICENSE_EXPIRED", `The licence of "${server.name}" has run out.`);
    const position = textField(context.object(), "cdcposition");
    if (!task.project) checkPosition(context, option, position);
    const run = task.at(now);
    if (run.state === "RECOVERY") refuse("AEM_TASK_IN_RECOVERY", `"${task.name}" is recovering.`);
    if (isActive(run)) refuse("AEM_TASK_ALREADY_RUNNING", `"${task.name}" runs already.`);
    checkRunnable(task);
    if (option.startsWith("METADATA_ONLY")) return { state: "STOPPED", error_message: "" };
    const failure = task.endpointNames
      .map((name) => connectionFailure(server, server.endpoints.get(name)))
      .find(Boolean);
    // A task that has never run has nothing to resume, so it loads.
    const loads =
      task.view.fullLoad &&
      (option === "RELOAD_TARGET" || (run.workMs === 0 && !run.load && !TAKES_POSITION.includes(option)));
    const { startDelayMs, loadMs } = estate.timing;
    task.follow(starting(now, { delayMs: startDelayMs, loadMs: loads ? loadMs : undefined, failure }));
    if (estate.behaviours.runAndStopWait) return replyAfter(context, "STARTING", "AEM_RUN_TASK_TIMEOUT");
    if (startDelayMs > 0) return { state: "STARTING", error_message: "" };
    return { state: failure ? "ERROR" : "RUNNING", error_message: failure ?? "" };
  },

  stopTask(context: Context): TaskActionResult | Promise<TaskActionResult> {
    const { estate, task } = context;
    const { now } = estate;
    const { stopDelayMs } = estate.timing;
    if (!isActive(task.at(now))) refuse("AEM_TASK_ALREADY_STOPPED", `"${task.name}" is not running.`);
    if (estate.behaviours.runAndStopWait) {
      task.stopVisibly(now, stopDelayMs);
      return replyAfter(context, "STOPPING", "AEM_STOP_TASK_TIMEOUT");
    }
    task.stop(now, stopDelayMs);
    if (stopDelayMs > timeoutMsOf(context)) refuse("AEM_STOP_TASK_TIMEOUT", `"${task.name}" did not stop in time.`);
    return { state: task.at(now).state, error_message: "" };
  },

  deleteTask({ estate, server, task }: Context): undefined {
    if (isActive(task.at(estate.now))) refuse("AEM_TASK_NOT_STOPPED", `Stop "${task.name}" before deleting it.`);
    server.tasks.delete(task);
  },
};
