import { AemError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";
import { approved, type BulkOptions, outcome, type Report, report } from "../workflows/bulk.js";
import { stop } from "../workflows/run.js";
import { startInOrder, startOne } from "../workflows/run-many.js";
import { Journal } from "./journal.js";

/** Starts exactly the tasks that the journal of `pauseTasks` records. Run again, it starts only what is left. */
export async function resumeTasks(
  aem: Connection,
  what: { journal: string },
  options: BulkOptions = {},
): Promise<Report> {
  const journal = await Journal.open(aem, what.journal);
  if (!journal.exists)
    throw new AemError(`There is no journal at ${what.journal}. Give the file that the pause wrote.`, {
      code: "FILE_ERROR",
    });
  const earlier = journal.tasks
    .filter(({ step }) => step === "resumed")
    .map((entry) => outcome(entry, "unchanged", "was resumed earlier"));
  const due = journal.tasks.filter(({ step }) => step !== "resumed");
  const planned = due.map((entry) => outcome(entry, "planned", "start"));
  if (!(await approved(planned, options))) return report([...planned, ...earlier], options);
  const outcomes = await startInOrder(aem, due, options, async (entry) => {
    // A slow stop looks just like a running task, and would end it after we had left. So it is seen through first.
    if (entry.step === "stopping") {
      await stop(aem, entry, options);
      await journal.advance(entry, "stopped");
    }
    const result = await startOne(aem, entry, options, true);
    await journal.advance(entry, "resumed");
    return result;
  });
  return report([...outcomes, ...earlier], options);
}
