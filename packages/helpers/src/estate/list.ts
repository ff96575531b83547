import { AemAbortError, AemError, AemLoginError, isAemError } from "@aem-sdk/client";
import { startDeadline } from "@aem-sdk/client/internal";
import type { ServerInfo } from "@aem-sdk/types";
import pLimit from "p-limit";
import { atLeast, checkOptions, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure, Gaps, Subject } from "../work/bulk.js";
import type { TaskRef, TaskRow } from "../work/status.js";
import { Tally } from "../work/tally.js";
import type { Progress } from "../work/watch.js";
import {
  checkMatches,
  checkSelector,
  describeSelector,
  idleExclusions,
  matcher,
  noSuch,
  refuseOnlyExclusions,
  type Selector,
  sameName,
} from "./selector.js";

export interface ReadOptions {
  signal?: AbortSignal;
  /** Fails with `NO_MATCH`, and the nearest name, when a server, task or tag that the selector spells out does not exist. */
  strict?: boolean;
  /** Hears of each task or endpoint that has been read, where each one takes a request of its own. */
  onProgress?: (progress: Progress) => void;
}

export const READ_OPTIONS: OptionSpec<ReadOptions> = { signal: "signal", strict: "boolean", onProgress: "function" };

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
  onProgress?: ReadOptions["onProgress"],
): Promise<T[]> {
  const tally = new Tally(aem.clock, subjects.length, aem.concurrency);
  const readAndTell = (subject: S): Promise<T[]> =>
    tally
      .count(() => read(subject))
      .finally(() => onProgress?.({ server: subject.server, task: subject.task, message: "read", ...tally.progress }));
  const results = await pLimit(aem.concurrency).map(subjects, (subject) =>
    (onProgress ? readAndTell : read)(subject).catch((error: unknown): T[] => {
      if (
        !isAemError(error) ||
        error instanceof AemAbortError ||
        error instanceof AemLoginError ||
        error.code === "CONNECTION_CLOSED"
      )
        throw error;
      failures.push({ server: subject.server, ...(subject.task !== undefined && { task: subject.task }), error });
      return [];
    }),
  );
  return results.flat();
}

/** For reads: drops the failures of tasks that were deleted since they were listed. A task that is still listed stays. */
export async function withoutDeleted(
  aem: Connection,
  failures: Failure[],
  signal: AbortSignal | undefined,
): Promise<Failure[]> {
  const notFound = failures.filter(({ task, error }) => task !== undefined && error.code === "AEM_TASK_NOT_FOUND");
  const servers = [...new Set(notFound.map(({ server }) => server))].map((server) => ({ server }));
  const deleted = await readEach(aem, servers, [], async ({ server }) => {
    const { taskList } = await aem.getTaskList({ server }, { signal });
    const listed = new Set(taskList.map(({ name }) => name));
    return notFound.filter((failure) => failure.server === server && !listed.has(failure.task ?? ""));
  });
  const gone = new Set(deleted);
  return failures.filter((failure) => !gone.has(failure));
}

/** Gives `read` a signal that also ends at the deadline. Each request that is then unanswered fails with `TIMEOUT`. */
export async function withDeadline<T>(
  deadlineMs: number | undefined,
  parent: AbortSignal | undefined,
  read: (signal: AbortSignal | undefined) => Promise<T>,
): Promise<T> {
  if (deadlineMs === undefined) return read(parent);
  const { signal, clear } = startDeadline(deadlineMs, parent);
  return read(signal).finally(clear);
}

/** The `warnings` of a read's result, which name what it left out. The field is absent when there are none. */
export function warningsOf({ unmonitored, warnings }: Gaps): { warnings?: string[] } {
  const all = [
    ...unmonitored.map(({ server }) => `${server} was skipped, because its monitoring is off.`),
    ...warnings,
  ];
  return all.length > 0 ? { warnings: all } : {};
}

export const notMonitored = ({ server }: Subject): Failure => ({
  server,
  error: new AemError("Its monitoring is off, so its tasks cannot be seen. Switch monitoring on, or leave it out.", {
    code: "NOT_MONITORED",
  }),
});

export interface ServerChoice extends Gaps {
  servers: ServerInfo[];
  /** Those to ask. One whose monitoring is switched off is asked only if it is named. */
  asked: (Subject & { info: ServerInfo })[];
  /** The exclusions that matched nothing. They are among the `warnings` too. */
  idle: AemError[];
}

