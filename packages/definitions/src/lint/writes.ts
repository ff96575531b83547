// Which target tables the tasks write. It takes only what is certain, and its work grows in step with the tables.
import type { Definition } from "../definition.js";
import { at, type Json, type JsonObject, objectsAt, textAt, toPlain } from "../json/tree.js";
import { both, Pattern } from "../table-pattern.js";
import { type TargetName, type TargetNames, targetNamesOf } from "../target-name.js";
import type { TableView } from "../views.js";
import { scopeOf, type Task } from "./scope.js";

/** One task's entry for one table, or for one pattern. */
export interface Write {
  writer: Writer;
  source: TableView;
  list: "explicit_included_tables" | "included_pattern";
  index: number;
  /** Whether `source` is a pattern, and no table. */
  isPattern?: true;
}

/** More tasks than this with patterns of the same start are not all tried on each table. */
const MOST_PATTERNS_TRIED = 16;

const keyOf = ({ owner, name }: TableView): string => `${owner}\0${name}`;

function matcherOf({ owner, name }: TableView) {
  const [schemas, tables] = [new Pattern(owner), new Pattern(name)];
  return (table: TableView) => both(schemas.takes(table.owner), tables.takes(table.name));
}

const isFilled = (value: Json | undefined): value is Json =>
  value instanceof Map ? value.size > 0 : Array.isArray(value) ? value.length > 0 : !!value;

export class Writer {
  readonly names: TargetNames;
  readonly #exclusions: ReturnType<typeof matcherOf>[];
  #filters: { ofTask: string; ofTable: Map<string, string> } | undefined;

  constructor(readonly task: Task) {
    this.names = targetNamesOf(task.node);
    this.#exclusions = task.view.excludedPatterns.map(matcherOf);
  }

  mayExclude(table: TableView): boolean {
    return this.#exclusions.length > 0 && this.#exclusions.some((takes) => takes(table) !== "no");
  }

  /** Two writes have the same row filters if this is the same text. */
  filterOf({ source, isPattern }: Write): string {
    this.#filters ??= filtersOf(this.task.node);
    const { ofTask, ofTable } = this.#filters;
    if (ofTable.size === 0) return ofTask;
    return ofTask + (isPattern ? [...ofTable].sort().join() : (ofTable.get(`${source.owner}.${source.name}`) ?? ""));
  }
}

function filtersOf(task: JsonObject): { ofTask: string; ofTable: Map<string, string> } {
  const spell = (parts: [string, Json][]): string =>
    parts
      .map(([key, value]) => `${key}=${textAt(value)?.replace(/\s+/g, " ").trim() ?? JSON.stringify(toPlain(value))};`)
      .sort()
      .join("");
  const ofTable = new Map<string, string>();
  for (const entry of objectsAt(task, "manipulations")) {
    const changes = entry.get("table_manipulation");
    if (!(changes instanceof Map)) continue;
    const filter = spell([...changes].filter(([key, value]) => /^expression$|filter/.test(key) && isFilled(value)));
    if (filter) ofTable.set(textAt(entry, "name") ?? `${textAt(changes, "owner")}.${textAt(changes, "name")}`, filter);
  }
  const rules = objectsAt(task, "global_manipulation", "rules").filter(
    (rule) => /FILTER/.test(textAt(rule, "action") ?? "") && at(rule, "enabled") !== false,
  );
  const ofTask = rules.map((rule) => spell([...rule].filter(([key]) => key !== "name" && key !== "description")));
  return { ofTask: ofTask.sort().join(""), ofTable };
}

/** A staging task writes a log, and a task that only stores changes writes change tables. */
export const writesTables = ({ isStaging, view }: Task): boolean => !isStaging && (view.fullLoad || view.applyChanges);

type Visit = (schema: string, table: string, write: Write) => void;

