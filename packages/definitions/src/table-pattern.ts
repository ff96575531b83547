// In Replicate's patterns, `%` stands for any text. It is not known whether `_` stands for one character, or whether
// letter case counts. So each question has three answers. No match here backtracks.
import type { TableView } from "./views.js";

export type Match = "yes" | "maybe" | "no";

/** The weaker of two answers. */
export function both(one: Match, other: Match): Match {
  if (one === "no" || other === "no") return "no";
  return one === "yes" ? other : "maybe";
}

const UNDERSCORE = 95;

/** Whether `part` stands in `text` at `start`. */
type StandsAt = (text: string, part: string, start: number) => boolean;

const exactlyAt: StandsAt = (text, part, start) => text.startsWith(part, start);

const looselyAt: StandsAt = (text, part, start) => {
  for (let index = 0; index < part.length; index++) {
    const code = part.charCodeAt(index);
    if (code !== UNDERSCORE && code !== text.charCodeAt(start + index)) return false;
  }
  return true;
};

/** The text around and between the `%` signs. A pattern without one has no `tail`. */
interface Parts {
  head: string;
  middle: string[];
  tail: string | undefined;
}

function partsOf(pattern: string): Parts {
  const [head = "", ...middle] = pattern.split("%");
  const tail = middle.pop();
  return { head, middle: middle.filter((part) => part !== ""), tail };
}

/** The first place of each middle part is always the best one, so no part is tried twice. */
function fits({ head, middle, tail }: Parts, text: string, standsAt: StandsAt): boolean {
  if (tail === undefined) return text.length === head.length && standsAt(text, head, 0);
  const end = text.length - tail.length;
  if (end < head.length || !standsAt(text, head, 0) || !standsAt(text, tail, end)) return false;
  let start = head.length;
  for (const part of middle) {
    while (start + part.length <= end && !standsAt(text, part, start)) start++;
    start += part.length;
    if (start > end) return false;
  }
  return true;
}

/** Whether the two could be equal for as long as the shorter one lasts. */
const agree = (one: string[], other: string[]): boolean =>
  one.every((char, index) => index >= other.length || char === other[index] || char === "_" || other[index] === "_");

export class Pattern {
  readonly #exact: Parts;
  readonly #folded: Parts;
  readonly #isEverything: boolean;

  constructor(readonly text: string) {
    this.#exact = partsOf(text);
    this.#folded = partsOf(text.toLowerCase());
    this.#isEverything = text === "%";
  }

  surelyTakes(name: string): boolean {
    return fits(this.#exact, name, exactlyAt);
  }

  /** A caller with many patterns passes the name in lower case too. */
  takes(name: string, folded: string = name.toLowerCase()): Match {
    if (this.#isEverything) return "yes";
    if (!fits(this.#folded, folded, looselyAt)) return "no";
    return this.surelyTakes(name) ? "yes" : "maybe";
  }

  /** "yes" if it takes every name that the other pattern takes, and "no" if it takes none of them. */
  takesAllOf(pattern: string): Match {
    // Only a `%` of this pattern can take a `%` of the other.
    if (this.surelyTakes(pattern)) return "yes";
    const [mine, theirs] = [this.#folded, partsOf(pattern.toLowerCase())];
    let overlaps: boolean;
    if (theirs.tail === undefined) overlaps = fits(mine, theirs.head, looselyAt);
    else if (mine.tail === undefined) overlaps = fits(theirs, mine.head, looselyAt);
    else
      overlaps = agree([...mine.head], [...theirs.head]) && agree([...mine.tail].reverse(), [...theirs.tail].reverse());
    return overlaps ? "maybe" : "no";
  }
}

/** Makes a test of whether a pattern of schema and table takes a table. */
export function matcherOf({ owner, name }: TableView): (table: TableView) => Match {
  const [schemas, tables] = [new Pattern(owner), new Pattern(name)];
  return (table: TableView) => both(schemas.takes(table.owner), tables.takes(table.name));
}
