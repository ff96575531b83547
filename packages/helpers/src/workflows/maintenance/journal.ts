import { AemArgumentError, isAemError } from "@aem-sdk/client";
import * as v from "valibot";
import type { Connection } from "../../connection/options.js";
import { writeWhole } from "../../storage/files.js";
import { checkManager, managerOf, StoredFormat } from "../../storage/format.js";
import { withLock } from "../../storage/lock.js";
import { Probes } from "./probes.js";
import { sharedSaver } from "./saver.js";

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
  /** Resolves when the present content is on disk. */
  readonly save: () => Promise<void>;
  readonly probes: Probes;

  private constructor(
    path: string,
    manager: string,
    readonly exists: boolean,
    public tasks: Entry[],
  ) {
    this.save = sharedSaver(() => writeWhole(path, format.print({ manager, tasks: this.tasks })));
    this.probes = new Probes(`${path}.probes`);
  }

  /** Opens and locks the journal while `work` runs. A dry run only reads, and takes no lock. */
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

  /** Like `use`, but goes without the lock where that cannot be written, as on a full disk. */
  static async useEvenIfUnwritable<T>(
    aem: Connection,
    path: string,
    dryRun: boolean | undefined,
    work: (journal: Journal) => Promise<T>,
  ): Promise<T> {
    let began = false;
    try {
      return await Journal.use(aem, path, dryRun, (journal) => {
        began = true;
        return work(journal);
      });
    } catch (error) {
      if (began || !isAemError(error, "FILE_ERROR")) throw error;
      return work(await Journal.#open(aem, path));
    }
  }

  /** The tasks that are still to be resumed. */
  get open(): Entry[] {
    return this.tasks.filter(({ step }) => step !== "resumed");
  }

  static async #open(aem: Connection, path: string): Promise<Journal> {
    const stored = await format.read(path);
    const journal = new Journal(path, managerOf(aem), stored !== undefined, stored?.tasks ?? []);
    if (!stored) return journal;
    await journal.probes.load();
    if (journal.open.length + journal.probes.all.length > 0) checkManager(aem, path, stored.manager);
    return journal;
  }

  async add(task: Entry): Promise<void> {
    if (this.tasks.includes(task)) return;
    this.tasks.push(task);
    await this.save();
  }

  remove(task: Entry): Promise<void> {
    this.tasks = this.tasks.filter((other) => other !== task);
    return this.save();
  }

  advance(task: Entry, step: Entry["step"]): Promise<void> {
    task.step = step;
    return this.save();
  }
}
