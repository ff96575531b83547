import { at } from "../../json/tree.js";
import { hit, type Rule } from "../rule.js";

const SETTINGS = ["task_settings", "target_settings"];
const DROP = [...SETTINGS, "drop_table_if_exists"];

export const appendOnReload: Rule = {
  id: "append-on-reload",
  severity: "note",
  finds: "A task's full load neither drops nor truncates a target table that exists.",
  reason: "A reload adds the rows to those that are there, so they can stand twice.",
  remedy: "Set `truncate_table_if_exists` to `true`, or empty the tables yourself before each reload.",
  check: ({ tasks }) =>
    tasks.flatMap((task) => {
      const { node, view, isStaging } = task;
      const keepsRows = at(node, ...DROP) === false && at(node, ...SETTINGS, "truncate_table_if_exists") !== true;
      if (!keepsRows || !view.fullLoad || isStaging) return [];
      return hit(task, DROP, `A reload of the task ${view.name} appends to its target tables.`);
    }),
};
