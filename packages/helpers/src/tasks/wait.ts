import { AemArgumentError, AemError } from "@aem-sdk/client";
import { checkNumber } from "@aem-sdk/client/internal";
import type { TaskState } from "@aem-sdk/types";
import { atLeast, checkOptions, checkTaskRef, mustBe, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { selectSome } from "../estate/list.js";
import type { Selector } from "../estate/selector.js";
import { checkState } from "../estate/states.js";
import { isRecovering } from "../estate/task-status.js";
import { labelOf, outcome, type Report, reportWithGaps, workOn } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import { WAIT_OPTIONS, type WaitOptions, watching } from "../work/watch.js";
import { look, taskFailed } from "./command.js";

/** These are the options of `waitForTask`. */
export interface WaitForTaskOptions extends WaitOptions {
  /**
   * The call waits for this state, in any letter case. You can also pass a list of states, or a function that tests the
   * status.
   * @defaultValue "RUNNING"
   */
  until?: TaskState | readonly TaskState[] | ((status: TaskStatus) => boolean);
}

/** These are the options of `waitUntilCaughtUp`. */
export interface CaughtUpOptions extends WaitOptions {
  /**
   * The task has caught up when it is at most this many seconds behind. It may also have no more pending changes than
   * it handles in this time.
   * @defaultValue 10
   */
  maxLatencySeconds?: number;
}

const isUntil = (until: unknown): boolean =>
  typeof until === "function" || [until].flat().every((state) => typeof state === "string");
const UNTIL_OPTIONS: OptionSpec<WaitForTaskOptions> = {
  ...WAIT_OPTIONS,
  until: mustBe("a state, a list of states or a function", isUntil),
};
const CAUGHT_UP_OPTIONS: OptionSpec<CaughtUpOptions> = { ...WAIT_OPTIONS, maxLatencySeconds: atLeast(0) };

/** What a wait is for. `text` follows the task's name in an error. */
interface Goal {
  text: string;
  reached(status: TaskStatus): boolean;
}

/** The counters can touch zero between two transactions, so one poll proves too little for a stop. */
const DRAINED_POLLS = 3;
const DRAIN_POLL_MS = 2000;

function stateGoal({ until = "RUNNING" }: WaitForTaskOptions): Goal {
  if (typeof until === "function") return { text: "to meet the condition", reached: until };
  const given = [until].flat();
  if (given.length === 0 || given.some((state) => typeof state !== "string"))
    throw new AemArgumentError('"until" must be a state, a list of one or more states, or a function.');
  for (const state of given) checkState("until", state);
  const states = given.map((state) => state.toUpperCase());
  return {
    text: `to be ${states.join(" or ")}`,
    // A task that Replicate is about to restart has not stopped, whatever it shows.
    reached: (status) => states.includes(isRecovering(status) ? "RECOVERY" : status.state.toUpperCase()),
  };
}

/**
 * Latency can be zero while changes wait, so the limit applies to them too: no more may be pending than the task
 * handles in that time. A busy task can meet that. A limit of 0 allows no pending change.
 */
function caughtUpGoal({ maxLatencySeconds }: CaughtUpOptions): Goal {
  const limit = checkNumber("maxLatencySeconds", maxLatencySeconds ?? 10, 0);
  return {
    text: `to be at most ${limit} s behind`,
    reached(status) {
      const { state, continuous, load, latencySeconds, changesPending, changesPerSecond } = status;
      if (!continuous)
        throw new AemError(`${labelOf(status)} processes no changes, so it has no latency. Wait for a state instead.`, {
          code: "NO_LATENCY",
        });
      const pendingSeconds = changesPending ? changesPending / (changesPerSecond ?? 0) : 0;
      if (state !== "RUNNING" || load.underWay || latencySeconds === null) return false;
      return latencySeconds <= limit && pendingSeconds <= limit;
    },
  };
}

function waitFor(aem: Connection, ref: TaskRef, { text, reached }: Goal, options: WaitOptions): Promise<TaskStatus> {
  // If the first poll already shows an error, that error may belong to the previous run.
  let stale = true;
  return watching(aem, `${labelOf(ref)} ${text}`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const status = await look(aem, ref, watch, options);
      if (reached(status)) return status;
      stale &&= status.state === "ERROR" && elapsedMs < watch.shortLagMs;
      if (status.state === "ERROR" && !stale) throw taskFailed(ref, status.message);
      return undefined;
    }),
  );
}

/**
 * Waits until a task shows the state in `until`. The call fails if the task ends in `ERROR` instead. It changes
 * nothing.
 *
 * @example
 * await waitForTask(aem, { server: "prod-1", task: "orders" }, { until: "STOPPED" });
 */
export async function waitForTask(
  aem: Connection,
  what: TaskRef,
  options: WaitForTaskOptions = {},
): Promise<TaskStatus> {
  checkTaskRef(what);
  checkOptions(options, UNTIL_OPTIONS);
  return waitFor(aem, what, stateGoal(options), options);
}

/**
 * Waits until a task runs, has no full load under way, and is at most `maxLatencySeconds` behind. It changes nothing.
 *
 * @example
 * await waitUntilCaughtUp(aem, { server: "prod-1", task: "orders" }, { maxLatencySeconds: 30 });
 */
export async function waitUntilCaughtUp(
  aem: Connection,
  what: TaskRef,
  options: CaughtUpOptions = {},
): Promise<TaskStatus> {
  checkTaskRef(what);
  checkOptions(options, CAUGHT_UP_OPTIONS);
  return waitFor(aem, what, caughtUpGoal(options), options);
}

/** Waits until a task has caught up on several polls in a row, or until somebody else has stopped it. */
export function waitUntilDrained(aem: Connection, ref: TaskRef, options: CaughtUpOptions): Promise<TaskStatus> {
  const caughtUp = caughtUpGoal(options);
  let inARow = 0;
  const reached = (status: TaskStatus): boolean => {
    inARow = caughtUp.reached(status) ? inARow + 1 : 0;
    return inARow >= DRAINED_POLLS || (status.state === "STOPPED" && !isRecovering(status));
  };
  return waitFor(aem, ref, { text: caughtUp.text, reached }, { ...options, pollMs: options.pollMs ?? DRAIN_POLL_MS });
}

/**
 * Waits for every selected task, and changes nothing. With `maxLatencySeconds`, it waits until each task has caught up.
 * Otherwise it waits until each task shows the state in `until`.
 *
 * @example
 * const { ok, outcomes } = await waitForTasks(aem, { tags: ["finance"] }, { maxLatencySeconds: 30 });
 */
export async function waitForTasks(
  aem: Connection,
  selector: Selector,
  options: WaitForTaskOptions & CaughtUpOptions = {},
): Promise<Report> {
  checkOptions(options, { ...UNTIL_OPTIONS, ...CAUGHT_UP_OPTIONS });
  if (options.until !== undefined && options.maxLatencySeconds !== undefined)
    throw new AemArgumentError('Give only one of "until" and "maxLatencySeconds".');
  const goal = options.maxLatencySeconds === undefined ? stateGoal(options) : caughtUpGoal(options);
  const { tasks, ...gaps } = await selectSome(aem, selector, options.signal);
  const outcomes = await workOn(aem, tasks, options, async ({ server, task }) =>
    outcome({ server, task }, "done", (await waitFor(aem, { server, task }, goal, options)).state),
  );
  return reportWithGaps(outcomes, gaps, options);
}
