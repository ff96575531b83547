import type { Change, Definition, LintFinding, TableView } from "@aem-sdk/definitions";
import { parseDefinition } from "@aem-sdk/definitions";
import { differencesOf, extract } from "@aem-sdk/definitions/internal";
import { checkOptions, notEmpty, type OptionSpec, oneOf } from "../../arguments.js";
import type { Effect } from "../../change/effects.js";
import { IMPORT_DELAY_MS } from "../../change/import.js";
import { exportParts, type Live, readLive } from "../../change/live.js";
import { planChange, usersOf } from "../../change/plan.js";
import { blocked, checkRelease, refuseOrphanSchedules, refuseUnfitEndpoints } from "../../change/refusals.js";
import type { ChangePlan, Stage } from "../../change/stage.js";
import { tableLabel } from "../../change/tables.js";
import type { Connection } from "../../connection/options.js";
import { productOf } from "../../estate/choose-servers.js";
import { hasRun, isActive } from "../../estate/task-status.js";
import { taskReplaced } from "../../tasks/replaced.js";
import { type WaitOptions, watching } from "../../work/watch.js";
import { findingsOf } from "./findings.js";
import {
  belongsElsewhere,
  type DeployJournal,
  defaultJournalPath,
  isRecent,
  judgeJournal,
  readDeployJournal,
  type StageEntry,
} from "./journal.js";
import { type Chosen, choose, type DeployRequest } from "./request.js";

/** The options of `planDeploy`. `deploy` takes them too. */
export interface PlanOptions {
  /** Cancels the call. */
  signal?: AbortSignal;
  /** Also imports the task's endpoints, which other tasks may share. This needs Designer on All Endpoints. */
  withEndpoints?: boolean;
  /** Goes on although the task is loading, the definition comes from a newer release, or an endpoint cannot be read. */
  force?: boolean;
  /** Resumes the task even if it is stopped now. A task that has never run, or that only loads, stays stopped. */
  start?: boolean;
  /**
   * What to do when a change needs a reload. `affected` reloads the affected tables, which replaces their data on the
   * target. `skip` goes on without a reload. By default the deploy warns, and goes on without a reload.
   */
  reload?: "affected" | "skip";
  /**
   * The file that keeps the old definition and the task's state during the deploy. The default is
   * `aem-deploy.<server>.<task>.json` in the working folder.
   */
  journal?: string;
}

export const PLAN_OPTIONS: OptionSpec<PlanOptions> = {
  signal: "signal",
  withEndpoints: "boolean",
  force: "boolean",
  start: "boolean",
  reload: oneOf("affected", "skip"),
  journal: notEmpty,
};

/** What a deploy would do, or has done. It holds no secret. */
export interface DeployPlan {
  /** The server that gets the definition. */
  server: string;
  /** The task's name. It is empty if the file holds only endpoints or schedules. */
  task: string;
  /** The differences, from the server to the file. */
  changes: Change[];
  /** What the changes do to tasks and to data, and what the file holds that is not deployed. */
  effects: Effect[];
  /** The steps, in order. The list is empty if there is nothing to do. */
  steps: ("stop" | "import" | "resume")[];
  /** The tables that are reloaded after the resume. */
  reload: TableView[];
  /** The other tasks that use an endpoint which changes. They are not restarted. */
  affectedTasks: string[];
  /** The lint findings that the changes bring in, without those that the server has already. They block nothing. */
  findings: LintFinding[];
  /**
   * Things to read before you go on. After a deploy, they also say where the server's new export differs from the file.
   */
  warnings: string[];
}

/** Where a deploy goes, and the journal that it finds there. */
export interface Target extends Chosen {
  server: string;
  version: string | null | undefined;
  journalPath: string;
  journal: DeployJournal | undefined;
}

export interface Prepared {
  plan: DeployPlan;
  /** A deploy is one stage, or none. */
  stage: Stage | undefined;
  live: Live;
  /** The journal's old definition, where a rollback goes back to that. */
  previous: Definition | undefined;
  journalIsStale: boolean;
}

/**
 * Checks a deploy and says what it would do. It changes nothing.
 *
 * @example
 * const plan = await planDeploy(aem, { server: "prod-1", definition: await readFile("orders.json") });
 * for (const effect of plan.effects) console.log(effect.message);
 */
export async function planDeploy(aem: Connection, what: DeployRequest, options: PlanOptions = {}): Promise<DeployPlan> {
  checkOptions(options, PLAN_OPTIONS);
  return (await prepare(aem, await locate(aem, what, options), options)).plan;
}

export async function locate(aem: Connection, what: DeployRequest, options: PlanOptions): Promise<Target> {
  const chosen = choose(what, options);
  const details = (await aem.getServerDetails({ server: what.server }, { signal: options.signal })).server_details;
  const { name: server, version } = details;
  if (productOf(details) === "Compose") throw blocked(`${server} is a Compose server, which takes no definitions.`);
  const ref = { server, task: chosen.task?.name ?? "" };
  const journalPath = options.journal ?? defaultJournalPath(ref);
  return { ...chosen, server, version, journalPath, journal: await readDeployJournal(aem, journalPath, ref) };
}

