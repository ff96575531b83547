import type { paths } from "@aem-sdk/types";
import createFetchClient, { type Client as FetchClient } from "openapi-fetch";
import { createCaller, timeLimit } from "./core/caller.js";
import { sendWithFetch } from "./core/http.js";
import { createMethods } from "./core/methods.js";
import { fillPath, joinQuery, sessionHeader } from "./core/request.js";
import type { Methods } from "./generated/methods.js";
import type { ClientOptions } from "./options.js";
import { apiUrl } from "./utils/api-url.js";
import { startDeadline } from "./utils/deadline.js";

/** `keepalive: false` is the standard's default. Without it, Bun sends a DELETE again when a reused connection drops. */
const fetchOnce = (request: Request): Promise<Response> => globalThis.fetch(request, { keepalive: false });

/** A client with one method for each operation of the API. */
export interface Client extends Methods {
  /**
   * The typed openapi-fetch client. It returns each reply as it came. It has no time limit and no size limit, and it
   * throws no `AemError`.
   */
  readonly raw: FetchClient<paths>;
}

/**
 * Creates a client with one method for each operation. Each method sends one request. The client never retries, and
 * never renews its session. On Node, `connect` from `@aem-sdk/helpers` does both for you.
 *
 * @example
 * ```ts
 * const { sessionId } = await createClient({ url }).login({ username, password });
 * const client = createClient({ url, sessionId });
 * const { taskList } = await client.getTaskList({ server: "prod-1" });
 * await client.logout();
 * ```
 */
export function createClient(options: ClientOptions): Client {
  const { sessionId, fetch = fetchOnce } = options;
  const call = createCaller(options, sendWithFetch(fetch));
  const methods = createMethods(async (id, args, { signal, timeoutMs = options.timeoutMs } = {}) => {
    const deadline = startDeadline(timeLimit(timeoutMs, args), signal);
    try {
      return await call(id, args, { sessionId, signal: deadline.signal });
    } finally {
      deadline.clear();
    }
  });
  const raw = createFetchClient<paths>({
    baseUrl: apiUrl(options),
    fetch,
    headers: sessionHeader(sessionId),
    redirect: "manual",
    pathSerializer: (path, values) => fillPath(path, values),
    bodySerializer: (body) => (typeof body === "string" ? body : JSON.stringify(body)),
    Request: class extends Request {
      constructor(url: RequestInfo | URL, init?: RequestInit) {
        super(joinQuery(String(url)), init);
      }
    },
  });
  return { ...methods, raw };
}
