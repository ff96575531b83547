import { rm } from "node:fs/promises";
import { AemAbortError, AemApiError, AemError, isAemError } from "@aem-sdk/client";
import { formatDefinition } from "@aem-sdk/definitions";
import type { Connection } from "../connection/options.js";
import { managerOf, writeWhole } from "../storage/files.js";
import { asAemError, labelOf } from "../workflows/bulk.js";
import { stop } from "../workflows/run.js";
import { startOne } from "../workflows/run-many.js";
import { checkWaitOptions, type WaitOptions, watching } from "../workflows/watch.js";
import { changesOf, exportFrom, importAndWait, isProvable } from "./import.js";
import { type DeployJournal, deployFormat } from "./journal.js";
import { type DeployPlan, type DeployRequest, type PlanOptions, type Prepared, prepare } from "./plan.js";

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
  const prepared = await prepare(aem, what, options);
  const { plan, journalPath, unfinished } = prepared;
  if (options.dryRun) return plan;
  if (plan.steps.length > 0) {
    if (options.approve && !(await options.approve(plan)))
      throw new AemError("Not approved. Nothing was changed.", { code: "NOT_APPROVED" });
    await new Deployment(aem, prepared, options).run();
  }
  if (plan.steps.length > 0 || unfinished) await rm(journalPath, { force: true });
  return plan;
}

/** Whether the server said no to this very call, so that it had no effect. */
const wasRefused = (error: unknown, ...operations: string[]): boolean =>
  error instanceof AemApiError && operations.includes(error.operation ?? "");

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
    const landed = unfinished?.step === "import" && plan.steps.includes("import") && (await this.#earlierImportLands());
    for (const step of plan.steps.filter((one) => !landed || one === "resume")) {
      if (step === "resume" && !this.#journal.wasRunning) continue;
      await this.#begin(step);
      try {
        if (step === "import") await importAndWait(aem, place, wanted, options);
        else if (step === "resume") await startOne(aem, plan, options);
        // If it had stopped already, the report was stale, and the task is not ours to start.
        else if (!(await stop(aem, plan, options)).changed && !unfinished) this.#journal.wasRunning = false;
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

  /** A killed run may have sent an import that has yet to show. It gets time to, rather than being sent twice. */
  #earlierImportLands(): Promise<boolean> {
    const { aem, options } = this;
    const { place, wanted, plan } = this.prepared;
    return watching(aem, "an earlier import to show", options, (watch) =>
      watch.poll(async (elapsedMs) => {
        const left = changesOf(await exportFrom(aem, place, watch.signal), wanted);
        if (left.length === 0 || (plan.changes.some(isProvable) && !left.some(isProvable))) return true;
        return elapsedMs >= Math.min(watch.lagMs, watch.timeoutMs / 2, 10_000) ? false : undefined;
      }),
    );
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
    if (this.options.signal?.aborted || (step === "stop" && (unfinished || !wasRefused(cause, "stopTask"))))
      throw leave(failure);
    try {
      if (step !== "stop") await this.#rollBack(step, !unfinished && wasRefused(cause, "importTask", "importAll"));
    } catch (error) {
      throw leave(`${failure} Putting the old definition and state back failed too: ${asAemError(error).message}`);
    }
    await rm(journalPath, { force: true });
    throw new AemError(`${failure} ${label} is back as it was.`, { code: "DEPLOY_ROLLED_BACK", cause });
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
