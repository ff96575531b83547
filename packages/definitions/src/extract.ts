import { BODY, bodyOf, type Definition, fromTree, treeOf } from "./definition.js";
import { at, clone, type JsonObject, objectsAt, textAt } from "./json/tree.js";

interface Parts {
  tasks?: readonly string[];
  endpoints?: readonly string[];
  /** Other keys of the body, such as `scheduler`. */
  sections?: readonly string[];
}

/** A definition that holds only the named parts. It shares them with the original. */
export function extract(definition: Definition, { tasks = [], endpoints = [], sections = [] }: Parts): Definition {
  const tree = treeOf(definition);
  const body = bodyOf(tree);
  const parts: JsonObject = new Map();
  const keep = (list: string, names: readonly string[], ...nameAt: string[]): void => {
    const kept = objectsAt(body, list).filter((item) => names.includes(textAt(item, ...nameAt) ?? ""));
    if (kept.length > 0) parts.set(list, kept);
  };
  keep("tasks", tasks, "task", "name");
  keep("databases", endpoints, "name");
  for (const [key, value] of body) if (sections.includes(key)) parts.set(key, value);
  const top = new Map(tree).set(BODY, parts);
  return fromTree(tasks.length === 1 && tasks[0] ? top.set("name", tasks[0]) : top);
}

/** Gives each task the `task_uuid` that it has in `current`, the server's own export, so that it stays the same task there. */
export function keepTaskIds(definition: Definition, current: Definition): Definition {
  const tree = clone(treeOf(definition));
  const existing = new Map(
    objectsAt(treeOf(current), BODY, "tasks").map((task) => [textAt(task, "task", "name"), task]),
  );
  for (const task of objectsAt(tree, BODY, "tasks")) {
    const id = at(existing.get(textAt(task, "task", "name")), "task_settings", "common_settings", "task_uuid");
    const settings = at(task, "task_settings", "common_settings");
    if (id !== undefined && settings instanceof Map) settings.set("task_uuid", id);
  }
  return fromTree(tree, definition);
}
