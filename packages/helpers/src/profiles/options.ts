import { isRecord } from "@aem-sdk/client/internal";
import { mustBe, notEmpty, type OptionSpec } from "../arguments.js";

/**
 * A profile holds one manager's address, its certificate settings, and the source of its secret. It never holds the
 * secret.
 */
export interface Profile {
  /** The profile's name. It can hold up to 64 letters, digits, `.`, `_` and `-`. */
  name: string;
  /** The manager's host, `host:port` or address. A query or a fragment is not saved. */
  url: string;
  /** The account, as `DOMAIN\user` or `user@domain`. A password needs it. */
  username?: string;
  /**
   * Trusts the private CA or the self-signed certificate in this file. Give at most one of `caFile`, `fingerprint` and
   * `insecure`.
   */
  caFile?: string;
  /** Trusts only the certificate with this SHA-256 fingerprint. */
  fingerprint?: string;
  /** Trusts any certificate. Anybody on the network can then read your credentials. */
  insecure?: boolean;
  /** Allows plain HTTP to another machine. The credentials then travel unencrypted. */
  allowHttp?: boolean;
  /** Percent-encodes the names in a URL twice, which some old servers need. */
  doubleEncode?: boolean;
  /** The name of the variable that holds the password. Give at most one source of a secret. */
  passwordEnv?: string;
  /** The name of the variable that holds a personal access token. */
  tokenEnv?: string;
  /** The name of the variable that holds a JWT. */
  jwtEnv?: string;
  /**
   * A program that prints the password, and its arguments. It runs without a shell. A string is split at spaces outside
   * quotes, and stored as a list.
   */
  passwordCommand?: string | string[];
}

export type Variables = Record<string, string | undefined>;

/** These options apply to every function that reads or writes profiles. */
export interface ProfileOptions {
  /**
   * The path of the profile file. The default is `AEM_CONFIG`, or else `aem/profiles.json` in the platform's folder for
   * settings.
   */
  file?: string;
  /** The function reads these variables in place of `process.env`. */
  env?: Variables;
  /** Ends the wait for the password command, or for another program that is writing the file. */
  signal?: AbortSignal;
}

export const PROFILE_OPTIONS: OptionSpec<ProfileOptions> = {
  file: notEmpty,
  env: mustBe("an object", isRecord),
  signal: "signal",
};

/** An empty variable counts as unset. A file of variables from Windows leaves a carriage return after each value. */
export function variable({ env = process.env }: ProfileOptions, name: string): string | undefined {
  const value = env[name];
  return (typeof value === "string" && value.replace(/[\r\n]+$/, "")) || undefined;
}
