// Every figure of change processing comes from here, so that rates, backlog and totals agree.
import { CATCH_UP_RATE, DRAIN_RATE, type Run } from "./run.js";
import type { Task } from "./task.js";

export interface AppliedChanges {
  inserts: number;
  updates: number;
  deletes: number;
  ddl: number;
  dataErrors: number;
}

/**
 * What the table at `index` has applied. Each table takes one change a second once its task has loaded. The tables
 * share the waiting changes that have drained, and the first one has all the DDL and data errors.
 */
export function appliedToTable(task: Task, { workMs, load, counters }: Run, index: number): AppliedChanges {
  const count = task.tables.length;
  const seconds = Math.floor((Math.max(0, workMs - (load?.until ?? 0)) + counters.caughtUpMs) / 1000);
  const share = Math.floor((counters.drained + count - 1 - index) / count);
  const total = task.continuous ? seconds + share : 0;
  const [updates, deletes] = [Math.floor(total * 0.3), Math.floor(total * 0.05)];
  const { ddl, dataErrors } = index === 0 ? counters : { ddl: 0, dataErrors: 0 };
  return { inserts: total - updates - deletes, updates, deletes, ddl, dataErrors };
}

export function appliedToTask(task: Task, run: Run): AppliedChanges {
  const tables = task.tables.map((_, index) => appliedToTable(task, run, index));
  const sum = (key: keyof AppliedChanges): number => tables.reduce((total, table) => total + table[key], 0);
  const { ddl, dataErrors } = run.counters;
  return { inserts: sum("inserts"), updates: sum("updates"), deletes: sum("deletes"), ddl, dataErrors };
}

export interface ChangeFlow {
  readPerSecond: number;
  appliedPerSecond: number;
  inMemory: number;
  onDisk: number;
  latencySeconds: number;
}

export function changeFlow(task: Task, { state, workMs, backlogMs, load, counters }: Run): ChangeFlow {
  const { changesOnDisk: onDisk, changesInMemory } = counters;
  if (state !== "RUNNING" || !task.continuous)
    return { readPerSecond: 0, appliedPerSecond: 0, inMemory: 0, onDisk, latencySeconds: 0 };
  const tables = task.tables.length;
  const behind = Math.floor(backlogMs / 1000);
  const readPerSecond = workMs < (load?.until ?? 0) ? 0 : tables;
  const catchingUp = Math.min(CATCH_UP_RATE, behind) * tables;
  const draining = Math.min(DRAIN_RATE, onDisk + changesInMemory);
  return {
    readPerSecond,
    appliedPerSecond: readPerSecond + catchingUp + draining,
    inMemory: behind * tables + changesInMemory,
    onDisk,
    latencySeconds: behind + (counters.latencySeconds ?? 1 + (Math.floor(workMs / 5000) % 3)),
  };
}
