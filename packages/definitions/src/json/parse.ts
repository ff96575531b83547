import { printParseErrorCode, visit } from "jsonc-parser";
import { DefinitionError } from "../error.js";
import { decode, type ParseOptions } from "./decode.js";
import { doubtsOf, type Guess, samplesOfJson } from "./doubts.js";
import { type Place, placeAt } from "./line.js";
import { commentLength } from "./place.js";
import { parseQuickly } from "./quick.js";
import { type Json, type JsonObject, Verbatim } from "./tree.js";

const MAX_DEPTH = 200;

const PROBLEMS: Record<string, string> = {
  PropertyNameExpected: "a key in double quotes should follow; is there a comma too many?",
  ValueExpected: "a value should follow; is there a comma too many?",
  ColonExpected: "a colon is missing.",
  CloseBraceExpected: 'a "}" is missing; the file may be cut off.',
  CloseBracketExpected: 'a "]" is missing; the file may be cut off.',
  EndOfFileExpected: "more text follows the end of the JSON.",
  InvalidCommentToken: "a comment can stand only at the top of the file.",
  UnexpectedEndOfString: "a string is not closed.",
  InvalidEscapeCharacter: "a backslash in a string must be doubled.",
  InvalidUnicode: "a \\u escape needs four hex digits.",
  InvalidCharacter: "a string holds a raw control character.",
};

/** What else stands where JSON should, by how it starts. */
const STRANGERS: [start: RegExp, problem: string][] = [
  [/^```/, "this is a code fence from a web page or a chat; remove it."],
  [/^</, "this is HTML or XML; a sign-in page may have been saved in place of the file."],
  [/^-?(NaN|Infinity|None|True|False|undefined)\b/, "JSON lacks this word; write a number, true, false or null."],
];

function strangerAt(text: string, offset: number): string {
  const word = text.slice(offset, offset + 12);
  const [, problem] = STRANGERS.find(([start]) => start.test(word)) ?? [];
  return problem ?? "this is not JSON; keys and text need straight double quotes.";
}

/** Parses strict JSON, after any `//` lines at the top, which come back as `comment`. `warnings` are about the encoding. */
export function parseJson(
  input: string | Uint8Array,
  options?: ParseOptions,
): { tree: Json; comment: string; text: string; warnings: string[] } {
  const { text: whole, guess } = decode(input, options);
  const start = commentLength(whole);
  const text = whole.slice(start);
  if (!/\S/.test(text)) throw new DefinitionError("INVALID_JSON", "The file is empty.");

  const tree = parseQuickly(text) ?? tokenise(whole, start, guess);
  const comment = whole.slice(0, start).trim().replace(/\r\n?/g, "\n");
  const isPlainAscii = !/[^\0-\x7f]/.test(whole) && !whole.includes("\\u");
  return { tree, comment, text, warnings: isPlainAscii ? [] : doubtsOf(samplesOfJson(tree), guess) };
}

/** The JSON begins at `start`. */
function tokenise(whole: string, start: number, guess: Guess | undefined): Json {
  const text = whole.slice(start);
  const placeOf = (offset: number): Place => placeAt(whole, start + offset);
  const refuse = (offset: number, problem: string): never => {
    const place = placeOf(offset);
    // In GBK and Shift JIS, the second byte of a character can be that of a backslash.
    const otherCause = guess ? ` ${guess.reading} That can be the cause. ${guess.advice}` : "";
    throw new DefinitionError(
      "INVALID_JSON",
      `Broken JSON at line ${place.line}, column ${place.column}: ${problem}${otherCause}`,
      place,
    );
  };

  const top: Json[] = [];
  const open: (Json[] | JsonObject)[] = [top];
  // A big file repeats a few keys many times; sharing them halves its memory.
  const keys = new Map<string, string>();
  let key = "";
  const add = (value: Json): void => {
    const parent = open.at(-1);
    if (parent instanceof Map) parent.set(key, value);
    else parent?.push(value);
  };
  const begin = (container: Json[] | JsonObject, offset: number): void => {
    if (open.length > MAX_DEPTH)
      throw new DefinitionError("TOO_DEEP", `The JSON is nested more than ${MAX_DEPTH} levels deep.`, placeOf(offset));
    add(container);
    open.push(container);
  };
  const end = (): void => void open.pop();

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(new Map(), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, offset) {
        const parent = open.at(-1);
        if (parent instanceof Map && parent.has(name))
          refuse(offset, `the key ${JSON.stringify(name)} stands twice in one object.`);
        if (!keys.has(name)) keys.set(name, name);
        key = keys.get(name) ?? name;
      },
      onLiteralValue(value: string | number | boolean | null, offset, length) {
        if (typeof value === "boolean" || value === null || (typeof value === "string" && length === value.length + 2))
          return add(value);
        const source = text.slice(offset, offset + length);
        add(source === JSON.stringify(value) ? value : new Verbatim(source, value));
      },
      onError(code, offset) {
        const name = printParseErrorCode(code);
        if (offset >= text.length) refuse(offset, "the JSON is unfinished; the file may be cut off.");
        if (name !== "CommaExpected") refuse(offset, PROBLEMS[name] ?? strangerAt(text, offset));
        const next = placeOf(offset);
        refuse(
          text.slice(0, offset).trimEnd().length,
          `a comma is missing, before line ${next.line}, column ${next.column}.`,
        );
      },
    },
    { disallowComments: true },
  );
  return top[0] ?? null;
}
