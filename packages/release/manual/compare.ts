// Compares a command's output with what a page shows.

/** What differs from one run to the next. */
const VARYING = [
  [/\d{4}-\d\d-\d\d[T ]\d\d[:-]\d\d([:-]\d\d)?(\.\d+)?Z?/g, "<time>"],
  [/\b(\d+(\.\d+)? ?(ms|s|m|h|seconds?)\b ?)+/g, "<duration> "],
  [/(127\.0\.0\.1|localhost)([:_-]|%3A)\d+/g, "<address>"],
  [/\b([0-9a-f]{2}:){15,}[0-9a-f]{2}\b|\b[0-9a-f]{32,}\b/gi, "<hash>"],
  [/\/tmp\/[\w.-]+/g, "<folder>"],
  [/\b(process|pid) \d+( on [\w.-]+)?/g, "<process>"],
  // A value of another length moves the columns after it.
  [/[ \t]+/g, " "],
];

const linesOf = (text) =>
  VARYING.reduce((result, [pattern, name]) => result.replace(pattern, name), text)
    .trim()
    .split("\n")
    .map((line) => line.trimEnd());

/** In `shown`, a line `...` stands for any lines. */
export function isShownBy(output, shown) {
  const pattern = linesOf(shown)
    .map((line) => (line.trim() === "..." ? "(?:.*\\n)*" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\\n`))
    .join("");
  return new RegExp(`^${pattern}$`).test(`${linesOf(output).join("\n")}\n`);
}
