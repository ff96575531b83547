import { AemArgumentError, AemError } from "@aem-sdk/client";
import { checkNumber } from "@aem-sdk/client/internal";
import type { TaskState } from "@aem-sdk/types";
import type { Connection } from "../connection/options.js";
import { selectToChange } from "../estate/list.js";
import type { Selector } from "../estate/selector.js";
import { failed, labelOf, outcome, type Report, report, workOn } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import { type WaitOptions, watching } from "../work/watch.js";
import { look, taskFailed } from "./command.js";

export interface WaitForTaskOptions extends WaitOptions {
  /**
   * A state, any of several, or a test of your own.
   * @defaultValue "RUNNING"
   */
  until?: TaskState | readonly TaskState[] | ((status: TaskStatus) => boolean);
}

export interface CaughtUpOptions extends WaitOptions {
  /** @defaultValue 10 */
  maxLatencySeconds?: number;
}

function waitFor(
  aem: Connection,
  ref: TaskRef,
  goal: string,
  options: WaitOptions,
  reached: (status: TaskStatus) => boolean,
): Promise<TaskStatus> {
  // An error that shows from the first look may be left from the run before.
  let stale = true;
  return watching(aem, `${labelOf(ref)} ${goal}`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const status = await look(aem, ref, watch, options);
      if (reached(status)) return status;
      stale &&= status.state === "ERROR" && elapsedMs < watch.shortLagMs;
      if (status.state === "ERROR" && !stale) throw taskFailed(ref, status.message);
      return undefined;
    }),
  );
}

/** Waits until a task shows a state. It fails if the task ends in `ERROR` instead. It changes nothing. */
export function waitForTask(aem: Connection, what: TaskRef, options: WaitForTaskOptions = {}): Promise<TaskStatus> {
  const { until = "RUNNING" } = options;
  if (typeof until === "function") return waitFor(aem, what, "to meet the condition", options, until);
  const states = [until].flat();
  return waitFor(aem, what, `to be ${states.join(" or ")}`, options, ({ state }) => states.includes(state));
}

/** Waits until a task runs, has no load under way, and is no further behind than the limit. */
export async function waitUntilCaughtUp(
  aem: Connection,
  what: TaskRef,
  options: CaughtUpOptions = {},
): Promise<TaskStatus> {
  const limit = checkNumber("maxLatencySeconds", options.maxLatencySeconds ?? 10, 0);
  return waitFor(
    aem,
    what,
    `to be at most ${limit} s behind`,
    options,
    ({ state, continuous, load, latencySeconds }) => {
      if (!continuous)
        throw new AemError(`${labelOf(what)} processes no changes, so it has no latency.`, { code: "NO_LATENCY" });
      return state === "RUNNING" && !load.underWay && latencySeconds !== null && latencySeconds <= limit;
    },
  );
}

/**
 * Waits for every selected task: until it has caught up if `maxLatencySeconds` is given, and else until it shows the
 * state in `until`. It changes nothing.
 */
export async function waitForTasks(
  aem: Connection,
  selector: Selector,
  options: WaitForTaskOptions & CaughtUpOptions = {},
): Promise<Report> {
  if (options.until !== undefined && options.maxLatencySeconds !== undefined)
    throw new AemArgumentError('Give only one of "until" and "maxLatencySeconds".');
  const { tasks, failures } = await selectToChange(aem, selector, options.signal);
  const waitForOne = options.maxLatencySeconds === undefined ? waitForTask : waitUntilCaughtUp;
  const outcomes = await workOn(aem, tasks, options, async ({ server, task }) =>
    outcome({ server, task }, "done", (await waitForOne(aem, { server, task }, options)).state),
  );
  return report([...outcomes, ...failures.map(failed)], options);
}
