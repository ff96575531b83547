import { isRecord } from "@aem-sdk/client/internal";
import { mustBe, notEmpty, type OptionSpec } from "../arguments.js";

/** One manager: its address, how to trust it, and where its secret comes from. A profile never holds the secret. */
export interface Profile {
  /** Letters, digits, `.`, `_` and `-`. */
  name: string;
  /** A host, `host:port` or an address. A query or a fragment is dropped. */
  url: string;
  username?: string;
  /** The file of a private CA or a self-signed certificate. Give at most one of this, `fingerprint` and `insecure`. */
  caFile?: string;
  fingerprint?: string;
  insecure?: boolean;
  allowHttp?: boolean;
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

export interface ProfileOptions {
  /** The profile file. By default `AEM_CONFIG`, or else `aem/profiles.json` in the platform's folder for settings. */
  file?: string;
  /** The variables to read, in place of `process.env`. */
  env?: Variables;
  /** Ends the waiting for another writer, or for the password command. */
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
