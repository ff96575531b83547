import { at } from "../../json/tree.js";
import { hit, type Rule } from "../rule.js";

const SETTINGS = ["task_settings", "common_settings"];
const PARALLEL = [...SETTINGS, "batch_apply_use_parallel_bulk"];

export const parallelApplyPolicy: Rule = {
  id: "parallel-apply-policy",
  severity: "warning",
  finds: "A task applies changes to several tables at once, and has no error policy of its own.",
  reason: "The vendor's help says that the server's error policy is not available in that mode.",
  remedy: "Give the task its own `error_behavior`, or remove `batch_apply_use_parallel_bulk`.",
  check: ({ tasks }) =>
    tasks.flatMap((task) => {
      const { node, view } = task;
      const appliesBatches =
        view.applyChanges && !task.isStaging && at(node, ...SETTINGS, "batch_apply_enabled") !== false;
      const hasOwnPolicy = at(node, "error_behavior") instanceof Map;
      if (at(node, ...PARALLEL) !== true || !appliesBatches || hasOwnPolicy) return [];
      return hit(
        task,
        PARALLEL,
        `The task ${view.name} applies changes in parallel, but has no error policy of its own.`,
      );
    }),
};
