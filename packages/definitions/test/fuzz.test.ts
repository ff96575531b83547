import fc from "fast-check";
import iconv from "iconv-lite";
import { expect } from "vitest";
import { fuzz } from "../../client/test/support/fuzz.js";
import {
  DefinitionError,
  diffDefinitions,
  formatDefinition,
  parseDefinition,
  parseOverlay,
  redactSecrets,
  retarget,
} from "../src/index.js";
import { edited, fixture } from "./support.js";

const TOKEN = /"(?:[^"\\]|\\.)*"|\d+|true|false/g;
const PIECES = [...'{}[],:"\\\r\n\t\0\ufeff\u2028\u00a0\ud800', "//", "/*", "\\u", "\\ud800", "-", "1e999", "├ä", "Ł"];
const WORDS = [
  "__proto__",
  "toString",
  "",
  "name",
  "tasks",
  "secret",
  "host",
  "$type",
  "a.0.b",
  "ref:warehouse",
  "Łódź",
];
const tokens = fc.oneof(
  fc.json({ maxDepth: 2, stringUnit: "binary" }),
  fc.constantFrom(...WORDS).map(JSON.stringify),
  fc.constantFrom("9007199254740993", "1.0", "-0", "1e999", "null", "[]", "{}", '"\\u00e9"'),
);

/** Each edit swaps a key or a value, or breaks the text somewhere. */
const edits = fc.oneof(
  { weight: 3, arbitrary: fc.record({ at: fc.nat(), token: tokens }) },
  { weight: 1, arbitrary: fc.record({ at: fc.nat(), cut: fc.nat(3), piece: fc.constantFrom(...PIECES) }) },
);

function edit(text, { at, token, cut, piece }) {
  const found = [...text.matchAll(TOKEN)];
  const match = token && found[at % found.length];
  const [start, length] = match ? [match.index, match[0].length] : [at % (text.length + 1), cut ?? 0];
  return text.slice(0, start) + (token ?? piece) + text.slice(start + length);
}

const codePages = fc.constantFrom("utf8", "utf16", "utf16be", "cp1250", "cp1252", "cp850", "gbk", "shift_jis");

/** Damaged copies of the samples, as text or saved in some code page, and plain noise. */
function files(...samples) {
  const texts = fc
    .tuple(fc.constantFrom("", "// é\r\n"), fc.constantFrom(...samples), fc.array(edits, { maxLength: 4 }))
    .map(([comment, sample, list]) => list.reduce(edit, comment + sample));
  const saved = fc.tuple(texts, codePages).map(([text, codePage]) => iconv.encode(text, codePage));
  return fc.tuple(
    fc.oneof(texts, saved, saved, fc.uint8Array()),
    fc.record({ encoding: fc.option(codePages, { nil: undefined, freq: 2 }) }),
  );
}

function expectToReadBack(definition) {
  const printed = formatDefinition(definition);
  const again = parseDefinition(printed);
  expect(formatDefinition(again)).toBe(printed);
  expect({ ...again, warnings: [] }).toEqual({ ...definition, warnings: [] });
  expect(diffDefinitions(definition, again)).toEqual([]);
}

fuzz(
  "any file gives a definition that reads back equal, or a DefinitionError",
  files(fixture("task"), fixture("server")),
  DefinitionError,
  (file) => parseDefinition(...file),
  (definition) => {
    expectToReadBack(definition);
    formatDefinition(redactSecrets(definition));
  },
);

const nested = edited("task", (body) =>
  Object.assign(body.databases[1].db_settings, { connectioninfo: { host: "a" }, a: [{ b: 1 }] }),
);
const taskOverlay = JSON.stringify({
  version: 2,
  rename: [{ from: "*r*", to: "*-*" }],
  allTasks: { set: { "task_settings.a.b": [{ c: 1 }] }, unset: ["manipulations.0"] },
  tasks: { orders: { skip: false, sourceSchemas: { SHOP: "name" } } },
});
const nestedOverlay = JSON.stringify({
  version: 1,
  endpoints: { warehouse: { settings: { host: "b", "a.0.b": { secret: "name" } }, addSettings: { "a.0.c": 2 } } },
});

fuzz(
  "any overlay gives a definition that reads back equal, or a DefinitionError",
  files(fixture("overlay-v1"), nestedOverlay, taskOverlay),
  DefinitionError,
  (file) => retarget(nested, parseOverlay(...file), { secrets: { SHOP_PASSWORD: "a", name: "b" } }).definition,
  expectToReadBack,
);
