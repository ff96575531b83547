import type { Definition } from "@aem-sdk/definitions";
import type { Behaviours } from "./behaviours.js";

/** How slow the estate is. All but `latencyMs` go by the simulator's clock. */
export interface Timing {
  /** Real time that each reply takes. */
  latencyMs: number;
  /** How far reported state trails the real state. */
  stateLagMs: number;
  /** How long a task runs on after a stop. */
  stopDelayMs: number;
  /** How long a task is `STARTING` after a run. */
  startDelayMs: number;
  /** How long after its reply an import takes effect. */
  importDelayMs: number;
  /**
   * How long a full load takes.
   * @defaultValue 1500
   */
  loadMs: number;
}

/** One of your own servers. `readBackup` of the helpers gives a list of these. */
export interface ServerSeed {
  /** The server's name in the simulator. */
  server: string;
  /** An export of a task or of a server, or its text or bytes. Without one, the server is an empty Compose server. */
  definition?: Definition | string | Uint8Array;
  tags?: readonly { task: string; tags: readonly string[] }[];
}

export interface SimulatorOptions extends Partial<Timing> {
  /** A free one by default. The address is always 127.0.0.1. */
  port?: number;
  /** Serves plain HTTP. `ca` and `fingerprint` are then empty. */
  http?: boolean;
  /**
   * Replaces the default estate with your own tasks. Those that process changes are running. Entries that name one
   * server add up. The default password is then a random one.
   */
  from?: readonly ServerSeed[];
  /** Any of the three sizes replaces the default estate with running Replicate tasks. 2 servers by default. */
  servers?: number;
  /** @defaultValue 5 */
  tasksPerServer?: number;
  /** @defaultValue 3 */
  tablesPerTask?: number;
  /** Serves only what this release has, such as `"6.5"` or `"2023.5"`. The newest by default. */
  release?: string;
  /** `guide` answers as the vendor's guide spells things, rather than as servers are known to. */
  spelling?: "proven" | "guide";
  /** Time moves only when the clock is advanced. */
  frozenClock?: boolean;
  /** The password of every user, in place of the fixed one. */
  password?: string;
  /** The switches to set, or `"all"` to turn every one on. */
  behaviours?: Behaviours | "all";
  /** Tells this simulator from others. Every reply carries it, percent-encoded, in `X-AEM-Simulator-Name`. */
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
