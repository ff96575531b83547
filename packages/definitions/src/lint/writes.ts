// Which target tables the tasks write. It takes only what is certain, and its work grows in step with the tables.
import type { Definition } from "../definition.js";
import { at, type Json, objectsAt, textAt, toPlain } from "../json/tree.js";
import { matcherOf } from "../table-pattern.js";
import { type TargetNames, targetNamesOf } from "../target-name.js";
import { keyOf, type TableView } from "../views.js";
import { folded, scopeOf, type Task } from "./scope.js";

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

/** Past so many exclusions of the same start, a table counts as excluded. */
const MOST_EXCLUSIONS_TRIED = 64;

const isFilled = (value: Json | undefined): value is Json =>
  value instanceof Map ? value.size > 0 : Array.isArray(value) ? value.length > 0 : !!value;

/** The text before the first sign that may stand for another. */
const startOf = (pattern: string): string => pattern.split(/[%_]/, 1)[0] ?? "";

/** A task can exclude thousands of single tables, so each table meets only the exclusions that can take it. */
function exclusionTestOf(patterns: readonly TableView[]): (table: TableView) => boolean {
  const single = new Set<string>();
  const byStart = new Map<string, ReturnType<typeof matcherOf>[]>();
  for (const pattern of patterns) {
    const key = folded(keyOf(pattern));
    if (!key.includes("%")) single.add(key);
    else if (!byStart.get(startOf(key))?.push(matcherOf(pattern))) byStart.set(startOf(key), [matcherOf(pattern)]);
  }
  const lengths = [...new Set(Array.from(byStart.keys(), ({ length }) => length))];
  const mayTake = (table: TableView, candidates: ReturnType<typeof matcherOf>[] = []): boolean =>
    candidates.length > MOST_EXCLUSIONS_TRIED || candidates.some((takes) => takes(table) !== "no");
  return (table) => {
    const key = folded(keyOf(table));
    return single.has(key) || lengths.some((length) => mayTake(table, byStart.get(key.slice(0, length))));
  };
}

/** Gives a long value a short name, which is the same for an equal value. */
type IdOf = (value: unknown) => string;

function idMaker(): IdOf {
  const ids = new Map<string, string>();
  return (value) => {
    const text = JSON.stringify(value);
    const id = ids.get(text) ?? `\0${ids.size}\0`;
    ids.set(text, id);
    return id;
  };
}

/** Only writers that were made together can be compared. */
export function writersOf(tasks: Task[], idOf: IdOf = idMaker()): Writer[] {
  return tasks.map((task) => new Writer(task, idOf));
}

export class Writer {
  readonly names: TargetNames;
  readonly mayExclude: (table: TableView) => boolean;
  #filters: { ofTask: string; ofTable: Map<string, string>; ofAll?: string } | undefined;
  #naming: { id: string | undefined; renamed: Set<string> } | undefined;

  constructor(
    readonly task: Task,
    readonly idOf: IdOf,
  ) {
    const { excludedPatterns } = task.view;
    this.names = targetNamesOf(task.node);
    this.mayExclude = excludedPatterns.length > 0 ? exclusionTestOf(excludedPatterns) : () => false;
  }

  /** Two writes have the same row filters if this is the same text. */
  filterOf({ source, isPattern }: Write): string {
    this.#filters ??= filtersOf(this);
    const { ofTask, ofTable } = this.#filters;
    if (ofTable.size === 0) return ofTask;
    if (!isPattern) return ofTask + (ofTable.get(`${source.owner}.${source.name}`) ?? "");
    this.#filters.ofAll ??= ofTask + this.idOf([...ofTable].sort());
    return this.#filters.ofAll;
  }

  /** Where a target's name is unresolved, two tasks with the same text here still give the table the same name. */
  namingOf(source: TableView): string | undefined {
    this.#naming ??= { id: namingIdOf(this), renamed: new Set(this.names.renamed.map(keyOf)) };
    return this.#naming.renamed.has(keyOf(source)) ? undefined : this.#naming.id;
  }
}

