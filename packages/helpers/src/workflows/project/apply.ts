import { isDeepStrictEqual } from "node:util";
import { isAemError } from "@aem-sdk/client";
import { checkOptions, notEmpty, type OptionSpec, positiveCount } from "../../arguments.js";
import { listOf, namesOf } from "../../change/effects.js";
import { runInOrder } from "../../change/in-order.js";
import type { Connection } from "../../connection/options.js";
import { writeWhole } from "../../storage/files.js";
import { withLock } from "../../storage/lock.js";
import { asAemError, notApproved, report } from "../../work/bulk.js";
import { WAIT_OPTIONS } from "../../work/watch.js";
import type { ProjectJob } from "./decide.js";
import { settleEarlierRun } from "./earlier-run.js";
import { refuseMisplacedKeys } from "./files/arguments.js";
import { fillSecrets } from "./files/secrets.js";
import { type ApplyJournal, applyFormat, defaultJournalPath, JournalWriter, readApplyJournal } from "./journal.js";
import { withManagerLock } from "./lock.js";
import { CHOICES, checkRequest } from "./plan.js";
import { type Prepared, prepare, refusal } from "./prepare.js";
import { plannedReport, reportOf } from "./report.js";
import { type JobResult, restartOnly, runJob } from "./run-job.js";
import { asSaved, checkSavedPlan, idOf, readSavedPlan, type SavedPlan } from "./saved-plan.js";
import type { ApplyOptions, ApplyReport, ProjectItem, ProjectPlan, ProjectRequest } from "./types.js";

const APPLY_OPTIONS: OptionSpec<ApplyOptions> = {
  ...CHOICES,
  ...WAIT_OPTIONS,
  plan: notEmpty,
  parallel: positiveCount,
  dryRun: "boolean",
  approve: "function",
};

const DEFAULT_PARALLEL = 4;

/**
 * Changes the servers so that they match a project. It first checks everything, and throws if it cannot go on. Then it
 * changes endpoints, staging tasks, their readers, other tasks and schedules, in that order. It deletes nothing.
 *
 * After a failure, it rolls the failed task back and begins no other task. The report is then not `ok`. If the process
 * was killed, or if the report names a `journal`, run the apply again with that journal.
 *
 * @example
 * const { ok, done, rolledBack, untouched } = await applyProject(aem, { dir: "estate", env: "prod" }, { reload: "skip" });
 */
export async function applyProject(
  aem: Connection,
  what: ProjectRequest,
  options: ApplyOptions = {},
): Promise<ApplyReport> {
  refuseMisplacedKeys(what, options, APPLY_OPTIONS);
  checkRequest(what);
  checkOptions(options, APPLY_OPTIONS);
  const saved = options.plan === undefined ? undefined : await readSavedPlan(aem, options.plan);
  const [request, choices] = saved ? asSaved(options.plan ?? "", saved, what, options) : [what, options];
  const work = (): Promise<ApplyReport> => apply(aem, request, choices, saved);
  return options.dryRun ? work() : withManagerLock(aem, work);
}

async function apply(
  aem: Connection,
  what: ProjectRequest,
  options: ApplyOptions,
  saved: SavedPlan | undefined,
): Promise<ApplyReport> {
  const { journal: journalPath = defaultJournalPath(what.env), dryRun, approve } = options;
  const found = await readApplyJournal(aem, journalPath, what.env);
  const journal = found && !dryRun ? await settleEarlierRun(aem, found, options) : found;
  let prepared: Prepared;
  try {
    prepared = await prepare(aem, what, options, { journal, journalPath, withHashes: saved !== undefined });
    if (saved) checkSavedPlan(options.plan ?? "", saved, prepared, journal);
    if (dryRun) return plannedReport(prepared);
    prepared = readied(prepared, options);
  } catch (error) {
    throw withOwedTasks(error, journal, journalPath);
  }
  const { plan, jobs, stale } = prepared;
  if (jobs.length === 0 && !journal) return reportOf(prepared, new Map(), []);
  if (jobs.length > 0 && approve && !(await approve(plan))) throw notApproved();

  return withLock(`${journalPath}.lock`, async () => {
    if (!isDeepStrictEqual(await applyFormat.read(journalPath), found))
      throw refusal([
        `Another run has used ${journalPath} since the plan was made. Run the apply again to see a new plan.`,
      ]);
    if (found && stale.length > 0) await writeWhole(`${journalPath}.stale`, applyFormat.print(found));
    const doubts = journal?.doubts ?? [];
    const stages = jobs.flatMap(({ earlier }) => earlier ?? []);
    const writer = new JournalWriter(journalPath, {
      manager: plan.manager,
      env: plan.env,
      plan: saved && idOf(saved),
      stages,
      doubts,
    });
    const result = reportOf(prepared, await carryOut(aem, jobs, writer, options), doubts);
    // It throws after an abort, and the journal then stays as it is.
    report(result.outcomes, options);
    return writer.close().then(
      (stays) => ({ ...result, journal: stays ? journalPath : null }),
      (error: unknown) => {
        const warning = `The journal ${journalPath} is not up to date. ${asAemError(error).message}`;
        return { ...result, journal: journalPath, warnings: [...(result.warnings ?? []), warning] };
      },
    );
  });
}

