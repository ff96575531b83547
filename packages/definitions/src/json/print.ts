import { type Json, Verbatim } from "./tree.js";

/** Replicate's own layout: tabs, a tab after each colon, arrays on the line that opens them, no final newline. */
export function printNative(node: Json, indent = ""): string {
  if (node instanceof Verbatim) return node.source;
  const inner = `${indent}\t`;
  if (Array.isArray(node)) return `[${node.map((item) => printNative(item, inner)).join(", ")}]`;
  if (!(node instanceof Map)) return JSON.stringify(node);
  const members = Array.from(node, ([key, value]) => `\n${inner}${JSON.stringify(key)}:\t${printNative(value, inner)}`);
  return `{${members.join(",")}\n${indent}}`;
}
