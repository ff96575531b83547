// A backup on disk. A run writes its new files to a staging folder, and writes the manifest there last. That manifest
// commits the run. Before it exists, the old backup is complete. After that the new backup is complete, although some of
// its files may still be in the staging folder.
import { mkdir, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { AemError } from "@aem-sdk/client";
import { type Definition, DefinitionError, parseDefinition } from "@aem-sdk/definitions";
import { decodeText } from "@aem-sdk/definitions/internal";
import pLimit from "p-limit";
import * as v from "valibot";
import { fileNameOf, sha256 } from "../../storage/file-name.js";
import { fileError, patiently, readIfThere, renameFile, writeWhole } from "../../storage/files.js";
import { StoredFormat } from "../../storage/format.js";

export const MANIFEST = "manifest.json";
const STAGING = ".staging";
const FILES_AT_ONCE = 16;

const file = v.object({
  // This check keeps an edited manifest from making the SDK read or remove a file outside the backup.
  path: v.pipe(v.string(), v.regex(/^servers(\/[\w~-]+)+\.json$/)),
  sha256: v.string(),
  kind: v.picklist(["export", "task", "connection", "acl", "acls"]),
  task: v.optional(v.string()),
});
const server = v.object({
  name: v.string(),
  files: v.array(file),
  // Version 2 added the tags, and the files of kind `acls`.
  tags: v.optional(v.array(v.object({ task: v.string(), tags: v.array(v.string()) }))),
});
const format = new StoredFormat("aem-backup", { manager: v.string(), servers: v.array(server) }, 2);

type Manifest = Parameters<typeof format.print>[0];
export type FileEntry = v.InferOutput<typeof file>;
export type ServerEntry = v.InferOutput<typeof server>;

export const folderOf = (name: string): string => `servers/${fileNameOf(name)}`;

export const exportPathOf = (name: string): string => `${folderOf(name)}/export.json`;

/** Returns the texts that a file may have held when it was written. Git and editors change line ends and encodings, and add or drop a final newline. */
function spellingsOf(bytes: Uint8Array): string[] {
  const text = decodeText(bytes).replaceAll("\r\n", "\n");
  return [text, text.trimEnd(), `${text.trimEnd()}\n`];
}

const pathsOf = (servers: ServerEntry[]): string[] => servers.flatMap(({ files }) => files.map(({ path }) => path));

/** Works on several files at once. It throws only when all the work has ended, so that no write outlives the lock. */
export async function forEachFile<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const limit = pLimit(FILES_AT_ONCE);
  const results = items.map((item) => limit(work, item));
  await Promise.allSettled(results);
  return Promise.all(results);
}

export class BackupStore {
  readonly #staging: string;

  constructor(private readonly dir: string) {
    this.#staging = join(dir, STAGING);
  }

  /** `undefined` if the folder holds no backup. */
  async manifest(): Promise<Manifest | undefined> {
    return (await format.read(join(this.#staging, MANIFEST))) ?? format.read(join(this.dir, MANIFEST));
  }

  /** The servers of the backup. It throws if the folder holds no backup. */
  async servers(): Promise<ServerEntry[]> {
    const manifest = await this.manifest();
    if (manifest) return manifest.servers;
    throw new AemError(`${this.dir} holds no backup: it has no ${MANIFEST}.`, { code: "FILE_ERROR" });
  }

  /** The file's text, or `undefined` if it is gone or fails its checksum. */
  async intact({ path, sha256: expected }: FileEntry): Promise<string | undefined> {
    for (const folder of [this.dir, this.#staging]) {
      const bytes = await readIfThere(join(folder, path));
      try {
        const text = bytes && spellingsOf(bytes).find((spelling) => sha256(spelling) === expected);
        if (text !== undefined) return text;
      } catch {
        // Bytes that are no text fail the checksum like any others.
      }
    }
    return undefined;
  }

  /** A server's export as it lies in the folder, also when it was edited or the manifest is gone. */
  async savedExport(name: string): Promise<Definition | undefined> {
    const bytes = await readIfThere(join(this.dir, exportPathOf(name)));
    try {
      return bytes && parseDefinition(bytes);
    } catch (error) {
      if (error instanceof DefinitionError) return undefined;
      throw error;
    }
  }

  async read(entry: FileEntry): Promise<string> {
    const text = await this.intact(entry);
    if (text !== undefined) return text;
    throw new AemError(
      `${join(this.dir, entry.path)} is missing, or does not match its checksum. Nothing was restored. To import an edited file, deploy it.`,
      { code: "BACKUP_DAMAGED" },
    );
  }

  stage(path: string, text: string): Promise<void> {
    return writeWhole(join(this.#staging, path), text);
  }

  async commit(manifest: Manifest): Promise<void> {
    await writeWhole(join(this.#staging, MANIFEST), format.print(manifest));
    await this.settle();
  }

  /** Moves a committed backup into place, and throws away one that was not committed. Safe to repeat. */
  async settle(): Promise<void> {
    const old = await format.read(join(this.dir, MANIFEST));
    const next = await format.read(join(this.#staging, MANIFEST));
    try {
      if (next) await this.#moveIntoPlace(next, old);
      await patiently(() => rm(this.#staging, { recursive: true, force: true }));
    } catch (error) {
      throw fileError("write to", this.dir, error);
    }
  }

  async #moveIntoPlace(next: Manifest, old: Manifest | undefined): Promise<void> {
    const entries = next.servers.flatMap(({ files }) => files);
    await forEachFile(entries, async (entry) => {
      const [from, to] = [join(this.#staging, entry.path), join(this.dir, entry.path)];
      // A server that failed half-way may have left files here that do not belong to this manifest.
      if (sha256((await readIfThere(from)) ?? "") !== entry.sha256) return;
      await mkdir(dirname(to), { recursive: true, mode: 0o700 });
      await renameFile(from, to);
    });
    const kept = new Set(pathsOf(next.servers));
    for (const path of pathsOf(old?.servers ?? []))
      if (!kept.has(path)) await patiently(() => rm(join(this.dir, path), { force: true }));
    await renameFile(join(this.#staging, MANIFEST), join(this.dir, MANIFEST));
  }
}
