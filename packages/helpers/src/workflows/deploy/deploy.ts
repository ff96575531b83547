import { rm } from "node:fs/promises";
import { AemAbortError, AemApiError, AemError, isAemError } from "@aem-sdk/client";
import { formatDefinition } from "@aem-sdk/definitions";
import { changesOf, exportFrom, importAndWait } from "../../change/import.js";
import type { Connection } from "../../connection/options.js";
import { writeWhole } from "../../storage/files.js";
import { managerOf } from "../../storage/format.js";
import { withLock } from "../../storage/lock.js";
import { startOne } from "../../tasks/run-many.js";
import { stop, stopWasRefused } from "../../tasks/stop.js";
import { asAemError, labelOf, notApproved } from "../../work/bulk.js";
import { checkWaitOptions, type WaitOptions, watching } from "../../work/watch.js";
import { type DeployJournal, deployFormat } from "./journal.js";
import { type DeployPlan, type DeployRequest, type PlanOptions, type Prepared, prepare } from "./plan.js";

/** Imports are known to show some seconds late. */
const EARLIER_IMPORT_MS = 15_000;

export interface DeployOptions extends PlanOptions, WaitOptions {
  /** Gives the plan, and changes nothing. */
  dryRun?: boolean;
  /** Sees the plan before anything stops. Unless it gives true, the call fails with `NOT_APPROVED`. */
  approve?: (plan: DeployPlan) => boolean | Promise<boolean>;
}

/**
 * Puts a task's definition on a server: stops the task if it runs, imports, and resumes it. It gives the plan that it
 * carried out. On failure it puts the old definition and state back and throws `DEPLOY_ROLLED_BACK`; where it cannot, it
 * throws `DEPLOY_UNFINISHED` and keeps its journal. After that, or a kill, running it again finishes the job.
 */
export async function deploy(aem: Connection, what: DeployRequest, options: DeployOptions = {}): Promise<DeployPlan> {
  checkWaitOptions(options);
  let prepared = await prepare(aem, what, options);
  if (options.dryRun) return prepared.plan;
  if (prepared.unfinished?.step === "import") {
    await awaitEarlierImport(aem, prepared, options);
    prepared = await prepare(aem, what, options);
  }
  const { plan, journalPath, unfinished } = prepared;
  if (plan.steps.length === 0 && !unfinished) return plan;
  if (plan.steps.length > 0 && options.approve && !(await options.approve(plan))) throw notApproved();
  await withLock(`${journalPath}.lock`, async () => {
    await new Deployment(aem, prepared, options).run();
    await rm(journalPath, { force: true });
  });
  return plan;
}

/** A killed run may have sent an import that has yet to show. It gets time to, so that the plan starts from the truth. */
function awaitEarlierImport(aem: Connection, { place, previous }: Prepared, options: WaitOptions): Promise<true> {
  return watching(aem, "an earlier import to show", options, (watch) =>
    watch.poll(async (elapsedMs) => {
      const current = await exportFrom(aem, place, watch.signal);
      const landed =
        previous.tasks.length > 0
          ? changesOf(current, previous).length > 0
          : place.task !== undefined && current.tasks.length > 0;
      return landed || elapsedMs >= Math.min(watch.shortLagMs, EARLIER_IMPORT_MS) || undefined;
    }),
  );
}

const importWasRefused = (error: unknown): boolean =>
  error instanceof AemApiError && !!error.operation?.startsWith("import");

class Deployment {
  readonly #journal: DeployJournal;

