// Which tables a task selects. Pure.
import type { TableView, TaskView } from "@aem-sdk/definitions";

export const tableLabel = ({ owner, name }: TableView): string => `${owner}.${name}`;

const keyOf = ({ owner, name }: TableView): string => JSON.stringify([owner, name]);

export const distinct = (tables: readonly TableView[]): TableView[] => [
  ...new Map(tables.map((table) => [keyOf(table), table])).values(),
];

export function without(tables: readonly TableView[], others: readonly TableView[]): TableView[] {
  const keys = new Set(others.map(keyOf));
  return tables.filter((table) => !keys.has(keyOf(table)));
}

/** `%` stands for any text. No source says whether letter case counts, so the wider reading is taken. */
function fits(pattern: string, text: string): boolean {
  const [first = "", ...parts] = pattern.toLowerCase().split("%");
  const lower = text.toLowerCase();
  const last = parts.pop();
  if (last === undefined) return lower === first;
  let position = first.length;
  for (const part of parts) {
    const found = lower.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return lower.startsWith(first) && lower.slice(position).endsWith(last);
}

export function selectorOf(task: TaskView): (table: TableView) => boolean {
  const named = new Set(task.tables.map(keyOf));
  const anyFits = (patterns: readonly TableView[], { owner, name }: TableView): boolean =>
    patterns.some((pattern) => fits(pattern.owner, owner) && fits(pattern.name, name));
  return (table) =>
    (named.has(keyOf(table)) || anyFits(task.includedPatterns, table)) && !anyFits(task.excludedPatterns, table);
}
