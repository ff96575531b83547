import { textAt } from "@aem-sdk/definitions/internal";
import type { TaskActionResult, TaskList } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { isActive } from "../model/run.js";
import type { Task } from "../model/task.js";
import { refuse } from "../refusal.js";

const TAKES_POSITION = [
  "RESUME_PROCESSING_FROM_TIMESTAMP",
  "RESUME_PROCESSING_FROM_POSITION",
  "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET",
];

export const isBidirectional = (task: Task): boolean =>
  /BIDI/i.test(textAt(task.definition, "task", "task_type") ?? "");

function checkPosition(context: Context, option: string): void {
  const position = String(context.object().cdcposition ?? "");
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

export const taskHandlers = {
  getTaskList: ({ estate, server }: Context): TaskList => ({
    taskList: server.tasks.all().map((task) => {
      const { state, reason, message } = estate.reported(task);
      return { name: task.name, state, stop_reason: task.project ? "NONE" : reason, message, assigned_tags: task.tags };
    }),
  }),

  runTask(context: Context): TaskActionResult {
    const { estate, server, task, params } = context;
    const { now } = estate;
    const option = task.project ? "RELOAD_TARGET" : (params.option ?? "");
    if (server.license.expiresAt <= now)
      refuse("AEM_SERVER_LICENSE_EXPIRED", `The licence of "${server.name}" has run out.`);
    if (!task.project) checkPosition(context, option);
    const run = task.at(now);
    if (run.state === "RECOVERY") refuse("AEM_TASK_IN_RECOVERY", `"${task.name}" is recovering.`);
    if (run.state === "RUNNING") refuse("AEM_TASK_ALREADY_RUNNING", `"${task.name}" runs already.`);
    checkRunnable(task);
    if (option.startsWith("METADATA_ONLY")) return { state: "STOPPED", error_message: "" };
    const failure = task.endpointNames.map((name) => server.endpoints.get(name)?.failure).find(Boolean);
    if (failure) {
      task.change(now, () => ({ state: "ERROR", reason: "FATAL_ERROR", message: failure }));
      return { state: "ERROR", error_message: failure };
    }
    // A task that has never run has nothing to resume, so it loads.
    const loads =
      task.view.fullLoad &&
      (option === "RELOAD_TARGET" || (run.workMs === 0 && !run.load && !TAKES_POSITION.includes(option)));
    task.start(now, loads ? estate.timing.loadMs : undefined);
    return { state: "RUNNING", error_message: "" };
  },

  stopTask({ estate, task, params }: Context): TaskActionResult {
    const { now } = estate;
    const { stopDelayMs } = estate.timing;
    if (!isActive(task.at(now))) refuse("AEM_TASK_ALREADY_STOPPED", `"${task.name}" is not running.`);
    task.stop(now, stopDelayMs);
    if (stopDelayMs > Number(params.timeoutSeconds ?? 60) * 1000)
      refuse("AEM_STOP_TASK_TIMEOUT", `"${task.name}" did not stop in time.`);
    return { state: task.at(now).state, error_message: "" };
  },

  deleteTask({ estate, server, task }: Context): undefined {
    if (isActive(task.at(estate.now))) refuse("AEM_TASK_NOT_STOPPED", `Stop "${task.name}" before deleting it.`);
    server.tasks.delete(task);
  },
};
