import { AemArgumentError, AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import type { TaskState } from "@aem-sdk/types";
import { distance } from "fastest-levenshtein";
import { checkState } from "./states.js";

/** A `ServerSelector` chooses servers. A name can hold `*` and `?`, and its letter case is ignored. */
export interface ServerSelector {
  /** Selects the servers with these names. By default all servers are selected. */
  servers?: readonly string[];
  /** Leaves out the servers with these names. The call sends them no request. */
  excludeServers?: readonly string[];
}

/**
 * A `Selector` chooses tasks. A task must match every field that you give, and at least one entry of that field. A
 * field that you leave out matches all tasks. An empty list matches none.
 *
 * A name can hold `*` and `?`, and its letter case is ignored. Write `\*` for a real star.
 *
 * An exclusion wins over the other fields. A call that changes something refuses an exclusion that matches nothing. It
 * also refuses a selector that holds only exclusions.
 */
export interface Selector extends ServerSelector {
  /** Selects the tasks with these names. */
  tasks?: readonly string[];
  /** Selects the tasks that have any of these tags. */
  tags?: readonly string[];
  /** Selects the tasks that are in any of these states. */
  states?: readonly TaskState[];
  /** Leaves out the tasks with these names. */
  excludeTasks?: readonly string[];
  /** Leaves out the tasks that have any of these tags. */
  excludeTags?: readonly string[];
}

const INCLUSIONS = ["servers", "tasks", "tags", "states"] as const;
const EXCLUSIONS = ["excludeServers", "excludeTasks", "excludeTags"] as const;
export const SERVER_FIELDS = ["servers", "excludeServers"];

/** Refuses an unknown field. If a misspelt field were ignored, the selector would match every task. */
export function checkSelector(selector: Selector, fields: string[] = [...INCLUSIONS, ...EXCLUSIONS]): void {
  if (!isRecord(selector)) throw new AemArgumentError("A selector must be an object.");
  for (const [field, value] of Object.entries(selector)) {
    if (!fields.includes(field))
      throw new AemArgumentError(`This selector takes ${fields.join(", ")}, but not "${field}".`);
    if (value !== undefined && !(Array.isArray(value) && value.every((item) => typeof item === "string"))) {
      throw new AemArgumentError(`The selector's "${field}" must be a list of strings.`);
    }
  }
  const { states = [] }: Selector = selector;
  for (const state of states) if (!isGlob(state)) checkState("states", state);
}

/**
 * A change needs more than exclusions. Otherwise a caller who forgot the other fields would change almost every task.
 */
export function refuseOnlyExclusions(selector: Selector): void {
  checkSelector(selector);
  if (EXCLUSIONS.some((field) => selector[field]) && !INCLUSIONS.some((field) => selector[field]))
    throw new AemArgumentError(
      'An exclusion alone selects nothing for a change. For all other tasks, add the task "*".',
    );
}

export const isGlob = (pattern: string): boolean => /(?<!\\)[*?]/.test(pattern);

/** The pattern that fits only this name. */
export const literal = (name: string): string => name.replace(/[*?]/g, "\\$&");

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

/** Says what a pattern holds that its author probably did not mean as part of a name. */
function strayMarks(pattern: string): string | undefined {
  const [quote] = /^['"‘’“”]|['"‘’“”]$/.exec(pattern) ?? [];
  if (quote)
    return `The name includes the quotes (${quote}) around it. Remove them; in cmd.exe, use plain double quotes.`;
  return pattern.includes(",") ? "A comma does not separate names. Give each name by itself." : undefined;
}

export function noSuch(noun: string, name: string, known: string[], code = "NO_MATCH"): AemError {
  const farness = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = known
    .filter((other) => farness(other) <= Math.max(2, name.length / 2))
    .sort((a, b) => farness(a) - farness(b));
  const suggestion = nearest !== undefined && !isGlob(name) ? `Did you mean "${nearest}"?` : undefined;
  const sentences = [`No ${noun} matches "${name}".`, strayMarks(name), suggestion];
  return new AemError(sentences.filter(Boolean).join(" "), { code });
}

/**
 * Gives a warning for each pattern that fits nothing. With `strict` it throws instead, unless the pattern is a
 * well-formed glob, which may rightly fit nothing.
 */
export function checkMatches(
  noun: string,
  patterns: readonly string[] | undefined,
  known: string[],
  { strict }: { strict?: boolean },
): string[] {
  const unmatched = patterns?.filter((pattern) => !known.some(matcher([pattern]))) ?? [];
  const mistake = unmatched.find((pattern) => !isGlob(pattern) || strayMarks(pattern));
  if (strict && mistake !== undefined) throw noSuch(noun, mistake, known);
  return unmatched.map((pattern) => noSuch(noun, pattern, known).message);
}

/** Gives an error for each exclusion that leaves nothing out. */
export function idleExclusions(noun: string, patterns: readonly string[] | undefined, known: string[]): AemError[] {
  const idle = patterns?.filter((pattern) => !known.some(matcher([pattern]))) ?? [];
  return idle.map(
    (pattern) =>
      new AemError(`An exclusion leaves nothing out. ${noSuch(noun, pattern, known).message}`, { code: "NO_MATCH" }),
  );
}

/** The selector in words, to follow "No task matches". */
export function describeSelector(selector: Selector): string {
  const parts = Object.entries(selector).flatMap(([field, values]) =>
    values ? [`${field.replace(/^exclude(.*)/, "but not $1").toLowerCase()} ${values.join(" or ") || "(none)"}`] : [],
  );
  return parts.join(", ").replace(/^but not/, "a selector that leaves out") || "in the whole estate";
}
