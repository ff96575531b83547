import type { Behaviours } from "../behaviours.js";
import type { SimulatorClock, Wait } from "../clock.js";
import { releaseNumber, type Timing } from "../options.js";
import type { Accounts } from "./accounts.js";
import { Named } from "./named.js";
import type { Run } from "./run.js";
import type { Server } from "./server.js";
import type { Task } from "./task.js";

const MAX_RECORDS = 100_000;
const DEFAULT_BEHAVIOURS: Behaviours = { endpointNamesIgnoreCase: true };

/** Appends to a log, and drops its older half when it is full, so that a long run keeps to its memory. */
export function record<T>(log: T[], entry: T): void {
  if (log.push(entry) > MAX_RECORDS) log.splice(0, MAX_RECORDS / 2);
}

/** All that the simulated manager knows. */
export class Estate {
  behaviours: Behaviours = { ...DEFAULT_BEHAVIOURS };
  readonly servers = new Named<Server>();
  readonly audit: { at: number; user: string; operation: string; target: string }[] = [];
  readonly #releaseNumber: number;
  readonly #pending: { at: number; apply: () => void }[] = [];

  constructor(
    readonly clock: SimulatorClock,
    readonly wait: Wait,
    readonly timing: Timing,
    readonly release: string,
    readonly accounts: Accounts,
  ) {
    this.#releaseNumber = releaseNumber(release);
  }

  get now(): number {
    return this.clock.now();
  }

  get version(): string {
    return `${this.release}.0.213`;
  }

  has(release: string): boolean {
    return this.#releaseNumber >= releaseNumber(release);
  }

  /** The state that the manager shows, which trails the real one. */
  reported(task: Task): Run {
    const run = task.at(this.now - this.timing.stateLagMs);
    const showsStopped = run.state === "RECOVERY" && this.behaviours.restartShowsStopped;
    return showsStopped ? { ...run, state: "STOPPED", reason: "RECOVERABLE_ERROR" } : run;
  }

  /** Forgets the servers, and all that has happened. */
  clear(): void {
    this.behaviours = { ...DEFAULT_BEHAVIOURS };
    this.servers.clear();
    this.audit.length = 0;
    this.#pending.length = 0;
    this.accounts.end();
  }

  later(delayMs: number, apply: () => void): void {
    this.#pending.push({ at: this.now + delayMs, apply });
    this.catchUp();
  }

  /** Applies, in order, what has fallen due. */
  catchUp(): void {
    while (this.#pending[0] && this.#pending[0].at <= this.now) this.#pending.shift()?.apply();
  }
}
