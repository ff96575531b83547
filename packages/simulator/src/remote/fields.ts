// The fields of a control's request. Each gives its schema to the document, its check to the server, and its type to the code.
import { isRecord } from "../http/fields.js";

export type Schema = Record<string, unknown>;

export interface Field<T> {
  schema: Schema;
  /** Ends the sentence "It must be ...". */
  expected: string;
  accepts(value: unknown): value is T;
}

export type Fields<Values> = { [Name in keyof Values]: Field<Values[Name]> };

/** About 30 years in milliseconds. Far larger amounts would take the clock past the last date. */
const MAX_AMOUNT = 1e12;

export const text = (description: string): Field<string> => ({
  schema: { type: "string", minLength: 1, description },
  expected: "text that is not empty",
  accepts: (value): value is string => typeof value === "string" && value !== "",
});

export const flag = (description: string): Field<boolean> => ({
  schema: { type: "boolean", description },
  expected: "true or false",
  accepts: (value) => typeof value === "boolean",
});

export const amount = (description: string): Field<number> => ({
  schema: { type: "integer", format: "int64", minimum: 0, maximum: MAX_AMOUNT, description },
  expected: `a whole number from 0 to ${MAX_AMOUNT}`,
  accepts: (value): value is number =>
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_AMOUNT,
});

export const choice = <T extends string>(values: readonly T[], description: string): Field<T> => ({
  schema: { type: "string", enum: values, description },
  expected: `one of ${values.join(", ")}`,
  accepts: (value): value is T => values.some((one) => one === value),
});

export const texts = (description: string): Field<Record<string, string>> => ({
  schema: { type: "object", additionalProperties: { type: "string" }, description },
  expected: "an object whose values are text",
  accepts: (value): value is Record<string, string> =>
    isRecord(value) && Object.values(value).every((member) => typeof member === "string"),
});

export const anyObject = (description: string): Field<Record<string, unknown>> => ({
  schema: { type: "object", additionalProperties: true, description },
  expected: "an object",
  accepts: isRecord,
});

export const either = <A, B>(a: Field<A>, b: Field<B>): Field<A | B> => ({
  schema: { oneOf: [a.schema, b.schema] },
  expected: `${a.expected}, or ${b.expected}`,
  accepts: (value) => a.accepts(value) || b.accepts(value),
});

export const optional = <T>(field: Field<T>): Field<T | undefined> => ({
  ...field,
  accepts: (value) => value === undefined || field.accepts(value),
});

export const isRequired = (field: Field<unknown>): boolean => !field.accepts(undefined);

export function objectSchema(fields: Record<string, Field<unknown>>): Schema {
  const entries = Object.entries(fields);
  const required = entries.filter(([, field]) => isRequired(field)).map(([name]) => name);
  return {
    type: "object",
    ...(required.length > 0 && { required }),
    properties: Object.fromEntries(entries.map(([name, { schema }]) => [name, schema])),
    additionalProperties: false,
  };
}

/** The error names the field and never its value, which may be a password. */
export function assertFits<Values>(fields: Fields<Values>, values: unknown): asserts values is Values {
  if (!isRecord(values)) throw new RangeError("The body must be a JSON object.");
  const names = Object.keys(fields);
  const unknown = Object.keys(values).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new RangeError(`This control has no field "${unknown}". It takes ${names.join(", ") || "none"}.`);
  for (const [name, field] of Object.entries<Field<unknown>>(fields)) {
    if (field.accepts(values[name])) continue;
    throw new RangeError(`"${name}" ${name in values ? "" : "is missing. It "}must be ${field.expected}.`);
  }
}
