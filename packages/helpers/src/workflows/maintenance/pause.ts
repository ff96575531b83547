import { AemError } from "@aem-sdk/client";
import type { Connection } from "../../connection/options.js";
import { select, selectToChange } from "../../estate/list.js";
import type { Selector } from "../../estate/selector.js";
import { readTasks } from "../../estate/snapshot.js";
import { isActive } from "../../estate/task-status.js";
import { stopInOrder } from "../../tasks/order.js";
import { refuseIfLoading, stop, stopWasRefused } from "../../tasks/stop.js";
import { waitUntilCaughtUp } from "../../tasks/wait.js";
import { approved, type BulkOptions, failed, type Outcome, outcome, type Report, report } from "../../work/bulk.js";
import type { TaskRef, TaskRow, TaskStatus } from "../../work/status.js";
import { checkWaitOptions } from "../../work/watch.js";
import { type Entry, Journal } from "./journal.js";

export interface PauseOptions extends BulkOptions {
  /** The file that records what ran. `resumeTasks` needs it. */
  journal: string;
  /** Before each stop, wait until the task's latency is at most this. */
  drainToSeconds?: number;
  /** Stop tasks that are loading too. A table whose load is cut short loads again from its start. */
  force?: boolean;
}

const keyOf = ({ server, task }: TaskRef): string => `${server}\0${task}`;

/**
 * Records which of the selected tasks run, then stops them. Run again, it finishes the job and adds to the record; the
 * record starts afresh only for tasks that `resumeTasks` has started.
 */
export async function pauseTasks(aem: Connection, selector: Selector, options: PauseOptions): Promise<Report> {
  return Journal.use(aem, options?.journal, options?.dryRun, (journal) =>
    pauseSelected(aem, selector, journal, options),
  );
}

async function pauseSelected(
  aem: Connection,
  selector: Selector,
  journal: Journal,
  options: PauseOptions,
): Promise<Report> {
  const { signal } = options;
  // On a second run, a selector for running tasks may rightly match nothing.
  const again = journal.open.length > 0;
  const selection = again
    ? await select(aem, selector, { signal, strict: true })
    : await selectToChange(aem, selector, signal);
  const running = await readTasks(aem, { ...selection, tasks: selection.tasks.filter(isActive) }, signal);
  const outcomes = await pause(aem, journal, running, selection.tasks, options);
  const handled = new Set(outcomes.map(({ server, task = "" }) => keyOf({ server, task })));
  const idle = selection.tasks.filter((task) => !isActive(task) && !handled.has(keyOf(task)));
  return report(
    [
      ...outcomes,
      ...idle.map((task) => outcome(task, "unchanged", "was not running")),
      ...selection.failures.map(failed),
    ],
    options,
  );
}

export async function pause(
  aem: Connection,
  journal: Journal,
  running: TaskStatus[],
  selected: TaskRow[],
  options: PauseOptions,
): Promise<Outcome[]> {
  checkWaitOptions(options);
  const entries = new Map(journal.open.map((entry) => [keyOf(entry), entry]));
  if (!options.force) refuseIfLoading(running.filter((task) => entries.get(keyOf(task))?.step !== "stopping"));
  const known = new Set(entries.keys());
  for (const { server, task, readsFrom } of running) {
    if (!known.has(keyOf({ server, task })))
      entries.set(keyOf({ server, task }), { server, task, readsFrom, step: "recorded" });
  }
  const chosen = new Set(selected.map(keyOf));
  const due = [...entries.values()].filter((entry) => chosen.has(keyOf(entry)) || entry.step === "stopping");
  const planned = due.map((entry) => outcome(entry, "planned", entry.step === "stopped" ? "keep stopped" : "stop"));
  if (!(await approved(planned, options))) return planned;

  journal.tasks = [...entries.values()];
  await journal.save();
  const draining = new Set(running.filter(({ continuous, load }) => continuous && !load.underWay).map(keyOf));
  const outcomes = await stopInOrder(aem, due, options, async (entry) => {
    const { drainToSeconds: maxLatencySeconds } = options;
    if (maxLatencySeconds !== undefined && entry.step === "recorded" && draining.has(keyOf(entry)))
      await waitUntilCaughtUp(aem, entry, { ...options, maxLatencySeconds });
    return stopEntry(aem, journal, entry, !known.has(keyOf(entry)), options);
  });
  const others = selected.filter((task) => !isActive(task) && !entries.has(keyOf(task)));
  return [...outcomes, ...(await findLatecomers(aem, others, options.signal))];
}

/** By the time our own stops show, so does a start that came just before the pause and was hidden by the lag. */
async function findLatecomers(aem: Connection, others: TaskRef[], signal: AbortSignal | undefined): Promise<Outcome[]> {
  if (others.length === 0 || signal?.aborted) return [];
  const keys = new Set(others.map(keyOf));
  const { tasks, failures } = await select(
    aem,
    { servers: [...new Set(others.map(({ server }) => server))] },
    { signal },
  );
  const error = new AemError("It had only just started, and still runs. Run this again to stop it too.", {
    code: "STILL_RUNNING",
  });
  const late = tasks.filter((task) => keys.has(keyOf(task)) && isActive(task));
  return [...late.map(({ server, task }) => ({ server, task, error })), ...failures].map(failed);
}

async function stopEntry(
  aem: Connection,
  journal: Journal,
  entry: Entry,
  isNew: boolean,
  options: PauseOptions,
): Promise<Outcome> {
  const { step } = entry;
  const stopAlreadySent = step === "stopping";
  await journal.advance(entry, "stopping");
  const { changed } = await stop(aem, entry, { ...options, spareLoad: !options.force && !stopAlreadySent }).catch(
    async (error: unknown) => {
      if (stopWasRefused(error)) await journal.advance(entry, step);
      throw error;
    },
  );
  // The list was stale: somebody else had stopped it, so it is not ours to start.
  if (!changed && isNew) journal.tasks = journal.tasks.filter((other) => other !== entry);
  await journal.advance(entry, "stopped");
  return changed
    ? outcome(entry, "done", "stopped")
    : outcome(entry, "unchanged", isNew ? "was not running" : "was stopped already");
}
