// Finds the line and column of a key, for an error about its value.
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { decode, type ParseOptions } from "./decode.js";
import { type Place, placeAt } from "./line.js";
import type { KeyPath } from "./tree.js";

/** The length of the `//` lines at the top. */
export function commentLength(text: string): number {
  let length = 0;
  for (const line of text.matchAll(/\s*\/\/.*/gy)) length += line[0].length;
  return length;
}

/** Finds keys in a file that `parseJson` accepts. For a key that is absent, it gives the nearest one around it. */
export function placeIn(input: Uint8Array, options?: ParseOptions): (path: KeyPath) => Place {
  const { text } = decode(input, options);
  const start = commentLength(text);
  const root = parseTree(text.slice(start));
  return (path) => {
    let node = root;
    for (const step of path) {
      const child = node && findNodeAtLocation(node, [step]);
      if (!child) break;
      node = child;
    }
    const named = node?.parent?.type === "property" ? node.parent : node;
    return placeAt(text, start + (named?.offset ?? 0));
  };
}
