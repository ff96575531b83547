// Hands a rotation's stages to the engine: first the secret, on one server after another, and then the restarts.
import { AemApiError } from "@aem-sdk/client";
import { executeStage, type StageFailure, type StageResult } from "../../change/execute.js";
import { runInOrder } from "../../change/in-order.js";
import { type Restart, restartStage } from "../../change/plan-rotation.js";
import type { Stage, TaskStep } from "../../change/stage.js";
import type { TaskRun } from "../../change/stage-tasks.js";
import type { Connection } from "../../connection/options.js";
import { isActive, isRecovering, readTask } from "../../estate/task-status.js";
import { asAemError, labelOf, type Outcome, outcome } from "../../work/bulk.js";
import type { TaskRef, TaskStatus } from "../../work/status.js";
import type { WaitOptions } from "../../work/watch.js";
import type { RotationJournal } from "./journal.js";
import { endedOf, lateStartOf, restartOutcomeOf, rotatedOf, secretFailureOf } from "./outcomes.js";
import type { Site } from "./survey.js";

type Job = Restart & { site: Site; isRotated: boolean };

/** No source says whether a server refuses an endpoint's import while its tasks run, or with which code. */
const asksForStoppedTasks = (error: unknown): boolean =>
  error instanceof AemApiError &&
  error.operation === "importAll" &&
  (["AEM_TASK_NOT_IMPORTABLE", "AEM_ENDPOINT_IS_IN_USE"].includes(error.code) ||
    /\bin use\b/i.test(error.message) ||
    (/\btasks?\b/i.test(error.message) && /(?<!not )\brunning\b|\bbe stopped\b/i.test(error.message)));

/** The engine refused to touch the task. That says nothing about the new secret, and no task is down because of it. */
const wasSpared = ({ cause }: StageFailure): boolean => ["LOAD_UNDER_WAY", "PLAN_OUTDATED"].includes(cause.code);

/** For a server that keeps its old secret: only gets a task running that an earlier run has stopped. */
const resumeOnly = (step: TaskStep): TaskStep => ({ ...step, stop: step.stopMayBeSent ? "yes" : "no" });

export class RotationRun {
  readonly outcomes: Outcome[] = [];
  readonly warnings: string[] = [];

  constructor(
    private readonly aem: Connection,
    private readonly journal: RotationJournal,
    private readonly options: WaitOptions & { parallel: number },
  ) {}

  async run(sites: Site[]): Promise<void> {
    const jobs: Job[] = [];
    const rotated: Site[] = [];
    let failedOn: string | undefined;
    for (const site of sites) {
      const { server, restarts, deleted } = site;
      for (const task of deleted) {
        this.warnings.push(`An earlier rotation stopped ${server}/${task}, which no longer exists.`);
        await this.#note(this.journal.setTask({ server, task }, undefined));
      }
      const owed = restarts
        .filter(({ isOwed }) => isOwed)
        .map((one) => ({ ...one, site, isRotated: false, step: resumeOnly(one.step) }));
      if (failedOn !== undefined || this.options.signal?.aborted) {
        const reason = failedOn === undefined ? "" : `, because the rotation failed on ${failedOn}`;
        this.outcomes.push(outcome({ server }, "skipped", `untouched${reason}`));
        jobs.push(...owed);
        continue;
      }
      const { isRotated, hasRestarted, hasFailed } = await this.#rotate(site);
      if (isRotated) rotated.push(site);
      if (hasFailed) failedOn = server;
      if (!hasRestarted) jobs.push(...(isRotated ? restarts.map((one) => ({ ...one, site, isRotated })) : owed));
    }
    await this.#restart(jobs);
    // This comes last, because a start can take half a minute to show.
    if (!this.options.signal?.aborted) await this.#nameLateStarters(rotated.flatMap(({ idle }) => idle));
  }

  async #rotate(site: Site): Promise<{ isRotated: boolean; hasRestarted: boolean; hasFailed: boolean }> {
    const { server, action, restarts } = site;
    const { journal } = this;
    const earlier = journal.untestedOn(server);
    let result = await this.#execute(site, { tasks: [], action });
    const wasRefused = result.failure?.isAsBefore && asksForStoppedTasks(result.failure.cause);
    const stopsAll = !!wasRefused && restarts.length > 0;
    if (stopsAll) {
      await this.#note(journal.setUntested(server, earlier));
      this.warnings.push(`${server} refuses an import while the endpoint's tasks run. So all of them had to stop.`);
      const tasks = restarts.map(({ step }) => step);
      result = await this.#execute(site, { tasks, action: { ...action, via: "import" } });
    }

