/** A code host turns these into a mention, a link or an emoji even when they are escaped, but not within code. */
const BECOMES_A_LINK = /@|#\d|:\/\/|^[^:]*:[\w+-]+:|www\.|\bGH-\d/i;
const ENTITIES = new Map(Object.entries({ "<": "&lt;", ">": "&gt;", "&": "&amp;", "`": "&#96;" }));

/** Between two letters or digits, `_` means nothing. Many names hold one, and they should stay easy to read. */
const escapeWord = (word: string): string => word.replace(/#|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, "\\$&");

/** One line of Markdown that shows as `text` and does nothing else. */
export function asMarkdownText(text: string): string {
  return text
    .trim()
    .replace(/[\w.+\-/:@#]+|[<>&`\\*[\]|~$]/g, (token) => {
      if (/^[\\*[\]|~$]$/.test(token)) return `\\${token}`;
      return ENTITIES.get(token) ?? (BECOMES_A_LINK.test(token) ? `\`${token}\`` : escapeWord(token));
    })
    .replace(/^[-+]|(?<=^\d+)[.)]/, "\\$&");
}
