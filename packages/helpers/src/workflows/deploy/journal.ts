import { AemError } from "@aem-sdk/client";
import * as v from "valibot";
import type { Connection } from "../../connection/options.js";
import { fileNameOf } from "../../storage/file-name.js";
import { checkManager, StoredFormat } from "../../storage/format.js";
import type { TaskRef } from "../../work/status.js";

export const deployFormat = new StoredFormat("aem-deploy-journal", {
  manager: v.string(),
  server: v.string(),
  task: v.string(),
  withEndpoints: v.boolean(),
  wasRunning: v.boolean(),
  // Each is written before its step begins.
  step: v.picklist(["stop", "import", "resume"]),
  /** The definition before the deploy, as exported. It holds no task if the task was new. */
  previous: v.string(),
});

export type DeployJournal = Parameters<typeof deployFormat.print>[0];

export const defaultJournalPath = ({ server, task }: TaskRef): string =>
  `aem-deploy.${fileNameOf(server)}.${fileNameOf(task)}.json`;

/** The journal of an unfinished deploy of this task, if there is one. */
export async function readDeployJournal(
  aem: Connection,
  path: string,
  { server, task }: TaskRef,
  withEndpoints: boolean,
): Promise<DeployJournal | undefined> {
  const journal = await deployFormat.read(path);
  if (!journal) return undefined;
  checkManager(aem, path, journal.manager);
  if (journal.server !== server || journal.task !== task || journal.withEndpoints !== withEndpoints) {
    const other = `${journal.server}/${journal.task}, ${journal.withEndpoints ? "with" : "without"} endpoints`;
    throw new AemError(`${path} belongs to an unfinished deploy of ${other}. Finish that one first.`, {
      code: "INVALID_FILE",
    });
  }
  return journal;
}
