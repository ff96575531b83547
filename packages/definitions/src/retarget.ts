import { bodyOf, type Definition, fromTree, treeOf } from "./definition.js";
import { removeTaskId } from "./extract.js";
import { byName, clone, type JsonObject, objectsAt, Secret, textAt } from "./json/tree.js";
import { applyOverlay } from "./overlay/apply.js";
import type { Overlay } from "./overlay/types.js";
import { checkOverlay, refuse } from "./overlay.js";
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
  for (const task of objectsAt(body, "tasks")) removeTaskId(task);
  const overlayDoubts = (overlay.warnings ?? []).map((warning) => `overlay: ${warning}`);
  return {
    definition: fromTree(tree, definition, overlayDoubts),
    warnings: [...warnings, ...ciphertextWarnings(body, databases)],
    ...(skipped.length > 0 && { skipped }),
  };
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
