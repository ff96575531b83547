import { AemArgumentError } from "@aem-sdk/client";
import { buildInventory, type Inventory } from "@aem-sdk/definitions";
import { checkKeys, checkOptions } from "../../arguments.js";
import { listOf } from "../../change/effects.js";
import type { ReadOptions } from "../../estate/read-each.js";
import { checkMatches, checkSelector, idleExclusions, matcher, type Selector } from "../../estate/selector.js";
import { type DefinitionSource, readDefinitions } from "../source/read.js";
import { FILTER_FIELDS, type InventoryFilter, narrow } from "./narrow.js";

/** Definitions hold no tags and no states, so only names can select. */
export interface InventorySource
  extends DefinitionSource,
    InventoryFilter,
    Pick<Selector, "servers" | "excludeServers" | "tasks" | "excludeTasks"> {}

const QUERY_FIELDS = ["servers", "excludeServers", "tasks", "excludeTasks", ...FILTER_FIELDS];

const on = (server: string | null, name: string): string => (server === null ? name : `${server}/${name}`);

const warningOf = (problem: string, names: string[]): string[] =>
  names.length === 0 ? [] : [`${problem}: ${listOf([...new Set(names)])}.`];

/** Signs that the files hold only a part of a server. More tasks may then depend on an endpoint than are shown. */
function missingParts({ endpoints, flows }: Inventory): string[] {
  const tasks = new Set(flows.map(({ server, task }) => on(server, task)));
  const read = new Set(flows.flatMap(({ server, stagingTask }) => (stagingTask ? on(server, stagingTask) : [])));
  const missing = [
    ...endpoints.filter(({ type }) => type === null).map(({ server, endpoint }) => on(server, endpoint)),
    ...[...read].filter((task) => !tasks.has(task)),
  ];
  const unread = flows.flatMap(({ server, task, isStaging }) =>
    isStaging && !read.has(on(server, task)) ? on(server, task) : [],
  );
  return [
    ...warningOf("The files lack these endpoints or staging tasks, so what they depend on is not shown", missing),
    ...warningOf("The files show no reader of these staging tasks, so more tasks may depend on them", unread),
  ];
}

/**
 * Makes the inventory of a project, a backup or one exported file. It needs no connection.
 *
 * @example
 * const { tables } = await readInventory({ path: "replication", env: "prod", tables: ["ORDERS"] });
 * for (const { server, task, sourceTable } of tables) console.log(server, task, sourceTable);
 */
export async function readInventory(
  source: InventorySource,
  options: Pick<ReadOptions, "strict"> = {},
): Promise<Inventory & { warnings?: string[] }> {
  checkKeys(source, ["path"], ["env", "encoding", ...QUERY_FIELDS]);
  checkOptions(options, { strict: "boolean" });
  const { path, env, encoding, ...query } = source;
  checkSelector(query, QUERY_FIELDS);
  const read = await readDefinitions({ path, env, encoding });
  const serverNames = read.servers.flatMap(({ server }) => server ?? []);
  if (serverNames.length < read.servers.length && (query.servers ?? query.excludeServers))
    throw new AemArgumentError(`${path} is one file, which does not name its server. Do not select by server.`);

  const [isServer, isExcludedServer] = [matcher(query.servers), matcher(query.excludeServers ?? [])];
  const whole = buildInventory(read.servers.filter(({ server = "" }) => isServer(server) && !isExcludedServer(server)));
  const [taskNames, endpointNames] = [whole.flows.map((one) => one.task), whole.endpoints.map((one) => one.endpoint)];
  const idle = [
    ...idleExclusions("server", query.excludeServers, serverNames),
    ...idleExclusions("task", query.excludeTasks, taskNames),
  ];
  const warnings = [
    ...read.warnings,
    ...checkMatches("server", query.servers, serverNames, options),
    ...checkMatches("task", query.tasks, taskNames, options),
    ...checkMatches("endpoint", query.endpoints, endpointNames, options),
    ...idle.map(({ message }) => message),
    ...missingParts(whole),
  ];
  const [isTask, isExcludedTask] = [matcher(query.tasks), matcher(query.excludeTasks ?? [])];
  const isSelected = ({ task }: { task: string }): boolean => isTask(task) && !isExcludedTask(task);
  const selects = query.tasks ?? query.excludeTasks;
  return { ...narrow(whole, query, selects && isSelected), ...(warnings.length > 0 && { warnings }) };
}
