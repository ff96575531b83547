import { AemAbortError, AemArgumentError, AemError } from "@aem-sdk/client";
import { checkKeys, checkOptions, notEmpty, type OptionSpec } from "../arguments.js";
import { connectionFault } from "../change/connection-fault.js";
import { execute, type StageResult } from "../change/execute.js";
import type { Recorder } from "../change/journal.js";
import { NOTHING } from "../change/parts.js";
import { planSwitch } from "../change/plan-switch.js";
import type { Stage, SwitchAction } from "../change/stage.js";
import type { Connection } from "../connection/options.js";
import { type EndpointRow, listEndpoints } from "../estate/endpoints.js";
import { select } from "../estate/list.js";
import { noSuch, sameName } from "../estate/selector.js";
import { readTasks } from "../estate/snapshot.js";
import { hasRun, isActive, isAtRest } from "../estate/task-status.js";
import { look } from "../tasks/command.js";
import { taskReplaced } from "../tasks/replaced.js";
import { waitForTask } from "../tasks/wait.js";
import {
  approved,
  BULK_OPTIONS,
  type BulkOptions,
  failed,
  labelOf,
  type Outcome,
  outcome,
  type Report,
  report,
  workOn,
} from "../work/bulk.js";
import type { TaskStatus } from "../work/status.js";
import { STATE_LAG_MS, watching } from "../work/watch.js";
import { Journal } from "./maintenance/journal.js";

export interface SwitchRequest {
  server: string;
  /** The Oracle source that the tasks use. */
  endpoint: string;
  /** Picks the standby, which is the endpoint named `<endpoint>__<configuration>`. */
  configuration: string;
}

export interface SwitchOptions extends BulkOptions {
  /**
   * Makes it a planned switch: the tasks are stopped and resumed from here, with this file as their journal. Without
   * it the server restarts them by itself, which is the way for a failover.
   */
  journal?: string;
  /**
   * In a planned switch, runs while the tasks are stopped: the moment to switch the database over. The standby is tested
   * after it. A second run calls it again.
   */
  whileStopped?: () => void | Promise<void>;
  /** In a planned switch, stop tasks that are loading too. */
  force?: boolean;
  /** In a failover, wait until the server has restarted the tasks. A planned switch always waits. */
  wait?: boolean;
}

const SWITCH_OPTIONS: OptionSpec<SwitchOptions> = {
  ...BULK_OPTIONS,
  journal: notEmpty,
  whileStopped: "function",
  force: "boolean",
  wait: "boolean",
};

/** How long the server itself waits for a stop. */
const SERVER_STOP_WAIT_MS = 60_000;

interface Switchover {
  server: string;
  action: SwitchAction;
  /** The tasks that have the endpoint as their source. */
  users: TaskStatus[];
  warnings: string[];
}

/**
 * Points an endpoint at its standby, or back at its primary. It tests that endpoint first, and does not switch if the test fails.
 *
 * @example
 * const { ok } = await switchEndpoint(aem, { server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" });
 */
export async function switchEndpoint(
  aem: Connection,
  what: SwitchRequest,
  options: SwitchOptions = {},
): Promise<Report> {
  checkKeys(what, ["server", "endpoint", "configuration"]);
  checkOptions(what, { server: notEmpty, endpoint: notEmpty, configuration: notEmpty });
  checkOptions(options, SWITCH_OPTIONS);
  const { signal, journal, whileStopped, dryRun } = options;
  if (whileStopped && !journal) throw new AemArgumentError('"whileStopped" needs a "journal".');
  const { server, endpoint, standby } = await findPair(aem, what, signal);
  const fault = await connectionFault(aem, { server, endpoint: standby }, { signal });
  // A standby may open only when it has taken over, which `whileStopped` brings about.
  if (fault && !whileStopped) throw new AemError(`${fault} Nothing was changed.`, { code: "STANDBY_UNREACHABLE" });

  const selection = await select(aem, { servers: [server] }, { signal });
  const users = (await readTasks(aem, selection, signal)).filter(({ source }) => sameName(source ?? "", endpoint));
  if (selection.failures[0]) throw selection.failures[0].error;
  const action: SwitchAction = { kind: "switch", endpoint, standby, recycle: journal === undefined };
  const warnings = fault ? [`${fault} It is tested again while the tasks are stopped.`] : [];
  const switchover = { server, action, users, warnings };
  if (journal === undefined) return failOver(aem, switchover, options);
  return Journal.use(aem, journal, dryRun, (record) => switchAsPlanned(aem, switchover, record, options));
}

