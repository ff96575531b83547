import { isDeepStrictEqual } from "node:util";
import { AemArgumentError, AemError, isAemError } from "@aem-sdk/client";
import { type Definition, parseDefinition } from "@aem-sdk/definitions";
import { extract, hasRedactedSecrets, keepTaskIds } from "@aem-sdk/definitions/internal";
import type { Acl } from "@aem-sdk/types";
import { checkKeys } from "../../arguments.js";
import { changesOf, exportFrom, importAndWait, type Place } from "../../change/import.js";
import type { Connection } from "../../connection/options.js";
import { noSuch, sameName } from "../../estate/selector.js";
import { isAtRest } from "../../estate/task-status.js";
import { approved, type BulkOptions, type Outcome, outcome, type Report, report } from "../../work/bulk.js";
import { getAcl, writeAcl } from "../roles.js";
import { BackupStore, type FileEntry, type ServerEntry } from "./store.js";

export interface RestoreRequest {
  dir: string;
  /** May be left out when the backup holds one server. */
  server?: string;
  /** Restores this task alone, and leaves the endpoints as they are. */
  task?: string;
}

export interface RestoreOptions extends BulkOptions {
  /** Puts the server's ACL back too. */
  withAcl?: boolean;
}

/**
 * Imports what differs between a backup and the server. It checks every checksum of that server's files first, and
 * refuses if a task that differs is running. It starts, stops and removes nothing.
 */
export async function restore(aem: Connection, what: RestoreRequest, options: RestoreOptions = {}): Promise<Report> {
  checkKeys(what, ["dir"], ["server", "task"]);
  const { signal } = options;
  const store = new BackupStore(what.dir);
  const { name: server, files } = chooseServer(what, (await store.manifest())?.servers);
  const texts = new Map<FileEntry, string>();
  for (const file of files) texts.set(file, await store.read(file));
  const textOf = (kind: FileEntry["kind"], task?: string): string | undefined =>
    [...texts].find(([file]) => file.kind === kind && file.task === task)?.[1];

  const place: Place = { server, task: what.task };
  const saved = what.task === undefined ? textOf("export") : textOf("task", what.task);
  if (saved === undefined && what.task !== undefined)
    throw noSuch(
      `task in the backup of ${server}`,
      what.task,
      files.flatMap(({ task }) => task ?? []),
    );
  if (saved === undefined && !options.withAcl)
    throw new AemArgumentError(`The backup of ${server} holds no definitions, since Compose exports none.`);
  const { wanted, planned } =
    saved === undefined
      ? { wanted: undefined, planned: [] }
      : await planImport(aem, place, parseDefinition(saved), signal);
  const acl: Acl | null = JSON.parse(textOf("acl") ?? "null");
  const aclDiffers = options.withAcl && !isDeepStrictEqual(acl, await getAcl(aem, { server }, { signal }));
  if (aclDiffers) planned.push(outcome({ server }, "planned", "ACL replaced"));

  if (planned.length === 0) return report([outcome(place, "unchanged", "matches the backup")], options);
  if (!(await approved(planned, options))) return report(planned, options);
  if (wanted) await importAndWait(aem, place, wanted, options);
  if (aclDiffers) await writeAcl(aem, { server }, acl, signal);
  return report(
    planned.map((one) => ({ ...one, status: "done" })),
    options,
  );
}

function chooseServer({ dir, server }: RestoreRequest, servers: ServerEntry[] | undefined): ServerEntry {
  if (!servers) throw new AemError(`${dir} holds no backup: it has no manifest.json.`, { code: "FILE_ERROR" });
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

async function planImport(
  aem: Connection,
  place: Place,
  saved: Definition,
  signal: AbortSignal | undefined,
): Promise<{ wanted?: Definition; planned: Outcome[] }> {
  const { server } = place;
  const current = await exportFrom(aem, place, signal).catch((error: unknown) => {
    if (!isAemError(error, "AEM_SERVER_NOT_FOUND")) throw error;
    throw new AemError(
      `The manager no longer knows ${server}. Add it with putServer, from the backup's connection.json and its password.`,
      { code: error.code, cause: error },
    );
  });
  const changes = changesOf(current, saved);
  if (changes.length === 0) return { planned: [] };
  const named = (kind: string): string[] => changes.filter(({ subject }) => subject === kind).map(({ name }) => name);
  const wanted = keepTaskIds(
    extract(saved, { tasks: named("task"), endpoints: named("endpoint"), sections: named("server") }),
    current,
  );
  if (hasRedactedSecrets(wanted)) {
    throw new AemError(
      "The backup's secrets are redacted, and importing them would break the endpoints. Restore single tasks instead.",
      { code: "SECRETS_REDACTED" },
    );
  }
  const { taskList } = await aem.getTaskList({ server }, { signal });
  const running = taskList
    .filter(({ name, state }) => !isAtRest(state) && named("task").includes(name))
    .map(({ name }) => name);
  if (running.length > 0)
    throw new AemError(`Stop or pause these tasks on ${server} first: ${running.join(", ")}. Nothing was restored.`, {
      code: "AEM_TASK_NOT_IMPORTABLE",
    });
  return {
    wanted,
    planned: changes.map(({ subject, name, message }) =>
      outcome(
        { server, task: subject === "task" ? name : undefined },
        "planned",
        subject === "task" ? message.slice(name.length + 2) : message,
      ),
    ),
  };
}
