import { AemError } from "@aem-sdk/client";
import { checkOptions, checkTaskRef, refuseBulkOptions } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { resolveTask, selectToChange } from "../estate/list.js";
import type { Selector } from "../estate/selector.js";
import { tablesOf } from "../estate/tables.js";
import { isActive, isRecovering } from "../estate/task-status.js";
import { BULK_OPTIONS, type BulkOptions, carryOut, labelOf, type Outcome, outcome, type Report } from "../work/bulk.js";
import type { TaskRef, TaskRow, TaskStatus } from "../work/status.js";
import { WAIT_OPTIONS, type WaitOptions, type Watch, watching } from "../work/watch.js";
import { command, look, neverShowed, taskFailed } from "./command.js";

const DAY_MS = 86_400_000;
const GOOD_STOPS = [
  "NONE",
  "NORMAL",
  "FULL_LOAD_ONLY_FINISHED",
  "STOPPED_AFTER_FULL_LOAD",
  "STOPPED_AFTER_CACHED_EVENTS",
];

/** `runFullLoad` throws this error when the load has ended but some tables failed. Its `code` is `TABLES_FAILED`. */
export class AemTablesFailedError extends AemError {
  override name = "AemTablesFailedError";
  /** The failed tables. The list is empty if the server does not name them. Compose never does. */
  readonly tables: { schema: string; table: string }[];

  constructor(status: TaskStatus, tables: { schema: string; table: string }[]) {
    const names = tables
      .slice(0, 50)
      .map(({ schema, table }) => `${schema}.${table}`)
      .join(", ");
    super(
      `The load of ${labelOf(status)} ended, but ${status.load.tablesFailed} of its tables failed${names && `: ${names}`}.`,
      { code: "TABLES_FAILED" },
    );
    this.tables = tables;
  }
}

/**
 * Reloads the target of a stopped task, and waits until the load has ended. This replaces the data in the target
 * tables. A task that processes changes keeps running afterwards.
 *
 * @example
 * const { load } = await runFullLoad(aem, { server: "test-1", task: "nightly" });
 * console.log(`${load.tablesCompleted} tables were loaded.`);
 */
export async function runFullLoad(aem: Connection, what: TaskRef, options: WaitOptions = {}): Promise<TaskStatus> {
  checkTaskRef(what);
  checkOptions(options, WAIT_OPTIONS);
  refuseBulkOptions("runFullLoads", what, options);
  return load(aem, await resolveTask(aem, what, options.signal), options);
}

/**
 * Calls `runFullLoad` for every selected task. This replaces the data in their targets.
 *
 * @example
 * // The dry run names the tasks, and loads nothing.
 * const { outcomes } = await runFullLoads(aem, { servers: ["test-1"], tags: ["nightly"] }, { dryRun: true });
 */
export async function runFullLoads(aem: Connection, selector: Selector, options: BulkOptions = {}): Promise<Report> {
  checkOptions(options, BULK_OPTIONS);
  const { tasks: all, ...gaps } = await selectToChange(aem, selector, options.signal);
  const tasks = all.filter((task) => !isActive(task));
  for (const { server, task } of all.filter(isActive)) {
    gaps.failures.push({
      server,
      task,
      error: new AemError("It is running, so it cannot be reloaded.", { code: "AEM_TASK_ALREADY_RUNNING" }),
    });
  }
  const work = async ({ server, task }: TaskRow): Promise<Outcome> => {
    const status = await load(aem, { server, task }, options);
    return outcome(status, "done", `loaded ${status.load.tablesCompleted} tables`);
  };
  return carryOut(
    aem,
    { subjects: tasks, gaps, plan: ({ state }) => `reload the whole target (now ${state})`, work },
    options,
  );
}

