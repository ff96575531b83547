// Stops, resumes and reloads the tasks of one stage, and knows at each moment how each of them stands.
import { AemError } from "@aem-sdk/client";
import type { Connection } from "../connection/options.js";
import { tablesOf } from "../estate/tables.js";
import { isAtRest } from "../estate/task-status.js";
import { startInOrder, stopInOrder } from "../tasks/order.js";
import { requestReload } from "../tasks/reload-tables.js";
import { startOne } from "../tasks/run-many.js";
import { stop } from "../tasks/stop.js";
import { waitForTask } from "../tasks/wait.js";
import { asAemError, labelOf, type Outcome, outcome } from "../work/bulk.js";
import { watching } from "../work/watch.js";
import { namesOf } from "./effects.js";
import type { StageContext } from "./operation.js";
import type { TaskStep } from "./stage.js";
import { tableLabel } from "./tables.js";

export interface TaskRun extends TaskStep {
  server: string;
  /** `stopping` and `starting` mean that the request was sent, and that the task has not shown its new state yet. */
  state: "untouched" | "stopping" | "stopped" | "starting" | "resumed";
  /** It ran before the change, so it must run afterwards. */
  ranBefore: boolean;
  /** Set while its stop rests on the server's reply alone. */
  stopTrustedAt?: number;
  /** What came of its latest start. */
  outcome?: Outcome;
}

export class StageTasks {
  readonly runs: TaskRun[];

  constructor(
    private readonly aem: Connection,
    steps: TaskStep[],
    private readonly context: Pick<StageContext, "server" | "options" | "record" | "warn">,
  ) {
    this.runs = steps.map((step) => {
      const isOwed = step.resume === "owed";
      const owedState = step.stopMayBeSent ? "stopping" : "stopped";
      return { ...step, server: context.server, state: isOwed ? owedState : "untouched", ranBefore: isOwed };
    });
  }

  /** With `trustReply` a task's stop need not show yet. Only an import may follow that, since it is refused for a running task. */
  async stop({ trustReply }: { trustReply: boolean }): Promise<void> {
    const due = this.runs.filter((run) => run.stop !== "no" || run.state === "starting");
    const stopOne = (run: TaskRun): Promise<Outcome> =>
      this.#stopOne(run, { trustReply: trustReply && run.continuous });
    throwFirstFailure(await stopInOrder(this.aem, due, this.#quiet, stopOne));
  }

  async #stopOne(run: TaskRun, { trustReply }: { trustReply: boolean }): Promise<Outcome> {
    const { options, record, warn } = this.context;
    const { task, state: stateBefore } = run;
    const isProbe = run.stop === "probe";
    // A task that probably does not run is not written down until its stop is taken, so that no later run starts it.
    if (!isProbe) await record({ step: "stopping", task });
    const onSent = async (): Promise<void> => {
      run.state = "stopping";
      if (isProbe) await record({ step: "stopping", task });
    };
    const spareLoad = !run.interruptLoad && stateBefore !== "starting";
    try {
      const { changed, status } = await stop(this.aem, run, { ...options, spareLoad, trustReply, onSent });
      // A task that shows as STOPPING gets no request from this run. Somebody else wants it stopped.
      const isOwnStop = changed && stateBefore === "untouched" && run.state === "stopping";
      run.ranBefore ||= isOwnStop && run.resume !== "no";
      run.stopTrustedAt = changed && !isAtRest(status) ? this.aem.clock.now() : undefined;
    } catch (error) {
      if (run.state === "stopping") run.ranBefore ||= run.resume !== "no";
      else if (!run.ranBefore) await record({ step: "untouched", task });
      if (!isProbe || run.state === "stopping") throw error;
    }
    run.state = run.ranBefore ? "stopped" : "untouched";
    await record({ step: run.state, task });
    if (!run.ranBefore && !isProbe && run.resume === "if-it-ran")
      warn(`${task} was stopped already, although it showed as running. It stays stopped.`);
    return outcome(run, "done", "stopped");
  }

  async confirmStops(): Promise<boolean> {
    const trusted = this.runs.filter(({ stopTrustedAt }) => stopTrustedAt !== undefined);
    for (const run of trusted) {
      const { server, task } = run;
      run.state = "stopping";
      await waitForTask(this.aem, { server, task }, { ...this.context.options, until: ["STOPPED", "ERROR"] });
      [run.state, run.stopTrustedAt] = ["stopped", undefined];
    }
    return trusted.length > 0;
  }

  /** `planned` also starts those that the caller asked for. `as-before` only undoes this change's stops. */
  async resume(which: "planned" | "as-before"): Promise<void> {
    const { options, record } = this.context;
    const isDue = ({ ranBefore, resume, state }: TaskRun): boolean =>
      // A stop that is under way would end the task after its start.
      state !== "stopping" && state !== "resumed" && (ranBefore || (which === "planned" && resume === "asked"));
    const due = this.runs.filter(isDue);
    const outcomes = await startInOrder(this.aem, due, this.#quiet, async (run) => {
      const { task, wasRecovering, stopTrustedAt: stopSentAt } = run;
      const startMayBeSent = run.startMayBeSent || run.state === "starting";
      run.state = "starting";
      await record({ step: "starting", task });
      const result = await startOne(this.aem, run, {
        ...options,
        startMayBeSent,
        wasRecovering,
        stopSentAt,
        loadInterrupted: true,
      });
      run.state = "resumed";
      await record({ step: "resumed", task });
      return result;
    });
    const byTask = new Map(outcomes.map((one) => [one.task, one]));
    for (const run of due) run.outcome = byTask.get(run.task);
    throwFirstFailure(outcomes);
  }

  async reload(): Promise<void> {
    for (const run of this.runs) if (run.reload.length > 0) await this.#reloadTables(run);
  }

  /** One table at a time, so that a journal has at most one reload in doubt. */
  async #reloadTables(run: TaskRun): Promise<void> {
    const { options, record, warn } = this.context;
    const { server, task, reload: tables } = run;
    if (run.state !== "resumed") throw new AemError(`${task} does not run.`);
    // If a reply is lost, a change of the table's state is the only sign that the reload arrived.
    const rows = await watching(this.aem, `the tables of ${labelOf(run)}`, options, (watch) =>
      watch.read(() => tablesOf(this.aem, run, { signal: watch.signal })),
    );
    const states = new Map(rows.map(({ schema, table, state }) => [`${schema}.${table}`, state]));
    for (const [index, table] of tables.entries()) {
      const row = { server, task, schema: table.owner, table: table.name, state: states.get(tableLabel(table)) ?? "" };
      await record({ step: "reloading", task, table });
      await requestReload(this.aem, row, options).catch(async (error: unknown) => {
        if (!asAemError(error).outcomeUnknown) await record({ step: "not-reloaded", task, table });
        run.reload = tables.slice(index);
        throw error;
      });
      await record({ step: "reloaded", task, table });
    }
    warn(`${task} is reloading ${namesOf(tables)}. The server finishes the reload in the background.`);
  }

  /** The steps report their own progress. */
  get #quiet(): { signal?: AbortSignal } {
    return { signal: this.context.options.signal };
  }
}

function throwFirstFailure(outcomes: Outcome[]): void {
  const failure = outcomes.find(({ error }) => error)?.error;
  if (failure) throw failure;
}
