import { mkdir } from "node:fs/promises";
import { AemError } from "@aem-sdk/client";
import pLimit from "p-limit";
import { checkOptions, notEmpty, type OptionSpec, refuseBulkOptions } from "../../../arguments.js";
import { listOf } from "../../../change/effects.js";
import type { Connection } from "../../../connection/options.js";
import type { Selector } from "../../../estate/selector.js";
import { fileError } from "../../../storage/files.js";
import { printJson } from "../../../storage/format.js";
import { withLock } from "../../../storage/lock.js";
import { asAemError, failed, type Outcome, outcome, type Report, reportWithGaps } from "../../../work/bulk.js";
import type { WaitOptions } from "../../../work/watch.js";
import { refuseMisplacedKeys } from "./arguments.js";
import type { ProjectFolder } from "./folder.js";
import { NEW_PROJECT } from "./formats.js";
import { openFolder } from "./load.js";
import { checkProjectManager } from "./manager.js";
import { type Choice, choose } from "./pull-choice.js";
import { type PulledFiles, pullServer } from "./pull-server.js";
import { readServerFolder } from "./server-folder.js";
import { PROJECT_PATH, readEnvironment, readProjectFile } from "./settings.js";
import { Variables } from "./variables.js";
import { removeProjectFile, writeProjectFile } from "./write.js";

/**
 * What to pull, and into which folder. The selectors match the names on the servers. If you select tasks, the pull
 * takes only the endpoints and schedules of those tasks.
 */
export interface PullRequest extends Selector {
  /** The project's folder. It is created if it does not exist. */
  dir: string;
  /**
   * The environment that names the servers and the manager. Without it, each server goes to a folder of its own name.
   */
  env?: string;
  /** The code page of files that are not UTF-8 or UTF-16. */
  encoding?: string;
}

/** The options of `pullProject`. */
export interface PullOptions extends Pick<WaitOptions, "signal" | "onProgress"> {
  /** Reports what would be written and removed, and changes no file. */
  dryRun?: boolean;
}

const PULL_OPTIONS: OptionSpec<PullOptions> = { signal: "signal", onProgress: "function", dryRun: "boolean" };
const FILES_AT_ONCE = 16;

/**
 * Creates or updates a project's files from the servers, and changes no server. It writes a file only when its meaning has
 * changed, and removes the files of what a server no longer has. A server that fails keeps its files.
 *
 * @example
 * const { ok, outcomes } = await pullProject(aem, { dir: "estate", servers: ["test-*"] });
 */
export async function pullProject(aem: Connection, request: PullRequest, options: PullOptions = {}): Promise<Report> {
  refuseMisplacedKeys(request, options, PULL_OPTIONS);
  checkOptions(request, { dir: notEmpty, env: notEmpty, encoding: notEmpty });
  notEmpty(request?.dir, "dir");
  checkOptions(options, PULL_OPTIONS);
  refuseBulkOptions(undefined, { ...options, dryRun: undefined });
  const { dir, env, encoding, ...selector } = request;
  const folder = openFolder({ dir, encoding });
  const isNew = !folder.stat(PROJECT_PATH);
  if (isNew) refuseOtherFiles(folder);
  readProjectFile(folder);
  const environment = env === undefined ? undefined : readEnvironment(folder, env);
  folder.refuseProblems();
  checkProjectManager(aem, { manager: environment?.manager });
  const choice = await choose(aem, folder, environment, selector, options.signal);
  folder.refuseProblems();
  if (options.dryRun || choice.servers.length === 0) return pullAll(aem, folder, choice, options);

  await mkdir(dir, { recursive: true }).catch((error: unknown) => {
    throw fileError("create", dir, error);
  });
  return withLock(folder.pathOf(".aem.lock"), async () => {
    if (isNew) await writeProjectFile(folder.pathOf(PROJECT_PATH), printJson(NEW_PROJECT));
    return pullAll(aem, folder, choice, options);
  });
}

/** A backup has a `servers` folder too, and a pull would overwrite its files. */
function refuseOtherFiles(folder: ProjectFolder): void {
  if (folder.list("servers").length > 0)
    throw new AemError(
      `${folder.dir} has a servers folder, but no ${PROJECT_PATH}, so it is no project. Pull into another folder.`,
      { code: "INVALID_FILE" },
    );
}

async function pullAll(
  aem: Connection,
  folder: ProjectFolder,
  { servers, gaps }: Choice,
  options: PullOptions,
): Promise<Report> {
  const pulls = servers.map((one) => ({ ...one, files: readServerFolder(folder, `servers/${one.folder}`) }));
  // A broken file may be somebody's unfinished work, so no pull overwrites it.
  folder.refuseProblems();
  const warnings = [...gaps.warnings, ...folder.warnings];
  const variables = new Variables(folder);
  const results = await pLimit(aem.concurrency).map(pulls, async (pull) => {
    const { server } = pull;
    try {
      const pulled = await pullServer(aem, pull, variables, options.signal);
      if (!options.dryRun) await save(folder, pulled);
      const result = outcomeOf(server, pulled, options);
      options.onProgress?.({ server, message: result.message });
      return { outcomes: [result, ...pulled.failures.map(failed)], warnings: pulled.warnings };
    } catch (error) {
      return { outcomes: [failed({ server, error: asAemError(error) })], warnings: [] };
    }
  });
  const outcomes = results.flatMap((result) => result.outcomes);
  return reportWithGaps(
    outcomes,
    { ...gaps, warnings: [...warnings, ...results.flatMap((one) => one.warnings)] },
    options,
  );
}

async function save(folder: ProjectFolder, { write, remove }: PulledFiles): Promise<void> {
  const limit = pLimit(FILES_AT_ONCE);
  // The lock must be held until every write has ended, also after one has failed.
  const writes = await Promise.allSettled(
    write.map(({ path, text }) => limit(writeProjectFile, folder.pathOf(path), text)),
  );
  for (const result of writes) if (result.status === "rejected") throw result.reason;
  for (const { path } of remove) await removeProjectFile(folder.pathOf(path));
}

function outcomeOf(server: string, { write, remove }: PulledFiles, { dryRun }: PullOptions): Outcome {
  const [written, removed] = dryRun ? ["to write", "to remove"] : ["written", "removed"];
  const changes = [
    write.length > 0 && `${write.length} ${write.length === 1 ? "file" : "files"} ${written}`,
    remove.length > 0 && `${removed}: ${listOf(remove.map(({ path }) => path.split("/").slice(2).join("/")))}`,
  ].filter(Boolean);
  if (changes.length === 0) return outcome({ server }, "unchanged", "no change");
  return outcome({ server }, dryRun ? "planned" : "done", changes.join("; "));
}
