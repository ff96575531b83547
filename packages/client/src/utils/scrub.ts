// A secret's name, then its value: as a JSON member, or as `name=value` inside a connection string. Or a URL's password.
// `value` is the member of a patch, and `encryption` ends the key of Oracle's wallet passwords.
const SECRET =
  /(?:pass\w{0,6}|pwd|secret|token|key|value|credentials|encryption)(?:(?="\s*:\s*"((?:[^"\\]|\\.){1,9999}))|=([^;"]+))|:\/\/[^"/:]*:([^"/@]+)@/gi;
const MAX_MESSAGE = 2000;

const unescapeJson = (text: string): string =>
  text.replace(/\\(u[\da-fA-F]{4}|["\\/bfnrt])/g, (sequence) => JSON.parse(`"${sequence}"`));

/** A server may quote the request in its message. Strikes out what is secret in it, and caps its length. */
export function scrub(message: string, known: unknown[], body: Uint8Array | undefined): string {
  const inBody = [...new TextDecoder().decode(body).matchAll(SECRET)].flatMap(([, ...groups]) => groups);
  const secrets = [...known, ...inBody]
    // Striking out a very short one would spoil the words, and give it away too.
    .filter((secret): secret is string => typeof secret === "string" && secret.length > 3)
    .flatMap((secret) => [secret, unescapeJson(secret)])
    // Longest first, since one secret can hold another.
    .sort((a, b) => b.length - a.length);
  const strike = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, "[hidden]"), text);
  const text = strike(message);
  // The server's JSON writer may escape other characters than ours. Without a secret, `CORP\repl` stays as it is.
  const plain = unescapeJson(text);
  return (strike(plain) === plain ? text : strike(plain)).slice(0, MAX_MESSAGE);
}
