// The order of a change that spans many tasks and servers.
import pLimit from "p-limit";

/** A rank begins when the one before it has ended, on all servers. */
const RANKS = ["endpoints", "staging", "reader", "task", "schedules"] as const;

export type Rank = (typeof RANKS)[number];

interface Ranked {
  rank: Rank;
  /** An earlier run left its task stopped, so it is the first of its rank. */
  isOwed: boolean;
}

export const inOrder = <T extends Ranked>(jobs: T[]): T[] =>
  jobs.toSorted((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || Number(b.isOwed) - Number(a.isOwed));

/** Runs at most `parallel` jobs at once. Once one has called `halt`, no further job begins. Gives those that did not. */
export async function runInOrder<T extends Ranked>(
  jobs: T[],
  parallel: number,
  run: (job: T, halt: () => void) => Promise<void>,
): Promise<T[]> {
  const notBegun: T[] = [];
  let isHalted = false;
  const halt = (): void => {
    isHalted = true;
  };
  for (const rank of RANKS) {
    await pLimit(parallel).map(inOrder(jobs.filter((job) => job.rank === rank)), async (job) => {
      if (isHalted) notBegun.push(job);
      else await run(job, halt);
    });
  }
  return notBegun;
}
