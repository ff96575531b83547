import iconv from "iconv-lite";
import { DefinitionError } from "../error.js";

/** Windows' names for Unicode, which the library lacks. */
const ALIASES = new Map([
  ["65001", "utf8"],
  ["cp65001", "utf8"],
  ["utf8bom", "utf8"],
  ["utf8sig", "utf8"],
  ["1200", "utf16le"],
  ["1201", "utf16be"],
  ["unicode", "utf16le"],
]);
/** The library takes these names, but they are no code pages. */
const NOT_CODE_PAGES = /^(base64|hex|internal|sbcs|dbcs|constructor)$/;

/** The library's name for a code page, from a name as people type it. */
export function codePageNamed(encoding: unknown): string {
  const typed = typeof encoding === "string" ? encoding.toLowerCase().replace(/[^a-z0-9]/g, "") : "";
  const name = ALIASES.get(typed) ?? typed;
  if (!NOT_CODE_PAGES.test(name) && iconv.encodingExists(name)) return name;
  throw new DefinitionError(
    "INVALID_ENCODING",
    "That encoding is not known. Name a code page, such as cp1250, windows-1251, gbk, shift_jis or cp850.",
  );
}

/** A byte that the code page lacks becomes U+FFFD. */
export const decodeAs = (bytes: Uint8Array, codePage: string): string => iconv.decode(bytes, codePage);

/** `undefined` if the code page lacks one of the characters. */
export function encodeAs(text: string, codePage: string): Uint8Array | undefined {
  const bytes = iconv.encode(text, codePage);
  return decodeAs(bytes, codePage) === text ? bytes : undefined;
}