async function load(aem: Connection, ref: TaskRef, options: WaitOptions): Promise<TaskStatus> {
  const limits = { ...options, timeoutMs: options.timeoutMs ?? DAY_MS };
  const status = await watching(aem, `the load of ${labelOf(ref)}`, limits, (watch) =>
    runAndWatch(aem, ref, watch, options),
  );
  if (status.load.tablesFailed === 0) return status;
  const tables =
    status.product === "Compose"
      ? []
      : await tablesOf(aem, ref, { tableStates: ["TABLE_ERROR"], signal: options.signal }).catch(() => []);
  throw new AemTablesFailedError(
    status,
    tables.map(({ schema, table }) => ({ schema, table })),
  );
}

async function runAndWatch(
  aem: Connection,
  ref: TaskRef,
  watch: Watch,
  { onProgress }: WaitOptions,
): Promise<TaskStatus> {
  // The first polls can still show the previous load. So progress is reported only once the new load shows.
  const before = await watch.read(() => look(aem, ref, watch, {}));
  if (before.product === "Replicate" && !before.load.enabled) {
    throw new AemError(`${labelOf(ref)} has full load switched off. Turn it on in the task's settings first.`, {
      code: "AEM_INVALID_TASK_NOT_FL",
    });
  }
  const oldStart = before.load.startedAt?.getTime();
  // This uses the manager's clock, because ours may differ from it. The new load is recognised by a new start time, and
  // start times are in whole seconds. So the request waits if the previous load began within the last second.
  let sentAt = aem.managerTime()?.getTime() ?? Math.floor(aem.clock.now() / 1000) * 1000;
  if (oldStart !== undefined && Math.abs(sentAt - oldStart) <= 1000) {
    await aem.clock.sleep(1000, watch.signal);
    sentAt += 1000;
  }
  const answer = await command(watch, [], () =>
    aem.runTask({ ...ref, option: "RELOAD_TARGET" }, { signal: watch.signal }),
  );
  if (answer.kind === "failed") throw taskFailed(ref, answer.reason);
  let ours = false;
  return watch.poll(async (sinceSentMs) => {
    const now = await look(aem, ref, watch, {});
    const start = now.load.startedAt?.getTime();
    // A start time just before our request can belong to somebody else's load that shows only now. It can also be ours,
    // if the server's clock is behind the manager's. It counts as ours once the server has accepted our request and
    // the state lag has passed.
    const justBefore = start !== undefined && start < sentAt && start >= sentAt - watch.lagMs - 1000;
    const earlier = justBefore && (answer.kind === "lost" || sinceSentMs < watch.lagMs);
    const begun =
      (start !== undefined && start !== oldStart) || (isActive(now) && before.load.completed && !now.load.completed);
    ours ||= begun && !earlier;
    if (now.state === "ERROR" && (ours || sinceSentMs >= watch.shortLagMs)) throw taskFailed(ref, now.message);
    if (!ours && answer.kind === "lost" && sinceSentMs >= watch.giveUpMs)
      throw neverShowed(`the load of ${labelOf(ref)}`, watch);
    if (!ours) return undefined;
    onProgress?.({ ...ref, message: watch.lastSeen, status: now });
    return hasEnded(now, watch.lastSeen) ? now : undefined;
  });
}

function hasEnded(status: TaskStatus, seen: string): boolean {
  const { state, stopReason, continuous, load } = status;
  // An end before the start belongs to the run before.
  const completed = load.completed && !(load.endedAt && load.startedAt && load.endedAt < load.startedAt);
  if (isRecovering(status)) return false;
  if (state !== "STOPPED") return state === "RUNNING" && continuous && completed && !load.underWay;
  if (load.completed && !completed) return false;
  const tablesLeft = load.tablesQueued + load.tablesLoading;
  if (completed && tablesLeft === 0 && GOOD_STOPS.includes(stopReason ?? "NONE")) return true;
  throw new AemError(
    `${labelOf(status)} stopped before its load was done. Last seen: ${seen}. Find out why it stopped, then load it again.`,
    { code: "LOAD_INTERRUPTED" },
  );
}
