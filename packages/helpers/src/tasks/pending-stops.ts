// A task that stops slowly can show as RUNNING until the end, and the server refuses to start it. So only the program
// that gave up on the stop knows of it. It leaves a note, for a later start by the same user on the same machine.
import { rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import * as v from "valibot";
import type { Connection } from "../connection/options.js";
import { sha256 } from "../storage/file-name.js";
import { writeWhole } from "../storage/files.js";
import { StoredFormat } from "../storage/format.js";
import type { TaskRef } from "../work/status.js";

/** A stop that has not happened after this long is taken never to have arrived. */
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

/** When a stop was sent that nobody saw through. */
export const pendingStopTime = (aem: Connection, ref: TaskRef): Promise<number | undefined> =>
  ifPossible(async () => (await format.read(pathOf(aem, ref)))?.sentAt);
