const SECRET_FIELD = /"\w*(?:password|pwd|secret|token|key|value|credentials)"\s*:\s*"((?:[^"\\]|\\.){1,4096})"/gi;
const MAX_MESSAGE = 2000;

/** A server may quote the request in its message. Strikes out what is secret in it, and caps its length. */
export function scrub(message: string, known: unknown[], body: Uint8Array | undefined): string {
  const inBody = [...new TextDecoder().decode(body).matchAll(SECRET_FIELD)].flatMap(([, raw = ""]) => [
    raw,
    raw.replace(/\\(.)/g, "$1"),
  ]);
  let text = message;
  for (const secret of [...known, ...inBody]) {
    // Striking out a very short one would spoil the words, and give it away too.
    if (typeof secret === "string" && secret.length > 3) text = text.replaceAll(secret, "[hidden]");
  }
  return text.slice(0, MAX_MESSAGE);
}
