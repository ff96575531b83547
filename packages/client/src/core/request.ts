import type { OperationId } from "@aem-sdk/types";
import { createQuerySerializer, defaultPathSerializer } from "openapi-fetch";
import { AemArgumentError } from "../errors/classes.js";
import type { Route } from "../route.js";
import { isRecord } from "../utils/guards.js";

export const SESSION_HEADER = "EnterpriseManager.APISessionID";

/** An empty name, `.` or `..` changes the route: `importTask` for `..` would be `importAll`. */
function checkName(name: string, value: unknown, operation?: OperationId): void {
  if (value === undefined || value === null) throw new AemArgumentError(`"${name}" is required.`, { operation });
  if (value === "" || value === "." || value === "..") {
    throw new AemArgumentError(`"${name}" cannot be empty, "." or "..".`, { operation });
  }
}

export function fillPath(path: string, values: Record<string, unknown>): string {
  for (const [, name = ""] of path.matchAll(/\{(\w+)\}/g)) checkName(name, values[name]);
  return defaultPathSerializer(path, values);
}

/** openapi-fetch adds a second `?` to a path that has `?action=`. One in a value is encoded by now. */
export const joinQuery = (url: string): string => url.replace(/(\?[^?]*)\?/, "$1&");

export function buildUrl(
  baseUrl: string,
  operation: OperationId,
  route: Route,
  args: Record<string, unknown>,
  twice?: boolean,
): string {
  const path: Record<string, unknown> = {};
  const query: Record<string, unknown> = {};
  for (const [name, type, required, key] of route.parameters) {
    const value = args[name];
    if (required) checkName(name, value, operation);
    if (value === undefined || value === null) {
      // Ignoring a near miss would apply the server's default in silence.
      const misspelt = Object.keys(args).find(
        (given) => given !== name && [key, name.toLowerCase()].includes(given.toLowerCase().replaceAll("_", "")),
      );
      if (misspelt) throw new AemArgumentError(`"${misspelt}" is not a parameter; use "${name}".`, { operation });
      continue;
    }
    if (typeof value !== type || (type === "number" && !(Number.isInteger(value) && Number(value) >= 0))) {
      throw new AemArgumentError(`"${name}" must be a ${type === "number" ? "whole number, 0 or more" : type}.`, {
        operation,
      });
    }
    // Half of a surrogate pair cannot be encoded.
    if (/\p{Cs}/u.test(String(value))) throw new AemArgumentError(`"${name}" is not valid Unicode.`, { operation });
    (key ? query : path)[key ?? name] = twice ? encodeURIComponent(String(value)) : value;
  }
  const search = createQuerySerializer()(query);
  return joinQuery(baseUrl + defaultPathSerializer(route.path, path) + (search && `?${search}`));
}

export function encodeBody(
  operation: OperationId,
  { body: rule }: Route,
  body: unknown,
): Uint8Array<ArrayBuffer> | undefined {
  if (!rule || (!rule.required && (body === undefined || body === null))) return undefined;
  // Bytes go as they are. For a JSON body, that is the way to send an integer that no number can hold.
  if (body instanceof Uint8Array) return new Uint8Array(body);
  if (rule.file && typeof body === "string") return new TextEncoder().encode(body);
  if (rule.file || typeof body !== "object" || body === null) {
    throw new AemArgumentError(`"body" must be ${rule.file ? "the file's text or bytes" : "an object or an array"}.`, {
      operation,
    });
  }
  try {
    // The server reads `$type` only as the first key.
    return new TextEncoder().encode(JSON.stringify(isRecord(body) ? { $type: body.$type, ...body } : body));
  } catch {
    throw new AemArgumentError('"body" cannot be written as JSON.', { operation });
  }
}

export function sessionHeader(sessionId: string | undefined): Record<string, string> {
  if (sessionId === undefined) return {};
  // Checked here because the runtime's own error would quote the value.
  if (!/^[ -~]+$/.test(sessionId))
    throw new AemArgumentError('"sessionId" is empty or has characters that no header can hold.');
  return { [SESSION_HEADER]: sessionId };
}

export function basicAuthorization(credentials: {
  username?: unknown;
  password?: unknown;
  token?: unknown;
  jwt?: unknown;
}): string {
  const { username, password, token, jwt } = credentials;
  const pairs = [
    [username, password],
    ["api-token", token],
    ["jwt", jwt],
  ].filter(([, secret]) => secret !== undefined);
  const [user, secret] = pairs[0] ?? [];
  if (pairs.length !== 1 || typeof user !== "string" || typeof secret !== "string" || !user || !secret) {
    throw new AemArgumentError('Give exactly one of "username" with "password", "token" or "jwt", none of them empty.');
  }
  // It would be rejected, and count towards locking the account.
  if (password !== undefined && (user + secret).includes(":")) {
    throw new AemArgumentError("Enterprise Manager takes no user name or password that holds a colon. Use a token.");
  }
  return `Basic ${btoa(new TextEncoder().encode(`${user}:${secret}`).reduce((text, byte) => text + String.fromCharCode(byte), ""))}`;
}
