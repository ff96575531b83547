import type { ErrorCode, OperationId, TaskState } from "@aem-sdk/types";
import type { SimulatorClock } from "./clock.js";
import type { Estate } from "./model/estate.js";
import type { Server } from "./model/server.js";
import type { Task } from "./model/task.js";
import { checkAmounts, type Timing } from "./options.js";

/**
 * - `drop-before`, `drop-after`: the connection drops before or after the call takes effect.
 * - `stall`: the call takes effect and no reply ever comes.
 * - `expire-session`: every session ends just before the call.
 * - `refuse`: the call is refused with `code`.
 */
export type FaultKind = "drop-before" | "drop-after" | "stall" | "expire-session" | "refuse";

export interface Fault {
  kind: FaultKind;
  /** For `refuse`. */
  code?: ErrorCode;
  /** Which calls it strikes: one operation's, or those that a function picks. Any by default. */
  on?: OperationId | ((call: Call) => boolean);
  /** @defaultValue 1 */
  times?: number;
}

/** A call that the simulator received. It holds no header and no body. */
export interface Call {
  /** By the simulator's clock. */
  at: number;
  operation: OperationId;
  /** Path and query parameters, by their names in the SDK. */
  params: Record<string, string>;
  /** Whether the simulator acted on it, whatever the caller saw. */
  applied: boolean;
  errorCode?: ErrorCode;
  fault?: FaultKind;
}

/** What a test can do to the simulator behind the API's back. */
export interface Controls {
  readonly clock: SimulatorClock;
  /** Oldest first. It holds at least the last 50,000. */
  readonly calls: readonly Call[];
  setTiming(timing: Partial<Timing>): void;
  injectFault(fault: Fault): void;
  clearFaults(): void;
  expireSessions(): void;
  openSessions(): number;
  setReachable(server: string, reachable: boolean): void;
  /** Ends a task with a fatal error, or leaves it recovering. */
  failTask(what: { server: string; task: string }, options?: { message?: string; recovering?: boolean }): void;
  /** Puts a task in any state, also one that no release has yet. */
  setTaskState(what: { server: string; task: string }, state: TaskState): void;
  /** A reload mends the table, unless it is to fail in `everyLoad`. */
  failTable(
    what: { server: string; task: string; schema: string; table: string },
    options?: { everyLoad?: boolean },
  ): void;
  /** Its tests fail, and so does any run of its tasks. `null` mends it. */
  failEndpoint(what: { server: string; endpoint: string }, message?: string | null): void;
  /** Puts a task behind. While it runs, it catches up ten seconds in each second. */
  setTaskLatency(what: { server: string; task: string }, seconds: number): void;
  /** The real state, which the reported one may trail. */
  taskState(what: { server: string; task: string }): TaskState;
}

/** The calls received, and the faults that wait for calls. */
export class Traffic {
  readonly calls: Call[] = [];
  readonly faults: (Fault & { times: number })[] = [];

  faultFor(call: Call): Fault | undefined {
    const fault = this.faults.find(
      ({ on, times }) => times > 0 && (typeof on === "function" ? on(call) : !on || on === call.operation),
    );
    if (fault) fault.times--;
    return fault;
  }
}

function found<T>(thing: T | undefined, name: string): T {
  if (thing === undefined) throw new RangeError(`The simulator has no ${name}.`);
  return thing;
}

export function createControls(estate: Estate, traffic: Traffic): Controls {
  const serverOf = (name: string): Server => {
    estate.catchUp();
    return found(estate.servers.get(name), `server "${name}"`);
  };
  const taskOf = ({ server, task }: { server: string; task: string }): Task =>
    found(serverOf(server).tasks.get(task), `task "${task}" on "${server}"`);
  return {
    clock: estate.clock,
    calls: traffic.calls,
    setTiming(timing) {
      checkAmounts(timing);
      Object.assign(estate.timing, timing);
    },
    injectFault: (fault) => void traffic.faults.push({ ...fault, times: fault.times ?? 1 }),
    clearFaults: () => void traffic.faults.splice(0),
    expireSessions: () => estate.accounts.end(),
    openSessions: () => estate.accounts.count(estate.now),
    setReachable(server, reachable) {
      serverOf(server).reachable = reachable;
    },
    failTask(what, { message = "A test made this task fail.", recovering } = {}) {
      taskOf(what).change(estate.now, () => ({
        message,
        state: recovering ? "RECOVERY" : "ERROR",
        reason: recovering ? "RECOVERABLE_ERROR" : "FATAL_ERROR",
      }));
    },
    setTaskState: (what, state) => taskOf(what).change(estate.now, () => ({ state })),
    failTable(what, { everyLoad } = {}) {
      const task = taskOf(what);
      const table = task.tables.find(({ owner, name }) => owner === what.schema && name === what.table);
      task.mark(estate.now, found(table, `table ${what.schema}.${what.table} in "${what.task}"`), () =>
        everyLoad ? "doomed" : "failed",
      );
    },
    failEndpoint({ server, endpoint }, message = "A test made this endpoint fail.") {
      found(serverOf(server).endpoints.get(endpoint), `endpoint "${endpoint}" on "${server}"`).failure =
        message ?? undefined;
    },
    setTaskLatency: (what, seconds) => taskOf(what).change(estate.now, () => ({ backlogMs: seconds * 1000 })),
    taskState: (what) => taskOf(what).at(estate.now).state,
  };
}
