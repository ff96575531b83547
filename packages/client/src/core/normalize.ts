// The one place where the other documented forms of a reply become the proven form.
// Spellings come from the OpenAPI source, through the route's shape.
import type { OperationId } from "@aem-sdk/types";
import type { ObjectShape, Primitive, Shape } from "../route.js";
import { isRecord } from "../utils/guards.js";

// The limit keeps a number finite.
const NUMBER = /^-?\d{1,99}(\.\d+)?$/;

export class ShapeMismatch extends Error {}

/** Changes `value` in place. What the shape does not know passes through. */
export function normalize(operation: OperationId, shape: ObjectShape, value: unknown): unknown {
  if (shape.file && !shape.marker) return value;
  return read(shape, operation === "getTaskDetails" ? flattenTask(value) : value, "The reply");
}

/** Old servers wrap the details in `task`, and the vendor's example nests three fields in the load's counters. */
function flattenTask(reply: unknown): unknown {
  const task = isRecord(reply) && isRecord(reply.task) ? reply.task : reply;
  if (isRecord(task) && isRecord(task.full_load_counters)) {
    for (const key of ["full_load_completed", "full_load_start", "full_load_end"])
      move(task.full_load_counters, key, task, key);
  }
  return task;
}

function move(from: Record<string, unknown>, oldKey: string, to: Record<string, unknown>, newKey: string): void {
  if (!(oldKey in from) || newKey in to) return;
  to[newKey] = from[oldKey];
  delete from[oldKey];
}

function read(shape: Shape, value: unknown, name: string): unknown {
  if (typeof shape === "string") return readPrimitive(shape, value, name);
  if ("values" in shape) {
    const text = String(readPrimitive("string", value, name));
    return Object.hasOwn(shape.values, text) ? shape.values[text] : text;
  }
  if ("items" in shape) {
    if (!Array.isArray(value)) throw new ShapeMismatch(`${name} is not a list`);
    return value.map((item) => read(shape.items, item, name));
  }
  if (!isRecord(value)) throw new ShapeMismatch(`${name} is not an object`);
  const { aliases = {}, fields, marker } = shape;
  for (const [alias, key] of Object.entries(aliases)) move(value, alias, value, key);
  // Where there are several markers, each may rightly be null.
  if (marker && !marker.some((key) => key in value && (value[key] !== null || marker.length > 1))) {
    throw new ShapeMismatch(`${name} lacks "${marker[0]}"`);
  }
  if (shape.counters) {
    for (const key in value)
      if (typeof value[key] === "string" && NUMBER.test(value[key])) value[key] = Number(value[key]);
  }
  for (const key in fields) {
    const field = fields[key];
    if (!field || value[key] === undefined) continue;
    if (value[key] !== null) value[key] = read(field, value[key], key);
    else if (typeof field === "object" && "items" in field) value[key] = [];
  }
  return value;
}

function readPrimitive(type: Primitive, value: unknown, name: string): unknown {
  if (typeof value === type) return value;
  if (type === "string" && typeof value === "number") return String(value);
  if (typeof value === "string") {
    if (type === "boolean" && /^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
    if (type === "number" && NUMBER.test(value)) return Number(value);
    if (value === "") return undefined;
  }
  throw new ShapeMismatch(`${name} is not a ${type}`);
}
