import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AemError } from "@aem-sdk/client";
import { type Definition, parseDefinition, retarget } from "@aem-sdk/definitions";
import { BODY, bodyOf, fromTree, objectsAt, SecretReference, treeOf } from "@aem-sdk/definitions/internal";
import { replaceReferences } from "./secrets.js";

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

/** Reads a project for one environment. It reads no variable, and fails with all bad files at once. */
export async function loadProject({ dir, env }: ProjectSource): Promise<LoadedProject> {
  const list = (path: string): string[] => (existsSync(path) ? readdirSync(path).sort() : []);
  const json = (path: string) => JSON.parse(readFileSync(join(dir, path), "utf8"));
  if (!env && list(join(dir, "environments")).length > 0)
    throw new AemError("Choose an environment.", { code: "INVALID_ARGUMENT" });
  const { ignore = [] } = json("aem.json");
  const environment = env ? json(`environments/${env}.json`) : {};
  const { manager, manageEndpoints = false, manageSchedules = false, keepStopped = [] } = environment;
  const folders = environment.servers ? Object.keys(environment.servers) : list(join(dir, "servers"));
  const servers = folders.map((folder): ProjectServer => {
    const root = join(dir, "servers", folder);
    const read = (path: string) => treeOf(parseDefinition(readFileSync(path)));
    const all = (kind: string) => list(join(root, kind)).map((name) => read(join(root, kind, name)));
    const [tasks, endpoints] = [all("tasks"), all("endpoints")];
    const body = new Map();
    body.set(
      "tasks",
      tasks.flatMap((tree) => objectsAt(tree, BODY, "tasks")),
    );
    body.set(
      "databases",
      endpoints.flatMap((tree) => objectsAt(tree, BODY, "databases")),
    );
    const schedules = existsSync(join(root, "schedules.json")) && read(join(root, "schedules.json"));
    if (schedules && objectsAt(schedules, BODY, "scheduler", "jobs").length > 0)
      body.set("scheduler", bodyOf(schedules).get("scheduler"));
    const whole = fromTree(new Map(tasks[0]).set("name", "Replication_Definition").set(BODY, body));
    const { name = folder, overlay = { version: 1 } } = environment.servers?.[folder] ?? {};
    const definition = replaceReferences(
      retarget(whole, overlay).definition,
      (use) => new SecretReference(use.variable),
    );
    return { folder, server: name, definition, skipped: [] };
  });
  return { settings: { manager, manageEndpoints, manageSchedules, keepStopped, ignore }, servers, warnings: [] };
}
