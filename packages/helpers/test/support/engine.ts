import { parseDefinition } from "@aem-sdk/definitions";
import { fixture } from "../../../definitions/test/support.js";
import { planChange } from "../../src/change/plan.js";

export const ORDERS = "tasks.0";
export const TABLES = `${ORDERS}.source.source_tables.explicit_included_tables`;
export const COMMON = `${ORDERS}.task_settings.common_settings`;
export const TARGET = `${ORDERS}.task_settings.target_settings`;
export const CHANGES = `${ORDERS}.manipulations.0.table_manipulation`;
export const RULES = `${ORDERS}.global_manipulation.rules`;
export const PATTERNS = "tasks.1.source.source_tables";
export const PASSWORD = "databases.0.db_settings.password";
export const table = (name, owner = "SHOP") => ({ owner, name });
export const entry = (name, more = {}) => ({ name: `SHOP.${name}`, table_manipulation: { ...table(name), ...more } });

/** The sample server after edits by dotted path. `undefined` removes a key or a member. */
export function server(edits = {}) {
  const document = JSON.parse(fixture("server"));
  for (const [path, value] of Object.entries(edits)) {
    const keys = path.split(".");
    const last = keys.pop();
    const parent = keys.reduce((node, key) => (node[key] ??= {}), document["cmd.replication_definition"]);
    if (value === undefined && Array.isArray(parent)) parent.splice(Number(last), 1);
    else parent[last] = structuredClone(value);
  }
  return parseDefinition(JSON.stringify(document));
}

export const LOADED = { enabled: true, underWay: false, completed: true, startedAt: new Date(0) };
export const NEVER_RUN = { state: "STOPPED", stopReason: "NONE", load: { enabled: true, tablesQueued: 3 } };

/** Plans `after` against a server that has `before`, on which every task runs unless `states` says otherwise. */
export function plan(after, { before = {}, states = {}, listed = {}, seen = {}, ...request } = {}) {
  const definition = server(before);
  const statuses = definition.tasks.map(({ name: task, applyChanges }) => ({
    server: "s",
    task,
    state: "RUNNING",
    stopReason: null,
    continuous: applyChanges,
    readsFrom: null,
    load: LOADED,
    ...states[task],
  }));
  const live = {
    server: "s",
    definition,
    readVia: "server",
    tasks: statuses,
    endpoints: definition.endpoints,
    statuses: new Map(statuses.map((status) => [status.task, status])),
    tables: new Map(Object.entries(listed)),
    ...seen,
  };
  return planChange({ wanted: server({ ...before, ...after }), mode: "restart", ...request }, live);
}
