// proper-lockfile and its kin judge a lock by its age alone. They take it from a run that is busy or suspended, make
// the run after a kill wait, and let two runs take over one stale lock. A system lock would need a native add-on.
import { randomUUID } from "node:crypto";
import { type FileHandle, mkdir, open, rm } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { AemError, isAemError } from "@aem-sdk/client";
import { currentPlace, openBeacon } from "./beacon.js";
import { fileError, hasCode, patiently } from "./files.js";
import { HEARTBEAT_MS, isUnchanged, type Owner, ownerRuns, readLock } from "./lock-owner.js";

/** The locks that this thread holds or is taking. A second call for the same path fails at once. */
const held = new Set<string>();

const locked = (path: string): AemError =>
  new AemError(`Another run holds ${path}. Wait for it to end. If no other run exists, delete that file.`, {
    code: "FILE_LOCKED",
  });

const ignore = (): void => {};

/** Keeps a second run off a journal or a backup, with `FILE_LOCKED`. It removes the lock of a run that was killed. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const key = resolve(path);
  if (held.has(key)) throw locked(path);
  held.add(key);
  const id = randomUUID();
  const beacon = await openBeacon(id);
  try {
    const owner: Owner = { version: 2, pid: process.pid, id, place: beacon && (await currentPlace()) };
    const release = await acquire(path, JSON.stringify(owner)).catch((error: unknown) => {
      throw isAemError(error) ? error : fileError("write", path, error);
    });
    try {
      return await work();
    } finally {
      // The work's result stands. A lock that stays behind has no beacon, so the next run removes it.
      await release().catch(ignore);
    }
  } finally {
    beacon?.close();
    held.delete(key);
  }
}

async function acquire(path: string, text: string): Promise<() => Promise<void>> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await removeIfStale(path);
  const file = await create(path, text);
  const heartbeat = setInterval(() => file.utimes(new Date(), new Date()).catch(ignore), HEARTBEAT_MS).unref();
  return async () => {
    clearInterval(heartbeat);
    await file.close();
    // Somebody may have deleted this lock, and another run may have made its own.
    if ((await readLock(path))?.text === text) await patiently(() => rm(path));
  };
}

async function removeIfStale(path: string): Promise<void> {
  const lock = await readLock(path);
  if (!lock) return;
  if (await ownerRuns(path, lock)) throw locked(path);
  // Without a lock on this step, the slower of two runs would remove the new lock of the faster one.
  await withLock(`${path}.takeover`, async () => {
    if (isUnchanged(lock, await readLock(path))) await patiently(() => rm(path));
  });
}

async function create(path: string, text: string): Promise<FileHandle> {
  const file = await open(path, "wx", 0o600).catch((error: unknown) => {
    throw hasCode(error, "EEXIST") ? locked(path) : error;
  });
  try {
    await file.writeFile(text);
    // A network drive shows other machines only what was flushed.
    await file.sync();
    return file;
  } catch (error) {
    await file.close();
    await rm(path);
    throw error;
  }
}
