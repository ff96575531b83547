// Cuts definitions into the parts that a change is about, and puts such parts together. Pure.
import { type Definition, parseDefinition, type TaskView } from "@aem-sdk/definitions";
import {
  BODY,
  bodyOf,
  extract,
  fromTree,
  type Json,
  type JsonObject,
  objectsAt,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";

export interface Parts {
  tasks: string[];
  endpoints: string[];
  /** The server's other keys, such as `scheduler`. */
  sections: string[];
}

export const NOTHING: Definition = parseDefinition(`{"${BODY}": {}}`);

export const partsOf = (definition: Definition): Parts => ({
  tasks: definition.tasks.map(({ name }) => name),
  endpoints: definition.endpoints.map(({ name }) => name),
  sections: [...bodyOf(treeOf(definition)).keys()].filter((key) => key !== "tasks" && key !== "databases"),
});

/** The parts of `live` that an import of `wanted` would replace. */
export const counterpart = (live: Definition, wanted: Definition): Definition => extract(live, partsOf(wanted));

/** The tasks and endpoints of all the definitions, with the rest of the first. Of two namesakes the first is kept. */
export function combine(definitions: Definition[]): Definition {
  const top = treeOf(definitions[0] ?? NOTHING);
  const body: JsonObject = new Map(bodyOf(top));
  const gather = (list: string, ...nameAt: string[]): void => {
    const byName = new Map<string | undefined, JsonObject>();
    for (const item of definitions.flatMap((definition) => objectsAt(treeOf(definition), BODY, list)))
      if (!byName.has(textAt(item, ...nameAt))) byName.set(textAt(item, ...nameAt), item);
    if (byName.size > 0) body.set(list, [...byName.values()]);
  };
  gather("tasks", "task", "name");
  gather("databases", "name");
  return fromTree(new Map(top).set(BODY, body));
}

export const ownEndpointsOf = ({ source, targets }: TaskView): string[] => [...(source ? [source] : []), ...targets];

/** The endpoints whose login an endpoint borrows, through `backend_db` or through a user name like `ref:<name>`. */
export function lendersOf(endpoint: Json | undefined): string[] {
  const backend = textAt(endpoint, "db_settings", "backend_db");
  const referenced = /^ref:(.+)/s.exec(textAt(endpoint, "db_settings", "username") ?? "")?.[1];
  return [backend, referenced].flatMap((name) => name || []);
}

/** Makes a function that gives a task's endpoints, and all those that they rest on in `definition`. */
export function endpointFinder(definition: Definition): (task: TaskView) => string[] {
  const restsOn = new Map(
    objectsAt(treeOf(definition), BODY, "databases").map((endpoint) => [textAt(endpoint, "name"), lendersOf(endpoint)]),
  );
  return (task) => {
    const names = new Set(ownEndpointsOf(task));
    for (const name of names) for (const other of restsOn.get(name) ?? []) names.add(other);
    return [...names];
  };
}

export const jobsOf = (definition: Definition): JsonObject[] =>
  objectsAt(treeOf(definition), BODY, "scheduler", "jobs");
