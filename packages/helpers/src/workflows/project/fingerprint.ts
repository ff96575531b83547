// The hashes of a saved plan. No secret goes into one, so none can be guessed from it. Pure.
import {
  type Difference,
  differencesOf,
  fromPlain,
  type Json,
  type JsonObject,
  toPlain,
} from "@aem-sdk/definitions/internal";
import { isInconclusive } from "../../change/differences.js";
import { definitionOf, type Kind } from "../../change/items.js";
import { hideWhereNamed, withoutSecrets } from "../../change/keep.js";
import { sha256 } from "../../storage/file-name.js";
import { type Compared, variablesIn } from "./compare.js";
import type { ProjectJob } from "./decide.js";
import type { ProjectItem } from "./types.js";

export interface Fingerprint extends ProjectItem {
  /** Of the server's version. `null` for an item that is new. */
  live: string | null;
  /** Of the project's version, and of all else that decides what is sent. */
  wanted: string;
  isSent: boolean;
  /** Of whether the task stops, and which of its tables need a reload. */
  effects: string;
  /** The `_version` that it is sent with, which decides its defaults. Empty for files without one. */
  release?: string;
}

/** Saved plans hold hashes that depend on this list. So it must not follow a change of the list that the diff uses. */
const UNORDERED = /^(explicit_included_tables|(in|ex)cluded_pattern|manipulations|configurations)$/;

function textOf(value: Json | undefined): unknown {
  if (value instanceof Map) return "object";
  const plain = toPlain(value ?? null);
  // A huge number keeps its digits.
  return typeof plain === "number" && value instanceof Object && "source" in value ? value.source : plain;
}

function linesOf(differences: Difference[]): string[] {
  const counts = new Map<string, number>();
  return differences.flatMap(({ shape, address, after, contents }) => {
    if (shape !== "member") return JSON.stringify([address, textOf(after)]);
    const list = JSON.stringify(address.slice(0, -1));
    counts.set(list, (counts.get(list) ?? 0) + 1);
    return [JSON.stringify([address, UNORDERED.test(address.at(-2) ?? "") || counts.get(list)]), ...linesOf(contents)];
  });
}

/** It goes by what tells the item from an empty one. So ids, sizes, defaults and the order of keys and tables do not count. */
export function hashOf(kind: Kind, name: string, item: JsonObject): string {
  const empty = fromPlain(kind === "task" ? { task: { name } } : { name });
  const differences = differencesOf(definitionOf(kind, [empty]), definitionOf(kind, [withoutSecrets(kind, item)]));
  return sha256(linesOf(differences).sort().join("\n"));
}

export function fingerprintOf(
  { kind, name, file, live, isSent, differences }: Compared,
  {
    server,
    ignore,
    release,
    job,
  }: { server: string; ignore: readonly string[]; release: string; job: ProjectJob | undefined },
): Fingerprint & { hasArrived: boolean } {
  const needing = job?.effects.filter((effect) => effect.kind === "reload-needed") ?? [];
  const stops = isSent && job?.stage.tasks[0]?.stop === "yes";
  return {
    server,
    kind,
    name,
    // The file may know of a secret that no rule finds in the server's version.
    live: live ? hashOf(kind, name, hideWhereNamed(live, file)) : null,
    wanted: sha256(JSON.stringify([hashOf(kind, name, file), variablesIn(file).sort(), ignore.toSorted()])),
    isSent,
    effects: sha256(
      JSON.stringify([stops, needing.map(({ tables = [] }) => tables.map(({ owner, name }) => [owner, name]).sort())]),
    ),
    ...(isSent && { release }),
    hasArrived: differences.every(isInconclusive),
  };
}
