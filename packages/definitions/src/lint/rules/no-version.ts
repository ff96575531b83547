import type { JsonObject } from "../../json/tree.js";
import { hit, type Rule } from "../rule.js";
import type { Subject } from "../scope.js";

export const noVersion: Rule = {
  id: "no-version",
  severity: "warning",
  finds: "An export has no `_version`.",
  reason: "The server then applies the defaults of an older release.",
  remedy: "Copy `_version` from an export of the server that the definition came from.",
  check: ({ exports }) =>
    exports.flatMap(({ node, definition: { tasks, endpoints } }) => {
      if (hasVersion(node)) return [];
      const task = tasks.length === 1 ? tasks[0]?.name : undefined;
      const endpoint = tasks.length === 0 && endpoints.length === 1 ? endpoints[0]?.name : undefined;
      return hit({ node, names: { task, endpoint } }, [], noVersionMessage({ task, endpoint }));
    }),
};

export function hasVersion(top: JsonObject): boolean {
  const version = top.get("_version");
  return version instanceof Map && version.size > 0;
}

export function noVersionMessage({ task, endpoint }: Subject["names"]): string {
  const owner = task === undefined ? endpoint && ` of the endpoint ${endpoint}` : ` of the task ${task}`;
  return `The definition${owner ?? ""} has no _version.`;
}
