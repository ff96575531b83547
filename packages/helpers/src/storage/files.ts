import { mkdir, open, readFile, rename, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { MAX_BYTES } from "@aem-sdk/definitions/internal";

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
    if (isRecord(error) && error.code === "ENOENT") return undefined;
    throw fileError("read", path, error);
  }
}

/** After a kill or a power cut the file is the old one or the new one. Only its owner can read it. */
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
    await rename(draft, path);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
