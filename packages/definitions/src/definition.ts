import { DefinitionError } from "./error.js";
import type { ParseOptions } from "./json/decode.js";
import { parseJson } from "./json/parse.js";
import { printNative } from "./json/print.js";
import { at, type Json, type JsonObject, listAt, objectsAt, textAt } from "./json/tree.js";
import { type EndpointView, endpointView, type TaskView, taskView } from "./views.js";

export const BODY = "cmd.replication_definition";

/** The Replicate release that wrote a definition. */
export interface Release {
  /** The whole version number, in four parts, such as `2023.5.0.213`. */
  version: string;
  /** The first part of the version. Since 2021 it is the year. */
  major: number;
  /** The second part of the version. Since 2021 it is the month. */
  minor: number;
}

/** An exported task or server. You cannot change it: a function that edits a definition returns a new one. */
export interface Definition {
  /** The tasks that the definition holds. */
  readonly tasks: readonly TaskView[];
  /** The endpoints that the definition holds. The list is empty if the task was exported without them. */
  readonly endpoints: readonly EndpointView[];
  /**
   * The release that wrote the file. It is `undefined` if the file has no `_version`, and a server then applies older
   * defaults.
   */
  readonly release: Release | undefined;
  /**
   * Says that the file's code page was guessed, or that its letters look garbled. Show these warnings before you
   * deploy.
   */
  readonly warnings: readonly string[];
}

// Kept beside the views, so that printing a definition to a log shows no secret.
const sources = new WeakMap<Definition, { tree: JsonObject; comment: string }>();

function sourceOf(definition: Definition): { tree: JsonObject; comment: string } {
  const source = sources.get(definition);
  if (!source) throw new DefinitionError("NOT_A_DEFINITION", "Expected a definition that parseDefinition returned.");
  return source;
}

export const treeOf = (definition: Definition): JsonObject => sourceOf(definition).tree;

export function bodyOf(tree: Json): JsonObject {
  const body = at(tree, BODY);
  if (body instanceof Map) return body;
  const code = textAt(tree, "error_code");
  const reason = code ? `it is a saved error reply (${code})` : `it has no "${BODY}" object`;
  throw new DefinitionError("NOT_A_DEFINITION", `This is not a definition: ${reason}.`);
}

/** Takes the tree over. `from` gives the comment line, or the definition whose comment line and warnings are kept. */
export function fromTree(tree: JsonObject, from?: Definition | string, warnings: readonly string[] = []): Definition {
  const body = bodyOf(tree);
  checkNames(body, "tasks", "task", "name");
  checkNames(body, "databases", "name");
  const major = Number(at(tree, "_version", "version_major") ?? Number.NaN);
  const minor = Number(at(tree, "_version", "version_minor") ?? 0);
  const version = textAt(tree, "_version", "version") ?? `${major}.${minor}`;
  const definition = {
    tasks: objectsAt(body, "tasks").map(taskView),
    endpoints: objectsAt(body, "databases").map(endpointView),
    release: Number.isNaN(major) ? undefined : { version, major, minor },
    warnings: typeof from === "object" ? [...from.warnings, ...warnings] : warnings,
  };
  sources.set(definition, { tree, comment: typeof from === "object" ? sourceOf(from).comment : (from ?? "") });
  return definition;
}

function checkNames(body: JsonObject, list: string, ...nameAt: string[]): void {
  const refuse = (problem: string): never => {
    throw new DefinitionError("NOT_A_DEFINITION", `This is not a usable definition: ${problem}.`);
  };
  if (!Array.isArray(body.get(list) ?? [])) refuse(`"${list}" is not a list`);
  const seen = new Set<string>();
  for (const [index, item] of listAt(body, list).entries()) {
    const name = textAt(item, ...nameAt) || refuse(`${list}[${index}] has no ${nameAt.join(".")}`);
    if (seen.has(name)) refuse(`"${list}" holds ${JSON.stringify(name)} twice`);
    seen.add(name);
  }
}

/**
 * Reads an export in any layout and encoding. Give it the file's bytes, so that it can detect the encoding. It throws a
 * `DefinitionError` if the file is not a usable definition.
 *
 * @example
 * const { tasks, warnings } = parseDefinition(await readFile("orders.json"));
 * for (const task of tasks) console.log(task.name);
 */
export function parseDefinition(input: string | Uint8Array, options?: ParseOptions): Definition {
  const { tree, comment, warnings } = parseJson(input, options);
  return fromTree(tree instanceof Map ? tree : new Map(), comment, warnings);
}

/**
 * Prints a definition in Replicate's own layout. If you read a file that Replicate wrote and change nothing, you get
 * the same bytes back.
 *
 * @example
 * const definition = parseDefinition(await readFile("edited.json"));
 * await writeFile("orders.json", formatDefinition(definition));
 */
export function formatDefinition(definition: Definition): string {
  const { tree, comment } = sourceOf(definition);
  return (comment && `${comment}\n`) + printNative(tree);
}
