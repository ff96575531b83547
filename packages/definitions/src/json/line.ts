/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export function placeAt(text: string, offset: number): Place {
  let [line, lineStart] = [1, 0];
  for (const match of text.slice(0, offset).matchAll(/\r\n?|\n/g))
    [line, lineStart] = [line + 1, match.index + match[0].length];
  return { line, column: offset - lineStart + 1 };
}
