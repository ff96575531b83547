import type { OperationId } from "@aem-sdk/types";
import { AemArgumentError, AemError } from "../errors/classes.js";
import { routes } from "../generated/routes.js";
import type { CommonOptions } from "../options.js";
import { apiUrl } from "../utils/api-url.js";
import { abortError } from "../utils/deadline.js";
import { checkNumber, isRecord } from "../utils/guards.js";
import { scrub } from "../utils/scrub.js";
import { connectionError } from "./connection-error.js";
import type { Send } from "./http.js";
import type { Results } from "./methods.js";
import { Reply } from "./reply.js";
import { basicAuthorization, buildUrl, encodeBody, sessionHeader } from "./request.js";

/** Twice the 60 s that the server waits by default. */
const DEFAULT_TIMEOUT_MS = 120_000;
const SERVER_WAIT_MARGIN_MS = 15_000;

/** Giving up before the server does would turn a plain answer into an unknown outcome. */
export function timeLimit(timeoutMs: number | undefined, args: unknown): number {
  const seconds = isRecord(args) ? Number(args.timeoutSeconds) : 0;
  const floor = seconds > 0 ? seconds * 1000 + SERVER_WAIT_MARGIN_MS : 0;
  return Math.max(checkNumber("timeoutMs", timeoutMs ?? DEFAULT_TIMEOUT_MS), floor);
}

export type Caller = <Id extends OperationId>(
  id: Id,
  args: object | undefined,
  context: { sessionId?: string; signal: AbortSignal },
) => Promise<Results[Id]>;

/** Makes the function that sends one request and reads its reply. `secrets` are struck from the server's messages. */
export function createCaller(options: CommonOptions, send: Send, secrets: unknown[] = []): Caller {
  const baseUrl = apiUrl(options);
  const maxBytes = checkNumber("maxReplyBytes", options.maxReplyBytes ?? 256 * 2 ** 20);
  return async <Id extends OperationId>(
    operation: Id,
    args: unknown = {},
    { sessionId, signal }: Parameters<Caller>[2],
  ) => {
    if (!isRecord(args)) throw new AemArgumentError("The first argument must be an object.", { operation });
    const route = routes[operation];
    const url = buildUrl(baseUrl, operation, route, args, options.doubleEncode);
    const body = encodeBody(operation, route, args.body);
    const headers = sessionHeader(sessionId);
    if (body && route.body) headers["Content-Type"] = route.body.type;
    if (operation === "login" && Object.keys(args).length > 0) headers.Authorization = basicAuthorization(args);
    if (signal.aborted) throw abortError(signal, { operation });

    const reply = new Reply(operation, route, maxBytes);
    try {
      await send({ operation, method: route.method, url, headers, body, signal }, reply);
    } catch (error) {
      if (error instanceof AemError) throw error;
      if (signal.aborted) throw abortError(signal, { operation, outcomeUnknown: !route.safe });
      throw connectionError(error, { operation, url, safe: route.safe, status: reply.status });
    }
    const known = [...secrets, sessionId, headers.Authorization?.slice(6), args.password, args.token, args.jwt];
    // The reply was held to the route's shape, which comes from the same schema as this type.
    return reply.read((message) => scrub(message, known, body)) as Results[Id];
  };
}
