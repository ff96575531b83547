import { DefinitionError } from "../error.js";
import { codePageNamed, decodeAs, encodeAs } from "./code-pages.js";
import { doubtsOf, type Guess, samplesOfText } from "./doubts.js";
import { placeAt } from "./line.js";

export const MAX_BYTES: number = 256 * 2 ** 20;

/** Says how to read a file's bytes. */
export interface ParseOptions {
  /**
   * The code page of a file that is not UTF-8 or UTF-16, such as `cp1250`, `gbk` or `shift_jis`. If you leave it out,
   * the SDK reads such a file as Windows-1252 and gives a warning.
   */
  encoding?: string;
}

export interface Decoded {
  text: string;
  guess?: Guess;
}

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

const ADVICE = 'Save it as UTF-8, or name its code page with "encoding" (--encoding), such as cp1250.';

/** Reads a file that is not JSON. */
export function decodeText(
  input: string | Uint8Array,
  options?: ParseOptions,
  onWarning?: (warning: string) => void,
): string {
  const { text, guess } = decode(input, options);
  if (onWarning) for (const warning of doubtsOf(samplesOfText(text), guess)) onWarning(warning);
  return text;
}

/** Reads text as editors and Windows save it: UTF-8 or UTF-16, with or without a byte-order mark, or a code page. */
export function decode(input: string | Uint8Array, options: ParseOptions | undefined): Decoded {
  const codePage = codePageOf(options);
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new DefinitionError("INVALID_ENCODING", "Expected a file's text or bytes.");
  if (input.length > MAX_BYTES) throw new DefinitionError("TOO_LARGE", "The file is larger than 256 MB.");
  const { text, guess }: Decoded = typeof input === "string" ? { text: input } : decodeBytes(input, codePage);
  return { text: text.replace(/^\uFEFF+/, ""), guess };
}

/** Options of another type are let through, since `files.map(parseDefinition)` passes a number. */
function codePageOf(options: ParseOptions | undefined): string | undefined {
  const misspelt = Object.keys(options ?? {}).some((key) => key !== "encoding" && /^_?encoding$/i.test(key));
  if (misspelt || typeof options === "string")
    throw new DefinitionError("INVALID_ENCODING", 'Name the code page like this: { encoding: "cp1250" }.');
  return options?.encoding === undefined ? undefined : codePageNamed(options.encoding);
}

function decodeBytes(bytes: Uint8Array, codePage: string | undefined): Decoded {
  const marked = markedEncoding(bytes);
  const text = decodeStrictly(bytes, marked ?? "utf-8");
  if (text !== undefined) return marked || !codePage ? { text } : chooseReading(text, bytes, codePage);
  if (marked)
    throw new DefinitionError(
      "INVALID_ENCODING",
      `The file starts as ${marked.toUpperCase()} but is damaged or cut off.`,
    );
  return codePage ? { text: decodeNamed(bytes, codePage) } : guessWindows1252(bytes);
}

/** By the byte-order mark, or by the zero byte that UTF-16 puts next to a first character in ASCII. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0))
    throw new DefinitionError("INVALID_ENCODING", "The file is binary or UTF-32. Save it as UTF-8.");
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return (encoding === "utf-8" ? UTF_8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * The caller named a code page, but the bytes are valid UTF-8. One `--encoding` covers a definition and its overlay, so
 * the file may well be UTF-8. It may also be valid by chance (`SPÓŁKA` in cp1250), and then gives letters of another alphabet.
 */
function chooseReading(utf8: string, bytes: Uint8Array, codePage: string): Decoded {
  const isAscii = utf8.length === bytes.length;
  if (isAscii || encodeAs(utf8, codePage)) return { text: utf8 };
  const text = decodeAs(bytes, codePage);
  if (text.includes("\ufffd")) return { text: utf8 };
  const reading = `The file was read as ${codePage}, but it is also valid UTF-8.`;
  return { text, guess: { reading, advice: "Save it as UTF-8 with a byte-order mark." } };
}

function decodeNamed(bytes: Uint8Array, codePage: string): string {
  const text = decodeAs(bytes, codePage);
  const at = text.indexOf("\ufffd");
  if (at < 0) return text;
  throw new DefinitionError(
    "INVALID_ENCODING",
    `Line ${placeAt(text, at).line} is not valid ${codePage}. Name another code page, or save the file as UTF-8.`,
    placeAt(text, at),
  );
}

/** Nearly any bytes are valid Windows-1252, so what is unlikely to be Western text is refused rather than garbled. */
function guessWindows1252(bytes: Uint8Array): Decoded {
  const text = decodeAs(bytes, "cp1252");
  // Five letters in a row beyond ASCII are another alphabet, and "Ã©" or "â€" is UTF-8.
  const at = text.search(/\ufffd|\P{ASCII}{5}|[ÂÃ][\xa0-\xbf]|â€/u);
  if (at < 0)
    return { text, guess: { reading: "The file is not UTF-8, so it was read as Windows-1252.", advice: ADVICE } };
  throw new DefinitionError(
    "INVALID_ENCODING",
    `The file is not UTF-8, and line ${placeAt(text, at).line} does not look like Windows-1252. ${ADVICE}`,
    placeAt(text, at),
  );
}
