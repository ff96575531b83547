import { AemError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";
import { sameName } from "../estate/selector.js";
import { type Outcome, workOn } from "../work/bulk.js";
import type { TaskRef } from "../work/status.js";
import type { WaitOptions } from "../work/watch.js";

type Linked = TaskRef & { readsFrom: string | null };

const feeds = (staging: { server: string; task?: string }, reader: Linked): boolean =>
  staging.server === reader.server && sameName(staging.task ?? "", reader.readsFrom ?? "/");

/** Starts log stream staging tasks before their readers, and holds back the readers of one that failed. */
export async function startInOrder<T extends Linked>(
  aem: Connection,
  tasks: T[],
  options: WaitOptions,
  work: (task: T) => Promise<Outcome>,
): Promise<Outcome[]> {
  const first = await workOn(
    aem,
    tasks.filter(({ readsFrom }) => !readsFrom),
    options,
    work,
  );
  const readers = await workOn(
    aem,
    tasks.filter(({ readsFrom }) => readsFrom),
    options,
    async (reader) => {
      if (!first.some((one) => one.status === "failed" && feeds(one, reader))) return work(reader);
      throw new AemError(`Not started, because its staging task ${reader.readsFrom} did not start.`, {
        code: "STAGING_NOT_RUNNING",
      });
    },
  );
  return [...first, ...readers];
}

/** Stops readers before their staging tasks. */
export async function stopInOrder<T extends Linked>(
  aem: Connection,
  tasks: T[],
  options: WaitOptions,
  work: (task: T) => Promise<Outcome>,
): Promise<Outcome[]> {
  const readers = tasks.filter(({ readsFrom }) => readsFrom);
  const staging = new Set(tasks.filter((task) => readers.some((reader) => feeds(task, reader))));
  const first = await workOn(
    aem,
    tasks.filter((task) => !staging.has(task)),
    options,
    work,
  );
  return [...first, ...(await workOn(aem, [...staging], options, work))];
}
