import { AemError, isAemError } from "@aem-sdk/client";
import { buildInventory, type Inventory, type InventoryEndpoint } from "@aem-sdk/definitions";
import { compareText } from "@aem-sdk/definitions/internal";
import { checkOptions } from "../../arguments.js";
import { listOf } from "../../change/effects.js";
import { combine } from "../../change/parts.js";
import type { Connection } from "../../connection/options.js";
import { productOf } from "../../estate/choose-servers.js";
import { select } from "../../estate/list.js";
import { READ_OPTIONS, type ReadOptions, readEach, warningsOf, withoutDeleted } from "../../estate/read-each.js";
import { checkMatches, checkSelector, SERVER_FIELDS, type Selector, sameName } from "../../estate/selector.js";
import { asAemError, type Failure } from "../../work/bulk.js";
import { type Exported, exportForPull } from "../project/files/pull-export.js";
import { FILTER_FIELDS, type InventoryFilter, keyOf, narrow } from "./narrow.js";

/** Which servers, tasks, tables and endpoints `listInventory` covers. */
export interface InventoryQuery extends Selector, InventoryFilter {}

/** An inventory, with anything that could not be read. */
export interface LiveInventory extends Inventory {
  /** The servers and tasks that could not be read. With any, the inventory is incomplete. */
  failures: Failure[];
  warnings?: string[];
}

type ServerExport = Exported & { server: string };

const TASK_FIELDS = ["tasks", "tags", "states", "excludeTasks", "excludeTags"] as const;

const incomplete = (message: string, cause?: unknown): AemError =>
  new AemError(message, { code: "INVENTORY_INCOMPLETE", cause });

/** Exports the tasks, and the staging tasks that they read. */
async function exportWithStaging(
  aem: Connection,
  { server, tasks }: { server: string; tasks: string[] },
  signal: AbortSignal | undefined,
): Promise<Exported> {
  const first = await exportForPull(aem, { server, tasks }, signal);
  const read = new Set(first.definition.endpoints.flatMap(({ logStreamStagingTask }) => logStreamStagingTask ?? []));
  const staging = [...read].filter((name) => !tasks.some((task) => sameName(task, name)));
  if (first.isWhole || staging.length === 0) return first;
  const second = await exportForPull(aem, { server, tasks: staging }, signal);
  const definition = combine([first.definition, second.definition]);
  return { ...first, definition, failures: [...first.failures, ...second.failures] };
}

function asFailureOfServer(error: unknown): never {
  if (!isAemError(error, "PULL_INCOMPLETE")) throw asAemError(error);
  throw incomplete("The export lacks a task or an endpoint that the server lists. Try again.", error);
}

/** Without a whole export, a task that the account cannot see may use an endpoint. So none is called unused. */
function withUnexported(inventory: Inventory, partial: ServerExport[]): Inventory {
  const unexported = partial.flatMap(({ server, endpoints }) => {
    const known = new Set(inventory.endpoints.filter((one) => one.server === server).map((one) => one.endpoint));
    return endpoints
      .filter((endpoint) => !known.has(endpoint))
      .map((endpoint): InventoryEndpoint => ({ server, endpoint, type: null, tasks: [], unused: false }));
  });
  const isPartial = new Set<string | null>(partial.map(({ server }) => server));
  const exported = inventory.endpoints.map((one) => (isPartial.has(one.server) ? { ...one, unused: false } : one));
  const endpoints = [...exported, ...unexported].sort(
    (a, b) => compareText(a.server ?? "", b.server ?? "") || compareText(a.endpoint, b.endpoint),
  );
  return { ...inventory, endpoints };
}

function unreadEndpoints({ endpoints }: Inventory, { server }: ServerExport): Failure[] {
  const unread = endpoints.filter((one) => one.server === server && one.type === null).map((one) => one.endpoint);
  if (unread.length === 0) return [];
  const message = `The account may not export these endpoints, so what they depend on is not shown: ${listOf(unread)}. Ask for a role on them.`;
  return [{ server, error: incomplete(message) }];
}

/**
 * Makes the inventory of the selected tasks, from the servers' exports. It changes nothing. An account that is not Admin
 * exports task by task. Compose servers export nothing, and are left out.
 *
 * @example
 * const { endpoints, failures } = await listInventory(aem, { endpoints: ["Shop Oracle"] });
 * for (const { server, tasks } of endpoints) console.log(server, tasks.map(({ task }) => task));
 */
export async function listInventory(
  aem: Connection,
  query: InventoryQuery = {},
  options: ReadOptions = {},
): Promise<LiveInventory> {
  checkOptions(options, READ_OPTIONS);
  checkSelector(query, [...SERVER_FIELDS, ...TASK_FIELDS, ...FILTER_FIELDS]);
  const { tables, schemas, endpoints, ...selector } = query;
  const selection = await select(aem, selector, options);
  const replicate = selection.servers.filter((info) => productOf(info) === "Replicate").map(({ name }) => name);
  if (replicate.length === 0 && selection.servers.length > 0)
    throw new AemError("Only Compose servers match, and they export no definitions.", { code: "NO_MATCH" });
  const failures = selection.failures.filter(({ server }) => replicate.includes(server));
  const unmonitored = selection.unmonitored.filter(({ server }) => replicate.includes(server));
  const unread = new Set([...failures, ...unmonitored].map(({ server }) => server));

  const selects = TASK_FIELDS.some((field) => selector[field] !== undefined);
  const subjects = replicate
    .filter((server) => !unread.has(server))
    .map((server) => ({ server, tasks: selection.tasks.filter((row) => row.server === server).map((row) => row.task) }))
    .filter(({ tasks }) => !selects || tasks.length > 0);
  const exportServer = async (subject: (typeof subjects)[number]): Promise<ServerExport[]> => [
    { server: subject.server, ...(await exportWithStaging(aem, subject, options.signal).catch(asFailureOfServer)) },
  ];
  const exports = await readEach(aem, subjects, failures, exportServer, options.onProgress);
  const partial = exports.filter(({ isWhole }) => !isWhole);
  const built = buildInventory(exports);
  const all = [...failures, ...partial.flatMap((one) => [...one.failures, ...unreadEndpoints(built, one)])];
  const whole = withUnexported(built, partial);

  const names = whole.endpoints.map(({ endpoint }) => endpoint);
  // With a server down, the endpoint may well exist there.
  const warnings = [
    ...selection.warnings,
    ...(all.length > 0 ? [] : checkMatches("endpoint", endpoints, names, options)),
  ];
  const selected = new Set(selection.tasks.map(keyOf));
  return {
    ...narrow(whole, { tables, schemas, endpoints }, selects ? (task) => selected.has(keyOf(task)) : undefined),
    failures: await withoutDeleted(aem, all, options.signal),
    ...warningsOf({ failures, unmonitored, warnings }),
  };
}
