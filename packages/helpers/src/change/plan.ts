// Plans a deploy or a restore: from what is wanted and what is live to the stages that the executor runs. Pure.
import { AemError } from "@aem-sdk/client";
import type { Definition, TaskView } from "@aem-sdk/definitions";
import { asChange, type Difference, extract } from "@aem-sdk/definitions/internal";
import { isActive, isAtRest } from "../estate/task-status.js";
import { differencesTo, isServerFiller, placeOf } from "./differences.js";
import { type Effect, endpointEffects, scheduleEffects } from "./effects.js";
import type { Live } from "./live.js";
import { endpointFinder, type Parts } from "./parts.js";
import { planTask, type TaskPlan, type TaskPolicy } from "./plan-task.js";
import { refuseHiddenNamesakes } from "./refusals.js";
import type { ChangePlan, ImportAction, Stage } from "./stage.js";

export interface ChangeRequest extends TaskPolicy {
  wanted: Definition;
  /**
   * `restart` stops and resumes a task that runs, and rolls back after a failure. It is for one task with its own
   * endpoints, or for a definition without tasks. `plan-many.ts` puts a larger change in order.
   *
   * `restore` refuses a task that runs, starts nothing, and keeps whatever has arrived.
   */
  mode: "restart" | "restore";
}

/** The endpoints and the server's sections that change. */
type Shared = Omit<Parts, "tasks">;

function groupedBy(subject: Difference["subject"], differences: Difference[]): Map<string, Difference[]> {
  const groups = new Map<string, Difference[]>();
  for (const difference of differences)
    if (difference.subject === subject && !groups.get(difference.name)?.push(difference))
      groups.set(difference.name, [difference]);
  return groups;
}

export function planChange(request: ChangeRequest, live: Live): ChangePlan {
  const { wanted, mode } = request;
  refuseHiddenNamesakes(wanted, live, request);
  const all = differencesTo(live.definition, wanted);
  const changes = all.filter((difference) => !isServerFiller(difference));
  const [byTask, byEndpoint] = [groupedBy("task", changes), groupedBy("endpoint", changes)];
  if (mode === "restore") refuseRunning([...byTask.keys()], live);

  const endpointsOf = endpointFinder(wanted);
  const planOf = (task: TaskView): TaskPlan => {
    const differences = byTask.get(task.name) ?? [];
    // A running task takes up an endpoint's new settings only when it restarts.
    const endpointChanges = mode === "restart" && endpointsOf(task).some((name) => byEndpoint.has(name));
    const versionIn = (definition: Definition): Definition => extract(definition, { tasks: [task.name] });
    return planTask(
      {
        task,
        before: versionIn(live.definition),
        after: versionIn(wanted),
        differences,
        isChanged: differences.length > 0 || endpointChanges,
        status: live.statuses.get(task.name),
        listed: live.tables.get(task.name) ?? [],
      },
      request,
    );
  };
  const tasks = wanted.tasks.filter(({ name }) => mode === "restart" || byTask.has(name)).map(planOf);
  const restarted = new Set(tasks.flatMap(({ step }) => (step.stop === "yes" ? step.task : [])));
  const shared = { endpoints: [...byEndpoint.keys()], sections: [...groupedBy("server", changes).keys()] };
  const due = tasks.filter(({ isChanged, step }) => isChanged || step.resume !== "no");
  const waves = mode === "restore" ? restoreWaves(request, due, shared, live) : restartWaves(request, due, shared);
  return {
    server: live.server,
    changes: changes.map(asChange),
    effects: [
      ...tasks.flatMap(({ effects }) => effects),
      ...effectsOnEndpoints(byEndpoint, restarted, live),
      ...scheduleEffects(changes, wanted),
    ],
    warnings: [...warningsOf(all), ...tasks.flatMap(({ warnings }) => warnings)],
    waves: waves.filter((wave) => wave.length > 0),
  };
}

function refuseRunning(changed: string[], { server, tasks, statuses }: Live): void {
  const names = new Set(changed);
  const running = [
    ...new Set(
      [...tasks, ...statuses.values()].filter((one) => names.has(one.task) && !isAtRest(one)).map(({ task }) => task),
    ),
  ];
  if (running.length > 0)
    throw new AemError(`Stop or pause these tasks on ${server} first: ${running.join(", ")}. Nothing was restored.`, {
      code: "AEM_TASK_NOT_IMPORTABLE",
    });
}

/** The tasks on the server that use an endpoint, by the endpoint's name. */
export function usersOf({ definition }: Live): Map<string, string[]> {
  const endpointsOf = endpointFinder(definition);
  const users = new Map<string, string[]>();
  for (const task of definition.tasks)
    for (const endpoint of endpointsOf(task))
      if (!users.get(endpoint)?.push(task.name)) users.set(endpoint, [task.name]);
  return users;
}

export function effectsOnEndpoints(
  byEndpoint: Map<string, Difference[]>,
  restarted: Set<string>,
  live: Live,
): Effect[] {
  const running = new Set(live.tasks.filter(isActive).map(({ task }) => task));
  const users = usersOf(live);
  return [...byEndpoint].flatMap(([endpoint, differences]) => {
    const others = (users.get(endpoint) ?? []).filter((task) => !restarted.has(task));
    return endpointEffects({ endpoint, differences, users: others.map((task) => ({ task, runs: running.has(task) })) });
  });
}

function warningsOf(differences: Difference[]): string[] {
  const warnings = differences
    .filter(isServerFiller)
    .map(
      (one) =>
        `${placeOf(one)} is only on the server, with a blank value. It counts as no change. To change it, give it a value in the file.`,
    );
  if (differences.some(({ secret, kind }) => secret && kind === "changed"))
    warnings.push("A secret cannot be compared with the server's encrypted copy, so it counts as changed.");
  return warnings;
}

function importOf(parts: Partial<Parts>, { mode }: ChangeRequest): ImportAction {
  const whole = { tasks: [], endpoints: [], sections: [], ...parts };
  return { kind: "import", parts: whole, task: undefined, send: true, rollBack: mode === "restart" };
}

/** No stage if there is nothing to import. */
function serverStages(parts: Partial<Parts>, request: ChangeRequest): Stage[] {
  const isEmpty = Object.values(parts).every((names) => names.length === 0);
  return isEmpty ? [] : [{ tasks: [], action: importOf(parts, request) }];
}

function taskStage({ step, isChanged }: TaskPlan, endpoints: string[], request: ChangeRequest): Stage {
  const action = importOf({ tasks: [step.task], endpoints }, request);
  return { tasks: [step], action: { ...action, task: step.task, send: isChanged } };
}

/** A task's endpoints travel with it, so that they roll back together. A server may insist on all of them or none. */
function restartWaves(request: ChangeRequest, tasks: TaskPlan[], shared: Shared): Stage[][] {
  if (tasks.length === 0) return [serverStages(shared, request)];
  const endpoints = shared.endpoints.length > 0 ? request.wanted.endpoints.map(({ name }) => name) : [];
  return tasks.map((task) => [taskStage(task, endpoints, request)]);
}

/** An Admin imports all that is new at once. Each task that exists follows in an import of its own. */
function restoreWaves(request: ChangeRequest, tasks: TaskPlan[], shared: Shared, live: Live): Stage[][] {
  const comesInBulk = ({ isNew }: TaskPlan): boolean => isNew && live.readVia === "server";
  return [
    serverStages({ ...shared, tasks: tasks.filter(comesInBulk).map(({ step }) => step.task) }, request),
    tasks.filter((task) => !comesInBulk(task)).map((task) => taskStage(task, [], request)),
  ];
}