  constructor(
    private readonly aem: Connection,
    private readonly prepared: Prepared,
    private readonly options: DeployOptions,
  ) {
    const { plan, place, previous, wasRunning } = prepared;
    const { server, task } = plan;
    this.#journal = {
      manager: managerOf(aem),
      server,
      task,
      withEndpoints: place.task === undefined,
      wasRunning,
      step: "stop",
      previous: formatDefinition(previous),
    };
  }

  async run(): Promise<void> {
    const { aem, options } = this;
    const { plan, place, wanted, unfinished } = this.prepared;
    for (const step of plan.steps) {
      if (step === "resume" && !this.#journal.wasRunning) continue;
      // Until the first step is on disk nothing has changed, and there is nothing to recover from.
      if (step === plan.steps[0]) await this.#begin(step);
      try {
        if (step !== plan.steps[0]) await this.#begin(step);
        if (step === "import") await importAndWait(aem, place, wanted, options);
        else if (step === "resume") await startOne(aem, plan, options);
        else {
          const { changed } = await stop(aem, plan, {
            ...options,
            spareLoad: !options.force && unfinished?.step !== "stop",
          });
          // If it had stopped already, the report was stale, and the task is not ours to start.
          if (!changed && !unfinished) this.#journal.wasRunning = false;
        }
      } catch (error) {
        await this.#recover(step, asAemError(error));
      }
    }
  }

  async #begin(step: DeployJournal["step"]): Promise<void> {
    const { server, task } = this.#journal;
    this.#journal.step = step;
    await writeWhole(this.prepared.journalPath, deployFormat.print(this.#journal));
    this.options.onProgress?.({
      server,
      task,
      message: { stop: "stopping", import: "importing", resume: "resuming" }[step],
    });
  }

  async #recover(step: DeployJournal["step"], cause: AemError): Promise<never> {
    const { plan, journalPath, unfinished } = this.prepared;
    const label = labelOf(plan);
    const leave = (problem: string): AemError => {
      const state = this.#journal.wasRunning ? "ran before, and may now be stopped" : "did not run before";
      const message = `${problem} ${label} ${state}. Its old definition is in ${journalPath}. Run the deploy again to finish it.`;
      const details = { cause, outcomeUnknown: cause.outcomeUnknown };
      return this.options.signal?.aborted
        ? new AemAbortError(message, details)
        : new AemError(message, { ...details, code: "DEPLOY_UNFINISHED" });
    };
    const failure = `The deploy ended at its ${step} step: ${cause.message}`;
    // A stop that may be under way can be neither undone nor safely followed by a run.
    if (this.options.signal?.aborted || (step === "stop" && (unfinished || !stopWasRefused(cause))))
      throw leave(failure);
    try {
      if (step !== "stop") await this.#rollBack(step, !unfinished && importWasRefused(cause));
    } catch (error) {
      throw leave(`${failure} Putting the old definition and state back failed too: ${asAemError(error).message}`);
    }
    await rm(journalPath, { force: true });
    const unseen = step === "import" && (cause.code === "TIMEOUT" || cause.outcomeUnknown);
    const doubt = unseen
      ? " The import never showed and still may, until that of the old definition follows it; compare the export later."
      : "";
    throw new AemError(`${failure} ${label} is back as it was.${doubt}`, {
      code: "DEPLOY_ROLLED_BACK",
      cause,
      outcomeUnknown: unseen,
    });
  }

  async #rollBack(step: DeployJournal["step"], untouched: boolean): Promise<void> {
    const { aem, options } = this;
    const { plan, place, previous } = this.prepared;
    const { server, task } = plan;
    options.onProgress?.({ server, task, message: "rolling back" });
    if (step === "resume") {
      await this.#begin("stop");
      await stop(aem, plan, options);
      await this.#begin("import");
    }
    if (!untouched && previous.tasks.length + previous.endpoints.length > 0)
      await importAndWait(aem, place, previous, options);
    if (!untouched && previous.tasks.length === 0) {
      await aem.deleteTask({ server, task }, { signal: options.signal }).catch((error: unknown) => {
        // The import may yet create it, so it cannot be called gone.
        throw isAemError(error, "AEM_TASK_NOT_FOUND")
          ? new AemError("the new task has not appeared, and still may.")
          : error;
      });
    }
    if (this.#journal.wasRunning) {
      await this.#begin("resume");
      await startOne(aem, plan, options);
    }
  }
}
