import { mkdir, open, readFile, rename, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { MAX_BYTES } from "@aem-sdk/definitions/internal";

/** On Windows a virus scanner or an indexer holds a new file open for a moment, and these are the results. */
const BRIEF_FAULTS = ["EPERM", "EBUSY", "EACCES"];
/** About five seconds in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600, 1600];

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  isRecord(error) && codes.some((code) => code === error.code);

export function fileError(verb: string, path: string, error: unknown): AemError {
  const reason = error instanceof Error ? error.message.replace(/, \w+ '.*$|, read$/s, "") : String(error);
  return new AemError(`Cannot ${verb} ${path}: ${reason}`, { code: "FILE_ERROR", cause: error });
}

/** `undefined` if there is no such file. */
export async function readIfThere(path: string): Promise<Uint8Array | undefined> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw new Error("it is larger than 256 MB.");
    return await readFile(path);
  } catch (error) {
    if (hasCode(error, "ENOENT")) return undefined;
    throw fileError("read", path, error);
  }
}

/** Repeats a step on a file for a few seconds, while another program holds that file. */
export async function patiently<T>(step: () => Promise<T>): Promise<T> {
  for (const pauseMs of PAUSES_MS) {
    try {
      return await step();
    } catch (error) {
      if (!hasCode(error, ...BRIEF_FAULTS)) throw error;
    }
    await sleep(pauseMs);
  }
  return step();
}

/** Node's `rename`, with its errors, after brief faults have been waited out. */
export const renameFile = (from: string, to: string): Promise<void> => patiently(() => rename(from, to));

/** Replaces a file in one step, so that a kill or a power cut leaves the old file or the new one. Only its owner can read it. */
export async function writeWhole(path: string, text: string): Promise<void> {
  const draft = `${path}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    const file = await open(draft, "w", 0o600);
    try {
      await file.chmod(0o600);
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await renameFile(draft, path);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
