import { hit, type Rule } from "../rule.js";

const LONGEST = 32;
const FORBIDDEN = /[|\\/:*?"<>]/;
const NOT_LATIN = /[^ -~\p{Script=Latin}]/u;

export const taskName: Rule = {
  id: "task-name",
  severity: "warning",
  finds: "A task's name has over 32 characters, is not Latin, or holds one of `| \\ / : * ? \" < >`.",
  reason: "The console of release 2023 refuses such a name, although an import may take it.",
  remedy: "Choose another name before the task's first run. A renamed task has no position to resume from.",
  check: ({ tasks }) =>
    tasks.flatMap((task) => {
      const { name } = task.view;
      const faults = faultsOfTaskName(name);
      if (faults.length === 0) return [];
      return hit(task, ["task", "name"], `The name of the task ${name} ${faults.join(". It also ")}.`);
    }),
};

export function faultsOfTaskName(name: string): string[] {
  // An accent can be a character of its own.
  const composed = name.normalize("NFC");
  const { length } = composed;
  const [forbidden] = FORBIDDEN.exec(name) ?? [];
  return [
    length > LONGEST && `has ${length} characters, but the console allows ${LONGEST}`,
    forbidden && `holds the character ${forbidden}, which the console refuses`,
    NOT_LATIN.test(composed) && "holds a character that is not Latin",
  ].filter((fault) => typeof fault === "string");
}
