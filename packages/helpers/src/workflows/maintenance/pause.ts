import { AemError } from "@aem-sdk/client";
import { atLeast, checkOptions, notEmpty, type OptionSpec } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { notMonitored } from "../../estate/choose-servers.js";
import { noTaskMatches, refuseIdleExclusions, type Selection, select } from "../../estate/list.js";
import { matcher, refuseOnlyExclusions, type Selector } from "../../estate/selector.js";
import { readTasks } from "../../estate/snapshot.js";
import { isActive, isAtRest } from "../../estate/task-status.js";
import { stopInOrder } from "../../tasks/order.js";
import { refuseIfLoading } from "../../tasks/stop.js";
import { waitUntilDrained } from "../../tasks/wait.js";
import {
  approved,
  BULK_OPTIONS,
  type BulkOptions,
  failed,
  type Outcome,
  outcome,
  type Report,
  report,
} from "../../work/bulk.js";
import type { TaskRow, TaskStatus } from "../../work/status.js";
import { type Entry, Journal } from "./journal.js";
import { keyOf } from "./probes.js";
import { notDrained, stopRecorded, stopUnrecorded } from "./stop-task.js";

/** These are the options of `pauseTasks`. */
export interface PauseOptions extends BulkOptions {
  /** The pause records the running tasks in this file. `resumeTasks` needs it. */
  journal: string;
  /**
   * Before it stops a task, the pause waits until the task is at most this many seconds behind on three polls in a row.
   * The task may also have no more pending changes than it handles in this time. So 0 allows no pending change.
   */
  drainToSeconds?: number;
  /** Also stops tasks during a full load. A table whose load is interrupted loads again from its start. */
  force?: boolean;
}

const PAUSE_OPTIONS: OptionSpec<PauseOptions> = {
  ...BULK_OPTIONS,
  journal: notEmpty,
  drainToSeconds: atLeast(0),
  force: "boolean",
};

/**
 * Records which of the selected tasks are running, and then stops them. If you call it again with the same journal, it
 * finishes an interrupted pause and keeps the earlier record. A task leaves the record only after `resumeTasks` has
 * started it.
 *
 * @example
 * const { ok, outcomes } = await pauseTasks(aem, { servers: ["prod-1"] }, { journal: "patch-night.json" });
 */
export async function pauseTasks(aem: Connection, selector: Selector, options: PauseOptions): Promise<Report> {
  checkOptions(options, PAUSE_OPTIONS);
  return Journal.use(aem, options?.journal, options?.dryRun, async (journal) => {
    const { signal } = options;
    const { tasks, failures, unmonitored, warnings } = await selectToPause(aem, selector, journal, signal);
    const statuses = await readTasks(aem, { tasks, failures }, signal);
    const outcomes = await pause(aem, journal, statuses, tasks, options);
    // Whatever the pause could not see may still be running.
    const unseen = [...failures, ...unmonitored.map(notMonitored)];
    return report([...outcomes, ...unseen.map(failed)], options, warnings);
  });
}

async function selectToPause(
  aem: Connection,
  selector: Selector,
  journal: Journal,
  signal: AbortSignal | undefined,
): Promise<Selection> {
  refuseOnlyExclusions(selector);
  const selection = await select(aem, selector, { signal, strict: true });
  refuseIdleExclusions(selection);
  // On a second run, a selector for running tasks may rightly match nothing. Its names must still match.
  const matched = journal.open.length > 0 ? selection.inAnyState : selection.tasks;
  if (matched.length + selection.failures.length === 0) throw noTaskMatches(selector, selection);
  if (!matcher(selector.states)("RUNNING")) return selection;
  // The reported state can be stale. So a task that shows another state may be running already, or may be about to run.
  return { ...selection, tasks: selection.inAnyState };
}

/** `statuses` are the details of those `selected` tasks that could be read. */
async function pause(
  aem: Connection,
  journal: Journal,
  statuses: TaskStatus[],
  selected: TaskRow[],
  options: PauseOptions,
): Promise<Outcome[]> {
  const entries = new Map(journal.open.map((entry) => [keyOf(entry), entry]));
  const running = statuses.filter(isActive);
  if (!options.force) refuseIfLoading(running.filter((task) => entries.get(keyOf(task))?.step !== "stopping"));
  const added = new Set<Entry>();
  for (const { server, task, readsFrom } of running.filter((one) => !entries.has(keyOf(one)))) {
    const entry: Entry = { server, task, readsFrom, step: "recorded" };
    entries.set(keyOf(entry), entry);
    // After a killed pause's probe, a refused stop does not prove that somebody else stopped the task.
    if (!journal.probes.get(entry)) added.add(entry);
  }
  const chosen = new Set(selected.map(keyOf));
  const due = [...entries.values()].filter((entry) => chosen.has(keyOf(entry)) || entry.step === "stopping");
  const others = statuses.filter((task) => !entries.has(keyOf(task)));
  const stops = due.map((entry) => outcome(entry, "planned", entry.step === "stopped" ? "keep stopped" : "stop"));
  if (!(await approved([...stops, ...others.map((task) => outcome(task, "planned", planFor(task)))], options)))
    return [...stops, ...others.map((task) => outcome(task, isAtRest(task) ? "unchanged" : "planned", planFor(task)))];

  journal.tasks = [...entries.values()];
  // This removes probes that outlived their journal.
  await journal.probes.save();
  await journal.save();
  const draining = new Set(running.filter(({ continuous, load }) => continuous && !load.underWay).map(keyOf));
  const shown = new Map(statuses.map((task) => [keyOf(task), task]));
  const unread = selected.filter((task) => isActive(task) && !shown.has(keyOf(task)) && !entries.has(keyOf(task)));
  return stopInOrder<Entry | TaskStatus>(aem, [...due, ...others], options, async (task) => {
    const status = shown.get(keyOf(task));
    if (status) refuseIfReaderMayRun(status, unread);
    if (!("step" in task)) return stopUnrecorded(aem, journal, task, options);
    const { drainToSeconds: maxLatencySeconds } = options;
    const mustDrain = maxLatencySeconds !== undefined && task.step !== "stopping";
    if (mustDrain && draining.has(keyOf(task))) await waitUntilDrained(aem, task, { ...options, maxLatencySeconds });
    const result = await stopRecorded(aem, journal, { entry: task, isNew: added.has(task) }, options);
    const hadJustStarted = result.status === "done" && !!status && isAtRest(status);
    if (mustDrain && hadJustStarted && status.continuous) throw notDrained();
    return result;
  });
}

/** Only a task's details say whose log stream it reads. So any running task that could not be read may be a reader. */
function refuseIfReaderMayRun(staging: TaskStatus, unread: TaskRow[]): void {
  if (staging.profile !== "LOGSTREAM" || !isActive(staging)) return;
  const reader = unread.find(({ server }) => server === staging.server);
  if (!reader) return;
  throw new AemError(
    `Not stopped, because ${reader.task} could not be read and may still need its log stream. Run the pause again.`,
    { code: "READER_NOT_STOPPED" },
  );
}

/** What the pause does to a task that does not show as running. */
function planFor(task: TaskStatus): string {
  if (task.state === "STOPPING") return "wait until it has stopped";
  if (!isAtRest(task)) return `stop (now ${task.state})`;
  return `shows ${task.state}; stop it${task.load.enabled ? ", and any load," : ""} if it has only just started`;
}
