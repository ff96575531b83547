// The journal of an apply: one entry for each stage that has begun and is not settled. It holds no secret.
import { rm } from "node:fs/promises";
import { AemError } from "@aem-sdk/client";
import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import type { JsonObject } from "@aem-sdk/definitions/internal";
import * as v from "valibot";
import { definitionOf, itemsOf } from "../../change/items.js";
import { keepSecrets, withoutSecrets } from "../../change/keep.js";
import type { Wish } from "../../change/plan-many.js";
import type { Connection } from "../../connection/options.js";
import { fileNameOf } from "../../storage/file-name.js";
import { writeWhole } from "../../storage/files.js";
import { checkManager, StoredFormat } from "../../storage/format.js";
import { judgeJournal, stageEntry, storedTable, type Unfinished } from "../deploy/journal.js";
import { sharedSaver } from "../maintenance/saver.js";
import { differencesIn } from "./compare.js";

const entry = v.object({
  ...stageEntry.entries,
  /** The endpoints whose connection tests are owed. */
  test: v.optional(v.array(v.string())),
  /** When the load of the table in `reloading` had begun, as the server spelt it before the reload. */
  loadedAt: v.optional(v.string()),
});

export const applyFormat = new StoredFormat("aem-apply-journal", {
  manager: v.string(),
  env: v.nullable(v.string()),
  /** The hash of the saved plan that is being applied. */
  plan: v.optional(v.string()),
  stages: v.array(entry),
  /** The reloads that may or may not have arrived, until a report has named them. */
  doubts: v.array(v.object({ server: v.string(), task: v.string(), table: storedTable })),
});

export type ApplyJournal = Parameters<typeof applyFormat.print>[0];
export type Entry = v.InferOutput<typeof entry>;

export const defaultJournalPath = (env: string | undefined): string =>
  `aem-apply${env === undefined ? "" : `.${fileNameOf(env)}`}.json`;

export async function readApplyJournal(
  aem: Connection,
  path: string,
  env: string | undefined,
): Promise<ApplyJournal | undefined> {
  const journal = await applyFormat.read(path);
  if (!journal) return undefined;
  checkManager(aem, path, journal.manager);
  if (journal.env === (env ?? null)) return journal;
  const other = journal.env === null ? "without an environment" : `to the environment ${journal.env}`;
  throw new AemError(
    `${path} belongs to an unfinished apply ${other}. Finish that one first, or name another journal.`,
    {
      code: "INVALID_FILE",
    },
  );
}

/** What an entry still calls for. `undefined` if it is stale. `live` is the task as the server has it now. */
export function judgeEntry(
  entry: Entry,
  { name, wanted, isSent }: Wish,
  live: JsonObject | undefined,
  now: number,
): Unfinished | undefined {
  // A start that the caller asked for is owed from the moment that it may have been sent.
  const startWasSent = (entry.step === "resume" || entry.step === "reload") && !entry.rollingBack;
  const unfinished = judgeJournal(
    { ...entry, wasRunning: entry.wasRunning || startWasSent },
    { live: definitionOf("task", live ? [live] : []), wanted: definitionOf("task", [wanted]), now },
  );
  const old = unfinished?.previous && itemsOf(unfinished.previous, "task").get(name);
  if (!unfinished || !old || !live) return unfinished;
  const previous: Definition = definitionOf("task", [keepSecrets("task", old, live)], unfinished.previous);
  // The same change has arrived, so its reloads are owed, however little tells it from the old definition.
  return { previous, owed: { ...unfinished.owed, reload: isSent ? unfinished.owed.reload : (entry.reload ?? []) } };
}

/** Whether the task is to be what the entry's run was sending. A decision on a reload holds for that change alone. */
export function isSameChange(entry: Entry, { name, wanted }: Wish): boolean {
  const sent = entry.wanted && itemsOf(parseDefinition(entry.wanted), "task").get(name);
  return !!sent && differencesIn("task", sent, withoutSecrets("task", wanted)).every(({ secret }) => secret);
}

type Place = Pick<Entry, "server" | "task" | "withEndpoints">;

const keyOf = ({ server, task, withEndpoints }: Place): string => JSON.stringify([server, task, withEndpoints]);

/** Stages that run side by side share its writes. */
export class JournalWriter {
  readonly #entries: Map<string, Entry>;
  readonly #save = sharedSaver(() =>
    writeWhole(this.path, applyFormat.print({ ...this.journal, stages: [...this.#entries.values()] })),
  );

  constructor(
    readonly path: string,
    private journal: ApplyJournal,
  ) {
    this.#entries = new Map(journal.stages.map((one) => [keyOf(one), one]));
  }

  put(one: Entry): Promise<void> {
    this.#entries.set(keyOf(one), one);
    return this.#save();
  }

  /** An entry that stays on disk is harmless, because the next run checks it against the live task. */
  async settle(place: Place): Promise<void> {
    if (this.#entries.delete(keyOf(place))) await this.#save().catch(() => {});
  }

  /** Removes the file, unless something is still owed. Gives whether it stays. */
  async close(): Promise<boolean> {
    const stays = this.#entries.size > 0;
    this.journal = { ...this.journal, doubts: [] };
    await (stays ? this.#save() : rm(this.path, { force: true }));
    return stays;
  }
}
