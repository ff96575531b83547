import { AemAbortError, AemError, isAemError } from "@aem-sdk/client";
import pLimit from "p-limit";
import type { OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { Tally } from "./tally.js";
import type { WaitOptions } from "./watch.js";
import { WAIT_OPTIONS } from "./watch.js";

/** Waiting holds no request, so more things can be under way than the connection has slots. */
const UNDER_WAY = 64;

const NOT_TOUCHED = "not touched";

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

const NAMES_SHOWN = 3;

/** The first few labels, and how many more there are. */
export function someNames(subjects: Subject[]): string {
  const more = subjects.length - NAMES_SHOWN;
  return `${subjects.slice(0, NAMES_SHOWN).map(labelOf).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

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

const widthOf = (aem: Connection): number => Math.max(UNDER_WAY, aem.concurrency);

export const tallyOf = (aem: Connection, subjects: Subject[]): Tally =>
  new Tally(aem.clock, subjects.length, widthOf(aem));

/** Works on all subjects in parallel, and goes on past a failure. Work in several rounds shares one `tally`. */
export function workOn<T extends Subject>(
  aem: Connection,
  subjects: T[],
  { signal, onProgress }: WaitOptions,
  work: (subject: T) => Promise<Outcome>,
  tally: Tally = tallyOf(aem, subjects),
): Promise<Outcome[]> {
  return pLimit(widthOf(aem)).map(subjects, async (subject, index) => {
    if (signal?.aborted) return outcome(subject, "skipped", NOT_TOUCHED);
    const tell = (message: string): void =>
      onProgress?.({ server: subject.server, task: subject.task, message, ...tally.progress });
    if (index === 0 && tally.progress.overall?.done === 0) tell("under way");
    const result = await tally
      .count(() => work(subject))
      .catch((error: unknown) => failed({ ...subject, error: asAemError(error) }));
    tell(result.error ? "failed" : result.message);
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
  throw new AemInterruptedError(outcomes, signal.reason);
}

/** An abort of work on many things. Its message gives counts and the first few names. */
export class AemInterruptedError extends AemAbortError {
  /** What became of each thing. One that was under way is `failed`, and one that was not touched is `skipped`. */
  readonly outcomes: Outcome[];

  constructor(outcomes: Outcome[], cause: unknown) {
    const outcomeUnknown = outcomes.some(({ error }) => error?.outcomeUnknown);
    super(["Interrupted.", ...summarize(outcomes)].join("\n  "), { cause, outcomeUnknown });
    this.outcomes = outcomes;
  }
}

/** Up to this many outcomes each get a line of their own. */
const LISTED_IN_FULL = 10;

function summarize(outcomes: Outcome[]): string[] {
  if (outcomes.length <= LISTED_IN_FULL) return outcomes.map((one) => `${labelOf(one)}: ${one.message}`);
  const groups = new Map<string, Outcome[]>();
  for (const one of outcomes) {
    const group = groups.get(fateOf(one)) ?? [];
    group.push(one);
    groups.set(fateOf(one), group);
  }
  return [...groups].map(([fate, group]) => `${group.length} of ${outcomes.length} ${fate}:\n    ${someNames(group)}`);
}

function fateOf({ status, message, error }: Outcome): string {
  if (error?.code === "ABORTED") return "under way, and the server may finish them";
  return message === NOT_TOUCHED ? message : status;
}
