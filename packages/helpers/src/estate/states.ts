import { AemArgumentError } from "@aem-sdk/client";
import { TaskState } from "@aem-sdk/types";
import { distance } from "fastest-levenshtein";

const KNOWN: string[] = Object.values(TaskState);

/** Whether `given` is a typing mistake such as `RUNING`, the start of a state such as `STOP`, or another form of it such as `STARTED`. */
function isNearMiss(given: string, known: string): boolean {
  const allowedEdits = given.slice(0, 5) === known.slice(0, 5) ? 3 : 2;
  return known.startsWith(given) || distance(given, known) <= allowedEdits;
}

/** Refuses a misspelt task state, which would never match. Any other unknown state passes: a later release may have it. */
export function checkState(option: string, state: string): void {
  const given = state.toUpperCase();
  if (KNOWN.includes(given)) return;
  const [meant] = KNOWN.filter((known) => isNearMiss(given, known)).sort(
    (a, b) => distance(given, a) - distance(given, b),
  );
  if (meant)
    throw new AemArgumentError(`"${option}" holds "${state}", which is not a task state. Did you mean "${meant}"?`);
}
