// CSV has no types. Only its spelling shows that Excel has turned a name into something else.
import { type Cell, quoted, trimmed } from "./grid.js";

/** In English, German, French, Spanish, Italian and Dutch. */
const MONTH =
  "(janv?|ene|gen|feb|f[eé]vr?|m[aä]r|mars|mrz|mrt|apr|avr|abr|ma[yig]|mei|jun|juin|giu|jul|juil|lug|aug|ao[uû]t|ago|sept?|set|o[ckt]t|nov|d[eé][cz]|dic)\\.?";
const TIME = "\\d{1,2}:\\d\\d(:\\d\\d)?( ?[AP]M)?";
const DATES = [
  `\\d{1,2}(-|\\. ?| )${MONTH}([- ]\\d{2,4})?`,
  `${MONTH}[- ]\\d\\d`,
  `\\d{1,2}[-/.]\\d{1,2}[-/.](\\d\\d|\\d{4})([ T]${TIME})?`,
  `\\d{4}[-/.]\\d{1,2}[-/.]\\d{1,2}([ T]${TIME})?`,
  "\\d{1,2}/\\d{1,2}",
  "\\d{1,2}月\\d{1,2}日",
  TIME,
];

const CONVERSIONS: [spelling: RegExp, kind: string][] = [
  [/^-?\d+([.,]\d+)?E[+-]\d+$|^-?\d+([.,]\d+)+$/i, "a number"],
  [new RegExp(`^(${DATES.join("|")})$`, "i"), "a date or a time"],
  [/^(TRUE|FALSE|WAHR|FALSCH|VRAI|FAUX|VERDADERO|FALSO)$/, "a boolean"],
  [/^#(N\/A|DIV\/0!|NAME\?|NV|#{2,}|\p{Lu}+[!?])$/u, "an error"],
];

function doubtOf(text: string): string | undefined {
  const asText = (name: string): string => `write it as =${quoted(name)} in a text editor.`;
  if (text.startsWith("=")) return `holds the formula ${quoted(text)}. Write the name itself.`;
  if (text.startsWith("'"))
    return `holds ${quoted(text)}. Delete the apostrophe. If it is part of the name, ${asText(text)}`;
  if (text.includes("?") && !text.startsWith("#"))
    return `holds ${quoted(text)}. Excel writes ? for a letter that the code page lacks. Save the sheet as .xlsx. If the name is right, ${asText(text)}`;
  const [, kind] = CONVERSIONS.find(([spelling]) => spelling.test(text)) ?? [];
  return (
    kind &&
    `holds ${quoted(text)}, which looks like ${kind} from Excel. Restore the name. If it is right, ${asText(text)}`
  );
}

/** `undefined` for an empty field. */
export function cellOf(field: string): Cell | undefined {
  const bare = trimmed(field);
  // The parser leaves the quotes on a field that has spaces outside them.
  const isPadded = bare !== field && /^".*"$/s.test(bare);
  const text = isPadded ? trimmed(bare.slice(1, -1).replaceAll('""', '"')) : bare;
  if (/^=".*"$/s.test(text) && !text.slice(2, -1).replaceAll('""', "").includes('"')) {
    const literal = trimmed(text.slice(2, -1).replaceAll('""', '"'));
    return literal ? { text: literal } : undefined;
  }
  return text ? { text, doubt: doubtOf(text), mayLackZeros: /^(0|[1-9]\d*)$/.test(text) } : undefined;
}
