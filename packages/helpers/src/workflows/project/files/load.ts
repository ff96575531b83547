import { setImmediate as letOthersRun } from "node:timers/promises";
import { AemArgumentError, AemError } from "@aem-sdk/client";
import type { Definition, LintSettings, Overlay } from "@aem-sdk/definitions";
import {
  applyOverlay,
  at,
  BODY,
  decodeText,
  fromTree,
  type Json,
  type JsonObject,
  type KeyPath,
  OverlayError,
  objectsAt,
  removeTaskId,
  SecretReference,
  textAt,
} from "@aem-sdk/definitions/internal";
import { NOTHING } from "../../../change/parts.js";
import { noSuch } from "../../../estate/selector.js";
import { type FolderOptions, ProjectFolder } from "./folder.js";
import { collisionKey, leadsOutside, serverOf } from "./names.js";
import { type PartFile, readServerFolder, type ServerFiles, TASK } from "./server-folder.js";
import { type Environment, environmentsOf, PROJECT_PATH, readEnvironment, readProjectFile } from "./settings.js";

/** From `aem.json` and the environment's file, with the defaults filled in. */
export interface ProjectSettings {
  /** For `checkProjectManager`. */
  manager: string | undefined;
  manageEndpoints: boolean;
  manageSchedules: boolean;
  /** Patterns for the names that tasks have in this environment. */
  keepStopped: readonly string[];
  /** Dotted paths. */
  ignore: readonly string[];
}

export interface ProjectServer {
  /** Under `servers/`. */
  folder: string;
  /** The server's name in this environment. */
  server: string;
  /**
   * All the folder's tasks, endpoints and schedules after the overlay, whether or not the environment manages them.
   * Each secret is a `SecretReference`: see `secrets.ts`. It has `scheduler` only if the folder has a job.
   */
  definition: Definition;
  /** The tasks that the overlay skips, by the names that they would have in this environment. */
  skipped: string[];
  /** The rules that `aem.json` switches off. A task's entry also stands under its name in this environment. */
  lint: LintSettings;
  /** Where each task, endpoint and schedule of `definition` stands. */
  origins: Map<JsonObject, Origin>;
}

export interface Origin {
  file: PartFile;
  /** The way from the top of the file to the task, endpoint or schedule. */
  root: KeyPath;
}

export interface LoadedProject {
  settings: ProjectSettings;
  /** As `aem.json` has it. */
  lint: LintSettings;
  servers: ProjectServer[];
  warnings: string[];
}

export interface ProjectSource {
  dir: string;
  env?: string;
  /** The code page of files that are not UTF-8 or UTF-16. */
  encoding?: string;
}

/** For a caller that only reads the project, and sends none of it to a server. */
export interface LoadOptions extends Pick<FolderOptions, "onSecret"> {
  /** Without `env`, every folder is then read as it is, also in a project that has environments. */
  environmentIsOptional?: boolean;
  /** Without `env`, the environments' files are then checked too. */
  checksEnvironments?: boolean;
}

export function openFolder({ dir, encoding }: ProjectSource, { onSecret }: LoadOptions = {}): ProjectFolder {
  // A misspelt code page is the caller's mistake, and no fault of every file.
  decodeText("", { encoding });
  return new ProjectFolder(dir, { encoding, onSecret });
}

/** Reads a project for one environment. It reads no variable, and fails with a `ProjectError` that names all bad files. */
export async function loadProject(source: ProjectSource, options: LoadOptions = {}): Promise<LoadedProject> {
  const { dir, env } = source;
  const folder = openFolder(source, options);
  if (!folder.stat(PROJECT_PATH)) {
    folder.refuseProblems();
    throw new AemError(`${dir} is no project, because it has no ${PROJECT_PATH}. A pull creates one.`, {
      code: "INVALID_FILE",
    });
  }
  const { ignore = [], lint = {} } = readProjectFile(folder) ?? {};
  if (env === undefined && !options.environmentIsOptional) refuseEnvironments(folder);
  if (env === undefined && options.checksEnvironments)
    for (const name of environmentsOf(folder).keys()) readEnvironment(folder, name);
  const environment = env === undefined ? undefined : readEnvironment(folder, env);
  const servers: ProjectServer[] = [];
  for (const name of usedFolders(folder, environment)) {
    servers.push(loadServer(folder, name, environment, lint));
    await letOthersRun();
  }
  folder.refuseProblems();
  const { manager, manageEndpoints = false, manageSchedules = false, keepStopped = [] } = environment ?? {};
  return {
    settings: { manager, manageEndpoints, manageSchedules, keepStopped, ignore },
    lint,
    servers,
    warnings: folder.warnings,
  };
}

function refuseEnvironments(folder: ProjectFolder): void {
  const names = [...environmentsOf(folder).keys()];
  if (names.length > 0)
    throw new AemArgumentError(`This project has environments. Choose one with "env" (--env): ${names.join(", ")}.`);
}

function usedFolders(folder: ProjectFolder, environment: Environment | undefined): string[] {
  const present = folder.folders("servers");
  if (environment?.servers) {
    return Object.keys(environment.servers).filter(
      (name) =>
        present.includes(name) ||
        folder.report(environment.path, noSuch("folder in servers", name, present).message, ["servers", name]),
    );
  }
  const owners = new Map<string, string>();
  for (const name of present) {
    const server = serverOf(name);
    const other = owners.get(collisionKey(server));
    if (other)
      folder.report(`servers/${name}`, `This folder and "${other}" both go to the server "${server}". Remove one.`);
    if (leadsOutside(server)) folder.report(`servers/${name}`, "The server's name would lead outside the project.");
    owners.set(collisionKey(server), name);
  }
  return present;
}

