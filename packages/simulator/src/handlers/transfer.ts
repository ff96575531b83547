import { randomUUID } from "node:crypto";
import { type Definition, DefinitionError, formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import {
  at,
  BODY,
  bodyOf,
  fromPlain,
  fromTree,
  type Json,
  type JsonObject,
  objectsAt,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import type { ErrorCode } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { may } from "../model/access.js";
import { isActive } from "../model/run.js";
import { encryptSecrets } from "../model/secrets.js";
import { Endpoint } from "../model/server.js";
import { Task } from "../model/task.js";
import { asImported, mistypedSetting, withoutDefaults } from "../model/task-definition.js";
import { refuse } from "../refusal.js";

function print(
  { estate, server }: Context,
  label: (stamp: string) => string,
  tasks: Task[],
  endpoints: Endpoint[],
  sections: JsonObject = new Map(),
): string {
  const time = `${new Date(estate.now).toISOString().slice(0, -1)}000`;
  const [major, minor, , revision] = estate.version.split(".").map(Number);
  const list = (items: Json[]): Json[] | undefined => (items.length > 0 ? items : undefined);
  const { exportOmitsDefaults } = estate.behaviours;
  const lists = fromPlain({
    tasks: list(tasks.map(({ definition }) => (exportOmitsDefaults ? withoutDefaults(definition) : definition))),
    databases: list(endpoints.map(({ definition }) => definition)),
  });
  const tree = fromPlain({
    name: label(time.replace("T", "--").replace(/[:.]/g, "-")),
    [BODY]: new Map([...lists, ...sections]),
    _version: {
      version: estate.version,
      version_major: major,
      version_minor: minor || undefined,
      version_revision: revision,
    },
    description: `Host name: ${server.settings.host}, Time: ${time.replace("T", " ")}`,
  });
  return formatDefinition(fromTree(tree));
}

function read({ body }: Context, empty: ErrorCode, invalid: ErrorCode): Definition {
  if (/^\s*(\{\s*\})?\s*$/.test(body.toString())) refuse(empty, "The definition is empty.");
  try {
    const definition = parseDefinition(body);
    const problem = objectsAt(treeOf(definition), BODY, "tasks").map(mistypedSetting).find(Boolean);
    return problem ? refuse(invalid, problem) : definition;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return refuse(invalid, error.message);
  }
}

function refuseRunning({ estate, server }: Context, definition: Definition): void {
  const running = definition.tasks
    .map(({ name }) => server.tasks.get(name))
    .find((task) => task && isActive(task.at(estate.now)));
  if (running) refuse("AEM_TASK_NOT_IMPORTABLE", `Stop "${running.name}" before importing it.`);
}

/** Replaces what the definition names and keeps the rest, once the import's delay has passed. */
function merge({ estate, server }: Context, definition: Definition): void {
  const body = bodyOf(treeOf(definition));
  estate.later(estate.timing.importDelayMs, () => {
    for (const tree of objectsAt(body, "databases")) {
      const name = textAt(tree, "name") ?? "";
      const endpoint = server.endpoints.get(name) ?? server.endpoints.put(new Endpoint(name, tree));
      endpoint.definition = encryptSecrets(server, name, tree);
    }
    for (const tree of objectsAt(body, "tasks")) {
      const name = textAt(tree, "task", "name") ?? "";
      const settings = at(tree, "task_settings", "common_settings");
      if (settings instanceof Map && !settings.has("task_uuid")) settings.set("task_uuid", randomUUID());
      const old = server.tasks.get(name);
      const task = old ?? server.tasks.put(new Task(name, () => tree, { at: estate.now }));
      task.definition = asImported(tree, old?.definition, estate.behaviours);
    }
    for (const [key, value] of body)
      if (key !== "tasks" && key !== "databases")
        server.sections.set(key, mergeSection(server.sections.get(key), value));
  });
}

/** An import never removes, so a section keeps the jobs and notifications that the new one does not name. */
function mergeSection(old: Json | undefined, next: Json): Json {
  if (old instanceof Map && next instanceof Map) {
    return new Map([
      ...old,
      ...Array.from(next, ([key, value]): [string, Json] => [key, mergeSection(old.get(key), value)]),
    ]);
  }
  if (!Array.isArray(old) || !Array.isArray(next) || ![...old, ...next].every((item) => textAt(item, "name")))
    return next;
  return [...new Map([...old, ...next].map((item) => [textAt(item, "name"), item])).values()];
}

/** The endpoints that an endpoint names: its backend, and the one whose login it borrows. */
const endpointsNamedBy = (endpoint: JsonObject): (string | undefined)[] => [
  textAt(endpoint, "db_settings", "backend_db"),
  /^ref:(.+)$/s.exec(textAt(endpoint, "db_settings", "username") ?? "")?.[1],
];

export const transferHandlers = {
  exportAll(context: Context): string {
    const { server, session } = context;
    const [tasks, endpoints] = [server.tasks.all(), server.endpoints.all()];
    if (tasks.some((task) => !may(session.user, "Designer", "task", { server, task })))
      refuse("AEM_EXPORT_NO_PERMISSION_ON_TASK", "A task is barred to this user.");
    if (endpoints.some((endpoint) => !may(session.user, "Operator", "endpoint", { server, endpoint }))) {
      refuse("AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT", "An endpoint is barred to this user.");
    }
    return print(context, () => "Replication_Definition", tasks, endpoints, server.sections);
  },

  exportTask(context: Context): string {
    const { server, task } = context;
    const endpoints = context.flag("withEndpoints")
      ? task.endpointNames.flatMap((name) => server.endpoints.get(name) ?? [])
      : [];
    return print(context, (stamp) => `${task.name}__${stamp}`, [task], [...new Set(endpoints)]);
  },

  importAll(context: Context): undefined {
    const { behaviours } = context.server;
    const definition = read(context, "AEM_IMPORT_CONTENT_EMPTY", "AEM_IMPORT_INVALID_CONTENT");
    if (!behaviours.importAllAcceptsRunning) refuseRunning(context, definition);
    merge(context, definition);
  },

  importTask(context: Context): undefined {
    const { server, session, target } = context;
    const definition = read(context, "AEM_IMPORT_TASK_CONTENT_EMPTY", "DESERIALIZE_TO_TYPE");
    const [task, another] = definition.tasks;
    if (!task) refuse("AEM_IMPORT_TASK_CONTENT_EMPTY", "The definition holds no task.");
    if (another) refuse("AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS", "The definition holds several tasks.");
    const alien = [...bodyOf(treeOf(definition)).keys()].find((key) => key !== "tasks" && key !== "databases");
    if (alien) refuse("AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS", `"${alien}" is no part of a task.`);
    if (!context.spells("task", task.name))
      refuse("AEM_IMPORT_TASK_NAME_DIFFER", `The definition is of "${task.name}".`);
    const brought = definition.endpoints.map(({ name }) => name);
    if (brought.length > 0 && !may(session.user, "Designer", "endpoints", target))
      refuse("AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT", "This user may not write endpoints.");
    const used = [task.source, ...task.targets].flatMap((name) => name ?? []);
    const wanted = new Set([...used, ...objectsAt(treeOf(definition), BODY, "databases").flatMap(endpointsNamedBy)]);
    const stray = brought.find((name) => !wanted.has(name));
    if (stray) refuse("AEM_IMPORT_TASK_ENDPOINT_DIFFER", `The task does not use "${stray}".`);
    const missing = used.find((name) => !brought.includes(name) && !server.endpoints.get(name));
    if (missing) refuse("AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER", `"${server.name}" has no endpoint "${missing}".`);
    refuseRunning(context, definition);
    merge(context, definition);
  },
};
