// The steps by which a task gets from one state to another. `Task.follow` takes them.
import { NO_COUNTERS, type Run } from "./run.js";

export interface Step {
  at: number;
  change: (run: Run) => Partial<Run>;
}

const CLEAN = { reason: "NONE", message: "NONE" } as const;
export const STOPPED = { state: "STOPPED", reason: "NORMAL", message: "NONE" } as const;

export interface Start {
  delayMs: number;
  /** Set when the run begins with a full load. */
  loadMs?: number;
  /** Set when an endpoint refuses the connection. */
  failure?: string;
}

export function starting(at: number, { delayMs, loadMs, failure }: Start): Step[] {
  const freshLoad = ({ workMs, marks, counters }: Run, ms: number): Partial<Run> => ({
    load: { from: workMs, until: workMs + Math.max(1, ms), startedAt: at + delayMs },
    backlogMs: 0,
    counters: { ...NO_COUNTERS, latencySeconds: counters.latencySeconds },
    marks: new Map([...marks].filter(([, mark]) => mark === "doomed")),
  });
  const loads = loadMs !== undefined && !failure;
  return [
    { at, change: (run) => ({ state: "STARTING", ...CLEAN, ...(loads && freshLoad(run, loadMs)) }) },
    ...(failure ? failing(at + delayMs, failure) : [{ at: at + delayMs, change: () => ({ state: "RUNNING" }) }]),
  ];
}

export const stopping = (at: number, until: number): Step[] => [
  { at, change: () => ({ state: "STOPPING" }) },
  { at: until, change: () => STOPPED },
];

export const failing = (at: number, message: string): Step[] => [
  { at, change: () => ({ state: "ERROR", reason: "FATAL_ERROR", message }) },
];

export function recovering(at: number, message: string, restartAfterMs: number | undefined): Step[] {
  const failed: Step = { at, change: () => ({ state: "RECOVERY", reason: "RECOVERABLE_ERROR", message }) };
  return restartAfterMs === undefined ? [failed] : [failed, ...starting(at + restartAfterMs, { delayMs: 0 })];
}
