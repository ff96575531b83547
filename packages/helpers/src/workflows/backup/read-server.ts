import { AemError } from "@aem-sdk/client";
import { type Definition, parseDefinition, redactSecrets } from "@aem-sdk/definitions";
import { extract } from "@aem-sdk/definitions/internal";
import type { ServerInfo } from "@aem-sdk/types";
import type { Connection } from "../../connection/options.js";
import { productOf } from "../../estate/choose-servers.js";
import { fileNameOf } from "../../storage/file-name.js";
import { printJson } from "../../storage/format.js";
import type { Failure } from "../../work/bulk.js";
import { getAcl } from "../acl.js";
import { hasPartAcls, partsOf, readAcls, type SavedAcls } from "./acls.js";
import { exportPathOf, type FileEntry, folderOf, type ServerEntry } from "./store.js";

export type Content = Omit<FileEntry, "sha256"> & { content: Definition | string };

/** What a backup saves of one server. */
export interface Reading {
  files: Content[];
  tags: NonNullable<ServerEntry["tags"]>;
  /** Absent for Compose, which exports nothing. */
  exported?: Definition;
  /** Absent where the manager has only the server's own ACL. */
  acls?: SavedAcls;
  /** The ACLs that could not be read. */
  failures: Failure[];
}

const namesOf = (items: readonly { name: string }[] = []): string[] => items.map(({ name }) => name).sort();

/** At most ten names, since a list can hold thousands. */
export function someOf(names: string[]): string {
  const shown = names.slice(0, 10).join(", ");
  return names.length > 10 ? `${shown} and ${names.length - 10} more` : shown;
}

export async function readServer(
  aem: Connection,
  info: ServerInfo,
  earlierAcls: SavedAcls | undefined,
  { signal, redact }: { signal?: AbortSignal; redact?: boolean },
): Promise<Reading> {
  const server = info.name;
  const folder = folderOf(server);
  const { password: _placeholder, ...settings } = await aem.getServer({ server }, { signal });
  const acl = await getAcl(aem, { server }, { signal });
  const { taskList } = await aem.getTaskList({ server }, { signal });
  const tasks = namesOf(taskList);
  const { exported, listed = [] } =
    productOf(info) === "Compose" ? {} : await exportChecked(aem, server, tasks, signal);
  // An export may hold endpoints that the list hides. The backup reads the ACL of such an endpoint only if it had one before.
  const asked = new Set([...listed, ...(earlierAcls?.acls ?? []).map(({ endpoint }) => endpoint)]);
  const endpoints = namesOf(exported?.endpoints).filter((name) => asked.has(name));
  const { saved: acls, failures = [] } = (await hasPartAcls(aem, { server, version: info.version }, signal))
    ? await readAcls(aem, server, partsOf(tasks, endpoints), earlierAcls, signal)
    : {};

  const files: Content[] = [
    { kind: "connection", path: `${folder}/connection.json`, content: printJson(settings) },
    { kind: "acl", path: `${folder}/acl.json`, content: printJson(acl) },
  ];
  if (acls) files.push({ kind: "acls", path: `${folder}/acls.json`, content: printJson(acls) });
  const definitions = exported ? definitionFiles(server, redact ? redactSecrets(exported) : exported) : [];
  const tags = taskList
    .flatMap(({ name, assigned_tags }) =>
      assigned_tags?.length ? [{ task: name, tags: assigned_tags.toSorted() }] : [],
    )
    .sort((a, b) => (a.task < b.task ? -1 : 1));
  return { files: [...files, ...definitions], tags, exported, acls, failures };
}

/** Exports the server, and refuses an export that the server's own lists contradict. */
async function exportChecked(
  aem: Connection,
  server: string,
  tasks: string[],
  signal: AbortSignal | undefined,
): Promise<{ exported: Definition; listed: string[] }> {
  const listed = namesOf((await aem.getEndpointList({ server }, { signal })).endpointList);
  const exported = parseDefinition(await aem.exportAll({ server }, { signal }));
  const requireAll = (names: string[], among: string[], problem: string): void => {
    const known = new Set(among);
    const missing = names.filter((name) => !known.has(name));
    if (missing.length === 0) return;
    throw new AemError(`${problem}: ${someOf(missing)}. The saved files were kept. Run the backup again.`, {
      code: "BACKUP_INCOMPLETE",
    });
  };
  requireAll(tasks, namesOf(exported.tasks), "The export lacks tasks that the server lists");
  requireAll(listed, namesOf(exported.endpoints), "The export lacks endpoints that the server lists");
  // The task list gives the tags, so it must be whole too.
  requireAll(namesOf(exported.tasks), tasks, "The task list lacks tasks that the export holds");
  return { exported, listed };
}

/** The tasks are cut from the one export, so that all files show the same moment. */
function definitionFiles(server: string, whole: Definition): Content[] {
  const taskFile = (task: string): Content => ({
    kind: "task",
    task,
    path: `${folderOf(server)}/tasks/${fileNameOf(task)}.json`,
    content: extract(whole, { tasks: [task] }),
  });
  return [{ kind: "export", path: exportPathOf(server), content: whole }, ...namesOf(whole.tasks).map(taskFile)];
}
