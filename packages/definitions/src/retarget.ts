import { bodyOf, type Definition, fromTree, treeOf } from "./definition.js";
import { at, clone, type Json, type JsonObject, objectsAt, Secret, textAt } from "./json/tree.js";
import { checkOverlay, type EndpointOverlay, type Overlay, refuse } from "./overlay.js";
import { isCiphertext, mapSecrets } from "./secrets.js";

export interface RetargetOptions {
  /** The secrets that the overlay names. `process.env` fits. */
  secrets?: Record<string, string | undefined>;
}

export interface RetargetResult {
  definition: Definition;
  /** One for each encrypted value that is unlikely to open on another server. */
  warnings: string[];
}

// Every place where a name stands. A list on the way stands for each of its members.
const ENDPOINT_PLACES = [
  "tasks.task.source_name",
  "tasks.task.target_names",
  "tasks.source.rep_source.source_name",
  "tasks.source.rep_source.database_name",
  "tasks.source.source_tables.name",
  "tasks.targets.rep_target.target_name",
  "tasks.targets.rep_target.database_name",
  "databases.name",
  "databases.db_settings.backend_db",
];
const TASK_PLACES = [
  "tasks.task.name",
  "databases.db_settings.logstreamstagingtask",
  "scheduler.jobs.task",
  "notifications.notifications_list.tasks",
];

/** Makes a definition fit for another server: applies the overlay, and drops each `task_uuid`, which belongs to one server. */
export function retarget(
  definition: Definition,
  overlay: Overlay,
  { secrets = {} }: RetargetOptions = {},
): RetargetResult {
  checkOverlay(overlay);
  const tree = clone(treeOf(definition));
  const body = bodyOf(tree);
  const endpoints = new Map(Object.entries(overlay.endpoints ?? {}));
  const tasks = new Map(Object.entries(overlay.tasks ?? {}));
  const databases = new Map(objectsAt(body, "databases").map((database) => [textAt(database, "name") ?? "", database]));

  // Names first: a setting that the overlay gives is final, even if it spells an old name.
  rename(body, ENDPOINT_PLACES, endpoints, "endpoint");
  rename(body, TASK_PLACES, tasks, "task");
  const label = textAt(tree, "name") ?? "";
  const named = definition.tasks.find(({ name }) => label === name || label.startsWith(`${name}__`))?.name ?? "";
  const renamed = tasks.get(named)?.name;
  if (renamed) tree.set("name", renamed + label.slice(named.length));

  for (const [name, entry] of endpoints) applySettings(name, databases.get(name), entry, secrets);
  for (const task of objectsAt(body, "tasks")) {
    const settings = at(task, "task_settings", "common_settings");
    if (settings instanceof Map) settings.delete("task_uuid");
  }
  return { definition: fromTree(tree, definition), warnings: ciphertextWarnings(body, databases) };
}

/** Renames all at once, so that two names can swap. */
function rename(body: JsonObject, places: string[], entries: Map<string, { name?: string }>, noun: string): void {
  const found = new Map<string, string>();
  const visit = (node: Json, [key, ...rest]: string[]): Json => {
    if (Array.isArray(node)) return node.map((item) => visit(item, key === undefined ? [] : [key, ...rest]));
    if (key !== undefined) {
      const child = at(node, key);
      return node instanceof Map && child !== undefined ? node.set(key, visit(child, rest)) : node;
    }
    const name = textAt(node);
    if (!name) return node;
    found.set(name, entries.get(name)?.name ?? name);
    return entries.get(name)?.name ?? node;
  };
  for (const place of places) visit(body, place.split("."));
  for (const [name, { name: next }] of entries) {
    if (!found.has(name))
      refuse(`the definition has no ${noun} "${name}"; it has ${[...found.keys()].slice(0, 20).join(", ") || "none"}`);
    const clash = [...found].find(([other, final]) => other !== name && final.toLowerCase() === next?.toLowerCase());
    if (clash) refuse(`the ${noun}s "${name}" and "${clash[0]}" would both be named "${next}"`);
  }
}

function applySettings(
  name: string,
  database: JsonObject | undefined,
  entry: EndpointOverlay,
  secrets: Record<string, string | undefined>,
): void {
  const settings = at(database, "db_settings");
  for (const [key, value] of Object.entries({ ...entry.addSettings, ...entry.settings })) {
    if (!(settings instanceof Map))
      refuse(`the definition holds no settings of "${name}"; export it with its endpoints`);
    if (!settings.has(key) && Object.hasOwn(entry.settings ?? {}, key)) {
      refuse(`"${name}" has no setting "${key}"; if it is meant to be new, put it under addSettings`);
    }
    if (typeof value === "object") {
      const secret = secrets[value.secret];
      settings.set(
        key,
        (typeof secret === "string" && secret && new Secret(secret)) ||
          refuse(`the secret ${value.secret}, for "${name}", was not supplied`),
      );
    } else {
      settings.set(key, value);
    }
  }
}

function ciphertextWarnings(body: JsonObject, databases: Map<string, JsonObject>): string[] {
  const warnings: string[] = [];
  const check = (tree: JsonObject, who: string, opens: string): void =>
    mapSecrets(tree, (text, key): undefined => {
      if (isCiphertext(text)) warnings.push(`${who}: ${key} is encrypted, and ${opens}.`);
    });
  const sameKey = "opens only under the master key of the server that exported it";
  for (const [oldName, database] of databases) {
    const name = textAt(database, "name");
    check(
      database,
      `endpoint ${name}`,
      name === oldName ? sameKey : "will probably not open under the endpoint's new name",
    );
  }
  check(new Map([...body].filter(([key]) => key !== "databases")), "server", sameKey);
  return warnings;
}
