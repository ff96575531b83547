// What a killed run may have sent, and what came of it.
import type { TableView } from "@aem-sdk/definitions";
import type { Connection } from "../../connection/options.js";
import type { TaskRef } from "../../work/status.js";
import { type WaitOptions, watching } from "../../work/watch.js";
import { isRecent } from "../deploy/journal.js";
import { awaitEarlierImport } from "../deploy/plan.js";
import type { ApplyJournal, Entry } from "./journal.js";

/** How a table's load stands. Nothing, if that cannot be read: it only helps to tell whether a reload has arrived. */
export async function loadOf(
  aem: Connection,
  { server, task }: TaskRef,
  { owner: schema, name: table }: TableView,
  signal: AbortSignal | undefined,
): Promise<{ isLoading?: boolean; startedAt?: string }> {
  const reply = await aem.getTableStatuses({ server, task, schema, table }, { signal }).catch(() => undefined);
  const row = reply?.table_details.find((one) => one.schema_on_source === schema && one.table_on_source === table);
  if (!row) return {};
  const isLoading = row.state === "TABLE_QUEUED" || row.state === "TABLE_LOADING";
  return { isLoading, startedAt: row.table_full_load_info?.start_time ?? undefined };
}

/** Only a sign of the reload counts. That there is none proves nothing, so a reload is never sent again. */
function reloadShows(aem: Connection, entry: Entry, table: TableView, options: WaitOptions): Promise<boolean> {
  return watching(aem, "an earlier reload to show", options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const { isLoading, startedAt } = await loadOf(aem, entry, table, watch.signal);
      if (isLoading || (startedAt && entry.loadedAt && startedAt !== entry.loadedAt)) return true;
      return elapsedMs < watch.shortLagMs && isRecent(entry, aem.clock.now()) ? undefined : false;
    }),
  );
}

/** Gives the imports time to show, so that the plan starts from the truth. A reload that does not show joins the `doubts`. */
export async function settleEarlierRun(
  aem: Connection,
  journal: ApplyJournal,
  options: WaitOptions,
): Promise<ApplyJournal> {
  const doubts = [...journal.doubts];
  const stages = await Promise.all(
    journal.stages.map(async (entry) => {
      const { reloading: table, loadedAt: _, ...rest } = entry;
      await awaitEarlierImport(aem, { server: entry.server, journal: entry }, options);
      if (table && !(await reloadShows(aem, entry, table, options)))
        doubts.push({ server: entry.server, task: entry.task, table });
      return rest;
    }),
  );
  return { ...journal, stages, doubts };
}
