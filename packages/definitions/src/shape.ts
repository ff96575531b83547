// Describes a file that people write, once, for both its check and its JSON Schema. Valibot's records pass over keys such
// as `constructor`, which a task can be called, and take a list for an object.
import type { KeyPath } from "./json/tree.js";

/** `message` follows the path, as in "must be a name". It never quotes a value, which might be a secret. */
export interface Problem {
  path: KeyPath;
  /** The key at fault, within the object at `path`. */
  key?: string;
  message: string;
}

export interface Shape<T> {
  schema: Record<string, unknown>;
  /** Adds what is wrong with `value` to `problems`. */
  check(value: unknown, path: KeyPath, problems: Problem[]): void;
  /** Never set. It carries the type that a value has when nothing is wrong. */
  type?: T;
}

export type Checked<S> = S extends Shape<infer T> ? T : never;

export function fits<T>(shape: Shape<T>, value: unknown, problems: Problem[]): value is T {
  const before = problems.length;
  shape.check(value, [], problems);
  return problems.length === before;
}

export const describeProblem = ({ path, message }: Problem): string => `${path.join(".") || "it"} ${message}`;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A value without parts. `problemOf` gives nothing when the value is right. */
export function leaf<T>(
  schema: Shape<T>["schema"],
  problemOf: (value: unknown, path: KeyPath) => string | false | undefined,
): Shape<T> {
  return {
    schema,
    check(value, path, problems) {
      const message = problemOf(value, path);
      if (message) problems.push({ path, message });
    },
  };
}

export const text: Shape<string> = leaf(
  { type: "string", minLength: 1 },
  (value) => (typeof value !== "string" || value === "") && "must be text that is not empty",
);

export const flag: Shape<boolean> = leaf(
  { type: "boolean" },
  (value) => typeof value !== "boolean" && "must be true or false",
);

export const exactly = <const T extends string | number>(expected: T): Shape<T> =>
  leaf({ const: expected }, (value) => value !== expected && `must be ${JSON.stringify(expected)}`);

/** Editors show the description. */
export const described = <T>(description: string, shape: Shape<T>): Shape<T> => ({
  ...shape,
  schema: { description, ...shape.schema },
});

/** `rule` runs only on a value that has the shape. */
export function refined<T>(shape: Shape<T>, rule: (value: T, path: KeyPath) => string | false | undefined): Shape<T> {
  const hasShape = (value: unknown, path: KeyPath, problems: Problem[]): value is T => {
    const before = problems.length;
    shape.check(value, path, problems);
    return problems.length === before;
  };
  return {
    schema: shape.schema,
    check(value, path, problems) {
      const message = hasShape(value, path, problems) && rule(value, path);
      if (message) problems.push({ path, message });
    },
  };
}

export const listOf = <T>(member: Shape<T>): Shape<T[]> => ({
  schema: { type: "array", items: member.schema },
  check(value, path, problems) {
    if (!Array.isArray(value)) problems.push({ path, message: "must be a list" });
    else for (const [index, item] of value.entries()) member.check(item, [...path, index], problems);
  },
});

/** An object whose keys the user chooses. */
export const mapOf = <T>(member: Shape<T>, key?: Shape<string>): Shape<Record<string, T>> => ({
  schema: { type: "object", additionalProperties: member.schema },
  check(value, path, problems) {
    if (!isObject(value)) return void problems.push({ path, message: "must be an object" });
    for (const [name, item] of Object.entries(value)) {
      key?.check(name, [...path, name], problems);
      member.check(item, [...path, name], problems);
    }
  },
});

type Members = Record<string, Shape<unknown>>;

/** An object with these keys and no others, since a misspelt key that is ignored could widen a change. */
export function objectOf<Required extends Members, Optional extends Members>(
  required: Required,
  optional: Optional,
): Shape<{ [Key in keyof Required]: Checked<Required[Key]> } & { [Key in keyof Optional]?: Checked<Optional[Key]> }> {
  const members = new Map(Object.entries({ ...required, ...optional }));
  const allowed = [...members.keys()].filter((key) => key !== "$schema").join(", ");
  return {
    schema: {
      type: "object",
      required: Object.keys(required),
      properties: Object.fromEntries(Array.from(members, ([key, { schema }]) => [key, schema])),
      additionalProperties: false,
    },
    check(value, path, problems) {
      if (!isObject(value)) return void problems.push({ path, message: "must be an object" });
      for (const key of Object.keys(value).filter((one) => !members.has(one)))
        problems.push({ path, key, message: `has the key "${key}", but takes only ${allowed}` });
      for (const [key, shape] of members)
        if (value[key] !== undefined || key in required) shape.check(value[key], [...path, key], problems);
    },
  };
}

/** A stored format, with the shape of each version from 1 on. Another version is the only problem that is named. */
export function versioned<T>(...shapes: Shape<T>[]): Shape<T> {
  const known = shapes.map((_, index) => index + 1).join(" or ");
  return {
    schema: shapes.length === 1 ? { ...shapes[0]?.schema } : { anyOf: shapes.map(({ schema }) => schema) },
    check(value, path, problems) {
      if (!isObject(value)) return void problems.push({ path, message: "must be an object" });
      const { version } = value;
      const shape = typeof version === "number" ? shapes[version - 1] : undefined;
      if (shape) return shape.check(value, path, problems);
      const message =
        typeof version === "number"
          ? `has another version: this release reads version ${known}, not ${version}`
          : `needs "version": ${known}, as a number`;
      problems.push({ path, key: "version", message });
    },
  };
}
