import { createHash } from "node:crypto";
import { isCiphertext, type JsonObject, mapSecrets, textAt } from "@aem-sdk/definitions/internal";

/** Stands in for encryption: stable, and salted with the server's and the endpoint's names. */
export function encryptSecrets(server: string, endpoint: JsonObject): JsonObject {
  const salt = `${server}\0${textAt(endpoint, "name")}\0`;
  const encrypt = (text: string): string =>
    `{ZA${createHash("sha256")
      .update(salt + text)
      .digest("hex")
      .slice(0, 46)
      .toUpperCase()}}`;
  // A connection string that merely holds a password is stored as it came.
  mapSecrets(
    endpoint,
    (text, key) => (isCiphertext(text) || /connect|server|url/i.test(key) ? undefined : encrypt(text)),
    true,
  );
  return endpoint;
}
