import { type Rule, someOf } from "../rule.js";

export const duplicateTable: Rule = {
  id: "duplicate-table",
  severity: "error",
  finds: "A task lists the same table twice.",
  reason: "The console never writes that, so an edit or a merge went wrong. Another table may be missing.",
  remedy: "Remove one of the two entries, or correct its name.",
  check: ({ tasks }) =>
    tasks.flatMap((task) => {
      const seen = new Map<string, Set<string>>();
      const repeated = new Set<string>();
      let first: number | undefined;
      task.view.tables.forEach(({ owner, name }, index) => {
        const names = seen.get(owner);
        if (!names) seen.set(owner, new Set([name]));
        else if (!names.has(name)) names.add(name);
        else {
          first ??= index;
          repeated.add(`${owner}.${name}`);
        }
      });
      if (first === undefined) return [];
      return {
        subject: task,
        path: ["source", "source_tables", "explicit_included_tables", first],
        facts: [...repeated],
        describe: (tables) => `The task ${task.view.name} lists ${someOf(tables)} more than once.`,
      };
    }),
};
