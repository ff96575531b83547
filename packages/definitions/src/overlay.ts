import { DefinitionError } from "./error.js";
import type { ParseOptions } from "./json/decode.js";
import { parseJson } from "./json/parse.js";
import { type KeyPath, toPlain } from "./json/tree.js";
import { OVERLAY } from "./overlay/shape.js";
import type { Overlay } from "./overlay/types.js";
import { describeProblem, fits, type Problem } from "./shape.js";

/** Knows where in the overlay the fault is, so that the caller who read the file can name the line. */
export class OverlayError extends DefinitionError {
  constructor(
    problem: string,
    public path: KeyPath,
  ) {
    super("INVALID_OVERLAY", `The overlay cannot be used: ${problem}.`);
  }
}

export function refuse(problem: string, path: KeyPath = []): never {
  throw new OverlayError(problem, path);
}

/**
 * Reads an overlay file, in any encoding that `parseDefinition` reads.
 *
 * @example
 * const overlay = parseOverlay(await readFile("prod.overlay.json"));
 */
export function parseOverlay(input: string | Uint8Array, options?: ParseOptions): Overlay {
  const { tree, warnings } = parseJson(input, options);
  const overlay = toPlain(tree);
  checkOverlay(overlay);
  // Not enumerable, so that an overlay that is copied or saved again is still a valid one.
  return Object.defineProperty(overlay, "warnings", { value: warnings });
}

export function checkOverlay(overlay: unknown): asserts overlay is Overlay {
  const problems: Problem[] = [];
  fits(OVERLAY, overlay, problems);
  const [first] = problems;
  if (first) refuse(describeProblem(first), first.path);
}
