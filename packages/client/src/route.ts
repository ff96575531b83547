export type Primitive = "string" | "number" | "boolean";

export interface ObjectShape {
  fields: Record<string, Shape>;
  /** The object is what was asked for only if it has one of these keys. */
  marker?: string[];
  /** Other spellings of keys, each with the proven one. */
  aliases?: Record<string, string>;
  /** Its members are numbers, or text that does not look like one. */
  counters?: boolean;
  /** The caller gets the text. */
  file?: boolean;
}

/** How to read a value of a reply. `values` are the other spellings of an enum's members. */
export type Shape = Primitive | { values: Record<string, string> } | { items: Shape } | ObjectShape;

/** How to send an operation and read its reply. */
export interface Route {
  method: string;
  /** With its `?action=`. */
  path: string;
  /** Whether it may be sent twice. */
  safe?: boolean;
  /** One without `query`, its name there, stands in the path. */
  parameters: [name: string, type: Primitive, required: boolean, query?: string][];
  body?: { type: string; file?: boolean; required?: boolean };
  reply?: ObjectShape;
}
