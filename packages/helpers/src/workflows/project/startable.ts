// Which tasks each of the two start options would start. Pure.
import type { TaskView } from "@aem-sdk/definitions";
import { isContinuous } from "../../change/plan-task.js";
import { matcher } from "../../estate/selector.js";
import { hasRun, isActive, isAtRest } from "../../estate/task-status.js";
import type { ProjectJob } from "./decide.js";
import type { Brief, Survey } from "./survey.js";
import type { ProjectPlan } from "./types.js";

export function startableIn(
  { files, settings }: Brief,
  { live, items }: Survey,
  jobs: ProjectJob[],
): ProjectPlan["startable"] {
  const isKept = matcher(settings.keepStopped);
  const owed = new Set(jobs.filter(({ isOwed }) => isOwed).map(({ stage }) => stage.action.task));
  const selected = new Set(items.flatMap(({ kind, name }) => (kind === "task" ? name : [])));
  const rowOf = new Map(live.tasks.map((row) => [row.task, row]));
  const optionFor = (task: TaskView): "start" | "startNew" | undefined => {
    const [status, row] = [live.statuses.get(task.name), rowOf.get(task.name)];
    const shown = status ?? row;
    if (shown && isActive(shown)) return undefined;
    // The details cost a request for each task. Without them, a stop reason is the sign of a run.
    const listedAsRun = !!row && (!isAtRest(row) || (row.stopReason ?? "NONE") !== "NONE");
    if (!(status ? hasRun(status) : listedAsRun)) return "startNew";
    return isContinuous(task) ? "start" : undefined;
  };
  const startable: ProjectPlan["startable"] = { start: [], startNew: [] };
  for (const task of files.definition.tasks) {
    const option = selected.has(task.name) && !isKept(task.name) && !owed.has(task.name) && optionFor(task);
    if (option) startable[option].push({ server: live.server, task: task.name });
  }
  return startable;
}
