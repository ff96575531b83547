// Reads one server for a pull: in one export as Admin, and else task by task.
import { AemError, isAemError } from "@aem-sdk/client";
import type { Definition } from "@aem-sdk/definitions";
import { listOf } from "../../../change/effects.js";
import { exportServer, exportWithEndpoints, isDenied } from "../../../change/live.js";
import { combine } from "../../../change/parts.js";
import type { Connection } from "../../../connection/options.js";
import { readEach } from "../../../estate/read-each.js";
import type { Failure } from "../../../work/bulk.js";

export interface Exported {
  definition: Definition;
  /** Whether it holds all that the server has, so that whatever it lacks is gone. */
  isWhole: boolean;
  /** The endpoints that the server lists. */
  endpoints: string[];
  /** The tasks that could not be exported. */
  failures: Failure[];
}

export const incomplete = (problem: string): AemError =>
  new AemError(`${problem} The server's files were kept.`, { code: "PULL_INCOMPLETE" });

function requireAll(noun: string, listed: string[], exported: readonly { name: string }[]): void {
  const names = new Set(exported.map(({ name }) => name));
  const missing = listed.filter((name) => !names.has(name));
  if (missing.length > 0)
    throw incomplete(`The export lacks ${noun} that the server lists: ${listOf(missing)}. Pull again.`);
}

/** `tasks` are the selected ones, as the server has just listed them. */
export async function exportForPull(
  aem: Connection,
  { server, tasks }: { server: string; tasks: string[] },
  signal: AbortSignal | undefined,
): Promise<Exported> {
  const endpoints = (await aem.getEndpointList({ server }, { signal })).endpointList.map(({ name }) => name);
  try {
    const definition = await exportServer(aem, server, signal);
    requireAll("tasks", tasks, definition.tasks);
    requireAll("endpoints", endpoints, definition.endpoints);
    return { definition, isWhole: true, endpoints, failures: [] };
  } catch (error) {
    if (!isDenied(error)) throw error;
  }
  const failures: Failure[] = [];
  const subjects = tasks.map((task) => ({ server, task }));
  const exports = await readEach(aem, subjects, failures, async (subject) => {
    const definition = await exportWithEndpoints(aem, subject, signal);
    requireAll("tasks", [subject.task], definition.tasks);
    return [definition];
  });
  return { definition: combine(exports), isWhole: false, endpoints, failures };
}

/** A list may hide what an account has no role on. So without a whole export, only the server's own word proves a task gone. */
export const isDeleted = (
  aem: Connection,
  what: { server: string; task: string },
  signal: AbortSignal | undefined,
): Promise<boolean> =>
  aem.exportTask(what, { signal }).then(
    () => false,
    (error: unknown) => {
      if (isAemError(error, "AEM_TASK_NOT_FOUND")) return true;
      if (isDenied(error)) return false;
      throw error;
    },
  );
