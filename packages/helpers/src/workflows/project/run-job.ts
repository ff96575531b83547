// Hands one job to the engine, keeps the journal in step, and says what became of the job.
import { AemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { extract } from "@aem-sdk/definitions/internal";
import { type ExecuteOptions, executeStage, type StageFailure, type StageResult } from "../../change/execute.js";
import { definitionOf, itemsOf, type Kind } from "../../change/items.js";
import type { Recorder } from "../../change/journal.js";
import { addedPaths, withoutSecrets } from "../../change/keep.js";
import { exportParts } from "../../change/live.js";
import type { Connection } from "../../connection/options.js";
import { explainFailure } from "../deploy/failure.js";
import { mustRunAgain, recorderOf } from "../deploy/journal.js";
import { differencesIn } from "./compare.js";
import type { ProjectJob } from "./decide.js";
import { loadOf } from "./earlier-run.js";
import type { Entry, JournalWriter } from "./journal.js";

export type Fate = "done" | "rolledBack" | "unfinished" | "untouched";

export interface JobResult {
  fate: Fate;
  error?: AemError;
  warnings: string[];
  /** The keys that the server added. */
  added: string[];
  /** Its task showed as running, but somebody else had stopped it. So it was not resumed. */
  wasStoppedAlready?: boolean;
}

const placeOf = ({ kind, stage, sources }: ProjectJob): Pick<Entry, "server" | "task" | "withEndpoints"> => ({
  server: sources.live.server,
  task: stage.action.task ?? "",
  withEndpoints: kind === "endpoint",
});

const scrubbed = (kind: Kind, definition: Definition): Definition =>
  definitionOf(
    kind,
    Array.from(itemsOf(definition, kind).values(), (item) => withoutSecrets(kind, item)),
    definition,
  );

function recorderFor(
  aem: Connection,
  job: ProjectJob,
  journal: JournalWriter,
  signal: AbortSignal | undefined,
): Recorder {
  const { kind, stage, sources } = job;
  const [step] = stage.tasks;
  const start = {
    ...placeOf(job),
    wasRunning: mustRunAgain(step),
    previous: scrubbed(kind, sources.previous ?? extract(sources.live.definition, stage.action.parts)),
    wanted: scrubbed(kind, sources.wanted),
    reload: step?.reload,
  };
  let loadedAt: string | undefined;
  const record = recorderOf(aem, start, (entry) => journal.put({ ...entry, test: stage.action.test, loadedAt }));
  return async (event) => {
    if (event.step === "reloading") loadedAt = (await loadOf(aem, start, event.table, signal)).startedAt;
    await record(event);
  };
}

export async function runJob(
  aem: Connection,
  job: ProjectJob,
  journal: JournalWriter,
  options: ExecuteOptions,
): Promise<JobResult> {
  const record = recorderFor(aem, job, journal, options.signal);
  const result = await executeStage(aem, job.stage, job.sources, { ...options, record });
  const { warnings } = result;
  if (!result.failure) {
    await journal.settle(placeOf(job));
    const added = warnings.length > 0 ? await addedKeys(aem, job, options.signal) : [];
    const wasStoppedAlready = result.tasks.some(({ resume, ranBefore }) => resume === "if-it-ran" && !ranBefore);
    return { fate: "done", warnings, added, wasStoppedAlready };
  }
  const { fate, error, keepsEntry } = judgeFailure(job, result, result.failure, {
    journalPath: journal.path,
    signal: options.signal,
  });
  // A rollback to the definition that an earlier run left does not pay what that run owes.
  const stillOwes = job.earlier?.test !== undefined || (job.owedReloads.length > 0 && !job.sources.previous);
  if (!keepsEntry)
    await (job.earlier && stillOwes ? journal.put(job.earlier).catch(() => {}) : journal.settle(placeOf(job)));
  return { fate, error, warnings: fate === "unfinished" ? [] : warnings, added: [] };
}

function judgeFailure(
  job: ProjectJob,
  result: StageResult,
  failure: StageFailure,
  { journalPath, signal }: { journalPath: string; signal: AbortSignal | undefined },
): { fate: Fate; error: AemError; keepsEntry: boolean } {
  const { action } = job.stage;
  const { cause } = failure;
  if (!action.send && action.test) {
    const message = `${cause.message} An earlier run imported the endpoint, so it is not rolled back. Correct its settings, and run the apply again.`;
    return { fate: "unfinished", error: new AemError(message, { code: "DEPLOY_UNFINISHED", cause }), keepsEntry: true };
  }
  const isOnlyAStart = !action.send && !job.earlier && !signal?.aborted;
  if (isOnlyAStart)
    return { fate: cause.outcomeUnknown ? "unfinished" : "untouched", error: cause, keepsEntry: cause.outcomeUnknown };
  const context = {
    ...placeOf(job),
    journalPath,
    signal,
    continues: job.earlier !== undefined,
    command: "apply" as const,
  };
  const { error, keepsJournal } = explainFailure(failure, result, context);
  const settled = error.code === "DEPLOY_ROLLED_BACK" ? "rolledBack" : "untouched";
  return { fate: keepsJournal ? "unfinished" : settled, error, keepsEntry: keepsJournal };
}

/** It reads after the task runs again. The change has worked, so a read that fails costs only the advice. */
async function addedKeys(
  aem: Connection,
  { kind, stage, sources }: ProjectJob,
  signal: AbortSignal | undefined,
): Promise<string[]> {
  if (!stage.action.send) return [];
  const exported = await exportParts(aem, sources.live, stage.action.parts, signal).catch(() => undefined);
  const after = exported && itemsOf(exported, kind);
  return [...itemsOf(sources.wanted, kind)].flatMap(([name, sent]) => {
    const live = after?.get(name);
    return live ? addedPaths(sent, live, differencesIn(kind, live, sent)) : [];
  });
}

/** For a job that is not begun after a failure: only gets the task running that an earlier run has stopped. */
export function restartOnly(job: ProjectJob): ProjectJob {
  const { stage, sources, owedReloads } = job;
  if (!stage.action.send) return job;
  const tasks = stage.tasks.map((step) => ({
    ...step,
    stop: step.stopMayBeSent ? step.stop : "no",
    reload: owedReloads,
  }));
  return {
    ...job,
    stage: { tasks, action: { ...stage.action, send: false } },
    sources: { wanted: sources.live.definition, live: sources.live },
  };
}
