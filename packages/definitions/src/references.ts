// A project's files name each secret instead of holding it: `{ "secret": "AEM_SECRET_X" }`.
import { type Json, type JsonObject, type KeyPath, SecretReference, textAt } from "./json/tree.js";
import { isSecret } from "./secrets.js";

/** The variable that a value names, if it is a reference, parsed or not. */
export function variableOf(node: Json | undefined): string | undefined {
  if (node instanceof SecretReference) return node.variable;
  return node instanceof Map && node.size === 1 ? textAt(node, "secret") : undefined;
}

/**
 * Calls `replace` for each secret and each reference in one task, endpoint or job, and puts what it returns, if anything,
 * in that place. `path` is valid only during the call.
 */
export function replaceSecrets(
  part: JsonObject,
  { inEndpoint }: { inEndpoint: boolean },
  replace: (value: Json, path: KeyPath) => Json | undefined,
): void {
  const path: (string | number)[] = [];
  const visit = (node: Json, step: string | number, key: string, label?: string): Json | undefined => {
    path.push(step);
    let next: Json | undefined;
    if (Array.isArray(node)) {
      for (const [index, item] of node.entries()) node[index] = visit(item, index, key, label) ?? item;
    } else if (node instanceof Map && !isReference(node)) members(node, key);
    else if (
      node instanceof Map ||
      isSecret(key, node, { inEndpoint }) ||
      (label && isSecret(label, node, { inEndpoint }))
    )
      next = replace(node, path);
    path.pop();
    return next;
  };
  const members = (object: JsonObject, ownKey: string): void =>
    object.forEach((value, key) => {
      const next = visit(value, key, key, key === "value" ? labelOf(object, ownKey) : undefined);
      if (next !== undefined) object.set(key, next);
    });
  members(part, "");
}

/** Tells what an object's `value` is. A rule, which has an `action`, is named at will. */
const labelOf = (object: JsonObject, ownKey: string): string | undefined =>
  object.has("action") ? undefined : (textAt(object, "name") ?? textAt(object, "key") ?? ownKey);

/** A server's own object can have `secret` as its only key. That one holds a secret, and no variable's name. */
const isReference = (node: JsonObject): boolean => variableOf(node)?.startsWith("AEM_SECRET_") === true;
