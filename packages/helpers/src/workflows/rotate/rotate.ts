import { AemAbortError, AemArgumentError, isAemError } from "@aem-sdk/client";
import { isCiphertext } from "@aem-sdk/definitions/internal";
import { checkKeys, checkOptions, mustBe, notEmpty, type OptionSpec } from "../../arguments.js";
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
import { type RotateRequest, survey } from "./survey.js";

export type { RotateRequest };

export interface RotateOptions extends BulkOptions {
  /**
   * How many tasks may be down at once.
   * @defaultValue 4
   */
  parallel?: number;
  /** Restarts tasks that are loading too. Without it, a full load makes the rotation fail before it changes anything. */
  force?: boolean;
  /** Where an unfinished rotation is recorded. By default `aem-rotate.<endpoint>.json`, in the working folder. */
  journal?: string;
}

const ROTATE_OPTIONS: OptionSpec<RotateOptions> = {
  ...BULK_OPTIONS,
  parallel: mustBe("a whole number, 1 or more", (value) => Number.isInteger(value) && Number(value) >= 1),
  force: "boolean",
  journal: notEmpty,
};

const DEFAULT_PARALLEL = 4;
/** Far more than a private key needs. */
const MAX_SECRET_LENGTH = 65_536;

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
  checkOptions(options, ROTATE_OPTIONS);
  // Ignoring one of these would widen the change.
  const misplaced = [...SERVER_FIELDS, "setting"].find((key) => key in options);
  if (misplaced) throw new AemArgumentError(`"${misplaced}" is no option. Put it beside "endpoint".`);
  const path = options.journal ?? defaultJournalPath(what.endpoint);
  const work = async (): Promise<Report> => {
    const journal = await RotationJournal.open(aem, path, what.endpoint);
    return rotate(aem, what, journal, options).catch((error: unknown) => {
      throw withDebts(error, journal);
    });
  };
  return options.dryRun ? work() : withManagerLock(aem, () => withLock(`${path}.lock`, work));
}

function checkRequest(what: RotateRequest): void {
  checkKeys(what, ["endpoint"], ["secret", "setting", ...SERVER_FIELDS]);
  checkOptions(what, { endpoint: notEmpty, secret: "string", setting: notEmpty });
  const { servers, excludeServers, secret } = what;
  checkSelector({ servers, excludeServers });
  if (!secret?.trim()) throw new AemArgumentError("The new secret is empty.");
  if (secret.length > MAX_SECRET_LENGTH) throw new AemArgumentError("The new secret has over 65,536 characters.");
  if (isCiphertext(secret) || secret === "<redacted>")
    throw new AemArgumentError("The new secret looks like a value from an export. Give it in clear text.");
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
  const planned = sites.flatMap(plannedOf);
  const leftAlone = [...sites.flatMap((site) => leftAloneOf(site, journal.path)), ...skipped];
  const warnings = [...gaps.warnings, ...sites.flatMap((site) => site.warnings)];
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

/** A refusal changes nothing, but an earlier run has. And the message of an interruption lists only a few outcomes. */
function withDebts(error: unknown, journal: RotationJournal): unknown {
  if (!isAemError(error)) return error;
  for (const debt of debtsOf(journal))
    if (!error.message.includes(`\n  ${labelOf(debt)}: `)) error.message += `\n  ${debt.message}`;
  return error;
}
