// A server can quote what it was sent. The client knows secrets by their keys; here they are known by their values.
import type { Definition } from "@aem-sdk/definitions";
import { isCiphertext, mapSecrets, treeOf } from "@aem-sdk/definitions/internal";

export interface Hider {
  text(text: string): string;
  /** Edits the error and its causes in place. */
  error(error: unknown): void;
}

/** The manager can quote Replicate, which quotes a driver, which quotes the request. */
const MAX_QUOTING = 3;

const unescapeJson = (text: string): string =>
  text.replace(/\\(u[\da-fA-F]{4}|["\\/bfnrt])/g, (sequence) => JSON.parse(`"${sequence}"`));

/** A server can cut a long secret short, or quote one line of a key. So any piece of this length is hidden too. */
const PIECE_LENGTH = 32;

const XML_ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** The secret as it is, without its outer spaces, and as JSON, a URL, XML and an ODBC connection string spell it. */
const spellingsOf = (secret: string): string[] => [
  secret,
  secret.trim(),
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(Buffer.from(secret).toString()),
  secret.replace(/[&<>"']/g, (character) => XML_ESCAPES[character] ?? character),
  secret.replaceAll("}", "}}"),
];

const piecesOf = (text: string): string[] =>
  Array.from({ length: text.length - PIECE_LENGTH + 1 }, (_, start) => text.slice(start, start + PIECE_LENGTH));

function strikePieces(message: string, pieces: ReadonlySet<string>): string {
  if (pieces.size === 0) return message;
  let [result, hiddenUpTo] = ["", 0];
  for (const [start, piece] of piecesOf(message).entries()) {
    if (!pieces.has(piece)) continue;
    if (start >= hiddenUpTo) result += `${message.slice(hiddenUpTo, start)}[hidden]`;
    hiddenUpTo = start + PIECE_LENGTH;
  }
  return result + message.slice(hiddenUpTo);
}

export function hiderOf(definition: Definition): Hider {
  const secrets = new Set<string>();
  mapSecrets(treeOf(definition), (secret): undefined => {
    // Striking out a very short one would spoil the words, and give it away too.
    if (secret.length > 3 && !isCiphertext(secret)) secrets.add(secret);
  });
  const spellings = new Set([...secrets].flatMap(spellingsOf).filter(({ length }) => length > 3));
  const longestFirst = [...spellings].sort((a, b) => b.length - a.length);
  const pieces = new Set([...secrets].flatMap(piecesOf));
  function strike(message: string): string {
    const withoutWhole = longestFirst.reduce((rest, secret) => rest.replaceAll(secret, "[hidden]"), message);
    return strikePieces(withoutWhole, pieces);
  }
  function strikeQuoted(message: string, depth: number): string {
    const struck = strike(message);
    if (depth === 0) return struck;
    // The server's JSON writer may escape other characters than ours. Without a secret, `CORP\repl` stays as it is.
    const plain = unescapeJson(struck);
    const hidden = strikeQuoted(plain, depth - 1);
    return hidden === plain ? struck : hidden;
  }
  const text = (message: string): string => strikeQuoted(message, MAX_QUOTING);
  function error(thrown: unknown): void {
    if (!(thrown instanceof Error) || longestFirst.length === 0) return;
    Object.defineProperties(thrown, {
      message: { value: text(thrown.message) },
      stack: { value: text(thrown.stack ?? "") },
    });
    error(thrown.cause);
  }
  return { text, error };
}
