// Stops one task in a pause. The journal is updated as soon as the server answers, because the reported state comes later.
import { AemError, isAemError } from "@aem-sdk/client";
import type { Connection } from "../../connection/options.js";
import { type StopOptions, stop, stopWasRefused } from "../../tasks/stop.js";
import { waitForTask } from "../../tasks/wait.js";
import { type Outcome, outcome } from "../../work/bulk.js";
import type { TaskStatus } from "../../work/status.js";
import type { Entry, Journal } from "./journal.js";
import { probeOf, ranSince } from "./probes.js";

type Options = StopOptions & { force?: boolean; drainToSeconds?: number };

interface Hooks {
  beforeSend?: () => Promise<void>;
  /** The server took the stop, so the task was not stopped. */
  onTaken?: () => Promise<void>;
  /** The server said that the task is not running. */
  onNotRunning: () => Promise<void>;
}

export const notDrained = (): AemError =>
  new AemError("It had only just started, so it was stopped before it could drain. The resume starts it.", {
    code: "NOT_DRAINED",
  });

/** A connection that reports each stop request and its answer. */
function observed(aem: Connection, { beforeSend, onTaken, onNotRunning }: Hooks): Connection {
  const stopTask: Connection["stopTask"] = async (...args) => {
    await beforeSend?.();
    const reply = await aem.stopTask(...args).catch(async (error: unknown) => {
      if (isAemError(error, "AEM_TASK_ALREADY_STOPPED")) await onNotRunning();
      if (isAemError(error, "AEM_STOP_TASK_TIMEOUT")) await onTaken?.();
      throw error;
    });
    if (reply.state !== "ERROR") await onTaken?.();
    return reply;
  };
  return { ...aem, stopTask };
}

/** Stops a task that the journal holds. `isNew` says that only this run's reading put it there. */
export async function stopRecorded(
  aem: Connection,
  journal: Journal,
  { entry, isNew }: { entry: Entry; isNew: boolean },
  options: Options,
): Promise<Outcome> {
  const { step } = entry;
  const stopAlreadySent = step === "stopping";
  await journal.advance(entry, "stopping");
  const hooks: Hooks = {
    // A recovering task can refuse one stop and get a second, so the entry may have to come back.
    beforeSend: () => journal.add(entry),
    // The reading was stale: somebody else had stopped the task, so it is not ours to start.
    onNotRunning: async () => (isNew ? journal.remove(entry) : undefined),
  };
  const spareLoad = !options.force && !stopAlreadySent;
  const { changed } = await stop(observed(aem, hooks), entry, { ...options, spareLoad }).catch(
    async (error: unknown) => {
      if (stopWasRefused(error)) await journal.advance(entry, step);
      throw error;
    },
  );
  if (!changed && isNew) await journal.remove(entry);
  else await journal.advance(entry, "stopped");
  return changed
    ? outcome(entry, "done", "stopped")
    : outcome(entry, "unchanged", isNew ? "was not running" : "was stopped already");
}

/**
 * Makes sure that a task which does not show as running is stopped. If the server accepts the stop, the task had only
 * just started, and it goes into the journal. If somebody else is stopping the task, this first waits for that stop.
 * The task then goes into the journal only if it has started again.
 */
export async function stopUnrecorded(
  aem: Connection,
  journal: Journal,
  shown: TaskStatus,
  options: Options,
): Promise<Outcome> {
  if (shown.state === "STOPPING") {
    const status = await waitForTask(aem, shown, { ...options, until: ({ state }) => state !== "STOPPING" });
    return stopUnrecorded(aem, journal, status, options);
  }
  const { probes } = journal;
  const { server, task, readsFrom } = shown;
  const entry: Entry = { server, task, readsFrom, step: "stopping" };
  // A killed pause's probe stays open. If the server refuses our stop, that probe may have stopped the task.
  const earlier = probes.get(shown);
  const probe = earlier ?? probeOf(shown, aem.clock.now());
  let [sent, ran] = [false, false];
  const record = async (): Promise<void> => {
    ran = true;
    await journal.add(entry);
    await probes.remove(shown);
  };
  const forget = async (): Promise<void> => {
    sent = false;
    if (!earlier) await probes.remove(shown);
  };
  const hooks: Hooks = {
    async beforeSend() {
      await probes.add(probe);
      sent = true;
    },
    // A server may also take a stop for a task in ERROR, so there only the state afterwards can tell.
    onTaken: shown.state === "ERROR" ? undefined : record,
    onNotRunning: forget,
  };
  const { changed, status } = await stop(observed(aem, hooks), shown, { ...options, spareLoad: !options.force }).catch(
    async (error: unknown) => {
      if (stopWasRefused(error)) await forget();
      throw error;
    },
  );
  if (!ran && sent && (changed || ranSince(probe, status))) await record();
  if (!ran) {
    await forget();
    return outcome(shown, "unchanged", "was not running");
  }
  await journal.advance(entry, "stopped");
  if (options.drainToSeconds !== undefined && shown.continuous) throw notDrained();
  const cutShort = status.load.enabled && !status.load.completed;
  return outcome(shown, "done", `stopped; it had only just started${cutShort ? ", and its load was cut short" : ""}`);
}
