// Decides which manager a command line means. A profile is never mixed with the variables or flags of another manager.
import { type Profile, type ResolvedProfile, resolveProfile } from "@aem-sdk/helpers";
import { refuseAccountIn } from "@aem-sdk/helpers/internal";
import { UsageError } from "./exit-codes.js";
import { flagOf, type GlobalFlags } from "./flags.js";
import type { Io } from "./io.js";
import type { Output } from "./output/output.js";

export interface ManagerFlags {
  profile?: string;
}

type Flags = GlobalFlags & ManagerFlags;

/** `label` names the manager to a person. */
export type Manager = { label: string } & (
  | { kind: "demo" }
  | { kind: "address"; url: string }
  | ({ kind: "profile" } & ResolvedProfile)
);

const VARIABLES = ["AEM_URL", "AEM_USERNAME", "AEM_PASSWORD", "AEM_TOKEN", "AEM_JWT", "AEM_CA_FILE", "AEM_FINGERPRINT"];
const PROFILE_FLAGS = ["username", "caFile", "fingerprint", "insecure", "allowHttp", "doubleEncode"] as const;
export const STDIN_FLAGS = ["passwordStdin", "tokenStdin", "jwtStdin"] as const;

/** A file of variables that was saved on Windows leaves a carriage return after each value, also after an empty one. */
export const variablesOf = ({ env }: Io): Io["env"] =>
  Object.fromEntries(VARIABLES.map((name) => [name, env[name]?.replace(/[\r\n]+$/, "")]));

/** The first of these decides: `--demo`, `--url` or `--profile`; `AEM_PROFILE`; `AEM_URL`; the default profile. */
export async function chooseManager(io: Io, flags: Flags, out: Output): Promise<Manager | undefined> {
  const [first, second] = (["demo", "url", "profile"] as const).filter((key) => flags[key]);
  if (second) throw new UsageError(`Give only one of --${first} and --${second}.`);
  if (flags.demo) return { kind: "demo", label: "the demo simulator" };
  const { AEM_URL } = variablesOf(io);
  const url = flags.url ?? AEM_URL;
  const found = flags.url ? undefined : await resolveProfile(flags.profile, { env: io.env, signal: io.signal });
  if (!found) {
    if (!url) return undefined;
    refuseAccountIn(url, "The address (--url or AEM_URL)");
    return { kind: "address", url, label: hostOf(url) };
  }

  refuseOverrides(found.profile, flags);
  const label = labelOf(found.profile);
  out.warnings(found);
  if (AEM_URL && !flags.profile) out.note(`Warning: AEM_URL is ignored, because AEM_PROFILE picks ${label}.`);
  return { kind: "profile", label, ...found };
}

export const labelOf = ({ name, url }: Profile): string => `${name} (${hostOf(url)})`;

/** Host, port and any gateway's prefix. The address is not checked yet, and other parts of it may hold a secret. */
export function hostOf(url: string): string {
  const absolute = url.includes("://") ? url : `https://${url.trim()}`;
  if (!URL.canParse(absolute)) return "an address that cannot be read";
  const { host, pathname } = new URL(absolute);
  return host + pathname.replace(/(\/attunityenterprisemanager\b|\/api\/v1\b|;|\/+$).*/i, "");
}

/** Refuses a flag for a setting that the profile holds. The user probably meant that flag for another manager. */
function refuseOverrides(profile: Profile, flags: Flags): void {
  const { name, passwordEnv, tokenEnv, jwtEnv, passwordCommand } = profile;
  const namesSecret = passwordEnv ?? tokenEnv ?? jwtEnv ?? passwordCommand;
  const given = [...PROFILE_FLAGS, ...(namesSecret ? STDIN_FLAGS : [])].find((key) => flags[key]);
  if (given)
    throw new UsageError(
      `${flagOf(given)} cannot go with the profile "${name}". The profile supplies the address, the certificate settings and the credentials.\n` +
        `Change the profile with \`aem profile add ${name} --replace\`, or name the manager with --url.`,
    );
}
