import { AemArgumentError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";

/**
 * Refuses a missing key and an unknown key. If an unknown key were ignored, a typing mistake could select more tasks,
 * or turn a dry run into a real change.
 */
export function checkKeys(what: unknown, required: string[], optional: string[] = []): void {
  const known = [...required, ...optional];
  if (!isRecord(what)) throw new AemArgumentError(`Expected an object with ${known.join(", ")}.`);
  const unknown = Object.keys(what).find((key) => !known.includes(key));
  if (unknown) throw new AemArgumentError(`This argument takes ${known.join(", ")}, but not "${unknown}".`);
  const missing = required.find((key) => !what[key]);
  if (missing) throw new AemArgumentError(`"${missing}" is required.`);
}

/**
 * Refuses `dryRun` and `approve` in a function that lacks them. If it ignored them, it would make the change. `instead`
 * names a function that has them.
 */
export function refuseBulkOptions(instead: string | undefined, ...given: unknown[]): void {
  const key = ["dryRun", "approve"].find((name) => given.some((one) => isRecord(one) && one[name]));
  if (key)
    throw new AemArgumentError(`This function has no "${key}".${instead ? ` Use ${instead}, which has it.` : ""}`);
}

/** Throws an `AemArgumentError` unless the option's value can be used. It never gets `undefined`. */
export type Check = (value: unknown, name: string) => void;

type TypeName<Value> = Value extends boolean
  ? "boolean"
  : Value extends number
    ? "number"
    : Value extends string
      ? "string"
      : Value extends AbortSignal
        ? "signal"
        : Value extends (...args: never[]) => unknown
          ? "function"
          : Value extends readonly string[]
            ? "strings"
            : never;

/** The type or the check of each option. The build fails when an option is missing here, or has another type. */
export type OptionSpec<Options> = { [Name in keyof Required<Options>]: TypeName<Options[Name]> | Check };

/** `expected` completes "must be ...". The error never quotes the value, which may be a secret. */
export const mustBe =
  (expected: string, fits: (value: unknown) => boolean): Check =>
  (value, name) => {
    if (!fits(value)) throw new AemArgumentError(`"${name}" must be ${expected}.`);
  };

export const atLeast = (least: number): Check =>
  mustBe(`a number, ${least} or more`, (value) => typeof value === "number" && value >= least);

/** A path or a name. An empty one comes from a variable that was not set. */
export const positiveCount: Check = mustBe(
  "a whole number, 1 or more",
  (value) => Number.isInteger(value) && Number(value) >= 1,
);

export const notEmpty: Check = mustBe(
  "a string that is not empty",
  (value) => typeof value === "string" && value !== "",
);

export const oneOf = (...values: string[]): Check =>
  mustBe(`one of ${values.join(", ")}`, (value) => values.some((known) => known === value));

// `null` can only mean "none" for a function or a signal. For a switch or a limit it could mean "off" or "the default".
const TYPES = {
  boolean: mustBe("true or false", (value) => typeof value === "boolean"),
  number: mustBe("a number", (value) => typeof value === "number" && !Number.isNaN(value)),
  string: mustBe("a string", (value) => typeof value === "string"),
  strings: mustBe(
    "a list of strings",
    (value) => Array.isArray(value) && value.every((one) => typeof one === "string"),
  ),
  function: mustBe("a function", (value) => value === null || typeof value === "function"),
  // Not `instanceof`, since a test environment or a polyfill brings a class of its own.
  signal: mustBe("an AbortSignal", (value) => value === null || (isRecord(value) && "aborted" in value)),
};

/** A caller who misspells one of these expects that nothing changes. So every function refuses the misspelling. */
const SAFETY_OPTIONS = ["dryRun", "approve"];

const simplified = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");

/**
 * Refuses a value of the wrong type, and a name that differs from a real one only by letter case, `_` or `-`.
 * Other unknown names pass, so that one object can serve several functions. `parent` names a nested object.
 *
 * @example
 * const ROLE_OPTIONS: OptionSpec<RoleOptions> = { signal: "signal", dryRun: "boolean" };
 * checkOptions(options, ROLE_OPTIONS);
 */
export function checkOptions(
  options: unknown,
  spec: Record<string, keyof typeof TYPES | Check>,
  parent?: string,
): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw new AemArgumentError(`${parent ? `"${parent}"` : "The options"} must be an object.`);
  const inFull = (name: string): string => (parent ? `${parent}.${name}` : name);
  const names = [...Object.keys(spec), ...SAFETY_OPTIONS];
  for (const [given, value] of Object.entries(options)) {
    const meant = names.find((name) => simplified(name) === simplified(given));
    if (value === undefined || meant === undefined || meant === given) continue;
    const advice = meant in spec ? `Write "${inFull(meant)}".` : `This function has no "${meant}" either.`;
    throw new AemArgumentError(`"${inFull(given)}" is not an option. ${advice}`);
  }
  for (const [name, rule] of Object.entries(spec)) {
    const check = typeof rule === "string" ? TYPES[rule] : rule;
    if (options[name] !== undefined) check(options[name], inFull(name));
  }
}

/** Checks the argument that names one task. It allows other keys, so that a caller can pass a row from a list. */
export function checkTaskRef(what: unknown): void {
  if (!isRecord(what)) throw new AemArgumentError("Expected an object with server and task.");
  checkOptions(what, { server: notEmpty, task: notEmpty });
  for (const key of ["server", "task"])
    if (what[key] === undefined) throw new AemArgumentError(`"${key}" is required.`);
}
