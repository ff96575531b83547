// People edit this file by hand. So the reader refuses a misspelt key, and the writer keeps what they added.
import { realpath } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { AemAbortError, AemError, isAemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { parseJson, toPlain } from "@aem-sdk/definitions/internal";
import { noSuch } from "../estate/selector.js";
import { readIfThere, writeWhole } from "../storage/files.js";
import { printJson } from "../storage/format.js";
import { withLock } from "../storage/lock.js";
import { type CheckedProfile, checkProfile } from "./check.js";
import { type ProfileOptions, variable } from "./options.js";

const FORMAT = "aem-profiles";
const VERSION = 1;
const LOCK_WAIT_MS = 20_000;

/** The file as it was written, for editing. */
interface Document {
  default?: string;
  profiles: Record<string, unknown>;
}

export interface ProfileFile {
  path: string;
  /** The `//` lines at its top. */
  comment: string;
  document: Document;
  profiles: CheckedProfile[];
  warnings: string[];
}

function settingsFolder(options: ProfileOptions): string {
  const isWindows = process.platform === "win32";
  const home = variable(options, isWindows ? "USERPROFILE" : "HOME") ?? homedir();
  if (isWindows) return variable(options, "APPDATA") ?? join(home, "AppData", "Roaming");
  const usual = process.platform === "darwin" ? join("Library", "Application Support") : ".config";
  return variable(options, "XDG_CONFIG_HOME") ?? join(home, usual);
}

const pathOf = (options: ProfileOptions): string =>
  resolve(options.file ?? variable(options, "AEM_CONFIG") ?? join(settingsFolder(options), "aem", "profiles.json"));

/** An absent or empty file holds no profiles. */
export async function readProfiles(options: ProfileOptions): Promise<ProfileFile> {
  const path = pathOf(options);
  const bytes = await readIfThere(path);
  if (!bytes?.length) return { path, comment: "", document: { profiles: {} }, profiles: [], warnings: [] };
  return explained(`Cannot use ${path}, which was left as it is.`, () => {
    const { tree, comment, warnings } = parseJson(bytes);
    const document = documentOf(toPlain(tree));
    const profiles = Object.entries(document.profiles).map(([name, entry]) =>
      explained(`Correct the profile "${name}".`, () =>
        checkProfile(isRecord(entry) ? { ...entry, name } : entry, dirname(path)),
      ),
    );
    if (document.default && !Object.hasOwn(document.profiles, document.default))
      warnings.push(`The default, "${document.default}", is not one of the profiles. Choose another.`);
    return { path, comment, document, profiles, warnings: warnings.map((warning) => `${path}: ${warning}`) };
  });
}

function explained<T>(where: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const problem = error instanceof Error ? error.message : String(error);
    throw new AemError(`${where} ${problem.replace(/^"url"/, "Its url").replace(/^tls\./, "Its ")}`, {
      code: "INVALID_FILE",
    });
  }
}

function documentOf(value: unknown): Document {
  if (!isRecord(value) || value.format !== FORMAT) throw new Error(`It lacks "format": "${FORMAT}".`);
  const { version, profiles = {} } = value;
  if (version !== VERSION)
    throw new Error(`It has version ${JSON.stringify(version) ?? "none"}, and this release reads version ${VERSION}.`);
  if (!isRecord(profiles) || Array.isArray(profiles)) throw new Error('"profiles" must be an object.');
  const chosen = value.default ?? undefined;
  if (chosen !== undefined && typeof chosen !== "string") throw new Error('"default" must be the name of a profile.');
  return { ...value, default: chosen, profiles };
}

export function findProfile({ path, profiles }: ProfileFile, name: string): CheckedProfile {
  const found = profiles.find((profile) => profile.name === name);
  if (found) return found;
  const names = profiles.map((profile) => profile.name);
  throw noSuch(`profile in ${path}`, name, names);
}

/** Reads the file, lets `edit` change its `document`, and writes it whole. Writers take turns. */
export async function editProfiles(options: ProfileOptions, edit: (file: ProfileFile) => void): Promise<void> {
  // The file may be a link into a folder of shared settings. The link must stay one.
  const target = await realpath(pathOf(options)).catch(() => pathOf(options));
  const rewrite = async (): Promise<void> => {
    const file = await readProfiles(options);
    edit(file);
    const { profiles, ...rest } = file.document;
    const json = printJson({ format: FORMAT, version: VERSION, ...rest, profiles });
    await writeWhole(target, file.comment ? `${file.comment}\n${json}` : json);
  };
  const deadline = performance.now() + LOCK_WAIT_MS;
  while (!options.signal?.aborted) {
    try {
      return await withLock(`${target}.lock`, rewrite);
    } catch (error) {
      if (!isAemError(error, "FILE_LOCKED") || performance.now() > deadline) throw error;
    }
    await sleep(10 + Math.random() * 50);
  }
  throw new AemAbortError("Interrupted. The profiles were not changed.");
}
