// Checks the new secret before any server sees it, because each wrong one costs a failed login at the database. Pure.
import { AemArgumentError } from "@aem-sdk/client";
import { isCiphertext, REDACTED } from "@aem-sdk/definitions/internal";

/** Far more than a private key needs. */
const MAX_LENGTH = 65_536;

/** Removes the byte-order mark and the line ends that a file or a pipe adds. Spaces can belong to a password, so they stay. */
function withoutOuterLines(text: string): string {
  const before = text.slice(0, text.length - text.trimStart().length);
  const after = text.slice(text.trimEnd().length);
  return `${before.split(/[\r\n\uFEFF]/).at(-1)}${text.trim()}${after.split(/[\r\n]/)[0]}`;
}

/** Gives the secret as the server will get it. */
export function cleanSecret(given: string | undefined): string {
  if (!given?.trim()) throw new AemArgumentError("The new secret is empty.");
  if (given.length > MAX_LENGTH) throw new AemArgumentError("The new secret has over 65,536 characters.");
  if (isCiphertext(given) || given.trim() === REDACTED)
    throw new AemArgumentError("The new secret looks like a value from an export. Give it in clear text.");
  // A decoder puts U+FFFD in the place of each byte that it cannot read. UTF-16 that is read as UTF-8 has NULs.
  if (/[\0\uFFFD\p{Cs}]/u.test(given))
    throw new AemArgumentError("The new secret has a character that was read in the wrong encoding. Give it as UTF-8.");
  return withoutOuterLines(given);
}

/** In the Command Prompt, `echo secret | aem` adds a space. */
export const warningsAbout = (secret: string): string[] =>
  secret === secret.trim() ? [] : ["The new secret begins or ends with a space. The space counts as a part of it."];
