import { at, type Json, type JsonObject, textAt } from "./json/tree.js";
import { refuse } from "./overlay.js";

/** An overlay's entries, by the name in the definition. */
type Entries = Map<string, { name?: string }>;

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
/** An endpoint borrows the login of another one with the user name `ref:<name>`. */
const LOGIN_PLACES = ["databases.db_settings.username", "databases.db_settings.connectioninfo.username"];

export function renameTasks(body: JsonObject, entries: Entries): void {
  const names = rename(body, TASK_PLACES, entries);
  checkKnown(entries, names, "task");
  checkClashes(entries, names, "task");
}

export function renameEndpoints(body: JsonObject, entries: Entries): void {
  const names = rename(body, ENDPOINT_PLACES, entries);
  // A person types a reference, so its letter case can differ from the endpoint's.
  const spellings = new Map([...names].map((name) => [name.toLowerCase(), name]));
  const known = new Set(names);
  replaceTexts(body, LOGIN_PLACES, (username) => {
    const [, prefix, typed] = /^(ref:)(.+)$/is.exec(username) ?? [];
    if (!typed) return undefined;
    const name = names.has(typed) ? typed : (spellings.get(typed.toLowerCase()) ?? typed);
    known.add(name);
    const next = entries.get(name)?.name;
    return next && prefix + next;
  });
  checkKnown(entries, known, "endpoint");
  checkClashes(entries, names, "endpoint");
}

/** Renames all at once, so that two names can swap. Returns every old name that it met. */
function rename(body: JsonObject, places: string[], entries: Entries): Set<string> {
  const names = new Set<string>();
  replaceTexts(body, places, (name) => {
    names.add(name);
    return entries.get(name)?.name;
  });
  return names;
}

function replaceTexts(body: JsonObject, places: string[], replace: (text: string) => string | undefined): void {
  const visit = (node: Json, path: string[]): Json => {
    if (Array.isArray(node)) return node.map((item) => visit(item, path));
    const [key, ...rest] = path;
    if (key === undefined) {
      const text = textAt(node);
      return (text && replace(text)) || node;
    }
    const child = at(node, key);
    return node instanceof Map && child !== undefined ? node.set(key, visit(child, rest)) : node;
  };
  for (const place of places) visit(body, place.split("."));
}

function checkKnown(entries: Entries, names: Set<string>, noun: string): void {
  for (const name of entries.keys()) {
    if (!names.has(name))
      refuse(`the definition has no ${noun} "${name}"; it has ${[...names].slice(0, 20).join(", ") || "none"}`);
  }
}

/** A server ignores letter case in names. */
function checkClashes(entries: Entries, names: Set<string>, noun: string): void {
  const owners = new Map<string, string>();
  for (const name of names) if (entries.get(name)?.name === undefined) owners.set(name.toLowerCase(), name);
  for (const [name, { name: next }] of entries) {
    if (next === undefined) continue;
    const other = owners.get(next.toLowerCase());
    if (other !== undefined) refuse(`the ${noun}s "${name}" and "${other}" would both be named "${next}"`);
    owners.set(next.toLowerCase(), name);
  }
}
