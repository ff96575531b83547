import { isDeepStrictEqual } from "node:util";
import { AemArgumentError, AemError } from "@aem-sdk/client";
import type { RunOption } from "@aem-sdk/types";
import { checkOptions, checkTaskRef, type OptionSpec, refuseBulkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { resolveTask } from "../estate/list.js";
import { isActive, isAtRest, isRecovering } from "../estate/task-status.js";
import { labelOf } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import { WAIT_OPTIONS, type WaitOptions, type Watch, type WatchOptions, watching } from "../work/watch.js";
import {
  type Answer,
  command,
  type EnsureResult,
  freshness,
  look,
  neverShowed,
  replySays,
  taskFailed,
} from "./command.js";
import { forgetPendingStop, LONGEST_STOP_MS, pendingStopTime } from "./pending-stops.js";

/**
 * A `ResumePoint` makes a task continue from another place than where it stopped. The task skips the changes before
 * that place.
 *
 * - A `Date` is a time on the source.
 * - `{ checkpoint }` is a checkpoint that is stored on the target.
 * - `{ position }` is a position in the source's log. It needs release 2024.5 or later.
 * - `"local-checkpoint"` is the checkpoint that the task stores itself.
 */
export type ResumePoint = Date | { checkpoint: string } | { position: string } | "local-checkpoint";

/** These are the options of `ensureRunning` and `startTasks`. */
export interface StartOptions extends WaitOptions {
  /**
   * Makes the task continue from this point. The task can then lose changes or apply them twice. By default it
   * continues from where it stopped.
   */
  from?: ResumePoint;
}

export const START_OPTIONS: OptionSpec<StartOptions> = { ...WAIT_OPTIONS, from: (from) => void runArguments(from) };

/** What a workflow that stopped the task knows of it. */
export interface ResumeOptions extends StartOptions, WatchOptions {
  /** Lets a Compose load that a pause cut short run again. */
  loadInterrupted?: boolean;
  /** A killed run may have sent a start, which may not show yet. */
  startMayBeSent?: boolean;
  /**
   * The time of the caller's own stop, if the server's reply said that the task has stopped. The reported state may not
   * show that yet.
   */
  stopSentAt?: number;
  /** The task was recovering before its stop. So the start has succeeded if the task is recovering again. */
  wasRecovering?: boolean;
}

function runArguments(from: unknown): { option: RunOption; body?: { cdcposition: string } } {
  if (from === undefined) return { option: "RESUME_PROCESSING" };
  if (from === "local-checkpoint") return { option: "RECOVER_USING_LOCALLY_STORED_CHECKPOINT" };
  if (from instanceof Date && !Number.isNaN(from.getTime())) {
    return { option: "RESUME_PROCESSING_FROM_TIMESTAMP", body: { cdcposition: from.toISOString().slice(0, 19) } };
  }
  const { checkpoint, position }: { checkpoint?: unknown; position?: unknown } = Object(from);
  if (checkpoint && typeof checkpoint === "string")
    return { option: "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET", body: { cdcposition: checkpoint } };
  if (position && typeof position === "string")
    return { option: "RESUME_PROCESSING_FROM_POSITION", body: { cdcposition: position } };
  throw new AemArgumentError('"from" must be a valid Date, { checkpoint }, { position } or "local-checkpoint".');
}

/** Whether a run could only load the target again. Compose ignores the run option. */
export function wouldReload(status: TaskStatus): boolean {
  const { product, continuous, load } = status;
  if (continuous || !load.enabled || isActive(status)) return false;
  return product === "Compose" || (load.completed && load.tablesQueued + load.tablesLoading === 0);
}

/** Does the work of `ensureRunning`. The name must be spelt as the server spells it. */
export function start(aem: Connection, { server, task }: TaskRef, options: ResumeOptions): Promise<EnsureResult> {
  const ref = { server, task };
  const args = runArguments(options.from);
  return watching(aem, `${labelOf(ref)} to run`, options, async (watch) => {
    const see = (): Promise<TaskStatus> => look(aem, ref, watch, options);
    const seeWhen = (isReady: (status: TaskStatus, elapsedMs: number) => boolean): Promise<TaskStatus> =>
      watch.poll(async (elapsedMs) => {
        const status = await see();
        return isReady(status, elapsedMs) ? status : undefined;
      });
    const run = (): Promise<Answer> =>
      command(watch, ["AEM_TASK_ALREADY_RUNNING", "AEM_TASK_IN_RECOVERY"], () =>
        aem.runTask({ ...ref, ...args }, { signal: watch.signal }),
      );
    const stopSentAt = options.stopSentAt ?? (await pendingStopTime(aem, ref)) ?? -Infinity;
    const hasStopped = (status: TaskStatus): boolean =>
      status.state !== "STOPPING" && (isAtRest(status) || aem.clock.now() >= stopSentAt + LONGEST_STOP_MS);

    let before = await watch.read(see);
    // A killed run may have started a load that does not show yet. A second start could load again, so wait for the lag.
    if (options.startMayBeSent && !before.continuous) before = await seeWhen((_, elapsed) => elapsed >= watch.lagMs);
    // Wait for a stop that is under way, unless it is the caller's own, which has ended. A task that processes changes
    // need not wait for a stop that does not show: the server refuses the start, and that does no harm.
    const showsOthersStop = before.state === "STOPPING" && options.stopSentAt === undefined;
    if (showsOthersStop || (!before.continuous && !hasStopped(before))) before = await seeWhen(hasStopped);
    const mustFinishLoad = options.loadInterrupted && !before.load.completed;
    if (wouldReload(before) && !mustFinishLoad) {
      throw new AemError(`${labelOf(ref)} only loads, and has nothing to resume. Run a full load to load it again.`, {
        code: "NOTHING_TO_RESUME",
      });
    }
    // Its load may have just ended, and then a run would begin another.
    if (!before.continuous && isActive(before)) return { changed: false, status: before };

    // The request goes out even if the task shows as running. That state may be stale, but the server's refusal is not.
    let answer = await run();
    if (answer.kind === "needless" && aem.clock.now() < stopSentAt + LONGEST_STOP_MS) {
      before = await seeWhen(hasStopped);
      answer = await run();
    }
    await forgetPendingStop(aem, ref);
    return untilRunning(watch, before, answer, see, options);
  });
}

function untilRunning(
  watch: Watch,
  before: TaskStatus,
  answer: Answer,
  see: () => Promise<TaskStatus>,
  { wasRecovering }: ResumeOptions,
): Promise<EnsureResult> {
  if (answer.kind === "failed") throw taskFailed(before, answer.reason);
  const refusedAsRecovering = answer.kind === "needless" && answer.code === "AEM_TASK_IN_RECOVERY";
  const refusedAsRunning = answer.kind === "needless" && !refusedAsRecovering;
  const isFresh = freshness(before, replySays(answer, "RUNNING") ? watch.shortLagMs : watch.lagMs);
  let recoveryShown = isRecovering(before);
  return watch.poll(async (sinceSentMs) => {
    const status = await see();
    const { state, load } = status;
    recoveryShown ||= isRecovering(status);
    const fresh = refusedAsRecovering ? recoveryShown || sinceSentMs >= watch.lagMs : isFresh(status, sinceSentMs);
    const runs = state === "RUNNING" || (wasRecovering && isRecovering(status));
    // A task that only loads may have run and ended between two polls.
    const ranThrough =
      !before.continuous && state === "STOPPED" && load.completed && !isDeepStrictEqual(load, before.load);
    if ((runs && (fresh || refusedAsRunning)) || ranThrough) return { changed: answer.kind !== "needless", status };
    // Until the lag has passed, an error may be that of an earlier attempt.
    if (state === "ERROR" && sinceSentMs >= watch.shortLagMs) throw taskFailed(status, status.message);
    if (answer.kind === "lost" && isAtRest(status) && sinceSentMs >= watch.giveUpMs)
      throw neverShowed(`the run of ${labelOf(status)}`, watch);
    return undefined;
  });
}

/**
 * Starts a task unless it is running, and returns when it shows as running. The task continues from where it stopped.
 * The call never asks for a reload, but a task's first run can drop and load its target tables.
 *
 * @example
 * const { changed, status } = await ensureRunning(aem, { server: "prod-1", task: "orders" });
 */
export async function ensureRunning(aem: Connection, what: TaskRef, options: StartOptions = {}): Promise<EnsureResult> {
  checkTaskRef(what);
  checkOptions(options, START_OPTIONS);
  refuseBulkOptions("startTasks", what, options);
  return start(aem, await resolveTask(aem, what, options.signal), options);
}
