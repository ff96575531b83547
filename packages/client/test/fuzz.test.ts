import fc from "fast-check";
import { expect, test } from "vitest";
import { normalize, ShapeMismatch } from "../src/core/normalize.js";
import { routes } from "../src/generated/routes.js";
import { fuzz } from "./support/fuzz.js";

const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(null, "", "TRUE", "-1", "9".repeat(400), "__proto__", "toString", [null], { toString: 1 }),
);
const PRIMITIVES = { string: fc.string(), number: fc.oneof(fc.integer(), fc.nat().map(String)), boolean: fc.boolean() };

/** Replies of about the right shape, in every spelling, with junk in a few places. */
function replies(shape) {
  return fc.oneof({ arbitrary: fitting(shape), weight: 30 }, { arbitrary: junk, weight: 1 });
}

function fitting(shape) {
  if (typeof shape === "string") return PRIMITIVES[shape];
  if (shape.values) return fc.constantFrom("NEW_VALUE", ...Object.keys(shape.values));
  if (shape.items) return fc.array(replies(shape.items), { maxLength: 3 });
  const { fields = {}, aliases = {}, marker = [] } = shape;
  const keys = [...marker, ...Object.keys(fields), ...Object.keys(aliases), "unknown"];
  const memberOf = (key) => replies(fields[aliases[key] ?? key] ?? "number");
  return fc.record(Object.fromEntries(keys.map((key) => [key, memberOf(key)])), { requiredKeys: marker.slice(0, 1) });
}

function fits(shape, value) {
  if (shape === "number") return Number.isFinite(value);
  if (typeof shape === "string") return typeof value === shape;
  if (shape.values) return typeof value === "string" && value !== "undefined";
  if (shape.items) return Array.isArray(value) && value.every((item) => fits(shape.items, item));
  const isAbsent = (key, field) => value[key] === undefined || (value[key] === null && !field.items);
  return (
    value instanceof Object &&
    Object.entries(shape.fields ?? {}).every(([key, field]) => isAbsent(key, field) || fits(field, value[key]))
  );
}

const cases = Object.entries(routes).flatMap(([id, { reply }]) => {
  if (!reply || reply.file) return [];
  const wrapped = id === "getTaskDetails" ? [fc.record({ task: replies(reply) })] : [];
  return [replies(reply), ...wrapped].map((value) => fc.tuple(fc.constant(id), value.map(JSON.stringify)));
});

fuzz(
  "any reply gives a value of its route's shape, or a mismatch",
  fc.oneof(...cases),
  ShapeMismatch,
  ([id, text]) => normalize(id, routes[id].reply, JSON.parse(text)),
  (result, [id]) => expect(fits(routes[id].reply, result)).toBe(true),
);

test("digits that no number can hold are a mismatch, not Infinity", () => {
  const read = (cpu_percentage) =>
    normalize("getTaskDetails", routes.getTaskDetails.reply, { state: "RUNNING", cpu_percentage });
  expect(read("99")).toMatchObject({ cpu_percentage: 99 });
  expect(() => read("9".repeat(400))).toThrow(ShapeMismatch);
});
