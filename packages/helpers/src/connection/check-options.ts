import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { atLeast, checkOptions, mustBe, type OptionSpec, positiveCount } from "../arguments.js";
import type { CredentialFields } from "./credentials.js";
import type { ConnectionSettings, RetryOptions, TlsOptions } from "./options.js";

const TLS_OPTIONS: OptionSpec<TlsOptions> = {
  ca: mustBe("a file's text or bytes", (value) => typeof value === "string" || ArrayBuffer.isView(value)),
  fingerprint: "string",
  insecure: "boolean",
};

const RETRY_OPTIONS: OptionSpec<RetryOptions> = {
  retries: atLeast(0),
  baseDelayMs: atLeast(0),
  maxDelayMs: atLeast(0),
};

/**
 * Refuses an address that holds a user name and a password. It checks the text, because a URL parser reads
 * `user:12/34@host` as the host `user`, and that host would get the login.
 */
export function refuseAccountIn(url: string, subject: string): void {
  const beforeConsole = url.replace(/^\s*\w+:\/\//, "").replace(/\/attunityenterprisemanager\b.*/is, "");
  const colon = beforeConsole.indexOf(":");
  if (colon >= 0 && beforeConsole.includes("@", colon))
    throw new AemArgumentError(`${subject} must not hold a user name or password. Give the credentials separately.`);
}

export const CONNECT_OPTIONS: OptionSpec<ConnectionSettings & CredentialFields> = {
  url(url) {
    checkOptions({ url }, { url: "string" });
    if (typeof url === "string") refuseAccountIn(url, '"url"');
  },
  username: "string",
  password: "string",
  token: "string",
  jwt: "string",
  fetch: "function",
  timeoutMs: atLeast(1),
  maxReplyBytes: atLeast(1),
  allowHttp: "boolean",
  doubleEncode: "boolean",
  tls: (value, name) => checkOptions(value ?? undefined, TLS_OPTIONS, name),
  concurrency: positiveCount,
  retry: (value, name) => checkOptions(value === false ? undefined : value, RETRY_OPTIONS, name),
  useProxy: "boolean",
  onEvent: "function",
  clock: mustBe(
    "an object with now and sleep",
    (value) => isRecord(value) && typeof value.now === "function" && typeof value.sleep === "function",
  ),
  signal: "signal",
};
