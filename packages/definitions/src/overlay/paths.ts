// Dotted paths within a task. A list's member goes by its `name`, or by its number from 0.
import { type Json, type JsonObject, textAt } from "../json/tree.js";

type Slot = { object: JsonObject; key: string } | { list: Json[]; index: number };

/** A task that lacks one of these lists must not get an object in its place. */
const LISTS = ["manipulations", "configurations", "rules", "transform_columns", "add_columns"];

const valueIn = (slot: Slot): Json | undefined => ("list" in slot ? slot.list[slot.index] : slot.object.get(slot.key));

function slotNamed(node: Json | undefined, name: string): Slot | undefined {
  if (node instanceof Map) return node.has(name) ? { object: node, key: name } : undefined;
  if (!Array.isArray(node)) return undefined;
  const named = node.findIndex((member) => (textAt(member, "name") ?? textAt(member, "column_name")) === name);
  const index = named < 0 && /^\d+$/.test(name) ? Number(name) : named;
  return index in node ? { list: node, index } : undefined;
}

/** Follows the path as far as it exists. A key or a name can hold dots, as `SHOP.ORDERS` does. */
function follow(task: JsonObject, path: string): { slot: Slot | undefined; rest: string[] } {
  let [rest, taken] = [path.split("."), 1];
  let slot: Slot | undefined;
  while (taken <= rest.length) {
    const next = slotNamed(slot ? valueIn(slot) : task, rest.slice(0, taken).join("."));
    if (next) [slot, rest, taken] = [next, rest.slice(taken), 1];
    else taken++;
  }
  return { slot, rest };
}

/** Creates the objects on the way, since an export leaves empty ones out. False if the path leads nowhere. */
export function setAt(task: JsonObject, path: string, value: Json): boolean {
  const { slot, rest } = follow(task, path);
  const [key, ...inner] = rest;
  if (key === undefined) {
    if (slot && "list" in slot) slot.list[slot.index] = value;
    else slot?.object.set(slot.key, value);
    return true;
  }
  const parent = slot ? valueIn(slot) : task;
  const needsAList = rest.some(
    (step, index) => /^\d+$/.test(step) || (LISTS.includes(step) && index < rest.length - 1),
  );
  if (!(parent instanceof Map) || needsAList) return false;
  parent.set(
    key,
    inner.reduceRight<Json>((child, step) => new Map([[step, child]]), value),
  );
  return true;
}

/** A path that is absent is no mistake, since an export leaves defaults out. */
export function unsetAll(task: JsonObject, paths: string[]): void {
  // All are found first, because removing a list's member changes the numbers of the others.
  const slots = paths
    .map((path) => follow(task, path))
    .flatMap(({ slot, rest }) => (slot && rest.length === 0 ? slot : []));
  const removed = new Map<Json[], Set<number>>();
  for (const slot of slots) {
    if ("list" in slot) removed.set(slot.list, (removed.get(slot.list) ?? new Set<number>()).add(slot.index));
    else slot.object.delete(slot.key);
  }
  for (const [list, indexes] of removed) for (const index of [...indexes].sort((a, b) => b - a)) list.splice(index, 1);
}
