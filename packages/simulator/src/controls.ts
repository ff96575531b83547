import type { ErrorCode, OperationId, TaskState } from "@aem-sdk/types";
import { type Behaviours, readBehaviours } from "./behaviours.js";
import type { SimulatorClock } from "./clock.js";
import type { Estate } from "./model/estate.js";
import type { Endpoint, Server } from "./model/server.js";
import { mainEndpointOf, takeOver } from "./model/standby.js";
import type { Task } from "./model/task.js";
import { failing, recovering } from "./model/transitions.js";
import { checkAmounts, type Timing } from "./options.js";

/**
 * - `drop-before`, `drop-after`: the connection drops before or after the call takes effect.
 * - `stall`: the call takes effect and no reply ever comes.
 * - `expire-session`: every session ends just before the call.
 * - `refuse`: the call is refused with `code`.
 */
export type FaultKind = (typeof FAULT_KINDS)[number];

export const FAULT_KINDS = ["drop-before", "drop-after", "stall", "expire-session", "refuse"] as const;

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

/** Figures of a task that a test can set. A full load of the task resets all but `latencySeconds`. */
export interface Counters {
  /** Changes that wait on disk. A running task applies 10,000 waiting changes each second. They add no latency. */
  changesOnDisk?: number;
  /** Changes that wait in memory. They drain after those on disk. */
  changesInMemory?: number;
  dataErrors?: number;
  /** Schema changes applied. */
  ddl?: number;
  /** Ends any backlog of time, and fixes the latency that the task shows when it has none. 0 reads `00:00:00`. */
  latencySeconds?: number;
}

const COUNTER_NAMES: string[] = [
  "changesOnDisk",
  "changesInMemory",
  "dataErrors",
  "ddl",
  "latencySeconds",
] satisfies (keyof Counters)[];

/** What a test can do to the simulator behind the API's back. */
export interface Controls {
  readonly clock: SimulatorClock;
  /** Oldest first. It holds at least the last 50,000. */
  readonly calls: readonly Call[];
  setTiming(timing: Partial<Timing>): void;
  /** Sets the switches that it names, and leaves the others as they are. */
  setBehaviours(behaviours: Behaviours | "all"): void;
  /** Changes every user's password. Open sessions and tokens stay valid. */
  setPassword(password: string): void;
  /** Ends all sessions. For `ms` by the simulator's clock, every request gets a gateway's 503 and has no effect. */
  restartManager(ms: number): void;
  injectFault(fault: Fault): void;
  clearFaults(): void;
  expireSessions(): void;
  openSessions(): number;
  setReachable(server: string, reachable: boolean): void;
  /**
   * Ends a task with a fatal error, or leaves it recovering. With `restartAfterMs` it recovers, and then runs again by
   * itself unless it was stopped meanwhile.
   */
  failTask(
    what: { server: string; task: string },
    options?: { message?: string; recovering?: boolean; restartAfterMs?: number },
  ): void;
  /** Puts a task in any state, also one that no release has yet. */
  setTaskState(what: { server: string; task: string }, state: TaskState): void;
  /** A reload mends the table, unless it is to fail in `everyLoad`. */
  failTable(
    what: { server: string; task: string; schema: string; table: string },
    options?: { everyLoad?: boolean },
  ): void;
  /** Its tests fail, and so does any run of its tasks. `null` mends it. */
  failEndpoint(what: { server: string; endpoint: string }, message?: string | null): void;
  /** Opens the database of a standby, such as `Shop Oracle__Secondary`. It matters under `standbyOpensLate`. */
  takeOver(what: { server: string; endpoint: string }): void;
  /** Sets the figures that it names, and leaves the others as they are. */
  setCounters(what: { server: string; task: string }, counters: Counters): void;
  /** Puts a task behind. While it runs, it catches up ten seconds in each second. */
  setTaskLatency(what: { server: string; task: string }, seconds: number): void;
  /** The real state, which the reported one may trail. */
  taskState(what: { server: string; task: string }): TaskState;
}

/** The calls received, and the faults that wait for calls. */
export class Traffic {
  readonly calls: Call[] = [];
  readonly faults: (Fault & { times: number })[] = [];
  /** Until this time a gateway answers in place of the manager. */
  restartingUntil = 0;

