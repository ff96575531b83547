import type { OperationId } from "@aem-sdk/types";
import { AemApiError, AemLoginError, AemReplyError } from "../errors/classes.js";
import type { Route } from "../route.js";
import { isRecord } from "../utils/guards.js";
import type { HttpReply } from "./http.js";
import { normalize, ShapeMismatch } from "./normalize.js";
import { SESSION_HEADER } from "./request.js";

// Keeps a byte-order mark, so that an export is untouched.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Collects one reply, and turns it into a result or an error. */
export class Reply implements HttpReply {
  status: number | undefined;
  #sessionId: string | null | undefined;
  #retryAfter: string | null | undefined;
  #size = 0;
  readonly #chunks: Uint8Array[] = [];

  constructor(
    private readonly operation: OperationId,
    private readonly route: Route,
    private readonly maxBytes: number,
  ) {}

  start(status: number, header: (name: string) => string | null | undefined): void {
    this.status = status;
    this.#sessionId = header(SESSION_HEADER.toLowerCase());
    this.#retryAfter = header("retry-after");
    this.#checkSize(Number(header("content-length")));
  }

  data(chunk: Uint8Array): void {
    this.#size += chunk.length;
    this.#checkSize(this.#size);
    this.#chunks.push(chunk);
  }

  read(scrub: (message: string) => string): unknown {
    const { operation, route, status = 0 } = this;
    const text = this.#text();
    const value = parse(text);
    const html = text.trimStart().startsWith("<");
    if (isRecord(value) && typeof value.error_code === "string" && value.error_code) {
      const message = typeof value.error_message === "string" ? value.error_message : "The server gave no reason.";
      throw this.#refusal(scrub(value.error_code), scrub(message));
    }
    if (status < 200 || status > 299) {
      const body = text.trim() ? `${html ? "an HTML page" : "unfamiliar"}` : "empty";
      throw this.#refusal(
        status === 440 ? "INVALID_SESSION_ID" : undefined,
        `${likelyCause(status)} The body was ${body}.`,
      );
    }
    if (operation === "login" && this.#sessionId) return { sessionId: this.#sessionId };
    // A call without a result may bring a short body of any form, so a gateway's refusal shows only in its words.
    if (html || (!route.reply && /sign.?in|log.?in\b|authenticat|denied|"error":\s*["{]/i.test(text))) {
      throw this.#unreadable("The reply is probably a sign-in page or the console. Check the url.");
    }
    if (operation === "login") throw this.#unreadable("The reply has no session header. Check the url, and any proxy.");
    if (value === undefined && (route.reply || /^\s*[{[]/.test(text))) {
      throw this.#unreadable(
        text.trim() ? "The reply is not whole JSON; it may have been cut off." : "The reply is empty.",
      );
    }
    if (!route.reply) return undefined;
    try {
      const result = normalize(operation, route.reply, value);
      return route.reply.file ? text : result;
    } catch (error) {
      throw error instanceof ShapeMismatch ? this.#unreadable(`${error.message}. Is this Enterprise Manager?`) : error;
    }
  }

  #text(): string {
    if (this.#chunks.length <= 1) return decoder.decode(this.#chunks[0]);
    const bytes = new Uint8Array(this.#size);
    let offset = 0;
    for (const chunk of this.#chunks.splice(0)) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return decoder.decode(bytes);
  }

  #checkSize(size: number): void {
    if (size > this.maxBytes) {
      throw this.#unreadable(`The reply is larger than ${this.maxBytes} bytes (maxReplyBytes).`, "REPLY_TOO_LARGE");
    }
  }

  #unreadable(message: string, code = "UNREADABLE_REPLY"): AemReplyError {
    const { operation, route, status = 0 } = this;
    return new AemReplyError(`HTTP ${status}. ${message}`, { code, operation, status, outcomeUnknown: !route.safe });
  }

  #refusal(code: string | undefined, message: string): AemApiError {
    const { operation, route, status = 0 } = this;
    // The manager's own code or a 4xx proves that nothing happened, unless the code says that its wait ran out.
    const refused = code ? !code.endsWith("_TIMEOUT") : status >= 400 && status < 500;
    const rejected =
      operation === "login" &&
      (status === 401 || status === 403 || (!!code && status < 501 && status !== 429 && !code.startsWith("LICENSE_")));
    return new (rejected ? AemLoginError : AemApiError)(`HTTP ${status}${code ? ` ${code}` : ""}. ${message}`, {
      code: code ?? "HTTP_ERROR",
      operation,
      status,
      outcomeUnknown: !route.safe && !refused,
      retryAfterMs: Number(this.#retryAfter) * 1000 || undefined,
    });
  }
}

/** The parser's own error is dropped, because it quotes the text, which may hold secrets. */
function parse(text: string): unknown {
  try {
    // Older releases start an export with a comment line.
    return JSON.parse(text.trimStart().replace(/^\/\/.*/, ""));
  } catch {
    return undefined;
  }
}

function likelyCause(status: number): string {
  if (status < 400) return "A redirect, which is never followed. Check the url; a gateway may want a sign-in.";
  if (status === 401 || status === 403) return "The credentials are wrong, or the account lacks a permission.";
  if (status === 404 || status === 405) return "The url is wrong, or this release lacks the operation.";
  if (status === 429) return "Too many requests.";
  if (status === 440) return "The session has ended.";
  if (status > 501) return "Enterprise Manager is down or restarting, or a proxy cannot reach it.";
  return "Enterprise Manager, or a proxy before it, failed without an error code.";
}
