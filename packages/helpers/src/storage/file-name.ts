import { createHash } from "node:crypto";

export const sha256 = (text: string | Uint8Array): string => createHash("sha256").update(text).digest("hex");

/**
 * A plain lower-case name stays as it is. Any other becomes its safe letters plus a hash, so that it is legal on Windows
 * and stays distinct where letter case is ignored.
 */
export function fileNameOf(name: string): string {
  if (/^[a-z0-9][a-z0-9_-]{0,47}$/.test(name) && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) return name;
  return `${name.replace(/^-|[^\w-]+/g, "_").slice(0, 36)}~${sha256(JSON.stringify(name)).slice(0, 12)}`;
}
