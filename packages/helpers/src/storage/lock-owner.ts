// What a lock file says about its owner, and whether that owner still runs.
import { readFile, stat } from "node:fs/promises";
import { uptime } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import { beaconIsOpen, currentPlace } from "./beacon.js";
import { fileError, hasCode } from "./files.js";

/** How often an owner touches its lock file, for runs that cannot see its beacon. */
export const HEARTBEAT_MS = 500;
/** An owner that misses this many heartbeats in a row has ended. */
const MISSED_HEARTBEATS = 10;
/** File times can be this coarse. */
const FILE_TIME_MARGIN_MS = 2000;

const Owner = v.object({
  version: v.literal(2),
  /** For a person who looks for the run. */
  pid: v.number(),
  id: v.pipe(v.string(), v.uuid()),
  /** Absent if the owner has no beacon. */
  place: v.optional(v.string()),
});
const OwnerText = v.pipe(v.string(), v.parseJson(), Owner);

export type Owner = v.InferOutput<typeof Owner>;

export interface LockFile {
  text: string;
  touchedAt: number;
}

export async function readLock(path: string): Promise<LockFile | undefined> {
  try {
    return { text: await readFile(path, "utf8"), touchedAt: (await stat(path)).mtimeMs };
  } catch (error) {
    if (hasCode(error, "ENOENT")) return undefined;
    throw fileError("read", path, error);
  }
}

export const isUnchanged = (before: LockFile, now: LockFile | undefined): boolean =>
  now?.text === before.text && now.touchedAt === before.touchedAt;

export async function ownerRuns(path: string, lock: LockFile): Promise<boolean> {
  // Version 1 is a bare process id.
  if (/^[1-9]\d*$/.test(lock.text.trim())) return processRuns(Number(lock.text), lock.touchedAt);
  const owner = v.safeParse(OwnerText, lock.text);
  if (owner.success && owner.output.place === (await currentPlace())) return beaconIsOpen(owner.output.id);
  return hasHeartbeat(path, lock);
}

/** It watches for a change rather than read the file's age, since two machines' clocks can differ. */
async function hasHeartbeat(path: string, lock: LockFile): Promise<boolean> {
  for (let missed = 0; missed < MISSED_HEARTBEATS; missed++) {
    await sleep(HEARTBEAT_MS);
    const now = await readLock(path);
    if (!isUnchanged(lock, now)) return now !== undefined;
  }
  return false;
}

async function processRuns(pid: number, lockedAt: number): Promise<boolean> {
  // In a container each run gets the same process id. So a lock with our own id comes from an earlier run.
  if (pid === process.pid) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (!hasCode(error, "EPERM")) return false;
  }
  const idWasReused = (await earliestStart(pid)) > lockedAt + FILE_TIME_MARGIN_MS;
  return !idWasReused;
}

/** Linux tells when a process began, in hundredths of a second since the boot. Elsewhere only the boot is known. */
async function earliestStart(pid: number): Promise<number> {
  const status = await readFile(`/proc/${pid}/stat`, "utf8").catch(() => "");
  const afterName = status.slice(status.lastIndexOf(")")).split(" ");
  return Date.now() - uptime() * 1000 + Number(afterName[20] ?? 0) * 10;
}
