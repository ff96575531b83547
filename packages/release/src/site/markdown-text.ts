// Writes the Markdown of the generated pages.

/** Plain text, in which only `code` keeps its meaning. */
export const plain = (text: string): string =>
  text.replace(/`[^`]*`|[\\<>*_[\]&~]/g, (found) => (found.length > 1 ? found : `\\${found}`));

export function fenced(language: string, code: string): string {
  const longest = Math.max(2, ...Array.from(code.matchAll(/`+/g), ([marks]) => marks.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

export function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** A heading with a table, or nothing if there are no rows. */
export const tableSection = (heading: string, header: string[], rows: string[][]): string[] =>
  rows.length > 0 ? [`## ${heading}`, table(header, rows)] : [];

/** `url` starts at the site's root. */
export const link = (text: string, url: string): string => `[${text}](</${url}>)`;

export const blocks = (...parts: (string | string[])[]): string => `${parts.flat().join("\n\n")}\n`;
