import { AemArgumentError } from "@aem-sdk/client";
import { parseDefinition } from "@aem-sdk/definitions";
import { checkKeys, checkOptions, notEmpty, type OptionSpec } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { noSuch, sameName } from "../../estate/selector.js";
import { approved, BULK_OPTIONS, type BulkOptions, failed, outcome, type Report, report } from "../../work/bulk.js";
import { planAcls, type SavedAccess, whatStaysLost } from "./restore-access.js";
import { planDefinitions } from "./restore-definitions.js";
import { BackupStore, type FileEntry, type ServerEntry } from "./store.js";

/** A `RestoreRequest` says what to restore, and from where. */
export interface RestoreRequest {
  /** The folder that `backup` wrote. */
  dir: string;
  /** The server to restore. You can leave it out if the backup holds only one server. */
  server?: string;
  /** Restores only this task, and leaves the endpoints as they are. */
  task?: string;
}

/** These are the options of `restore`. */
export interface RestoreOptions extends BulkOptions {
  /** Also restores the ACLs of the server, and of the restored tasks and endpoints. */
  withAcl?: boolean;
}

const RESTORE_REQUEST: OptionSpec<RestoreRequest> = { dir: notEmpty, server: notEmpty, task: notEmpty };
const RESTORE_OPTIONS: OptionSpec<RestoreOptions> = { ...BULK_OPTIONS, withAcl: "boolean" };

/**
 * Imports what differs between a backup and the server. It first checks the checksum of each of that server's files. It
 * refuses if a task that differs is running. It does not start, stop or delete a task.
 *
 * @example
 * const { ok, outcomes } = await restore(aem, { dir: "backups", server: "prod-1", task: "orders" });
 */
export async function restore(aem: Connection, what: RestoreRequest, options: RestoreOptions = {}): Promise<Report> {
  checkKeys(what, ["dir"], ["server", "task"]);
  checkOptions(what, RESTORE_REQUEST);
  checkOptions(options, RESTORE_OPTIONS);
  const store = new BackupStore(what.dir);
  const entry = chooseServer(what, await store.servers());
  const { name: server, files } = entry;
  const texts = new Map<FileEntry, string>();
  for (const file of files) texts.set(file, await store.read(file));
  const textOf = (kind: FileEntry["kind"], task?: string): string | undefined =>
    [...texts].find(([file]) => file.kind === kind && file.task === task)?.[1];

  const place = { server, task: what.task };
  const saved = what.task === undefined ? textOf("export") : textOf("task", what.task);
  if (saved === undefined && what.task !== undefined)
    throw noSuch(
      `task in the backup of ${server}`,
      what.task,
      files.flatMap(({ task }) => task ?? []),
    );
  if (saved === undefined && !options.withAcl)
    throw new AemArgumentError(
      `The backup of ${server} holds no definitions, since Compose exports none. Restore with the ACLs to put only those back.`,
    );
  const definition = saved === undefined ? undefined : parseDefinition(saved);
  const definitions = definition && (await planDefinitions(aem, place, definition, options));
  const access: SavedAccess = {
    ...place,
    definition,
    serverAcl: JSON.parse(textOf("acl") ?? "null"),
    acls: JSON.parse(textOf("acls") ?? "null") ?? undefined,
    tags: entry.tags,
  };
  const acls = options.withAcl ? await planAcls(aem, access, options.signal) : undefined;
  const planned = [...(definitions?.planned ?? []), ...(acls?.planned ?? [])];
  const failures = acls?.failures.map(failed) ?? [];
  const notes = [...(definitions?.warnings ?? []), ...(await whatStaysLost(aem, access, options))];

  if (planned.length + failures.length === 0)
    return report([outcome(place, "unchanged", "matches the backup")], options, notes);
  if (!(await approved(planned, options))) return report([...planned, ...failures], options, notes);
  const { outcomes = [], warnings = [] } = (await definitions?.carryOut()) ?? {};
  const aclOutcomes = (await acls?.carryOut()) ?? [];
  return report([...outcomes, ...aclOutcomes, ...failures], options, [...notes, ...warnings]);
}

function chooseServer({ server }: RestoreRequest, servers: ServerEntry[]): ServerEntry {
  const chosen =
    server === undefined && servers.length === 1
      ? servers[0]
      : servers.find(({ name }) => sameName(name, server ?? ""));
  if (chosen) return chosen;
  const names = servers.map(({ name }) => name);
  throw server === undefined
    ? new AemArgumentError(`Name the server to restore: ${names.join(", ")}.`)
    : noSuch("server in the backup", server, names);
}