function plannedOf({ server, action: { endpoint, standby }, users, warnings }: Switchover): Outcome[] {
  return [
    outcome({ server }, "planned", [`give "${endpoint}" the settings of "${standby}"`, ...warnings].join(". ")),
    ...users.filter(isActive).map((task) => outcome(task, "planned", "stop and resume")),
  ];
}

const switchedOf = ({ server, action: { endpoint, standby } }: Switchover): Outcome =>
  outcome({ server }, "done", `"${endpoint}" has the settings of "${standby}"`);

async function run(
  aem: Connection,
  server: string,
  stage: Stage,
  options: Parameters<typeof execute>[3],
): Promise<StageResult> {
  const sources = { wanted: NOTHING, live: { server, definition: NOTHING, readVia: "server" as const } };
  const [result = { stage, tasks: [], warnings: [] }] = await execute(aem, { waves: [[stage]] }, sources, options);
  return result;
}

async function failOver(aem: Connection, switchover: Switchover, options: SwitchOptions): Promise<Report> {
  const { server, action, users } = switchover;
  if (!(await approved(plannedOf(switchover), options))) return report(plannedOf(switchover), options);
  const { failure } = await run(aem, server, planSwitch(action, users, { owed: [] }), options);
  if (failure)
    throw options.signal?.aborted && failure.phase === "check" ? new AemAbortError("Interrupted.") : failure.cause;
  const restarts = options.wait
    ? await awaitRestarts(aem, users, options)
    : users.filter(isActive).map((task) => outcome(task, "done", "the server restarts it"));
  return report([switchedOf(switchover), ...restarts], options);
}

async function awaitRestarts(aem: Connection, users: TaskStatus[], options: SwitchOptions): Promise<Outcome[]> {
  const mayRun = users.filter((task) => isActive(task) || isAtRest(task));
  const outcomes = await workOn(aem, mayRun, options, async (task) =>
    isActive(task) || (await hadJustStarted(aem, task, options))
      ? awaitRestart(aem, task, options)
      : outcome(task, "unchanged", "was not running"),
  );
  return outcomes.filter(({ status }) => status !== "unchanged");
}

/** A task that shows as stopped may be running behind the lag, and then the server restarts it too. */
function hadJustStarted(aem: Connection, task: TaskStatus, options: SwitchOptions): Promise<boolean> {
  return watching(aem, `the state of ${labelOf(task)} to show`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      if (!isAtRest(await look(aem, task, watch, options))) return true;
      return elapsedMs >= watch.shortLagMs ? false : undefined;
    }),
  );
}

/** A restart can be over between two looks. So a task that never shows it is believed after the longest usual stop and the lag. */
async function awaitRestart(aem: Connection, { server, task }: TaskStatus, options: SwitchOptions): Promise<Outcome> {
  const { signal, timeoutMs, pollMs, onProgress, stateLagMs = STATE_LAG_MS } = options;
  const began = aem.clock.now();
  let wasSeenDown = false;
  const until = ({ state }: TaskStatus): boolean => {
    wasSeenDown ||= state !== "RUNNING";
    const elapsedMs = aem.clock.now() - began;
    return state === "RUNNING" && elapsedMs >= stateLagMs + (wasSeenDown ? 0 : SERVER_STOP_WAIT_MS);
  };
  await waitForTask(aem, { server, task }, { signal, timeoutMs, pollMs, onProgress, stateLagMs, until });
  return outcome({ server, task }, "done", wasSeenDown ? "restarted" : "runs; its restart was too quick to see");
}

