import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLatency, parseTimestamp } from "../src/index.js";

test("reads any time without a zone as UTC", () => {
  expect(new Date(0).getTimezoneOffset()).not.toBe(0);
  const dates = fc.date({ min: new Date(0), max: new Date("2200-01-01"), noInvalidDate: true });
  const reads = fc.property(dates, fc.constantFrom("", "Z", "0000"), (date, end) => {
    expect(parseTimestamp(date.toISOString().slice(0, -1) + end)).toEqual(date);
  });
  fc.assert(reads, { seed: 1 });
});

test.each([
  ["2026-03-02 09:15:00", "2026-03-02T09:15:00Z"],
  ["2026-03-02T09:15:00+02:00", "2026-03-02T07:15:00Z"],
  ["2026-03-02", "2026-03-02T00:00:00Z"],
])("reads %s", (text, expected) => {
  expect(parseTimestamp(text)).toEqual(new Date(expected));
});

test.each([null, undefined, "", "-1", "NONE", "0001-01-01T00:00:00", "2026-02-30T00:00:00", "00:61:00"])(
  "takes %j for not available",
  (text) => {
    expect([parseTimestamp(text), parseLatency(text)]).toEqual([null, null]);
  },
);

test("reads any latency, with or without a part for days", () => {
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const reads = fc.property(fc.nat(10_000_000), (seconds) => {
    const rest = `${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
    expect(parseLatency(`${two(seconds / 3600)}:${rest}`)).toBe(seconds);
    expect(parseLatency(`${Math.floor(seconds / 86400)}.${two((seconds / 3600) % 24)}:${rest}`)).toBe(seconds);
  });
  fc.assert(reads, { seed: 1 });
});

test("never gives NaN or an invalid date", () => {
  const texts = fc.stringMatching(/^(\d{4}-\d\d-\d\dT)?\d\d:\d\d:\d\d[.\dZ]{0,3}$/);
  fc.assert(
    fc.property(texts, (text) => !Number.isNaN(parseLatency(text)) && !Number.isNaN(parseTimestamp(text)?.getTime())),
    { seed: 1, numRuns: 1000 },
  );
});
