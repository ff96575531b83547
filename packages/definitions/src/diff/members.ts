// How the members of two lists are matched, and what they are called.
import { type Json, textAt } from "../json/tree.js";

/** The lists whose order means nothing, each with what to call its members. */
const UNORDERED = new Map([
  ["explicit_included_tables", "table"],
  ["included_pattern", "included pattern"],
  ["excluded_pattern", "excluded pattern"],
  ["manipulations", "transformation of"],
  ["configurations", "configuration of"],
  ["notifications_list", "notification"],
  ["jobs", "job"],
]);

const ORDERED = new Map([
  ["rules", "rule"],
  ["transform_columns", "column"],
  ["add_columns", "new column"],
  ["feature_flags", "feature flag"],
]);

const NAME_KEYS = ["name", "column_name", "key", "flag_name", "feature_name"];

/** Joins a table's owner and name. It is no dot, so that "a.b" + "c" and "a" + "b.c" stay apart. */
export const OWNER_MARK = "\0";

export interface Naming {
  nameOf(member: Json): string;
  /** `path` leads to the list, and `within` to the member that holds the list, if one does. */
  labelOf(name: string, path: string, within: string): string;
  /** The keys that the label shows already. */
  shownKeys: string[];
  ordered: boolean;
}

/** `undefined` for a list whose members have no names, and can only be matched by their places. */
export function namingOf(key: string, members: Json[]): Naming | undefined {
  const noun = UNORDERED.get(key);
  if (noun && members.every((member) => textAt(member, "name") !== undefined)) {
    return {
      nameOf: (member) => [textAt(member, "owner"), textAt(member, "name")].filter(Boolean).join(OWNER_MARK),
      labelOf: (name) => `${noun} ${name.replace(OWNER_MARK, ".")}`,
      shownKeys: ["owner", "name"],
      ordered: false,
    };
  }
  const areFlags = key === "feature_flags";
  const nameAt = [...NAME_KEYS.map((name) => [name]), ...(areFlags ? [[]] : [])].find((keys) =>
    members.every((member) => textAt(member, ...keys)),
  );
  if (!nameAt) return undefined;
  return {
    nameOf: (member) => textAt(member, ...nameAt) ?? "",
    labelOf: (name, path, within) =>
      `${ORDERED.has(key) ? `${within && `${within}, `}${ORDERED.get(key)}` : path} ${JSON.stringify(name)}`,
    shownKeys: nameAt,
    ordered: !areFlags,
  };
}

/** A member's places in the two lists, from 0. */
export interface Pair {
  name: string;
  from: number | undefined;
  to: number | undefined;
}

/** Matches two lists by name: first the members of `a`, then those that only `b` has. Namesakes match in order. */
export function pairUp(a: Json[], b: Json[], nameOf: (member: Json) => string): Pair[] {
  const names = b.map(nameOf);
  const waiting = new Map<string, number[]>();
  for (const [index, name] of [...names.entries()].reverse())
    if (!waiting.get(name)?.push(index)) waiting.set(name, [index]);
  const pairs = a.map(nameOf).map((name, from): Pair => ({ name, from, to: waiting.get(name)?.pop() }));
  const added = [...waiting.values()].flat().sort((x, y) => x - y);
  return [...pairs, ...added.map((to) => ({ name: names[to] ?? "", from: undefined, to }))];
}

/**
 * Finds the fewest members whose moves explain the new order. The members of a longest increasing subsequence have not
 * moved.
 */
export function movedOf(pairs: Pair[]): Pair[] {
  type Run = { last: Pair; place: number; rest: Run | undefined };
  const shared = pairs.filter(({ from, to }) => from !== undefined && to !== undefined);
  const runs: Run[] = [];
  for (const last of shared) {
    const place = last.to ?? 0;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.place ?? 0) < place) low = middle + 1;
      else high = middle;
    }
    runs[low] = { last, place, rest: runs[low - 1] };
  }
  const kept = new Set<Pair>();
  for (let run = runs.at(-1); run; run = run.rest) kept.add(run.last);
  return shared.filter((pair) => !kept.has(pair));
}
