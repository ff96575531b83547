import { hit, type Rule } from "../rule.js";

export const noTables: Rule = {
  id: "no-tables",
  severity: "warning",
  finds: "A task includes no table and no pattern. A staging task is not checked.",
  reason: "The task copies nothing.",
  remedy: "Add its tables, or delete the task.",
  check: ({ tasks }) =>
    tasks.flatMap((task) => {
      const { name, source, tables, includedPatterns } = task.view;
      // Such a task may take whatever another task has put into the channel.
      const readsChannel = /FILE_?CHANNEL/.test(task.typeOf(source));
      if (tables.length + includedPatterns.length > 0 || readsChannel || task.isStaging) return [];
      return hit(task, ["source", "source_tables"], `The task ${name} includes no table.`);
    }),
};
