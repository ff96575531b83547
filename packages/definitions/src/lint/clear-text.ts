// `isSecret` takes all that may be a secret, which is right for hiding. A finding must be sure, so it takes less.
import { isSecret, REDACTED } from "../json/is-secret.js";
import { type Json, Secret, SecretReference, textAt } from "../json/tree.js";

/** Ciphertext, and what tools and people put in a secret's place. */
const STAND_IN = new RegExp(
  String.raw`\{Z[0-9A-Z][0-9A-F]+\}|${REDACTED}|<secret \w+>|\$\{[\w.:-]+\}|\$\([\w.]+\)|\$?\{\{ ?[\w.-]+ ?\}\}|#\{[\w.]+\}#?|\*{3,}`,
  "gi",
);
const IS_STAND_IN = /^(\{Z[^{}]*\}|<[\w -]+>|AEM_SECRET_\w+|lookup::.+|x{3,})$/i;
/** `$DB_PASSWORD` or `%DB_PASSWORD%`. Without the `_`, or in small letters, it may well be a password. */
const IS_VARIABLE = /^(\$[A-Z]+(_[A-Z0-9]+)+|%[A-Z]+(_[A-Z0-9]+)+%)$/;

const SECRET_AT_END =
  /(passw(or)?d|pwd|pass|passphrase|passcode|secret|token|credentials?|key|keytab|keystore|wallet|encryption|sas|signature|jwt)_?(content|data|value|json|\d)?$/i;
/** A switch, the public half of a key, or a key's id. Exports hold these as they are. */
const OPEN_KEY = /^(use|is|enable)[A-Z_]|^(s3|aws)?_?[aA]ccess_?[kK]ey$|[pP]ublic_?[kK]ey|[kK][mM][sS]/;
const NOT_A_PASSWORD = /(key|keytab|keystore|wallet|credentials?)$/i;
const PATH_OR_ID =
  /^([a-z]:\\|\\\\|\/[\w.-]+\/[\w./-]+$|arn:|A[KS]IA[A-Z0-9]{16}$)|\.(pem|key|p8|p12|jks|json|keytab)$/i;

const withoutStandIns = (text: string): string =>
  IS_STAND_IN.test(text) || IS_VARIABLE.test(text) ? "" : text.replace(STAND_IN, "").trim();

/** For a value that `isSecret` has taken under `key`. */
export function isClearText(key: string, value: Json, { inEndpoint }: { inEndpoint: boolean }): boolean {
  if (value instanceof Map || value instanceof Secret || value instanceof SecretReference) return false;
  const text = textAt(value);
  if (text === undefined) return true;
  const rest = withoutStandIns(text);
  // Such as a connection string with `PWD=`.
  if (isSecret("", rest, inEndpoint)) return true;
  const isSecretKey = SECRET_AT_END.test(key) && !OPEN_KEY.test(key) && isSecret(key, rest, inEndpoint);
  return isSecretKey && !/^(true|false)$/i.test(rest) && !(NOT_A_PASSWORD.test(key) && PATH_OR_ID.test(rest));
}
