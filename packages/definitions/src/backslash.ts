// In JSON and in JavaScript, `"CORP\repl"` holds a carriage return. This file tells
// such a forgotten backslash from a control character that the user meant.

const LETTERS: Record<string, string> = { "\b": "b", "\f": "f", "\n": "n", "\r": "r", "\t": "t" };

const DELIMITER = /^[^\p{L}\p{N}]*$/u;
const FREE_TEXT_KEY = /(script|sql|query|statements?|description|comment|delimiter|separator|terminator)$/i;
/** A PEM block, bare base64 lines, or a JSON or XML document. */
const DOCUMENT = /-----BEGIN |^[A-Za-z0-9+/]{60,76}\r?\n|^\s*(\{\s*"|\[\s*[{"]|<[?a-z][^<>]*>\s*<)/i;

const SLIP_IN_FREE_TEXT = /[\b\f]|\r(?!\n)/;
/** Elsewhere, a line end is believed only as CRLF, after a `;`, or next to an indent. A tab is believed only as an indent. */
const SLIP = /[\b\f]|\r(?!\n)|(?<![\r\n;])\n(?! )|(?<![\n\t])\t/;

/** The escape, such as `\r`, that was probably meant as a backslash and a letter. */
export function strayEscape(key: string, value: string): string | undefined {
  if (DELIMITER.test(value)) return undefined;
  const isFreeText = FREE_TEXT_KEY.test(key) || DOCUMENT.test(value);
  const [control] = (isFreeText ? SLIP_IN_FREE_TEXT : SLIP).exec(value) ?? [];
  return control && `\\${LETTERS[control]}`;
}
