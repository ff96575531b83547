// Writes several files so that a full disk or a missing permission changes none of them.
import { access, chmod, constants, mkdir, realpath, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { AemAbortError, AemError } from "@aem-sdk/client";
import { fileError, readIfThere, renameFile } from "../../storage/files.js";

export interface Write {
  path: string;
  /** What the file held when it was read. `undefined` for a new file. */
  original: Uint8Array | undefined;
  bytes: Uint8Array;
}

interface Draft {
  draft: string;
  path: string;
}

/** Each file is first written under a hidden name. They are renamed only when all are on disk. */
export async function writeAll(writes: Write[], signal: AbortSignal | undefined): Promise<void> {
  const drafts: Draft[] = [];
  try {
    for (const write of writes) {
      await refuseIfChanged(write);
      await writeDraft(write, drafts).catch((error: unknown) => {
        throw fileError("write", write.path, error);
      });
    }
    throwIfAborted(signal);
    for (const [done, { draft, path }] of drafts.entries())
      await renameFile(draft, path).catch((error: unknown) => {
        const failure = fileError("write", path, error);
        if (done > 0)
          failure.message += `. ${done} of ${drafts.length} files were written. Run the import again to finish.`;
        throw failure;
      });
  } catch (error) {
    for (const { draft } of drafts) await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}

function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new AemAbortError("Interrupted. Nothing was changed.");
}

async function refuseIfChanged({ path, original }: Write): Promise<void> {
  const now = await readIfThere(path);
  const isSame = now && original ? Buffer.compare(now, original) === 0 : now === original;
  if (!isSame)
    throw new AemError(`Another program has just changed ${path}. Nothing was written. Run the import again.`, {
      code: "FILE_LOCKED",
    });
}

/** A link stays a link. A file keeps its permissions, since an export can hold secrets. */
async function writeDraft({ path: given, original, bytes }: Write, drafts: Draft[]): Promise<void> {
  const path = original ? await realpath(given) : given;
  if (original) await access(path, constants.W_OK);
  else await mkdir(dirname(path), { recursive: true });
  const mode = original && (await stat(path)).mode & 0o777;
  const draft = join(dirname(path), `.${basename(path)}.tmp`);
  drafts.push({ draft, path });
  // Whatever stands in the draft's place could be a link, so it is never written through.
  await rm(draft, { force: true });
  await writeFile(draft, bytes, { flag: "wx", flush: true, mode });
  if (mode !== undefined) await chmod(draft, mode);
}
