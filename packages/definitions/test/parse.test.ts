import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDefinition, parseDefinition } from "../src/index.js";
import { fixture } from "./support.js";

const wrap = (json) => `{"cmd.replication_definition": {"x": ${json}}}`;
const reprint = (input) => formatDefinition(parseDefinition(input));

test.each(["task", "server"])("prints the native %s file back byte for byte", (name) => {
  expect(reprint(fixture(name))).toBe(fixture(name));
});

const accented = fixture("task").replace("LANDING", "Café €");
test.each([
  ["UTF-8 with a BOM", Buffer.from(`\uFEFF${accented}`)],
  ["text with a BOM and CRLF", `\uFEFF${accented.replaceAll("\n", "\r\n")}\r\n`],
  ["UTF-16", Buffer.from(`\uFEFF${accented}`, "utf16le")],
  ["UTF-16 without a BOM", Buffer.from(accented, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${accented}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(accented.replace("€", "\x80"), "latin1")],
  ["two-space indent", JSON.stringify(JSON.parse(accented), null, 2)],
])("reads %s", (_name, input) => {
  expect(reprint(input)).toBe(accented);
});

test("keeps the comment line, the order of keys and the spelling of numbers and strings", () => {
  const printed = reprint(
    `// Host name: a\r\n${wrap('{"b": 123456789012345678901234567890, "2": 1.0, "1": "\\u00e9", "__proto__": -0}')}`,
  );
  expect(printed.replace(/[\t\n]/g, "")).toBe(
    '// Host name: a{"cmd.replication_definition":{"x":{"b":123456789012345678901234567890,"2":1.0,"1":"\\u00e9","__proto__":-0}}}',
  );
});

test("any JSON survives a round trip, and printing is stable", () => {
  const survives = fc.property(fc.json({ stringUnit: "binary" }), fc.bigInt(), (json, big) => {
    const printed = reprint(wrap(`[${json}, ${big}]`));
    expect(JSON.parse(printed)).toEqual(JSON.parse(wrap(`[${json}, ${big}]`)));
    expect(printed).toContain(`, ${big}]`);
    expect(reprint(Buffer.from(printed))).toBe(printed);
  });
  fc.assert(survives, { seed: 1 });
});

test("names the line and column of a missing comma", () => {
  expect(() => parseDefinition(fixture("task-broken"))).toThrow(
    expect.objectContaining({ line: 24, column: 30, message: expect.stringContaining("comma is missing") }),
  );
});

test.each([
  ["nothing", "", /empty/],
  ["a cut-off file", fixture("task").slice(0, 500), /cut off|not closed/],
  ["a trailing comma", wrap("[1,]"), /line 1, column 41.*comma too many/],
  ["a repeated key", wrap('{"a": 1, "a": 2}'), /"a" stands twice/],
  ["a comment inside", wrap("1 /* why */"), /comment/],
  ["an error reply", '{"error_code": "INVALID_SESSION_ID"}', /saved error reply \(INVALID_SESSION_ID\)/],
  ["a code fence", `\`\`\`json\n${wrap("1")}`, /line 1, column 1: this is a code fence/],
  ["a sign-in page", "<!DOCTYPE html>", /HTML/],
  ["a word from another language", wrap("NaN"), /JSON lacks this word/],
  ["other JSON", "[]", /not a definition/],
  ["a nameless task", '{"cmd.replication_definition": {"tasks": [{}]}}', /tasks\[0\] has no task.name/],
  [
    "a Cyrillic code page",
    Buffer.from(wrap('\n"\xc7\xe0\xea\xe0\xe7\xfb"'), "latin1"),
    /line 2 does not look like Windows-1252/,
  ],
  ["UTF-8 with a stray byte", Buffer.from(wrap('"\xc3\xa9 \xe9"'), "latin1"), /Save it as UTF-8/],
  ["deep nesting", "[".repeat(1_000_000), /200 levels/],
  ["a huge file", new Uint8Array(256 * 2 ** 20 + 1), /256 MB/],
])("refuses %s", (_name, input, message) => {
  expect(() => parseDefinition(input)).toThrow(
    expect.objectContaining({ name: "DefinitionError", message: expect.stringMatching(message) }),
  );
});

test("views apply the defaults that an export leaves out, and show no secret", () => {
  const definition = parseDefinition(fixture("server"));
  expect(definition.tasks).toMatchObject([
    {
      name: "orders",
      source: "Shop Oracle",
      targets: ["warehouse"],
      fullLoad: true,
      applyChanges: true,
      storeChanges: false,
    },
    { applyChanges: false, tables: [], includedPatterns: [{ owner: "dbo", name: "inv%" }] },
  ]);
  expect(definition.release).toEqual({ version: "2023.5.0.213", major: 2023, minor: 5 });
  expect(inspect(definition, { depth: null })).not.toContain("{ZA");
});

test.each([
  '{"a": 1.0}',
  '{"a": [-0]}',
  '{"a": [1,\n1e2]}',
  '{"a": 9007199254740993}',
  '{"a": "\\u00e9"}',
  '{"a": "\\/"}',
  '{"b": 1, "2": 2, "1": 3}',
  '{"__proto__": {"a": null}, "b": ": \\"c\\":\\n"}',
])("a small file keeps the spelling and the order of %s", (json) => {
  const text = `{"cmd.replication_definition": ${json}}`;
  expect(formatDefinition(parseDefinition(text)).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
});

test("a small file with a repeated key is refused", () => {
  expect(() => parseDefinition('{"cmd.replication_definition": {"a": 1, "a"\n: 1}}')).toThrow("stands twice");
});
