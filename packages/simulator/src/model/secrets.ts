import { createHash, randomUUID } from "node:crypto";
import { isCiphertext, type JsonObject, mapSecrets } from "@aem-sdk/definitions/internal";
import type { Behaviours } from "../behaviours.js";

const CIPHERTEXT = /\{Z[0-9A-Z][0-9A-F]+\}/gi;

/** Stands in for encryption of an endpoint, or of a part of one. It is salted with the server's and the endpoint's names. */
export function encryptSecrets(
  server: { name: string; behaviours: Behaviours },
  endpointName: string,
  tree: JsonObject,
): JsonObject {
  const { freshCiphertext } = server.behaviours;
  const salt = `${server.name}\0${endpointName}\0${freshCiphertext ? randomUUID() : ""}`;
  const encrypt = (text: string): string =>
    `{ZA${createHash("sha256")
      .update(salt + text)
      .digest("hex")
      .slice(0, 46)
      .toUpperCase()}}`;
  const replace = (text: string, key: string): string | undefined => {
    if (isCiphertext(text)) return freshCiphertext ? text.replace(CIPHERTEXT, encrypt) : undefined;
    // A connection string that merely holds a password is stored as it came.
    return /connect|server|url/i.test(key) ? undefined : encrypt(text);
  };
  mapSecrets(tree, replace, { isEndpoint: true });
  return tree;
}
