import { isSecret } from "../../json/is-secret.js";
import { at, type Json, type JsonObject, type KeyPath, textAt } from "../../json/tree.js";
import { isClearText } from "../clear-text.js";
import { hit, type Rule, sentenceOn } from "../rule.js";
import type { Subject } from "../scope.js";
import { dotted, eachValue, innerSubjectsOf, subjectsOf } from "../texts.js";

export const clearTextSecret: Rule = {
  id: "clear-text-secret",
  severity: "error",
  finds: "A password, a key or a token is not encrypted.",
  reason: "Everyone who can read the file can use the secret.",
  remedy:
    "Take the secret out of the file, and supply it through an `AEM_SECRET_` variable. If the file was shared or committed, change the secret.",
  check(scope) {
    const tables = scope.tasks.map(({ node }) => at(node, "source", "source_tables"));
    const skipped = new Set([...innerSubjectsOf(scope), ...tables]);
    return subjectsOf(scope).flatMap((subject) =>
      clearTextIn(subject.node, { inEndpoint: subject.names.endpoint !== undefined }, skipped).map((path) =>
        hit(subject, path, clearTextMessage(subject.names, path)),
      ),
    );
  },
};

/** The way to each secret in clear text. */
export function clearTextIn(
  root: JsonObject,
  where: { inEndpoint: boolean },
  skipped: ReadonlySet<Json | undefined> = new Set(),
): KeyPath[] {
  const paths: KeyPath[] = [];
  eachValue(root, skipped, (value, ownKey, path, parent) => {
    const key = ownKey === "value" ? labelOf(parent, path) : ownKey;
    if (isSecret(key, value, where) && !namesVariable(parent) && isClearText(key, value, where)) paths.push([...path]);
  });
  return paths;
}

/** In a list of names and values, the name tells what the value is. In a transformation, users choose the names. */
const labelOf = (parent: JsonObject, path: KeyPath): string =>
  path.includes("manipulations") || path.includes("global_manipulation")
    ? ""
    : (textAt(parent, "name") ?? textAt(parent, "key") ?? String(path.at(-2)));

const namesVariable = (parent: JsonObject): boolean =>
  parent.size === 1 && /^[A-Z][A-Z0-9]*(_[A-Z0-9]+)+$/.test(textAt(parent, "secret") ?? "");

export const clearTextMessage = (names: Subject["names"], path: KeyPath): string =>
  `${sentenceOn({ names })} holds a secret in clear text, in ${dotted(path)}.`;
