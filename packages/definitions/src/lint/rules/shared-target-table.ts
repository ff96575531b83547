import { type Hit, type Rule, someOf } from "../rule.js";
import type { Scope, Task } from "../scope.js";
import {
  eachPatternWrite,
  eachTableWrite,
  targetOf,
  type Write,
  type Writer,
  writersOf,
  writesTables,
} from "../writes.js";

export const sharedTargetTable: Rule = {
  id: "shared-target-table",
  severity: "warning",
  noteWhen: "if their row filters differ",
  finds: "Two tasks write the same table of the same endpoint.",
  reason: "The vendor calls the result unpredictable. A reload of one task can drop the other task's rows.",
  remedy: "Remove the table from one task, or give it another target schema or name.",
  compares: true,
  check: (scope) => [...tasksByTarget(scope)].flatMap(([endpoint, tasks]) => hitsOn(endpoint, tasks)),
};

/** These kinds of endpoint have no tables to drop or overwrite. */
const HAS_NO_TABLES = /^NULL|KAFKA|CONFLUENT|KINESIS|MSK|EVENT_?HUB|PUB_?SUB/;

function tasksByTarget({ tasks }: Scope): Map<string, Task[]> {
  const byTarget = new Map<string, Task[]>();
  for (const task of tasks.filter(writesTables))
    for (const target of new Set(task.view.targets)) {
      if (HAS_NO_TABLES.test(task.typeOf(target))) continue;
      if (!byTarget.get(target)?.push(task)) byTarget.set(target, [task]);
    }
  return byTarget;
}

/** The writes of each target table that has more than one. */
function sharedWrites(writers: Writer[]): Write[][] {
  const shared: Write[][] = [];
  // Most tables have one write, and then cost no list.
  const groups = new Map<string, Map<string, Write | Write[]>>();
  const add = (group: string, table: string, write: Write): void => {
    const seen = groups.get(group) ?? new Map<string, Write | Write[]>();
    if (seen.size === 0) groups.set(group, seen);
    const earlier = seen.get(table);
    if (earlier === undefined) seen.set(table, write);
    else if (Array.isArray(earlier)) earlier.push(write);
    else {
      const writes = [earlier, write];
      seen.set(table, writes);
      shared.push(writes);
    }
  };
  eachTableWrite(writers, add);
  eachPatternWrite(writers, add);
  return shared;
}

/** The tables that one task shares, and for each of them the writes of all tasks. */
interface Sharing {
  first: Write;
  tables: string[];
  writes: Write[][];
}

/** A task gets one warning for all its shared tables, and one note. A hit for each pair of tasks would not scale. */
function hitsOn(endpoint: string, tasks: Task[]): Hit[] {
  if (tasks.length < 2) return [];
  const sharings = { warning: new Map<Writer, Sharing>(), note: new Map<Writer, Sharing>() };
  for (const writes of sharedWrites(writersOf(tasks)).map(oneForEachTask)) {
    if (!writes[0] || writes.length < 2) continue;
    const table = `${targetOf(writes[0])} on ${endpoint}`;
    const filters = writes.map((write) => write.writer.filterOf(write));
    const counts = new Map<string | undefined, number>();
    for (const filter of filters) counts.set(filter, (counts.get(filter) ?? 0) + 1);
    writes.forEach((write, index) => {
      const byWriter = counts.get(filters[index]) === 1 ? sharings.note : sharings.warning;
      const own = byWriter.get(write.writer);
      if (!own) byWriter.set(write.writer, { first: write, tables: [table], writes: [writes] });
      own?.tables.push(table);
      own?.writes.push(writes);
    });
  }
  return (["warning", "note"] as const).flatMap((severity) =>
    Array.from(sharings[severity].values(), (sharing) => hitOf(sharing, severity)),
  );
}

const nameOf = ({ writer }: Write): string => writer.task.view.name;

function oneForEachTask(writes: Write[]): Write[] {
  const seen = new Set<string>();
  return writes.filter((write) => !seen.has(nameOf(write)) && seen.add(nameOf(write)));
}

const MOST_TASKS = 3;

function hitOf({ first, tables, writes }: Sharing, severity: "warning" | "note"): Hit {
  const task = nameOf(first);
  const withOthers = (table: string): string => {
    const all = writes[tables.indexOf(table)] ?? [];
    const others = all
      .slice(0, MOST_TASKS + 1)
      .map(nameOf)
      .filter((name) => name !== task)
      .slice(0, MOST_TASKS);
    const rest = all.length - 1 - others.length;
    return `${table} (with ${others.join(", ")}${rest > 0 ? ` and ${rest} more` : ""})`;
  };
  const filters = severity === "note" ? " Their row filters differ." : "";
  return {
    subject: first.writer.task,
    path: ["source", "source_tables", first.list, first.index],
    severity,
    facts: tables,
    describe: (shown) =>
      `The task ${task} shares ${shown.length === 1 ? "a target table" : `${shown.length} target tables`}: ${someOf(shown, withOthers)}.${filters}`,
  };
}
