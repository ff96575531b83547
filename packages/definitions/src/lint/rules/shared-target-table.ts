import { type Hit, type Rule, someOf } from "../rule.js";
import type { Scope, Task } from "../scope.js";
import { eachPatternWrite, eachTableWrite, type Write, Writer, writesTables } from "../writes.js";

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
const HAS_NO_TABLES = /^NULL|LOG_STREAM|KAFKA|KINESIS|MSK|EVENT_?HUB|PUB_?SUB/;

function tasksByTarget({ tasks, endpointNamed }: Scope): Map<string, Task[]> {
  const byTarget = new Map<string, Task[]>();
  for (const task of tasks.filter(writesTables))
    for (const target of new Set(task.view.targets)) {
      if (HAS_NO_TABLES.test(endpointNamed(target)?.view.typeId ?? "")) continue;
      if (!byTarget.get(target)?.push(task)) byTarget.set(target, [task]);
    }
  return byTarget;
}

/** The writes of each target table that has more than one, with that table's name. */
function sharedWrites(writers: Writer[]): Map<Write[], string> {
  const shared = new Map<Write[], string>();
  // Most tables have one write, and then cost no list.
  const add = (seen: Map<string, Write | Write[]>, key: string, write: Write, schema = "", table = ""): void => {
    const earlier = seen.get(key);
    if (earlier === undefined) seen.set(key, write);
    else if (Array.isArray(earlier)) earlier.push(write);
    else {
      const writes = [earlier, write];
      seen.set(key, writes);
      shared.set(writes, `${schema}.${table}`);
    }
  };
  const schemas = new Map<string, Map<string, Write | Write[]>>();
  eachTableWrite(writers, (schema, table, write) => {
    if (!schemas.has(schema)) schemas.set(schema, new Map());
    add(schemas.get(schema) ?? new Map(), table, write, schema, table);
  });
  const patterns = new Map<string, Write | Write[]>();
  eachPatternWrite(writers, (kind, { schema, table }, write) => add(patterns, kind, write, schema, table));
  return shared;
}

/** A task gets one warning for all its shared tables, and one note. A hit for each pair of tasks would not scale. */
function hitsOn(endpoint: string, tasks: Task[]): Hit[] {
  if (tasks.length < 2) return [];
  const hits = { warning: new Map<Writer, Hit>(), note: new Map<Writer, Hit>() };
  const tasksOn = new Map<string, string[]>();
  for (const [all, table] of sharedWrites(tasks.map((task) => new Writer(task)))) {
    const byTask = new Map<string, Write>();
    for (const write of all)
      if (!byTask.has(write.writer.task.view.name)) byTask.set(write.writer.task.view.name, write);
    if (byTask.size < 2) continue;
    const fact = `${table} on ${endpoint}`;
    tasksOn.set(fact, [...byTask.keys()]);
    const sameFilter = new Map<string, number>();
    for (const write of byTask.values()) {
      const filter = write.writer.filterOf(write);
      sameFilter.set(filter, (sameFilter.get(filter) ?? 0) + 1);
    }
    for (const write of byTask.values()) {
      const severity = sameFilter.get(write.writer.filterOf(write)) === 1 ? "note" : "warning";
      const own = hits[severity].get(write.writer);
      if (own) own.facts.push(fact);
      else hits[severity].set(write.writer, hitOf(write, severity, fact, tasksOn));
    }
  }
  return [...hits.warning.values(), ...hits.note.values()];
}

const MOST_TASKS = 3;

function hitOf(
  { writer: { task }, list, index }: Write,
  severity: "warning" | "note",
  fact: string,
  tasksOn: Map<string, string[]>,
): Hit {
  const withOthers = (table: string): string => {
    const all = tasksOn.get(table) ?? [];
    const named = all.slice(0, MOST_TASKS + 1).filter((name) => name !== task.view.name);
    const rest = all.length - 1 - named.length;
    return `${table} (with ${named.join(", ")}${rest > 0 ? ` and ${rest} more` : ""})`;
  };
  const filters = severity === "note" ? " Their row filters differ." : "";
  return {
    subject: task,
    path: ["source", "source_tables", list, index],
    severity,
    facts: [fact],
    describe: (tables) =>
      `The task ${task.view.name} shares ${tables.length === 1 ? "a target table" : `${tables.length} target tables`}: ${someOf(tables, withOthers)}.${filters}`,
  };
}
