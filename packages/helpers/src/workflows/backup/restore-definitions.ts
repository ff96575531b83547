// The part of a restore that imports, as a job for the change engine.
import { AemError, isAemError } from "@aem-sdk/client";
import type { Change, Definition } from "@aem-sdk/definitions";
import { extract, hasRedactedSecrets } from "@aem-sdk/definitions/internal";
import { listOf } from "../../change/effects.js";
import { execute, type StageResult } from "../../change/execute.js";
import { readLive } from "../../change/live.js";
import { planChange } from "../../change/plan.js";
import type { ChangePlan, Stage } from "../../change/stage.js";
import type { Connection } from "../../connection/options.js";
import { type BulkOptions, type Outcome, outcome } from "../../work/bulk.js";

export interface DefinitionsPlan {
  planned: Outcome[];
  warnings: string[];
  carryOut(): Promise<{ outcomes: Outcome[]; warnings: string[] }>;
}

/** Whoever approves a restore must see these. A restore starts nothing, so the effects on run state get one warning at most. */
const isWorthAWarning = ({ kind }: { kind: string }): boolean => kind !== "task-stays-stopped" && kind !== "first-run";

/** The restored task looks like the old one, so nobody expects its next start to load it again. */
function firstRunWarnings(server: string, { effects }: ChangePlan): string[] {
  const tasks = effects.flatMap(({ kind, task }) => (kind === "first-run" && task) || []);
  if (tasks.length === 0) return [];
  return [
    `These tasks have no position to resume from on ${server}: ${listOf(tasks)}. Their next start is a first run, which can drop the target tables.`,
  ];
}

export async function planDefinitions(
  aem: Connection,
  { server }: { server: string },
  saved: Definition,
  options: BulkOptions,
): Promise<DefinitionsPlan> {
  const live = await readLive(aem, server, saved, options.signal).catch((error: unknown) => {
    if (!isAemError(error, "AEM_SERVER_NOT_FOUND")) throw error;
    throw new AemError(
      `The manager no longer knows ${server}. Add it with putServer, from the backup's connection.json and its password.`,
      { code: error.code, cause: error },
    );
  });
  const plan = planChange({ wanted: saved, mode: "restore", reload: "skip" }, live);
  if (
    plan.waves.flat().some(({ action }) => action.kind === "import" && hasRedactedSecrets(extract(saved, action.parts)))
  ) {
    throw new AemError(
      "The backup's secrets are redacted, and importing them would break the endpoints. Restore single tasks instead.",
      { code: "SECRETS_REDACTED" },
    );
  }
  const effects = plan.effects.filter(isWorthAWarning);
  const describe = ({ subject, name, message }: Change): Outcome =>
    subject === "task"
      ? outcome({ server, task: name }, "planned", message.slice(name.length + 2))
      : outcome({ server }, "planned", message);
  return {
    planned: [
      ...plan.changes.map(describe),
      ...effects.map(({ task, message }) => outcome({ server, task }, "planned", `warning: ${message}`)),
    ],
    warnings: [...plan.warnings, ...firstRunWarnings(server, plan)],
    async carryOut() {
      const results = await execute(aem, plan, { wanted: saved, live }, options);
      throwIfFailed(plan, results);
      return {
        outcomes: plan.changes.map((change) => ({ ...describe(change), status: "done" })),
        warnings: [...effects.map(({ message }) => message), ...results.flatMap(({ warnings }) => warnings)],
      };
    },
  };
}

/** Throws the first failure. After several imports it adds what became of each. */
function throwIfFailed({ waves }: ChangePlan, results: StageResult[]): void {
  const cause = results.find(({ failure }) => failure)?.failure?.cause;
  if (!cause) return;
  const resultOf = new Map(results.map((result) => [result.stage, result]));
  const fateOf = (stage: Stage): string => {
    const result = resultOf.get(stage);
    if (!result) return "Not begun";
    return result.failure ? "Failed" : "Restored";
  };
  const stages = waves.flat();
  for (const fate of stages.length > 1 ? ["Restored", "Failed", "Not begun"] : []) {
    const names = stages
      .filter((stage) => fateOf(stage) === fate)
      .flatMap(({ action }) => (action.kind === "import" ? Object.values(action.parts).flat() : []));
    if (names.length > 0) cause.message += ` ${fate}: ${listOf(names)}.`;
  }
  throw cause;
}
