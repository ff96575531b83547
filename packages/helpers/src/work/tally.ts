import type { Clock } from "../connection/options.js";

/** An `Overall` says how far a call on many tasks, tables or servers has come. */
export interface Overall {
  /** The number of items that have ended, including those that failed. */
  done: number;
  /** The number of items in all. */
  total: number;
  /** An estimate of the time that is left, based on the items that have ended. It is `null` until one has ended. */
  remainingMs: number | null;
}

/** Counts things that are worked on `width` at a time. */
export class Tally {
  #done = 0;
  #spentMs = 0;

  constructor(
    private readonly clock: Clock,
    private readonly total: number,
    private readonly width: number,
  ) {}

  async count<T>(work: () => Promise<T>): Promise<T> {
    const began = this.clock.now();
    try {
      return await work();
    } finally {
      this.#done++;
      this.#spentMs += this.clock.now() - began;
    }
  }

  /** To be spread into a progress report. One thing alone needs no count. */
  get progress(): { overall?: Overall } {
    const { total } = this;
    const done = this.#done;
    const roundsLeft = (total - done) / Math.min(this.width, total);
    const remainingMs = done > 0 ? Math.round((this.#spentMs / done) * roundsLeft) : null;
    return total > 1 ? { overall: { done, total, remainingMs } } : {};
  }
}
