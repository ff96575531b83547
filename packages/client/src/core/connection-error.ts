import type { OperationId } from "@aem-sdk/types";
import { AemConnectionError } from "../errors/classes.js";
import { isRecord } from "../utils/guards.js";

/** A transport wraps a fault in this when it knows that no byte of the request left. The message is its advice on certificates. */
export class NotSentError extends Error {}

const BEFORE_SENDING = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;
const CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;

interface Context {
  operation: OperationId;
  url: string;
  safe: boolean | undefined;
  /** Set if the reply had begun. */
  status: number | undefined;
}

export function connectionError(error: unknown, { operation, url, safe, status }: Context): AemConnectionError {
  let root = error;
  for (let depth = 0; depth < 5 && isRecord(root) && isRecord(root.cause); depth++) root = root.cause;
  const code = isRecord(root) && typeof root.code === "string" ? root.code : "";
  const reason = (root instanceof Error && root.message.trim()) || code || "unknown fault";
  // A copy, because the HTTP parser's errors carry the bytes that they failed on.
  const cause = Object.assign(new Error(reason), { code });
  const { host } = new URL(url);
  if (CERTIFICATE.test(code)) {
    const message = `The certificate of ${host} was rejected (${reason}). ${error instanceof NotSentError ? error.message : ""}`;
    return new AemConnectionError(message, { code: "CERTIFICATE_REJECTED", operation, cause });
  }
  const unsent = error instanceof NotSentError || BEFORE_SENDING.test(code);
  let message = `The connection to ${host} failed (${reason}).`;
  if (unsent)
    message = `Could not connect to ${host} (${reason}). Check the url, and that Enterprise Manager is running.`;
  if (status) message = `HTTP ${status}. The reply from ${host} was cut off (${reason}).`;
  return new AemConnectionError(message, {
    code: "CONNECTION_FAILED",
    operation,
    cause,
    outcomeUnknown: !safe && !unsent,
  });
}
