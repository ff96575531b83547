// `JSON.parse` is about twice as fast as the tokeniser, which counts for a project's thousands of small files. But it
// loses digits, spellings, repeated keys and the order of numeric keys, so it serves only where none of those can occur.
import type { Json, JsonObject } from "./tree.js";

/** A longer text would be held in memory twice. */
const MAX_LENGTH = 32_768;
const MAX_DEPTH = 100;

/** An escape or a number that may print otherwise. A false alarm inside a string only costs time. */
const ODD_SPELLING = /\\[u/]|[:,[]\s*(-0|-?\d+[.eE]|-?\d{16})/;
const KEY_END = /"\s*:/g;

/** The tree that the tokeniser would give, or `undefined` if that is not certain. */
export function parseQuickly(text: string): JsonObject | undefined {
  if (text.length > MAX_LENGTH || ODD_SPELLING.test(text)) return undefined;
  let keys = 0;
  let isCertain = true;
  const convert = (value: unknown, depth: number): Json => {
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
    if (depth > MAX_DEPTH) isCertain = false;
    if (typeof value !== "object" || value === null || !isCertain) return null;
    if (Array.isArray(value)) return value.map((item) => convert(item, depth + 1));
    const object: JsonObject = new Map();
    for (const key of Object.keys(value)) {
      keys++;
      if (key >= "0" && key < ":") isCertain = false;
      object.set(key, convert(Reflect.get(value, key), depth + 1));
    }
    return object;
  };
  let tree: Json;
  try {
    tree = convert(JSON.parse(text), 0);
  } catch {
    return undefined;
  }
  KEY_END.lastIndex = 0;
  while (KEY_END.test(text)) keys--;
  return isCertain && keys === 0 && tree instanceof Map ? tree : undefined;
}
