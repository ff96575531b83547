import { AemError } from "@aem-sdk/client";
import { checkKeys, checkOptions } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { hasRun, isAtRest } from "../../estate/task-status.js";
import { look } from "../../tasks/command.js";
import { startInOrder } from "../../tasks/order.js";
import { taskReplaced } from "../../tasks/replaced.js";
import { startOne } from "../../tasks/run-many.js";
import { stop } from "../../tasks/stop.js";
import {
  approved,
  asAemError,
  BULK_OPTIONS,
  type BulkOptions,
  labelOf,
  type Outcome,
  outcome,
  type Report,
  report,
} from "../../work/bulk.js";
import { watching } from "../../work/watch.js";
import { type Entry, Journal } from "./journal.js";
import { keyOf, type Probe, ranSince } from "./probes.js";

/**
 * Starts exactly the tasks that `pauseTasks` recorded in the journal, and waits until they run. If you call it again,
 * it starts only the tasks that are left.
 *
 * @example
 * const { ok, outcomes } = await resumeTasks(aem, { journal: "patch-night.json" });
 */
export async function resumeTasks(
  aem: Connection,
  what: {
    /** The file that `pauseTasks` wrote. */
    journal: string;
  },
  options: BulkOptions = {},
): Promise<Report> {
  checkOptions(options, BULK_OPTIONS);
  checkKeys(what, ["journal"]);
  return Journal.useEvenIfUnwritable(aem, what.journal, options.dryRun, async (journal) => {
    if (journal.exists) return resume(aem, journal, options);
    throw new AemError(`There is no journal at ${what.journal}. Give the file that the pause wrote.`, {
      code: "FILE_ERROR",
    });
  });
}

async function resume(aem: Connection, journal: Journal, options: BulkOptions): Promise<Report> {
  const earlier = journal.tasks
    .filter(({ step }) => step === "resumed")
    .map((entry) => outcome(entry, "unchanged", "was resumed earlier"));
  const recorded = new Set(journal.tasks.map(keyOf));
  const unsure = journal.probes.all.filter((probe) => !recorded.has(keyOf(probe)));
  const planned = [
    ...journal.open.map((entry) => outcome(entry, "planned", "start")),
    ...unsure.map((probe) => outcome(probe, "planned", "start, if it turns out that the pause stopped it")),
  ];
  if (!(await approved(planned, options))) return report([...planned, ...earlier], options);

  const warnings: string[] = [];
  const outcomes = await startInOrder<Entry | Probe>(aem, [...journal.open, ...unsure], options, async (item) => {
    if ("step" in item) return resumeEntry(aem, journal, item, options);
    if (await probeStoppedIt(aem, item, options)) {
      const entry: Entry = { server: item.server, task: item.task, readsFrom: item.readsFrom, step: "stopping" };
      await ifWritable(journal.add(entry));
      return resumeEntry(aem, journal, entry, options);
    }
    await ifWritable(journal.probes.remove(item));
    warnings.push(
      `The pause never learnt whether ${labelOf(item)} had just started. Nothing shows that it ran, so it stays stopped.`,
    );
    return outcome(item, "unchanged", "was not running");
  });
  if (planned.length > 0) {
    await journal.save().catch((error: unknown) => {
      const advice = "The journal still lists tasks that were started. Do not use it again.";
      warnings.push(`${advice} ${asAemError(error).message}`);
    });
  }
  return report([...outcomes, ...earlier], options, warnings);
}

/**
 * Ignores a failed save, because starting the tasks matters more than the journal. The resume's last save reports the
 * fault.
 */
const ifWritable = (saving: Promise<void>): Promise<void> => saving.catch(() => {});

/**
 * Whether the pause's probe stopped a running task. It polls for signs of a run until the state lag since the probe has
 * passed.
 */
function probeStoppedIt(aem: Connection, probe: Probe, options: BulkOptions): Promise<boolean> {
  return watching(aem, `the state of ${labelOf(probe)} to show`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const sinceProbeMs = Math.max(elapsedMs, aem.clock.now() - probe.sentAt);
      const status = await look(aem, probe, watch, options);
      if (ranSince(probe, status)) return true;
      return sinceProbeMs > watch.lagMs && isAtRest(status) ? false : undefined;
    }),
  );
}

async function resumeEntry(aem: Connection, journal: Journal, entry: Entry, options: BulkOptions): Promise<Outcome> {
  await ifWritable(journal.probes.remove(entry));
  // The pause may have been killed while this task was stopping. The task would show as running, and then stop after
  // the resume had ended. So the resume first waits for that stop to finish.
  if (entry.step === "stopping") await stop(aem, entry, options);
  await refuseFirstRun(aem, entry, options);
  const startMayBeSent = entry.step === "starting";
  await ifWritable(journal.advance(entry, "starting"));
  const result = await startOne(aem, entry, { ...options, loadInterrupted: true, startMayBeSent });
  await ifWritable(journal.advance(entry, "resumed"));
  return result;
}

async function refuseFirstRun(aem: Connection, entry: Entry, options: BulkOptions): Promise<void> {
  const status = await watching(aem, `the state of ${labelOf(entry)}`, options, (watch) =>
    watch.read(() => look(aem, entry, watch, options)),
  );
  if (!hasRun(status)) throw taskReplaced(status, "Not started: it", "Then run the resume again.");
}
