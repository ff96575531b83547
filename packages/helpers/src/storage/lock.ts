import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { fileError, readIfThere } from "./files.js";

const held = new Set<string>();

function isAlive(pid: number): boolean {
  try {
    // A container gives each run the same number, so our own is a leftover.
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return isRecord(error) && error.code === "EPERM";
  }
}

/**
 * Keeps a second run off a journal or a backup. The file holds the owner's process id, so that a killed run's lock is
 * taken over at once, where a lock that goes stale by age would hold up the run that finishes the job.
 */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const key = resolve(path);
  const busy = new AemError(`Another run holds ${path}. Wait for it; if there is none, delete that file.`, {
    code: "FILE_LOCKED",
  });
  if (held.has(key)) throw busy;
  held.add(key);
  try {
    const owner = await readIfThere(path);
    if (owner && isAlive(Number(owner.toString()))) throw busy;
    try {
      if (owner) await rm(path, { force: true });
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await writeFile(path, String(process.pid), { flag: "wx", mode: 0o600 });
    } catch (error) {
      throw isRecord(error) && error.code === "EEXIST" && error.syscall === "open"
        ? busy
        : fileError("write", path, error);
    }
    return await work().finally(() => rm(path, { force: true }));
  } finally {
    held.delete(key);
  }
}
