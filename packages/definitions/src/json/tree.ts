// A JSON tree that loses nothing. Objects are Maps, because a plain object reorders keys that look like numbers.

/** A number or string that printing its value would spell otherwise: a huge integer, `1.0`, `"\u00e9"`. */
export class Verbatim {
  constructor(
    readonly source: string,
    readonly value: string | number,
  ) {}
}

/** Text that the caller supplied as a secret, and that stays one under any key. */
export class Secret extends Verbatim {
  constructor(text: string) {
    super(JSON.stringify(text), text);
  }
}

/** Stands for a secret that a variable holds. It prints as a project's files spell it. */
export class SecretReference extends Verbatim {
  constructor(readonly variable: string) {
    super(`{ "secret": ${JSON.stringify(variable)} }`, `<secret ${variable}>`);
  }
}

export type JsonObject = Map<string, Json>;
export type Json = string | number | boolean | null | Verbatim | Json[] | JsonObject;

/** The keys that lead to a value, with a list's member under its number. */
export type KeyPath = readonly (string | number)[];

function follow(start: Json | undefined, keys: string[]): Json | undefined {
  let node = start;
  for (const key of keys) node = node instanceof Map ? node.get(key) : undefined;
  return node;
}

export function at(node: Json | undefined, ...keys: string[]): Json | undefined {
  return follow(node, keys);
}

export function textAt(node: Json | undefined, ...keys: string[]): string | undefined {
  const found = follow(node, keys);
  const value = found instanceof Verbatim ? found.value : found;
  return typeof value === "string" ? value : undefined;
}

export function listAt(node: Json | undefined, ...keys: string[]): Json[] {
  const found = follow(node, keys);
  return Array.isArray(found) ? found : [];
}

export const objectsAt = (node: Json | undefined, ...keys: string[]): JsonObject[] =>
  listAt(node, ...keys).filter((item) => item instanceof Map);

export function clone(node: JsonObject): JsonObject {
  const copy = (value: Json): Json => {
    if (value instanceof Map) return clone(value);
    return Array.isArray(value) ? value.map(copy) : value;
  };
  return new Map(Array.from(node, ([key, value]) => [key, copy(value)]));
}

/** For reading only: a huge integer loses digits here. */
export function toPlain(node: Json): unknown {
  if (node instanceof Map) return Object.fromEntries(Array.from(node, ([key, value]) => [key, toPlain(value)]));
  if (node instanceof Verbatim) return node.value;
  return Array.isArray(node) ? node.map(toPlain) : node;
}

/** Parts that are trees already are kept, and `undefined` members are left out. */
export function fromPlain(object: object): JsonObject {
  const convert = (value: unknown): Json => {
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
    if (value instanceof Map || value instanceof Verbatim) return value;
    if (Array.isArray(value)) return value.map(convert);
    return typeof value === "object" && value !== null ? fromPlain(value) : null;
  };
  return new Map(
    Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : [[key, convert(value)]])),
  );
}

/** The objects of one list, by the text at `nameAt` in each. */
export const byName = (parent: JsonObject, list: string, ...nameAt: string[]): Map<string, JsonObject> =>
  new Map(objectsAt(parent, list).map((item) => [textAt(item, ...nameAt) ?? "", item]));
