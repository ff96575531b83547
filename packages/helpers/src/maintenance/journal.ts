import { AemArgumentError } from "@aem-sdk/client";
import * as v from "valibot";
import type { Connection } from "../connection/options.js";
import { checkManager, managerOf, StoredFormat, writeWhole } from "../storage/files.js";

const entry = v.object({
  server: v.string(),
  task: v.string(),
  readsFrom: v.nullable(v.string()),
  // `stopping` is written before the stop is sent, so it means that a stop may be under way.
  step: v.picklist(["recorded", "stopping", "stopped", "resumed"]),
});
const format = new StoredFormat("aem-maintenance-journal", { manager: v.string(), tasks: v.array(entry) });

/** A task that ran when the window began. */
export type Entry = v.InferOutput<typeof entry>;

export class Journal {
  #writing: Promise<unknown> = Promise.resolve();
  #next: Promise<void> | undefined;

  private constructor(
    private readonly path: string,
    private readonly manager: string,
    readonly exists: boolean,
    public tasks: Entry[],
  ) {}

  static async open(aem: Connection, path: string): Promise<Journal> {
    if (typeof path !== "string" || !path) throw new AemArgumentError('"journal" must be the path of a file.');
    const stored = await format.read(path);
    if (stored?.tasks.some(({ step }) => step !== "resumed")) checkManager(aem, path, stored.manager);
    return new Journal(path, managerOf(aem), stored !== undefined, stored?.tasks ?? []);
  }

  /** Resolves when the present content is on disk. Saves that come during a write share the next one. */
  save(): Promise<void> {
    this.#next ??= this.#writing.then(() => {
      this.#next = undefined;
      return writeWhole(this.path, format.print({ manager: this.manager, tasks: this.tasks }));
    });
    this.#writing = this.#next.catch(() => {});
    return this.#next;
  }

  advance(task: Entry, step: Entry["step"]): Promise<void> {
    task.step = step;
    return this.save();
  }
}
