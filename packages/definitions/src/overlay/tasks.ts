// What an overlay of version 2 does to tasks: `skip`, `sourceSchemas`, `unset` and `set`.
import { at, type Json, type JsonObject, type KeyPath, listAt, objectsAt, textAt } from "../json/tree.js";
import { refuse } from "../overlay.js";
import { setAt, unsetAll } from "./paths.js";
import type { ResolveSecret } from "./settings.js";
import type { Overlay, TaskOverlay, TaskValue } from "./types.js";

const TASK_KEYS = [
  ...["task", "source", "targets", "task_settings", "manipulations", "configurations"],
  ...["global_manipulation", "error_behavior", "loggers"],
];

const entryOf = ({ tasks }: Overlay, task: string): TaskOverlay =>
  (tasks && Object.hasOwn(tasks, task) ? tasks[task] : undefined) ?? {};

export const isSkipped = (overlay: Overlay, task: string): boolean =>
  entryOf(overlay, task).skip ?? overlay.allTasks?.skip ?? false;

/** Takes the skipped tasks out, with their schedules and notifications, and returns the tasks' names. */
export function removeSkipped(body: JsonObject, overlay: Overlay): string[] {
  const nameOf = (task: Json): string => textAt(task, "task", "name") ?? "";
  const tasks = listAt(body, "tasks");
  const skipped = tasks.map(nameOf).filter((name) => isSkipped(overlay, name));
  if (skipped.length === 0) return [];
  body.set(
    "tasks",
    tasks.filter((task) => !isSkipped(overlay, nameOf(task))),
  );
  const gone = new Set(skipped.map((name) => name.toLowerCase()));
  const stays = (name: Json | undefined): boolean => !gone.has(textAt(name)?.toLowerCase() ?? "");
  keepIn(body.get("scheduler"), "jobs", (job) => stays(at(job, "task")));
  // A notification that is left without tasks goes too, since an empty list could mean all tasks.
  keepIn(body.get("notifications"), "notifications_list", (notification) => {
    const hadTasks = listAt(notification, "tasks").length > 0;
    keepIn(notification, "tasks", stays);
    return !hadTasks || listAt(notification, "tasks").length > 0;
  });
  return skipped;
}

function keepIn(parent: Json | undefined, list: string, stays: (member: Json) => boolean): void {
  if (parent instanceof Map && Array.isArray(parent.get(list))) parent.set(list, listAt(parent, list).filter(stays));
}

/** `tasks` go by their names in the definition. Returns a warning for each edit that may be misspelt. */
export function editTasks(tasks: Map<string, JsonObject>, overlay: Overlay, resolveSecret: ResolveSecret): string[] {
  const { allTasks = {} } = overlay;
  const warnings: string[] = [];
  const unmet = new Set(Object.keys(allTasks.sourceSchemas ?? {}));
  for (const [name, task] of tasks) {
    const own = entryOf(overlay, name);
    const schemas = new Map(Object.entries({ ...allTasks.sourceSchemas, ...own.sourceSchemas }));
    const met = schemas.size > 0 ? renameSchemas(task, schemas) : new Set<string>();
    for (const schema of met) unmet.delete(schema);
    const absent = Object.keys(own.sourceSchemas ?? {}).find((schema) => !met.has(schema));
    if (absent !== undefined)
      refuse(`the task "${name}" has no source schema "${absent}"`, ["tasks", name, "sourceSchemas", absent]);

    const edit = ({ set = {}, unset = [] }: TaskOverlay, where: KeyPath): void => {
      unsetAll(task, unset);
      for (const [path, value] of Object.entries(set)) {
        const [top = ""] = path.split(".");
        if (!task.has(top) && !TASK_KEYS.includes(top))
          warnings.push(
            `task ${textAt(task, "task", "name")}: the overlay adds "${top}", which is no known part of a task. Check the path ${path}.`,
          );
        if (
          !setAt(
            task,
            path,
            treeOfValue(value, (secret) => resolveSecret(secret, name)),
          )
        )
          refuse(`${path} leads to no object or member of a list in the task "${name}"`, [...where, "set", path]);
      }
    };
    edit(allTasks, ["allTasks"]);
    edit(own, ["tasks", name]);
  }
  const unused = tasks.size > 0 ? [...unmet] : [];
  return [
    ...warnings,
    ...unused.map((schema) => `server: no task has the source schema "${schema}" that the overlay renames.`),
  ];
}

function treeOfValue(value: TaskValue, resolve: (secret: string) => Json): Json {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => treeOfValue(item, resolve));
  const members = Object.entries(value);
  if (members.length === 1 && typeof value.secret === "string") return resolve(value.secret);
  return new Map(members.map(([key, member]) => [key, treeOfValue(member, resolve)]));
}

/** Renames the schema of each table, pattern, transformation and global rule. Returns the old names that it met. */
function renameSchemas(task: JsonObject, schemas: Map<string, string>): Set<string> {
  const met = new Set<string>();
  // These are named `owner.table`, and either part can hold a dot.
  const longestFirst = [...schemas.keys()].sort((a, b) => b.length - a.length);
  for (const entry of [...objectsAt(task, "manipulations"), ...objectsAt(task, "configurations")]) {
    const name = textAt(entry, "name") ?? "";
    const stated = [...entry.values()].map((inner) => textAt(inner, "owner")).find(Boolean);
    const owner = stated ?? longestFirst.find((schema) => name.startsWith(`${schema}.`)) ?? "";
    const next = schemas.get(owner);
    if (next !== undefined && name.startsWith(`${owner}.`)) entry.set("name", next + name.slice(owner.length));
  }
  const visit = (node: Json | undefined): void => {
    if (Array.isArray(node)) node.forEach(visit);
    if (!(node instanceof Map)) return;
    node.forEach(visit);
    const owner = textAt(node, "owner") ?? "";
    const next = schemas.get(owner);
    if (next === undefined) return;
    node.set("owner", next);
    met.add(owner);
  };
  for (const key of ["source", "manipulations", "configurations", "global_manipulation"]) visit(at(task, key));
  return met;
}
