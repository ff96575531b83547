import { AemApiError, AemLoginError, isAemError } from "@aem-sdk/client";
import { type OperationId, operationTable } from "@aem-sdk/types";
import type { Clock, ConnectionEvent, RetryOptions } from "./options.js";
import { isExpiry } from "./session.js";

const BUSY = [429, 502, 503, 504];

/**
 * Whether a network or gateway fault occurred, which may pass. HTTP 500 is not one: the manager refuses requests with
 * it.
 */
function isPassingFault(error: unknown): boolean {
  if (error instanceof AemLoginError) return false;
  return isAemError(error, "CONNECTION_FAILED") || (error instanceof AemApiError && BUSY.includes(error.status));
}

/**
 * The manager cannot be used for now, as during its restart. A change that is under way waits this out.
 * A pause between logins counts, because a manager that is starting can give one unclear answer.
 */
export function isOutage(error: unknown): boolean {
  return isPassingFault(error) || isExpiry(error) || isAemError(error, "TIMEOUT") || isAemError(error, "LOGIN_PAUSED");
}

/**
 * Decides whether to retry a request. It is always safe to retry a read. A change is retried only if it never left this
 * machine, because a second reload or import would do harm. A gateway's error does not prove that the manager did nothing.
 */
function shouldRetry(operation: OperationId, error: unknown): boolean {
  if (operationTable[operation].safeToRepeat) return isPassingFault(error);
  return isAemError(error, "CONNECTION_FAILED") && !error.outcomeUnknown;
}

export type Retry = <T>(operation: OperationId, signal: AbortSignal, attempt: () => Promise<T>) => Promise<T>;

export function createRetry(
  options: RetryOptions | false = {},
  clock: Clock,
  emit: (event: ConnectionEvent) => void,
): Retry {
  const { retries = 3, baseDelayMs = 250, maxDelayMs = 10_000 } = options === false ? { retries: 0 } : options;
  return async (operation, signal, send) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send();
      } catch (error) {
        if (attempt > retries || !isAemError(error) || !shouldRetry(operation, error)) throw error;
        const backoff = Math.min(baseDelayMs * 2 ** (attempt - 1), maxDelayMs) * (0.5 + Math.random() / 2);
        const asked = (error instanceof AemApiError && error.retryAfterMs) || 0;
        const delayMs = Math.round(Math.min(Math.max(backoff, asked), maxDelayMs));
        emit({ type: "retry", operation, attempt, delayMs, code: error.code });
        await clock.sleep(delayMs, signal);
      }
    }
  };
}
