import { hit, type Rule } from "../rule.js";
import { folded, needsOf, settingOf } from "../scope.js";

export const stagingWithoutReaders: Rule = {
  id: "staging-without-readers",
  severity: "note",
  finds: "No task reads the log stream of a staging task.",
  reason: "The staging task reads the source and fills the disk for nothing.",
  remedy: "Name the staging task in `logstreamstagingtask` of a task's source endpoint, or delete the staging task.",
  compares: true,
  check({ tasks, hasAllTasks, endpointNamed }) {
    const staging = tasks.filter(({ isStaging }) => isStaging);
    if (!hasAllTasks || staging.length === 0) return [];
    const sources = tasks
      .filter(({ isStaging, view }) => !isStaging && view.source)
      .map(({ view }) => endpointNamed(view.source));
    // Only its source endpoint tells that a task is a reader.
    if (sources.includes(undefined)) return [];
    const reached = new Set(sources);
    const read = new Set<string>();
    for (const endpoint of reached) {
      if (!endpoint) continue;
      read.add(folded(settingOf(endpoint, "logstreamstagingtask") ?? ""));
      for (const name of needsOf(endpoint)) reached.add(endpointNamed(name));
    }
    return staging
      .filter(({ view }) => !read.has(folded(view.name)))
      .map((task) => hit(task, ["task", "task_type"], `No task reads from the staging task ${task.view.name}.`));
  },
};
