// Reads a project's folder. It never leaves that folder, and it collects problems so that all are reported at once.
// The calls are synchronous, because thousands of small files read several times faster that way.
import {
  closeSync,
  type Dirent,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { DefinitionError, type ParseOptions } from "@aem-sdk/definitions";
import { type Json, type KeyPath, MAX_BYTES, parseJson, placeIn } from "@aem-sdk/definitions/internal";
import { fileError, hasCode } from "../../../storage/files.js";
import { ProjectError, type ProjectProblem } from "./error.js";
import { collisionKey, isPortable } from "./names.js";
import type { ReportSecret } from "./secrets.js";

const MOST_PROBLEMS_OF_A_FILE = 20;

/** Most files fit into it, and then cost no question about their size. */
const BUFFER = Buffer.allocUnsafeSlow(65_536);

/** The bytes are valid until the next call. `undefined` for a file that is too large. */
function readUpToLimit(path: string): Uint8Array | undefined {
  const file = openSync(path, "r");
  try {
    let [length, more] = [0, 1];
    while (more > 0 && length < BUFFER.length) {
      more = readSync(file, BUFFER, length, BUFFER.length - length, length);
      length += more;
    }
    if (length < BUFFER.length) return BUFFER.subarray(0, length);
    return fstatSync(file).size > MAX_BYTES ? undefined : readFileSync(file);
  } finally {
    closeSync(file);
  }
}

/** A secret, ciphertext or a placeholder where a project must have a reference. */
export interface HeldSecret {
  path: string;
  at: KeyPath;
  /** Why a plan refuses the file. */
  message: string;
  isClearText: boolean;
}

export interface FolderOptions extends ParseOptions {
  /** With this, a file that holds a secret is no problem of the folder. */
  onSecret?: (secret: HeldSecret) => void;
}

/** All paths are within the project, with `/` between their parts. */
export class ProjectFolder {
  /** A listing has shown that these are no links, which saves a call for each. */
  readonly #plainFiles = new Set<string>();
  readonly #prefix: string;
  readonly #warnings = new Set<string>();
  readonly #faults = new Map<string, { at: KeyPath | Pick<ProjectProblem, "line" | "column">; message: string }[]>();

  constructor(
    readonly dir: string,
    private readonly options: FolderOptions,
  ) {
    this.#prefix = join(dir, sep);
  }

  get warnings(): string[] {
    return [...this.#warnings];
  }

  get badFiles(): number {
    return this.#faults.size;
  }

  pathOf(path: string): string {
    return join(this.dir, path);
  }

  /** `at` is the key at fault, in a file that `parse` has accepted. */
  report(
    path: string,
    message: string,
    at: KeyPath | Pick<ProjectProblem, "line" | "column"> = { line: 1, column: 1 },
  ): undefined {
    const faults = this.#faults.get(path) ?? [];
    // A link is looked at more than once.
    const isRepeated = "line" in at && faults.some((fault) => fault.message === message);
    if (!isRepeated && faults.length < MOST_PROBLEMS_OF_A_FILE) this.#faults.set(path, [...faults, { at, message }]);
  }

  secretReporter(path: string): ReportSecret {
    const { onSecret } = this.options;
    return (message, at, fault) => {
      if (onSecret && fault !== "bad-reference") onSecret({ path, at, message, isClearText: fault === "clear-text" });
      else this.report(path, message, at);
    };
  }

  warn(path: string, message: string): void {
    this.#warnings.add(`${this.pathOf(path)}: ${message}`);
  }

  /** Throws a `ProjectError`, if anything was reported. */
  refuseProblems(): void {
    const problems = [...this.#faults].flatMap(([path, faults]) => {
      // Places are looked up only now, so that a good project keeps no text in memory.
      let placeOf: ReturnType<typeof placeIn> | undefined;
      return faults.map(({ at, message }): ProjectProblem => {
        if ("line" in at) return { path: this.pathOf(path), ...at, message };
        placeOf ??= placeIn(readFileSync(this.pathOf(path)), this.options);
        return { path: this.pathOf(path), ...placeOf(at), message };
      });
    });
    if (problems.length > 0) throw new ProjectError(problems);
  }

  /** What stands at the path, after any link. `undefined` if there is nothing, or if a problem was reported. */
  stat(path: string): Stats | undefined {
    const full = this.pathOf(path);
    try {
      const stats = lstatSync(full, { throwIfNoEntry: false });
      if (!stats?.isSymbolicLink()) return stats;
      const way = relative(realpathSync(this.dir), realpathSync(full));
      if (way.split(sep)[0] !== ".." && !isAbsolute(way)) return statSync(full);
      return this.report(path, "This link leads outside the project. Put the file or the folder itself here.");
    } catch (error) {
      if (hasCode(error, "ENOENT", "ELOOP")) return this.report(path, "This link leads nowhere. Remove it.");
      throw fileError("read", full, error);
    }
  }

  /** A folder's entries in order, without hidden ones. Its parent must have been listed, so that no link is missed. */
  list(path: string): Dirent[] {
    const stats = this.stat(path);
    if (!stats?.isDirectory()) return (stats && this.report(path, "This must be a folder.")) ?? [];
    let entries: Dirent[];
    try {
      entries = readdirSync(this.pathOf(path), { withFileTypes: true });
    } catch (error) {
      return this.report(path, fileError("read", "this folder", error).message) ?? [];
    }
    const visible = entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1));
    const seen = new Map<string, string>();
    for (const { name } of visible) {
      const key = collisionKey(name);
      const twin = seen.get(key);
      if (twin) this.warn(`${path}/${name}`, `Windows and macOS cannot tell this name from "${twin}". Rename one.`);
      if (!isPortable(name)) this.warn(`${path}/${name}`, "Windows cannot check out this name. Rename it.");
      seen.set(key, name);
    }
    return visible;
  }

  /** The names of the folders in a folder. */
  folders(path: string): string[] {
    return this.list(path)
      .map(({ name }) => name)
      .filter((name) => this.stat(`${path}/${name}`)?.isDirectory());
  }

  /** The paths of the JSON files in a folder. */
  files(path: string): string[] {
    return this.list(path).flatMap((entry) => {
      const file = `${path}/${entry.name}`;
      if (entry.isFile()) this.#plainFiles.add(file);
      if (/\.json$/i.test(file)) return file;
      if (!/\.md$/i.test(file)) this.warn(file, "This is not read, because it is no .json file.");
      return [];
    });
  }

  /** `undefined` if there is no such file, or if a problem was reported. The bytes are valid until the next call. */
  read(path: string): Uint8Array | undefined {
    if (!this.#plainFiles.delete(path)) {
      const stats = this.stat(path);
      if (!stats) return undefined;
      if (!stats.isFile()) return this.report(path, "This must be a file.");
    }
    try {
      return readUpToLimit(this.#prefix + path) ?? this.report(path, "The file is larger than 256 MB.");
    } catch (error) {
      return this.report(path, fileError("read", "this file", error).message);
    }
  }

  /** `undefined` if there is no such file, or if a problem was reported. */
  parse(path: string): { tree: Json; text: string } | undefined {
    const bytes = this.read(path);
    if (!bytes) return undefined;
    try {
      const { tree, text, warnings } = parseJson(bytes, this.options);
      for (const warning of warnings) this.warn(path, warning);
      return { tree, text };
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      return this.report(path, error.message, { line: error.line ?? 1, column: error.column ?? 1 });
    }
  }
}
