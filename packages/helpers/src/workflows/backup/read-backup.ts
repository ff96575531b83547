import { join } from "node:path";
import { AemError } from "@aem-sdk/client";
import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import { checkKeys, checkOptions, notEmpty } from "../../arguments.js";
import { BackupStore } from "./store.js";

/** A `SavedServer` holds what a backup has saved of one server. */
export interface SavedServer {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** The export of the whole server. It is absent for a Compose server, because Compose exports nothing. */
  definition?: Definition;
  /** The tasks that had tags, with their tags. The list is empty in a backup of version 1. */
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
export async function readBackup(what: {
  /** The folder that `backup` wrote. */
  dir: string;
}): Promise<SavedServer[]> {
  checkKeys(what, ["dir"], []);
  checkOptions(what, { dir: notEmpty });
  const store = new BackupStore(what.dir);
  const servers: SavedServer[] = [];
  for (const { name: server, files, tags = [] } of await store.servers()) {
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
