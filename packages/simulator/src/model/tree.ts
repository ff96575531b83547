import type { Json, JsonObject } from "@aem-sdk/definitions/internal";

/** A copy of a tree with a value set at a path, or removed for `undefined`. Missing objects on the way are created. */
export function withValue(tree: JsonObject, [key = "", ...rest]: string[], value: Json | undefined): JsonObject {
  const child = tree.get(key);
  const next = rest.length > 0 ? withValue(child instanceof Map ? child : new Map(), rest, value) : value;
  const copy = new Map(tree);
  if (next === undefined) copy.delete(key);
  else copy.set(key, next);
  return copy;
}
