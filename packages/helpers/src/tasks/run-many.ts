import { AemArgumentError, AemError, isAemError } from "@aem-sdk/client";
import { checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { selectToChange } from "../estate/list.js";
import { isGlob, matcher, type Selector } from "../estate/selector.js";
import { readTasks } from "../estate/snapshot.js";
import { hasRun, isActive } from "../estate/task-status.js";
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
import { type ResumeOptions, type ResumePoint, START_OPTIONS, type StartOptions, start, wouldReload } from "./start.js";
import { stop } from "./stop.js";

const NOTHING_TO_RESUME = "only loads, and has nothing to resume";

/** A first run can replace what the target holds, with or without a full load. So a pattern never starts one. */
const firstRunOf = ({ load }: TaskStatus): string =>
  load.enabled ? "its first full load" : "its first run, which can drop its target tables";

const runsAlready = (): AemError =>
  new AemError("It is running, so the start point was not applied.", { code: "AEM_TASK_ALREADY_RUNNING" });

/** Why a start point cannot apply to the task. */
function objectionToPoint(task: TaskStatus): AemError | undefined {
  if (!task.continuous)
    return new AemError("It processes no changes, so it takes no start point. Leave it out of the selection.", {
      code: "NOTHING_TO_RESUME",
    });
  return isActive(task) ? runsAlready() : undefined;
}

/** Allows for clocks that differ. */
const FUTURE_MS = 60_000;

function refuseFuture(aem: Connection, from: ResumePoint | undefined): void {
  if (from instanceof Date && from.getTime() > aem.clock.now() + FUTURE_MS)
    throw new AemArgumentError(`The start point ${from.toISOString()} is in the future. Check its date and its zone.`);
}

function planOf(task: TaskStatus, from: ResumePoint | undefined): string {
  if (!from) return hasRun(task) ? `start (now ${task.state})` : `start, with ${firstRunOf(task)}`;
  const point = from instanceof Date ? `${from.toISOString().slice(0, 19)}Z` : "the given point";
  return [
    `start from ${point} (now ${task.state})`,
    "earlier changes that it has not applied are lost, and later ones may be applied twice",
    task.load.enabled && !task.load.completed && "its full load is not complete",
    !hasRun(task) && "this is its first run, which can drop its target tables",
  ]
    .filter(Boolean)
    .join("; ");
}

export async function startOne(aem: Connection, task: TaskRef, options: ResumeOptions): Promise<Outcome> {
  try {
    if ((await start(aem, task, options)).changed) return outcome(task, "done", "started");
    if (options.from) throw runsAlready();
    return outcome(task, "unchanged", "was running");
  } catch (error) {
    if (isAemError(error, "NOTHING_TO_RESUME")) return outcome(task, "skipped", NOTHING_TO_RESUME);
    throw error;
  }
}

/**
 * Starts every selected task, as `ensureRunning` does, and waits until they run. It starts a log stream staging task
 * before the tasks that read from it.
 *
 * The call skips a task that only loads and has finished its load. It also skips a task that has never run, unless
 * `tasks` holds its exact name, because a first run can drop the target tables.
 *
 * With `from`, a task fails if it is already running or processes no changes, because the start point would have no
 * effect.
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
  const { from, signal } = options;
  refuseFuture(aem, from);
  const selection = await selectToChange(aem, selector, signal);
  const all = (await readTasks(aem, selection, signal)).filter((status) => {
    const error = from && !wouldReload(status) && objectionToPoint(status);
    if (error) selection.failures.push({ server: status.server, task: status.task, error });
    return !error;
  });
  const isNamed = matcher(selector.tasks?.filter((name) => !isGlob(name)) ?? []);
  const objection = (task: TaskStatus): string | undefined => {
    if (wouldReload(task)) return NOTHING_TO_RESUME;
    return hasRun(task) || isNamed(task.task) ? undefined : `has never run; name it to start ${firstRunOf(task)}`;
  };
  const tasks = all.filter((task) => !objection(task));
  const planned = tasks.map((task) => outcome(task, "planned", planOf(task, from)));
  const outcomes = (await approved(planned, options))
    ? await startInOrder(aem, tasks, options, (task) => startOne(aem, task, options))
    : planned;
  const skipped = all.filter(objection).map((task) => outcome(task, "skipped", objection(task) ?? ""));
  return reportWithGaps([...outcomes, ...skipped], selection, options);
}

/**
 * Stops every selected task, as `ensureStopped` does, and waits until they have stopped. It does not record which tasks
 * were running. Use `pauseTasks` for that.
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
