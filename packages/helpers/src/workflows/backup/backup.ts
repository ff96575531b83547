import { join } from "node:path";
import { AemError } from "@aem-sdk/client";
import {
  type Definition,
  diffDefinitions,
  formatDefinition,
  parseDefinition,
  redactSecrets,
} from "@aem-sdk/definitions";
import { extract } from "@aem-sdk/definitions/internal";
import type { ServerInfo } from "@aem-sdk/types";
import pLimit from "p-limit";
import { checkKeys } from "../../arguments.js";
import { exportFrom } from "../../change/import.js";
import type { Connection } from "../../connection/options.js";
import { chooseServers, productOf } from "../../estate/list.js";
import { checkSelector } from "../../estate/selector.js";
import { fileNameOf, sha256 } from "../../storage/file-name.js";
import { checkManager, managerOf, printJson } from "../../storage/format.js";
import { withLock } from "../../storage/lock.js";
import { asAemError, failed, type Outcome, outcome, type Report, report } from "../../work/bulk.js";
import type { WaitOptions } from "../../work/watch.js";
import { getAcl } from "../roles.js";
import { BackupStore, type FileEntry, MANIFEST, type ServerEntry } from "./store.js";

export interface BackupOptions extends Pick<WaitOptions, "signal" | "onProgress"> {
  /** Writes `<redacted>` for every secret. Tasks can still be restored from such a backup, but endpoints cannot. */
  redact?: boolean;
}

type Content = Omit<FileEntry, "sha256"> & { content: Definition | string };

/**
 * Saves servers' definitions, connection settings and ACLs into a folder. A file is rewritten only when its meaning has
 * changed. A server that fails, or is not selected, keeps the files that it had.
 */
export async function backup(
  aem: Connection,
  what: { dir: string; servers?: readonly string[] },
  options: BackupOptions = {},
): Promise<Report> {
  checkKeys(what, ["dir"], ["servers"]);
  const { dir, ...selector } = what;
  checkSelector(selector, ["servers"]);
  return withLock(join(dir, ".lock"), () => save(aem, dir, selector.servers, options));
}

async function save(
  aem: Connection,
  dir: string,
  patterns: readonly string[] | undefined,
  options: BackupOptions,
): Promise<Report> {
  const store = new BackupStore(dir);
  await store.settle();
  const manifest = await store.manifest();
  if (manifest) checkManager(aem, join(dir, MANIFEST), manifest.manager);
  const entries = new Map(manifest?.servers.map((entry) => [entry.name, entry]));
  const { servers, asked } = await chooseServers(aem, patterns, { signal: options.signal, strict: true });
  if (servers.length === 0)
    throw new AemError("No server matches, so there is nothing to back up.", { code: "NO_MATCH" });

  // Exports are large, so no more are held at once than can be fetched at once.
  const outcomes = await pLimit(aem.concurrency).map(servers, async (info): Promise<Outcome> => {
    const subject = { server: info.name };
    if (!asked.some((one) => one.info === info)) return outcome(subject, "skipped", "not monitored");
    try {
      const { entry, changed } = await stage(
        store,
        info.name,
        await readServer(aem, info, options),
        entries.get(info.name),
      );
      entries.set(info.name, entry);
      const result =
        changed > 0
          ? outcome(subject, "done", `${changed} files written or removed`)
          : outcome(subject, "unchanged", "no change");
      options.onProgress?.({ ...subject, message: result.message });
      return result;
    } catch (error) {
      return failed({ ...subject, error: asAemError(error) });
    }
  });
  if (outcomes.some(({ status }) => status === "done"))
    await store.commit({
      manager: managerOf(aem),
      servers: [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    });
  else await store.settle();
  return report(outcomes, options);
}

async function readServer(aem: Connection, info: ServerInfo, { signal, redact }: BackupOptions): Promise<Content[]> {
  const server = info.name;
  const folder = `servers/${fileNameOf(server)}`;
  const { password: _placeholder, ...settings } = await aem.getServer({ server }, { signal });
  const acl = await getAcl(aem, { server }, { signal });
  const files: Content[] = [
    { kind: "connection", path: `${folder}/connection.json`, content: printJson(settings) },
    { kind: "acl", path: `${folder}/acl.json`, content: printJson(acl) },
  ];
  if (productOf(info) === "Compose") return files;
  const exported = await exportFrom(aem, { server }, signal);
  const whole = redact ? redactSecrets(exported) : exported;
  // Cut from the one export, so that all files show the same moment.
  const tasks = whole.tasks.map(({ name }) => name).sort();
  return [
    ...files,
    { kind: "export", path: `${folder}/export.json`, content: whole },
    ...tasks.map(
      (task): Content => ({
        kind: "task",
        task,
        path: `${folder}/tasks/${fileNameOf(task)}.json`,
        content: extract(whole, { tasks: [task] }),
      }),
    ),
  ];
}

function meansTheSame(stored: string, content: Definition | string): boolean {
  if (typeof content === "string") return stored === content;
  const old = parseDefinition(stored);
  return old.release?.version === content.release?.version && diffDefinitions(old, content).length === 0;
}

async function stage(
  store: BackupStore,
  name: string,
  contents: Content[],
  before: ServerEntry | undefined,
): Promise<{ entry: ServerEntry; changed: number }> {
  const old = new Map(before?.files.map((file) => [file.path, file]));
  const files: FileEntry[] = [];
  let written = 0;
  for (const { content, ...file } of contents) {
    const earlier = old.get(file.path);
    old.delete(file.path);
    const stored = earlier && (await store.intact(earlier));
    if (earlier && stored !== undefined && meansTheSame(stored, content)) {
      files.push(earlier);
      continue;
    }
    const text = typeof content === "string" ? content : formatDefinition(content);
    await store.stage(file.path, text);
    files.push({ path: file.path, sha256: sha256(text), kind: file.kind, task: file.task });
    written++;
  }
  return { entry: { name, files }, changed: written + old.size };
}
