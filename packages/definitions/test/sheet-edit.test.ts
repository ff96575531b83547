import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { formatDefinition, parseDefinition } from "../dist/index.js";
import { BODY, editTask, fromPlain, objectsAt, reprinterOf, toPlain, treeOf } from "../dist/internal.js";

const table = (name, owner = "S") => ({ owner, name });
const settings = (name, more, owner = "S") => ({
  name: `${owner}.${name}`,
  table_manipulation: { owner, name, ...more },
});
const numbered = (rows) => rows.map((row, index) => ({ row: index + 2, ...row }));

function edit(mode, rows, { lists, ...more } = {}) {
  const task = fromPlain({
    task: { name: "t" },
    source: { source_tables: { explicit_included_tables: [table("A"), table("B")], ...lists } },
    manipulations: [settings("A", { new_table_name: "X" }), settings("B", { expression: "$ID > 1" })],
    configurations: [{ name: "S.B" }],
    ...more,
  });
  const result = editTask(task, numbered(rows), mode);
  const plain = toPlain(task);
  return { ...result, ...plain, names: plain.source.source_tables.explicit_included_tables.map(({ name }) => name) };
}

test("adds a repeated row once, and refuses a second target", () => {
  expect(edit("add", [table("C"), table("A"), table("C")])).toMatchObject({
    names: ["A", "B", "C"],
    changes: [{ message: "t: table S.C added" }],
    problems: [],
  });
  const rows = ["X", ""].map((newName) => ({ ...table("C"), newName }));
  expect(edit("add", rows).problems).toEqual([{ row: 3, message: expect.stringContaining("in row 2") }]);
});

test.each([
  ["replace", "A"],
  ["remove", "B"],
])("%s takes a table out with its settings, unless a pattern still includes it", (mode, name) => {
  const gone = edit(mode, [table(name)]);
  expect(gone).toMatchObject({ names: ["A"], manipulations: [settings("A", { new_table_name: "X" })], warnings: [] });
  expect(gone.configurations).toBeUndefined();

  const lists = { included_pattern: [table("%B%")] };
  const kept = edit(mode, [table(name)], { lists });
  expect(kept).toMatchObject({ names: ["A"], manipulations: { length: 2 }, source: { source_tables: lists } });
  expect(kept.warnings[0]).toContain("S.%B% can still include S.B");
  expect(edit(mode, [table(name)], { lists: { ...lists, excluded_pattern: [table("B")] } }).manipulations).toHaveLength(
    1,
  );
});

test.each([
  [{ included_pattern: [table("b%", "s")] }],
  [{ included_pattern: [table("_")] }],
  [{ included_pattern: [table("%")], excluded_pattern: [table("b")] }],
])("keeps the filter of a removed table that a server may still copy, by %j", (lists) => {
  expect(edit("remove", [table("B")], { lists })).toMatchObject({ names: ["A"], manipulations: { length: 2 } });
});

test("tells a.b + c from a + b.c", () => {
  const result = edit("remove", [table("c", "a.b")], {
    lists: { explicit_included_tables: [table("c", "a.b"), table("b.c", "a")] },
    manipulations: [settings("c", {}, "a.b"), settings("b.c", {}, "a")],
    configurations: [{ name: "a.b.c" }],
  });
  expect(result).toMatchObject({
    names: ["b.c"],
    manipulations: [settings("b.c", {}, "a")],
    configurations: { length: 1 },
  });
});

test.each([
  ["add", "Y", "Y"],
  ["add", "", "X"],
  ["add", "A", undefined],
  ["replace", undefined, "X"],
  ["replace", "", undefined],
])("%s with the target cell %j leaves the rename %j", (mode, newName, expected) => {
  const { manipulations } = edit(mode, [
    { ...table("A"), newName },
    { ...table("B"), newOwner: "DW" },
  ]);
  expect(manipulations).toEqual([
    ...(expected ? [settings("A", { new_table_name: expected })] : []),
    settings("B", { expression: "$ID > 1", new_owner_name: "DW" }),
  ]);
});

test("refuses a name that has lost its zeros, unless both are listed", () => {
  const lists = { explicit_included_tables: [table("007")] };
  expect(edit("replace", [table("7")], { lists }).problems).toEqual([
    { row: 2, message: expect.stringContaining("zeros") },
  ]);
  expect(edit("add", [table("7"), table("007")], { lists })).toMatchObject({ problems: [], names: ["007", "7"] });
});

test.each([
  ["add", [table("a")], "only in letter case"],
  ["add", [table("TMP_1")], "S.TMP% excludes S.TMP_1"],
  ["add", [table("X")], "S.X in row 2 has the same target as S.A: S.X"],
  ["replace", [table("C"), { ...table("D"), newName: "C" }], "S.D in row 3 has the same target as S.C"],
  ["remove", [table("C")], "S.C is not in the task"],
  ["remove", [table("A"), table("B")], "no tables left"],
])("%s of %j warns", (mode, rows, warning) => {
  const lists = { excluded_pattern: [table("TMP%")] };
  expect(edit(mode, rows, { lists }).warnings).toEqual([expect.stringContaining(warning)]);
});

describe("an edited file", () => {
  const NATIVE = readFileSync(new URL("fixtures/task.json", import.meta.url), "utf8").replace(
    "120000",
    "12345678901234567890",
  );
  const asNative = (text) => formatDefinition(parseDefinition(text));
  const asIndented = (text) => JSON.stringify(JSON.parse(text), null, 2);

  function reprinted(bytes, name, mode = "add") {
    const tree = treeOf(parseDefinition(bytes));
    const print = reprinterOf(bytes, tree, {});
    editTask(objectsAt(tree, BODY, "tasks")[0], numbered([{ ...table(name), newName: "NEW" }]), mode);
    const result = print();
    return { ...result, bytes: Buffer.from(result.bytes) };
  }

  test.each([
    ["the native layout", (text) => Buffer.from(asNative(text))],
    ["one line", (text) => Buffer.from(JSON.stringify(JSON.parse(text)))],
    [
      "a comment, spaces and CRLF",
      (text) => Buffer.from(`// Host {a}\n${asIndented(text)}\n`.replaceAll("\n", "\r\n")),
    ],
    ["a BOM", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["a code page", (text) => iconv.encode(text.replace("open only", "café"), "cp1252")],
  ])("keeps %s", (_, save) => {
    const edited = reprinted(Buffer.from(NATIVE), "Ä").bytes.toString();
    expect(edited).toContain('"Ä"');
    expect(edited).toContain("12345678901234567890");
    expect(reprinted(save(NATIVE), "Ä").bytes).toEqual(save(edited));
    expect(reprinted(save(edited), "Ä", "remove").bytes).toEqual(save(NATIVE));
  });

  test("becomes UTF-8 if its code page lacks a letter", () => {
    const { bytes, isRecoded } = reprinted(iconv.encode(NATIVE.replace("open only", "café"), "cp1252"), "注文");
    expect(isRecoded).toBe(true);
    expect(bytes.toString()).toMatch(/注文.*café/s);
  });
});
