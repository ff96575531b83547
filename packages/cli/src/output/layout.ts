// Fits text to a terminal. Widths are in columns of the screen, where some letters take two.
import stringWidth from "string-width";

const GAP = "  ";
/** A last column of sentences gives way first, down to this width. */
const SENTENCE_WIDTH = 22;
const NARROWEST = 5;

export interface Layout {
  /** Without it, nothing is shortened. */
  width?: number;
  /** What happens to a last cell that is too long. Any other cell loses its middle, since names often differ at the end. */
  overflow: "wrap" | "cut";
  /** Colours `text`, which is the whole `cell` or a part of it. */
  paint(text: string, cell: string, row: number): string;
}

// Made on first use, because that takes a few milliseconds.
let segmenter: Intl.Segmenter | undefined;

function lettersOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** As many of the first letters as fit. */
function take(letters: string[], width: number): string[] {
  let used = 0;
  const end = letters.findIndex((letter) => {
    used += stringWidth(letter);
    return used > width;
  });
  return end < 0 ? letters : letters.slice(0, end);
}

/** No letter is made of more code units than this, in practice. It keeps the work small for a huge text. */
const UNITS_PER_COLUMN = 16;
const startOf = (text: string, width: number): string =>
  take(lettersOf(text.slice(0, width * UNITS_PER_COLUMN)), width).join("");

export const cut = (text: string, width = Infinity): string =>
  stringWidth(text) <= width ? text : `${startOf(text, width - 1)}…`;

function cutMiddle(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  const half = Math.floor(width / 2);
  const end = take(lettersOf(text.slice(-half * UNITS_PER_COLUMN)).reverse(), half).reverse();
  return `${startOf(text, width - half - 1)}…${end.join("")}`;
}

/** Breaks at spaces where it can. */
export function wrap(text: string, width = Infinity): string[] {
  if (stringWidth(text) <= width) return [text];
  const lines: string[] = [];
  for (let rest = text; rest; ) {
    const fitting = startOf(rest, width) || rest.slice(0, 1);
    const space = fitting === rest ? -1 : rest.lastIndexOf(" ", fitting.length);
    const line = space > 0 ? rest.slice(0, space) : fitting;
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}

function widthsOf(rows: string[][], width: number): number[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? "")), 0),
  );
  const last = widths.length - 1;
  const excess = (): number => widths.reduce((sum, one) => sum + one, GAP.length * last) - width;
  const lastWidth = widths[last] ?? 0;
  if (excess() <= 0) return widths;
  if (lastWidth > SENTENCE_WIDTH && rows.some((row) => row[last]?.includes(" ")))
    widths[last] = Math.max(SENTENCE_WIDTH, lastWidth - excess());
  for (const [column, one] of widths.entries()) widths[column] = Math.min(one, width);
  while (excess() > 0 && Math.max(...widths) > NARROWEST) {
    const widest = Math.max(...widths);
    widths[widths.indexOf(widest)] = widest - 1;
  }
  // The columns that still do not fit are left out.
  while (widths.length > 1 && excess() - GAP.length * (last + 1 - widths.length) > 0) widths.pop();
  return widths;
}

/** Pads each column to its widest cell, and narrows the widest columns until the table fits. */
export function align(rows: string[][], { width = Infinity, overflow, paint }: Layout): string[] {
  const widths = widthsOf(rows, width);
  const lastWidth = widths.pop() ?? 0;
  const indent = " ".repeat(widths.reduce((sum, one) => sum + one + GAP.length, 0));
  return rows.flatMap((row, index) => {
    const start = widths.map((limit, column) => {
      const cell = row[column] ?? "";
      const text = cutMiddle(cell, limit);
      return paint(text, cell, index) + " ".repeat(limit - stringWidth(text)) + GAP;
    });
    const last = row[widths.length] ?? "";
    const parts = overflow === "wrap" ? wrap(last, lastWidth) : [cut(last, lastWidth)];
    return parts.map((text, line) => `${line === 0 ? start.join("") : indent}${paint(text, last, index)}`.trimEnd());
  });
}

/** How many lines of the screen the texts take, when the terminal breaks them. */
export const heightOf = (lines: string[], width = Infinity): number =>
  lines.reduce((sum, line) => sum + Math.max(1, Math.ceil(stringWidth(line) / width)), 0);
