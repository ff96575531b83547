// A general validator reports every branch of a union, and quotes what it met. This walk picks the nearest branch,
// and builds its messages from the document's own words alone, so that they can go into a public bug report.
import { createRequire } from "node:module";

interface Schema {
  $ref?: string;
  type?: string;
  nullable?: boolean;
  enum?: string[];
  required?: string[];
  properties?: Record<string, Schema | undefined>;
  items?: Schema;
  allOf?: Schema[];
  oneOf?: Schema[];
  "x-key-aliases"?: Record<string, string>;
}

const schemas: Record<string, Schema> = createRequire(import.meta.url)("@aem-sdk/openapi/aem.json").components.schemas;

function typeOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof value;
}

function walk(schema: Schema = {}, value: unknown, path: string): string[] {
  if (schema.$ref) return walk(schemas[schema.$ref.slice(schema.$ref.lastIndexOf("/") + 1)], value, path);
  if (schema.allOf) return schema.allOf.flatMap((part) => walk(part, value, path));
  if (schema.oneOf)
    return schema.oneOf.map((branch) => walk(branch, value, path)).reduce((a, b) => (b.length < a.length ? b : a));
  if (value === null && schema.nullable) return [];
  if (schema.type && schema.type !== typeOf(value)) return [`${path} is ${typeOf(value)}, not ${schema.type}`];
  if (schema.enum && !schema.enum.includes(String(value)))
    return [`${path} has a value that the document does not list`];
  if (Array.isArray(value)) return value.flatMap((item) => walk(schema.items, item, `${path}[]`));
  const members = new Map(Object.entries(value ?? {}));
  const aliases = Object.entries(schema["x-key-aliases"] ?? {}).filter(([alias]) => members.has(alias));
  return [
    ...aliases.map(([alias, key]) => `${path}.${key} is spelt ${alias}`),
    ...(schema.required ?? [])
      .filter((key) => !members.has(key) && !aliases.some(([, to]) => to === key))
      .map((key) => `${path}.${key} is missing`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, property]) =>
      members.has(key) ? walk(property, members.get(key), `${path}.${key}`) : [],
    ),
  ];
}

export const findMismatches = (schema: string, value: unknown): string[] => [
  ...new Set(walk(schemas[schema], value, "reply")),
];
