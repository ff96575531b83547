import { rm } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import { AemError } from "@aem-sdk/client";
import { checkOptions, type OptionSpec } from "../../arguments.js";
import { executeStage } from "../../change/execute.js";
import { combine, counterpart } from "../../change/parts.js";
import { blocked } from "../../change/refusals.js";
import type { Stage } from "../../change/stage.js";
import { tableLabel } from "../../change/tables.js";
import type { Connection } from "../../connection/options.js";
import { renameFile } from "../../storage/files.js";
import { managerOf } from "../../storage/format.js";
import { withLock } from "../../storage/lock.js";
import { asAemError, notApproved } from "../../work/bulk.js";
import { WAIT_OPTIONS, type WaitOptions } from "../../work/watch.js";
import { explainFailure } from "./failure.js";
import { deployFormat, mustRunAgain, recorderAt } from "./journal.js";
import {
  awaitEarlierImport,
  type DeployPlan,
  locate,
  PLAN_OPTIONS,
  type PlanOptions,
  type Prepared,
  prepare,
  type Target,
} from "./plan.js";
import type { DeployRequest } from "./request.js";

/** The options of `deploy`. */
export interface DeployOptions extends PlanOptions, WaitOptions {
  /** Returns the plan, and changes nothing. */
  dryRun?: boolean;
  /** Gets the plan before any task stops. Return true to go on. Otherwise the call fails with `NOT_APPROVED`. */
  approve?: (plan: DeployPlan) => boolean | Promise<boolean>;
}

const DEPLOY_OPTIONS: OptionSpec<DeployOptions> = {
  ...PLAN_OPTIONS,
  ...WAIT_OPTIONS,
  dryRun: "boolean",
  approve: "function",
};

/**
 * Puts a task's definition on a server. It stops the task if it runs, imports the definition, and resumes the task. It
 * returns the plan that it carried out.
 *
 * After a failure, it puts the old definition back, resumes the task and throws `DEPLOY_ROLLED_BACK`. If the rollback
 * fails too, it throws `DEPLOY_UNFINISHED` and keeps its journal. That error says whether the task runs. After that
 * error, or if the process was killed, run the deploy again.
 *
 * @example
 * const { changes } = await deploy(aem, { server: "test-1", definition: await readFile("orders.json") });
 */
export async function deploy(aem: Connection, what: DeployRequest, options: DeployOptions = {}): Promise<DeployPlan> {
  checkOptions(options, DEPLOY_OPTIONS);
  const target = await locate(aem, what, options);
  if (!options.dryRun) await awaitEarlierImport(aem, target, options);
  const prepared = await prepare(aem, target, options);
  const { plan, stage, journalIsStale } = prepared;
  const { journal, journalPath } = target;
  if (options.dryRun || (!stage && !journal)) return plan;
  if (stage && options.approve && !(await options.approve(plan))) throw notApproved();

  return withLock(`${journalPath}.lock`, async () => {
    if (!isDeepStrictEqual(await deployFormat.read(journalPath), journal))
      throw blocked(
        `Another run has used ${journalPath} since the plan was made. Run the deploy again to see a new plan.`,
      );
    if (journalIsStale) await renameFile(journalPath, `${journalPath}.stale`);
    const warnings = stage ? await carryOut(aem, stage, target, prepared, options) : [];
    warnings.push(...(await removeJournal(journalPath)));
    if (journal?.reloading && !journalIsStale) {
      const message = `The definition is deployed. An earlier run may or may not have reloaded ${tableLabel(journal.reloading)}. Look at that table's load time, and reload it if it is old.`;
      throw new AemError(message, { code: "OUTCOME_UNKNOWN", outcomeUnknown: true });
    }
    return { ...plan, warnings: [...plan.warnings, ...warnings] };
  });
}

/** Gives the warnings, or throws. */
async function carryOut(
  aem: Connection,
  stage: Stage,
  { server, wanted, journalPath, journal }: Target,
  { plan, live, previous, journalIsStale }: Prepared,
  options: DeployOptions,
): Promise<string[]> {
  const [step] = stage.tasks;
  const record = recorderAt(aem, journalPath, {
    manager: managerOf(aem),
    server,
    task: plan.task,
    withEndpoints: !!options.withEndpoints,
    wasRunning: mustRunAgain(step),
    previous: combine([...(previous ? [previous] : []), counterpart(live.definition, wanted)]),
    wanted,
    reload: plan.reload,
  });
  const result = await executeStage(aem, stage, { wanted, live, previous }, { ...options, record });
  if (!result.failure) return result.warnings;
  const continues = journal !== undefined && !journalIsStale;
  const { error, keepsJournal } = explainFailure(result.failure, result, {
    ...plan,
    journalPath,
    continues,
    signal: options.signal,
  });
  if (!keepsJournal) await removeJournal(journalPath);
  throw error;
}

/** A journal that stays is harmless, because the next run checks it against the live task. */
const removeJournal = (path: string): Promise<string[]> =>
  rm(path, { force: true }).then(
    () => [],
    (error: unknown) => [`The journal could not be removed. Delete it yourself. ${asAemError(error).message}`],
  );
