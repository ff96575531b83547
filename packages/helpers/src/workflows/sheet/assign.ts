// Decides which task each row belongs to. Pure.
import { AemArgumentError, AemError } from "@aem-sdk/client";
import type { RowProblem } from "@aem-sdk/definitions";
import type { Sheet, SheetRow } from "@aem-sdk/definitions/internal";
import { noSuch } from "../../estate/selector.js";
import type { Destination } from "./destination.js";
import { MOST_ROWS_SHOWN } from "./error.js";

export interface Assignment {
  /** As the task's file spells it. For a new task, as its first row does. */
  task: string;
  isNew: boolean;
  rows: SheetRow[];
}

interface Choice {
  task: string | undefined;
  canCreate: boolean;
}

type Tasks = Pick<Destination, "label" | "tasks">;

/** The console refuses these in a task's name. Without them, a name cannot be a path either. */
const FORBIDDEN = /[|\\/:*?"<>\p{Cc}]|^[.\s]*$/u;
const BAD_NAME = 'cannot name a new task. Leave out | \\ / : * ? " < > and control characters, and use more than dots.';
const TEMPLATE_ADVICE = 'To create it, give "template" (--template).';

/** A server ignores letter case in a task's name. */
export function assignRows(
  sheet: Sheet,
  destination: Tasks,
  choice: Choice,
): { assignments: Assignment[]; problems: RowProblem[] } {
  const exact = new Set(destination.tasks);
  const spellings = new Map(destination.tasks.map((name) => [name.toLowerCase(), name]));
  const refusals = new Map<string, string>();
  const refusalOf = (name: string): string | undefined => {
    if (spellings.has(name.toLowerCase())) return undefined;
    if (choice.canCreate) return FORBIDDEN.test(name) ? `${JSON.stringify(name)} ${BAD_NAME}` : undefined;
    // The search for the nearest name is slow, so it serves only the rows that are shown.
    const known = refusals.size < MOST_ROWS_SHOWN ? destination.tasks : [];
    const refusal =
      refusals.get(name) ?? `${noSuch(`task in ${destination.label}`, name, known).message} ${TEMPLATE_ADVICE}`;
    refusals.set(name, refusal);
    return refusal;
  };
  const given = choice.task ?? (sheet.hasTaskColumn ? undefined : onlyTask(destination, choice));
  const refusalOfGiven = given === undefined ? undefined : refusalOf(given);
  if (refusalOfGiven)
    throw choice.canCreate ? new AemArgumentError(refusalOfGiven) : new AemError(refusalOfGiven, { code: "NO_MATCH" });

  const problemOf = (name: string): string | undefined => {
    if (name === "") return "The task cell is empty. Fill it, or delete the row.";
    if (given !== undefined && name.toLowerCase() !== given.toLowerCase())
      return `It names the task "${name}", but "task" (--task) names "${given}". Leave that option out.`;
    return refusalOf(name);
  };
  const assignments = new Map<string, Assignment>();
  const problems: RowProblem[] = [];
  for (const row of sheet.rows) {
    const name = row.task ?? given ?? "";
    const message = problemOf(name);
    if (message) {
      problems.push({ row: row.row, message });
      continue;
    }
    const task = exact.has(name) ? name : (spellings.get(name.toLowerCase()) ?? name);
    const assignment = assignments.get(task) ?? { task, isNew: !exact.has(task), rows: [] };
    assignment.rows.push(row);
    assignments.set(task, assignment);
    if (assignment.isNew) spellings.set(task.toLowerCase(), task);
  }
  return { assignments: [...assignments.values()], problems };
}

/** With a template the sheet is probably meant for a new task, so no task is assumed. */
function onlyTask({ label, tasks }: Tasks, { canCreate }: Choice): string {
  const [only, another] = tasks;
  if (only !== undefined && another === undefined && !canCreate) return only;
  const some = tasks.slice(0, 10).join(", ") + (tasks.length > 10 ? " and more" : "");
  throw new AemArgumentError(
    `The sheet has no "task" column. Add one, or name the task with "task" (--task). ${label} has ${some || "no task"}.`,
  );
}