async function switchAsPlanned(
  aem: Connection,
  switchover: Switchover,
  journal: Journal,
  options: SwitchOptions,
): Promise<Report> {
  const { server, action, users } = switchover;
  const foreign = journal.open.find((entry) => !users.some((user) => labelOf(user) === labelOf(entry)));
  if (foreign)
    throw new AemArgumentError(
      `${options.journal} also holds ${labelOf(foreign)}, which the switch would start. Give it a journal of its own.`,
    );
  const replaced = users.filter((user) => !hasRun(user) && journal.open.some(({ task }) => task === user.task));
  const isReplaced = (name: string): boolean => replaced.some(({ task }) => task === name);
  const owed = journal.open
    .filter(({ task }) => !isReplaced(task))
    .map(({ task, step }) => ({
      task,
      resume: true,
      stopMayBeSent: step === "stopping",
      startMayBeSent: step === "starting",
      reload: [],
    }));
  const stage = planSwitch(action, users, { force: options.force, owed });
  if (!(await approved(plannedOf(switchover), options))) return report(plannedOf(switchover), options);

  const { failure, tasks, warnings } = await run(aem, server, stage, {
    ...options,
    record: recorderOf(journal, users, isReplaced),
  });
  if (!failure || failure.phase === "resume") {
    const resumed = tasks.flatMap(
      (task) => task.outcome ?? (task.ranBefore ? outcome(task, "skipped", "stays stopped") : []),
    );
    const advice = `Then resume from ${options.journal}, which closes its entry.`;
    const notStarted = replaced
      .filter((user) => !resumed.some(({ task }) => task === user.task))
      .map((user) => failed({ ...user, error: taskReplaced(user, "Not started: it", advice) }));
    return report([switchedOf(switchover), ...resumed, ...notStarted], options, warnings);
  }
  const down = tasks.filter(({ ranBefore, state }) => ranBefore && state !== "resumed").map(labelOf);
  const state =
    down.length > 0
      ? `${down.join(", ")} ran before, and may now be stopped. Run the switch again, or resume them from ${options.journal}.`
      : "Every task that ran before is running.";
  const error =
    options.signal?.aborted && failure.cause.code !== "ABORTED" ? new AemAbortError("Interrupted.") : failure.cause;
  error.message = [error.message, ...failure.setbacks.map(({ message }) => message), state].join(" ");
  throw error;
}

/** A planned switch keeps a maintenance journal, so that `resumeTasks` can take over from it. */
function recorderOf(journal: Journal, users: TaskStatus[], isReplaced: (task: string) => boolean): Recorder {
  journal.tasks = journal.open;
  return async (event) => {
    if (!("task" in event) || "table" in event) return;
    // The entry stays until somebody has started the task.
    if (event.step === "untouched" && isReplaced(event.task)) return;
    const user = users.find(({ task }) => task === event.task);
    const others = journal.tasks.filter(({ task }) => task !== event.task);
    // A task that somebody else is stopping is not ours to start.
    const isOurs = user && (user.state !== "STOPPING" || others.length < journal.tasks.length);
    const { step, task } = event;
    journal.tasks =
      isOurs && step !== "untouched"
        ? [...others, { server: user.server, task, readsFrom: user.readsFrom, step }]
        : others;
    await journal.save();
  };
}

async function findPair(
  aem: Connection,
  what: SwitchRequest,
  signal: AbortSignal | undefined,
): Promise<Record<"server" | "endpoint" | "standby", string>> {
  const { endpoints, failures } = await listEndpoints(aem, { servers: [what.server] }, { signal, strict: true });
  if (failures[0]) throw failures[0].error;
  const rows = endpoints.filter(({ server }) => sameName(server, what.server));
  const find = (name: string): EndpointRow => {
    const row = rows.find(({ endpoint }) => endpoint === name) ?? rows.find(({ endpoint }) => sameName(endpoint, name));
    if (!row)
      throw noSuch(
        `endpoint on ${what.server}`,
        name,
        rows.map(({ endpoint }) => endpoint),
        "AEM_ENDPOINT_NOT_FOUND",
      );
    // The server would refuse it too, but only after the tasks have stopped.
    if (!/oracle/i.test(row.type || "oracle") || row.role === "TARGET") {
      const message = `Only an Oracle source can be switched. "${row.endpoint}" is a ${row.role} of the type ${row.type}. Nothing was changed.`;
      throw new AemError(message, { code: "AEM_RECONFIGURE_ENDPOINT_INNER_ERR" });
    }
    return row;
  };
  const { server, endpoint } = find(what.endpoint);
  return { server, endpoint, standby: find(`${endpoint}__${what.configuration}`).endpoint };
}
