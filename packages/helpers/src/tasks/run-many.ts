import { isAemError } from "@aem-sdk/client";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { selectToChange } from "../estate/list.js";
import { isGlob, matcher, type Selector } from "../estate/selector.js";
import { readTasks } from "../estate/snapshot.js";
import { hasRun } from "../estate/task-status.js";
import {
  approved,
  BULK_OPTIONS,
  type BulkOptions,
  carryOut,
  type Outcome,
  outcome,
  type Report,
  reportWithGaps,
} from "../work/bulk.js";
import type { TaskRef, TaskRow, TaskStatus } from "../work/status.js";
import { startInOrder } from "./order.js";
import { type ResumeOptions, START_OPTIONS, type StartOptions, start, wouldReload } from "./start.js";
import { stop } from "./stop.js";

const NOTHING_TO_RESUME = "only loads, and has nothing to resume";

/** A first run can replace what the target holds, with or without a full load. So a pattern never starts one. */
const firstRunOf = ({ load }: TaskStatus): string =>
  load.enabled ? "its first full load" : "its first run, which can drop its target tables";

export async function startOne(aem: Connection, task: TaskRef, options: ResumeOptions): Promise<Outcome> {
  try {
    return (await start(aem, task, options)).changed
      ? outcome(task, "done", "started")
      : outcome(task, "unchanged", "was running");
  } catch (error) {
    if (isAemError(error, "NOTHING_TO_RESUME")) return outcome(task, "skipped", NOTHING_TO_RESUME);
    throw error;
  }
}

/**
 * `ensureRunning` for every selected task. It skips those that could only load again, and new ones unless named.
 *
 * @example
 * const { ok, outcomes } = await startTasks(aem, { servers: ["prod-1"], tags: ["finance"] });
 */
export async function startTasks(
  aem: Connection,
  selector: Selector,
  options: StartOptions & BulkOptions = {},
): Promise<Report> {
  checkOptions(options, { ...BULK_OPTIONS, ...START_OPTIONS });
  const selection = await selectToChange(aem, selector, options.signal);
  const all = await readTasks(aem, selection, options.signal);
  const isNamed = matcher(selector.tasks?.filter((name) => !isGlob(name)) ?? []);
  const objection = (task: TaskStatus): string | undefined => {
    if (wouldReload(task)) return NOTHING_TO_RESUME;
    return hasRun(task) || isNamed(task.task) ? undefined : `has never run; name it to start ${firstRunOf(task)}`;
  };
  const tasks = all.filter((task) => !objection(task));
  const planned = tasks.map((task) =>
    outcome(task, "planned", hasRun(task) ? `start (now ${task.state})` : `start, with ${firstRunOf(task)}`),
  );
  const outcomes = (await approved(planned, options))
    ? await startInOrder(aem, tasks, options, (task) => startOne(aem, task, options))
    : planned;
  const skipped = all.filter(objection).map((task) => outcome(task, "skipped", objection(task) ?? ""));
  return reportWithGaps([...outcomes, ...skipped], selection, options);
}

/**
 * `ensureStopped` for every selected task. It keeps no record of what ran; `pauseTasks` does.
 *
 * @example
 * const { ok, outcomes } = await stopTasks(aem, { servers: ["test-1"], tasks: ["orders*"] });
 */
export async function stopTasks(aem: Connection, selector: Selector, options: BulkOptions = {}): Promise<Report> {
  checkOptions(options, BULK_OPTIONS);
  const { tasks, ...gaps } = await selectToChange(aem, selector, options.signal);
  const work = async (task: TaskRow): Promise<Outcome> =>
    (await stop(aem, task, options)).changed
      ? outcome(task, "done", "stopped")
      : outcome(task, "unchanged", "was not running");
  return carryOut(aem, { subjects: tasks, gaps, plan: ({ state }) => `stop (now ${state})`, work }, options);
}
