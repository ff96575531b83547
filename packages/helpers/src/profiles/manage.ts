// The other files of this folder load on first use, since most runs of a program never read a profile.
import { AemArgumentError } from "@aem-sdk/client";
import { checkOptions, notEmpty, type OptionSpec, refuseBulkOptions } from "../arguments.js";
import { PROFILE_OPTIONS, type Profile, type ProfileOptions, variable } from "./options.js";

/** These are the options of `addProfile`. */
export interface AddProfileOptions extends ProfileOptions {
  /**
   * Replaces an existing profile of that name, and keeps none of its settings. Without this option, `addProfile`
   * refuses the name.
   */
  replace?: boolean;
}

/** `listProfiles` returns a `ProfileList`. */
export interface ProfileList {
  /** The profile file's path. The file may not exist yet. */
  file: string;
  /** The name of the default profile, or `null` if there is none. */
  default: string | null;
  /** All profiles in the file. */
  profiles: Profile[];
  /** Things that a person should know about the profile file, such as a doubt about its encoding. */
  warnings: string[];
}

const ADD_OPTIONS: OptionSpec<AddProfileOptions> = { ...PROFILE_OPTIONS, replace: "boolean" };

/**
 * Saves a profile, and returns it as it was stored. It does not connect, and does not make the profile the default.
 *
 * @example
 * await addProfile({ name: "prod", url: "em.example.com", username: "CORP\\svc-aem", passwordEnv: "PROD_PASSWORD" });
 */
export async function addProfile(profile: Profile, options: AddProfileOptions = {}): Promise<Profile> {
  checkOptions(options, ADD_OPTIONS);
  refuseBulkOptions(undefined, options);
  const [{ checkProfile, VARIABLE_KEYS }, { editProfiles }, { readCa }] = await Promise.all([
    import("./check.js"),
    import("./file.js"),
    import("./secrets.js"),
  ]);
  const checked = checkProfile(profile, process.cwd());
  for (const key of VARIABLE_KEYS) refuseValueAsName(key, checked[key], options);
  await readCa(checked);
  const { name, ...entry } = checked;
  await editProfiles(options, ({ document }) => {
    if (Object.hasOwn(document.profiles, name) && !options.replace)
      throw new AemArgumentError(`The profile "${name}" exists already. To overwrite it, set "replace".`);
    document.profiles[name] = entry;
  });
  return checked;
}

/** With `$PROD_PASSWORD` in place of `PROD_PASSWORD`, the shell passes the secret, and that can look like a name. */
function refuseValueAsName(key: string, name: string | undefined, options: ProfileOptions): void {
  if (!name || variable(options, name)) return;
  const holder = Object.keys(options.env ?? process.env).find((other) => variable(options, other) === name);
  if (holder)
    throw new AemArgumentError(`"${key}" got the value of the variable ${holder}. Give a variable's name, without $.`);
}

/**
 * Reads all profiles. It reads no secret and runs no password command.
 *
 * @example
 * for (const { name, url } of (await listProfiles()).profiles) console.log(name, url);
 */
export async function listProfiles(options: ProfileOptions = {}): Promise<ProfileList> {
  checkOptions(options, PROFILE_OPTIONS);
  const { readProfiles } = await import("./file.js");
  const { path, document, profiles, warnings } = await readProfiles(options);
  return { file: path, default: document.default ?? null, profiles, warnings };
}

/**
 * Deletes a profile. If it was the default, there is no default afterwards.
 *
 * @example
 * await removeProfile("test");
 */
export async function removeProfile(name: string, options: ProfileOptions = {}): Promise<void> {
  notEmpty(name, "name");
  checkOptions(options, PROFILE_OPTIONS);
  refuseBulkOptions(undefined, options);
  const { editProfiles, findProfile } = await import("./file.js");
  await editProfiles(options, (file) => {
    delete file.document.profiles[findProfile(file, name).name];
    if (file.document.default === name) file.document.default = undefined;
  });
}

/**
 * Sets the profile that applies when nothing else names a manager. Pass `null` to clear the default.
 *
 * @example
 * await setDefaultProfile("test");
 */
export async function setDefaultProfile(name: string | null, options: ProfileOptions = {}): Promise<void> {
  if (name !== null) notEmpty(name, "name");
  checkOptions(options, PROFILE_OPTIONS);
  refuseBulkOptions(undefined, options);
  const { editProfiles, findProfile } = await import("./file.js");
  await editProfiles(options, (file) => {
    file.document.default = name === null ? undefined : findProfile(file, name).name;
  });
}
