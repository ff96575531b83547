// Finds the new tasks that look like an unmanaged one under another name. Pure.
import type { TaskView } from "@aem-sdk/definitions";
import { tableLabel } from "../../change/tables.js";

/** What a task copies: each table or pattern, with its two endpoints. */
const traitsOf = ({ source, targets, tables, includedPatterns }: TaskView): Set<string> =>
  new Set([...tables, ...includedPatterns].map((table) => JSON.stringify([source, targets, tableLabel(table)])));

/** Two tasks are alike if they have the same endpoints, and more than half of each one's tables. Each is named once. */
export function likelyRenames(added: TaskView[], unmanaged: TaskView[]): { from: string; to: string }[] {
  const holders = new Map<string, Set<TaskView>>();
  const sizes = new Map<TaskView, number>();
  for (const task of added.length > 0 ? unmanaged : []) {
    const traits = traitsOf(task);
    sizes.set(task, traits.size);
    for (const trait of traits) holders.set(trait, (holders.get(trait) ?? new Set()).add(task));
  }
  return added.flatMap((task) => {
    const traits = traitsOf(task);
    const old = mostAlike(traits, holders, sizes);
    if (!old) return [];
    for (const trait of traitsOf(old)) holders.get(trait)?.delete(old);
    return [{ from: old.name, to: task.name }];
  });
}

/** A table that thousands of tasks share must not cost thousands of steps for each new task. */
const MOST_CANDIDATES = 50;

function mostAlike(
  traits: Set<string>,
  holders: Map<string, Set<TaskView>>,
  sizes: Map<TaskView, number>,
): TaskView | undefined {
  const shared = new Map<TaskView, number>();
  for (const trait of traits) {
    let seen = 0;
    for (const other of holders.get(trait) ?? []) {
      if (seen++ === MOST_CANDIDATES) break;
      shared.set(other, (shared.get(other) ?? 0) + 1);
    }
  }
  const shares = Array.from(shared, ([other, count]) => ({
    other,
    share: count / Math.max(traits.size, sizes.get(other) ?? 0),
  }));
  return shares.filter(({ share }) => share > 0.5).sort((a, b) => b.share - a.share)[0]?.other;
}
