import { AemArgumentError, AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import type { TaskState } from "@aem-sdk/types";
import { distance } from "fastest-levenshtein";

/**
 * Which tasks. A task must fit every field that is given, and any one entry of each. Names take `*` and `?` (`\*` is a star), and letter
 * case is ignored. An absent field fits all tasks; an empty list fits none.
 */
export interface Selector {
  servers?: readonly string[];
  tasks?: readonly string[];
  tags?: readonly string[];
  states?: readonly TaskState[];
}

/** A misspelt field would else select the whole estate. */
export function checkSelector(selector: Selector, fields: string[] = ["servers", "tasks", "tags", "states"]): void {
  if (!isRecord(selector)) throw new AemArgumentError("A selector must be an object.");
  for (const [field, value] of Object.entries(selector)) {
    if (!fields.includes(field))
      throw new AemArgumentError(`This selector takes ${fields.join(", ")}, but not "${field}".`);
    if (value !== undefined && !(Array.isArray(value) && value.every((item) => typeof item === "string"))) {
      throw new AemArgumentError(`The selector's "${field}" must be a list of strings.`);
    }
  }
}

const isGlob = (pattern: string): boolean => /(?<!\\)[*?]/.test(pattern);

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

// Only `*` and `?` are special. A path glob would misread the brackets, braces and slashes that names hold.
export function matcher(patterns: readonly string[] | undefined): (name: string) => boolean {
  if (!patterns) return () => true;
  const tokens: Record<string, string> = { "\\*": "\\*", "\\?": "\\?", "*": ".*", "?": "." };
  const sources = patterns.map((pattern) =>
    pattern.replace(/\\[*?]|[*?\\^$.+()[\]{}|]/g, (token) => tokens[token] ?? `\\${token}`),
  );
  const expression = new RegExp(`^(?:${sources.join("|")})$`, "isu");
  return (name) => patterns.length > 0 && expression.test(name);
}

export function noSuch(noun: string, name: string, known: string[], code = "NO_MATCH"): AemError {
  const farness = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = known
    .filter((other) => farness(other) <= Math.max(2, name.length / 2))
    .sort((a, b) => farness(a) - farness(b));
  const hint = nearest !== undefined && !isGlob(name) ? ` Did you mean "${nearest}"?` : "";
  return new AemError(`No ${noun} matches "${name}".${hint}`, { code });
}

/** Throws for the first name that fits nothing, with the nearest one. A glob may rightly fit nothing. */
export function requireMatches(noun: string, patterns: readonly string[] | undefined, known: string[]): void {
  const unmatched = patterns?.find((pattern) => !isGlob(pattern) && !known.some(matcher([pattern])));
  if (unmatched !== undefined) throw noSuch(noun, unmatched, known);
}
