import type { ErrorCode, OperationId } from "@aem-sdk/types";

export interface ErrorDetails {
  code?: ErrorCode;
  operation?: OperationId;
  cause?: unknown;
  outcomeUnknown?: boolean;
}

/** The base of every error of the SDK. It holds no secret, so it is safe to print. */
export class AemError extends Error {
  override name = "AemError";
  /** The server's `error_code`, or one of the SDK's own, such as `TIMEOUT`. */
  readonly code: ErrorCode;
  readonly operation: OperationId | undefined;
  /** A change was sent and may or may not have taken effect. Look at the server's state before sending it again. */
  readonly outcomeUnknown: boolean;

  constructor(message: string, { code = "FAILED", operation, cause, outcomeUnknown = false }: ErrorDetails = {}) {
    const warning = outcomeUnknown && operation ? " The server may or may not have acted on it." : "";
    super(`${operation ? `${operation}: ` : ""}${message}${warning}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.operation = operation;
    this.outcomeUnknown = outcomeUnknown;
  }
}

/** The server, or a proxy before it, refused the call. Without an `error_code`, `code` is `HTTP_ERROR`. */
export class AemApiError extends AemError {
  override name = "AemApiError";
  readonly status: number;
  /** From the `Retry-After` header. */
  readonly retryAfterMs: number | undefined;

  constructor(message: string, details: ErrorDetails & { status: number; retryAfterMs?: number }) {
    super(message, details);
    this.status = details.status;
    this.retryAfterMs = details.retryAfterMs;
  }
}

/** The credentials were rejected. Trying them again can lock the account. */
export class AemLoginError extends AemApiError {
  override name = "AemLoginError";
}

/** No whole reply arrived. `code` is `CONNECTION_FAILED` or `CERTIFICATE_REJECTED`. */
export class AemConnectionError extends AemError {
  override name = "AemConnectionError";
}

/** The reply is not what the operation gives. `code` is `UNREADABLE_REPLY` or `REPLY_TOO_LARGE`. */
export class AemReplyError extends AemError {
  override name = "AemReplyError";
  readonly status: number;

  constructor(message: string, details: ErrorDetails & { status: number }) {
    super(message, details);
    this.status = details.status;
  }
}

/** The time limit ran out. `code` is `TIMEOUT`. */
export class AemTimeoutError extends AemError {
  override name = "AemTimeoutError";

  constructor(message: string, details?: ErrorDetails) {
    super(message, { code: "TIMEOUT", ...details });
  }
}

/** The caller's signal ended the waiting. `code` is `ABORTED`, and `name` the platform's usual `AbortError`. */
export class AemAbortError extends AemError {
  override name = "AbortError";

  constructor(message: string, details?: ErrorDetails) {
    super(message, { code: "ABORTED", ...details });
  }
}

/** An argument cannot be used, and nothing was sent. `code` is `INVALID_ARGUMENT`. */
export class AemArgumentError extends AemError {
  override name = "AemArgumentError";

  constructor(message: string, details?: ErrorDetails) {
    super(message, { code: "INVALID_ARGUMENT", ...details });
  }
}

/**
 * Tells whether `error` comes from the SDK.
 *
 * @example
 * ```ts
 * try {
 *   await client.stopTask({ server: "prod-1", task: "orders" });
 * } catch (error) {
 *   if (isAemError(error) && error.outcomeUnknown) console.log("Check the task's state before you try again.");
 *   throw error;
 * }
 * ```
 */
export function isAemError(error: unknown): error is AemError;
/**
 * Tells whether `error` comes from the SDK and has the given code. `status` is then the HTTP status of the reply. It is
 * `undefined` if no reply caused the error, as when a workflow finds that a task is missing from the task list.
 *
 * @example
 * ```ts
 * try {
 *   await client.getTaskDetails({ server: "prod-1", task: "orders" });
 * } catch (error) {
 *   if (!isAemError(error, "AEM_TASK_NOT_FOUND")) throw error;
 *   console.log(`There is no such task. The HTTP status was ${error.status}.`);
 * }
 * ```
 */
export function isAemError<Code extends ErrorCode>(
  error: unknown,
  code: Code,
): error is AemError & { code: Code; readonly status?: number };
export function isAemError(error: unknown, code?: ErrorCode): boolean {
  return error instanceof AemError && (code === undefined || error.code === code);
}