export async function chooseServers(
  aem: Connection,
  patterns: readonly string[] | undefined,
  options: ReadOptions,
  excluded: readonly string[] = [],
): Promise<ServerChoice> {
  const { serverList } = await aem.getServerList({}, { signal: options.signal });
  const names = serverList.map(({ name }) => name);
  const idle = idleExclusions("server", excluded, names);
  const warnings = [...checkMatches("server", patterns, names, options), ...idle.map(({ message }) => message)];
  const [fits, isExcluded] = [matcher(patterns), matcher(excluded)];
  const servers = serverList.filter(({ name }) => fits(name) && !isExcluded(name));
  const isAsked = ({ name, state }: ServerInfo): boolean =>
    state !== "NOT_MONITORED" || !!patterns?.some((pattern) => sameName(pattern, name));
  const asked = servers.filter(isAsked).map((info) => ({ server: info.name, info }));
  const skipped = servers.filter((info) => !isAsked(info)).map(({ name }) => ({ server: name }));
  // To skip a server is fine only while another one is examined.
  if (asked.length === 0)
    return { servers, asked, idle, warnings, unmonitored: [], failures: skipped.map(notMonitored) };
  return { servers, asked, idle, warnings, unmonitored: skipped, failures: [] };
}

export interface Selection extends Omit<ServerChoice, "asked"> {
  tasks: TaskRow[];
  /** The tasks that fit the selector's names and tags, in whatever state. */
  inAnyState: TaskRow[];
}

export async function select(aem: Connection, selector: Selector, options: ReadOptions): Promise<Selection> {
  checkSelector(selector);
  const { asked, ...choice } = await chooseServers(aem, selector.servers, options, selector.excludeServers);
  const { failures, warnings } = choice;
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
  const [names, tags] = [rows.map(({ task }) => task), rows.flatMap((row) => row.tags)];
  const idle = [
    ...idleExclusions("task", selector.excludeTasks, names),
    ...idleExclusions("tag", selector.excludeTags, tags),
  ];
  // With a server down, the name may well exist there.
  if (failures.length === 0) {
    warnings.push(
      ...checkMatches("task", selector.tasks, names, options),
      ...checkMatches("tag", selector.tags, tags, options),
      ...idle.map(({ message }) => message),
    );
  }
  const [named, tagged, inState] = [matcher(selector.tasks), matcher(selector.tags), matcher(selector.states)];
  const [isExcludedName, isExcludedTag] = [matcher(selector.excludeTasks ?? []), matcher(selector.excludeTags ?? [])];
  const inAnyState = rows
    .filter((row) => named(row.task) && (!selector.tags || row.tags.some(tagged)))
    .filter((row) => !isExcludedName(row.task) && !row.tags.some(isExcludedTag));
  const tasks = inAnyState.filter(({ state }) => inState(state));
  return { ...choice, idle: [...choice.idle, ...idle], inAnyState, tasks };
}

/**
 * A misspelt exclusion would widen a change. So even a pattern must match, and also while a server is down: that the
 * name may exist there proves nothing.
 */
export function refuseIdleExclusions({ idle: [first], failures }: Selection): void {
  if (!first) return;
  const unread = failures.map(({ server }) => server).join(", ");
  const hint = unread && ` These servers could not be read: ${unread}.`;
  throw new AemError(`${first.message}${hint} Nothing was changed.`, { code: first.code });
}

export function noTaskMatches(selector: Selector, { unmonitored }: Gaps): AemError {
  const unseen = unmonitored.map(({ server }) => server).join(", ");
  const hint = unseen && ` These servers were skipped, because their monitoring is off: ${unseen}.`;
  return new AemError(`No task matches ${describeSelector(selector)}.${hint}`, { code: "NO_MATCH" });
}

/** For a wait, where a selector that matches nothing is a mistake. */
export async function selectSome(
  aem: Connection,
  selector: Selector,
  signal: AbortSignal | undefined,
): Promise<Selection> {
  const selection = await select(aem, selector, { signal, strict: true });
  if (selection.tasks.length + selection.failures.length === 0) throw noTaskMatches(selector, selection);
  return selection;
}

/** For what changes state. The selector must match something, and its exclusions must be safe. */
export async function selectToChange(
  aem: Connection,
  selector: Selector,
  signal: AbortSignal | undefined,
): Promise<Selection> {
  refuseOnlyExclusions(selector);
  const selection = await selectSome(aem, selector, signal);
  refuseIdleExclusions(selection);
  return selection;
}

/**
 * Lists tasks across servers, with one request for each server. A server that misses `deadlineMs` is a failure.
 *
 * @example
 * const { tasks, failures } = await listTasks(aem, { servers: ["prod-*"], states: ["ERROR"] });
 */
export async function listTasks(
  aem: Connection,
  selector: Selector = {},
  options: ReadOptions & { deadlineMs?: number } = {},
): Promise<{ tasks: TaskRow[]; failures: Failure[]; warnings?: string[] }> {
  checkOptions(options, { ...READ_OPTIONS, deadlineMs: atLeast(1) });
  const selection = await withDeadline(options.deadlineMs, options.signal, (signal) =>
    select(aem, selector, { ...options, signal }),
  );
  return { tasks: selection.tasks, failures: selection.failures, ...warningsOf(selection) };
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
