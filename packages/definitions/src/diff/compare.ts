// Compares one task, endpoint or section with its other version.
import { type Json, Verbatim } from "../json/tree.js";
import { isSecret } from "../secrets.js";
import { BOOKKEEPING, defaultAt } from "./defaults.js";
import { movedOf, type Naming, namingOf, pairUp } from "./members.js";
import { show, showChange, spelling } from "./show.js";

/** One difference between two definitions. It never holds a secret. */
export interface Change {
  /** What happened to the setting, the task or the endpoint. */
  kind: "added" | "removed" | "changed";
  /** What the change belongs to. `server` covers everything that is neither a task nor an endpoint. */
  subject: "task" | "endpoint" | "server";
  /** The name of the task or the endpoint. For `server`, it is the name of the section, such as `scheduler`. */
  name: string;
  /** The place of the change within its subject. It is empty if the whole subject was added or removed. */
  path: string;
  /** Whether the changed value is a secret. If so, `message` does not show the value. */
  secret: boolean;
  /** The change in words, such as `orders: table SHOP.RETURNS added`. */
  message: string;
}

type Maybe = Json | undefined;

/** A change with what a planner needs to know of it. Its values can be secrets. */
export interface Difference extends Change {
  /** A `member` is a whole task, endpoint or member of a list. An `order` is a member's move in its list. */
  shape: "value" | "member" | "order";
  /** The keys that lead to it, with a list's member under its name or else its index. */
  address: readonly string[];
  /** As the two definitions spell it, so a default that is left out is `undefined`. */
  before: Maybe;
  after: Maybe;
  /** Whether it is known what the key's absence means. */
  hasDefault: boolean;
  /** What a list's member holds, when the whole member was added or removed. */
  contents: Difference[];
}

interface Place {
  address: readonly string[];
  path: string;
  /** The label of the nearest member around it. */
  within: string;
  /** The keys whose names tell whether the value is a secret. */
  keys: string[];
}

const MOST_CONTENTS = 4;

/** A number is compared by its digits, since two huge ones can share a double. */
function canonical(node: Maybe): Maybe {
  if (!(node instanceof Verbatim)) return node;
  return typeof node.value === "number" && /^-?\d{16,}$/.test(node.source) ? node : node.value;
}

const isObjectOrAbsent = (node: Maybe): node is Map<string, Json> | undefined =>
  node === undefined || node instanceof Map;
const isListOrAbsent = (node: Maybe): node is Json[] | undefined => node === undefined || Array.isArray(node);

export const keysOf = (a: Maybe, b: Maybe): Set<string> =>
  new Set([a, b].flatMap((node) => (node instanceof Map ? [...node.keys()] : [])));

export class Comparison {
  readonly differences: Difference[] = [];

  constructor(private readonly of: Pick<Change, "subject" | "name">) {}

  run(a: Maybe, b: Maybe): Difference[] {
    const { subject, name } = this.of;
    const top: Place = { address: [], path: "", within: "", keys: subject === "server" ? [name] : [] };
    if (subject !== "server" && (a === undefined || b === undefined)) this.#add(a, b, top, "", { shape: "member" });
    else this.#values(a, b, top);
    return this.differences;
  }

