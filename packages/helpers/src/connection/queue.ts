import { abortError } from "@aem-sdk/client/internal";
import type { OperationId } from "@aem-sdk/types";
import pLimit, { type LimitFunction } from "p-limit";

/** Caps the calls in flight. A call keeps its slot through its retries, so a struggling manager gets less work. */
export class Queue {
  readonly #limit: LimitFunction;
  readonly #running = new Set<Promise<unknown>>();

  constructor(concurrency: number) {
    this.#limit = pLimit(concurrency);
  }

  /** The signal ends the wait for a turn. Once `work` has begun, it must handle the signal, because it knows what it sent. */
  run<T>(operation: OperationId, signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const abort = (): void => signal && reject(abortError(signal, { operation }));
      if (signal?.aborted) return abort();
      signal?.addEventListener("abort", abort);
      this.#limit(async () => {
        signal?.removeEventListener("abort", abort);
        if (signal?.aborted) return;
        const running = work().then(resolve, reject);
        this.#running.add(running);
        await running;
        this.#running.delete(running);
      }).catch(reject);
    });
  }

  /** Resolves when the calls that have begun have ended. */
  idle(): Promise<unknown> {
    return Promise.all(this.#running);
  }
}
