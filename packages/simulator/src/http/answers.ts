import type { ServerResponse } from "node:http";
import type { BadPasswordReply } from "../behaviours.js";
import { CONSOLE_PATH } from "./route.js";

export interface Answer {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

export const page = (status: number, title: string, headers?: Record<string, string>): Answer => ({
  status,
  body: `<h1>${title}</h1>`,
  headers: { "Content-Type": "text/html", ...headers },
});

export const errorAnswer = (status: number, code: string, message: string): Answer => ({
  status,
  body: JSON.stringify({ error_code: code, error_message: message }),
});

export const BAD_PASSWORD_ANSWERS: Record<BadPasswordReply, Answer> = {
  redirect: page(302, "Found", { Location: `${CONSOLE_PATH}/sign-in` }),
  "sign-in-page": page(200, "Sign in"),
  "bare-500": { status: 500, body: "" },
};

export function write(response: ServerResponse, { status, body, headers }: Answer, name: string | undefined): void {
  response.writeHead(status, {
    "Cache-Control": "no-cache, no-store",
    // In this letter case, and never chunked: the vendor's client sends every other header of the login reply back.
    "Content-Length": Buffer.byteLength(body),
    // An empty body is not labelled JSON, because validating proxies would try to parse it.
    "Content-Type": body ? "application/json; charset=utf-8" : "text/plain",
    "X-AEM-Simulated": "true",
    // Through a buffer, since half of a surrogate pair cannot be percent-encoded.
    ...(name && { "X-AEM-Simulator-Name": encodeURIComponent(Buffer.from(name).toString()) }),
    ...headers,
  });
  response.end(body);
}
