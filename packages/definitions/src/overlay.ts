import { strayEscape } from "./backslash.js";
import { DefinitionError } from "./error.js";
import type { ParseOptions } from "./json/decode.js";
import { parseJson } from "./json/parse.js";
import { toPlain } from "./json/tree.js";

/** A value, or the name of a secret that the caller supplies. */
export type SettingValue = string | number | boolean | { secret: string };

export interface EndpointOverlay {
  /** The new name. */
  name?: string;
  /** New values for keys that `db_settings` has. A nested one goes by its key, or by a path such as `connectioninfo.host`. */
  settings?: Record<string, SettingValue>;
  /** Keys that it may lack, since an export leaves defaults out. A misspelt one cannot be caught here. */
  addSettings?: Record<string, SettingValue>;
}

/** What differs in another environment. Tasks and endpoints go by their names in the definition. */
export interface Overlay {
  version: 1;
  tasks?: Record<string, { name: string }>;
  endpoints?: Record<string, EndpointOverlay>;
  /** From `parseOverlay`: doubts about the file's text, which `retarget` adds to the definition's. It is no key of the file. */
  readonly warnings?: readonly string[];
}

export function refuse(problem: string): never {
  throw new DefinitionError("INVALID_OVERLAY", `The overlay cannot be used: ${problem}.`);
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

function members(value: unknown, where: string, allowed?: string[]): Map<string, unknown> {
  if (value === undefined) return new Map();
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(`${where} must be an object`);
  const unknown = allowed && Object.keys(value).find((key) => !allowed.includes(key));
  if (unknown !== undefined) refuse(`${where} has the key "${unknown}", but takes only ${allowed?.join(", ")}`);
  return new Map(Object.entries(value));
}

export function checkOverlay(overlay: unknown): asserts overlay is Overlay {
  const version = members(overlay, "it").get("version");
  if (version !== 1)
    refuse(
      typeof version === "number"
        ? `this release reads version 1, not ${version}`
        : 'it needs "version": 1, as a number',
    );
  const top = members(overlay, "it", ["version", "tasks", "endpoints"]);
  for (const [task, entry] of members(top.get("tasks"), "tasks")) {
    checkName(members(entry, `tasks.${task}`, ["name"]).get("name"), `tasks.${task}.name`);
  }
  for (const [endpoint, entry] of members(top.get("endpoints"), "endpoints")) {
    const fields = members(entry, `endpoints.${endpoint}`, ["name", "settings", "addSettings"]);
    if (fields.has("name")) checkName(fields.get("name"), `endpoints.${endpoint}.name`);
    for (const group of ["settings", "addSettings"]) {
      const where = `endpoints.${endpoint}.${group}`;
      for (const [key, value] of members(fields.get(group), where)) checkSetting(key, value, `${where}.${key}`);
    }
  }
}

function checkName(name: unknown, where: string): void {
  if (typeof name !== "string" || /^(\s*|\.\.?)$/.test(name)) refuse(`${where} must be a name`);
  checkBackslashes("name", name, where);
  if (/^\s|\s$|\p{Cc}|\xa0/u.test(name)) refuse(`${where} has a space at one end, or an invisible character`);
}

function checkSetting(key: string, value: unknown, where: string): void {
  if (/(^|\.)\$type$/.test(key)) refuse(`${where} cannot change`);
  if (typeof value === "boolean") return;
  if (typeof value === "string") checkBackslashes(key, value, where);
  else if (typeof value !== "number") checkSecret(key, value, where);
  else if (Math.abs(value) > Number.MAX_SAFE_INTEGER) refuse(`${where} is too large a number`);
}

function checkSecret(key: string, value: unknown, where: string): void {
  const fields = members(value, where);
  const other = [...fields.keys()].find((field) => field !== "secret");
  if (other !== undefined)
    refuse(`${where} has the key "${other}", but takes only secret; for a nested setting, write "${key}.${other}"`);
  checkName(fields.get("secret"), `${where}.secret`);
}

function checkBackslashes(key: string, value: string, where: string): void {
  const stray = strayEscape(key, value);
  if (stray) refuse(`${where} holds ${stray}, which is read as a control character; double the backslash: \\${stray}`);
}
