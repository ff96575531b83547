import { AemAbortError, type AemError, AemTimeoutError, type ErrorDetails } from "../errors/classes.js";

/** The reason with which a deadline aborts. */
class Expired {
  constructor(readonly ms: number) {}
}

export interface Deadline {
  /** Aborts when the time runs out, or when one of the parents does. */
  signal: AbortSignal;
  clear(): void;
}

// AbortSignal.any is not used: on Node 20 it leaks with a long-lived parent.
export function startDeadline(ms: number, ...parents: (AbortSignal | undefined)[]): Deadline {
  const controller = new AbortController();
  const follow = (): void => controller.abort(parents.find((parent) => parent?.aborted)?.reason);
  // A longer delay overflows, and fires at once.
  const timer = setTimeout(() => controller.abort(new Expired(ms)), Math.min(ms, 2 ** 31 - 1));
  for (const parent of parents) parent?.aborted ? follow() : parent?.addEventListener("abort", follow);
  return {
    signal: controller.signal,
    clear(): void {
      clearTimeout(timer);
      for (const parent of parents) parent?.removeEventListener("abort", follow);
    },
  };
}

export function abortError({ reason }: AbortSignal, details?: ErrorDetails): AemError {
  if (reason instanceof Expired) return new AemTimeoutError(`No answer within ${reason.ms} ms.`, details);
  return new AemAbortError("Interrupted.", { ...details, cause: reason });
}

/** Stops waiting for `promise`, which may know nothing of the signal. */
export function untilAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
