import { type Definition, fromTree, treeOf } from "./definition.js";
import { isCiphertext, isSecret, REDACTED } from "./json/is-secret.js";
import { printNative } from "./json/print.js";
import { clone, type Json, type JsonObject, textAt } from "./json/tree.js";

export { isCiphertext, isSecret };

/** Calls `replace` for each secret, and puts what it returns, if anything, in the secret's place. */
export function mapSecrets(
  tree: JsonObject,
  replace: (text: string, key: string) => string | undefined,
  { isEndpoint = false } = {},
): void {
  const visit = (node: Json, key: string, inEndpoint: boolean, put: (text: string) => void): void => {
    if (node instanceof Map) {
      for (const [name, value] of node)
        visit(value, name, inEndpoint || name === "databases", (text) => node.set(name, text));
    } else if (Array.isArray(node)) {
      for (const [index, item] of node.entries())
        visit(item, key, inEndpoint, (text) => node.fill(text, index, index + 1));
    } else if (isSecret(key, node, { inEndpoint })) {
      const text = replace(textAt(node) ?? printNative(node), key);
      if (text !== undefined) put(text);
    }
  };
  visit(tree, "", isEndpoint, () => {});
}

/**
 * Replaces every secret, encrypted or not, with `<redacted>`.
 *
 * @example
 * const definition = parseDefinition(await readFile("orders.json"));
 * await writeFile("orders.redacted.json", formatDefinition(redactSecrets(definition)));
 */
export function redactSecrets(definition: Definition): Definition {
  const tree = clone(treeOf(definition));
  mapSecrets(tree, () => REDACTED);
  return fromTree(tree, definition);
}

export function hasRedactedSecrets(definition: Definition): boolean {
  let found = false;
  mapSecrets(treeOf(definition), (text): undefined => {
    found ||= text === REDACTED;
  });
  return found;
}
