// Values as a message shows them.
import { diffChars } from "diff";
import { type Json, textAt, Verbatim } from "../json/tree.js";

const SHORT = 120;
/** The unchanged characters on each side of a changed part. */
const CONTEXT = 24;
const MOST_PARTS = 8;
/** Past either limit the search for changed parts would be slow, and all that lies between the first and the last is one part. */
const MOST_EDITS = 1000;
const MOST_SEARCHED = 50_000;

export function spelling(node: Json | undefined): string {
  if (node instanceof Map) return "an object";
  if (Array.isArray(node)) return "a list";
  return node instanceof Verbatim ? node.source : JSON.stringify(node);
}

const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most / 2)}…${text.slice(-most / 2)}` : text;

export const show = (node: Json | undefined): string => shortened(spelling(node), SHORT);

type Span = [start: number, end: number];

/** The spans of `a` and `b` that differ. Those that lie close together are one. */
function changedParts(a: string, b: string): [Span, Span][] {
  let [head, tail] = [0, 0];
  while (head < Math.min(a.length, b.length) && a[head] === b[head]) head++;
  while (tail < Math.min(a.length, b.length) - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [x, y] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const edits = x.length + y.length > MOST_SEARCHED ? undefined : diffChars(x, y, { maxEditLength: MOST_EDITS });
  const parts: [Span, Span][] = [];
  let [inA, inB] = [head, head];
  for (const { value, added, removed } of edits ?? [
    { value: x, removed: true, added: false },
    { value: y, removed: false, added: true },
  ]) {
    const [startA, startB] = [inA, inB];
    if (!added) inA += value.length;
    if (!removed) inB += value.length;
    if (!added && !removed) continue;
    const last = parts.at(-1);
    if (last && startA - last[0][1] <= 2 * CONTEXT) [last[0][1], last[1][1]] = [inA, inB];
    else
      parts.push([
        [startA, inA],
        [startB, inB],
      ]);
  }
  return parts;
}

function excerpt(text: string, [start, end]: Span): string {
  const [from, to] = [Math.max(0, start - CONTEXT), end + CONTEXT];
  const middle = shortened(text.slice(from, to), 4 * SHORT);
  return JSON.stringify(`${from > 0 ? "…" : ""}${middle}${to < text.length ? "…" : ""}`);
}

/** `from X to Y`. Of a long text it shows the parts that changed. */
export function showChange(before: Json, after: Json): string {
  if (Math.max(spelling(before).length, spelling(after).length) <= SHORT)
    return `from ${show(before)} to ${show(after)}`;
  const [a, b] = [textAt(before) ?? spelling(before), textAt(after) ?? spelling(after)];
  const parts = changedParts(a, b).map(([x, y]) => `from ${excerpt(a, x)} to ${excerpt(b, y)}`);
  const more = parts.length > MOST_PARTS ? `, and in ${parts.length - MOST_PARTS} more places` : "";
  return parts.slice(0, MOST_PARTS).join(", and ") + more;
}
