import { AemAbortError, AemLoginError, AemTimeoutError, isAemError } from "@aem-sdk/client";
import { startDeadline } from "@aem-sdk/client/internal";
import { atLeast, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { isOutage } from "../connection/retry.js";
import type { TaskStatus } from "./status.js";
import type { Overall } from "./tally.js";

/** A call passes a `Progress` to `onProgress` while it works. */
export interface Progress {
  /** The server that the report is about. */
  server: string;
  /** The task that the report is about, if any. */
  task?: string;
  /** A short text for a person. Do not parse it, because its words can change. */
  message: string;
  /** The task's status. It is set when the report comes from a poll of the task. */
  status?: TaskStatus;
  /** The count of finished items. A call on many items sets it when it begins, and each time an item ends. */
  overall?: Overall;
}

/** These options apply to every call that waits for a task. */
export interface WaitOptions {
  /** Ends the wait when it aborts. The server continues any work that it has begun. */
  signal?: AbortSignal;
  /**
   * The call waits at most this many milliseconds for each task. The default is 10 minutes, or 24 hours for a full
   * load.
   */
  timeoutMs?: number;
  /** The call waits this many milliseconds between two polls. By default the pause grows from 0.2 to 5 seconds. */
  pollMs?: number;
  /**
   * After a start or a stop, the manager can still report the old state. The call waits until the state changes, or
   * until this many milliseconds have passed, before it trusts the state.
   * @defaultValue 30000
   */
  stateLagMs?: number;
  /** The call reports its progress to this function. */
  onProgress?: (progress: Progress) => void;
}

export interface WatchOptions extends WaitOptions {
  /**
   * Set it when a task stays stopped until this wait ends. The wait then polls more often, and survives failed reads
   * for a while.
   */
  urgent?: boolean;
}

/** One wait, with its deadline and what it has seen. */
export interface Watch {
  readonly signal: AbortSignal;
  readonly timeoutMs: number;
  readonly lagMs: number;
  /** `lagMs`, but at most half the time limit. Use it when the server's reply has already named the result. */
  readonly shortLagMs: number;
  /** How long to poll for the effect of a change before the wait concludes that it had none. */
  readonly giveUpMs: number;
  /** Named in the error when time runs out. */
  lastSeen: string;
  /** Reads once. If the manager is down, it first waits until the manager is back. */
  read<T>(read: () => Promise<T>): Promise<T>;
  /**
   * Delivers a change once. It sends again only after an outage that provably kept the change from the server.
   * `undefined` means that the outcome is unknown, and that only the server's state can tell.
   */
  send<T>(change: () => Promise<T>): Promise<{ reply: T } | undefined>;
  /**
   * Calls `look` until it returns a value, and continues after faults that may pass. `look` gets the time since the
   * last change was sent.
   */
  poll<T>(look: (sinceSentMs: number) => Promise<T | undefined>): Promise<T>;
}

const serverIsAway = (error: unknown): boolean => isAemError(error, "AEM_SERVER_NOT_CONNECTED");

/** A request failed, in whatever way. A manager that is starting up can answer with anything. */
const isFailedRequest = (error: unknown): boolean =>
  isAemError(error) && !!error.operation && !(error instanceof AemLoginError) && error.code !== "CONNECTION_CLOSED";

/** How long an urgent wait goes on when its reads are refused. */
const REFUSED_READS_MS = 30_000;

export const STATE_LAG_MS = 30_000;

export const WAIT_OPTIONS: OptionSpec<WaitOptions> = {
  signal: "signal",
  timeoutMs: atLeast(1),
  pollMs: atLeast(0),
  stateLagMs: atLeast(0),
  onProgress: "function",
};

/** `goal` completes "waiting for ...". */
export async function watching<T>(
  { clock }: Connection,
  goal: string,
  options: WatchOptions,
  body: (watch: Watch) => Promise<T>,
): Promise<T> {
  const { timeoutMs = 600_000, stateLagMs = STATE_LAG_MS, pollMs, urgent } = options;
  // The timer ends a stalled request; the clock, which a test may drive, ends the polling.
  const { signal, clear } = startDeadline(timeoutMs, options.signal);
  let sentAt = clock.now();
  const end = sentAt + timeoutMs;
  let outcomeUnknown = false;
  let fault: unknown;
  const ended = (): Error => {
    const doubt = outcomeUnknown ? " A change was sent, and may or may not have arrived." : "";
    const seen = `waiting for ${goal}. Last seen: ${watch.lastSeen}.${doubt}${fault instanceof Error ? ` Last fault: ${fault.message}` : ""}`;
    if (options.signal?.aborted)
      return new AemAbortError(`Interrupted while ${seen} The server continues any work that it has begun.`, {
        outcomeUnknown,
        cause: options.signal.reason,
      });
    return new AemTimeoutError(`Timed out after ${timeoutMs / 1000} s ${seen}`, { outcomeUnknown, cause: fault });
  };
  let failingSince: number | undefined;
  const isBrief = (error: unknown): boolean => isOutage(error) || (!!urgent && serverIsAway(error));
  const isRefusedRead = (error: unknown): boolean =>
    !!urgent && isFailedRequest(error) && clock.now() - (failingSince ?? clock.now()) < REFUSED_READS_MS;
  async function repeat<R>(attempt: () => Promise<R | undefined>, mayPass: (error: unknown) => boolean): Promise<R> {
    const began = clock.now();
    for (let round = 0; ; round++) {
      try {
        const result = await attempt();
        [fault, failingSince] = [undefined, undefined];
        if (result !== undefined) return result;
      } catch (error) {
        if (signal.aborted || !mayPass(error)) throw error;
        fault = error;
        failingSince = isOutage(error) ? undefined : (failingSince ?? clock.now());
      }
      if (clock.now() >= end) throw ended();
      // An urgent wait pauses for a tenth of the time waited so far, so it notices a change at most 10% late.
      const growingMs = urgent ? Math.max(200, (clock.now() - began) / 10) : 200 * 1.5 ** round;
      await clock.sleep(Math.min(pollMs ?? Math.min(growingMs, 5000), end - clock.now()), signal);
    }
  }
  const watch: Watch = {
    signal,
    timeoutMs,
    lagMs: stateLagMs,
    shortLagMs: Math.min(stateLagMs, timeoutMs / 2),
    giveUpMs: 2 * stateLagMs + 5000,
    lastSeen: "nothing",
    async read(read) {
      return (
        await repeat(
          async () => ({ value: await read() }),
          (error) => isBrief(error) || isRefusedRead(error),
        )
      ).value;
    },
    async send(change) {
      const attempt = async (): Promise<{ reply: Awaited<ReturnType<typeof change>> } | "lost"> => {
        try {
          return { reply: await change() };
        } catch (error) {
          if (!isAemError(error) || !error.outcomeUnknown) throw error;
          outcomeUnknown = true;
          return "lost";
        } finally {
          sentAt = clock.now();
        }
      };
      const result = await repeat(attempt, isBrief);
      return result === "lost" ? undefined : result;
    },
    poll: (look) =>
      repeat(
        () => look(clock.now() - sentAt),
        (error) => isOutage(error) || serverIsAway(error) || isRefusedRead(error),
      ),
  };
  try {
    return await body(watch);
  } catch (error) {
    throw signal.aborted ? ended() : error;
  } finally {
    clear();
  }
}
