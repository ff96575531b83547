import { hit, type Rule } from "../rule.js";
import { folded, settingOf } from "../scope.js";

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
    const read = new Set(
      sources
        .flatMap((source) => (source ? [source, endpointNamed(settingOf(source, "backend_db")) ?? source] : []))
        .map((endpoint) => folded(settingOf(endpoint, "logstreamstagingtask") ?? "")),
    );
    return staging
      .filter(({ view }) => !read.has(folded(view.name)))
      .map((task) => hit(task, ["task", "task_type"], `No task reads from the staging task ${task.view.name}.`));
  },
};
