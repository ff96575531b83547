import type { TaskState } from "@aem-sdk/types";
import { type Behaviours, readBehaviours } from "./behaviours.js";
import type { SimulatorClock } from "./clock.js";
import type { Estate } from "./model/estate.js";
import type { Endpoint, Server } from "./model/server.js";
import { mainEndpointOf, takeOver } from "./model/standby.js";
import type { Task } from "./model/task.js";
import { failing, recovering } from "./model/transitions.js";
import { checkAmounts, type Timing } from "./options.js";
import type { Call, Fault, Traffic } from "./traffic.js";

/** Figures of a task that a test can set. A full load of the task resets all but `latencySeconds`. */
export interface Counters {
  /** Changes that wait on disk. A running task applies 10,000 waiting changes each second. They add no latency. */
  changesOnDisk?: number;
  /** Changes that wait in memory. They drain after those on disk. */
  changesInMemory?: number;
  /** The number of data errors. */
  dataErrors?: number;
  /** The number of schema changes that the task has applied. */
  ddl?: number;
  /**
   * The latency that the task shows from now on. It also ends the delay that `setTaskLatency` set. 0 shows as
   * `00:00:00`.
   */
  latencySeconds?: number;
}

const COUNTER_NAMES: string[] = [
  "changesOnDisk",
  "changesInMemory",
  "dataErrors",
  "ddl",
  "latencySeconds",
] satisfies (keyof Counters)[];

/** The controls with which a test changes the simulator directly, without the API. */
export interface Controls {
  /** The simulator's time. */
  readonly clock: SimulatorClock;
  /** The calls that the simulator has received, oldest first. The list holds at least the last 50,000. */
  readonly calls: readonly Call[];
  /** Sets the delays that you name, and leaves the others as they are. */
  setTiming(timing: Partial<Timing>): void;
  /** Sets the behaviours that you name, and leaves the others as they are. */
  setBehaviours(behaviours: Behaviours | "all"): void;
  /** Changes every user's password. Open sessions and tokens stay valid. */
  setPassword(password: string): void;
  /** Ends all sessions. For `ms` by the simulator's clock, every request gets a gateway's 503 and has no effect. */
  restartManager(ms: number): void;
  /** Makes later calls of the API fail in the given way. */
  injectFault(fault: Fault): void;
  /** Removes every fault that has not happened yet. */
  clearFaults(): void;
  /** Ends all sessions. The next call of each session gets the status 440. */
  expireSessions(): void;
  /** Counts the sessions that have not ended. Use it to check that a program logs out. */
  openSessions(): number;
  /** Cuts a server off from the manager, or connects it again. */
  setReachable(server: string, reachable: boolean): void;
  /**
   * Ends a task with a fatal error. With `recovering`, the task goes to the state `RECOVERY` instead. With
   * `restartAfterMs`, it runs again after that time, unless somebody stops it first.
   */
  failTask(
    what: { server: string; task: string },
    options?: { message?: string; recovering?: boolean; restartAfterMs?: number },
  ): void;
  /** Puts a task in any state, also one that no release has yet. */
  setTaskState(what: { server: string; task: string }, state: TaskState): void;
  /** Makes a table fail. A reload repairs the table, unless you set `everyLoad`. */
  failTable(
    what: { server: string; task: string; schema: string; table: string },
    options?: { everyLoad?: boolean },
  ): void;
  /**
   * Makes an endpoint's connection tests fail, and any run of its tasks too. Pass `null` as the message to repair the
   * endpoint.
   */
  failEndpoint(what: { server: string; endpoint: string }, message?: string | null): void;
  /**
   * Opens the database of a standby endpoint, such as `Shop Oracle__Secondary`. You need this with the behaviour
   * `standbyOpensLate`.
   */
  takeOver(what: { server: string; endpoint: string }): void;
  /** Sets the figures that you name, and leaves the others as they are. */
  setCounters(what: { server: string; task: string }, counters: Counters): void;
  /**
   * Puts a task behind its source by that many seconds. While the task runs, it catches up ten seconds in each second.
   */
  setTaskLatency(what: { server: string; task: string }, seconds: number): void;
  /** Gives the real state of a task. With `stateLagMs`, the API can still report an older state. */
  taskState(what: { server: string; task: string }): TaskState;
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
