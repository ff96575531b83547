import { type JsonObject, type KeyPath, listAt, textAt } from "../../json/tree.js";
import type { TaskView } from "../../views.js";
import { type Hit, hit, type Rule } from "../rule.js";
import { folded, type Scope, type Task } from "../scope.js";

export const brokenReference: Rule = {
  id: "broken-reference",
  severity: "error",
  finds: "A task's endpoint names disagree, a task names a missing endpoint, or a schedule names a missing task.",
  reason: "The import can fail, or the task can use another endpoint than you expect.",
  remedy: "Write the same name in each place, or add the missing endpoint or task.",
  compares: true,
  check: (scope) => [...scope.tasks.flatMap((task) => ofTask(task, scope)), ...ofSchedules(scope)],
};

const OF_THE_SOURCE = [
  ["source", "rep_source", "source_name"],
  ["source", "rep_source", "database_name"],
  ["source", "source_tables", "name"],
];
const OF_A_TARGET = ["target_name", "database_name"];

interface Mention {
  name: string | undefined;
  path: KeyPath;
}

const spelt = (path: KeyPath): string =>
  path.map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step)).join("");

/** A task repeats the name of each endpoint, and an edit by hand easily misses a place. One entry for each such side. */
export function disagreeingNames(
  task: JsonObject,
  { source, targets }: TaskView,
): { path: KeyPath; message: string }[] {
  const ofSource = OF_THE_SOURCE.map((path): Mention => ({ name: textAt(task, ...path), path }));
  const ofTargets = listAt(task, "targets").flatMap((target, index) =>
    OF_A_TARGET.map(
      (key): Mention => ({ name: textAt(target, "rep_target", key), path: ["targets", index, "rep_target", key] }),
    ),
  );
  const sides = [
    { key: "source_name", names: new Set(source === undefined ? [] : [source]), mentions: ofSource },
    { key: "target_names", names: new Set(targets), mentions: ofTargets },
  ];
  return sides.flatMap(({ key, names, mentions }) => {
    const strays = mentions.filter(({ name }) => name && !names.has(name));
    if (!strays[0]) return [];
    const own = Array.from(names, (name) => `"${name}"`).join(", ") || "no endpoint";
    const others = strays.map(({ name, path }) => `${spelt(path)} has "${name}"`).join(", and ");
    // If all other places agree with each other, the slip is in `task`.
    const path = strays.length === mentions.length ? ["task", key] : strays[0].path;
    return { path, message: `task.${key} has ${own}, but ${others}.` };
  });
}

function ofTask(task: Task, { endpointNamed }: Scope): Hit[] {
  const { node, view, hasEndpointsGiven } = task;
  const disagreeing = disagreeingNames(node, view).map(({ path, message }) =>
    hit(task, path, `The endpoint names of the task ${view.name} disagree: ${message}`),
  );
  const missing = (role: string, name: string | undefined, ...path: KeyPath): Hit[] =>
    hasEndpointsGiven && name && !endpointNamed(name)
      ? [hit(task, path, `The task ${view.name} names the ${role} endpoint "${name}", which is missing.`)]
      : [];
  return [
    ...disagreeing,
    ...missing("source", view.source, "task", "source_name"),
    ...view.targets.flatMap((name, index) => missing("target", name, "task", "target_names", index)),
  ];
}

function ofSchedules({ tasks, schedules }: Scope): Hit[] {
  const known = new Set(tasks.map(({ view }) => folded(view.name)));
  return schedules.flatMap((job) => {
    const { task, schedule } = job.names;
    if (!job.hasTasksGiven || task === undefined || known.has(folded(task))) return [];
    return hit(job, ["task"], `The schedule ${schedule} names the task "${task}", which is missing.`);
  });
}
