// What a server keeps through an import: its secrets, and its values at the paths that the user ignores. Pure.
import {
  clone,
  type Difference,
  isCiphertext,
  type Json,
  type JsonObject,
  replaceSecrets,
  SecretReference,
  textAt,
} from "@aem-sdk/definitions/internal";
import { isLeftoverTable, isServerFiller } from "./differences.js";
import { type Kind, withinItem } from "./items.js";

type Maybe = Json | undefined;

/** Whether the server's value takes the place of the wanted one. `path` has no part for a list's member. */
type Keeps = (wanted: Maybe, live: Maybe, path: string) => boolean;

const NAME_KEYS = ["owner", "name", "column_name", "key", "flag_name", "feature_name"];

/** A member without a name is known by its place. */
function identityOf(member: Json, index: number): string {
  const names = NAME_KEYS.map((key) => (member instanceof Map && member.get(key)) || "");
  const texts = names.map((name) => (name instanceof SecretReference ? "" : (textAt(name) ?? "")));
  return texts.some(Boolean) ? texts.join("\0") : `${index}`;
}

const below = (path: string, key: string): string => (path ? `${path}.${key}` : key);

function merge(wanted: Maybe, live: Maybe, path: string, keeps: Keeps): Maybe {
  if (keeps(wanted, live, path)) return live;
  if (Array.isArray(wanted) && Array.isArray(live)) {
    const twins = new Map(live.map((member, index) => [identityOf(member, index), member]));
    return wanted.map((member, index) => {
      const twin = twins.get(identityOf(member, index));
      return twin === undefined ? member : (merge(member, twin, path, keeps) ?? member);
    });
  }
  const [a = new Map(), b = new Map()] = [wanted, live];
  if (!(a instanceof Map && b instanceof Map)) return wanted;
  const merged = mergeObjects(a, b, path, keeps);
  return wanted === undefined && merged.size === 0 ? undefined : merged;
}

function mergeObjects(wanted: JsonObject, live: JsonObject, path: string, keeps: Keeps): JsonObject {
  const merged: JsonObject = new Map();
  for (const key of new Set([...wanted.keys(), ...live.keys()])) {
    const value = merge(wanted.get(key), live.get(key), below(path, key), keeps);
    if (value !== undefined) merged.set(key, value);
  }
  return merged;
}

/** `wanted`, with the server's values at the dotted paths in `ignore`. A path through a list covers all its members. */
export function keepIgnored(wanted: JsonObject, live: JsonObject, ignore: readonly string[]): JsonObject {
  const paths = new Set(ignore);
  return mergeObjects(wanted, live, "", (_wanted, _live, path) => paths.has(path));
}

/** Marks a secret of the server's while two trees are merged. */
class Kept extends SecretReference {
  constructor(readonly original: Json) {
    super("");
  }
}

function withSecrets(kind: Kind, item: JsonObject, replace: (secret: Json) => Json | undefined): JsonObject {
  const copy = clone(item);
  replaceSecrets(copy, { inEndpoint: kind === "endpoint" }, replace);
  return copy;
}

const REDACTED = "<redacted>";

/** `keepSecrets` puts the server's secrets back into such a copy. */
export const withoutSecrets = (kind: Kind, item: JsonObject): JsonObject => withSecrets(kind, item, () => REDACTED);

/**
 * `wanted`, with the server's own secrets. A reference for which the server has no value is left out, unless it lies in
 * a list's member that is new. With `references: "stay"`, only the secrets that `wanted` does not name are kept.
 */
export function keepSecrets(
  kind: Kind,
  wanted: JsonObject,
  live: JsonObject,
  references: "replace" | "stay" = "replace",
): JsonObject {
  const marked = withSecrets(kind, live, (secret) => new Kept(secret));
  const merged = mergeObjects(wanted, marked, "", (mine, theirs) => {
    if (mine instanceof SecretReference) return references === "replace";
    if (mine === REDACTED) return true;
    if (!(theirs instanceof Kept)) return false;
    // Other text replaces a connection string that merely holds a password.
    return mine === undefined || mine === "" || isCiphertext(textAt(theirs.original) ?? "");
  });
  return withSecrets(kind, merged, (secret) => (secret instanceof Kept ? secret.original : undefined));
}

/** `live`, with the reference from `file` in each place where that names a secret. */
export const hideWhereNamed = (live: JsonObject, file: JsonObject): JsonObject =>
  mergeObjects(live, file, "", (value, named) => value !== undefined && named instanceof SecretReference);

function pathsIn(node: Json, path = "", paths = new Set<string>()): Set<string> {
  if (Array.isArray(node)) for (const member of node) pathsIn(member, path, paths);
  if (node instanceof Map)
    for (const [key, value] of node) pathsIn(value, below(path, key), paths.add(below(path, key)));
  return paths;
}

/** The paths for `ignore` that cover the keys which only `live` has. `differences` lead from `live` to `wanted`. */
export function addedPaths(wanted: JsonObject, live: JsonObject, differences: Difference[]): string[] {
  const [own, all] = [pathsIn(wanted), pathsIn(live)];
  // An address also names the members of lists. Those parts lead to no path.
  const pathOf = (difference: Difference): string =>
    withinItem(difference).address.reduce((path, key) => (all.has(below(path, key)) ? below(path, key) : path), "");
  const added = differences.filter(
    (one) => one.kind === "removed" && !one.secret && !isServerFiller(one) && !isLeftoverTable(one),
  );
  return [...new Set(added.flatMap((one) => (one.shape === "value" || !own.has(pathOf(one)) ? pathOf(one) : [])))];
}
