import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { AemError } from "@aem-sdk/client";
import { type Definition, diffDefinitions, formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import type { ServerInfo } from "@aem-sdk/types";
import pLimit from "p-limit";
import { checkKeys, checkOptions, notEmpty, type OptionSpec } from "../../arguments.js";
import type { Connection } from "../../connection/options.js";
import { chooseServers } from "../../estate/choose-servers.js";
import { checkSelector, matcher, SERVER_FIELDS, type ServerSelector } from "../../estate/selector.js";
import { sha256 } from "../../storage/file-name.js";
import { checkManager, managerOf } from "../../storage/format.js";
import { withLock } from "../../storage/lock.js";
import { asAemError, failed, type Outcome, outcome, type Report, reportWithGaps } from "../../work/bulk.js";
import { Tally } from "../../work/tally.js";
import type { WaitOptions } from "../../work/watch.js";
import type { SavedAcls } from "./acls.js";
import { refuseEmptying, refuseRedacting } from "./losses.js";
import { type Content, readServer, someOf } from "./read-server.js";
import { BackupStore, type FileEntry, forEachFile, MANIFEST, type ServerEntry } from "./store.js";

/** These are the options of `backup`. */
export interface BackupOptions extends Pick<WaitOptions, "signal" | "onProgress"> {
  /** Writes `<redacted>` for every secret. Tasks can still be restored from such a backup, but endpoints cannot. */
  redact?: boolean;
  /**
   * Replaces a full backup even if the new one is redacted, or if the server now has no tasks or no endpoints. Without
   * this option, the backup refuses with `WOULD_LOSE_DATA`.
   */
  force?: boolean;
}

const BACKUP_OPTIONS: OptionSpec<BackupOptions> = {
  signal: "signal",
  onProgress: "function",
  redact: "boolean",
  force: "boolean",
};

/**
 * Saves the servers' definitions, connection settings, ACLs and tags into the folder `dir`. It rewrites a file only if
 * the file's meaning has changed. If a server fails or is not selected, its saved files stay as they are.
 *
 * @example
 * const { ok, outcomes } = await backup(aem, { dir: "backups", servers: ["prod-*"] });
 */
export async function backup(
  aem: Connection,
  what: {
    /** The backup writes its files into this folder. */
    dir: string;
  } & ServerSelector,
  options: BackupOptions = {},
): Promise<Report> {
  checkKeys(what, ["dir"], SERVER_FIELDS);
  checkOptions(what, { dir: notEmpty });
  checkOptions(options, BACKUP_OPTIONS);
  const { dir, ...selector } = what;
  checkSelector(selector, SERVER_FIELDS);
  return withLock(join(dir, ".lock"), () => save(aem, dir, selector, options));
}

async function save(
  aem: Connection,
  dir: string,
  { servers: patterns, excludeServers = [] }: ServerSelector,
  options: BackupOptions,
): Promise<Report> {
  const store = new BackupStore(dir);
  await store.settle();
  const manifest = await store.manifest();
  if (manifest) checkManager(aem, join(dir, MANIFEST), manifest.manager);
  const entries = new Map(manifest?.servers.map((entry) => [entry.name, entry]));
  const { servers, asked, ...gaps } = await chooseServers(
    aem,
    patterns,
    { signal: options.signal, strict: true },
    excludeServers,
  );
  if (servers.length === 0)
    throw new AemError("No server matches, so there is nothing to back up.", { code: "NO_MATCH" });
  if (options.redact && !options.force)
    await refuseRedacting(
      store,
      asked.map(({ server }) => server),
    );
  const listed = new Set(servers.map(({ name }) => name));
  const isExcluded = matcher(excludeServers);
  const expected = [...entries.keys()].filter(matcher(patterns)).filter((name) => !isExcluded(name));
  for (const name of expected.filter((one) => !listed.has(one)))
    gaps.warnings.push(`${name} was not backed up, because the manager does not list it. Its files were kept.`);

  const tally = new Tally(aem.clock, asked.length, aem.concurrency);
  // Exports are large, so no more are held at once than can be fetched at once.
  const results = await pLimit(aem.concurrency).map(asked, async ({ server, info }): Promise<Outcome[]> => {
    try {
      const before = entries.get(server) ?? { name: server, files: [] };
      const { entry, result, problems } = await tally.count(() => saveServer(aem, store, info, before, options));
      entries.set(server, entry);
      options.onProgress?.({ server, message: result.message, ...tally.progress });
      return [result, ...problems];
    } catch (error) {
      return [failed({ server, error: asAemError(error) })];
    }
  });
  const outcomes = results.flat();
  if (outcomes.some(({ status }) => status === "done"))
    await store.commit({
      manager: managerOf(aem),
      servers: [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    });
  else await store.settle();
  return reportWithGaps(outcomes, gaps, options);
}

/** Stages the files that have changed. `problems` are the ACLs that could not be read. */
async function saveServer(
  aem: Connection,
  store: BackupStore,
  info: ServerInfo,
  before: ServerEntry,
  options: BackupOptions,
): Promise<{ entry: ServerEntry; result: Outcome; problems: Outcome[] }> {
  const aclFile = before.files.find(({ kind }) => kind === "acls");
  const aclText = aclFile && (await store.intact(aclFile));
  const earlierAcls: SavedAcls | undefined = aclText ? JSON.parse(aclText) : undefined;
  const reading = await readServer(aem, info, earlierAcls, options);
  if (!options.force) await refuseEmptying(store, before, earlierAcls, reading);

  const { files, written, removed } = await stage(store, reading.files, before.files);
  const goneTasks = removed.flatMap(({ task }) => task ?? []);
  const changes = [
    written + removed.length > 0 && `${written + removed.length} files written or removed`,
    goneTasks.length > 0 && `tasks removed: ${someOf(goneTasks)}`,
    !isDeepStrictEqual(reading.tags, before.tags ?? []) && "tags saved",
  ].filter(Boolean);
  const subject = { server: info.name };
  return {
    entry: { name: info.name, files, tags: reading.tags },
    result:
      changes.length > 0 ? outcome(subject, "done", changes.join("; ")) : outcome(subject, "unchanged", "no change"),
    problems: reading.failures.map(failed),
  };
}

function meansTheSame(stored: string, content: Definition | string): boolean {
  if (typeof content === "string") return stored === content;
  const old = parseDefinition(stored);
  return old.release?.version === content.release?.version && diffDefinitions(old, content).length === 0;
}

async function stage(
  store: BackupStore,
  contents: Content[],
  before: FileEntry[],
): Promise<{ files: FileEntry[]; written: number; removed: FileEntry[] }> {
  const old = new Map(before.map((file) => [file.path, file]));
  let written = 0;
  const files = await forEachFile(contents, async ({ content, ...file }): Promise<FileEntry> => {
    const earlier = old.get(file.path);
    old.delete(file.path);
    const stored = earlier && (await store.intact(earlier));
    if (earlier && stored !== undefined && meansTheSame(stored, content)) return earlier;
    const text = typeof content === "string" ? content : formatDefinition(content);
    await store.stage(file.path, text);
    written++;
    return { path: file.path, sha256: sha256(text), kind: file.kind, task: file.task };
  });
  return { files, written, removed: [...old.values()] };
}
