import { AemApiError, AemError, isAemError } from "@aem-sdk/client";
import { checkOptions, checkTaskRef, refuseBulkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { resolveTask } from "../estate/list.js";
import { isActive, isAtRest } from "../estate/task-status.js";
import { labelOf } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import { WAIT_OPTIONS, type WaitOptions, type Watch, type WatchOptions, watching } from "../work/watch.js";
import { type Answer, command, type EnsureResult, freshness, look, replySays, taskFailed } from "./command.js";
import { forgetPendingStop, notePendingStop } from "./pending-stops.js";

export interface StopOptions extends WatchOptions {
  /** Refuses if a load is under way, which may have begun after the plan was made. */
  spareLoad?: boolean;
  /** Returns as soon as the server's reply says that the task has stopped, although the reported state may trail. */
  trustReply?: boolean;
  /** Called when the server has taken the stop, or may have. */
  onSent?: () => void | Promise<void>;
}

export function refuseIfLoading(tasks: TaskStatus[]): void {
  const loading = tasks.filter(({ load }) => load.underWay).map(labelOf);
  if (loading.length > 0) {
    throw new AemError(`A full load is under way in ${loading.join(", ")}. Wait for it, or force the stop.`, {
      code: "LOAD_UNDER_WAY",
    });
  }
}

/** Whether an error of `stop` proves that the task was left alone. */
export const stopWasRefused = (error: unknown): boolean =>
  isAemError(error, "LOAD_UNDER_WAY") || (error instanceof AemApiError && error.operation === "stopTask");

/**
 * Does the work of `ensureStopped`. The name must be spelt as the server spells it. The request goes out even if the
 * task shows as stopped, because that state may be stale.
 */
export async function stop(aem: Connection, { server, task }: TaskRef, options: StopOptions): Promise<EnsureResult> {
  const ref = { server, task };
  let sentAt: number | undefined;
  const onSent = (): void | Promise<void> => {
    sentAt = aem.clock.now();
    return options.onSent?.();
  };
  try {
    const result = await watching(aem, `${labelOf(ref)} to stop`, options, (watch) =>
      stopAndWatch(aem, ref, watch, { ...options, onSent }),
    );
    await forgetPendingStop(aem, ref);
    return result;
  } catch (error) {
    if (sentAt !== undefined && !isAemError(error, "TASK_FAILED")) await notePendingStop(aem, ref, sentAt);
    throw error;
  }
}

async function stopAndWatch(aem: Connection, ref: TaskRef, watch: Watch, options: StopOptions): Promise<EnsureResult> {
  const before = await watch.read(() => look(aem, ref, watch, options));
  if (options.spareLoad) refuseIfLoading([before]);
  const send = async (): Promise<Answer> => {
    const needless = ["AEM_TASK_ALREADY_STOPPED", ...(before.state === "ERROR" ? ["AEM_STOP_TASK_INNER_ERR"] : [])];
    const answer = await command(watch, needless, () => aem.stopTask(ref, { signal: watch.signal }));
    if (answer.kind !== "needless") await options.onSent?.();
    return answer;
  };
  let answer: Answer = before.state === "STOPPING" ? { kind: "accepted", state: "STOPPING" } : await send();
  if (options.trustReply && replySays(answer, "STOPPED")) return { changed: true, status: before };

  const isFresh = freshness(before, replySays(answer, "STOPPED") ? watch.shortLagMs : watch.lagMs);
  let seenMoving = !isAtRest(before);
  return watch.poll(async (sinceSentMs) => {
    const status = await look(aem, ref, watch, options);
    seenMoving ||= !isAtRest(status);
    if (answer.kind === "needless" && !isActive(status) && status.state !== "STOPPING")
      return { changed: false, status };
    if (isAtRest(status)) {
      const wasRunning = seenMoving || (answer.kind === "accepted" && before.state !== "ERROR");
      return isFresh(status, sinceSentMs) ? { changed: wasRunning, status } : undefined;
    }
    if (answer.kind === "failed" && sinceSentMs >= watch.shortLagMs) throw taskFailed(ref, answer.reason);
    // A recovering task can refuse a stop between two restarts, and then run again. The refusal changed nothing, so it
    // is safe to send the stop again.
    if (answer.kind === "needless" && isActive(status) && sinceSentMs > watch.lagMs) answer = await send();
    return undefined;
  });
}

/**
 * Stops a task unless it has stopped already, and returns when it shows as `STOPPED` or `ERROR`.
 *
 * @example
 * const { changed, status } = await ensureStopped(aem, { server: "prod-1", task: "orders" });
 */
export async function ensureStopped(aem: Connection, what: TaskRef, options: WaitOptions = {}): Promise<EnsureResult> {
  checkTaskRef(what);
  checkOptions(options, WAIT_OPTIONS);
  refuseBulkOptions("stopTasks", what, options);
  return stop(aem, await resolveTask(aem, what, options.signal), options);
}
