import { bodyOf, type Definition, fromTree, treeOf } from "./definition.js";
import { at, clone, type JsonObject, objectsAt, Secret, textAt } from "./json/tree.js";
import { faultsOfTaskName } from "./lint/rules/task-name.js";
import { renameEndpoints, renameTasks } from "./overlay/rename.js";
import { applySettings, type ResolveSecret } from "./overlay/settings.js";
import { editTasks, removeSkipped } from "./overlay/tasks.js";
import type { Overlay } from "./overlay/types.js";
import { checkOverlay, OverlayError, refuse } from "./overlay.js";
import { isCiphertext, mapSecrets } from "./secrets.js";

/** The options of `retarget`. */
export interface RetargetOptions {
  /** The value of each secret that the overlay names. You can pass `process.env`. */
  secrets?: Record<string, string | undefined>;
}

/** What `retarget` returns. */
export interface RetargetResult {
  /** The definition with the overlay applied. */
  definition: Definition;
  /**
   * Names the encrypted values that will probably not open on another server, the task names that the console refuses,
   * and the settings that may not take effect. Each warning starts with `task <new name>: `, `endpoint <new name>: ` or
   * `server: `.
   */
  warnings: string[];
  /**
   * The tasks that the overlay skips, with the names that they would have had. It is absent if the overlay skips none.
   */
  skipped?: string[];
}

/**
 * Prepares a definition for another server. It applies the overlay, and removes each `task_uuid`, because that id
 * belongs to one server.
 *
 * @example
 * const overlay = parseOverlay(await readFile("prod.overlay.json"));
 * const tested = parseDefinition(await readFile("orders.json"));
 * const { definition, warnings } = retarget(tested, overlay, { secrets: process.env });
 */
export function retarget(
  definition: Definition,
  overlay: Overlay,
  { secrets = {} }: RetargetOptions = {},
): RetargetResult {
  checkOverlay(overlay);
  const tree = clone(treeOf(definition));
  const body = bodyOf(tree);
  const databases = byName(body, "databases", "name");
  const { warnings, skipped } = applyOverlay(tree, overlay, (name, owner) => {
    const secret = secrets[name];
    if (typeof secret !== "string" || !secret) refuse(`the secret ${name}, for "${owner}", was not supplied`);
    return new Secret(secret);
  });
  for (const task of objectsAt(body, "tasks")) {
    const settings = at(task, "task_settings", "common_settings");
    if (settings instanceof Map) settings.delete("task_uuid");
  }
  const overlayDoubts = (overlay.warnings ?? []).map((warning) => `overlay: ${warning}`);
  return {
    definition: fromTree(tree, definition, overlayDoubts),
    warnings: [...warnings, ...ciphertextWarnings(body, databases)],
    ...(skipped.length > 0 && { skipped }),
  };
}

const byName = (body: JsonObject, list: string, ...nameAt: string[]): Map<string, JsonObject> =>
  new Map(objectsAt(body, list).map((item) => [textAt(item, ...nameAt) ?? "", item]));

/** Edits `tree` in place, by an overlay that has been checked. */
export function applyOverlay(
  tree: JsonObject,
  overlay: Overlay,
  resolveSecret: ResolveSecret,
): { warnings: string[]; skipped: string[] } {
  const body = bodyOf(tree);
  const databases = byName(body, "databases", "name");

  // Names first: a setting that the overlay gives is final, even if it spells an old name.
  renameEndpoints(body, overlay);
  const skipped = removeSkipped(body, overlay);
  const tasks = byName(body, "tasks", "task", "name");
  const renaming = renameTasks(body, overlay, skipped);
  const label = textAt(tree, "name") ?? "";
  const named = [...tasks.keys()].find((name) => label === name || label.startsWith(`${name}__`)) ?? "";
  const renamed = renaming.met.get(named);
  if (renamed) tree.set("name", renamed + label.slice(named.length));

  const settingWarnings = Object.entries(overlay.endpoints ?? {}).flatMap(([name, entry]) => {
    try {
      return applySettings(name, databases.get(name), entry, resolveSecret);
    } catch (error) {
      if (error instanceof OverlayError) error.path = ["endpoints", name];
      throw error;
    }
  });
  const newNames = [...renaming.met.values()].flatMap((name) => name ?? []);
  const taken = new Set([...tasks.values()].map((task) => textAt(task, "task", "name")));
  return {
    warnings: [...newNames.flatMap(taskNameWarnings), ...settingWarnings, ...editTasks(tasks, overlay, resolveSecret)],
    skipped: skipped.map((name) => renaming.nextOf(name) ?? name).filter((name) => !taken.has(name)),
  };
}

/** An import may accept a name that the console refuses. The rule is that of release 2023. */
function taskNameWarnings(name: string): string[] {
  if (faultsOfTaskName(name).length === 0) return [];
  return [
    `task ${name}: the console allows a task's name at most 32 Latin characters, and none of | \\ / : * ? " < >. Choose another name.`,
  ];
}

function ciphertextWarnings(body: JsonObject, databases: Map<string, JsonObject>): string[] {
  const warnings: string[] = [];
  const check = (tree: JsonObject, who: string, opens: string): void =>
    mapSecrets(tree, (text, key): undefined => {
      if (isCiphertext(text)) warnings.push(`${who}: ${key} is encrypted, and ${opens}.`);
    });
  const sameKey = "opens only under the master key of the server that exported it";
  for (const [oldName, database] of databases) {
    const name = textAt(database, "name");
    check(
      database,
      `endpoint ${name}`,
      name === oldName ? sameKey : "will probably not open under the endpoint's new name",
    );
  }
  check(new Map([...body].filter(([key]) => key !== "databases")), "server", sameKey);
  return warnings;
}