/** Visits the tables that the tasks name, and those that one task names and another takes from the same source by a pattern. */
export function eachTableWrite(writers: Writer[], visit: Visit): void {
  const add = (write: Write): void => {
    if (write.writer.mayExclude(write.source)) return;
    const { schema, table } = write.writer.names.ofTable(write.source);
    if (schema !== undefined && table !== undefined) visit(schema, table, write);
  };
  const finders = patternFindersOf(writers);
  for (const writer of writers) {
    const findPatterns = finders.get(writer.task.view.source);
    writer.task.view.tables.forEach((source, index) => {
      add({ writer, source, list: "explicit_included_tables", index });
      findPatterns?.(source).forEach(add);
    });
  }
}

/** For each source endpoint, a function that gives the patterns which take a table. It answers once for each table. */
function patternFindersOf(writers: Writer[]): Map<string | undefined, (table: TableView) => Write[]> {
  type Entry = { writer: Writer; index: number; takes: ReturnType<typeof matcherOf> };
  const bySource = new Map<string, Map<string, Entry[]>>();
  for (const writer of writers) {
    const { source, includedPatterns } = writer.task.view;
    if (source === undefined) continue;
    includedPatterns.forEach((pattern, index) => {
      const byStart = bySource.get(source) ?? new Map<string, Entry[]>();
      const [start = ""] = keyOf(pattern).split("%");
      const entries = byStart.get(start) ?? [];
      if (entries.length < MOST_PATTERNS_TRIED) entries.push({ writer, index, takes: matcherOf(pattern) });
      bySource.set(source, byStart.set(start, entries));
    });
  }
  return new Map(
    Array.from(bySource, ([source, byStart]) => {
      const lengths = [...new Set(Array.from(byStart.keys(), ({ length }) => length))];
      const answered = new Set<string>();
      const find = (table: TableView): Write[] => {
        const key = keyOf(table);
        const writes: Write[] = [];
        if (answered.has(key)) return writes;
        answered.add(key);
        for (const length of lengths)
          for (const { writer, index, takes } of byStart.get(key.slice(0, length)) ?? [])
            if (takes(table) === "yes") writes.push({ writer, source: table, list: "included_pattern", index });
        return writes;
      };
      return [source, find];
    }),
  );
}

/**
 * Visits the patterns. What a pattern takes is not known, so two of them surely share tables only if all is alike: the
 * source endpoint, the pattern and the exclusions. `kind` is the same text then.
 */
export function eachPatternWrite(
  writers: Writer[],
  visit: (kind: string, target: TargetName, write: Write) => void,
): void {
  for (const writer of writers) {
    const { source: endpoint, includedPatterns, excludedPatterns } = writer.task.view;
    if (includedPatterns.length === 0) continue;
    const exclusions = excludedPatterns.map(keyOf).sort().join("\0");
    const renamed = new Set(writer.names.renamed.map(({ owner }) => owner));
    includedPatterns.forEach((source, index) => {
      const target = writer.names.ofPattern(source);
      // Each table that the pattern takes might have a name of its own.
      const mayBeRenamed = renamed.has(source.owner) || (renamed.size > 0 && source.owner.includes("%"));
      if (target.schema === undefined || target.table === undefined || mayBeRenamed) return;
      const kind = JSON.stringify([endpoint, source.owner, source.name, target.schema, target.table]) + exclusions;
      visit(kind, target, { writer, source, list: "included_pattern", index, isPattern: true });
    });
  }
}

/** Whether a task of `next` may share a target table that its version in `old` does not. */
export function writesMore(old: Definition, next: Definition): boolean {
  const writesOf = (task: Task): string[] => {
    const [writers, writes] = [[new Writer(task)], [] as string[]];
    const add = (write: Write, ...what: (string | undefined)[]): void =>
      void writes.push(JSON.stringify([task.view.name, task.view.targets, what, write.writer.filterOf(write)]));
    eachTableWrite(writers, (schema, table, write) => add(write, schema, table));
    eachPatternWrite(writers, (kind, _target, write) => add(write, kind));
    return writes;
  };
  const allOf = (definition: Definition): string[] =>
    scopeOf([definition]).tasks.filter(writesTables).flatMap(writesOf);
  const known = new Set(allOf(old));
  return allOf(next).some((write) => !known.has(write));
}
