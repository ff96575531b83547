import { AemAbortError, AemError, AemLoginError, isAemError } from "@aem-sdk/client";
import type { ServerInfo } from "@aem-sdk/types";
import pLimit from "p-limit";
import type { Connection } from "../connection/options.js";
import type { Failure, Subject } from "../work/bulk.js";
import type { TaskRef, TaskRow } from "../work/status.js";
import { checkSelector, matcher, noSuch, requireMatches, type Selector, sameName } from "./selector.js";

export interface ReadOptions {
  signal?: AbortSignal;
  /** Fails with `NO_MATCH`, and the nearest name, when a server, task or tag that the selector spells out does not exist. */
  strict?: boolean;
}

export const productOf = ({ $type, type }: Pick<ServerInfo, "type"> & { $type: string }): "Replicate" | "Compose" =>
  /compose/i.test(`${$type}${type}`) ? "Compose" : "Replicate";

export const messageOf = (message: string | null | undefined): string | null =>
  message && message !== "NONE" ? String(message) : null;

/** Reads each subject in parallel. What cannot be read goes to `failures`, unless no call at all can succeed. */
export async function readEach<S extends Subject, T>(
  aem: Connection,
  subjects: S[],
  failures: Failure[],
  read: (subject: S) => Promise<T[]>,
): Promise<T[]> {
  const results = await pLimit(aem.concurrency).map(subjects, (subject) =>
    read(subject).catch((error: unknown): T[] => {
      if (
        !isAemError(error) ||
        error instanceof AemAbortError ||
        error instanceof AemLoginError ||
        error.code === "CONNECTION_CLOSED"
      )
        throw error;
      // A task that was deleted since it was listed is simply gone.
      if (error.code !== "AEM_TASK_NOT_FOUND")
        failures.push({ server: subject.server, ...(subject.task !== undefined && { task: subject.task }), error });
      return [];
    }),
  );
  return results.flat();
}

export interface ServerChoice {
  servers: ServerInfo[];
  /** Those to ask. One whose monitoring is switched off is asked only if it is named. */
  asked: (Subject & { info: ServerInfo })[];
}

export async function chooseServers(
  aem: Connection,
  patterns: readonly string[] | undefined,
  { signal, strict }: ReadOptions,
): Promise<ServerChoice> {
  const { serverList } = await aem.getServerList({}, { signal });
  if (strict)
    requireMatches(
      "server",
      patterns,
      serverList.map(({ name }) => name),
    );
  const fits = matcher(patterns);
  const servers = serverList.filter(({ name }) => fits(name));
  const asked = servers.filter(
    ({ name, state }) => state !== "NOT_MONITORED" || patterns?.some((pattern) => sameName(pattern, name)),
  );
  return { servers, asked: asked.map((info) => ({ server: info.name, info })) };
}

export interface Selection {
  servers: ServerInfo[];
  tasks: TaskRow[];
  failures: Failure[];
}

export async function select(aem: Connection, selector: Selector, options: ReadOptions): Promise<Selection> {
  checkSelector(selector);
  const { servers, asked } = await chooseServers(aem, selector.servers, options);
  const failures: Failure[] = [];
  const rows = await readEach(aem, asked, failures, async ({ server }) => {
    const { taskList } = await aem.getTaskList({ server }, { signal: options.signal });
    return taskList.map(({ name, state, stop_reason, message, assigned_tags }): TaskRow => {
      return {
        server,
        task: name,
        state,
        stopReason: stop_reason ?? null,
        message: messageOf(message),
        tags: assigned_tags ?? [],
      };
    });
  });
  // With a server down, the name may well exist there.
  if (options.strict && failures.length === 0) {
    requireMatches(
      "task",
      selector.tasks,
      rows.map(({ task }) => task),
    );
    requireMatches(
      "tag",
      selector.tags,
      rows.flatMap(({ tags }) => tags),
    );
  }
  const [named, tagged, inState] = [matcher(selector.tasks), matcher(selector.tags), matcher(selector.states)];
  const tasks = rows.filter(
    ({ task, tags, state }) => named(task) && (!selector.tags || tags.some(tagged)) && inState(state),
  );
  return { servers, tasks, failures };
}

/** For what changes state, where a selector that matches nothing is a mistake. */
export async function selectToChange(
  aem: Connection,
  selector: Selector,
  signal: AbortSignal | undefined,
): Promise<Selection> {
  const selection = await select(aem, selector, { signal, strict: true });
  if (selection.tasks.length + selection.failures.length === 0) {
    const parts = Object.entries(selector).flatMap(([field, values]) =>
      values ? [`${field} ${values.join(" or ") || "(none)"}`] : [],
    );
    throw new AemError(`No task matches ${parts.join(", ") || "in the whole estate"}.`, { code: "NO_MATCH" });
  }
  return selection;
}

/** Lists tasks across servers, with one request for each server. */
export async function listTasks(
  aem: Connection,
  selector: Selector = {},
  options: ReadOptions = {},
): Promise<{ tasks: TaskRow[]; failures: Failure[] }> {
  const { tasks, failures } = await select(aem, selector, options);
  return { tasks, failures };
}

/** Finds the server's own spelling, because a run under another letter case has been seen to hang. */
export async function resolveTask(
  aem: Connection,
  { server, task }: TaskRef,
  signal: AbortSignal | undefined,
): Promise<TaskRef> {
  try {
    const names = (await aem.getTaskList({ server }, { signal })).taskList.map(({ name }) => name);
    const found = names.find((name) => name === task) ?? names.find((name) => sameName(name, String(task)));
    if (found === undefined) throw noSuch(`task on ${server}`, String(task), names, "AEM_TASK_NOT_FOUND");
    return { server, task: found };
  } catch (error) {
    // An account may hold a role on one task alone.
    if (isAemError(error, "UNAUTHORIZED_REQUEST") && !(error instanceof AemLoginError)) return { server, task };
    throw error;
  }
}
