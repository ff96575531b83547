// Reads many servers or tasks in parallel, and collects what could not be read.
import { AemAbortError, type AemError, AemLoginError, isAemError } from "@aem-sdk/client";
import { startDeadline } from "@aem-sdk/client/internal";
import pLimit from "p-limit";
import type { OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure, Gaps, Subject } from "../work/bulk.js";
import { Tally } from "../work/tally.js";
import type { Progress } from "../work/watch.js";

/** These options apply to every call that reads many servers or tasks. */
export interface ReadOptions {
  /** Cancels the call when it aborts. */
  signal?: AbortSignal;
  /**
   * Makes the call fail with `NO_MATCH` if the selector holds an exact name that does not exist. The error suggests the
   * nearest name. Without this option, such a name gives only a warning.
   */
  strict?: boolean;
  /**
   * The call reports each task or endpoint to this function after it has read it. It does so only where each one needs
   * its own request.
   */
  onProgress?: (progress: Progress) => void;
}

export const READ_OPTIONS: OptionSpec<ReadOptions> = { signal: "signal", strict: "boolean", onProgress: "function" };

const failsEveryRead = (error: AemError): boolean =>
  error instanceof AemAbortError || error instanceof AemLoginError || error.code === "CONNECTION_CLOSED";

/**
 * Reads the subjects in parallel. A subject that cannot be read goes into `failures`. An error that would fail every
 * read is thrown.
 */
export async function readEach<S extends Subject, T>(
  aem: Connection,
  subjects: S[],
  failures: Failure[],
  read: (subject: S) => Promise<T[]>,
  onProgress?: ReadOptions["onProgress"],
): Promise<T[]> {
  const tally = new Tally(aem.clock, subjects.length, aem.concurrency);
  const readAndTell = (subject: S): Promise<T[]> =>
    tally
      .count(() => read(subject))
      .finally(() => onProgress?.({ server: subject.server, task: subject.task, message: "read", ...tally.progress }));
  const results = await pLimit(aem.concurrency).map(subjects, (subject) =>
    (onProgress ? readAndTell : read)(subject).catch((error: unknown): T[] => {
      if (!isAemError(error) || failsEveryRead(error)) throw error;
      failures.push({ server: subject.server, ...(subject.task !== undefined && { task: subject.task }), error });
      return [];
    }),
  );
  return results.flat();
}

/** For reads: drops the failures of tasks that were deleted since they were listed. A task that is still listed stays. */
export async function withoutDeleted(
  aem: Connection,
  failures: Failure[],
  signal: AbortSignal | undefined,
): Promise<Failure[]> {
  const notFound = failures.filter(({ task, error }) => task !== undefined && error.code === "AEM_TASK_NOT_FOUND");
  const servers = [...new Set(notFound.map(({ server }) => server))].map((server) => ({ server }));
  const deleted = await readEach(aem, servers, [], async ({ server }) => {
    const { taskList } = await aem.getTaskList({ server }, { signal });
    const listed = new Set(taskList.map(({ name }) => name));
    return notFound.filter((failure) => failure.server === server && !listed.has(failure.task ?? ""));
  });
  const gone = new Set(deleted);
  return failures.filter((failure) => !gone.has(failure));
}

/** Gives `read` a signal that also ends at the deadline. Each request that is then unanswered fails with `TIMEOUT`. */
export async function withDeadline<T>(
  deadlineMs: number | undefined,
  parent: AbortSignal | undefined,
  read: (signal: AbortSignal | undefined) => Promise<T>,
): Promise<T> {
  if (deadlineMs === undefined) return read(parent);
  const { signal, clear } = startDeadline(deadlineMs, parent);
  return read(signal).finally(clear);
}

/** The `warnings` of a read's result, which name what it left out. The field is absent when there are none. */
export function warningsOf({ unmonitored, warnings }: Gaps): { warnings?: string[] } {
  const all = [
    ...unmonitored.map(({ server }) => `${server} was skipped, because its monitoring is off.`),
    ...warnings,
  ];
  return all.length > 0 ? { warnings: all } : {};
}
