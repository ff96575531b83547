import { type Json, Secret, SecretReference, textAt, Verbatim } from "./tree.js";

export const REDACTED = "<redacted>";

const SECRET_KEY = /passw(or)?d|pwd|passphrase|secret|token|credential|private_?key/i;
// Only an endpoint's `...key` is taken for a secret; a task's is a column or a message key.
// `securityDbEncryption` holds the passwords of Oracle's encryption keys.
const ENDPOINT_KEY =
  /(?<!message|partition|primary|sort|dist)key$|(key|keytab|keystore|wallet)_?(content|data)$|db_?encryption|(?<!by)pass$|passcode|sas$|signature$|jwt$/i;
/** A number under any other key is a size or a time, such as `tokenLifetime`. */
const NUMERIC_SECRET_KEY = /(passw(or)?d|pwd|passphrase|passcode|secret|db_?encryption)$/i;
const NAMES_A_SECRET = /(file|path|url|uri|endpoint|type|mode|names?)$/i;
const INSIDE_TEXT =
  /(passw(or)?d|pwd|passphrase|secret|token|(account|access|private|api|secret)[_.]?key|dbencryption|signature|\bsig)("\s*:|\s*=)\s*[^\s;&]|:\/\/[^\s/:@]+:[^\s/@]+@|PRIVATE KEY-----/i;

const SIGNS_OF_A_SECRET = new RegExp(`${SECRET_KEY.source}|\\{Z|${REDACTED}|\\\\u`, "i");

export const isCiphertext = (text: string): boolean => /\{Z[0-9A-Z][0-9A-F]+\}/i.test(text);

/** Outside an endpoint, `isSecret` finds nothing in JSON text that fails this test. */
export const mayHoldSecret = (json: string): boolean => SIGNS_OF_A_SECRET.test(json);

/** An import takes clear text where an export has ciphertext, so secrets are found by key as well as by value. */
export function isSecret(key: string, value: Json | undefined, { inEndpoint }: { inEndpoint: boolean }): boolean {
  const plain = value instanceof Verbatim ? value.value : value;
  const text = textAt(value) ?? (typeof plain === "number" && NUMERIC_SECRET_KEY.test(key) ? String(plain) : "");
  if (!text) return false;
  if (value instanceof Secret || value instanceof SecretReference) return true;
  if (text === REDACTED || isCiphertext(text) || (inEndpoint && INSIDE_TEXT.test(text))) return true;
  return (SECRET_KEY.test(key) || (inEndpoint && ENDPOINT_KEY.test(key))) && !NAMES_A_SECRET.test(key);
}
