// Holds one server's files against the server, item by item. Pure.
import type { Definition } from "@aem-sdk/definitions";
import {
  type Difference,
  differencesOf,
  type JsonObject,
  replaceSecrets,
  variableOf,
} from "@aem-sdk/definitions/internal";
import { differencesTo, idOf, isServerFiller, placeOf } from "../../change/differences.js";
import { definitionOf, itemsOf, type Kind, withinItem } from "../../change/items.js";
import { keepIgnored, keepSecrets } from "../../change/keep.js";
import type { Wish } from "../../change/plan-many.js";

export interface Compared extends Wish {
  kind: Kind;
  /** As the project has it. `wanted` also holds what the server keeps, and a reference for each secret to send. */
  file: JsonObject;
  live: JsonObject | undefined;
  notes: string[];
}

interface Rules {
  ignore: readonly string[];
  sendSecrets?: boolean;
}

/** The variables whose secrets an item needs. */
export function variablesIn(item: JsonObject): string[] {
  const variables: string[] = [];
  replaceSecrets(item, { inEndpoint: false }, (value): undefined => {
    const variable = variableOf(value);
    if (variable) variables.push(variable);
  });
  return variables;
}

export const differencesIn = (kind: Kind, live: JsonObject | undefined, wanted: JsonObject): Difference[] =>
  differencesTo(definitionOf(kind, live ? [live] : []), definitionOf(kind, [wanted]));

/** Makes a function that compares the project's `files` of one kind with the server. */
export function comparer(
  server: Definition,
  project: Definition,
): (kind: Kind, files: Map<string, JsonObject>, rules: Rules) => Compared[] {
  // One pass over the whole server finds the few names that deserve a closer look.
  const suspects = new Set(differencesOf(server, project).map((one) => withinItem(one).name));
  return (kind, files, rules) => {
    const existing = itemsOf(server, kind);
    return Array.from(files, ([name, file]): Compared => {
      const live = existing.get(name);
      const item = { kind, name, file, live, wanted: file, differences: [], isSent: false, notes: [] };
      if (!live) return { ...item, differences: differencesIn(kind, undefined, file), isSent: true };
      return suspects.has(name) ? { ...item, ...compareClosely(item, live, rules) } : item;
    });
  };
}

function compareClosely(
  { kind, name, file }: Pick<Compared, "kind" | "name" | "file">,
  live: JsonObject,
  { ignore, sendSecrets }: Rules,
): Pick<Compared, "wanted" | "differences" | "isSent" | "notes"> {
  const withOwnSecrets = keepSecrets(kind, file, live);
  const kept = keepIgnored(withOwnSecrets, live, ignore);
  const all = differencesIn(kind, live, kept);
  const differences = all.filter((one) => !isServerFiller(one));
  const counted = new Set(all.map(idOf));
  const ignored = differencesIn(kind, live, withOwnSecrets).filter((one) => !counted.has(idOf(one)));
  const resends = !!sendSecrets && variablesIn(file).length > 0;
  const lacking = differencesIn(kind, withOwnSecrets, file).filter((one) => one.secret && one.kind === "added");
  const notes = [
    ...all.filter(isServerFiller).map((one) => `${placeOf(one)} is only on the server, with a blank value.`),
    ...ignored.map((one) => `${placeOf(one)} differs, and aem.json ignores it.`),
    ...(resends ? [] : lacking).map(
      ({ path }) => `The ${kind} ${name} has no ${path} on the server. To set it, use "sendSecrets" (--send-secrets).`,
    ),
  ];
  const wanted = resends ? keepSecrets(kind, keepIgnored(file, live, ignore), live, "stay") : kept;
  return { wanted, differences, isSent: resends || differences.length > 0, notes };
}
