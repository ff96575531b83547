// What an unfinished rotation still owes. The file exists only while it owes something.
import { rm } from "node:fs/promises";
import { AemError } from "@aem-sdk/client";
import * as v from "valibot";
import { IMPORT_DELAY_MS } from "../../change/import.js";
import type { Recorder } from "../../change/journal.js";
import type { Owed } from "../../change/plan-task.js";
import type { Connection } from "../../connection/options.js";
import { sameName } from "../../estate/selector.js";
import { fileNameOf } from "../../storage/file-name.js";
import { fileError, patiently, writeWhole } from "../../storage/files.js";
import { checkManager, managerOf, StoredFormat } from "../../storage/format.js";
import { LONGEST_STOP_MS } from "../../tasks/pending-stops.js";
import { sharedSaver } from "../maintenance/saver.js";

const writtenAt = v.pipe(v.string(), v.isoTimestamp());

const untestedEntry = v.object({
  server: v.string(),
  setting: v.string(),
  /**
   * The ciphertext from before the rotation, as any export had it. Without it, the run after a kill would take the
   * untested secret for the old one, and put that back.
   */
  previous: v.string(),
  writtenAt,
});

const taskEntry = v.object({
  server: v.string(),
  task: v.string(),
  // `stopping` and `starting` are written before the call is sent, so they mean that it may be under way.
  step: v.picklist(["stopping", "stopped", "starting"]),
  writtenAt,
});

const format = new StoredFormat("aem-rotation-journal", {
  manager: v.string(),
  endpoint: v.string(),
  untested: v.array(untestedEntry),
  tasks: v.array(taskEntry),
});

/** A server that may have a secret which has not passed its test. */
export type Untested = v.InferOutput<typeof untestedEntry>;
type StoppedTask = v.InferOutput<typeof taskEntry>;

export const defaultJournalPath = (endpoint: string): string => `aem-rotate.${fileNameOf(endpoint.toLowerCase())}.json`;

export class RotationJournal {
  readonly #save: () => Promise<void> = sharedSaver(() => this.#write());

  private constructor(
    private readonly aem: Connection,
    readonly path: string,
    private readonly endpoint: string,
    public untested: Untested[],
    public tasks: StoppedTask[],
  ) {}

  static async open(aem: Connection, path: string, endpoint: string): Promise<RotationJournal> {
    const stored = await format.read(path);
    if (stored) checkManager(aem, path, stored.manager);
    if (stored && !sameName(stored.endpoint, endpoint))
      throw new AemError(`${path} belongs to an unfinished rotation of "${stored.endpoint}". Finish that one first.`, {
        code: "INVALID_FILE",
      });
    return new RotationJournal(aem, path, endpoint, stored?.untested ?? [], stored?.tasks ?? []);
  }

  /** A killed run may have sent a secret that does not show yet. The next run would take it for its own. */
  async awaitEarlierChange(signal: AbortSignal | undefined): Promise<void> {
    const { clock } = this.aem;
    const sentAt = Math.max(...this.untested.map((entry) => Date.parse(entry.writtenAt)));
    const leftMs = Math.min(IMPORT_DELAY_MS, sentAt + IMPORT_DELAY_MS - clock.now());
    if (leftMs > 0) await clock.sleep(leftMs, signal);
  }

  untestedOn(server: string): Untested | undefined {
    return this.untested.find((entry) => entry.server === server);
  }

  owedOn(server: string): Owed[] {
    return this.tasks
      .filter((entry) => entry.server === server)
      .map((entry) => {
        const mayBeUnderWay = this.aem.clock.now() - Date.parse(entry.writtenAt) < LONGEST_STOP_MS;
        return {
          task: entry.task,
          resume: true,
          stopMayBeSent: mayBeUnderWay && entry.step === "stopping",
          startMayBeSent: mayBeUnderWay && entry.step === "starting",
          reload: [],
        };
      });
  }

  recorderFor(secret: Omit<Untested, "writtenAt">): Recorder {
    const { server } = secret;
    return async (event) => {
      const writtenAt = new Date(this.aem.clock.now()).toISOString();
      const { step } = event;
      if (step === "changing" || step === "undoing") return this.setUntested(server, { ...secret, writtenAt });
      if (step === "tested") return this.setUntested(server, undefined);
      if (!("task" in event)) return;
      const isDown = step === "stopping" || step === "stopped" || step === "starting";
      const { task } = event;
      return this.setTask({ server, task }, isDown ? { server, task, step, writtenAt } : undefined);
    };
  }

  setUntested(server: string, entry: Untested | undefined): Promise<void> {
    this.untested = [...this.untested.filter((other) => other.server !== server), ...(entry ? [entry] : [])];
    return this.#save();
  }

  setTask({ server, task }: { server: string; task: string }, entry: StoppedTask | undefined): Promise<void> {
    const others = this.tasks.filter((other) => other.server !== server || other.task !== task);
    this.tasks = [...others, ...(entry ? [entry] : [])];
    return this.#save();
  }

  async #write(): Promise<void> {
    const { path, endpoint, untested, tasks } = this;
    if (untested.length + tasks.length > 0)
      return writeWhole(path, format.print({ manager: managerOf(this.aem), endpoint, untested, tasks }));
    await patiently(() => rm(path, { force: true })).catch((error: unknown) => {
      throw fileError("remove", path, error);
    });
  }
}
