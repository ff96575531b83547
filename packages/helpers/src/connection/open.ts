import { setMaxListeners } from "node:events";
import { unescape as percentDecoded } from "node:querystring";
import { setTimeout as sleep } from "node:timers/promises";
import { AemError, type CallOptions } from "@aem-sdk/client";
import {
  abortError,
  apiUrl,
  basicAuthorization,
  type Call,
  createCaller,
  createMethods,
  type HttpReply,
  type Results,
  type Send,
  startDeadline,
  timeLimit,
  untilAborted,
} from "@aem-sdk/client/internal";
import type { OperationId } from "@aem-sdk/types";
import { cleanCredentials } from "./credentials.js";
import { firstLoginError, LoginGuard } from "./login.js";
import type { Clock, Connection, ConnectionEvent, ConnectOptions } from "./options.js";
import { Queue } from "./queue.js";
import { createRetry } from "./retry.js";
import { isExpiry, Session } from "./session.js";
import type { Transport } from "./transport.js";

const CLOSE_GRACE_MS = 5000;

const systemClock: Clock = { now: Date.now, sleep: (ms, signal) => sleep(ms, undefined, { signal }) };

/** Opens a connection over a transport, and closes the transport with it. */
export async function connectOver(transport: Transport, options: ConnectOptions): Promise<Connection> {
  const { concurrency = 8, clock = systemClock, timeoutMs, onEvent } = options;
  const credentials = cleanCredentials(options);
  const { username, password, token, jwt } = credentials;
  const emit = (event: ConnectionEvent): void => {
    try {
      onEvent?.(event);
    } catch {
      // If the listener throws, a successful change must not be reported as failed.
    }
  };
  const secrets = [password, token, jwt, basicAuthorization(credentials).slice("Basic ".length)];
  let simulated = false;
  let simulatorName: string | undefined;
  let date: string | null | undefined;
  const observing =
    (onStatus?: (status: number) => void): Send =>
    async (request, reply) => {
      const { operation, method, url } = request;
      const began = performance.now();
      let status: number | undefined;
      const start: HttpReply["start"] = (received, header) => {
        status = received;
        onStatus?.(received);
        simulated ||= !!header("x-aem-simulated");
        simulatorName ??= percentDecoded(header("x-aem-simulator-name") ?? "") || undefined;
        date = header("date") ?? date;
        reply.start(received, header);
      };
      try {
        await transport.send(request, { start, data: (chunk) => reply.data(chunk) });
      } finally {
        emit({ type: "request", operation, method, url, status, durationMs: performance.now() - began });
      }
    };
  const send = createCaller(options, observing(), secrets);
  const retry = createRetry(options.retry, clock, emit);
  const queue = new Queue(concurrency);
  const cut = new AbortController();
  setMaxListeners(0, cut.signal);
  let closing: Promise<void> | undefined;
  let logins = 0;

  async function timed<T>(
    operation: OperationId,
    ms: number,
    parent: AbortSignal | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const { signal, clear } = startDeadline(ms, parent, cut.signal);
    try {
      return await work(signal);
    } catch (error) {
      // A call that was aborted while it waited for a login or a retry has sent nothing.
      throw signal.aborted && (error === signal.reason || !(error instanceof AemError))
        ? abortError(signal, { operation })
        : error;
    } finally {
      clear();
    }
  }

  const guard = new LoginGuard(clock);
  const sendLogin = (signal: AbortSignal): Promise<string> =>
    guard.attempt(async (onStatus) => {
      const caller = createCaller(options, observing(onStatus), secrets);
      return (await caller("login", credentials, { signal })).sessionId;
    });
  const session = new Session(() =>
    timed("login", timeLimit(timeoutMs, {}), undefined, async (signal) => {
      const sessionId = await retry("login", signal, () => sendLogin(signal));
      emit({ type: "login", renewed: logins++ > 0 });
      return sessionId;
    }),
  );

  function checkOpen(operation: OperationId): void {
    if (closing)
      throw new AemError("The connection is closed. Open a new one with connect.", {
        code: "CONNECTION_CLOSED",
        operation,
      });
  }

  // With `once`, a read is not retried. A connection test is a login at a database, and failed logins lock the account.
  const call: Call = async (id, args, { signal: parent, timeoutMs: own, once }: CallOptions & { once?: true } = {}) => {
    checkOpen(id);
    // Many calls may rightly share one signal.
    if (parent) setMaxListeners(0, parent);
    const ms = timeLimit(own ?? timeoutMs, args);
    const run = (signal: AbortSignal): Promise<Results[typeof id]> => {
      checkOpen(id);
      return session.use(signal, (sessionId) => {
        const attempt = (): Promise<Results[typeof id]> => send(id, args, { sessionId, signal });
        return once ? attempt() : retry(id, signal, attempt);
      });
    };
    // A call's own time limit starts now. The connection's limit starts only when the call leaves the queue, so that a
    // long queue causes no timeouts.
    if (own !== undefined) return timed(id, ms, parent, (signal) => queue.run(id, signal, () => run(signal)));
    return queue.run(id, parent, () => timed(id, ms, parent, run));
  };

  async function logout(
    _args?: object,
    { signal: parent, timeoutMs: own = timeoutMs }: CallOptions = {},
  ): Promise<undefined> {
    await timed("logout", timeLimit(own, {}), parent, async (signal) => {
      const sessionId = await untilAborted(session.take(), signal);
      if (sessionId === undefined) return;
      await retry("logout", signal, () => send("logout", {}, { sessionId, signal })).catch((error: unknown) => {
        if (!isExpiry(error)) throw error;
      });
    });
  }

  async function shutDown(): Promise<void> {
    // Failing to log out harms nobody: the session ends by itself in five minutes.
    await timed("logout", CLOSE_GRACE_MS, undefined, (signal) => untilAborted(queue.idle(), signal)).catch(() => {});
    await logout({}, { timeoutMs: CLOSE_GRACE_MS }).catch(() => {});
    cut.abort();
    await transport.close();
  }

  const close = (): Promise<void> => (closing ??= shutDown());
  const login = async (): Promise<void> => {
    checkOpen("login");
    await session.open();
  };
  try {
    await timed("login", Infinity, options.signal, (signal) => untilAborted(login(), signal));
  } catch (error) {
    await close();
    throw firstLoginError(error, username);
  }
  return {
    ...createMethods(call),
    url: apiUrl(options),
    simulated,
    simulatorName,
    managerTime: () => (date && Date.parse(date) ? new Date(date) : null),
    concurrency,
    clock,
    login,
    logout,
    close,
    [Symbol.asyncDispose]: close,
  };
}