/** A killed run may have sent an import that has yet to show. It gets time to, so that the plan starts from the truth. */
export async function awaitEarlierImport(
  aem: Connection,
  { server, journal }: { server: string; journal: StageEntry | undefined },
  options: WaitOptions,
): Promise<void> {
  if (journal?.step !== "import" || !isRecent(journal, aem.clock.now())) return;
  const parts = { tasks: journal.task ? [journal.task] : [], endpoints: [], sections: [] };
  const previous = extract(parseDefinition(journal.previous), parts);
  await watching(aem, "an earlier import to show", options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const live = await exportParts(aem, { server, readVia: new Map() }, parts, watch.signal);
      const hasLanded = !journal.rollingBack && differencesOf(previous, extract(live, parts)).length > 0;
      return hasLanded || elapsedMs >= Math.min(IMPORT_DELAY_MS, watch.timeoutMs / 2) || undefined;
    }),
  );
}

export async function prepare(aem: Connection, target: Target, options: PlanOptions): Promise<Prepared> {
  const live = await readLive(aem, target.server, target.wanted, options.signal);
  const prepared = decide(target, live, options, aem.clock.now());
  const { plan } = prepared;
  if (plan.changes.length === 0) return prepared;
  const { findings, warnings } = await findingsOf(aem, live, target, options.signal);
  return { ...prepared, plan: { ...plan, findings, warnings: [...plan.warnings, ...warnings] } };
}

function decide(target: Target, live: Live, options: PlanOptions, now: number): Prepared {
  const { server, task, wanted, journal, journalPath } = target;
  const unfinished = journal && judgeJournal(journal, { live: live.definition, wanted, now });
  if (journal && unfinished?.owed.resume && journal.withEndpoints !== !!options.withEndpoints)
    throw belongsElsewhere(journalPath, journal);
  if (unfinished?.owed.resume) refuseReplacedTask(live, unfinished.owed.task, journalPath);
  const { force, start, reload } = options;
  const change = planChange(
    { wanted, mode: "restart", force, start, reload, owed: unfinished && [unfinished.owed] },
    live,
  );
  if (task) refuseUnfitEndpoints(task, wanted, live);
  refuseOrphanSchedules(wanted, live);

  const stage = change.waves[0]?.[0];
  const journalIsStale = journal !== undefined && !unfinished;
  const plan: DeployPlan = {
    server,
    task: task?.name ?? "",
    changes: change.changes,
    effects: [...change.effects, ...target.leftOut],
    steps: stage ? stepsOf(stage) : [],
    reload: stage?.tasks[0]?.reload ?? [],
    affectedTasks: affectedTasksOf(change, live).filter((name) => name !== task?.name),
    findings: [],
    warnings: [
      ...target.warnings,
      ...checkRelease(wanted, target.version, options),
      ...change.warnings,
      ...(journal ? journalWarnings(journal, journalPath, { journalIsStale }) : []),
    ],
  };
  // A task that runs has got over the earlier deploy, so nothing goes back to before that.
  const runs = [...live.statuses.values()].some(isActive);
  return { plan, stage, live, previous: runs ? undefined : unfinished?.previous, journalIsStale };
}

function refuseReplacedTask({ server, statuses }: Live, name: string, journalPath: string): void {
  const status = statuses.get(name);
  if (!status || hasRun(status)) return;
  const advice = `Then run the deploy again. To deploy it and leave it stopped, delete ${journalPath} first. Nothing was changed.`;
  throw taskReplaced(status, `${server}/${name}`, advice);
}

function stepsOf({ tasks: [step], action }: Stage): DeployPlan["steps"] {
  const steps: DeployPlan["steps"] = [];
  if (step && step.stop !== "no") steps.push("stop");
  if (action.kind === "import" && action.send) steps.push("import");
  if (step && step.resume !== "no") steps.push("resume");
  return steps;
}

function affectedTasksOf({ changes }: ChangePlan, live: Live): string[] {
  const users = usersOf(live);
  const affected = new Set(changes.flatMap(({ subject, name }) => (subject === "endpoint" && users.get(name)) || []));
  return live.definition.tasks.map(({ name }) => name).filter((name) => affected.has(name));
}

function journalWarnings(
  { writtenAt, reloading }: DeployJournal,
  path: string,
  { journalIsStale }: { journalIsStale: boolean },
): string[] {
  const journal = `${path}${writtenAt ? ` (written at ${writtenAt})` : ""}`;
  if (journalIsStale)
    return [
      `The journal ${journal} is stale, because the task has changed since. It is not used, and a deploy renames it to ${path}.stale.`,
    ];
  const doubt = reloading
    ? [`The earlier run may or may not have reloaded ${tableLabel(reloading)}. It is not sent again.`]
    : [];
  return [`This finishes the deploy that ${journal} records.`, ...doubt];
}
