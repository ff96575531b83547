// One definition file whose tasks are edited in place.
import { AemError } from "@aem-sdk/client";
import { type Definition, DefinitionError, formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import {
  BODY,
  bodyOf,
  byName,
  fromTree,
  type JsonObject,
  type Reprinted,
  reprinterOf,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import { readIfThere } from "../../storage/files.js";
import { checkTaskShape } from "../project/files/task-shape.js";
import { inFile } from "./error.js";

export interface TaskFile {
  path: string;
  /** `undefined` for a file that does not exist yet. */
  original: Uint8Array | undefined;
  tree: JsonObject;
  /** The parts of `tree`, by name. */
  tasks: Map<string, JsonObject>;
  warnings: string[];
  /** The file's bytes with the edits that `tree` has had. */
  print(): Reprinted;
}

const tasksOf = (tree: JsonObject): Map<string, JsonObject> => byName(bodyOf(tree), "tasks", "task", "name");

export async function openTaskFile(path: string, encoding: string | undefined): Promise<TaskFile> {
  const original = await readIfThere(path);
  if (!original) throw new AemError(`Cannot read ${path}: there is no such file or folder.`, { code: "FILE_ERROR" });
  let definition: Definition;
  try {
    definition = parseDefinition(original, { encoding });
  } catch (error) {
    throw error instanceof DefinitionError ? inFile(path, error) : error;
  }
  const tree = treeOf(definition);
  const tasks = tasksOf(tree);
  if (tasks.size === 0) throw inFile(path, { message: "The file holds no task.", code: "INVALID_FILE" });
  for (const [name, task] of tasks)
    checkTaskShape(task, (message) => {
      throw inFile(path, { message: `The task "${name}" is not usable. ${message}`, code: "INVALID_FILE" });
    });
  const warnings = definition.warnings.map((warning) => `${path}: ${warning}`);
  return { path, original, tree, tasks, warnings, print: reprinterOf(original, tree, { encoding }) };
}

/** A file that holds one task, as a pull would write it. It takes nothing but the release from the template's file. */
export function newTaskFile(path: string, task: JsonObject, template: TaskFile): TaskFile {
  const tree: JsonObject = new Map();
  tree.set("name", textAt(task, "task", "name") ?? "").set(BODY, new Map([["tasks", [task]]]));
  const version = template.tree.get("_version");
  if (version !== undefined) tree.set("_version", version);
  const print = (): Reprinted => ({ bytes: Buffer.from(formatDefinition(fromTree(tree))), isRecoded: false });
  return { path, original: undefined, tree, tasks: tasksOf(tree), warnings: [], print };
}
