// Plans a change of many tasks, endpoints and schedules on one server, as one stage for each task. Pure.
import type { Definition } from "@aem-sdk/definitions";
import {
  BODY,
  bodyOf,
  type Difference,
  extract,
  fromTree,
  type JsonObject,
  textAt,
  treeOf,
} from "@aem-sdk/definitions/internal";
import { hasRun } from "../estate/task-status.js";
import { type Effect, firstRunEffect, scheduleEffects } from "./effects.js";
import type { Rank } from "./in-order.js";
import { definitionOf, itemsOf, nameOf } from "./items.js";
import type { Live } from "./live.js";
import type { Sources } from "./operation.js";
import { jobsOf } from "./parts.js";
import { effectsOnEndpoints } from "./plan.js";
import { planTask, type TaskPolicy } from "./plan-task.js";
import type { ImportAction, TaskStep } from "./stage.js";

/** A stage with the definitions that it needs, and no more. */
export interface Job {
  rank: Rank;
  stage: { tasks: TaskStep[]; action: ImportAction };
  sources: Sources;
  effects: Effect[];
  warnings: string[];
}

/** One task, endpoint or schedule as it is to be. */
export interface Wish {
  name: string;
  wanted: JsonObject;
  differences: Difference[];
  /** Whether it is imported. */
  isSent: boolean;
}

/** What the jobs of one server share. `top` gives the release that the imports name. */
export interface Setting {
  live: Live;
  top: Definition;
}

const NO_PARTS = { tasks: [], endpoints: [], sections: [] };

/** `startNew` starts a task that has never run. `stagingOf` gives the staging task whose log stream an endpoint reads. */
export function taskJob(
  { name, wanted, differences, isSent }: Wish,
  { live, top }: Setting,
  policy: TaskPolicy & { startNew?: boolean },
  stagingOf: ReadonlyMap<string | undefined, string | undefined>,
): Job | undefined {
  const before = extract(live.definition, { tasks: [name] });
  const after = extract(definitionOf("task", [wanted], top), { tasks: [name] });
  const [task] = after.tasks;
  if (!task) return undefined;
  const status = live.statuses.get(name);
  const listed = live.tables.get(name) ?? [];
  const { step, effects, warnings } = planTask(
    { task, before, after, differences, isChanged: isSent, status, listed },
    policy,
  );
  const runsFirst = !!policy.startNew && step.resume === "no" && !(status && hasRun(status));
  if (runsFirst) step.resume = "asked";
  const restate = (effect: Effect): Effect =>
    runsFirst && effect.kind === "first-run" ? firstRunEffect(task, after, "will be started") : effect;

  const isStaging = textAt(wanted, "task", "task_type") === "_LOG_STREAM";
  const isReader = !!(stagingOf.get(task.source) ?? step.readsFrom);
  const parts = { ...NO_PARTS, tasks: [name] };
  return {
    rank: isStaging ? "staging" : isReader ? "reader" : "task",
    stage: { tasks: [step], action: { kind: "import", parts, task: name, send: isSent, rollBack: true } },
    sources: { wanted: after, live: { server: live.server, definition: before, readVia: live.readVia } },
    effects: effects.map(restate),
    warnings,
  };
}

/**
 * No task stops for an endpoint. `restarted` are those that stop for changes of their own, after the endpoints are in
 * place. `test` names the endpoints to test, which may be more than are sent.
 */
export function endpointsJob(sent: Wish[], test: string[], { live, top }: Setting, restarted: Set<string>): Job {
  const parts = { ...NO_PARTS, endpoints: sent.map(({ name }) => name) };
  const items = sent.map(({ wanted }) => wanted);
  const action: ImportAction = { kind: "import", parts, task: undefined, send: sent.length > 0, rollBack: true, test };
  return {
    rank: "endpoints",
    stage: { tasks: [], action },
    sources: { wanted: definitionOf("endpoint", items, top), live },
    effects: effectsOnEndpoints(new Map(sent.map(({ name, differences }) => [name, differences])), restarted, live),
    warnings: [],
  };
}

/** The import holds the server's other jobs too, in case that a server replaces the whole list. */
export function schedulesJob(sent: Wish[], { live, top }: Setting): Job {
  const [changed, existing] = [
    new Map(sent.map(({ name, wanted }) => [name, wanted])),
    itemsOf(live.definition, "schedule"),
  ];
  const jobs = [
    ...jobsOf(live.definition).map((job) => changed.get(nameOf("schedule", job)) ?? job),
    ...sent.flatMap(({ name, wanted }) => (existing.has(name) ? [] : [wanted])),
  ];
  const old = bodyOf(treeOf(live.definition)).get("scheduler");
  const scheduler: JsonObject = new Map(old instanceof Map ? old : []).set("jobs", jobs);
  const wanted = fromTree(new Map(treeOf(top)).set(BODY, new Map([["scheduler", scheduler]])));
  const parts = { ...NO_PARTS, sections: ["scheduler"] };
  return {
    rank: "schedules",
    stage: { tasks: [], action: { kind: "import", parts, task: undefined, send: true, rollBack: true } },
    sources: { wanted, live: { ...live, definition: extract(live.definition, parts) } },
    effects: scheduleEffects(
      sent.flatMap(({ differences }) => differences),
      wanted,
    ),
    warnings: [],
  };
}
