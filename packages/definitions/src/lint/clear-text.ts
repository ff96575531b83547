// `isSecret` takes all that may be a secret, which is right for hiding. A finding must be sure, so it takes less.
import { isSecret } from "../json/is-secret.js";
import { type Json, Secret, SecretReference, textAt } from "../json/tree.js";

const anyOf = (patterns: RegExp[]): string => `(?:${patterns.map(({ source }) => source).join("|")})`;

/** Ciphertext, and the placeholders that have marks at both ends. */
const ENCLOSED = new RegExp(
  anyOf([
    /\{Z[0-9A-Z][0-9A-F]+\}/,
    /\{[0-9A-F]{32,}\}/,
    /\$?\{\{[^{}]+\}\}/,
    /\$\{[^{}]+\}/,
    /\$\([\w.-]+\)/,
    /#\{[\w.]+\}#?/,
    /<[\w .-]+>/,
  ]),
  "gi",
);
const MASK = "***";
const IS_STAND_IN = /^([*,;: ]*|x{3,}|\{Z[^{}]*\}|AEM_SECRET_\w+|lookup::.+|\[?(redacted|removed|hidden|masked)\]?)$/i;
/** Such as `$DB_PASSWORD` or `%PW%`. In small letters, or as a plain `$WORD`, it may well be a password. */
const IS_VARIABLE = /^(\$[A-Z]+(_[A-Z0-9]+)+|\$(PASSWORD|PWD|SECRET|TOKEN)|\$env:\w+|(%|__|@@?)[A-Z][A-Z0-9_]*\4)$/;
const IS_SWITCH = /^(true|false|yes|no|on|off|[yn01])$/i;

/** Most settings that end in `key` name a column or an object, so only these kinds of key count. */
const SECRET_AT_END = new RegExp(
  `${anyOf([
    /passw(or)?d|pwd|pass|passphrase|passcode|secret|token|credentials?/,
    /keytab|keystore|wallet|encryption|sas|sig|signature|jwt/,
    /(^|access|account|api|app|auth|client|encryption|master|private|sas|secret|shared|signing|ssh|ssl|storage)[_.]?key/,
  ])}_?(content|data|value|json|\\d)?$`,
  "i",
);
/** A switch, or a key's id. Exports hold these as they are. */
const OPEN_KEY = /^(use|is|enable)[A-Z_]|(^|[sS]3|[aA]ws)_?[aA]ccess_?[kK]ey$|[kK][mM][sS]/;
const NOT_A_PASSWORD = /(key|keytab|keystore|wallet|credentials?|token|signature)$/i;
const IS_PATH = /^([a-z]:[\\/]|\\\\|\/[\w.-]+\/[\w./-]+$)|\.(pem|key|p8|p12|pfx|jks|json|keytab)$/i;
/** An id, or a choice such as `IAM_ROLE`. */
const IS_NAME = /^(arn:|A[KS]IA[A-Z0-9]{16}$|[A-Z]+(_[A-Z]+)+$)/;

/** `key=value` or `"key": "value"`. The value is only looked at, because it can hold further settings. */
const SETTING = /(?<![\w.])([\w.]+)(?:"\s*:|\s*=)\s*["']?(?=([^\s;&"']{1,200}))/g;
const PASSWORD_IN_URL = /:\/\/[^\s/:@]+:([^\s/@]+)@/g;

const isStandIn = (text: string): boolean => IS_STAND_IN.test(text) || IS_VARIABLE.test(text);

function isClearSetting(key: string, text: string): boolean {
  if (!SECRET_AT_END.test(key) || OPEN_KEY.test(key) || isStandIn(text) || IS_SWITCH.test(text)) return false;
  return !(NOT_A_PASSWORD.test(key) && (IS_PATH.test(text) || IS_NAME.test(text)));
}

/** For a connection string or a URL. */
const holdsClearSetting = (text: string): boolean =>
  text.includes("PRIVATE KEY-----") ||
  [...text.matchAll(PASSWORD_IN_URL)].some(([, password = ""]) => !isStandIn(password)) ||
  [...text.matchAll(SETTING)].some(
    ([, key = "", value = ""]) => isSecret("", `${key}=x`, { inEndpoint: true }) && isClearSetting(key, value),
  );

/** For a value that `isSecret` has taken under `key`. */
export function isClearText(key: string, value: Json, { inEndpoint }: { inEndpoint: boolean }): boolean {
  if (value instanceof Map || value instanceof Secret || value instanceof SecretReference) return false;
  const text = textAt(value)?.replace(ENCLOSED, MASK).trim();
  // A number, which `isSecret` takes only under a password's key.
  if (text === undefined) return !OPEN_KEY.test(key) && value !== 0 && value !== 1;
  return (inEndpoint && holdsClearSetting(text)) || (isSecret(key, "x", { inEndpoint }) && isClearSetting(key, text));
}
