import { AemArgumentError, type Credentials } from "@aem-sdk/client";
import { checkOptions, notEmpty } from "../arguments.js";
import { CONNECT_OPTIONS } from "../connection/check-options.js";
import { connect } from "../connection/connect.js";
import type { Connection, ConnectionSettings } from "../connection/options.js";
import { PROFILE_OPTIONS, type Profile, type ProfileOptions, variable } from "./options.js";

const SETTINGS = ["url", "tls", "allowHttp", "doubleEncode"] as const;
type ProfileSetting = (typeof SETTINGS)[number];

/** A `ResolvedProfile` holds all that you need to connect with a profile. */
export interface ResolvedProfile {
  /** The profile as the file holds it. */
  profile: Profile;
  /** The address and the certificate settings. Pass them to `connect` or `diagnose`. */
  settings: Pick<ConnectionSettings, ProfileSetting>;
  /** Reads the secret's variable, or runs the password command. It returns `undefined` if the profile names neither. */
  credentials(): Promise<Credentials | undefined>;
  /** Things that a person should know about the profile file, such as a doubt about its encoding. */
  warnings: string[];
}

/** These are the options of `connect`, without those that the profile supplies. */
export interface ConnectProfileOptions extends ProfileOptions, Omit<ConnectionSettings, ProfileSetting | "fetch"> {}

/**
 * Finds the profile that `connectProfile` would use, and does not connect. Without a name, it uses `AEM_PROFILE`. If
 * that is not set, it uses the default profile, unless `AEM_URL` is set. It returns `undefined` if no profile applies.
 *
 * @example
 * const found = await resolveProfile("prod");
 * const credentials = await found?.credentials();
 * if (found && credentials) console.log(await diagnose({ ...found.settings, ...credentials }));
 */
export async function resolveProfile(
  name?: string,
  options: ProfileOptions = {},
): Promise<ResolvedProfile | undefined> {
  if (name !== undefined) notEmpty(name, "name");
  checkOptions(options, PROFILE_OPTIONS);
  const named = name ?? (variable(options, "AEM_PROFILE")?.trim() || undefined);
  if (!named && variable(options, "AEM_URL")) return undefined;
  const { findProfile, readProfiles } = await import("./file.js");
  const file = await readProfiles(options);
  const chosen = named ?? file.document.default;
  if (!chosen) return undefined;
  const profile = findProfile(file, chosen);
  const { readCa, readCredentials } = await import("./secrets.js");
  const { url, fingerprint, insecure, allowHttp, doubleEncode } = profile;
  return {
    profile,
    settings: { url, tls: { ca: await readCa(profile), fingerprint, insecure }, allowHttp, doubleEncode },
    credentials: () => readCredentials(profile, options),
    warnings: file.warnings,
  };
}

/**
 * Logs in to the manager of a profile. The address, the certificate settings and the credentials come only from the
 * profile. Without a name, it uses `AEM_PROFILE`, or else the default profile. It refuses to use the default while
 * `AEM_URL` is set.
 *
 * @example
 * await using prod = await connectProfile("prod");
 * const { serverList } = await prod.getServerList();
 */
export async function connectProfile(name?: string, options: ConnectProfileOptions = {}): Promise<Connection> {
  checkOptions(options, { ...CONNECT_OPTIONS, ...PROFILE_OPTIONS });
  const supplied = [...SETTINGS, "fetch", "username", "password", "token", "jwt"];
  const clash = supplied.find((key) => Reflect.get(options, key) !== undefined);
  if (clash)
    throw new AemArgumentError(`A profile alone supplies the address, trust and credentials. Leave out "${clash}".`);
  const found = await resolveProfile(name, options);
  if (!found)
    throw new AemArgumentError(
      "No profile is named. Give a name, or set AEM_PROFILE. A default applies only while AEM_URL is not set.",
    );
  const credentials = await found.credentials();
  if (!credentials)
    throw new AemArgumentError(
      `The profile "${found.profile.name}" names no secret. Give it "passwordEnv", "tokenEnv" or "passwordCommand".`,
    );
  return connect({ ...options, ...found.settings, ...credentials });
}
