import { hit, type Rule } from "../rule.js";
import { type Endpoint, settingOf } from "../scope.js";

export const unusedEndpoint: Rule = {
  id: "unused-endpoint",
  severity: "note",
  finds: "No task and no other endpoint uses an endpoint.",
  reason: "It keeps a login that nobody may need any more.",
  remedy: "Delete the endpoint, unless a task will use it later.",
  compares: true,
  check({ tasks, endpoints, hasAllTasks, endpointNamed }) {
    if (!hasAllTasks) return [];
    const lenderOf = (endpoint: Endpoint): string | undefined =>
      /^ref:(.+)/is.exec(settingOf(endpoint, "username") ?? "")?.[1];
    const names = [
      ...tasks.flatMap(({ view }) => [view.source, ...view.targets]),
      ...endpoints.flatMap((endpoint) => [settingOf(endpoint, "backend_db"), lenderOf(endpoint)]),
    ];
    const used = new Set(names.flatMap((name) => endpointNamed(name)?.view.name ?? []));
    // A failover switches an endpoint to the one that is named `<endpoint>__<configuration>`.
    const isStandby = (name: string): boolean =>
      [...name.matchAll(/(?=__.)/g)].some(({ index }) => used.has(name.slice(0, index)));
    return endpoints
      .filter(({ view }) => !used.has(view.name) && !isStandby(view.name))
      .map((endpoint) => hit(endpoint, ["name"], `No task uses the endpoint ${endpoint.view.name}.`));
  },
};
