import { BODY, bodyOf, type Definition, fromTree, treeOf } from "./definition.js";
import { at, clone, type JsonObject, objectsAt, textAt } from "./json/tree.js";

interface Parts {
  tasks?: readonly string[];
  endpoints?: readonly string[];
  /** Other keys of the body, such as `scheduler`. */
  sections?: readonly string[];
}

/** The members of a list by name, each with its place in the list. */
type Index = Map<string, { item: JsonObject; place: number }>;

// A backup cuts every task out of one export. With the index kept, each cut costs only the size of its task.
const indexes = new WeakMap<Definition, { tasks: Index; databases: Index }>();

function indexOf(definition: Definition): { tasks: Index; databases: Index } {
  const byName = (list: string, ...nameAt: string[]): Index =>
    new Map(
      objectsAt(treeOf(definition), BODY, list).map((item, place) => [textAt(item, ...nameAt) ?? "", { item, place }]),
    );
  const index = indexes.get(definition) ?? {
    tasks: byName("tasks", "task", "name"),
    databases: byName("databases", "name"),
  };
  indexes.set(definition, index);
  return index;
}

/** A definition that holds only the named parts. It shares them with the original. */
export function extract(definition: Definition, { tasks = [], endpoints = [], sections = [] }: Parts): Definition {
  const tree = treeOf(definition);
  const body = bodyOf(tree);
  const parts: JsonObject = new Map();
  const keep = (list: "tasks" | "databases", names: readonly string[]): void => {
    const index = indexOf(definition)[list];
    const found = [...new Set(names)].flatMap((name) => index.get(name) ?? []);
    const kept = found.sort((a, b) => a.place - b.place).map(({ item }) => item);
    if (kept.length > 0) parts.set(list, kept);
  };
  keep("tasks", tasks);
  keep("databases", endpoints);
  for (const [key, value] of body) if (sections.includes(key)) parts.set(key, value);
  const top = new Map(tree).set(BODY, parts);
  return fromTree(tasks.length === 1 && tasks[0] ? top.set("name", tasks[0]) : top, "", definition.warnings);
}

/** Gives each task the `task_uuid` that it has in `current`, the server's own export, so that it stays the same task there. */
export function keepTaskIds(definition: Definition, current: Definition): Definition {
  const tree = clone(treeOf(definition));
  const existing = indexOf(current).tasks;
  for (const task of objectsAt(tree, BODY, "tasks")) {
    const live = existing.get(textAt(task, "task", "name") ?? "")?.item;
    const id = at(live, "task_settings", "common_settings", "task_uuid");
    const settings = at(task, "task_settings", "common_settings");
    if (id !== undefined && settings instanceof Map) settings.set("task_uuid", id);
  }
  return fromTree(tree, definition);
}

/** The id belongs to one server, so a copy for another must not have it. */
export function removeTaskId(task: JsonObject): void {
  const settings = at(task, "task_settings", "common_settings");
  if (settings instanceof Map) settings.delete("task_uuid");
}
