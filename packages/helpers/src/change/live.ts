// Reads what a plan is made from. It changes nothing.
import { AemLoginError, isAemError } from "@aem-sdk/client";
import { type Definition, parseDefinition, type TableView } from "@aem-sdk/definitions";
import type { EndpointInfo } from "@aem-sdk/types";
import pLimit from "p-limit";
import type { Connection } from "../connection/options.js";
import { tablesOf } from "../estate/tables.js";
import { readTask } from "../estate/task-status.js";
import type { TaskRow, TaskStatus } from "../work/status.js";
import { changesTo } from "./differences.js";
import { combine, NOTHING, type Parts, partsOf } from "./parts.js";

/**
 * How definitions are read. `server` is `exportAll`, which needs Admin. Any other role exports single tasks, and the map
 * names for each endpoint a task whose export holds it.
 */
export type ReadVia = "server" | ReadonlyMap<string, string>;

export interface Live {
  server: string;
  /** At least the server's side of all that is wanted. With endpoints among that, also every task. */
  definition: Definition;
  readVia: ReadVia;
  tasks: Pick<TaskRow, "task" | "state" | "stopReason">[];
  endpoints: EndpointInfo[];
  /** Of the wanted tasks that exist and may be touched. */
  statuses: ReadonlyMap<string, TaskStatus>;
  /** What the server lists for those of them that have patterns. */
  tables: ReadonlyMap<string, TableView[]>;
}

export const isDenied = (error: unknown): boolean =>
  isAemError(error) &&
  !(error instanceof AemLoginError) &&
  (/UNAUTHORIZED_REQUEST|_NO_PERMISSION_/.test(error.code) || ("status" in error && error.status === 403));

export const exportServer = async (
  aem: Connection,
  server: string,
  signal: AbortSignal | undefined,
): Promise<Definition> => parseDefinition(await aem.exportAll({ server }, { signal }));

/** Exports a task, with its endpoints if the account may read them. */
export async function exportWithEndpoints(
  aem: Connection,
  task: { server: string; task: string },
  signal: AbortSignal | undefined,
): Promise<Definition> {
  const text = await aem.exportTask({ ...task, withEndpoints: true }, { signal }).catch((error: unknown) => {
    // The account may have a role on the task, and none on its endpoints.
    if (isDenied(error)) return aem.exportTask({ ...task, withEndpoints: false }, { signal });
    throw error;
  });
  return parseDefinition(text);
}

function exportTasks(
  aem: Connection,
  { server, tasks, withEndpoints }: { server: string; tasks: string[]; withEndpoints: boolean },
  signal: AbortSignal | undefined,
): Promise<Definition[]> {
  return pLimit(aem.concurrency).map(new Set(tasks), (task) =>
    aem.exportTask({ server, task, withEndpoints }, { signal }).then(parseDefinition, (error: unknown) => {
      if (isAemError(error, "AEM_TASK_NOT_FOUND")) return NOTHING;
      throw error;
    }),
  );
}

/** An export that holds the server's side of `parts`, as far as it exists. */
export async function exportParts(
  aem: Connection,
  { server, readVia }: Pick<Live, "server" | "readVia">,
  { tasks, endpoints, sections }: Parts,
  signal: AbortSignal | undefined,
): Promise<Definition> {
  const isOneTask = tasks.length === 1 && endpoints.length + sections.length === 0;
  if (readVia === "server" && !isOneTask) return exportServer(aem, server, signal);
  const holders = endpoints.flatMap((name) => (readVia === "server" ? [] : (readVia.get(name) ?? [])));
  const withEndpoints = endpoints.length > 0;
  return combine(await exportTasks(aem, { server, tasks: [...tasks, ...holders], withEndpoints }, signal));
}

async function readDefinitions(
  aem: Connection,
  { server, tasks }: Pick<Live, "server" | "tasks">,
  wanted: Parts,
  signal: AbortSignal | undefined,
): Promise<Pick<Live, "definition" | "readVia">> {
  if (wanted.tasks.length === 1 && wanted.endpoints.length + wanted.sections.length === 0) {
    const readVia = new Map();
    return { definition: await exportParts(aem, { server, readVia }, wanted, signal), readVia };
  }
  // Without one task to travel with, the import needs Admin too.
  const needsAdmin = wanted.tasks.length !== 1 || wanted.sections.length > 0;
  if (needsAdmin) return { definition: await exportServer(aem, server, signal), readVia: "server" };
  return readAllVisible(aem, { server, tasks }, signal);
}

/** The whole server for an Admin. For any other role, each task with its endpoints. */
export async function readAllVisible(
  aem: Connection,
  { server, tasks }: { server: string; tasks: { task: string }[] },
  signal: AbortSignal | undefined,
): Promise<Pick<Live, "definition" | "readVia">> {
  try {
    return { definition: await exportServer(aem, server, signal), readVia: "server" };
  } catch (error) {
    if (!isDenied(error)) throw error;
  }
  const exports = await exportTasks(aem, { server, tasks: tasks.map(({ task }) => task), withEndpoints: true }, signal);
  const holders = exports.flatMap(({ tasks: [holder], endpoints }) =>
    endpoints.map(({ name }): [string, string] => [name, holder?.name ?? ""]),
  );
  return { definition: combine(exports), readVia: new Map(holders) };
}

export async function readLive(
  aem: Connection,
  server: string,
  wanted: Definition,
  signal: AbortSignal | undefined,
): Promise<Live> {
  const [{ taskList }, { endpointList: endpoints }] = await Promise.all([
    aem.getTaskList({ server }, { signal }),
    aem.getEndpointList({ server }, { signal }),
  ]);
  const tasks = taskList.map(({ name, state, stop_reason }) => ({
    task: name,
    state,
    stopReason: stop_reason ?? null,
  }));
  const parts = partsOf(wanted);
  const { definition, readVia } = await readDefinitions(aem, { server, tasks }, parts, signal);

  // Among many tasks, only those that differ are worth a request.
  const changed = changesTo(definition, wanted).flatMap(({ subject, name }) => (subject === "task" ? name : []));
  const touched = new Set(parts.tasks.length === 1 ? parts.tasks : changed);
  const details = await readDetails(aem, { server, definition }, touched, signal);
  return { server, definition, readVia, tasks, endpoints, ...details };
}

export async function readDetails(
  aem: Connection,
  { server, definition }: Pick<Live, "server" | "definition">,
  touched: ReadonlySet<string>,
  signal: AbortSignal | undefined,
): Promise<Pick<Live, "statuses" | "tables">> {
  const [statuses, tables] = [new Map<string, TaskStatus>(), new Map<string, TableView[]>()];
  await pLimit(aem.concurrency).map(
    definition.tasks.filter(({ name }) => touched.has(name)),
    async ({ name: task, includedPatterns }) => {
      statuses.set(task, await readTask(aem, { server, task }, signal));
      const rows = includedPatterns.length > 0 ? await tablesOf(aem, { server, task }, { signal }) : [];
      tables.set(
        task,
        rows.map(({ schema, table }) => ({ owner: schema, name: table })),
      );
    },
  );
  return { statuses, tables };
}
