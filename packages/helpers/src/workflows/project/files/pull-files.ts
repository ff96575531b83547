// Turns the parts of an export into a project's files.
import { posix } from "node:path";
import { type Definition, diffDefinitions, formatDefinition } from "@aem-sdk/definitions";
import {
  BODY,
  BOOKKEEPING,
  clone,
  fromTree,
  type Json,
  type JsonObject,
  type KeyPath,
  objectsAt,
  replaceSecrets,
  SecretReference,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import { collisionKey, newFileName } from "./names.js";
import { ENDPOINT, type Kind, type PartFile, TASK } from "./server-folder.js";
import type { Variables } from "./variables.js";

export interface NewFile {
  path: string;
  text: string;
}

/** Takes out the ids and sizes, and tells whether there were any. `target_state` stays: it never changes, and an import may need it. */
function removeIds(node: Json): boolean {
  if (!(node instanceof Map || Array.isArray(node))) return false;
  let found = false;
  if (node instanceof Map) for (const key of BOOKKEEPING) if (key !== "target_state" && node.delete(key)) found = true;
  for (const child of node.values()) if (removeIds(child)) found = true;
  return found;
}

/** Puts each reference of `old` at the same place in `next`. The user may have chosen its variable, or hidden a further value. */
function keepReferences(old: Json | undefined, next: Json): Json {
  const isScalar = !(next instanceof Map || Array.isArray(next));
  if (old instanceof SecretReference && isScalar) return next === "" ? next : old;
  if (old instanceof Map && next instanceof Map)
    for (const [key, value] of next) next.set(key, keepReferences(old.get(key), value));
  if (!Array.isArray(old) || !Array.isArray(next)) return next;
  // A member that has moved must not get its neighbour's secret.
  const nameOf = (member: Json): string | undefined => textAt(member, "name") ?? textAt(member, "key");
  const named = new Map(old.map((member) => [nameOf(member), member]));
  return next.map((member, index) =>
    keepReferences(nameOf(member) === undefined ? old[index] : named.get(nameOf(member)), member),
  );
}

/** Makes the files of one server's folder. It gives none for a file that means the same already, however that is laid out. */
export class FileMaker {
  constructor(
    private readonly folder: string,
    private readonly exported: Definition,
    private readonly variables: Variables,
  ) {}

  /** `old` are all the folder's files of that kind. */
  parts(kind: Kind, parts: JsonObject[], old: PartFile[]): NewFile[] {
    const byIdentity = new Map(old.map((file) => [kind.identityOf(file.name), file]));
    const taken = new Set(old.map(({ path }) => collisionKey(posix.basename(path))));
    const parent = `servers/${this.folder}/${kind === TASK ? "tasks" : "endpoints"}`;
    const named = parts.map((part) => ({ part, name: textAt(part, ...kind.nameAt) ?? "" }));
    // In order, so that the same one of two colliding names gets the plain file and the plain variable each time.
    return named
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ part, name }) => {
        const before = byIdentity.get(kind.identityOf(name));
        removeIds(part);
        keepReferences(before?.part, part);
        this.#hideSecrets(part, name, { inEndpoint: kind === ENDPOINT });
        const path = before?.path ?? `${parent}/${newFileName(name, taken)}`;
        return this.#file({ path, name, key: kind.key, wrap: (one) => [one] }, part, before);
      });
  }

  schedules(scheduler: JsonObject, before: PartFile | undefined): NewFile[] {
    keepReferences(before?.part, scheduler);
    for (const job of objectsAt(scheduler, "jobs"))
      this.#hideSecrets(job, textAt(job, "name") ?? "", { inEndpoint: false });
    this.#hideSecrets(scheduler, "scheduler", { inEndpoint: false });
    const path = `servers/${this.folder}/schedules.json`;
    return this.#file(
      { path, name: "Replication_Definition", key: "scheduler", wrap: (one) => one },
      scheduler,
      before,
    );
  }

  #hideSecrets(part: JsonObject, name: string, where: { inEndpoint: boolean }): void {
    replaceSecrets(part, where, (value, path: KeyPath) =>
      value instanceof SecretReference
        ? undefined
        : new SecretReference(this.variables.newFor([this.folder, name], path)),
    );
  }

  #file(
    { path, name, key, wrap }: { path: string; name: string; key: string; wrap: (part: JsonObject) => Json },
    part: JsonObject,
    before: PartFile | undefined,
  ): NewFile[] {
    const alone = (one: JsonObject): JsonObject => new Map([[BODY, new Map([[key, wrap(one)]])]]);
    // Both `name` and `description` hold the export's time.
    const top = clone(new Map(treeOf(this.exported)).set("name", name).set(BODY, null));
    top.delete("description");
    const isSame =
      before &&
      !removeIds(before.part) &&
      textAt(before.top, "_version", "version") === textAt(top, "_version", "version") &&
      diffDefinitions(fromTree(alone(before.part)), fromTree(alone(part))).length === 0;
    if (isSame) return [];
    // Nobody could supply a secret that stands outside the part, so such a key is left out.
    replaceSecrets(top, { inEndpoint: false }, (_, [outer]): undefined => void top.delete(String(outer)));
    return [{ path, text: formatDefinition(fromTree(new Map([...top, ...alone(part)]))) }];
  }
}
