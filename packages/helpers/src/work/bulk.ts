import { AemAbortError, AemError, isAemError } from "@aem-sdk/client";
import pLimit from "p-limit";
import type { OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { WaitOptions } from "./watch.js";
import { WAIT_OPTIONS } from "./watch.js";

/** Waiting holds no request, so more things can be under way than the connection has slots. */
const UNDER_WAY = 64;

/** A server, one of its tasks, or one of a task's tables. */
export interface Subject {
  server: string;
  task?: string;
  schema?: string;
  table?: string;
}

/** Something that could not be read. */
export interface Failure extends Subject {
  error: AemError;
}

/** What became of one thing. `planned` comes from a dry run. */
export interface Outcome extends Subject {
  status: "done" | "unchanged" | "skipped" | "planned" | "failed";
  message: string;
  error?: AemError;
}

export interface Report {
  /** False if any outcome is `failed`, or if everything that a selector matched was `skipped`. */
  ok: boolean;
  outcomes: Outcome[];
  /** What a person should know, although it is no failure. Absent when there is nothing. */
  warnings?: string[];
}

/** What a selector asked for, and did not get. */
export interface Gaps {
  /** What could not be read, or cannot be worked on. */
  failures: Failure[];
  /** Servers that were not asked, because their monitoring is off. */
  unmonitored: Subject[];
  /** Such as a pattern that matched nothing. */
  warnings: string[];
}

export interface BulkOptions extends WaitOptions {
  /** Reports what would be done, and changes nothing. */
  dryRun?: boolean;
  /** Sees exactly what will be touched, before anything is. Unless it gives true, the call fails with `NOT_APPROVED`. */
  approve?: (planned: Outcome[]) => boolean | Promise<boolean>;
}

export const BULK_OPTIONS: OptionSpec<BulkOptions> = { ...WAIT_OPTIONS, dryRun: "boolean", approve: "function" };

export const labelOf = ({ server, task, schema, table }: Subject): string =>
  `${server}${task === undefined ? "" : `/${task}`}${table === undefined ? "" : ` ${schema}.${table}`}`;

export function outcome({ server, task, schema, table }: Subject, status: Outcome["status"], message: string): Outcome {
  return {
    server,
    ...(task !== undefined && { task }),
    ...(table !== undefined && { schema, table }),
    status,
    message,
  };
}

export function asAemError(error: unknown): AemError {
  return isAemError(error)
    ? error
    : new AemError(error instanceof Error ? error.message : String(error), { cause: error });
}

export const failed = (failure: Failure): Outcome => ({
  ...outcome(failure, "failed", failure.error.message),
  error: failure.error,
});

export const notApproved = (): AemError => new AemError("Not approved. Nothing was changed.", { code: "NOT_APPROVED" });

/** Whether to go ahead. */
export async function approved(planned: Outcome[], { dryRun, approve }: BulkOptions): Promise<boolean> {
  if (dryRun) return false;
  if (approve && planned.length > 0 && !(await approve(planned))) throw notApproved();
  return true;
}

/** Works on all subjects in parallel, and goes on past a failure. */
export function workOn<T extends Subject>(
  aem: Connection,
  subjects: T[],
  { signal, onProgress }: WaitOptions,
  work: (subject: T) => Promise<Outcome>,
): Promise<Outcome[]> {
  return pLimit(Math.max(UNDER_WAY, aem.concurrency)).map(subjects, async (subject) => {
    if (signal?.aborted) return outcome(subject, "skipped", "not touched");
    const result = await work(subject).catch((error: unknown) => failed({ ...subject, error: asAemError(error) }));
    onProgress?.({ server: subject.server, task: subject.task, message: result.error ? "failed" : result.message });
    return result;
  });
}

interface Job<T> {
  subjects: T[];
  gaps: Gaps;
  /** What a dry run and `approve` say of a subject. */
  plan(subject: T): string;
  work(subject: T): Promise<Outcome>;
}

/** Plans, asks, works and reports, for a change whose subjects need no order. */
export async function carryOut<T extends Subject>(
  aem: Connection,
  { subjects, gaps, plan, work }: Job<T>,
  options: BulkOptions,
): Promise<Report> {
  const planned = subjects.map((subject) => outcome(subject, "planned", plan(subject)));
  const outcomes = (await approved(planned, options)) ? await workOn(aem, subjects, options, work) : planned;
  return reportWithGaps(outcomes, gaps, options);
}

/** The report of work on a selection. A skip is no failure, unless nothing else was examined. */
export function reportWithGaps(outcomes: Outcome[], gaps: Gaps, options: WaitOptions): Report {
  const unmonitored = gaps.unmonitored.map((server) => outcome(server, "skipped", "not monitored"));
  const all = [...outcomes, ...gaps.failures.map(failed), ...unmonitored];
  const onlySkips = outcomes.length > 0 && all.every(({ status }) => status === "skipped");
  if (!onlySkips) return report(all, options, gaps.warnings);
  const warnings = [...gaps.warnings, "Nothing was done, because every selected task was skipped."];
  return { ...report(all, options, warnings), ok: false };
}

/** After an abort it throws instead, with the state in which each thing was left. */
export function report(outcomes: Outcome[], { signal }: WaitOptions, warnings: string[] = []): Report {
  const ok = outcomes.every(({ status }) => status !== "failed");
  if (!signal?.aborted) return { ok, outcomes, ...(warnings.length > 0 && { warnings }) };
  const lines = outcomes.map((one) => `\n  ${labelOf(one)}: ${one.message}`).join("");
  throw new AemAbortError(`Interrupted.${lines}`, {
    cause: signal.reason,
    outcomeUnknown: outcomes.some(({ error }) => error?.outcomeUnknown),
  });
}
