import { AemError } from "@aem-sdk/client";
import { type Definition, formatDefinition, parseDefinition, redactSecrets } from "@aem-sdk/definitions";
import * as v from "valibot";
import { changesTo } from "../../change/differences.js";
import { type JournalEvent, matches, type Recorder } from "../../change/journal.js";
import type { Owed } from "../../change/plan-task.js";
import type { Stage } from "../../change/stage.js";
import { without } from "../../change/tables.js";
import type { Connection } from "../../connection/options.js";
import { fileNameOf } from "../../storage/file-name.js";
import { writeWhole } from "../../storage/files.js";
import { checkManager, StoredFormat } from "../../storage/format.js";
import type { TaskRef } from "../../work/status.js";

export const storedTable = v.object({ owner: v.string(), name: v.string() });

/** What a journal holds of one stage. The journal of an apply holds a list of these. */
export const stageEntry = v.object({
  server: v.string(),
  /** Empty in a deploy of endpoints or schedules alone. */
  task: v.string(),
  withEndpoints: v.boolean(),
  wasRunning: v.boolean(),
  // Each is written before its step begins.
  step: v.picklist(["stop", "import", "resume", "reload"]),
  /** The definition before the deploy, as exported. It holds no task if the task was new. */
  previous: v.string(),
  // Version 1 has none of the rest.
  writtenAt: v.optional(v.pipe(v.string(), v.isoTimestamp())),
  /** The definition that was being deployed, without its secrets. */
  wanted: v.optional(v.string()),
  /** The import that may be under way is that of `previous`. */
  rollingBack: v.optional(v.boolean()),
  /** The reloads that have not been sent. */
  reload: v.optional(v.array(storedTable)),
  /** The reload that may have been sent. */
  reloading: v.optional(storedTable),
});

export type StageEntry = v.InferOutput<typeof stageEntry>;

export const deployFormat = new StoredFormat("aem-deploy-journal", { manager: v.string(), ...stageEntry.entries }, 2);

export type DeployJournal = Parameters<typeof deployFormat.print>[0];

/** After this long, no request of the run that wrote a journal can still be under way. */
const RECENT_MS = 3_600_000;

export const isRecent = ({ writtenAt }: StageEntry, now: number): boolean =>
  writtenAt === undefined || now - Date.parse(writtenAt) < RECENT_MS;

export const defaultJournalPath = ({ server, task }: TaskRef): string =>
  `aem-deploy.${fileNameOf(server)}${task && `.${fileNameOf(task)}`}.json`;

export function belongsElsewhere(path: string, { server, task, withEndpoints }: DeployJournal): AemError {
  const other = `${server}${task && `/${task}`}, ${withEndpoints ? "with" : "without"} endpoints`;
  return new AemError(`${path} belongs to an unfinished deploy of ${other}. Finish that one first.`, {
    code: "INVALID_FILE",
  });
}

/** The journal of an unfinished deploy of this task, if there is one. */
export async function readDeployJournal(
  aem: Connection,
  path: string,
  { server, task }: TaskRef,
): Promise<DeployJournal | undefined> {
  const journal = await deployFormat.read(path);
  if (!journal) return undefined;
  checkManager(aem, path, journal.manager);
  if (journal.server !== server || journal.task !== task) throw belongsElsewhere(path, journal);
  return journal;
}

export interface Unfinished {
  owed: Owed;
  /** Set if this deploy is the journal's own, and may roll back to the journal's old definition. */
  previous: Definition | undefined;
}

/** What a journal still calls for. `undefined` if it is stale: the live task is neither its old nor its new definition. */
export function judgeJournal(
  journal: StageEntry,
  { live, wanted, now }: { live: Definition; wanted: Definition; now: number },
): Unfinished | undefined {
  const previous = parseDefinition(journal.previous);
  // Version 1 does not say what was being deployed. It is this file, unless this file goes back to the old definition.
  const goesBack =
    previous.tasks.length > 0 && matches(wanted, previous, wanted) && matches(previous, wanted, previous);
  const next = journal.wanted === undefined ? (goesBack ? live : wanted) : parseDefinition(journal.wanted);
  const [isOld, isNew] = [matches(live, previous, next), matches(live, next, previous)];
  if (!isOld && !isNew) return undefined;

  const isSameDeploy = matches(wanted, next, wanted) && matches(next, wanted, next);
  // `matches` overlooks a key that one side lacks, and such a key can reshape a column.
  const undoesReshaping = goesBack && changesTo(previous, wanted).every(({ secret }) => secret);
  const mayBeUnderWay = journal.wasRunning && isRecent(journal, now);
  const owed = {
    task: journal.task,
    resume: journal.wasRunning,
    stopMayBeSent: mayBeUnderWay && journal.step === "stop",
    startMayBeSent: mayBeUnderWay && journal.step === "resume",
    reload: isNew && !undoesReshaping ? (journal.reload ?? []) : [],
  };
  return { owed, previous: isSameDeploy && journal.wasRunning && previous.tasks.length > 0 ? previous : undefined };
}

type Start = Pick<StageEntry, "server" | "task" | "withEndpoints" | "wasRunning" | "reload"> & {
  previous: Definition;
  wanted: Definition;
};

/** Writes the journal anew before each step. */
export const recorderAt = (
  aem: Connection,
  path: string,
  { manager, ...start }: Start & { manager: string },
): Recorder => recorderOf(aem, start, (entry) => writeWhole(path, deployFormat.print({ manager, ...entry })));

/** Gives `save` the stage's entry before each step. */
export function recorderOf(
  { clock }: Connection,
  { previous, wanted, ...start }: Start,
  save: (entry: StageEntry) => Promise<void>,
): Recorder {
  let journal: StageEntry = {
    ...start,
    step: "stop",
    previous: formatDefinition(previous),
    wanted: formatDefinition(redactSecrets(wanted)),
  };
  const updateFor = (event: JournalEvent): Partial<StageEntry> | undefined => {
    if (event.step === "stopping") return { step: "stop" };
    if (event.step === "untouched") return { wasRunning: false };
    if (event.step === "changing") return { step: "import" };
    if (event.step === "undoing") return { step: "import", rollingBack: true };
    if (event.step === "starting") return { step: "resume" };
    if (event.step === "reloading")
      return { step: "reload", reloading: event.table, reload: without(journal.reload ?? [], [event.table]) };
    if (event.step === "not-reloaded")
      return { reloading: undefined, reload: [event.table, ...(journal.reload ?? [])] };
    return event.step === "reloaded" ? { reloading: undefined } : undefined;
  };
  return async (event) => {
    const update = updateFor(event);
    if (!update) return;
    journal = { ...journal, ...update, writtenAt: new Date(clock.now()).toISOString() };
    await save(journal);
  };
}

/** A journal's `wasRunning`: this run or an earlier one stops the task, and must resume it. */
export const mustRunAgain = (step: Stage["tasks"][number] | undefined): boolean =>
  step?.resume === "owed" || (step?.stop === "yes" && step.resume !== "no");
