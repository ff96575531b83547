// The executor. Whatever fails, it first tries to put the old definition back, and then gets the tasks running again.
import type { AemError } from "@aem-sdk/client";
import pLimit from "p-limit";
import type { Connection } from "../connection/options.js";
import { asAemError } from "../work/bulk.js";
import type { Progress, WaitOptions } from "../work/watch.js";
import { Import } from "./import.js";
import type { JournalEvent, Recorder } from "./journal.js";
import type { Operation, Sources, StageContext } from "./operation.js";
import { ReplaceSecret } from "./replace-secret.js";
import { type Hider, hiderOf } from "./secrets.js";
import type { ChangePlan, Stage } from "./stage.js";
import { StageTasks, type TaskRun } from "./stage-tasks.js";
import { Switch } from "./switch.js";
import { TestedImport } from "./tested-import.js";

export interface ExecuteOptions extends WaitOptions {
  record?: Recorder;
  /** Called as soon as a stage fails. Its rollback can take minutes. */
  onFailure?: () => void;
  /** For a switch: runs when the tasks have stopped. */
  whileStopped?: () => void | Promise<void>;
}

export type Phase = "check" | "stop" | "change" | "resume" | "reload";

export interface StageFailure {
  phase: Phase;
  cause: AemError;
  /** What went wrong afterwards, in the rollback or the resume. */
  setbacks: AemError[];
  /** Whether the old definition is back, or was never left. */
  isAsBefore: boolean;
  /** What a rollback cannot take away again. */
  stays: string[];
}

export interface StageResult {
  stage: Stage;
  tasks: TaskRun[];
  warnings: string[];
  failure?: StageFailure;
}

/** The progress report for each step that is worth one. */
const PROGRESS: Partial<Record<JournalEvent["step"], string>> = {
  stopping: "stopping",
  changing: "importing",
  undoing: "rolling back",
  starting: "resuming",
  reloading: "reloading",
};

/** Runs a plan's waves, and gives a result for each stage that began. It does not throw if a stage fails. */
export async function execute(
  aem: Connection,
  { waves }: Pick<ChangePlan, "waves">,
  sources: Sources,
  options: ExecuteOptions,
): Promise<StageResult[]> {
  const results: StageResult[] = [];
  const run = stageRunner(aem, sources, options);
  for (const wave of waves) {
    if (results.some(({ failure }) => failure)) break;
    results.push(...(await pLimit(aem.concurrency).map(wave, run)));
  }
  return results;
}

/** Runs one stage. It does not throw if the stage fails. */
export const executeStage = (
  aem: Connection,
  stage: Stage,
  sources: Sources,
  options: ExecuteOptions,
): Promise<StageResult> => stageRunner(aem, sources, options)(stage);

/** Makes a function that runs a stage. It hides the secrets of `sources` in the progress reports and in the result. */
function stageRunner(
  aem: Connection,
  sources: Sources,
  options: ExecuteOptions,
): (stage: Stage) => Promise<StageResult> {
  const hide = hiderOf(sources.wanted);
  const onProgress = ({ message, status, ...subject }: Progress): void => {
    const safeStatus = status && { status: { ...status, message: status.message && hide.text(status.message) } };
    try {
      options.onProgress?.({ ...subject, message: hide.text(message), ...safeStatus });
    } catch {
      // A listener's fault must not leave a task stopped.
    }
  };
  return async (stage) => {
    const result = await new StageRun(aem, stage, sources, { ...options, onProgress }).run();
    hideIn(result, hide);
    return result;
  };
}

function hideIn({ failure, tasks }: StageResult, hide: Hider): void {
  const outcomes = tasks.flatMap(({ outcome }) => outcome ?? []);
  for (const outcome of outcomes) outcome.message = hide.text(outcome.message);
  const errors = [failure?.cause, ...(failure?.setbacks ?? []), ...outcomes.map(({ error }) => error)];
  for (const error of new Set(errors)) hide.error(error);
}

class StageRun {
  readonly #tasks: StageTasks;
  readonly #operation: Operation;
  readonly #warnings = new Set<string>();
  /** Whether anything on the server may differ from before this run, or an earlier one. */
  #hasBegun: boolean;

