// A failover: the server restarts the tasks by itself.
import { AemAbortError } from "@aem-sdk/client";
import { planSwitch } from "../../change/plan-switch.js";
import type { Connection } from "../../connection/options.js";
import { isActive, isAtRest } from "../../estate/task-status.js";
import { look } from "../../tasks/command.js";
import { waitForTask } from "../../tasks/wait.js";
import { approved, labelOf, type Outcome, outcome, type Report, report, workOn } from "../../work/bulk.js";
import type { TaskStatus } from "../../work/status.js";
import { STATE_LAG_MS, watching } from "../../work/watch.js";
import { plannedOf, runSwitch, type SwitchOptions, type Switchover, switchedOf } from "./switchover.js";

/** How long the server itself waits for a stop. */
const SERVER_STOP_WAIT_MS = 60_000;

export async function failOver(aem: Connection, switchover: Switchover, options: SwitchOptions): Promise<Report> {
  const { server, action, users } = switchover;
  if (!(await approved(plannedOf(switchover), options))) return report(plannedOf(switchover), options);
  const { failure } = await runSwitch(aem, server, planSwitch(action, users, { owed: [] }), options);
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

/** A task can show as stopped although it has just started. The server then restarts it too. */
function hadJustStarted(aem: Connection, task: TaskStatus, options: SwitchOptions): Promise<boolean> {
  return watching(aem, `the state of ${labelOf(task)} to show`, options, (watch) =>
    watch.poll(async (elapsedMs) => {
      if (!isAtRest(await look(aem, task, watch, options))) return true;
      return elapsedMs >= watch.shortLagMs ? false : undefined;
    }),
  );
}

/**
 * A restart can begin and end between two polls. So a task that always shows as running counts as restarted once the
 * longest usual stop and the state lag have passed.
 */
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
