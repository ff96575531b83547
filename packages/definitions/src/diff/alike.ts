import { type Json, type JsonObject, Verbatim } from "../json/tree.js";
import { BOOKKEEPING } from "./defaults.js";

/**
 * A quick test for the common case that a task has not changed. True means that the two values differ only in
 * bookkeeping and in the order of keys. After false, the caller must compare them in full. This test is several times
 * faster than the full comparison.
 */
export function areAlike(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (a instanceof Map) return b instanceof Map && haveAlikeMembers(a, b);
  if (a instanceof Verbatim) return b instanceof Verbatim && a.source === b.source;
  return (
    Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => areAlike(item, b[index]))
  );
}

function haveAlikeMembers(a: JsonObject, b: JsonObject): boolean {
  let unmatched = b.size;
  for (const key of a.keys()) {
    const other = b.get(key);
    if (other !== undefined) unmatched--;
    if (!areAlike(a.get(key), other) && !BOOKKEEPING.has(key)) return false;
  }
  if (unmatched > 0) for (const key of b.keys()) if (!a.has(key) && !BOOKKEEPING.has(key)) return false;
  return true;
}
