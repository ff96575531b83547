// A probe is a stop sent to a task that shows as stopped, because only the server's answer tells whether it runs.
// Until that answer is known, the task must be neither forgotten nor resumed. So it stands in a file of its own beside
// the journal, where no release takes it for a task that ran.
import { rm } from "node:fs/promises";
import * as v from "valibot";
import { isActive } from "../../estate/task-status.js";
import { patiently, writeWhole } from "../../storage/files.js";
import { StoredFormat } from "../../storage/format.js";
import type { TaskRef, TaskStatus } from "../../work/status.js";
import { sharedSaver } from "./saver.js";

const probe = v.object({
  server: v.string(),
  task: v.string(),
  readsFrom: v.nullable(v.string()),
  sentAt: v.number(),
  // What the task showed before the stop.
  stopReason: v.nullable(v.string()),
  changesApplied: v.nullable(v.number()),
  loadStartedAt: v.nullable(v.number()),
});
const format = new StoredFormat("aem-maintenance-probes", { tasks: v.array(probe) });

export type Probe = v.InferOutput<typeof probe>;

export const keyOf = ({ server, task }: TaskRef): string => `${server}\0${task}`;

export function probeOf(status: TaskStatus, sentAt: number): Probe {
  const { server, task, readsFrom, stopReason, changesApplied, load } = status;
  const loadStartedAt = load.startedAt?.getTime() ?? null;
  return { server, task, readsFrom, sentAt, stopReason, changesApplied, loadStartedAt };
}

/** Whether the task shows signs of a run since the probe's reading. Figures that fall prove nothing: a restart resets them. */
export function ranSince(before: Probe, now: TaskStatus): boolean {
  const appliedMore = (now.changesApplied ?? 0) > (before.changesApplied ?? Infinity);
  const loadedAgain = (now.load.startedAt?.getTime() ?? 0) > (before.loadStartedAt ?? 0);
  const wasStoppedSince = now.stopReason === "NORMAL" && before.stopReason !== "NORMAL";
  return isActive(now) || appliedMore || loadedAgain || wasStoppedSince;
}

/** The probes whose answer is not known. The file exists only while there are some. */
export class Probes {
  readonly #open = new Map<string, Probe>();
  readonly save: () => Promise<void>;

  constructor(private readonly path: string) {
    this.save = sharedSaver(() =>
      this.#open.size > 0
        ? writeWhole(path, format.print({ tasks: this.all }))
        : patiently(() => rm(path, { force: true })),
    );
  }

  async load(): Promise<void> {
    for (const stored of (await format.read(this.path))?.tasks ?? []) this.#open.set(keyOf(stored), stored);
  }

  get all(): Probe[] {
    return [...this.#open.values()];
  }

  get(task: TaskRef): Probe | undefined {
    return this.#open.get(keyOf(task));
  }

  add(sent: Probe): Promise<void> {
    this.#open.set(keyOf(sent), sent);
    return this.save();
  }

  async remove(task: TaskRef): Promise<void> {
    if (this.#open.delete(keyOf(task))) await this.save();
  }
}
