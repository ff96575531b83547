import fc from "fast-check";
import { expect, test } from "vitest";

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
const settings = seconds
  ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
  : { numRuns: 500, seed: 1 };

/**
 * Tests that `read` throws a `Refusal` or gives a value that passes `check`, and that both happen. It tries 500 seeded
 * inputs or, with FUZZ_SECONDS, fresh ones for that long. A failure prints its input and its seed.
 */
export function fuzz(name, inputs, Refusal, read, check) {
  const counts = { read: 0, refused: 0 };
  const property = fc.property(inputs, (input) => {
    let value: unknown;
    try {
      value = read(input);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      counts.refused++;
      return;
    }
    counts.read++;
    check(value, input);
  });
  test(name, { timeout: (seconds + 120) * 1000 }, () => {
    fc.assert(property, settings);
    if (seconds) console.log(name, counts);
    expect(Math.min(counts.read, counts.refused) / (counts.read + counts.refused)).toBeGreaterThan(0.02);
  });
}
