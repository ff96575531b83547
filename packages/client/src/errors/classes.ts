import type { ErrorCode, OperationId } from "@aem-sdk/types";

/** The facts that you give to the constructor of an error. {@link AemError} explains each of them. */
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
  /** The operation of the API that failed, if the error comes from one call. */
  readonly operation: OperationId | undefined;
  /**
   * True if the SDK sent a change and cannot tell whether it took effect. Read the server's state before you send it
   * again.
   */
  readonly outcomeUnknown: boolean;

  constructor(message: string, { code = "FAILED", operation, cause, outcomeUnknown = false }: ErrorDetails = {}) {
    const warning = outcomeUnknown && operation ? " The server may or may not have acted on it." : "";
    super(`${operation ? `${operation}: ` : ""}${message}${warning}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.operation = operation;
    this.outcomeUnknown = outcomeUnknown;
  }
}

/**
 * The server, or a proxy in front of it, refused the call. If the reply has no `error_code`, `code` is `HTTP_ERROR`.
 */
export class AemApiError extends AemError {
  override name = "AemApiError";
  /** The HTTP status of the reply. */
  readonly status: number;
  /** How long the reply's `Retry-After` header asks you to wait, in milliseconds. */
  readonly retryAfterMs: number | undefined;

  constructor(message: string, details: ErrorDetails & { status: number; retryAfterMs?: number }) {
    super(message, details);
    this.status = details.status;
    this.retryAfterMs = details.retryAfterMs;
  }
}

/** The server rejected the credentials. Do not try them again, because that can lock the account. */
export class AemLoginError extends AemApiError {
  override name = "AemLoginError";
}

/** The connection failed before a whole reply arrived. `code` is `CONNECTION_FAILED` or `CERTIFICATE_REJECTED`. */
export class AemConnectionError extends AemError {
  override name = "AemConnectionError";
}

/** A reply arrived, but the SDK cannot read it. `code` is `UNREADABLE_REPLY` or `REPLY_TOO_LARGE`. */
export class AemReplyError extends AemError {
  override name = "AemReplyError";
  /** The HTTP status of the reply. */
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

/** Your `signal` ended the wait. `code` is `ABORTED`. `name` is `AbortError`, as it is for `fetch`. */
export class AemAbortError extends AemError {
  override name = "AbortError";

  constructor(message: string, details?: ErrorDetails) {
    super(message, { code: "ABORTED", ...details });
  }
}

/** The SDK cannot use an argument, and has sent nothing. `code` is `INVALID_ARGUMENT`. */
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
