import { setImmediate as letOthersRun } from "node:timers/promises";
import { AemArgumentError, AemError } from "@aem-sdk/client";
import type { Definition, Overlay } from "@aem-sdk/definitions";
import {
  applyOverlay,
  at,
  BODY,
  decodeText,
  fromTree,
  type Json,
  type JsonObject,
  OverlayError,
  objectsAt,
  SecretReference,
  textAt,
} from "@aem-sdk/definitions/internal";
import { NOTHING } from "../../../change/parts.js";
import { noSuch } from "../../../estate/selector.js";
import { ProjectFolder } from "./folder.js";
import { collisionKey, leadsOutside, serverOf } from "./names.js";
import { type PartFile, readServerFolder, type ServerFiles } from "./server-folder.js";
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
}

export interface LoadedProject {
  settings: ProjectSettings;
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
export interface LoadOptions {
  /** Without `env`, every folder is then read as it is, also in a project that has environments. */
  environmentIsOptional?: boolean;
}

export function openFolder({ dir, encoding }: ProjectSource): ProjectFolder {
  // A misspelt code page is the caller's mistake, and no fault of every file.
  decodeText("", { encoding });
  return new ProjectFolder(dir, { encoding });
}

/** Reads a project for one environment. It reads no variable, and fails with a `ProjectError` that names all bad files. */
export async function loadProject(source: ProjectSource, options: LoadOptions = {}): Promise<LoadedProject> {
  const { dir, env } = source;
  const folder = openFolder(source);
  if (!folder.stat(PROJECT_PATH)) {
    folder.refuseProblems();
    throw new AemError(`${dir} is no project, because it has no ${PROJECT_PATH}. A pull creates one.`, {
      code: "INVALID_FILE",
    });
  }
  const { ignore = [] } = readProjectFile(folder) ?? {};
  if (env === undefined && !options.environmentIsOptional) refuseEnvironments(folder);
  const environment = env === undefined ? undefined : readEnvironment(folder, env);
  const servers: ProjectServer[] = [];
  for (const name of usedFolders(folder, environment)) {
    servers.push(loadServer(folder, name, environment));
    await letOthersRun();
  }
  folder.refuseProblems();
  const { manager, manageEndpoints = false, manageSchedules = false, keepStopped = [] } = environment ?? {};
  return {
    settings: { manager, manageEndpoints, manageSchedules, keepStopped, ignore },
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

function loadServer(folder: ProjectFolder, name: string, environment: Environment | undefined): ProjectServer {
  const root = `servers/${name}`;
  const { name: server = serverOf(name), overlay } = environment?.servers?.[name] ?? {};
  const badBefore = folder.badFiles;
  const files = readServerFolder(folder, root);
  const tree = joined(files, newestOf(folder, root, files));
  // Without one of its tasks, a good overlay would look wrong.
  const isWhole = folder.badFiles === badBefore;
  const skipped =
    environment && overlay && isWhole ? overlaid(folder, tree, { overlay, name, path: environment.path }) : undefined;
  const body = tree.get(BODY);
  if (body instanceof Map && objectsAt(body, "scheduler", "jobs").length === 0) body.delete("scheduler");
  // An overlay that was refused can leave two tasks of one name, which no definition may hold.
  const isUsable = isWhole && (!overlay || skipped);
  return { folder: name, server, definition: isUsable ? fromTree(tree) : NOTHING, skipped: skipped ?? [] };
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
  for (const { part } of tasks) {
    // A file that was exported by hand holds the id of one server's task.
    const settings = at(part, "task_settings", "common_settings");
    if (settings instanceof Map) settings.delete("task_uuid");
  }
  const tree: JsonObject = new Map(newest?.top);
  for (const key of ["description", "$schema"]) tree.delete(key);
  return tree.set("name", "Replication_Definition").set(BODY, body);
}
