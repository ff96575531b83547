// An import as the middle of a stage: send it once, see that it shows, and put the old definition back on failure.
import { AemError, isAemError } from "@aem-sdk/client";
import { type Definition, formatDefinition } from "@aem-sdk/definitions";
import { type Difference, differencesOf, extract, keepTaskIds } from "@aem-sdk/definitions/internal";
import type { Connection } from "../connection/options.js";
import { hasRun, readTask } from "../estate/task-status.js";
import { labelOf } from "../work/bulk.js";
import { type Watch, watching } from "../work/watch.js";
import { changesTo, isLeftoverTable, placeOf } from "./differences.js";
import { listOf } from "./effects.js";
import { exportParts } from "./live.js";
import type { Operation, Sources, StageContext } from "./operation.js";
import { combine, counterpart, endpointFinder, ownEndpointsOf, partsOf } from "./parts.js";
import type { ImportAction } from "./stage.js";
import { type Verdict, verifyImport } from "./verify.js";

export const IMPORT_TIMEOUT_MS = 120_000;
/** An import is known to show some seconds after its reply. */
export const IMPORT_DELAY_MS = 15_000;

const messagesOf = (differences: Difference[]): string => listOf(differences.map(({ message }) => message));

export function refuseIfChanged(label: string, expected: Definition, current: Definition): void {
  const foreign = differencesOf(expected, current);
  if (foreign.length > 0)
    throw new AemError(`Somebody else has changed ${label} since the plan was made: ${messagesOf(foreign)}.`, {
      code: "PLAN_OUTDATED",
    });
}

/** The import arrived, and these intended changes do not show. */
class ImportIncomplete extends AemError {
  constructor(label: string, missing: Difference[]) {
    const hint = missing.some(isLeftoverTable)
      ? " This server keeps a table that an import leaves out. Remove it in the console."
      : "";
    super(`The server accepted the import into ${label}, but not these changes: ${messagesOf(missing)}.${hint}`, {
      code: "IMPORT_INCOMPLETE",
    });
  }
}

export class Import implements Operation {
  readonly #wanted: Definition;
  readonly #label: string;
  /** What a rollback puts back. */
  readonly #previous: Definition;
  /** The export as it must be now. Unknown from the moment an import may have arrived until it shows. */
  #expected: Definition | undefined;
  #touched: boolean;

  constructor(
    protected readonly aem: Connection,
    protected readonly action: ImportAction,
    protected readonly sources: Sources,
    protected readonly context: StageContext,
  ) {
    const { wanted, live, previous } = sources;
    this.#wanted = keepTaskIds(extract(wanted, action.parts), live.definition);
    this.#label = labelOf({ server: live.server, task: action.task });
    this.#expected = extract(live.definition, action.parts);
    this.#previous = previous ? combine([previous, this.#expected]) : this.#expected;
    this.#touched = previous !== undefined && !action.send;
  }

  get afterFailure(): Operation["afterFailure"] {
    return this.#touched && this.action.rollBack ? "undo" : "nothing";
  }

  async check(): Promise<void> {
    await this.#watch("the definition of", (watch) => this.#readExpected(watch));
  }

