// Whether one task stops, resumes and reloads, and what that means. Pure.
import type { Definition, TableView, TaskView } from "@aem-sdk/definitions";
import type { Difference } from "@aem-sdk/definitions/internal";
import { hasRun, isActive, isRecovering } from "../estate/task-status.js";
import { refuseIfLoading } from "../tasks/stop.js";
import type { TaskStatus } from "../work/status.js";
import { countOf, type Effect, firstRunEffect, namesOf, preparationOf, taskEffects } from "./effects.js";
import { blocked } from "./refusals.js";
import type { TaskStep } from "./stage.js";
import { distinct } from "./tables.js";

/** What a journal says that an earlier run still owes a task. */
export interface Owed {
  task: string;
  resume: boolean;
  stopMayBeSent: boolean;
  startMayBeSent: boolean;
  reload: TableView[];
}

export interface TaskPolicy {
  /** Stops a task also during its load. */
  force?: boolean;
  /** Resumes a stopped task, if it has run before and processes changes. */
  start?: boolean;
  reload?: "affected" | "skip";
  owed?: Owed[];
}

export interface TaskFacts {
  task: TaskView;
  /** Each holds this task alone. `before` holds none if the task is new. */
  before: Definition;
  after: Definition;
  differences: Difference[];
  /** Whether the task is imported. */
  isChanged: boolean;
  status: TaskStatus | undefined;
  listed: readonly TableView[];
}

export interface TaskPlan {
  step: TaskStep;
  isNew: boolean;
  isChanged: boolean;
  effects: Effect[];
  warnings: string[];
}

export const isContinuous = ({ applyChanges, storeChanges }: TaskView): boolean => applyChanges || storeChanges;

export function planTask(facts: TaskFacts, policy: TaskPolicy): TaskPlan {
  const { task, before, after, differences, isChanged, status, listed } = facts;
  const owed = policy.owed?.find((one) => one.task === task.name);
  const step = stepOf(facts, policy, owed);
  if (status && step.stop === "yes" && !step.interruptLoad) refuseIfLoading([status]);

  const [old] = before.tasks;
  const staysUnrun = step.resume === "no" && !(status && hasRun(status));
  const ofChange = old ? taskEffects({ before, after, old, next: task, differences, listed }) : [];
  // A task that has never run has put no row on the target.
  const effects = staysUnrun ? ofChange.filter(({ kind }) => kind !== "reload-needed") : ofChange;
  const needing = effects.filter(({ kind }) => kind === "reload-needed");
  const affected = distinct([...needing.flatMap(({ tables = [] }) => tables), ...(owed?.reload ?? [])]);
  const warnings: string[] = [];
  if (needing.length + affected.length > 0 && policy.reload === "affected") {
    refuseImpossibleReload(task, step, affected);
    step.reload = affected;
    const message = `${task.name} reloads ${countOf(affected)}: ${namesOf(affected)}. That load ${preparationOf(after)}.`;
    effects.push({ kind: "tables-reload", task: task.name, tables: affected, message });
  } else if (needing.length + affected.length > 0 && policy.reload !== "skip") {
    const tables = affected.length > 0 ? namesOf(affected) : "its tables";
    warnings.push(
      `${task.name} needs a reload of ${tables}. Nothing is reloaded unless you ask for the affected tables.`,
    );
  }
  if (step.resume !== "no" && isChanged && !isContinuous(task))
    warnings.push("The task will process no changes, so it stays stopped once its tables are loaded.");
  const ofState = staysUnrun ? [firstRunEffect(task, after)] : stateEffects(task, step, status);
  return { step, isNew: !old, isChanged, effects: [...ofState, ...effects], warnings };
}

export function stepOf(
  { task, isChanged, status }: Pick<TaskFacts, "task" | "isChanged" | "status">,
  { force, start }: TaskPolicy,
  owed: Owed | undefined,
): TaskStep {
  const stopMayBeSent = !!owed?.stopMayBeSent;
  // With a resume owed, a task that shows as stopped may have been started a moment ago.
  const mayRun = !!status && (isActive(status) || status.state === "STOPPING" || !!owed?.resume);
  const stops = (mayRun && isChanged) || stopMayBeSent;
  const resumeOf = (): TaskStep["resume"] => {
    if (!status) return "no";
    if (owed?.resume) return "owed";
    if (start && hasRun(status) && isContinuous(task)) return "asked";
    return stops && isActive(status) ? "if-it-ran" : "no";
  };
  return {
    task: task.name,
    readsFrom: status?.readsFrom ?? null,
    stop: stops ? "yes" : "no",
    resume: resumeOf(),
    interruptLoad: !!force || stopMayBeSent,
    stopMayBeSent,
    startMayBeSent: !!owed?.startMayBeSent,
    wasRecovering: !!status && isRecovering(status),
    continuous: !!status?.continuous && isContinuous(task),
    reload: [],
  };
}

function refuseImpossibleReload({ name, fullLoad }: TaskView, { resume }: TaskStep, affected: TableView[]): void {
  if (!fullLoad) throw blocked(`${name} has Full Load switched off, so its tables cannot be reloaded.`);
  if (resume === "no")
    throw blocked(
      `${name} stays stopped, so its tables cannot be reloaded. Ask for its start too, or leave the reload out.`,
    );
  if (affected.length === 0) throw blocked(`The server lists no tables for ${name}, so none can be reloaded.`);
}

function stateEffects(view: TaskView, { task, stop, resume }: TaskStep, status: TaskStatus | undefined): Effect[] {
  const runs = !!status && isActive(status);
  if (resume === "no" && !runs) {
    const advice = isContinuous(view) ? " To resume it, ask for its start." : "";
    return [{ kind: "task-stays-stopped", task, message: `${task} is stopped, and stays stopped.${advice}` }];
  }
  if (stop === "yes" && runs)
    return [{ kind: "task-stops", task, message: `${task} stops, and resumes after the change.` }];
  return resume === "no" || runs
    ? []
    : [{ kind: "task-starts", task, message: `${task} is stopped, and will be resumed.` }];
}
