import { AemAbortError, AemArgumentError, isAemError } from "@aem-sdk/client";
import { checkKeys, checkOptions, notEmpty, type OptionSpec, positiveCount } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { checkSelector, SERVER_FIELDS } from "../../estate/selector.js";
import { withLock } from "../../storage/lock.js";
import {
  approved,
  BULK_OPTIONS,
  type BulkOptions,
  labelOf,
  type Outcome,
  type Report,
  reportWithGaps,
} from "../../work/bulk.js";
import { withManagerLock } from "../project/lock.js";
import { defaultJournalPath, RotationJournal } from "./journal.js";
import { debtsOf, leftAloneOf, plannedOf } from "./outcomes.js";
import { RotationRun } from "./run.js";
import { cleanSecret, warningsAbout } from "./secret.js";
import { type RotateRequest, survey } from "./survey.js";

export type { RotateRequest };

/** The options of `rotateSecret`. */
export interface RotateOptions extends BulkOptions {
  /**
   * How many tasks may be down at once.
   * @defaultValue 4
   */
  parallel?: number;
  /** Also restarts tasks that are in a full load. Without it, such a task makes the rotation fail before it changes anything. */
  force?: boolean;
  /** The file that records an unfinished rotation. The default is `aem-rotate.<endpoint>.json` in the working folder. */
  journal?: string;
}

const ROTATE_OPTIONS: OptionSpec<RotateOptions> = {
  ...BULK_OPTIONS,
  parallel: positiveCount,
  force: "boolean",
  journal: notEmpty,
};

const DEFAULT_PARALLEL = 4;

/**
 * Gives an endpoint a new password or key on each selected server, and tests the connection once there. Then it stops
 * and resumes the running tasks that use the endpoint, a few at a time.
 *
 * If a test fails, it puts that server's old secret back, restarts nothing there, and tries no further server. The
 * report is then not `ok`. After a kill, or if the report names the journal, run it again.
 *
 * @example
 * const secret = process.env.NEW_PASSWORD ?? "";
 * const { ok, outcomes } = await rotateSecret(aem, { servers: ["prod-*"], endpoint: "warehouse", secret });
 */
export async function rotateSecret(aem: Connection, what: RotateRequest, options: RotateOptions = {}): Promise<Report> {
  checkRequest(what);
  const request = { ...what, secret: cleanSecret(what.secret) };
  checkOptions(options, ROTATE_OPTIONS);
  // Ignoring one of these would widen the change.
  const misplaced = [...SERVER_FIELDS, "setting"].find((key) => key in options);
  if (misplaced) throw new AemArgumentError(`"${misplaced}" is not an option. Put it beside "endpoint".`);
  const path = options.journal ?? defaultJournalPath(what.endpoint);
  const work = async (): Promise<Report> => {
    const journal = await RotationJournal.open(aem, path, what.endpoint);
    return rotate(aem, request, journal, options).catch((error: unknown) => {
      throw withDebts(error, journal);
    });
  };
  return options.dryRun ? work() : withManagerLock(aem, () => withLock(`${path}.lock`, work));
}

function checkRequest(what: RotateRequest): void {
  checkKeys(what, ["endpoint"], ["secret", "setting", ...SERVER_FIELDS]);
  checkOptions(what, { endpoint: notEmpty, secret: "string", setting: notEmpty });
  const { servers, excludeServers } = what;
  checkSelector({ servers, excludeServers });
}

async function rotate(
  aem: Connection,
  what: RotateRequest,
  journal: RotationJournal,
  options: RotateOptions,
): Promise<Report> {
  const { signal, dryRun, parallel = DEFAULT_PARALLEL } = options;
  if (!dryRun)
    await journal.awaitEarlierChange(signal).catch((cause: unknown) => {
      throw new AemAbortError("Interrupted.", { cause });
    });
  const { sites, skipped, gaps } = await survey(aem, what, journal, options);
  const planned = plannedOf(sites);
  const leftAlone = [...sites.flatMap((site) => leftAloneOf(site, journal.path)), ...skipped];
  const warnings = [...warningsAbout(what.secret), ...gaps.warnings, ...sites.flatMap((site) => site.warnings)];
  if (!(await approved(planned, options)))
    return reportWithGaps([...planned, ...leftAlone], { ...gaps, warnings }, options);

  const run = new RotationRun(aem, journal, { ...options, parallel });
  await run.run(sites);
  const outcomes = oneEach([...planned, ...leftAlone, ...run.outcomes, ...debtsOf(journal)]);
  return reportWithGaps(outcomes, { ...gaps, warnings: [...warnings, ...run.warnings] }, options);
}

/** Keeps the plan's order. A later outcome of a server or task replaces an earlier one, unless that is a failure. */
function oneEach(outcomes: Outcome[]): Outcome[] {
  const latest = new Map<string, Outcome>();
  for (const one of outcomes) if (latest.get(labelOf(one))?.status !== "failed") latest.set(labelOf(one), one);
  return [...latest.values()].filter(({ status }) => status !== "planned");
}

/** Adds what the journal still owes to an error's message. An earlier run may have left it, or a long report may hide it. */
function withDebts(error: unknown, journal: RotationJournal): unknown {
  if (!isAemError(error)) return error;
  for (const debt of debtsOf(journal))
    if (!error.message.includes(`\n  ${labelOf(debt)}: `)) error.message += `\n  ${debt.message}`;
  return error;
}
