import { setMaxListeners } from "node:events";
import { setImmediate, setTimeout } from "node:timers/promises";

/** The simulator's time. If you give it to `connect` as `clock`, a workflow's waits take no real time. */
export interface SimulatorClock {
  /** Gives the simulator's time, in milliseconds since 1970. */
  now(): number;
  /** Moves the time forward. Loads, stops and starts move on with it. */
  advance(ms: number): void;
  /**
   * Moves the time to the end of the wait, without really waiting. If waits overlap, the time moves to the end of the
   * longest.
   */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

/** `rewind` takes back every advance. */
export function createClock({ frozen }: { frozen: boolean }): { clock: SimulatorClock; rewind(): void } {
  const start = Date.now();
  let offset = 0;
  const now = (): number => (frozen ? start : Date.now()) + offset;
  const advance = (ms: number): void => {
    offset += Math.max(0, ms);
  };
  const clock: SimulatorClock = {
    now,
    advance,
    async sleep(ms, signal) {
      const end = now() + ms;
      await setImmediate(undefined, { signal });
      advance(end - now());
    },
  };
  return {
    clock,
    rewind() {
      offset = 0;
    },
  };
}

/** Waits for at most `ms`. The caller then looks at the clock, and waits again if it must. */
export type Wait = (ms: number) => Promise<void>;

const REAL_WAIT_MS = 10;

/**
 * A frozen clock jumps. A running one waits in short spells of real time, since a test may advance it meanwhile.
 * `abort` fails the waits that are under way.
 */
export function createWaits(clock: SimulatorClock, { frozen }: { frozen: boolean }): { wait: Wait; abort(): void } {
  let controller = new AbortController();
  return {
    wait(ms) {
      const { signal } = controller;
      // Each held reply listens, and there can be thousands.
      setMaxListeners(0, signal);
      if (frozen) return clock.sleep(ms, signal);
      return setTimeout(Math.max(0, Math.min(ms, REAL_WAIT_MS)), undefined, { signal });
    },
    abort() {
      controller.abort();
      controller = new AbortController();
    },
  };
}

/** UTC to the second and without a `Z`, as servers send it. */
export const wireTime = (ms: number | undefined): string | null =>
  ms === undefined ? null : new Date(ms).toISOString().slice(0, 19);
