// Refuses a backup that would replace saved files with less. `force` turns these checks off.
import { AemError } from "@aem-sdk/client";
import { diffDefinitions, redactSecrets } from "@aem-sdk/definitions";
import type { SavedAcls } from "./acls.js";
import type { Reading } from "./read-server.js";
import type { BackupStore, ServerEntry } from "./store.js";

const wouldLose = (problem: string): AemError =>
  new AemError(`${problem} The saved files were kept. Force it to replace them, or back up into another folder.`, {
    code: "WOULD_LOSE_DATA",
  });

export async function refuseRedacting(store: BackupStore, servers: string[]): Promise<void> {
  for (const server of servers) {
    const saved = await store.savedExport(server);
    if (saved && diffDefinitions(saved, redactSecrets(saved)).length > 0)
      throw wouldLose(`The folder holds a full backup of ${server}, and a redacted one cannot restore its endpoints.`);
  }
}

/** A server that was rebuilt or wiped is empty, and that is when its backup is needed. */
export async function refuseEmptying(
  store: BackupStore,
  { name, files }: ServerEntry,
  earlierAcls: SavedAcls | undefined,
  { exported, acls }: Reading,
): Promise<void> {
  if (!acls && earlierAcls?.acls.length)
    throw wouldLose("The backup holds ACLs of tasks or endpoints, and the manager gave none.");
  const [hasTasks, hasEndpoints] = [!!exported?.tasks.length, !!exported?.endpoints.length];
  if (hasTasks && hasEndpoints) return;
  const saved = await store.savedExport(name);
  const hadTasks = !!saved?.tasks.length || files.some(({ kind }) => kind === "task");
  if (hadTasks && !hasTasks) throw wouldLose("The server has no tasks, and the backup holds some.");
  if (saved?.endpoints.length && !hasEndpoints)
    throw wouldLose("The server has no endpoints, and the backup holds some.");
}
