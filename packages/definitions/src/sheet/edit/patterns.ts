import type { TableView } from "../../views.js";

/** `%` stands for any text. Nobody knows whether a server also treats `_` so, or ignores letter case. */
function matcherOf(pattern: string): (text: string) => boolean {
  const [first = "", ...middle] = pattern.split("%");
  const last = middle.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    if (!text.startsWith(first)) return false;
    let at = first.length;
    for (const part of middle) {
      const found = text.indexOf(part, at);
      if (found < 0) return false;
      at = found + part.length;
    }
    return text.length - last.length >= at && text.endsWith(last);
  };
}

/** Makes a search for the first of the patterns that matches a table. */
export function patternFinder(patterns: readonly TableView[]): (table: TableView) => TableView | undefined {
  const tests = patterns.map((pattern) => ({
    pattern,
    owner: matcherOf(pattern.owner),
    name: matcherOf(pattern.name),
  }));
  return (table) => tests.find(({ owner, name }) => owner(table.owner) && name(table.name))?.pattern;
}
