import { hit, type Rule } from "../rule.js";
import { folded, needsOf } from "../scope.js";

export const unusedEndpoint: Rule = {
  id: "unused-endpoint",
  severity: "note",
  finds: "No task and no other endpoint uses an endpoint.",
  reason: "It keeps a login that nobody may need any more.",
  remedy: "Delete the endpoint, unless a task will use it later.",
  compares: true,
  check({ tasks, endpoints, hasAllTasks }) {
    if (!hasAllTasks) return [];
    const names = [...tasks.flatMap(({ view }) => [view.source, ...view.targets]), ...endpoints.flatMap(needsOf)];
    const used = new Set(names.flatMap((name) => (name ? folded(name) : [])));
    // A failover switches an endpoint to the one that is named `<endpoint>__<configuration>`.
    const isStandby = (name: string): boolean =>
      [...name.matchAll(/(?=__.)/g)].some(({ index }) => used.has(name.slice(0, index)));
    return endpoints
      .filter(({ view }) => !used.has(folded(view.name)) && !isStandby(folded(view.name)))
      .map((endpoint) => hit(endpoint, ["name"], `No task uses the endpoint ${endpoint.view.name}.`));
  },
};
