// What a prompt says of the things that a change will touch. It fits one screen, however many they are.
import type { Outcome } from "@aem-sdk/helpers";
import { labelOf } from "@aem-sdk/helpers/internal";
import { counted } from "./output/text.js";

const NAMED = 10;
const COUNTED_ACTIONS = 4;

/** Such as "40 tables in 3 tasks on 2 servers". */
export function countPlanned(planned: Outcome[]): string {
  const tables = planned.filter(({ table }) => table !== undefined).length;
  const tasks = new Set(planned.flatMap(({ server, task }) => (task ? labelOf({ server, task }) : []))).size;
  const servers = new Set(planned.map(({ server }) => server)).size;
  return [
    tables && `${counted(tables, "table")} in`,
    tasks && `${counted(tasks, "task")} on`,
    counted(servers, "server"),
  ]
    .filter(Boolean)
    .join(" ");
}

/** The first few names, and counts for the rest. Each action gets a name first, so that a rare one is not cut off. */
export function listPlanned(planned: Outcome[]): string[] {
  const named = new Set<Outcome>();
  for (const one of [...byAction(planned).map(({ first }) => first), ...planned])
    if (named.size < NAMED) named.add(one);
  const lines = planned.filter((one) => named.has(one)).map((one) => `${labelOf(one)}: ${one.message}`);
  const rest = planned.filter((one) => !named.has(one));
  if (rest.length === 0) return lines;
  const actions = byAction(rest).map(({ first, count }) => `and ${count} more: ${first.message}`);
  const counts = actions.length > COUNTED_ACTIONS ? [`and ${rest.length} more`] : actions;
  return [...lines, ...counts, "--dry-run lists them all."];
}

function byAction(planned: Outcome[]): { first: Outcome; count: number }[] {
  const actions = new Map<string, { first: Outcome; count: number }>();
  for (const one of planned) {
    const { first, count } = actions.get(one.message) ?? { first: one, count: 0 };
    actions.set(one.message, { first, count: count + 1 });
  }
  return [...actions.values()];
}
