import { BODY } from "../definition.js";
import { at, type Json, type JsonObject, type KeyPath } from "../json/tree.js";
import type { Scope, Subject } from "./scope.js";

/** `key` is the nearest one, and `parent` holds it. `path` is valid only during the call. */
type Visit = (value: Json, key: string, path: KeyPath, parent: JsonObject) => void;

/** Visits each value without parts. It does not enter the objects and lists in `skipped`. */
export function eachValue(root: JsonObject, skipped: ReadonlySet<Json | undefined>, visit: Visit): void {
  const path: (string | number)[] = [];
  const enter = (node: Json, step: string | number, key: string, parent: JsonObject): void => {
    path.push(step);
    if (node instanceof Map) {
      if (!skipped.has(node)) for (const [name, child] of node) enter(child, name, name, node);
    } else if (Array.isArray(node)) {
      if (!skipped.has(node)) for (const [index, item] of node.entries()) enter(item, index, key, parent);
    } else visit(node, key, path, parent);
    path.pop();
  };
  for (const [name, child] of root) enter(child, name, name, root);
}

export const subjectsOf = ({ tasks, endpoints, schedules, exports }: Scope): Subject[] => [
  ...tasks,
  ...endpoints,
  ...schedules,
  ...exports,
];

/** The lists of an export whose members are subjects themselves. */
export const innerSubjectsOf = ({ exports }: Scope): (Json | undefined)[] =>
  exports.flatMap(({ node }) => [
    at(node, BODY, "tasks"),
    at(node, BODY, "databases"),
    at(node, BODY, "scheduler", "jobs"),
  ]);

export const dotted = (path: KeyPath): string => path.filter((step) => step !== BODY).join(".");
