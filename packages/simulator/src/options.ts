import type { Definition } from "@aem-sdk/definitions";
import type { Behaviours } from "./behaviours.js";

/** The simulator's delays, in milliseconds. `latencyMs` is real time, and the others go by the simulator's clock. */
export interface Timing {
  /** How long each reply takes. */
  latencyMs: number;
  /** How long the API reports a task's old state after a change. */
  stateLagMs: number;
  /** How long a task keeps running after a request to stop it. */
  stopDelayMs: number;
  /** How long a task is `STARTING` after a request to run it. */
  startDelayMs: number;
  /** How long after its reply an import takes effect. */
  importDelayMs: number;
  /**
   * How long a full load takes.
   * @defaultValue 1500
   */
  loadMs: number;
}

/** One of your own servers, for the option `from`. `readBackup` from `@aem-sdk/helpers` returns a list of these. */
export interface ServerSeed {
  /** The server's name in the simulator. */
  server: string;
  /**
   * An export of a task or a server: parsed, as text or as bytes. If you leave it out, the server is an empty Compose
   * server.
   */
  definition?: Definition | string | Uint8Array;
  /** The tags of the server's tasks. */
  tags?: readonly { task: string; tags: readonly string[] }[];
}

/** The options of `startSimulator`. */
export interface SimulatorOptions extends Partial<Timing> {
  /** The port to listen on. By default the simulator takes a free one. It listens only on 127.0.0.1. */
  port?: number;
  /** Serves plain HTTP. `ca` and `fingerprint` are then empty. */
  http?: boolean;
  /**
   * Replaces the default estate with your own tasks. The tasks that process changes are running. Several entries can
   * name the same server. With this option, the default password is random.
   */
  from?: readonly ServerSeed[];
  /**
   * The number of servers, 2 by default. If you set any of the three sizes, running Replicate tasks replace the default
   * estate.
   */
  servers?: number;
  /**
   * The number of tasks on each server.
   * @defaultValue 5
   */
  tasksPerServer?: number;
  /**
   * The number of tables in each task.
   * @defaultValue 3
   */
  tablesPerTask?: number;
  /**
   * Serves only the operations that this release has, such as `"6.5"` or `"2023.5"`. The default is the newest release.
   */
  release?: string;
  /**
   * With `guide`, replies use the spellings of the vendor's guide. By default they use those that real servers are
   * known to send.
   */
  spelling?: "proven" | "guide";
  /** Stops the clock. Time then moves only when you advance it. */
  frozenClock?: boolean;
  /** The password of every user, in place of the fixed one. */
  password?: string;
  /** The behaviours to turn on or off. `"all"` turns every one on. */
  behaviours?: Behaviours | "all";
  /**
   * A name that tells this simulator from others. Every reply carries it, percent-encoded, in the header
   * `X-AEM-Simulator-Name`.
   */
  name?: string;
}

const MAX_NAME_LENGTH = 200;

export function checkName(name: string | undefined): void {
  if (name !== undefined && !(typeof name === "string" && name.length > 0 && name.length <= MAX_NAME_LENGTH))
    throw new RangeError(`"name" must be text of 1 to ${MAX_NAME_LENGTH} characters.`);
}

export function checkAmounts(amounts: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(amounts)) {
    if (value !== undefined && !(Number.isInteger(value) && value >= 0))
      throw new RangeError(`"${name}" must be a whole number, 0 or more.`);
  }
}

/** Makes releases comparable: 6.5 < 2021.5 < 2021.11. */
export function releaseNumber(release: string): number {
  const [, major, minor] = /^(\d+)\.(\d+)$/.exec(release) ?? [];
  const number = Number(major) * 100 + Number(minor);
  if (!(number >= 605)) throw new RangeError('"release" must be 6.5 or later, in a form such as "2023.5".');
  return number;
}
