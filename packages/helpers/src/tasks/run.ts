import { isDeepStrictEqual } from "node:util";
import { AemApiError, AemArgumentError, AemError, isAemError } from "@aem-sdk/client";
import type { RunOption, TaskActionResult, TaskState } from "@aem-sdk/types";
import { refuseBulkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { resolveTask } from "../estate/list.js";
import { describeTask, isActive, isAtRest, readTask } from "../estate/task-status.js";
import { labelOf } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import { type WaitOptions, type Watch, watching } from "../work/watch.js";

/** Where to resume, other than where the task stopped. Changes before that point are skipped. */
export type ResumePoint = Date | { checkpoint: string } | { position: string } | "local-checkpoint";

export interface StartOptions extends WaitOptions {
  /** A time, a checkpoint from the target, a position in the source's log (from 2024.5), or the task's own checkpoint. */
  from?: ResumePoint;
}

export interface EnsureResult {
  /** False if the task was in that state already. */
  changed: boolean;
  status: TaskStatus;
}

/** Reads the task, and tells the watch and the caller what was seen. */
export async function look(
  aem: Connection,
  ref: TaskRef,
  watch: Watch,
  { onProgress }: WaitOptions,
): Promise<TaskStatus> {
  const status = await readTask(aem, ref, watch.signal);
  watch.lastSeen = describeTask(status);
  onProgress?.({ server: ref.server, task: ref.task, message: watch.lastSeen, status });
  return status;
}

export const taskFailed = (ref: TaskRef, reason: string | null | undefined): AemError =>
  new AemError(`${labelOf(ref)} failed: ${reason || "the server gave no reason."}`, { code: "TASK_FAILED" });

export const neverShowed = (what: string, watch: Watch): AemError =>
  new AemError(
    `The reply to ${what} was lost, and no effect shows. It was not sent again. Last seen: ${watch.lastSeen}.`,
    { code: "OUTCOME_UNKNOWN", outcomeUnknown: true },
  );

/** Sends a run or a stop, and gives the state that the server answered, `unknown`, or `already` for one of those refusals. A recovering task's refusal gives `RECOVERY`. */
export async function command(
  ref: TaskRef,
  watch: Watch,
  already: string[],
  send: () => Promise<TaskActionResult>,
): Promise<TaskState> {
  try {
    const { reply } = (await watch.send(send)) ?? {};
    if (reply?.state === "ERROR") throw taskFailed(ref, reply.error_message);
    return reply?.state ?? "unknown";
  } catch (error) {
    if (isAemError(error) && already.includes(error.code))
      return error.code === "AEM_TASK_IN_RECOVERY" ? "RECOVERY" : "already";
    throw error;
  }
}

/** A state that was on show before the command proves nothing until it has changed, or the lag has passed. */
function freshness(
  before: TaskStatus,
  watch: Watch,
  confirmed: boolean,
): (status: TaskStatus, sinceSentMs: number) => boolean {
  const lagMs = confirmed ? watch.shortLagMs : watch.lagMs;
  let moved = false;
  return (status, sinceSentMs) => {
    moved ||= isAtRest(status.state) !== isAtRest(before.state);
    return moved || sinceSentMs >= lagMs;
  };
}

function runArguments(from: ResumePoint | undefined): { option: RunOption; body?: { cdcposition: string } } {
  if (from === undefined) return { option: "RESUME_PROCESSING" };
  if (from === "local-checkpoint") return { option: "RECOVER_USING_LOCALLY_STORED_CHECKPOINT" };
  if (from instanceof Date && !Number.isNaN(from.getTime())) {
    return { option: "RESUME_PROCESSING_FROM_TIMESTAMP", body: { cdcposition: from.toISOString().slice(0, 19) } };
  }
  const { checkpoint, position }: { checkpoint?: string; position?: string } = Object(from);
  if (checkpoint) return { option: "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET", body: { cdcposition: checkpoint } };
  if (position) return { option: "RESUME_PROCESSING_FROM_POSITION", body: { cdcposition: position } };
  throw new AemArgumentError('"from" must be a valid Date, { checkpoint }, { position } or "local-checkpoint".');
}

/** Whether a run could only load the target again. Compose ignores the run option. */
export function wouldReload({ product, continuous, load, state }: TaskStatus): boolean {
  if (continuous || !load.enabled || isActive(state)) return false;
  return product === "Compose" || (load.completed && load.tablesQueued + load.tablesLoading === 0);
}

/** `ensureRunning` for a name that is spelt right. `interrupted` lets a Compose load that a pause cut short run again. */
export function start(
  aem: Connection,
  { server, task }: TaskRef,
  options: StartOptions,
  interrupted = false,
): Promise<EnsureResult> {
  const ref = { server, task };
  const args = runArguments(options.from);
  return watching(aem, `${labelOf(ref)} to run`, options, async (watch) => {
    let before = await look(aem, ref, watch, options);
    if (before.state === "STOPPING")
      before = await watch.poll(() =>
        look(aem, ref, watch, options).then((now) => (now.state === "STOPPING" ? undefined : now)),
      );
    if (wouldReload(before) && !(interrupted && !before.load.completed)) {
      throw new AemError(`${labelOf(ref)} only loads, and has nothing to resume. Run a full load to load it again.`, {
        code: "NOTHING_TO_RESUME",
      });
    }
    // Its load may have just ended, and then a run would begin another.
    if (!before.continuous && isActive(before.state)) return { changed: false, status: before };

    // Sent even if the task shows as running: the report may be stale, and the server's refusal is not.
    const answer = await command(ref, watch, ["AEM_TASK_ALREADY_RUNNING", "AEM_TASK_IN_RECOVERY"], () =>
      aem.runTask({ ...ref, ...args }, { signal: watch.signal }),
    );
    const isFresh = freshness(before, watch, answer === "RUNNING");
    let recoveryShown = before.state === "RECOVERY";
    return watch.poll(async (sinceSentMs) => {
      const status = await look(aem, ref, watch, options);
      recoveryShown ||= status.state === "RECOVERY";
      const fresh = answer === "RECOVERY" ? recoveryShown || sinceSentMs >= watch.lagMs : isFresh(status, sinceSentMs);
      const { state, load } = status;
      // A task that only loads may have run and ended between two looks.
      const ranThrough =
        !before.continuous && state === "STOPPED" && load.completed && !isDeepStrictEqual(load, before.load);
      if ((state === "RUNNING" && (fresh || answer === "already")) || ranThrough)
        return { changed: answer !== "already" && answer !== "RECOVERY", status };
      // Until the lag has passed, an error may be that of an earlier attempt.
      if (state === "ERROR" && sinceSentMs >= watch.shortLagMs) throw taskFailed(ref, status.message);
      if (answer === "unknown" && state === "STOPPED" && sinceSentMs >= watch.giveUpMs)
        throw neverShowed(`the run of ${labelOf(ref)}`, watch);
      return undefined;
    });
  });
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

/** `ensureStopped` for a name that is spelt right. `spareLoad` covers a load that began after the plan was made. */
export function stop(
  aem: Connection,
  { server, task }: TaskRef,
  options: WaitOptions,
  spareLoad = false,
): Promise<EnsureResult> {
  const ref = { server, task };
  return watching(aem, `${labelOf(ref)} to stop`, options, async (watch) => {
    const before = await look(aem, ref, watch, options);
    if (spareLoad) refuseIfLoading([before]);
    const already =
      before.state === "ERROR" ? ["AEM_TASK_ALREADY_STOPPED", "AEM_STOP_TASK_INNER_ERR"] : ["AEM_TASK_ALREADY_STOPPED"];
    const answer =
      before.state === "STOPPING"
        ? before.state
        : await command(ref, watch, already, () => aem.stopTask(ref, { signal: watch.signal }));
    const isFresh = freshness(before, watch, answer === "STOPPED");
    return watch.poll(async (sinceSentMs) => {
      const status = await look(aem, ref, watch, options);
      const settled = isFresh(status, sinceSentMs) || answer === "already";
      return settled && isAtRest(status.state) ? { changed: answer !== "already", status } : undefined;
    });
  });
}

/** Resumes a task unless it runs, and returns when it shows as running. It never reloads the target. */
export async function ensureRunning(aem: Connection, what: TaskRef, options: StartOptions = {}): Promise<EnsureResult> {
  refuseBulkOptions("startTasks", what, options);
  return start(aem, await resolveTask(aem, what, options.signal), options);
}

/** Stops a task unless it is at rest, and returns when it shows as `STOPPED` or `ERROR`. */
export async function ensureStopped(aem: Connection, what: TaskRef, options: WaitOptions = {}): Promise<EnsureResult> {
  refuseBulkOptions("stopTasks", what, options);
  return stop(aem, await resolveTask(aem, what, options.signal), options);
}
