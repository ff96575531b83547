// The rules for one profile, whether a caller gives it or a file holds it. No error quotes a value, which may be a secret.
import { resolve } from "node:path";
import { AemArgumentError } from "@aem-sdk/client";
import { apiUrl, isRecord } from "@aem-sdk/client/internal";
import { checkKeys, checkOptions, mustBe, type OptionSpec } from "../arguments.js";
import { refuseAccountIn } from "../connection/check-options.js";
import { cleanCredentials } from "../connection/credentials.js";
import { readTrust } from "../connection/tls.js";
import type { Profile } from "./options.js";

export interface CheckedProfile extends Profile {
  passwordCommand?: string[];
}

export const VARIABLE_KEYS = ["passwordEnv", "tokenEnv", "jwtEnv"] as const;

const matches = (pattern: RegExp) => (value: unknown) => typeof value === "string" && pattern.test(value);
const text = mustBe("a string that is not empty", matches(/\S/));
const variableName = mustBe("the name of a variable, such as PROD_SECRET, not its value", matches(/^[a-z_]\w*$/i));

const FIELDS: OptionSpec<Profile> = {
  name: mustBe('at most 64 letters, digits, ".", "_" and "-"', matches(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,63}$/u)),
  url: text,
  username: text,
  caFile: text,
  fingerprint: text,
  insecure: "boolean",
  allowHttp: "boolean",
  doubleEncode: "boolean",
  passwordEnv: variableName,
  tokenEnv: variableName,
  jwtEnv: variableName,
  passwordCommand: mustBe("a program and its arguments", (value) => [value].flat().every(matches(/^[^\0]*$/))),
};

/** Gives the profile as it is stored. Relative paths start at `folder`, so that the profile works from any other. */
export function checkProfile(given: unknown, folder: string): CheckedProfile {
  checkFields(given);
  atMostOne(given, ["caFile", "fingerprint", "insecure"]);
  atMostOne(given, [...VARIABLE_KEYS, "passwordCommand"]);
  const { passwordCommand, ...profile } = given;
  const { username, caFile, fingerprint, passwordEnv } = profile;
  if (!username && (passwordEnv || passwordCommand)) throw new AemArgumentError('A password needs "username" too.');
  readTrust({ fingerprint });
  return {
    ...profile,
    url: addressOf(given),
    ...(username && { username: cleanCredentials({ username }).username }),
    ...(caFile && { caFile: resolve(folder, caFile) }),
    ...(passwordCommand !== undefined && { passwordCommand: commandOf(passwordCommand, folder) }),
  };
}

function checkFields(given: unknown): asserts given is Profile {
  if (isRecord(given) && Object.keys(given).some((key) => /^(password|token|jwt)$/i.test(key)))
    throw new AemArgumentError(
      'A profile never holds a secret. Remove it, and name its source with "passwordEnv", "tokenEnv" or "passwordCommand".',
    );
  const required = ["name", "url"];
  const optional = Object.keys(FIELDS).filter((key) => !required.includes(key));
  checkKeys(given, required, optional);
  checkOptions(given, FIELDS);
}

function atMostOne(profile: Profile, keys: (keyof Profile)[]): void {
  const [first, second] = keys.filter((key) => profile[key]);
  if (second) throw new AemArgumentError(`Give only one of "${first}" and "${second}".`);
}

/**
 * Cuts off what follows the path. A pasted address can hold a token or a session id there, and a connection needs
 * neither.
 */
function addressOf({ url, allowHttp }: Profile): string {
  refuseAccountIn(url, '"url"');
  const address = url.replace(/[?#;].*/s, "").trim();
  apiUrl({ url: address, allowHttp });
  return address;
}

function commandOf(command: string | string[], folder: string): string[] {
  const [program, ...args] = typeof command === "string" ? wordsOf(command) : command;
  if (!program)
    throw new AemArgumentError('"passwordCommand" names no program. Give the program that prints the password.');
  if (program.startsWith("~"))
    throw new AemArgumentError('"passwordCommand" runs without a shell. Write the whole path in place of ~.');
  return [/^\.\.?[\\/]|^\w[^:]*[\\/]/.test(program) ? resolve(folder, program) : program, ...args];
}

/** Quotes group words. A backslash is plain text, as in a Windows path. */
function wordsOf(line: string): string[] {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(line.replace(quoted, "")))
    throw new AemArgumentError('"passwordCommand" has an unclosed quote. Add the closing quote.');
  return (line.match(/(?:"[^"]*"|'[^']*'|[^\s"']+)+/g) ?? []).map((word) => word.replace(quoted, "$1$2"));
}
