import { AemError } from "@aem-sdk/client";
import { checkKeys } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { startInOrder } from "../../tasks/order.js";
import { startOne } from "../../tasks/run-many.js";
import { stop } from "../../tasks/stop.js";
import { approved, type BulkOptions, outcome, type Report, report } from "../../work/bulk.js";
import { Journal } from "./journal.js";

/** Starts exactly the tasks that the journal of `pauseTasks` records. Run again, it starts only what is left. */
export async function resumeTasks(
  aem: Connection,
  what: { journal: string },
  options: BulkOptions = {},
): Promise<Report> {
  checkKeys(what, ["journal"]);
  return Journal.use(aem, what.journal, options.dryRun, async (journal) => {
    if (journal.exists) return resume(aem, journal, options);
    throw new AemError(`There is no journal at ${what.journal}. Give the file that the pause wrote.`, {
      code: "FILE_ERROR",
    });
  });
}

export async function resume(aem: Connection, journal: Journal, options: BulkOptions): Promise<Report> {
  const earlier = journal.tasks
    .filter(({ step }) => step === "resumed")
    .map((entry) => outcome(entry, "unchanged", "was resumed earlier"));
  const planned = journal.open.map((entry) => outcome(entry, "planned", "start"));
  if (!(await approved(planned, options))) return report([...planned, ...earlier], options);
  const outcomes = await startInOrder(aem, journal.open, options, async (entry) => {
    // A slow stop looks just like a running task, and would end it after we had left. So it is seen through first.
    if (entry.step === "stopping") await stop(aem, entry, options);
    const startMayBeSent = entry.step === "starting";
    await journal.advance(entry, "starting");
    const result = await startOne(aem, entry, { ...options, loadInterrupted: true, startMayBeSent });
    await journal.advance(entry, "resumed");
    return result;
  });
  return report([...outcomes, ...earlier], options);
}
