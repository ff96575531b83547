// Names as files and folders. People read these in a pull request, so a name stays as it is wherever it can.
import { sha256 } from "../../../storage/file-name.js";

/** What Windows refuses or drops, what would hide a file, and what cannot be seen. */
const UNSAFE = /[<>:"/\\|?*\p{Cc}\p{Cf}]|^[. ]|[. ]$/gu;
const DEVICE = /^(aux|con|conin\$|conout\$|nul|prn|(com|lpt)[\d¹²³]) *(\.|$)/i;
/** File systems allow 255 bytes, and Windows often 260 characters for the whole path. */
const MAX_FILE_BYTES = 100;

const escaped = (text: string): string => Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");

/** Writes each unsafe character as a URL would. `serverOf` reverses it. */
export function escapeName(name: string): string {
  const safe = name.replace(/%(?=[0-9A-F]{2})/g, escaped).replace(UNSAFE, escaped);
  return DEVICE.test(safe) ? safe.replace(/^./, escaped) : safe;
}

export const serverOf = (folder: string): string =>
  folder.replace(/(%[0-9A-F]{2})+/g, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());

export const isPortable = (fileName: string): boolean => fileName.search(UNSAFE) < 0 && !DEVICE.test(fileName);

/** Windows and macOS take two names with the same key for one file. */
export const collisionKey = (fileName: string): string => fileName.normalize("NFC").toUpperCase().toLowerCase();

/** As a path, the name would climb out of its folder. */
export const leadsOutside = (name: string): boolean => /(^|[\\/])\.\.([\\/]|$)/.test(name);

/** For a name that is used as it is: that of a folder or an environment. */
export const isOneFileName = (name: string): boolean => !/^\.*$|[\\/:\0]/.test(name);

/** A new file's name. It is added to `taken`, which holds collision keys. */
export function newFileName(name: string, taken: Set<string>): string {
  const plain = escapeName(name);
  const fits = Buffer.byteLength(plain) <= MAX_FILE_BYTES;
  const stem = fits ? plain : escapeName([...name].slice(0, 8).join(""));
  let fileName = `${stem}.json`;
  for (let attempt = 0; taken.has(collisionKey(fileName)) || (!fits && attempt === 0); attempt++)
    fileName = `${stem}~${sha256(JSON.stringify([name, attempt])).slice(0, 8)}.json`;
  taken.add(collisionKey(fileName));
  return fileName;
}
