import { BODY, bodyOf, type Definition, treeOf } from "./definition.js";
import { at, type Json, listAt, textAt, Verbatim } from "./json/tree.js";
import { isSecret } from "./secrets.js";
import { TASK_DEFAULTS } from "./views.js";

/** One difference between two definitions. It never holds a secret. */
export interface Change {
  kind: "added" | "removed" | "changed";
  /** `server` covers all that is neither a task nor an endpoint. */
  subject: "task" | "endpoint" | "server";
  /** The task's or endpoint's name, or for `server` the section's, such as `scheduler`. */
  name: string;
  /** Where in the subject. Empty when the whole of it was added or removed. */
  path: string;
  secret: boolean;
  /** For people, such as `orders: table SHOP.RETURNS added`. */
  message: string;
}

const TOP_NOISE = [BODY, "name", "description", "_version"];
const NOISE = new Set(["task_uuid", "estimated_size", "orig_db_id", "partition_ids"]);
const DEFAULTS = new Map<string, Json>(Object.entries(TASK_DEFAULTS));

/** The lists whose order means nothing, each with what to call its members. All others are compared in order. */
const UNORDERED = new Map([
  ["explicit_included_tables", "table"],
  ["included_pattern", "included pattern"],
  ["excluded_pattern", "excluded pattern"],
  ["manipulations", "transformation of"],
  ["configurations", "configuration of"],
  ["notifications_list", "notification"],
  ["jobs", "job"],
]);

type Maybe = Json | undefined;
type Subject = Pick<Change, "subject" | "name">;

/** What turns `a` into `b`. Empty when they mean the same. */
export function diffDefinitions(a: Definition, b: Definition): Change[] {
  const [topA, topB] = [treeOf(a), treeOf(b)];
  const [before, after] = [bodyOf(topA), bodyOf(topB)];
  const changes: Change[] = [];
  const lists = [
    ["task", "tasks", ["task", "name"]],
    ["endpoint", "databases", ["name"]],
  ] as const;
  for (const [subject, list, nameAt] of lists) {
    pair(
      listAt(before, list),
      listAt(after, list),
      (item) => textAt(item, ...nameAt) ?? "",
      (name, x, y) => {
        const comparison = new Comparison({ subject, name }, changes);
        if (x === undefined || y === undefined) comparison.report(x, y, "");
        else comparison.values(x, y, "", "");
      },
    );
  }
  for (const [x, y, skip] of [
    [before, after, ["tasks", "databases"]],
    [topA, topB, TOP_NOISE],
  ] as const) {
    for (const name of keysOf(x, y)) {
      if (!skip.some((key) => key === name))
        new Comparison({ subject: "server", name }, changes).values(x.get(name), y.get(name), "", name);
    }
  }
  return changes;
}

const keysOf = (a: Maybe, b: Maybe): Set<string> =>
  new Set([a, b].flatMap((node) => (node instanceof Map ? [...node.keys()] : [])));

/** Visits the members of two lists side by side, matched by key. Members that share a key match in order. */
function pair(
  a: Json[],
  b: Json[],
  keyOf: (item: Json) => string,
  visit: (key: string, x: Maybe, y: Maybe) => void,
): void {
  const waiting = new Map<string, Json[]>();
  for (const item of b.toReversed()) {
    const key = keyOf(item);
    if (!waiting.get(key)?.push(item)) waiting.set(key, [item]);
  }
  for (const item of a) {
    const key = keyOf(item);
    visit(key, item, waiting.get(key)?.pop());
  }
  for (const [key, items] of [...waiting].reverse()) for (const item of items) visit(key, undefined, item);
}

/** A number is compared by its digits, since two huge ones can share a double. */
function canonical(node: Maybe): Maybe {
  if (!(node instanceof Verbatim)) return node;
  return typeof node.value === "number" && /^-?\d{16,}$/.test(node.source) ? node : node.value;
}

function spelling(node: Maybe): string {
  if (node instanceof Map) return "an object";
  if (Array.isArray(node)) return "a list";
  return node instanceof Verbatim ? node.source : JSON.stringify(node);
}

function show(node: Maybe): string {
  const text = spelling(node);
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}

class Comparison {
  constructor(
    private readonly of: Subject,
    private readonly changes: Change[],
  ) {}

  values(a: Maybe, b: Maybe, path: string, key: string): void {
    if (a === b) return;
    const [x, y] = [canonical(a), canonical(b)];
    // An absent container reads as an empty one.
    if ((x === undefined || x instanceof Map) && (y === undefined || y instanceof Map)) {
      for (const name of keysOf(x, y)) {
        const fallback = key === "common_settings" ? DEFAULTS.get(name) : undefined;
        const [p, q] = [x?.has(name) ? x.get(name) : fallback, y?.has(name) ? y.get(name) : fallback];
        if (p !== q && !NOISE.has(name)) this.values(p, q, path ? `${path}.${name}` : name, name);
      }
    } else if ((x === undefined || Array.isArray(x)) && (y === undefined || Array.isArray(y))) {
      this.#lists(x ?? [], y ?? [], path, key);
    } else if (x !== y && (x === undefined || y === undefined || spelling(x) !== spelling(y))) {
      const secret = [a, b].some((value) => isSecret(key, value, this.of.subject === "endpoint"));
      const detail =
        x === undefined || y === undefined ? `(${show(x === undefined ? y : x)})` : `from ${show(x)} to ${show(y)}`;
      this.report(x, y, path, secret ? "(secret)" : detail, secret);
    }
  }

  #lists(a: Json[], b: Json[], path: string, key: string): void {
    const member = (x: Maybe, y: Maybe, label: string): void => {
      if ((x === undefined && y instanceof Map) || (y === undefined && x instanceof Map)) this.report(x, y, label);
      else this.values(x, y, label, key);
    };
    const noun = UNORDERED.get(key);
    if (noun && [a, b].every((list) => list.every((item) => at(item, "name") !== undefined))) {
      // The separator is no dot, so that "a.b" + "c" and "a" + "b.c" stay apart.
      const nameOf = (item: Json): string => [textAt(item, "owner"), textAt(item, "name")].filter(Boolean).join("\0");
      pair(a, b, nameOf, (name, x, y) => member(x, y, `${noun} ${name.replace("\0", ".")}`));
    } else {
      for (let index = 0; index < Math.max(a.length, b.length); index++)
        member(a[index], b[index], `${path}[${index}]`);
    }
  }

  report(a: Maybe, b: Maybe, path: string, detail = "", secret = false): void {
    const { subject, name } = this.of;
    let kind: Change["kind"] = "changed";
    if (a === undefined) kind = "added";
    if (b === undefined) kind = "removed";
    const who = subject === "endpoint" && path ? `endpoint ${name}` : name;
    const what = path || (subject === "server" ? "setting" : subject);
    this.changes.push({ kind, subject, name, path, secret, message: `${who}: ${what} ${kind} ${detail}`.trimEnd() });
  }
}
