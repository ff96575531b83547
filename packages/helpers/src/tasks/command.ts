// What a start and a stop share. Each sends one request, and then polls a reported state that can be out of date.
import { AemError, isAemError } from "@aem-sdk/client";
import type { TaskActionResult, TaskState } from "@aem-sdk/types";
import type { Connection } from "../connection/options.js";
import { describeTask, isAtRest, readTask } from "../estate/task-status.js";
import { labelOf } from "../work/bulk.js";
import type { TaskRef, TaskStatus } from "../work/status.js";
import type { WaitOptions, Watch } from "../work/watch.js";

/** `ensureRunning` and `ensureStopped` return an `EnsureResult`. */
export interface EnsureResult {
  /** This is false if the task was already in the wanted state. */
  changed: boolean;
  /** The task's status at the last poll. */
  status: TaskStatus;
}

/** The result of a run or a stop. `needless` means that the server refused, because the task is already in that state. */
export type Answer =
  | { kind: "accepted"; state: TaskState | undefined }
  | { kind: "failed"; reason: string | null | undefined }
  | { kind: "needless"; code: string }
  | { kind: "lost" };

/** Sends a run or a stop once. The refusals with the codes in `needless` are answers, and any other is thrown. */
export async function command(
  watch: Watch,
  needless: string[],
  send: () => Promise<TaskActionResult>,
): Promise<Answer> {
  try {
    const sent = await watch.send(send);
    if (!sent) return { kind: "lost" };
    const { state, error_message } = sent.reply;
    return state === "ERROR" ? { kind: "failed", reason: error_message } : { kind: "accepted", state };
  } catch (error) {
    if (isAemError(error) && needless.includes(error.code)) return { kind: "needless", code: error.code };
    throw error;
  }
}

export const replySays = (answer: Answer, state: TaskState): boolean =>
  answer.kind === "accepted" && answer.state === state;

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

/**
 * Returns a test of whether a polled status is newer than the request. After a start or a stop the manager can report
 * the old state. So a status counts only once the state has changed, or `lagMs` has passed.
 */
export function freshness(before: TaskStatus, lagMs: number): (status: TaskStatus, sinceSentMs: number) => boolean {
  let moved = false;
  return (status, sinceSentMs) => {
    moved ||= isAtRest(status) !== isAtRest(before);
    return moved || sinceSentMs >= lagMs;
  };
}

export const taskFailed = (ref: TaskRef, reason: string | null | undefined): AemError =>
  new AemError(`${labelOf(ref)} failed: ${reason || "the server gave no reason."}`, { code: "TASK_FAILED" });

export const neverShowed = (what: string, watch: Watch): AemError =>
  new AemError(
    `The reply to ${what} was lost, and no effect shows. It was not sent again. Last seen: ${watch.lastSeen}.`,
    { code: "OUTCOME_UNKNOWN", outcomeUnknown: true },
  );