  async apply(): Promise<void> {
    if (!this.action.send) return;
    // A stop can take minutes, and somebody else may have used them.
    const before = await this.#watch("the import into", (watch) => this.#readExpected(watch));
    await this.context.record({ step: "changing" });
    await this.#watch("the import into", async (watch) => {
      const { missing, warnings } = await this.#import(watch, before, this.#wanted, {
        leftoverWaitMs: 4 * IMPORT_DELAY_MS,
      });
      if (missing.length > 0) throw new ImportIncomplete(this.#label, missing);
      for (const warning of warnings) this.context.warn(warning);
    });
  }

  async undo(): Promise<string[]> {
    const stays: string[] = [];
    let current = await this.#watch("the definition of", (watch) => this.#readExpected(watch));
    await this.context.record({ step: "undoing" });
    for (const definition of this.#rollbackImports()) {
      // An import that never showed may still come. This one follows it, so it is sent even if nothing differs.
      const { missing } = await this.#watch("the rollback of", (watch) =>
        this.#import(watch, current, definition, { leftoverWaitMs: 2 * IMPORT_DELAY_MS }),
      );
      if (!missing.every(isLeftoverTable)) throw new ImportIncomplete(this.#label, missing);
      stays.push(
        ...missing.map((one) => `${placeOf(one)} stays, because this server keeps a table that an import leaves out.`),
      );
      current = this.#expected ?? current;
    }
    const added = changesTo(this.#previous, this.#wanted).filter(
      ({ kind, shape, subject, address }) =>
        kind === "added" && shape === "member" && address.length === (subject === "server" ? 2 : 0),
    );
    for (const one of added) {
      if (one.subject === "task") await this.#deleteNewTask(one.name);
      else stays.push(`${placeOf(one)} is new, and stays if the import created it.`);
    }
    return stays;
  }

  /** `importTask` takes only the endpoints of its task. So those that the old task does not use go back with the new one. */
  #rollbackImports(): Definition[] {
    const { tasks, endpoints, sections } = partsOf(this.#previous);
    if (this.action.task === undefined) return endpoints.length + sections.length > 0 ? [this.#previous] : [];
    const own = this.#previous.tasks.flatMap(endpointFinder(this.#previous));
    const oldEndpoints = extract(this.#previous, { endpoints });
    const withNewTask = combine([extract(this.#wanted, { tasks: [this.action.task] }), oldEndpoints]);
    return [
      ...(endpoints.every((name) => own.includes(name)) ? [] : [withNewTask]),
      ...(tasks.length > 0 ? [extract(this.#previous, { tasks, endpoints: own })] : []),
    ];
  }

  /** Only a task that this run created, and that has never run, may go. */
  async #deleteNewTask(task: string): Promise<void> {
    const ref = { server: this.context.server, task };
    await this.#watch("the removal of", async (watch) => {
      const status = await watch.read(() =>
        readTask(this.aem, ref, watch.signal).catch((error: unknown) => {
          throw isAemError(error, "AEM_TASK_NOT_FOUND")
            ? new AemError("The new task has not appeared, and still may.")
            : error;
        }),
      );
      if (hasRun(status)) throw new AemError("The new task has run in the meantime, so it was not deleted.");
      if (!(await watch.send(() => this.aem.deleteTask(ref, { signal: watch.signal }))))
        throw new AemError("The reply to the removal of the new task was lost.", { outcomeUnknown: true });
    });
  }

  #watch<T>(goal: string, body: (watch: Watch) => Promise<T>): Promise<T> {
    const { options } = this.context;
    return watching(
      this.aem,
      `${goal} ${this.#label}`,
      { ...options, timeoutMs: options.timeoutMs ?? IMPORT_TIMEOUT_MS },
      body,
    );
  }

  async #export({ signal }: Watch): Promise<Definition> {
    return extract(await exportParts(this.aem, this.sources.live, this.action.parts, signal), this.action.parts);
  }

  async #readExpected(watch: Watch): Promise<Definition> {
    const current = await watch.read(() => this.#export(watch));
    if (this.#expected) refuseIfChanged(this.#label, this.#expected, current);
    return current;
  }

  /**
   * Gives the verdict when it is final. Throws if the import is refused, or if it never shows. An import that only
   * removes tables changes nothing on a server that merges table lists, so it gets no more than `leftoverWaitMs`.
   */
  async #import(
    watch: Watch,
    before: Definition,
    definition: Definition,
    { leftoverWaitMs }: { leftoverWaitMs: number },
  ): Promise<Verdict> {
    const accepted = await this.#send(watch, definition);
    const shortWaitMs = Math.min(IMPORT_DELAY_MS, watch.timeoutMs / 2);
    let progress = { missing: Infinity, atMs: 0 };
    return watch.poll(async (sinceSentMs) => {
      const after = await this.#export(watch);
      const verdict = verifyImport(before, this.#visiblePart(definition, after), after);
      const { arrived, missing, warnings } = verdict;
      watch.lastSeen =
        missing.length > 0 ? `these changes do not show: ${messagesOf(missing)}` : "no sign of the import";
      if (arrived && missing.length < progress.missing) progress = { missing: missing.length, atMs: sinceSentMs };
      const isSettled = (): boolean => {
        if (arrived) return missing.length === 0 || sinceSentMs - progress.atMs >= shortWaitMs;
        if (missing.length > 0)
          return (
            accepted && missing.every(isLeftoverTable) && sinceSentMs >= Math.min(leftoverWaitMs, watch.timeoutMs / 2)
          );
        return accepted && sinceSentMs >= shortWaitMs;
      };
      if (!isSettled()) return undefined;
      this.#expected = after;
      const doubt = `Nothing in the export can show that the import into ${this.#label} has arrived. The server accepted it.`;
      return arrived ? verdict : { ...verdict, warnings: [...warnings, doubt] };
    });
  }

  /** A task's export may hold its own endpoints only. Those that they rest on are then out of sight without Admin. */
  #visiblePart(definition: Definition, after: Definition): Definition {
    if (this.sources.live.readVia === "server") return definition;
    const visible = [...definition.tasks.flatMap(ownEndpointsOf), ...partsOf(counterpart(after, definition)).endpoints];
    return extract(definition, { tasks: partsOf(definition).tasks, endpoints: visible });
  }

  /** Whether the server's acceptance came back. Each second request follows a refusal, which changed nothing. */
  async #send(watch: Watch, definition: Definition): Promise<boolean> {
    const { aem, context } = this;
    const [{ server }, { task }, { signal }] = [context, this.action, watch];
    const deliver = async (parts: Definition, name: string | undefined): Promise<boolean> => {
      const body = formatDefinition(parts);
      const sent = await watch.send(() =>
        name === undefined
          ? aem.importAll({ server, body }, { signal })
          : aem.importTask({ server, task: name, body }, { signal }),
      );
      [this.#touched, this.#expected] = [true, undefined];
      return sent !== undefined;
    };
    try {
      return await deliver(definition, task);
    } catch (error) {
      if (isAemError(error, "AEM_TASK_NOT_IMPORTABLE") && (await context.confirmStops()))
        return this.#send(watch, definition);
      if (!isAemError(error, "AEM_IMPORT_TASK_ENDPOINT_DIFFER") || this.sources.live.readVia !== "server") throw error;
    }
    // This server wants exactly the task's two endpoints with a task. An Admin can send the endpoints on their own.
    const { tasks, endpoints } = partsOf(definition);
    const accepted = await deliver(extract(definition, { endpoints }), undefined);
    return (await deliver(extract(definition, { tasks }), task)) && accepted;
  }
}
