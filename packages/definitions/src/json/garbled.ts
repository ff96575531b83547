// PowerShell 5.1 reads a program's output in the console's code page. Its `>` then saves `AUFTRÄGE` as `AUFTR├äGE`, in valid UTF-16.
// Such text gives itself away: written back in that code page, it is valid UTF-8 for ordinary letters.
import { encodeAs } from "./code-pages.js";

const CONSOLE_PAGES = ["437", "850", "852", "866", "857", "737", "775", "862", "cp720"];
const WINDOWS_PAGES = ["1252", "1250", "1251", "1253", "1254", "1255", "1256", "1257", "874"];
const ASIAN_PAGES = ["932", "936", "949", "950"];

// Real words can be valid UTF-8 by chance (`ÓŁ` in cp1250, `ĹŽ` too), but they then stand for rare letters, which these leave out.
const LETTERS = "\xa0-\u014d\u0150-\u017e\u0218-\u021b\u0386-\u03ce\u0400-\u045f\u0490\u0491\u05d0-\u05ea\u0621-\u064a";
const SIGNS = "\u1ea0-\u1ef9\u2010-\u2026\u20ac\u2116\u2122\ufeff";
const ASIAN = "\u0e01-\u0e4e\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff9f";
const ORDINARY = new RegExp(`^[${LETTERS}${SIGNS}${ASIAN}]+$`);
const ASIAN_WORD = new RegExp(`^[${ASIAN}]{2,}$`);
const ONE_ASIAN = new RegExp(`^[${ASIAN}]$`);

/**
 * Real words that are valid UTF-8 in some code page by chance: two or three small letters (`książka`), and a letter
 * before a closing sign (`«IRMÃ»`). A false alarm costs more than a miss, so these do not count.
 */
const MAY_BE_REAL =
  /(?<![^\0-\x7f])((?:(?!\p{Script=Greek})[\p{Ll}\p{Script=Thai}]){2,3}|\p{L}[\xa0»”’“…]{1,3}(?!\w))(?![^\0-\x7f])/gu;

export const BEYOND_ASCII: RegExp = /[^\0-\x7f]/;
const LOST = "\ufffd";
/** Garbling spoils a whole file, so a long file needs no more than a sample. */
const MAX_RUNS = 2000;
const MAX_RUN_LENGTH = 60;

/** Makes a test for the texts of one file. */
export function garbleFinder(): (text: string) => boolean {
  const cleanRuns = new Set<string>();
  return (text) => {
    if (text.includes(LOST)) return true;
    for (const [run] of text.replace(MAY_BE_REAL, " ").matchAll(/[^\0-\x7f]{2,}/g)) {
      if (cleanRuns.size >= MAX_RUNS) break;
      if (cleanRuns.has(run)) continue;
      if (isGarbled(run)) return true;
      cleanRuns.add(run);
    }
    return false;
  };
}

function isGarbled(run: string): boolean {
  const start = run.slice(0, MAX_RUN_LENGTH);
  // Three Russian letters are often one Chinese character by chance.
  const isWord = /^\p{Script=Cyrillic}+$/u.test(run);
  const isLikely = (text: string): boolean => ORDINARY.test(text) && !(isWord && ONE_ASIAN.test(text));
  return (
    [...CONSOLE_PAGES, ...WINDOWS_PAGES].some((page) => isLikely(asUtf8(start, page, { mayBeCut: start !== run }))) ||
    // Those pages take bytes in pairs, so an odd last byte is lost.
    ASIAN_PAGES.some((page) => ASIAN_WORD.test(asUtf8(start, page, { mayBeCut: true })))
  );
}

/** What the text was, if it is UTF-8 that was read in this code page. Otherwise text that is not ordinary. */
function asUtf8(text: string, codePage: string, { mayBeCut }: { mayBeCut: boolean }): string {
  // Windows reads a byte that its code page lacks as the control character of the same number.
  const parts = text
    .split(/([\x80-\x9f])/)
    .map((part, index) => (index % 2 ? Uint8Array.of(part.charCodeAt(0)) : encodeAs(part, codePage)));
  if (!parts.every((part) => part !== undefined)) return "";
  const bytes = Uint8Array.from(parts.flatMap((part) => [...part]));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes, { stream: mayBeCut });
}
