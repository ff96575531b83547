// Gives findings their lines. `placeIn` counts the lines anew for each key, which is too slow for thousands of findings.
import { visit } from "jsonc-parser";
import { BODY, type Definition, treeOf } from "../definition.js";
import { decode, type ParseOptions } from "../json/decode.js";
import { type Json, type KeyPath, listAt } from "../json/tree.js";
import type { Found } from "./lint.js";
import type { LintFinding } from "./types.js";

interface Step {
  next: Map<string | number, Step>;
  line?: number;
}

/** The line of each key, in one pass over a file that `parseJson` accepts. An absent key gets the nearest one around it. */
export function linesIn(input: Uint8Array, paths: readonly KeyPath[], options?: ParseOptions): number[] {
  if (paths.length === 0) return [];
  const root: Step = { next: new Map() };
  const trails = paths.map((path) => {
    let step = root;
    return path.map((key) => {
      const next: Step = step.next.get(key) ?? { next: new Map() };
      step.next.set(key, next);
      step = next;
      return next;
    });
  });
  // For each open object or list: its step, if any path leads through it, and the key or index that comes next.
  const open: { step: Step | undefined; key: string | number }[] = [];
  const mark = (line: number): Step | undefined => {
    const parent = open.at(-1);
    const step = parent ? parent.step?.next.get(parent.key) : root;
    if (step) step.line ??= line + 1;
    if (typeof parent?.key === "number") parent.key++;
    return step;
  };
  visit(decode(input, options).text, {
    onObjectBegin: (_offset, _length, line) => void open.push({ step: mark(line), key: "" }),
    onArrayBegin: (_offset, _length, line) => void open.push({ step: mark(line), key: 0 }),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onLiteralValue: (_value, _offset, _length, line) => void mark(line),
    onObjectProperty(key, _offset, _length, line) {
      const parent = open.at(-1);
      if (parent) parent.key = key;
      mark(line);
    },
  });
  return trails.map((trail) => trail.findLast(({ line }) => line)?.line ?? root.line ?? 1);
}

/** `found` are the findings of `definition`, which was parsed from `input`. */
export function withLines(
  found: Found[],
  definition: Definition,
  input: Uint8Array,
  { file, encoding }: ParseOptions & { file?: string },
): LintFinding[] {
  const roots = new Map<Json, KeyPath>();
  for (const list of [["tasks"], ["databases"], ["scheduler", "jobs"]])
    for (const [index, node] of listAt(treeOf(definition), BODY, ...list).entries())
      roots.set(node, [BODY, ...list, index]);
  const paths = found.map(({ node, path }) => [...(roots.get(node) ?? []), ...path]);
  const lines = linesIn(input, paths, { encoding });
  return found.map(({ finding }, index) => ({ ...finding, ...(file !== undefined && { file }), line: lines[index] }));
}