  #values(before: Maybe, after: Maybe, place: Place): void {
    if (before === after) return;
    const isOneSided = before === undefined || after === undefined;
    const fallback = isOneSided ? defaultAt(place.address, before ?? after) : undefined;
    const [a, b] = [before === undefined ? fallback : before, after === undefined ? fallback : after];
    const [x, y] = [canonical(a), canonical(b)];
    // An absent object or list reads as an empty one.
    if (isObjectOrAbsent(x) && isObjectOrAbsent(y)) this.#objects(x, y, place);
    else if (isListOrAbsent(x) && isListOrAbsent(y)) this.#lists(x ?? [], y ?? [], place);
    else if (x !== y && (x === undefined || y === undefined || spelling(x) !== spelling(y))) {
      const inEndpoint = this.of.subject === "endpoint";
      const secret = place.keys.some((key) => isSecret(key, a, { inEndpoint }) || isSecret(key, b, { inEndpoint }));
      const describe = (): string =>
        x === undefined || y === undefined ? `(${show(x === undefined ? y : x)})` : showChange(x, y);
      this.#add(a, b, place, secret ? "(secret)" : describe(), {
        before,
        after,
        secret,
        hasDefault: fallback !== undefined,
      });
    }
  }

  #objects(a: Map<string, Json> | undefined, b: Map<string, Json> | undefined, place: Place): void {
    const isTaskPolicy = this.of.subject === "task" && place.path === "error_behavior";
    if (isTaskPolicy && !(a && b))
      this.#add(a, b, place, `(the task will use ${b ? "its own" : "the server's"} error policy)`);
    for (const key of keysOf(a, b)) {
      const [x, y] = [a?.get(key), b?.get(key)];
      if (x === y || BOOKKEEPING.has(key)) continue;
      this.#values(x, y, {
        address: [...place.address, key],
        path: place.path ? `${place.path}.${key}` : key,
        within: place.within,
        // In a list of names and values, the name tells what the value is.
        keys: key === "value" ? [key, ...place.address.slice(-1)] : [key],
      });
    }
  }

  #lists(a: Json[], b: Json[], place: Place): void {
    const naming = namingOf(place.address.at(-1) ?? "", [...a, ...b]);
    if (!naming) {
      for (let index = 0; index < Math.max(a.length, b.length); index++) {
        const path = `${place.path}[${index}]`;
        this.#member(a[index], b[index], { ...place, address: [...place.address, `${index}`], path });
      }
      return;
    }
    const placeOf = (name: string): Place => {
      const label = naming.labelOf(name, place.path, place.within);
      return { address: [...place.address, name], path: label, within: label, keys: place.keys };
    };
    const pairs = pairUp(a, b, naming.nameOf);
    for (const { name, from = -1, to = -1 } of pairs) {
      const position = naming.ordered && from < 0 && a.length > 0 ? [`place ${to + 1} of ${b.length}`] : [];
      this.#member(a[from], b[to], placeOf(name), naming, position);
    }
    for (const { name, from = 0, to = 0 } of naming.ordered ? movedOf(pairs) : [])
      this.#add(a[from], b[to], placeOf(name), `its place, from ${from + 1} to ${to + 1}`, { shape: "order" });
  }

  #member(a: Maybe, b: Maybe, place: Place, naming?: Naming, facts: string[] = []): void {
    const isWhole = (a === undefined || b === undefined) && (naming !== undefined || (a ?? b) instanceof Map);
    if (!isWhole) {
      this.#values(a, b, place);
      return;
    }
    const inner = new Comparison(this.of);
    if ((a ?? b) instanceof Map) inner.#values(a, b, place);
    const contents = inner.differences.filter(({ address }) => !naming?.shownKeys.includes(address.at(-1) ?? ""));
    const shown = contents.slice(0, MOST_CONTENTS).map(summary);
    if (contents.length > MOST_CONTENTS) shown.push(`${contents.length - MOST_CONTENTS} more`);
    const detail = [...facts, ...shown].join(", ");
    this.#add(a, b, place, detail && `(${detail})`, { shape: "member", contents });
  }

  #add(a: Maybe, b: Maybe, { address, path }: Place, detail: string, more: Partial<Difference> = {}): void {
    const { subject, name } = this.of;
    let kind: Change["kind"] = "changed";
    if (a === undefined) kind = "added";
    if (b === undefined) kind = "removed";
    const who = subject === "endpoint" && path ? `endpoint ${name}` : name;
    const what = path || (subject === "server" ? "setting" : subject);
    const message = `${who}: ${what} ${kind} ${detail}`.trimEnd();
    const plain = { shape: "value" as const, before: a, after: b, secret: false, hasDefault: false, contents: [] };
    this.differences.push({ kind, subject, name, path, message, address, ...plain, ...more });
  }
}

/** One of a member's contents, in a few words. */
function summary({ shape, address, before, after, secret, contents, path }: Difference): string {
  if (shape === "value") return `${address.at(-1)} ${secret ? "(secret)" : show(after === undefined ? before : after)}`;
  const label = path.slice(path.lastIndexOf(", ") + 1).trim();
  return [label, ...contents.slice(0, 2).map(summary)].join(" ");
}