  clear(): void {
    this.calls.length = 0;
    this.faults.length = 0;
    this.restartingUntil = 0;
  }

  faultFor(call: Call): Fault | undefined {
    const fault = this.faults.find(
      ({ on, times }) => times > 0 && (typeof on === "function" ? on(call) : !on || on === call.operation),
    );
    if (fault) fault.times--;
    return fault;
  }
}

/** A control names something that the estate does not hold. */
export class NotFound extends RangeError {}

function found<T>(thing: T | undefined, name: string): T {
  if (thing === undefined) throw new NotFound(`The simulator has no ${name}.`);
  return thing;
}

export function createControls(estate: Estate, traffic: Traffic): Controls {
  const serverOf = (name: string): Server => {
    estate.catchUp();
    return found(estate.servers.get(name), `server "${name}"`);
  };
  const taskOf = ({ server, task }: { server: string; task: string }): Task =>
    found(serverOf(server).tasks.get(task), `task "${task}" on "${server}"`);
  const endpointOf = ({ server, endpoint }: { server: string; endpoint: string }): Endpoint =>
    found(serverOf(server).endpoints.get(endpoint), `endpoint "${endpoint}" on "${server}"`);
  return {
    clock: estate.clock,
    calls: traffic.calls,
    setTiming(timing) {
      checkAmounts(timing);
      Object.assign(estate.timing, timing);
    },
    setBehaviours(behaviours) {
      estate.catchUp();
      Object.assign(estate.behaviours, readBehaviours(behaviours));
    },
    setPassword(password) {
      estate.accounts.password = password;
    },
    restartManager(ms) {
      checkAmounts({ ms: ms ?? Number.NaN });
      traffic.restartingUntil = estate.now + ms;
      estate.accounts.end();
    },
    injectFault: (fault) => void traffic.faults.push({ ...fault, times: fault.times ?? 1 }),
    clearFaults: () => void traffic.faults.splice(0),
    expireSessions: () => estate.accounts.end(),
    openSessions: () => estate.accounts.count(estate.now),
    setReachable(server, reachable) {
      serverOf(server).reachable = reachable;
    },
    failTask(what, options = {}) {
      const { message = "A test made this task fail.", restartAfterMs } = options;
      checkAmounts({ restartAfterMs });
      const recovers = options.recovering ?? restartAfterMs !== undefined;
      if (!recovers && restartAfterMs !== undefined)
        throw new RangeError('Only a recovering task restarts. Leave out "recovering: false" or "restartAfterMs".');
      taskOf(what).follow(recovers ? recovering(estate.now, message, restartAfterMs) : failing(estate.now, message));
    },
    setTaskState: (what, state) => taskOf(what).change(estate.now, () => ({ state })),
    failTable(what, { everyLoad } = {}) {
      const task = taskOf(what);
      const table = task.tables.find(({ owner, name }) => owner === what.schema && name === what.table);
      task.mark(estate.now, found(table, `table ${what.schema}.${what.table} in "${what.task}"`), () =>
        everyLoad ? "doomed" : "failed",
      );
    },
    failEndpoint(what, message = "A test made this endpoint fail.") {
      endpointOf(what).failure = message ?? undefined;
    },
    takeOver(what) {
      const standby = endpointOf(what);
      const main = mainEndpointOf(serverOf(what.server), standby);
      if (!main) throw new RangeError(`"${what.endpoint}" is no standby. Name one as <endpoint>__<configuration>.`);
      takeOver(main, standby);
    },
    setCounters(what, counters) {
      const given = Object.fromEntries(Object.entries(counters).filter(([, value]) => value !== undefined));
      const unknown = Object.keys(given).find((name) => !COUNTER_NAMES.includes(name));
      if (unknown)
        throw new RangeError(`The simulator has no counter "${unknown}". Use one of ${COUNTER_NAMES.join(", ")}.`);
      checkAmounts(given);
      taskOf(what).change(estate.now, (run) => ({
        counters: { ...run.counters, ...given },
        backlogMs: "latencySeconds" in given ? 0 : run.backlogMs,
      }));
    },
    setTaskLatency: (what, seconds) => taskOf(what).change(estate.now, () => ({ backlogMs: seconds * 1000 })),
    taskState: (what) => taskOf(what).at(estate.now).state,
  };
}
