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

export function hiderOf(definition: Definition): Hider {
  const secrets = new Set<string>();
  mapSecrets(treeOf(definition), (secret): undefined => {
    // Striking out a very short one would spoil the words, and give it away too.
    if (secret.length > 3 && !isCiphertext(secret)) secrets.add(JSON.stringify(secret).slice(1, -1)).add(secret);
  });
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  const strike = (message: string): string =>
    longestFirst.reduce((rest, secret) => rest.replaceAll(secret, "[hidden]"), message);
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
