import type { TableView, TaskView } from "@aem-sdk/definitions";
import { type JsonObject, taskView } from "@aem-sdk/definitions/internal";
import type { Acl } from "@aem-sdk/types";
import { advance, isActive, type Run, type TableProgress, tableProgress } from "./run.js";

export const ROWS_PER_TABLE = 25_000;

export const tableKey = ({ owner, name }: TableView): string => `${owner}\0${name}`;

/** `%` or `*` stands for any text. */
export function matchesPattern(pattern: string, text: string): boolean {
  const parts = pattern.split(/[%*]+/).map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "is").test(text);
}

export class Task {
  tags: string[] = [];
  acl: Acl | undefined;
  /** Set for a Compose task. */
  project: string | undefined;
  /** Retention points, by application. */
  readonly barriers = new Map<string, string>();
  readonly #origin: Run;
  readonly #events: { at: number; change: (run: Run) => Partial<Run> }[] = [];
  #stoppingUntil = 0;
  #build: () => JsonObject;
  #built: { definition: JsonObject; view: TaskView; tables: TableView[] } | undefined;

  /** The definition is built on first use, so that a big estate starts quickly. */
  constructor(
    readonly name: string,
    build: () => JsonObject,
    origin: Partial<Run> & { at: number },
  ) {
    this.#build = build;
    this.#origin = {
      state: "STOPPED",
      reason: "NONE",
      message: "NONE",
      workMs: 0,
      backlogMs: 0,
      marks: new Map(),
      ...origin,
    };
  }

  get #current(): { definition: JsonObject; view: TaskView; tables: TableView[] } {
    if (this.#built) return this.#built;
    const definition = this.#build();
    const view = taskView(definition);
    // There is no database to match a pattern against, so each pattern stands for two tables.
    const matched = view.includedPatterns
      .flatMap(({ owner, name }) =>
        ["1", "2"].map((digit) => ({ owner: owner.replaceAll("%", "dbo"), name: name.replaceAll("%", digit) })),
      )
      .filter(
        (table) =>
          !view.excludedPatterns.some(
            ({ owner, name }) => matchesPattern(owner, table.owner) && matchesPattern(name, table.name),
          ),
      );
    const tables = [...new Map([...view.tables, ...matched].map((table) => [tableKey(table), table])).values()];
    this.#built = { definition, view, tables };
    return this.#built;
  }

  get definition(): JsonObject {
    return this.#current.definition;
  }

  set definition(definition: JsonObject) {
    this.#build = () => definition;
    this.#built = undefined;
  }

  get view(): TaskView {
    return this.#current.view;
  }

  get tables(): TableView[] {
    return this.#current.tables;
  }

  get endpointNames(): string[] {
    return [...(this.view.source ? [this.view.source] : []), ...this.view.targets];
  }

  get continuous(): boolean {
    return !this.project && (this.view.applyChanges || this.view.storeChanges);
  }

  /** The real state at a time. */
  at(time: number): Run {
    let run = this.#origin;
    for (const { at, change } of this.#events) {
      if (at > time) break;
      run = advance(run, at, this.continuous);
      run = { ...run, ...change(run) };
    }
    return advance(run, time, this.continuous);
  }

  /** Records a change, which may lie in the future. */
  change(at: number, change: (run: Run) => Partial<Run>): void {
    this.#events.splice(this.#events.findLastIndex((event) => event.at <= at) + 1, 0, { at, change });
  }

  start(at: number, loadMs: number | undefined): void {
    this.change(at, ({ workMs, marks }) => ({
      state: "RUNNING",
      reason: "NONE",
      message: "NONE",
      ...(loadMs !== undefined && {
        load: { from: workMs, until: workMs + Math.max(1, loadMs), startedAt: at },
        backlogMs: 0,
        marks: new Map([...marks].filter(([, mark]) => mark === "doomed")),
      }),
    }));
  }

  /** A stop ends the run that it was asked of, and no later one. */
  stop(askedAt: number, delayMs: number): void {
    const { load } = this.at(askedAt);
    if (askedAt < this.#stoppingUntil) return;
    this.#stoppingUntil = askedAt + delayMs;
    this.change(askedAt + delayMs, (run) =>
      run.load?.from === load?.from && isActive(run) ? { state: "STOPPED", reason: "NORMAL", message: "NONE" } : {},
    );
  }

  mark(at: number, table: TableView, mark: (run: Run) => ReturnType<Run["marks"]["get"]>): void {
    this.change(at, (run) => {
      const marks = new Map(run.marks);
      const next = mark(run);
      if (next) marks.set(tableKey(table), next);
      else marks.delete(tableKey(table));
      return { marks };
    });
  }

  progress(run: Run): (TableView & TableProgress)[] {
    const { tables, continuous } = this;
    return tables.map((table, index) => ({
      ...table,
      ...tableProgress(run, tableKey(table), index, tables.length, continuous),
    }));
  }
}
