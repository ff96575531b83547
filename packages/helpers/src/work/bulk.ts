import { AemAbortError, AemError, isAemError } from "@aem-sdk/client";
import pLimit from "p-limit";
import type { OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { Tally } from "./tally.js";
import type { WaitOptions } from "./watch.js";
import { WAIT_OPTIONS } from "./watch.js";

/**
 * A task that is being waited for uses no request slot between polls. So more tasks than slots can be under way at
 * once.
 */
const UNDER_WAY = 64;

const NOT_TOUCHED = "not touched";

/** A `Subject` names a server, one of its tasks, or one of a task's tables. */
export interface Subject {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** The task's name. It is absent if the subject is a server. */
  task?: string;
  /** The table's source schema. It is present only if the subject is a table. */
  schema?: string;
  /** The table's name on the source. It is present only if the subject is a table. */
  table?: string;
}

/** A `Failure` names a server or a task that the call could not read. */
export interface Failure extends Subject {
  /** The error that says why. */
  error: AemError;
}

/** An `Outcome` says what a call did to one server, task or table. */
export interface Outcome extends Subject {
  /**
   * - `done`: the call made the change.
   * - `unchanged`: no change was needed.
   * - `skipped`: the call left it out, and `message` says why.
   * - `planned`: the call would make the change. A dry run and `approve` get this status.
   * - `failed`: the call failed for this item, and `error` says why.
   */
  status: "done" | "unchanged" | "skipped" | "planned" | "failed";
  /** A short text for a person. Do not parse it, because its words can change. */
  message: string;
  /** The error, if the status is `failed`. */
  error?: AemError;
}

/**
 * A call on many tasks, tables or servers returns a `Report`. The call continues after a failure, so always check `ok`.
 */
export interface Report {
  /** This is false if any outcome is `failed`, or if the call skipped everything that the selector matched. */
  ok: boolean;
  /** What the call did to each server, task or table. */
  outcomes: Outcome[];
  /** Things that a person should know, although they are not failures. The field is absent if there are none. */
  warnings?: string[];
}

/** The parts of a selection that a call cannot work on. */
export interface Gaps {
  /** What could not be read, or cannot be worked on. */
  failures: Failure[];
  /** Servers that were not asked, because their monitoring is off. */
  unmonitored: Subject[];
  /** Such as a pattern that matched nothing. */
  warnings: string[];
}

/** These options apply to every call that changes many tasks or tables. */
export interface BulkOptions extends WaitOptions {
  /** Reports what the call would do, and changes nothing. */
  dryRun?: boolean;
  /**
   * The call passes its plan to this function before it changes anything. Return `true` to go ahead. Otherwise the call
   * fails with `NOT_APPROVED`.
   */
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

/** Returns false for a dry run, and true if the change may go ahead. It throws if `approve` refuses. */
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

/** Builds the report of work on a selection. A skipped item is not a failure, unless every item was skipped. */
export function reportWithGaps(outcomes: Outcome[], gaps: Gaps, options: WaitOptions): Report {
  const unmonitored = gaps.unmonitored.map((server) => outcome(server, "skipped", "not monitored"));
  const all = [...outcomes, ...gaps.failures.map(failed), ...unmonitored];
  const onlySkips = outcomes.length > 0 && all.every(({ status }) => status === "skipped");
  if (!onlySkips) return report(all, options, gaps.warnings);
  const warnings = [...gaps.warnings, "Nothing was done, because every selected task was skipped."];
  return { ...report(all, options, warnings), ok: false };
}

/** Builds the report. After an abort it throws an `AemInterruptedError` instead, which holds the outcomes so far. */
export function report(outcomes: Outcome[], { signal }: WaitOptions, warnings: string[] = []): Report {
  const ok = outcomes.every(({ status }) => status !== "failed");
  if (!signal?.aborted) return { ok, outcomes, ...(warnings.length > 0 && { warnings }) };
  throw new AemInterruptedError(outcomes, signal.reason);
}

/**
 * A call on many tasks or tables throws this error when its signal aborts. The message gives counts and the first few
 * names.
 */
export class AemInterruptedError extends AemAbortError {
  /**
   * What the call did to each item. An item that was under way is `failed`, and the server may still finish it. An item
   * that the call had not begun is `skipped`.
   */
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
