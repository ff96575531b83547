import { bodyOf, type Definition, fromTree, treeOf } from "./definition.js";
import { at, clone, type JsonObject, objectsAt, textAt } from "./json/tree.js";
import { checkOverlay, type Overlay } from "./overlay.js";
import { renameEndpoints, renameTasks } from "./rename.js";
import { isCiphertext, mapSecrets } from "./secrets.js";
import { applySettings } from "./settings.js";

export interface RetargetOptions {
  /** The secrets that the overlay names. `process.env` fits. */
  secrets?: Record<string, string | undefined>;
}

export interface RetargetResult {
  definition: Definition;
  /**
   * Encrypted values that are unlikely to open on another server, task names that the console refuses, and settings that
   * may not take effect. Each starts with `task <new name>: `, `endpoint <new name>: ` or `server: `.
   */
  warnings: string[];
}

/**
 * Makes a definition fit for another server: applies the overlay, and drops each `task_uuid`, which belongs to one server.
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
  const endpoints = new Map(Object.entries(overlay.endpoints ?? {}));
  const tasks = new Map(Object.entries(overlay.tasks ?? {}));
  const databases = new Map(objectsAt(body, "databases").map((database) => [textAt(database, "name") ?? "", database]));

  // Names first: a setting that the overlay gives is final, even if it spells an old name.
  renameEndpoints(body, endpoints);
  renameTasks(body, tasks);
  const label = textAt(tree, "name") ?? "";
  const named = definition.tasks.find(({ name }) => label === name || label.startsWith(`${name}__`))?.name ?? "";
  const renamed = tasks.get(named)?.name;
  if (renamed) tree.set("name", renamed + label.slice(named.length));

  const settingWarnings = [...endpoints].flatMap(([name, entry]) =>
    applySettings(name, databases.get(name), entry, secrets),
  );
  for (const task of objectsAt(body, "tasks")) {
    const settings = at(task, "task_settings", "common_settings");
    if (settings instanceof Map) settings.delete("task_uuid");
  }
  const warnings = [
    ...[...tasks.values()].flatMap(({ name }) => taskNameWarnings(name)),
    ...settingWarnings,
    ...ciphertextWarnings(body, databases),
  ];
  const overlayDoubts = (overlay.warnings ?? []).map((warning) => `overlay: ${warning}`);
  return { definition: fromTree(tree, definition, overlayDoubts), warnings };
}

/** An import may accept a name that the console refuses. The rule is that of release 2023. */
function taskNameWarnings(name: string): string[] {
  const breaksRule = name.length > 32 || /[|\\/:*?"<>]|[^ -~\p{Script=Latin}]/u.test(name);
  if (!breaksRule) return [];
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
