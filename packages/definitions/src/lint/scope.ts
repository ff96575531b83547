// What the rules see of one server, and how much of that server it is. A rule stays silent about what is not known.
import { BODY, bodyOf, type Definition, treeOf } from "../definition.js";
import { at, type Json, type JsonObject, objectsAt, textAt } from "../json/tree.js";
import type { EndpointView, TaskView } from "../views.js";
import type { LintFinding } from "./types.js";

/** A task, an endpoint, a schedule or a whole export. */
export interface Subject {
  node: JsonObject;
  names: Pick<LintFinding, "task" | "endpoint"> & { schedule?: string };
}

export interface Task extends Subject {
  view: TaskView;
  isStaging: boolean;
  /** The type of one of its endpoints, in capitals and with `_` between words. It is empty if it is not known. */
  typeOf(endpoint: string | undefined): string;
  /** Whether an endpoint that the scope lacks is really missing for this task. */
  hasEndpointsGiven: boolean;
}

export interface Endpoint extends Subject {
  view: EndpointView;
}

export interface Schedule extends Subject {
  /** Whether a task that the scope lacks is really missing for this schedule. */
  hasTasksGiven: boolean;
}

export interface Export extends Subject {
  definition: Definition;
}

export interface Scope {
  exports: Export[];
  tasks: Task[];
  endpoints: Endpoint[];
  schedules: Schedule[];
  /** Whether `tasks` are all the tasks of the server. */
  hasAllTasks: boolean;
  /** The server's `error_behavior`, which a task without its own uses. */
  serverPolicy: Json | undefined;
  /** Nobody knows whether a server ignores the letter case of an endpoint's name. So this takes any case. */
  endpointNamed(name: string | undefined): Endpoint | undefined;
}

export const folded = (name: string): string => name.toLowerCase();

const tasksOf = (definition: Definition, known: Pick<Task, "hasEndpointsGiven" | "typeOf">): Task[] =>
  objectsAt(treeOf(definition), BODY, "tasks").flatMap((node, index) => {
    const view = definition.tasks[index];
    if (!view) return [];
    // A definition can lack `task_type`, so a Log Stream target counts too.
    const isStaging =
      textAt(node, "task", "task_type") === "_LOG_STREAM" ||
      view.targets.some((name) => known.typeOf(name).startsWith("LOG_STREAM"));
    return { node, view, names: { task: view.name }, isStaging, ...known };
  });

const endpointsOf = (definition: Definition): Endpoint[] =>
  objectsAt(treeOf(definition), BODY, "databases").flatMap((node, index) => {
    const view = definition.endpoints[index];
    return view ? { node, view, names: { endpoint: view.name } } : [];
  });

const schedulesOf = (definition: Definition, known: Pick<Schedule, "hasTasksGiven">): Schedule[] =>
  objectsAt(treeOf(definition), BODY, "scheduler", "jobs").map((node) => ({
    node,
    names: { task: textAt(node, "task") || undefined, schedule: textAt(node, "name") ?? "" },
    ...known,
  }));

/** People remove the tasks from a server's export to import the rest. So an export without a task is never whole. */
export function isServerExport(definition: Definition): boolean {
  const tree = treeOf(definition);
  const hasMarks = bodyOf(tree).has("replication_environment") || textAt(tree, "name") === "Replication_Definition";
  return hasMarks && definition.tasks.length > 0;
}

const isWholeServer = (definition: Definition): boolean => definition.tasks.length > 1 || isServerExport(definition);

export function endpointFinderOf(endpoints: Endpoint[]): Scope["endpointNamed"] {
  const exact = new Map(endpoints.map((endpoint) => [endpoint.view.name, endpoint]));
  const loose = new Map(endpoints.map((endpoint) => [folded(endpoint.view.name), endpoint]));
  return (name) => (name === undefined ? undefined : (exact.get(name) ?? loose.get(folded(name))));
}

/** An endpoint as a server lists it, such as `{ name: "events", type: "Kafka" }`. */
export interface ListedEndpoint {
  name: string;
  type?: string | null;
}

function typeFinderOf(endpointNamed: Scope["endpointNamed"], listed: readonly ListedEndpoint[]): Task["typeOf"] {
  const types = new Map(listed.map(({ name, type }) => [folded(name), type?.toUpperCase().replace(/\W+/g, "_")]));
  return (name) => endpointNamed(name)?.view.typeId ?? types.get(folded(name ?? "")) ?? "";
}

/** How much of a server some definitions hold, where the caller knows it. Only in the whole can something be missing. */
export type Coverage = "whole" | "part";

/**
 * The definitions are parts of one server. Without `coverage`, their contents tell how much of it they are. `listed` gives
 * the types of the endpoints that they lack.
 */
export function scopeOf(
  definitions: readonly Definition[],
  coverage?: Coverage,
  listed: readonly ListedEndpoint[] = [],
): Scope {
  const stated = coverage && coverage === "whole";
  const hasAllTasks = stated ?? definitions.some(isWholeServer);
  // The endpoints in one task's export say nothing about another export's task.
  const hasEndpointsForAll = definitions.some(
    (one) => one.endpoints.length > 0 && (one.tasks.length === 0 || isWholeServer(one)),
  );
  const endpoints = definitions.flatMap(endpointsOf);
  const endpointNamed = endpointFinderOf(endpoints);
  const typeOf = typeFinderOf(endpointNamed, listed);
  return {
    exports: definitions.map((definition) => ({ definition, node: treeOf(definition), names: {} })),
    tasks: definitions.flatMap((one) =>
      tasksOf(one, { typeOf, hasEndpointsGiven: stated ?? (hasEndpointsForAll || one.endpoints.length > 0) }),
    ),
    endpoints,
    schedules: definitions.flatMap((one) =>
      schedulesOf(one, { hasTasksGiven: stated ?? (hasAllTasks || one.tasks.length > 0) }),
    ),
    hasAllTasks,
    serverPolicy: definitions.map((one) => at(treeOf(one), BODY, "error_behavior")).find(Boolean),
    endpointNamed,
  };
}

/** An endpoint's setting. Some kinds of endpoint keep theirs one level down. */
export const settingOf = ({ node }: Endpoint, key: string): string | undefined =>
  textAt(node, "db_settings", key) || textAt(node, "db_settings", "connectioninfo", key) || undefined;

/** The names of the endpoints that this one needs: its back end, and the one that lends it a login. */
export const needsOf = (endpoint: Endpoint): (string | undefined)[] => [
  settingOf(endpoint, "backend_db"),
  /^ref:(.+)/is.exec(settingOf(endpoint, "username") ?? "")?.[1],
];
