// Turns a selector into a list of tasks.
import { AemError, AemLoginError, isAemError } from "@aem-sdk/client";
import { atLeast, checkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import type { Failure, Gaps } from "../work/bulk.js";
import type { TaskRef, TaskRow } from "../work/status.js";
import { chooseServers, messageOf, type ServerChoice } from "./choose-servers.js";
import { READ_OPTIONS, type ReadOptions, readEach, warningsOf, withDeadline } from "./read-each.js";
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
  // While a server cannot be read, a name that matches nothing may exist on that server.
  if (failures.length === 0) {
    const noun = selector.servers?.length ? `task on ${selector.servers.join(" or ")}` : "task";
    warnings.push(
      ...checkMatches(noun, selector.tasks, names, options),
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
 * Refuses an exclusion that matches nothing, because a misspelt one would let the change reach more tasks. This holds
 * for patterns too, and also while a server is down.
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
 * Lists the selected tasks, with one request for each server. A server that cannot be read goes into `failures`.
 *
 * @example
 * const { tasks, failures } = await listTasks(aem, { servers: ["prod-*"], states: ["ERROR"] });
 */
export async function listTasks(
  aem: Connection,
  selector: Selector = {},
  options: ReadOptions & {
    /** The call returns after this many milliseconds at the latest. A server that has not answered goes into `failures`. */
    deadlineMs?: number;
  } = {},
): Promise<{ tasks: TaskRow[]; failures: Failure[]; warnings?: string[] }> {
  checkOptions(options, { ...READ_OPTIONS, deadlineMs: atLeast(1) });
  const selection = await withDeadline(options.deadlineMs, options.signal, (signal) =>
    select(aem, selector, { ...options, signal }),
  );
  return { tasks: selection.tasks, failures: selection.failures, ...warningsOf(selection) };
}

/**
 * Returns the task's name as the server spells it. On real servers, a run with another letter case has been reported to
 * hang.
 */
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
    // An account with a role on only one task may not list the tasks. The caller's spelling is then used.
    if (isAemError(error, "UNAUTHORIZED_REQUEST") && !(error instanceof AemLoginError)) return { server, task };
    throw error;
  }
}
