// A definition as its single tasks, endpoints and schedules. Pure.
import type { Definition } from "@aem-sdk/definitions";
import {
  BODY,
  type Difference,
  fromTree,
  type JsonObject,
  objectsAt,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import { NOTHING } from "./parts.js";

export const KINDS = ["endpoint", "task", "schedule"] as const;

export type Kind = (typeof KINDS)[number];

const LISTS: Record<Kind, string[]> = { task: ["tasks"], endpoint: ["databases"], schedule: ["scheduler", "jobs"] };

export const nameOf = (kind: Kind, item: JsonObject): string =>
  (kind === "task" ? textAt(item, "task", "name") : textAt(item, "name")) ?? "";

export const itemsOf = (definition: Definition, kind: Kind): Map<string, JsonObject> =>
  new Map(objectsAt(treeOf(definition), BODY, ...LISTS[kind]).map((item) => [nameOf(kind, item), item]));

/** A definition that holds only `items`, under the name and release of `top`. */
export function definitionOf(kind: Kind, items: JsonObject[], top: Definition = NOTHING): Definition {
  const [key = "", inner] = LISTS[kind];
  const body: JsonObject = new Map(items.length > 0 ? [[key, inner ? new Map([[inner, items]]) : items]] : []);
  return fromTree(new Map(treeOf(top)).set(BODY, body));
}

/** The item that a difference lies in, and the way from that item to the difference. */
export const withinItem = ({ subject, name, address }: Difference): { name: string; address: readonly string[] } =>
  subject === "server" ? { name: address[1] ?? "", address: address.slice(2) } : { name, address };
