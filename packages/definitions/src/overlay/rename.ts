import { at, type Json, type JsonObject, textAt } from "../json/tree.js";
import { refuse } from "../overlay.js";
import type { Overlay, RenameRule } from "./types.js";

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
  "scheduler.jobs.command_requests.execute_req.task",
  "notifications.notifications_list.tasks",
];
/** An endpoint borrows the login of another one with the user name `ref:<name>`. */
const LOGIN_PLACES = ["databases.db_settings.username", "databases.db_settings.connectioninfo.username"];

/** The new names of an overlay's tasks or of its endpoints. */
class Renaming {
  readonly #entries: Map<string, { name?: string }>;
  readonly #rules: readonly RenameRule[];
  /** The names that the definition holds, each with its new name if it gets one. */
  readonly met: Map<string, string | undefined> = new Map();

  constructor(
    overlay: Overlay,
    private readonly list: "tasks" | "endpoints",
  ) {
    this.#entries = new Map(Object.entries(overlay[list] ?? {}));
    this.#rules = overlay.rename ?? [];
  }

  nextOf(name: string): string | undefined {
    const own = this.#entries.get(name)?.name;
    if (own !== undefined) return own;
    for (const [index, rule] of this.#rules.entries()) {
      const next = renamedBy(rule, name);
      if (next === undefined) continue;
      if (/^(\.\.?)?$|^\s|\s$/.test(next))
        refuse(`"${name}" would be named "${next}", which is no name`, ["rename", index]);
      return next;
    }
    return undefined;
  }

  /** Renames all at once, so that two names can swap. */
  rename(body: JsonObject, places: string[]): void {
    replaceTexts(body, places, (name) => {
      if (!this.met.has(name)) this.met.set(name, this.nextOf(name));
      return this.met.get(name);
    });
  }

  /** Refuses an entry for a name that the definition lacks, and two things of one name. A server ignores letter case. */
  check(alsoKnown: Iterable<string>): void {
    const noun = this.list.slice(0, -1);
    const known = new Set([...this.met.keys(), ...alsoKnown]);
    for (const name of this.#entries.keys()) {
      if (known.has(name)) continue;
      const some = [...known].slice(0, 20).join(", ") || "none";
      refuse(`the definition has no ${noun} "${name}"; it has ${some}`, [this.list, name]);
    }
    const owners = new Map<string, string>();
    for (const [name, next] of this.met) if (next === undefined) owners.set(name.toLowerCase(), name);
    for (const [name, next] of this.met) {
      if (next === undefined) continue;
      const other = owners.get(next.toLowerCase());
      const path = this.#entries.get(name)?.name === undefined ? ["rename"] : [this.list, name];
      // A schedule can spell its task in another letter case, and a pattern matches both spellings.
      const isSameThing = other?.toLowerCase() === name.toLowerCase() && path[0] === "rename";
      if (other !== undefined && !isSameThing)
        refuse(`the ${noun}s "${name}" and "${other}" would both be named "${next}"`, path);
      owners.set(next.toLowerCase(), name);
    }
  }
}

/** Each star but the last takes as little as it can. Without backtracking, the time grows only with the name's length. */
function renamedBy({ from, to }: RenameRule, name: string): string | undefined {
  const [first = "", ...pieces] = folded(from).split("*");
  const text = folded(name);
  if (!text.startsWith(first)) return undefined;
  const matched: string[] = [];
  let start = first.length;
  for (const [index, piece] of pieces.entries()) {
    const end = index === pieces.length - 1 ? text.length - piece.length : text.indexOf(piece, start);
    if (end < start || !text.startsWith(piece, end)) return undefined;
    matched.push(name.slice(start, end));
    start = end + piece.length;
  }
  return start === text.length ? to.replace(/\*/g, () => matched.shift() ?? "") : undefined;
}

/** In lower case, with each letter in its place. `İ` is the only letter that would grow. */
const folded = (text: string): string => text.replaceAll("İ", "i").toLowerCase();

/** `skipped` are the tasks that have left `body` already. */
export function renameTasks(body: JsonObject, overlay: Overlay, skipped: string[]): Renaming {
  const renaming = new Renaming(overlay, "tasks");
  renaming.rename(body, TASK_PLACES);
  renaming.check(skipped);
  return renaming;
}

export function renameEndpoints(body: JsonObject, overlay: Overlay): void {
  const renaming = new Renaming(overlay, "endpoints");
  renaming.rename(body, ENDPOINT_PLACES);
  // A person types a reference, so its letter case can differ from the endpoint's.
  const spellings = new Map([...renaming.met.keys()].map((name) => [name.toLowerCase(), name]));
  const lenders: string[] = [];
  replaceTexts(body, LOGIN_PLACES, (username) => {
    const [, prefix, typed] = /^(ref:)(.+)$/is.exec(username) ?? [];
    if (!typed) return undefined;
    const name = renaming.met.has(typed) ? typed : (spellings.get(typed.toLowerCase()) ?? typed);
    lenders.push(name);
    const next = renaming.nextOf(name);
    return next && prefix + next;
  });
  renaming.check(lenders);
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
