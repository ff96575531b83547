import { join } from "node:path";
import type { LintFinding } from "@aem-sdk/definitions";
import { lintServerParts, withLines } from "@aem-sdk/definitions/internal";
import { readIfThere } from "../../storage/files.js";
import { readBackup } from "../backup/read-backup.js";
import { BackupStore } from "../backup/store.js";
import { type DefinitionSource, kindOf, readExport } from "../source/read.js";
import { lintProject } from "./project.js";

/** What `lintFiles` and `lintServer` return. */
export interface LintReport {
  findings: LintFinding[];
  /** Doubts that belong to no rule, such as a guessed code page. */
  warnings: string[];
}

/**
 * Finds mistakes and risky settings in a project, a backup or one exported file. Each finding has its file and line. It
 * needs no connection and reads no variable.
 *
 * @example
 * const { findings } = await lintFiles({ path: "replication", env: "prod" });
 * for (const { file, line, message } of findings) console.log(`${file}:${line}: ${message}`);
 */
export async function lintFiles(source: DefinitionSource): Promise<LintReport> {
  const kind = await kindOf(source);
  const { path, env, encoding } = source;
  if (kind === "project") return lintProject({ dir: path, env, encoding });
  if (kind === "backup") return lintBackup(path);
  const { definition, bytes } = await readExport(path, encoding);
  return {
    findings: withLines(lintServerParts([definition], {}), definition, bytes, { file: path, encoding }),
    warnings: definition.warnings.map((warning) => `${path}: ${warning}`),
  };
}

async function lintBackup(dir: string): Promise<LintReport> {
  const saved = await readBackup({ dir });
  const { servers = [] } = (await new BackupStore(dir).manifest()) ?? {};
  const paths = new Map(servers.map(({ name, files }) => [name, files.find(({ kind }) => kind === "export")?.path]));
  const findings: LintFinding[][] = [];
  for (const { server, definition } of saved) {
    if (!definition) continue;
    const found = lintServerParts([definition], { server, coverage: "whole" });
    if (found.length === 0) continue;
    const file = join(dir, paths.get(server) ?? "");
    // An interrupted backup may not have moved the file into its place yet.
    const bytes = await readIfThere(file);
    findings.push(bytes ? withLines(found, definition, bytes, { file }) : found.map(({ finding }) => finding));
  }
  const isEmpty = saved.every(({ definition }) => !definition);
  return { findings: findings.flat(), warnings: isEmpty ? [`${dir} holds no export, so nothing was checked.`] : [] };
}
