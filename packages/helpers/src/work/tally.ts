import type { Clock } from "../connection/options.js";

/** How far work on many things has come. */
export interface Overall {
  /** How many have ended, well or badly. */
  done: number;
  total: number;
  /** An estimate from the time that those took. `null` until one has ended. */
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
