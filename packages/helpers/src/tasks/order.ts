import { AemError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";
import { type Outcome, type Subject, tallyOf, workOn } from "../work/bulk.js";
import type { TaskRef } from "../work/status.js";
import type { WaitOptions } from "../work/watch.js";

type Linked = TaskRef & { readsFrom: string | null };

const keyOf = ({ server, task = "" }: Subject): string => `${server}\0${task.toLowerCase()}`;

const stagingKeyOf = ({ server, readsFrom }: Linked): string => keyOf({ server, task: readsFrom ?? "" });

const failedKeys = (outcomes: Outcome[]): Set<string> =>
  new Set(outcomes.filter(({ status }) => status === "failed").map(keyOf));

/** Starts log stream staging tasks before their readers, and holds back the readers of one that failed. */
export async function startInOrder<T extends Linked>(
  aem: Connection,
  tasks: T[],
  options: WaitOptions,
  work: (task: T) => Promise<Outcome>,
): Promise<Outcome[]> {
  const tally = tallyOf(aem, tasks);
  const first = await workOn(
    aem,
    tasks.filter(({ readsFrom }) => !readsFrom),
    options,
    work,
    tally,
  );
  const notStarted = failedKeys(first);
  const readers = await workOn(
    aem,
    tasks.filter(({ readsFrom }) => readsFrom),
    options,
    async (reader) => {
      if (!notStarted.has(stagingKeyOf(reader))) return work(reader);
      throw new AemError(
        `Not started, because its staging task ${reader.readsFrom} did not start. Start that task first.`,
        { code: "STAGING_NOT_RUNNING" },
      );
    },
    tally,
  );
  return [...first, ...readers];
}

/** Stops readers before their staging tasks, and leaves the staging task of a reader that failed running. */
export async function stopInOrder<T extends Linked>(
  aem: Connection,
  tasks: T[],
  options: WaitOptions,
  work: (task: T) => Promise<Outcome>,
): Promise<Outcome[]> {
  const readers = tasks.filter(({ readsFrom }) => readsFrom);
  const stagingKeys = new Set(readers.map(stagingKeyOf));
  const isStaging = (task: T): boolean => stagingKeys.has(keyOf(task));
  const tally = tallyOf(aem, tasks);
  const first = await workOn(
    aem,
    tasks.filter((task) => !isStaging(task)),
    options,
    work,
    tally,
  );
  const notStopped = failedKeys(first);
  const neededBy = new Map(
    readers.filter((reader) => notStopped.has(keyOf(reader))).map((reader) => [stagingKeyOf(reader), reader.task]),
  );
  const staging = await workOn(
    aem,
    tasks.filter(isStaging),
    options,
    async (task) => {
      const reader = neededBy.get(keyOf(task));
      if (reader === undefined) return work(task);
      throw new AemError(
        `Not stopped, because its reader ${reader} did not stop cleanly and may still need it. Stop that task first.`,
        { code: "READER_NOT_STOPPED" },
      );
    },
    tally,
  );
  return [...first, ...staging];
}