    const { failure, tasks, wasPutBack } = result;
    const isRotated = !failure || failure.phase === "resume" || failure.phase === "reload";
    if (isRotated) this.outcomes.push(rotatedOf(site));
    else {
      if (failure.isAsBefore) await this.#note(journal.setUntested(server, wasPutBack ? undefined : earlier));
      const isUntested = journal.untestedOn(server) !== undefined;
      this.outcomes.push(secretFailureOf(site, failure, { isUntested, wasPutBack, journalPath: journal.path }));
    }
    await this.#report(tasks, failure, { isRotated });
    return { isRotated, hasRestarted: stopsAll, hasFailed: failure !== undefined };
  }

  async #report(
    runs: TaskRun[],
    failure: StageFailure | undefined,
    { isRotated }: { isRotated: boolean },
  ): Promise<void> {
    for (const run of runs) {
      const result = restartOutcomeOf(run, failure, { isRotated, journalPath: this.journal.path });
      // The old secret can end a task before its turn comes. Nobody chose that stop, so it is a failure.
      const hasEnded = run.state === "untouched" && !failure && (await this.#look(run))?.state === "ERROR";
      this.outcomes.push(hasEnded ? endedOf(run) : result);
    }
  }

  /** Nobody approved the restart of a task that was started after the plan was made. */
  async #nameLateStarters(idle: TaskStatus[]): Promise<void> {
    const statuses = await Promise.all(idle.filter(({ continuous }) => continuous).map((task) => this.#look(task)));
    for (const status of statuses) if (status && isActive(status)) this.outcomes.push(lateStartOf(status));
  }

  async #restart(jobs: Job[]): Promise<void> {
    const { parallel, signal } = this.options;
    let failedTask: string | undefined;
    await runInOrder(jobs, parallel, async ({ site, step, rank, isOwed, isRotated }) => {
      const ref = { server: site.server, task: step.task };
      // Whatever has failed, the tasks that an earlier run stopped must run again.
      if (signal?.aborted || (failedTask !== undefined && !isOwed)) {
        const reason = failedTask === undefined ? "" : `, because ${failedTask} failed`;
        this.outcomes.push(outcome(ref, "skipped", `not restarted${reason}; it still has the old secret`));
        return;
      }
      const { failure, tasks } = await this.#execute(site, restartStage(step));
      // A task that was in trouble before says nothing of the others, unless they read its log stream.
      const wasHealthy = !isOwed && !step.wasRecovering;
      if (failure && !wasSpared(failure) && (wasHealthy || rank === "staging")) failedTask ??= labelOf(ref);
      await this.#report(tasks, failure, { isRotated });
      const after = !failure && step.wasRecovering && (await this.#look(ref));
      if (after && isRecovering(after)) this.warnings.push(`${labelOf(ref)} is recovering again. Look at its log.`);
    });
  }

  async #execute({ sources, old }: Site, stage: Stage): Promise<StageResult & { wasPutBack: boolean }> {
    const write = this.journal.recorderFor(old);
    let hasUndone = false;
    const record: typeof write = (event) => {
      hasUndone ||= event.step === "undoing";
      return write(event);
    };
    // A restart has nothing to put back.
    const own = stage.action.kind === "secret" ? sources : { ...sources, previous: undefined };
    const result = await executeStage(this.aem, stage, own, { ...this.options, record });
    this.warnings.push(...result.warnings);
    return { ...result, wasPutBack: hasUndone && !!result.failure?.isAsBefore };
  }

  /** The secret has been set by now, so a read that fails gives only a warning. */
  async #look(task: TaskRef): Promise<TaskStatus | undefined> {
    try {
      return await readTask(this.aem, task, this.options.signal);
    } catch (error) {
      this.warnings.push(
        `The state of ${labelOf(task)} could not be read (${asAemError(error).code}). Check the task.`,
      );
      return undefined;
    }
  }

  async #note(saving: Promise<void>): Promise<void> {
    await saving.catch((error: unknown) =>
      this.warnings.push(`The journal is not up to date. ${asAemError(error).message}`),
    );
  }
}
