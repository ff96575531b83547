// Cuts an inventory down to what was asked. Pure.
import type { Inventory, InventoryRow } from "@aem-sdk/definitions";
import { matcher } from "../../estate/selector.js";
import { searcher } from "./search.js";

/** Names take `*` and `?`, and letter case is ignored. A row must fit every field that is given, and any one entry of each. */
export interface InventoryFilter {
  /** On the source or the target. An entry can also be `schema.table`. With `schemas`, both must fit on the same side. */
  tables?: readonly string[];
  schemas?: readonly string[];
  /** Keeps the tasks that depend on these endpoints, also through a staging task or another endpoint. */
  endpoints?: readonly string[];
}

export const FILTER_FIELDS = ["tables", "schemas", "endpoints"];

interface TaskName {
  server: string | null;
  task: string;
}

export const keyOf = ({ server, task }: TaskName): string => `${server}\0${task}`;

function byTask(rows: InventoryRow[]): InventoryRow[][] {
  const groups: InventoryRow[][] = [];
  for (const row of rows) {
    const group = groups.at(-1);
    if (group?.[0]?.task === row.task && group[0].server === row.server) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

/** Without `isSelected`, no task was left out by name, tag or state. */
export function narrow(whole: Inventory, filter: InventoryFilter, isSelected?: (task: TaskName) => boolean): Inventory {
  const searches = filter.tables !== undefined || filter.schemas !== undefined;
  if (!searches && !filter.endpoints && !isSelected) return whole;
  const isAskedFor = matcher(filter.endpoints);
  const asked = whole.endpoints.filter(({ endpoint }) => isAskedFor(endpoint));
  const users = new Set(asked.flatMap(({ server, tasks }) => tasks.map(({ task }) => keyOf({ server, task }))));
  const fits = (task: TaskName): boolean =>
    (isSelected?.(task) ?? true) && (!filter.endpoints || users.has(keyOf(task)));

  const groups = byTask(whole.tables).filter(([first]) => first && fits(first));
  const tables = searches ? groups.flatMap(searcher(filter.schemas, filter.tables)) : groups.flat();
  const kept = new Set((searches ? tables : whole.flows.filter(fits)).map(keyOf));

  const endpoints = asked
    .map((one) => ({ ...one, tasks: one.tasks.filter(({ task }) => kept.has(keyOf({ server: one.server, task }))) }))
    .filter(({ tasks }) => tasks.length > 0 || !(searches || isSelected));
  // A reader's flow starts at its staging task.
  const drawn = new Set(kept);
  for (const { server, task, stagingTask } of whole.flows)
    if (stagingTask !== null && kept.has(keyOf({ server, task }))) drawn.add(keyOf({ server, task: stagingTask }));
  return { tables, endpoints, flows: whole.flows.filter((flow) => drawn.has(keyOf(flow))) };
}
