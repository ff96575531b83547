import { at, textAt } from "../../json/tree.js";
import type { Rule } from "../rule.js";

const IGNORE = "ERROR_POLICY_IGNORE_RECORD";

/** The policy for deletes is not here, because to ignore those is the default. */
const POLICIES = [
  ["apply_error_behavior", "insert_policy", "an insert fails"],
  ["apply_error_behavior", "update_policy", "an update fails"],
  ["data_error_behavior", "policy", "it has a data error"],
  ["data_error_behavior", "truncation_policy", "a value is too long"],
] as const;

export const ignoredErrors: Rule = {
  id: "ignored-errors",
  severity: "warning",
  finds: "A task's policy for inserts, updates or data errors is `ERROR_POLICY_IGNORE_RECORD`.",
  reason: "The target loses those rows, and nothing tells you.",
  remedy: "Choose a policy that logs the record, suspends the table or stops the task.",
  check: ({ tasks, serverPolicy }) =>
    tasks.flatMap((task) => {
      const own = at(task.node, "error_behavior");
      const isOwn = own instanceof Map;
      const appliesChanges = task.view.applyChanges && !task.isStaging;
      return POLICIES.filter(([group, key]) => textAt(isOwn ? own : serverPolicy, group, key) === IGNORE)
        .filter(([group]) => isOwn || appliesChanges || group !== "apply_error_behavior")
        .map(([group, key, when]) => ({
          subject: task,
          path: isOwn ? ["error_behavior", group, key] : ["task", "name"],
          // It is the same fault, whether the policy is the task's or the server's.
          facts: [`${group}.${key}`],
          describe: () =>
            `The task ${task.view.name} ignores a record when ${when}. See ${group}.${key} in ${isOwn ? "its" : "the server's"} error_behavior.`,
        }));
    }),
};
