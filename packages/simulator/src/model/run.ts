// A task's run state as a value, and how it moves on by itself. Nothing here ticks: state is computed for a given time.
import type { StopReason, TableState, TaskState } from "@aem-sdk/types";

/** Seconds of backlog that a running task clears in each second. */
export const CATCH_UP_RATE = 10;
/** Waiting changes that a running task applies in each second. */
export const DRAIN_RATE = 10_000;

/** A span of `workMs`. */
interface Span {
  from: number;
  until: number;
}

export interface RunCounters {
  changesOnDisk: number;
  changesInMemory: number;
  dataErrors: number;
  ddl: number;
  /** The latency without any backlog. Left unset, it wanders between 1 and 3 seconds. */
  latencySeconds?: number;
  /** The backlog that the task has cleared. */
  caughtUpMs: number;
  /** The waiting changes that the task has applied. */
  drained: number;
}

export const NO_COUNTERS: RunCounters = {
  changesOnDisk: 0,
  changesInMemory: 0,
  dataErrors: 0,
  ddl: 0,
  caughtUpMs: 0,
  drained: 0,
};

export interface Run {
  at: number;
  state: TaskState;
  reason: StopReason;
  message: string;
  /** All the time spent running. Loads are measured in it, so that a stop holds them. */
  workMs: number;
  backlogMs: number;
  counters: RunCounters;
  /** Identifies the steps that the task is following. Any other change of state ends them. */
  course?: object;
  load?: Span & { startedAt: number; endedAt?: number };
  /** Tables that do not follow the load: failed now, failing in every load, or reloaded alone. */
  marks: ReadonlyMap<string, "failed" | "doomed" | (Span & { startedAt: number })>;
}

const ACTIVE_STATES: TaskState[] = ["RUNNING", "RECOVERY", "STARTING", "STOPPING"];

export const isActive = ({ state }: Run): boolean => ACTIVE_STATES.includes(state);

/** Clears the backlog, and the changes that wait: those on disk first. */
function catchUp({ backlogMs, counters }: Run, elapsed: number): Pick<Run, "backlogMs" | "counters"> {
  const clearedMs = Math.min(backlogMs, elapsed * CATCH_UP_RATE);
  const capacity = Math.floor((elapsed * DRAIN_RATE) / 1000);
  const fromDisk = Math.min(counters.changesOnDisk, capacity);
  const fromMemory = Math.min(counters.changesInMemory, capacity - fromDisk);
  return {
    backlogMs: backlogMs - clearedMs,
    counters: {
      ...counters,
      changesOnDisk: counters.changesOnDisk - fromDisk,
      changesInMemory: counters.changesInMemory - fromMemory,
      caughtUpMs: counters.caughtUpMs + clearedMs,
      drained: counters.drained + fromDisk + fromMemory,
    },
  };
}

/** `continuous` tasks go on after their load. */
export function advance(run: Run, at: number, continuous: boolean): Run {
  const elapsed = Math.max(0, at - run.at);
  if (run.state !== "RUNNING")
    return { ...run, at, backlogMs: run.backlogMs + (continuous && run.workMs > 0 ? elapsed : 0) };
  const reloads = [...run.marks.values()].map((mark) => (typeof mark === "string" ? 0 : mark.until));
  const lastWork = Math.max(run.workMs, run.load?.until ?? 0, ...reloads);
  const workMs = Math.min(run.workMs + elapsed, continuous ? Infinity : lastWork);
  let { load } = run;
  if (load && load.endedAt === undefined && workMs >= load.until)
    load = { ...load, endedAt: run.at + load.until - run.workMs };
  const next = { ...run, at, workMs, load, ...catchUp(run, elapsed) };
  return !continuous && workMs >= lastWork ? { ...next, state: "STOPPED", reason: "FULL_LOAD_ONLY_FINISHED" } : next;
}

export interface TableProgress {
  state: TableState;
  /** From 0 to 1. */
  loaded: number;
}

/** Tables load one after another, each in an equal share of the load's time. */
export function tableProgress(run: Run, key: string, index: number, count: number, continuous: boolean): TableProgress {
  const mark = run.marks.get(key);
  const { load } = run;
  const edge = (position: number): number => (load ? load.from + ((load.until - load.from) * position) / count : 0);
  const span = typeof mark === "object" ? mark : { from: edge(index), until: edge(index + 1) };
  const done = run.workMs >= span.until && run.workMs > 0;
  if (mark === "failed" || (mark === "doomed" && done)) return { state: "TABLE_ERROR", loaded: 0 };
  if (done) return { state: continuous ? "TABLE_CHANGE_PROCESSING" : "TABLE_COMPLETED", loaded: 1 };
  if (run.workMs < span.from || !isActive(run) || run.state === "STARTING") return { state: "TABLE_QUEUED", loaded: 0 };
  return { state: "TABLE_LOADING", loaded: (run.workMs - span.from) / (span.until - span.from || 1) };
}
