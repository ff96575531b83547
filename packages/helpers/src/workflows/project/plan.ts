import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { checkOptions, mustBe, notEmpty, type OptionSpec, oneOf } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { checkSelector } from "../../estate/selector.js";
import { refuseMisplacedKeys } from "./files/arguments.js";
import { defaultJournalPath, readApplyJournal } from "./journal.js";
import { prepare } from "./prepare.js";
import { checkPlanPath, savePlan } from "./saved-plan.js";
import { selectorIn } from "./scope.js";
import type { ProjectChoices, ProjectPlan, ProjectPlanOptions, ProjectRequest } from "./types.js";

export const CHOICES: OptionSpec<ProjectChoices> = {
  signal: "signal",
  reload: oneOf("affected", "skip"),
  start: "boolean",
  startNew: "boolean",
  force: "boolean",
  secrets: mustBe("an object of variables", isRecord),
  sendSecrets: "boolean",
  journal: notEmpty,
};

const PLAN_OPTIONS: OptionSpec<ProjectPlanOptions> = { ...CHOICES, out: notEmpty };

export function checkRequest(what: ProjectRequest): void {
  if (!isRecord(what) || what.dir === undefined) throw new AemArgumentError('Expected an object with "dir".');
  checkOptions(what, { dir: notEmpty, env: notEmpty, encoding: notEmpty });
  checkSelector(selectorIn(what));
}

/**
 * Compares a project with its servers, and says what `applyProject` would do. It changes no server, and needs no secret.
 * Without Admin it exports task by task.
 *
 * @example
 * const plan = await planProject(aem, { dir: "estate", env: "prod" }, { out: "plan.json" });
 * for (const { server, message } of [...plan.effects, ...plan.changes]) console.log(server, message);
 */
export async function planProject(
  aem: Connection,
  what: ProjectRequest,
  options: ProjectPlanOptions = {},
): Promise<ProjectPlan> {
  refuseMisplacedKeys(what, options, PLAN_OPTIONS);
  checkRequest(what);
  checkOptions(options, PLAN_OPTIONS);
  const { env } = what;
  const { out, journal: journalPath = defaultJournalPath(env) } = options;
  if (out !== undefined) checkPlanPath(out, what.dir, journalPath);
  const journal = await readApplyJournal(aem, journalPath, env);
  const prepared = await prepare(aem, what, options, { journal, journalPath, withHashes: out !== undefined });
  if (out !== undefined) await savePlan(out, prepared, selectorIn(what), options);
  return prepared.plan;
}
