// Reads the definitions that are on disk, for the jobs that need no server.
import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { AemArgumentError, AemError } from "@aem-sdk/client";
import { type Definition, DefinitionError, parseDefinition } from "@aem-sdk/definitions";
import { decodeText } from "@aem-sdk/definitions/internal";
import { checkKeys, checkOptions, notEmpty } from "../../arguments.js";
import { fileError, hasCode, readIfThere } from "../../storage/files.js";
import { readBackup } from "../backup/read-backup.js";
import { BackupStore, MANIFEST } from "../backup/store.js";
import { loadProject } from "../project/files/load.js";
import { PROJECT_PATH } from "../project/files/settings.js";

/** Where to find definitions on disk. */
export interface DefinitionSource {
  /** A project's folder, a backup's folder, or one exported file. */
  path: string;
  /** One of a project's environments. Without it, every folder of the project is read as it is. */
  env?: string;
  /** The code page of files that are not UTF-8 or UTF-16. */
  encoding?: string;
}

/** The definition of one server. */
export interface ServerDefinition {
  /** Absent for a single file, which does not name its server. */
  server?: string;
  definition: Definition;
}

/** What `readDefinitions` returns. */
export interface DefinitionSet {
  servers: ServerDefinition[];
  /** Doubts about the files, such as a guessed code page. Each starts with the file's path. */
  warnings: string[];
}

/**
 * Reads the definitions of a project, a backup or one exported file. It needs no connection and reads no variable.
 *
 * @example
 * const { servers } = await readDefinitions({ path: "replication", env: "prod" });
 * for (const { server, definition } of servers) console.log(server, definition.tasks.length);
 */
export async function readDefinitions(source: DefinitionSource): Promise<DefinitionSet> {
  const { path, env, encoding } = source ?? {};
  const kind = await kindOf(source);
  if (kind === "file") {
    const { definition } = await readExport(path, encoding);
    return { servers: [{ definition }], warnings: definition.warnings.map((warning) => `${path}: ${warning}`) };
  }
  if (kind === "backup") {
    const saved = await readBackup({ dir: path });
    return {
      servers: saved.flatMap(({ server, definition }) => (definition ? { server, definition } : [])),
      warnings: [],
    };
  }
  const { servers, warnings } = await loadProject({ dir: path, env, encoding }, { environmentIsOptional: true });
  return { servers: servers.map(({ server, definition }) => ({ server, definition })), warnings };
}

/** Checks the argument, and tells what stands at its path. */
export async function kindOf(source: DefinitionSource): Promise<"project" | "backup" | "file"> {
  checkKeys(source, ["path"], ["env", "encoding"]);
  checkOptions(source, { path: notEmpty, env: notEmpty, encoding: notEmpty });
  const { path, env, encoding } = source;
  // A misspelt code page is the caller's mistake, and no fault of the file.
  decodeText("", { encoding });
  const stats = await statIfThere(path);
  if (!stats) throw new AemError(`Cannot read ${path}: there is no such file or folder.`, { code: "FILE_ERROR" });
  const kind = stats.isDirectory() ? await kindOfFolder(path) : "file";
  if (env !== undefined && kind !== "project")
    throw new AemArgumentError(`Only a project has environments, and ${path} is a ${kind}. Leave out "env" (--env).`);
  return kind;
}

async function kindOfFolder(path: string): Promise<"project" | "backup"> {
  if (await statIfThere(join(path, PROJECT_PATH))) return "project";
  if (await new BackupStore(path).manifest()) return "backup";
  throw new AemError(
    `${path} is no project and no backup: it has no ${PROJECT_PATH} and no ${MANIFEST}. Name such a folder, or one exported file.`,
    { code: "INVALID_FILE" },
  );
}

const statIfThere = (path: string): Promise<Stats | undefined> =>
  stat(path).catch((error: unknown) => {
    if (hasCode(error, "ENOENT")) return undefined;
    throw fileError("read", path, error);
  });

export async function readExport(
  path: string,
  encoding?: string,
): Promise<{ definition: Definition; bytes: Uint8Array }> {
  const bytes = (await readIfThere(path)) ?? new Uint8Array();
  try {
    return { definition: parseDefinition(bytes, { encoding }), bytes };
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw new AemError(`Cannot use ${path}: ${error.message}`, { code: "INVALID_FILE", cause: error });
  }
}
