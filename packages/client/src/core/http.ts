import type { OperationId } from "@aem-sdk/types";
import { untilAborted } from "../utils/deadline.js";

export interface HttpRequest {
  operation: OperationId;
  method: string;
  url: string;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | undefined;
  signal: AbortSignal;
}

/** Takes a reply as it arrives. Either method throws to refuse the rest. */
export interface HttpReply {
  start(status: number, header: (lowerCaseName: string) => string | null | undefined): void;
  data(chunk: Uint8Array): void;
}

/** Sends one request, follows no redirect, and resolves when the whole reply has been handed over. */
export type Send = (request: HttpRequest, reply: HttpReply) => Promise<void>;

export function sendWithFetch(fetch: (request: Request) => Promise<Response>): Send {
  return async ({ url, operation: _operation, ...init }, reply) => {
    // A redirect would carry the session header to another origin.
    const response = await untilAborted(fetch(new Request(url, { ...init, redirect: "manual" })), init.signal);
    const reader = response.body?.getReader();
    const cancel = (): void => void reader?.cancel().catch(() => {});
    init.signal.addEventListener("abort", cancel);
    try {
      reply.start(response.status, (name) => response.headers.get(name));
      for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) reply.data(chunk.value);
      init.signal.throwIfAborted();
    } finally {
      init.signal.removeEventListener("abort", cancel);
      cancel();
    }
  };
}
