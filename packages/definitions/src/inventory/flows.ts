// Which endpoints and staging tasks each task of one server depends on.
import { type JsonObject, textAt } from "../json/tree.js";
import type { TaskView } from "../views.js";
import { compareText } from "./rows.js";
import type { EndpointUse, InventoryEndpoint, TaskFlow } from "./types.js";

export interface EndpointFacts {
  type: string;
  stagingTask: string | undefined;
  /** Its backend, and the endpoint whose login it borrows. */
  needs: string[];
}

/** People type these references, so their letter case can differ. The result gives the name as it is defined. */
function speller(names: string[]): (typed: string) => string {
  const [exact, folded] = [new Set(names), new Map(names.map((name) => [name.toLowerCase(), name]))];
  return (typed) => (exact.has(typed) ? typed : (folded.get(typed.toLowerCase()) ?? typed));
}

export function endpointFactsOf(endpoints: JsonObject[], tasks: readonly TaskView[]): Map<string, EndpointFacts> {
  const nameOf = (endpoint: JsonObject): string => textAt(endpoint, "name") ?? "";
  const [endpointCalled, taskCalled] = [speller(endpoints.map(nameOf)), speller(tasks.map(({ name }) => name))];
  return new Map(
    endpoints.map((endpoint) => {
      const settings = endpoint.get("db_settings");
      const lender = /^ref:(.+)$/is.exec(textAt(settings, "username") ?? "")?.[1];
      const stagingTask = textAt(settings, "logstreamstagingtask");
      const facts = {
        type: textAt(endpoint, "type_id") ?? "",
        stagingTask: stagingTask ? taskCalled(stagingTask) : undefined,
        needs: [textAt(settings, "backend_db"), lender].flatMap((name) => (name ? endpointCalled(name) : [])),
      };
      return [nameOf(endpoint), facts];
    }),
  );
}

const ownEndpointsOf = ({ source, targets }: Pick<TaskFlow, "source" | "targets">): string[] =>
  source === null ? targets : [source, ...targets];

export function flowOf(
  server: string | null,
  tree: JsonObject,
  view: TaskView,
  facts: Map<string, EndpointFacts>,
): TaskFlow {
  const [source, targets] = [view.source ?? null, [...view.targets]];
  const needs: TaskFlow["needs"] = [];
  const reached = new Set(ownEndpointsOf({ source, targets }));
  let stagingTask: string | undefined;
  for (const neededBy of reached) {
    stagingTask ??= facts.get(neededBy)?.stagingTask;
    for (const endpoint of facts.get(neededBy)?.needs ?? []) {
      if (!reached.has(endpoint)) needs.push({ endpoint, neededBy });
      reached.add(endpoint);
    }
  }
  // A definition can lack `task_type`, so a Log Stream target counts too.
  const isStaging =
    textAt(tree, "task", "task_type") === "_LOG_STREAM" ||
    targets.some((name) => facts.get(name)?.type === "LOG_STREAM_COMPONENT_TYPE");
  return { server, task: view.name, isStaging, source, targets, stagingTask: stagingTask ?? null, needs };
}

/** Each endpoint that the task cannot work without, with the nearest reason. */
function usesOf(flow: TaskFlow, flows: Map<string, TaskFlow>): [endpoint: string, use: EndpointUse][] {
  const { task, source, targets, needs } = flow;
  const uses: [string, EndpointUse][] = source === null ? [] : [[source, { task, use: "source", through: null }]];
  for (const target of targets) uses.push([target, { task, use: "target", through: null }]);
  for (const { endpoint, neededBy } of needs) uses.push([endpoint, { task, use: "indirect", through: neededBy }]);
  if (flow.stagingTask === null) return uses;

  const found = new Set(uses.map(([endpoint]) => endpoint));
  const upstream = new Set([flow.stagingTask]);
  for (const through of upstream) {
    const staging = flows.get(through);
    if (!staging) continue;
    for (const endpoint of [...ownEndpointsOf(staging), ...staging.needs.map((need) => need.endpoint)]) {
      if (!found.has(endpoint)) uses.push([endpoint, { task, use: "staging", through }]);
      found.add(endpoint);
    }
    if (staging.stagingTask !== null) upstream.add(staging.stagingTask);
  }
  return uses;
}

export function endpointsOf(
  server: string | null,
  flows: TaskFlow[],
  facts: Map<string, EndpointFacts>,
): InventoryEndpoint[] {
  const byTask = new Map(flows.map((flow) => [flow.task, flow]));
  const users = new Map<string, EndpointUse[]>(Array.from(facts.keys(), (name) => [name, []]));
  for (const flow of flows) {
    for (const [endpoint, use] of usesOf(flow, byTask)) {
      const tasks = users.get(endpoint) ?? [];
      tasks.push(use);
      users.set(endpoint, tasks);
    }
  }
  // A file that holds only endpoints says nothing about their tasks.
  const knowsTasks = server !== null || flows.length > 0;
  const endpoints = Array.from(users, ([endpoint, tasks]): InventoryEndpoint => {
    const base = endpoint.slice(0, Math.max(endpoint.lastIndexOf("__"), 0));
    const isStandby = tasks.length === 0 && users.has(base);
    const unused = knowsTasks && tasks.length === 0 && !isStandby;
    const type = facts.get(endpoint)?.type ?? null;
    return { server, endpoint, type, tasks, unused, ...(isStandby && { standbyOf: base }) };
  });
  return endpoints.sort((a, b) => compareText(a.endpoint, b.endpoint));
}
