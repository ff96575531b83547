import { join } from "node:path";
import { AemError } from "@aem-sdk/client";
import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import { checkKeys, checkOptions, notEmpty } from "../../arguments.js";
import { BackupStore, MANIFEST } from "./store.js";

/** One server of a backup. */
export interface SavedServer {
  server: string;
  /** The export of the whole server. Absent for Compose, which exports nothing. */
  definition?: Definition;
  /** The tasks that had tags. Empty in a backup of version 1. */
  tags: { task: string; tags: string[] }[];
}

/**
 * Reads each server's export and tags from a folder that `backup` wrote, and checks the export's checksum. It needs no
 * connection, and writes nothing.
 *
 * @example
 * for (const { server, definition } of await readBackup({ dir: "backups" })) {
 *   console.log(server, definition?.tasks.length);
 * }
 */
export async function readBackup(what: { dir: string }): Promise<SavedServer[]> {
  checkKeys(what, ["dir"], []);
  checkOptions(what, { dir: notEmpty });
  const store = new BackupStore(what.dir);
  const manifest = await store.manifest();
  if (!manifest) throw new AemError(`${what.dir} holds no backup: it has no ${MANIFEST}.`, { code: "FILE_ERROR" });
  const servers: SavedServer[] = [];
  for (const { name: server, files, tags = [] } of manifest.servers) {
    const file = files.find(({ kind }) => kind === "export");
    const text = file && (await store.intact(file));
    if (file && text === undefined) {
      throw new AemError(
        `${join(what.dir, file.path)} is missing, or does not match its checksum. To use an edited export, name that file in place of the folder.`,
        { code: "BACKUP_DAMAGED" },
      );
    }
    servers.push({ server, ...(text !== undefined && { definition: parseDefinition(text) }), tags });
  }
  return servers;
}
