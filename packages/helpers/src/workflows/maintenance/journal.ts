import { AemArgumentError } from "@aem-sdk/client";
import * as v from "valibot";
import type { Connection } from "../../connection/options.js";
import { writeWhole } from "../../storage/files.js";
import { checkManager, managerOf, StoredFormat } from "../../storage/format.js";

import { withLock } from "../../storage/lock.js";

const entry = v.object({
  server: v.string(),
  task: v.string(),
  readsFrom: v.nullable(v.string()),
  // `stopping` and `starting` are written before the call is sent, so they mean that it may be under way.
  step: v.picklist(["recorded", "stopping", "stopped", "starting", "resumed"]),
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

  /** Opens the journal for `work` alone. A dry run only reads, and takes no lock. */
  static async use<T>(
    aem: Connection,
    path: string,
    dryRun: boolean | undefined,
    work: (journal: Journal) => Promise<T>,
  ): Promise<T> {
    if (typeof path !== "string" || !path) throw new AemArgumentError('"journal" must be the path of a file.');
    const run = async (): Promise<T> => work(await Journal.#open(aem, path));
    return dryRun ? run() : withLock(`${path}.lock`, run);
  }

  /** The tasks that are still to be resumed. */
  get open(): Entry[] {
    return this.tasks.filter(({ step }) => step !== "resumed");
  }

  static async #open(aem: Connection, path: string): Promise<Journal> {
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