  constructor(
    aem: Connection,
    private readonly stage: Stage,
    sources: Sources,
    private readonly options: ExecuteOptions,
  ) {
    const { signal, timeoutMs, pollMs, stateLagMs, onProgress } = options;
    const { action, tasks } = stage;
    const context: StageContext = {
      server: sources.live.server,
      options: { signal, timeoutMs, pollMs, stateLagMs, onProgress, urgent: true },
      continuesEarlierRun: tasks.some(({ resume }) => resume === "owed"),
      record: (event) => this.#record(sources.live.server, event),
      warn: (warning) => void this.#warnings.add(warning),
      confirmStops: () => this.#tasks.confirmStops(),
    };
    this.#hasBegun = context.continuesEarlierRun;
    this.#tasks = new StageTasks(aem, tasks, context);
    if (action.kind === "switch") this.#operation = new Switch(aem, action, options.whileStopped, context);
    else if (action.kind === "secret") this.#operation = new ReplaceSecret(aem, action, sources, context);
    else this.#operation = new (action.test ? TestedImport : Import)(aem, action, sources, context);
  }

  async run(): Promise<StageResult> {
    const phases: Record<Phase, () => Promise<void>> = {
      check: () => this.#operation.check(),
      stop: () => this.#stop(),
      change: () => this.#operation.apply(),
      resume: () => this.#tasks.resume("planned"),
      reload: () => this.#tasks.reload(),
    };
    let failure: StageFailure | undefined;
    for (const phase of ["check", "stop", "change", "resume", "reload"] as const) {
      try {
        this.options.signal?.throwIfAborted();
        await phases[phase]();
      } catch (error) {
        this.options.onFailure?.();
        failure = await this.#recover(phase, asAemError(error));
        break;
      }
    }
    return { stage: this.stage, tasks: this.#tasks.runs, warnings: [...this.#warnings], failure };
  }

  #stop(): Promise<void> {
    const { action } = this.stage;
    return this.#tasks.stop({ trustReply: action.kind === "import" && action.send });
  }

  async #recover(phase: Phase, cause: AemError): Promise<StageFailure> {
    const { afterFailure } = this.#operation;
    const wasChanged = afterFailure !== "nothing" || phase === "resume" || phase === "reload";
    const failure: StageFailure = { phase, cause, setbacks: [], isAsBefore: !wasChanged, stays: [] };
    const attempt = (work: () => Promise<void>): Promise<unknown> =>
      work().catch((error: unknown) => failure.setbacks.push(asAemError(error)));
    const isLeftAlone =
      this.options.signal?.aborted || afterFailure === "leave-stopped" || phase === "check" || phase === "reload";
    if (isLeftAlone) return failure;

    const undoes = afterFailure === "undo" && phase !== "stop";
    if (undoes) {
      await attempt(async () => {
        // The start that failed may have left the task running or recovering, and then no import is taken.
        if (phase === "resume") await this.#tasks.stop({ trustReply: false });
        failure.stays = await this.#operation.undo();
        failure.isAsBefore = true;
      });
    }
    // A start that failed is sent again only for the definition that a rollback has put back, or has tried to.
    if (undoes || phase !== "resume") await attempt(() => this.#tasks.resume("as-before"));
    return failure;
  }

  async #record(server: string, event: JournalEvent): Promise<void> {
    const { action } = this.stage;
    try {
      await this.options.record?.(event);
    } catch (error) {
      // Nothing may stop without a record. Once something has, getting it running matters more than the record.
      if (!this.#hasBegun) throw error;
      this.#warnings.add(`The journal is not up to date. ${asAemError(error).message}`);
    }
    this.#hasBegun = true;
    const setsSecret = action.kind === "secret" && event.step === "changing";
    const message = setsSecret ? "setting the secret" : PROGRESS[event.step];
    const task = "task" in event ? event.task : action.kind === "import" ? action.task : undefined;
    if (message) this.options.onProgress?.({ server, task, message });
  }
}