function loadServer(
  folder: ProjectFolder,
  name: string,
  environment: Environment | undefined,
  lint: LintSettings,
): ProjectServer {
  const root = `servers/${name}`;
  const { name: server = serverOf(name), overlay } = environment?.servers?.[name] ?? {};
  const badBefore = folder.badFiles;
  const files = readServerFolder(folder, root);
  const origins = originsOf(files);
  const tree = joined(files, newestOf(folder, root, files));
  // Without one of its tasks, a good overlay would look wrong.
  const isWhole = folder.badFiles === badBefore;
  const skipped =
    environment && overlay && isWhole ? overlaid(folder, tree, { overlay, name, path: environment.path }) : undefined;
  const body = tree.get(BODY);
  if (body instanceof Map && objectsAt(body, "scheduler", "jobs").length === 0) body.delete("scheduler");
  // An overlay that was refused can leave two tasks of one name, which no definition may hold.
  const isUsable = isWhole && (!overlay || skipped);
  const definition = isUsable ? fromTree(tree) : NOTHING;
  return { folder: name, server, definition, skipped: skipped ?? [], lint: withNewNames(lint, files.tasks), origins };
}

function originsOf({ tasks, endpoints, schedules }: ServerFiles): ProjectServer["origins"] {
  const origins = new Map([...tasks, ...endpoints].map((file) => [file.part, { file, root: file.root }]));
  if (schedules)
    for (const [index, job] of objectsAt(schedules.part, "jobs").entries())
      origins.set(job, { file: schedules, root: [...schedules.root, "jobs", index] });
  return origins;
}

/** An overlay renames a task in its `part`, and the file keeps the old `name`. */
function withNewNames({ off, tasks = {} }: LintSettings, files: PartFile[]): LintSettings {
  const entries = Object.entries(tasks);
  if (entries.length === 0) return { off };
  const newNames = new Map(files.map(({ name, part }) => [TASK.identityOf(name), textAt(part, ...TASK.nameAt)]));
  const all = new Map(entries);
  for (const [name, entry] of entries) {
    const next = newNames.get(TASK.identityOf(name)) ?? name;
    all.set(next, { off: [...(all.get(next)?.off ?? []), ...entry.off] });
  }
  return { off, tasks: Object.fromEntries(all) };
}

/** Applies the overlay to `tree`, and gives the skipped tasks. `undefined` if a problem was reported. */
function overlaid(
  folder: ProjectFolder,
  tree: JsonObject,
  { overlay, name, path }: { overlay: Overlay; name: string; path: string },
): string[] | undefined {
  const where = ["servers", name, "overlay"];
  try {
    const { skipped, warnings } = applyOverlay(tree, overlay, (variable) => new SecretReference(variable));
    for (const warning of warnings) folder.warn(path, `${name}: ${warning.replace(/^server: /, "")}`);
    const names = [
      ...objectsAt(tree, BODY, "tasks").map((task) => textAt(task, "task", "name")),
      ...objectsAt(tree, BODY, "databases").map((one) => textAt(one, "name")),
    ];
    const climbing = names.find((one) => leadsOutside(one ?? ""));
    if (climbing === undefined) return skipped;
    return folder.report(path, `The new name ${JSON.stringify(climbing)} would lead outside the project.`, where);
  } catch (error) {
    if (!(error instanceof OverlayError)) throw error;
    return folder.report(path, error.message, [...where, ...error.path]);
  }
}

const releaseOf = ({ top }: PartFile): string => textAt(top, "_version", "version") ?? "";
const rankOf = ({ top }: PartFile): number =>
  Number(at(top, "_version", "version_major") ?? 0) * 100 + Number(at(top, "_version", "version_minor") ?? 0);

/** One definition has one `_version`. The newest is taken, since it decides whether a server can load them all. */
function newestOf(
  folder: ProjectFolder,
  root: string,
  { tasks, endpoints, schedules }: ServerFiles,
): PartFile | undefined {
  const files = [...tasks, ...endpoints, ...(schedules ? [schedules] : [])];
  const newest = files.reduce((best, file) => (best && rankOf(best) >= rankOf(file) ? best : file), files[0]);
  const older = newest ? tasks.filter((file) => rankOf(file) < rankOf(newest)) : [];
  if (newest && older[0])
    folder.warn(
      root,
      `${older.length} of its tasks, such as ${older[0].name}, have an older _version or none. They are sent as release ${releaseOf(newest)}, whose defaults can differ. Pull them again.`,
    );
  return newest;
}

function joined({ tasks, endpoints, schedules }: ServerFiles, newest: PartFile | undefined): JsonObject {
  const body = new Map<string, Json>();
  if (tasks.length > 0)
    body.set(
      "tasks",
      tasks.map(({ part }) => part),
    );
  if (endpoints.length > 0)
    body.set(
      "databases",
      endpoints.map(({ part }) => part),
    );
  if (schedules) body.set("scheduler", schedules.part);
  // A file that was exported by hand holds the id of one server's task.
  for (const { part } of tasks) removeTaskId(part);
  const tree: JsonObject = new Map(newest?.top);
  for (const key of ["description", "$schema"]) tree.delete(key);
  return tree.set("name", "Replication_Definition").set(BODY, body);
}