/** Throws unless the apply can begin. Gives the jobs their secrets. */
function readied(prepared: Prepared, { secrets = process.env }: ApplyOptions): Prepared {
  const problems: [code: string, message: string][] = prepared.obstacles.map((text) => ["DEPLOY_BLOCKED", text]);
  const undecided = listOf(prepared.undecided.map((item) => withTables(item, prepared.plan)));
  if (undecided)
    problems.push([
      "RELOAD_DECISION_NEEDED",
      `These need a decision on a reload: ${undecided}. "--reload affected" reloads, which replaces data on the target. "--reload skip" goes on without a reload.`,
    ]);
  const jobs = prepared.jobs.map((job) => {
    try {
      return { ...job, sources: { ...job.sources, wanted: fillSecrets(job.sources.wanted, secrets) } };
    } catch (error) {
      if (!isAemError(error, "MISSING_SECRET")) throw error;
      problems.push([error.code, `${job.sources.live.server}: ${error.message}`]);
      return job;
    }
  });
  if (problems.length > 0)
    throw refusal(
      problems.map(([, message]) => message),
      problems[0]?.[0],
    );
  return { ...prepared, jobs };
}

function withTables({ server, kind, name }: ProjectItem, { effects }: ProjectPlan): string {
  const needs = effects.filter((one) => one.kind === "reload-needed" && one.server === server && one.task === name);
  const tables = kind === "task" ? namesOf(needs.flatMap((one) => one.tables ?? [])) : "";
  return `${kind} ${server}/${name}${tables && ` (${tables})`}`;
}

/** A refusal changes nothing, but an earlier run has. */
function withOwedTasks(error: unknown, journal: ApplyJournal | undefined, path: string): unknown {
  const owed = listOf(
    (journal?.stages ?? []).flatMap(({ server, task, wasRunning }) => (wasRunning ? `${server}/${task}` : [])),
  );
  if (owed && isAemError(error))
    error.message += ` An earlier apply may have left these tasks stopped: ${owed}. ${path} still holds their restarts.`;
  return error;
}

async function carryOut(
  aem: Connection,
  jobs: ProjectJob[],
  journal: JournalWriter,
  options: ApplyOptions,
): Promise<Map<ProjectJob, JobResult>> {
  const { parallel = DEFAULT_PARALLEL, signal } = options;
  const results = new Map<ProjectJob, JobResult>();
  const notBegun = await runInOrder(jobs, parallel, async (job, halt) => {
    if (!signal?.aborted) results.set(job, await runJob(aem, job, journal, { ...options, onFailure: halt }));
  });
  // Whatever has failed, the tasks that an earlier run stopped must run again.
  const owed = signal?.aborted ? [] : notBegun.filter(({ isOwed }) => isOwed);
  await runInOrder(owed, parallel, async (job) => {
    const result = await runJob(aem, restartOnly(job), journal, options);
    const isOnlyResumed = job.stage.action.send && !result.error;
    const warning = `${job.stage.action.task} was resumed without its change, because an earlier apply had stopped it.`;
    results.set(
      job,
      isOnlyResumed ? { ...result, fate: "untouched", warnings: [...result.warnings, warning] } : result,
    );
  });
  return results;
}