function namingIdOf({ task: { node, view }, idOf }: Writer): string | undefined {
  const rules = objectsAt(node, "global_manipulation", "rules").map(toPlain);
  const schema = textAt(node, "task_settings", "target_settings", "default_schema");
  // A rule can put the task's own name into a table's name.
  return /task_?name/i.test(JSON.stringify(rules)) ? undefined : idOf([view.source, schema, rules]);
}

function filtersOf({ task: { node: task }, idOf }: Writer): { ofTask: string; ofTable: Map<string, string> } {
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
  return { ofTask: idOf(ofTask.sort()), ofTable };
}

/** A staging task writes a log, and a task that only stores changes writes change tables. */
export const writesTables = ({ isStaging, view }: Task): boolean => !isStaging && (view.fullLoad || view.applyChanges);

/** Two writes go to one table if `group` and `table` are the same. `group` is the schema, unless the name is unresolved. */
type Visit = (group: string, table: string, write: Write) => void;

/** For a message. */
export function targetOf({ writer: { names }, source, isPattern }: Write): string {
  const { schema, table } = isPattern ? names.ofPattern(source) : names.ofTable(source);
  const isResolved = schema !== undefined && table !== undefined;
  return isResolved ? `${schema}.${table}` : `the copy of ${source.owner}.${source.name}`;
}

/** Visits the tables that the tasks name, and those that one task names and another takes from the same source by a pattern. */
export function eachTableWrite(writers: Writer[], visit: Visit): void {
  const add = (write: Write): void => {
    const { writer, source } = write;
    if (writer.mayExclude(source)) return;
    const { schema, table } = writer.names.ofTable(source);
    const isResolved = schema !== undefined && table !== undefined;
    const group = isResolved ? schema : writer.namingOf(source);
    if (group !== undefined) visit(group, isResolved ? table : keyOf(source), write);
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
 * source endpoint, the pattern and the exclusions.
 */
export function eachPatternWrite(writers: Writer[], visit: Visit): void {
  for (const writer of writers) {
    const { source: endpoint, includedPatterns, excludedPatterns } = writer.task.view;
    if (includedPatterns.length === 0) continue;
    const exclusions = writer.idOf([endpoint, excludedPatterns.map(keyOf).sort()]);
    const renamed = new Set(writer.names.renamed.map(({ owner }) => owner));
    includedPatterns.forEach((source, index) => {
      const target = writer.names.ofPattern(source);
      // Each table that the pattern takes might have a name of its own.
      const mayBeRenamed = renamed.has(source.owner) || (renamed.size > 0 && source.owner.includes("%"));
      const isResolved = target.schema !== undefined && target.table !== undefined;
      const naming = isResolved ? `${target.schema}\0${target.table}` : writer.namingOf(source);
      if (naming === undefined || mayBeRenamed) return;
      visit(exclusions + naming, keyOf(source), { writer, source, list: "included_pattern", index, isPattern: true });
    });
  }
}

/** Whether a task of `next` may share a target table that its version in `old` does not. */
export function writesMore(old: Definition, next: Definition): boolean {
  const idOf = idMaker();
  const writesOf = (task: Task): string[] => {
    const writers = writersOf([task], idOf);
    const writes: string[] = [];
    const add: Visit = (group, table, write) =>
      void writes.push(JSON.stringify([task.view.name, task.view.targets, group, table, write.writer.filterOf(write)]));
    eachTableWrite(writers, add);
    eachPatternWrite(writers, add);
    return writes;
  };
  const allOf = (definition: Definition): string[] =>
    scopeOf([definition]).tasks.filter(writesTables).flatMap(writesOf);
  const known = new Set(allOf(old));
  return allOf(next).some((write) => !known.has(write));
}
