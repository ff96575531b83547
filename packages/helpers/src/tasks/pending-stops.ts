// A task that stops slowly can show as RUNNING until it has stopped, and meanwhile the server refuses to start it. If a
// program gives up waiting, only that program knows that a stop is pending. So it writes a note to disk. A later start by
// the same user on the same machine reads the note, and waits for the stop to finish.
import { rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import * as v from "valibot";
import type { Connection } from "../connection/options.js";
import { sha256 } from "../storage/file-name.js";
import { writeWhole } from "../storage/files.js";
import { StoredFormat } from "../storage/format.js";
import type { TaskRef } from "../work/status.js";

/** If a task has not stopped after this long, the SDK assumes that the server never got the request. */
export const LONGEST_STOP_MS = 15 * 60_000;

const format = new StoredFormat("aem-pending-stop", { sentAt: v.number() });

function pathOf({ url }: Connection, { server, task }: TaskRef): string {
  const folder = process.env.XDG_STATE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".local", "state");
  return join(folder, "aem", "pending-stops", `${sha256(JSON.stringify([url, server, task]).toLowerCase())}.json`);
}

/** The note only helps, so an account without a home folder works without it. */
async function ifPossible<T>(work: () => Promise<T>): Promise<T | undefined> {
  return work().catch(() => undefined);
}

export const notePendingStop = (aem: Connection, ref: TaskRef, sentAt: number): Promise<void> =>
  ifPossible(async () => writeWhole(pathOf(aem, ref), format.print({ sentAt })));

export const forgetPendingStop = (aem: Connection, ref: TaskRef): Promise<void> =>
  ifPossible(async () => rm(pathOf(aem, ref), { force: true }));

/** Returns the time of a stop request whose end no program has seen. */
export const pendingStopTime = (aem: Connection, ref: TaskRef): Promise<number | undefined> =>
  ifPossible(async () => (await format.read(pathOf(aem, ref)))?.sentAt);
