import { DefinitionError } from "../error.js";

export const MAX_BYTES: number = 256 * 2 ** 20;

// What Windows-1252 has at 0x80 to 0x9F. Some releases of Node decode that label as Latin-1, which differs here.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads text as editors and Windows save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new DefinitionError("INVALID_ENCODING", "Expected a file's text or bytes.");
  if (input.length > MAX_BYTES) throw new DefinitionError("TOO_LARGE", "The file is larger than 256 MB.");
  return (typeof input === "string" ? input : decodeBytes(input)).replace(/^\uFEFF+/, "");
}

function decodeBytes(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new DefinitionError("INVALID_ENCODING", "The file is binary or UTF-32. Save it as UTF-8.");
  }
  let marked: string | undefined;
  if (a === 0xef && b === 0xbb && c === 0xbf) marked = "utf-8";
  else if ((a === 0xff && b === 0xfe) || b === 0) marked = "utf-16le";
  else if ((a === 0xfe && b === 0xff) || a === 0) marked = "utf-16be";
  try {
    return new TextDecoder(marked, { fatal: true }).decode(bytes);
  } catch {
    if (marked)
      throw new DefinitionError(
        "INVALID_ENCODING",
        `The file starts as ${marked.toUpperCase()} but is damaged or cut off.`,
      );
    return decodeWindows1252(bytes);
  }
}

/** Any bytes are valid Windows-1252, so what is unlikely to be Western text is refused rather than garbled. */
function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("latin1")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  // Five letters in a row beyond ASCII are another alphabet, and "Ã©" or "â€" is UTF-8.
  const at = text.search(/\P{ASCII}{5}|[ÂÃ][\xa0-\xbf]|â€/u);
  if (at < 0) return text;
  const line = text.slice(0, at).split("\n").length;
  throw new DefinitionError(
    "INVALID_ENCODING",
    `The file is not UTF-8, and line ${line} does not look like Windows-1252. Save it as UTF-8.`,
  );
}
