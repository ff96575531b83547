import type { TableView, TaskView } from "@aem-sdk/definitions";
import { type JsonObject, taskView } from "@aem-sdk/definitions/internal";
import type { Acl } from "@aem-sdk/types";
import { advance, isActive, NO_COUNTERS, type Run, type TableProgress, tableProgress } from "./run.js";
import { STOPPED, type Step, stopping } from "./transitions.js";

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
  readonly #events: Step[] = [];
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
      counters: NO_COUNTERS,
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
      const changed = change(run);
      run = { ...run, ...(changed.state && { course: undefined }), ...changed };
    }
    return advance(run, time, this.continuous);
  }

  /** Records a change, which may lie in the future. */
  change(at: number, change: (run: Run) => Partial<Run>): void {
    this.#events.splice(this.#events.findLastIndex((event) => event.at <= at) + 1, 0, { at, change });
  }

  /** When the next recorded change falls due. */
  nextChangeAfter(time: number): number {
    return this.#events.find(({ at }) => at > time)?.at ?? Infinity;
  }

  /** Takes the first step, and each later one unless something else has changed the task's state by then. */
  follow(steps: Step[]): void {
    const course = {};
    for (const [index, { at, change }] of steps.entries())
      this.change(at, (run) => (index === 0 || run.course === course ? { ...change(run), course } : {}));
  }

  /**
   * A stop that shows as `STOPPING`, and then any `further` steps. A second stop does not make the first one take
   * longer, and it cancels the further steps.
   */
  stopVisibly(askedAt: number, delayMs: number, further: Step[] = []): void {
    const { state, course } = this.at(askedAt);
    const isUnderWay = state === "STOPPING" && course !== undefined;
    if (!isUnderWay) this.#stoppingUntil = askedAt + delayMs;
    this.follow([...stopping(askedAt, this.#stoppingUntil), ...further]);
  }

  /** A stop during which the task keeps its state. It ends the run that it was asked of, and no later one. */
  stop(askedAt: number, delayMs: number): void {
    const { load } = this.at(askedAt);
    if (askedAt < this.#stoppingUntil) return;
    this.#stoppingUntil = askedAt + delayMs;
    this.change(askedAt + delayMs, (run) => (run.load?.from === load?.from && isActive(run) ? STOPPED : {}));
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
    return tables.map((table, index) => {
      const { state, loaded } = tableProgress(run, tableKey(table), index, tables.length, continuous);
      if (this.view.fullLoad) return { ...table, state, loaded };
      return { ...table, state: state === "TABLE_LOADING" ? "TABLE_CHANGE_PROCESSING" : state, loaded: 0 };
    });
  }
}
