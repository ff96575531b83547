import { readFileSync } from "node:fs";
import { strToU8, Zip, ZipPassThrough, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readSheet } from "../dist/internal.js";

const read = (content, options = {}) => readSheet(Buffer.from(content), options);
const tablesOf = async (...given) => {
  const { rows, problems } = await read(...given);
  expect(problems).toEqual([]);
  return rows.map(({ owner, name }) => `${owner}.${name}`);
};

describe("CSV", () => {
  const CLEAN = "schema,table\nSHOP,007\nSHOP,AUFTRÄGE\n";

  test.each([
    ["nothing odd", CLEAN],
    ["semicolons and CRLF", CLEAN.replaceAll(",", ";").replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["a BOM and a sep line", `\ufeffsep=~\n${CLEAN.replaceAll(",", "~")}`],
    ["tabs in UTF-16", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["a title with commas and quotes", `"Wave 2" tables, a, b, c\n\n${CLEAN.replaceAll(",", ";")}`],
    ["empty rows and columns", "\t\t\n\tschema\ttable\t\n\t\t\n\tSHOP\t007\t\n\tSHOP\tAUFTRÄGE\t\n\t\t"],
    ["spaces and quotes", 'schema , table\n "SHOP" ,\u00a0007\u00a0\n"SHOP"," AUFTRÄGE\u200b"'],
    ["other headers", 'Note,Table Name,OWNER\n"two\nlines",="007",SHOP\n3/1/2024,"=""AUFTRÄGE""",SHOP'],
    ["a repeated header", "schema,table\nSHOP,007\nschema,table\nSHOP,AUFTRÄGE"],
    ["a line below the header", CLEAN.replace("\n", "\n------,=====\n")],
    ["a million empty rows", CLEAN + ",\n".repeat(2 ** 20)],
  ])("reads a sheet with %s", async (_, content) => {
    expect(await tablesOf(content)).toEqual(["SHOP.007", "SHOP.AUFTRÄGE"]);
  });

  test("warns of a guessed code page, and obeys a named one", async () => {
    const bytes = iconv.encode("schema,table\nS,SPÓŁKA_Ż", "cp1250");
    expect((await read(bytes)).warnings).toEqual([expect.stringMatching(/Windows-1252. Row 2 holds "SPÓ£KA_¯"/)]);
    expect(await read(bytes, { encoding: "cp1250" })).toMatchObject({ rows: [{ name: "SPÓŁKA_Ż" }], warnings: [] });
  });

  test.each(["007", "2024", "A$B", "#tmp", "1E5", "MAR", "DEC_24", "Order Lines", "a.b", "true"])(
    "keeps %s as text",
    async (name) => {
      expect(await tablesOf(`schema;table\nS;${name}`)).toEqual([`S.${name}`]);
    },
  );

  test.each([
    ["S;1.23E+05", "a number"],
    ["S;1,23E+05", "a number"],
    ["S;01-Mar", "a date"],
    ["S;01. Mrz", "a date"],
    ["3/1/2024;T", "schema cell .* a date"],
    ["S;TRUE", "a boolean"],
    ["S;#NAME?", "an error"],
    ["S;=A1", "formula"],
    ["S;'007", "apostrophe"],
    ["S;??", "code page lacks"],
    ["S;A%", "pattern"],
    ['S;"A\nB"', "line break"],
    ["S;A\u00a0B", "no-break space"],
    ["S;", "table cell is empty"],
    [";T", "schema cell is empty"],
    ["S;A;B", "more cells"],
  ])("refuses %j, with the row that Excel shows", async (line, cause) => {
    const { problems } = await read(`sep=;\n"A title\nof two lines"\n\nschema;table\n${line}\nS;="01-Mar"`);
    expect(problems).toEqual([{ row: 4, message: expect.stringMatching(cause) }]);
  });

  test.each(["NULL", "n/a", "-", "unresolved"])("takes %s for no target's name", async (word) => {
    const { rows, problems } = await read(`schema,table,target_table\nS,T,${word}\nS,${word},`);
    expect(problems).toEqual([{ row: 2, message: expect.stringContaining("Leave the cell empty") }]);
    expect(rows).toMatchObject([{ name: word }]);
  });

  test("warns of a number that may have lost its zeros", async () => {
    const { warnings } = await read('schema,table,size\nS,007,1\nS,123,1\nS,="45",1');
    expect(warnings).toEqual([expect.stringMatching(/leading zeros.*: 3\.$/)]);
  });

  test.each(["Rename to", "Alias", "Row filter", "Action"])("warns that the column %s has no effect", async (name) => {
    expect((await read(`schema,table,${name}\nS,T,U`)).warnings).toEqual([
      expect.stringContaining(`"${name}" is ignored`),
    ]);
  });

  test("takes Polish names for what they are, and not for garbled text", async () => {
    const { rows, warnings } = await read("schema,table\nS,usunąć\nS,przeciążenie");
    expect([rows.length, warnings]).toEqual([2, []]);
  });

  test("warns of a misspelt target column and of a skipped row", async () => {
    const { warnings } = await read("schema,table,target_tabel,note\nS,T,U,\n,,,later");
    expect(warnings).toEqual([
      expect.stringContaining('"target_tabel" is ignored'),
      expect.stringContaining("skipped: 3"),
    ]);
  });
});

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;
const HEADER = row(text("schema"), text("table"));
const GOOD = HEADER + row(text("S"), text("T"));

function partsOf(tabs, after = "") {
  const names = Object.keys(tabs);
  const each = (make) => names.map(make).join("");
  const parts = {
    "xl/workbook.xml": `<workbook>${each((name) => `<sheet name="${name}" r:id="${name}"/>`)}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<R>${each((name) => `<R Id="${name}" Type="/worksheet" Target="/xl/${name}.xml"/>`)}</R>`,
    "xl/sharedStrings.xml": "<sst><si><r><t>A</t></r><r><t>_x0042_</t></r><rPh><t>aid</t></rPh></si></sst>",
  };
  for (const name of names)
    parts[`xl/${name}.xml`] = `<x:worksheet><sheetData>${tabs[name]}</sheetData>${after}</x:worksheet>`;
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
}

const workbook = (tabs, after) => Buffer.from(zipSync(partsOf(tabs, after)));

/** Uncompressed, and with each part's size after its content, as a writer of streams saves it. */
function streamed(parts) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, bytes] of Object.entries(parts)) {
    const part = new ZipPassThrough(name);
    zip.add(part);
    part.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

function withChangedLetter(zip) {
  zip.write("U", zip.indexOf(">T<") + 1);
  return zip;
}

/** Changes the size that the archive's directory states for its last part. */
function stating(size, zip) {
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

describe("a workbook", () => {
  // Written by XlsxWriter: notes, a chart, a hidden list, and a list with a title, merges, rich text and a formula.
  const REAL = readFileSync(new URL("fixtures/tables.xlsx", import.meta.url));

  test("is read from the visible worksheet that has a header, or from the chosen one", async () => {
    expect(await tablesOf(REAL)).toEqual(["SHOP.RETURNS", "SHOP.007", "SHOP.#tmp"]);
    expect(await tablesOf(REAL, { worksheet: "old" })).toEqual(["OLD.X"]);
    await expect(read(REAL, { worksheet: "New" })).rejects.toThrow('It has "Read me", "Old", "Wave 2"');
  });

  test("is not confused by a blank form, or by a workbook that is embedded in it", async () => {
    const embedded = workbook({ list: HEADER + row(text("OTHER"), text("T")) });
    const zip = streamed({ "xl/embeddings/a.xlsx": embedded, ...partsOf({ form: HEADER, list: GOOD }) });
    expect(await tablesOf(zip)).toEqual(["S.T"]);
  });

  test("gives the text of rich strings and of entities", async () => {
    const zip = workbook({ a: HEADER + row('<c t="s"><v>0</v></c>', text("&#x20BB7;&amp;lt;")) });
    expect(await tablesOf(zip)).toEqual(["AB.𠮷&lt;"]);
  });

  test.each([
    ["<c><v>7</v></c>", "a number or a date"],
    ['<c t="b"><v>1</v></c>', "boolean TRUE"],
    ['<c t="e"><f>X()</f><v>#N/A</v></c>', "the error"],
    ["<c><f>A1</f><v/></c>", "without a saved result"],
  ])("refuses the cell %s", async (cell, cause) => {
    const { problems } = await read(workbook({ a: `${HEADER}<row r="9">${text("S")}${cell}</row>` }));
    expect(problems).toEqual([{ row: 9, message: expect.stringContaining(cause) }]);
  });

  test("takes no merged heading for a table, and warns of hidden rows", async () => {
    const rows = `${HEADER}${row(text("Sales"))}<row hidden="1">${text("S")}${text("T")}</row>`;
    expect(await read(workbook({ a: rows }, '<mergeCell ref="A2:B2"/>'))).toMatchObject({
      problems: [{ row: 2 }],
      rows: [{ row: 3 }],
      warnings: [expect.stringMatching(/Hidden rows.*: 3/)],
    });
  });
});

test.each([
  ["no bytes", "", "is empty"],
  ["no header", "SHOP,ORDERS", "no header"],
  ["only a header", "schema,table\n,\n", "lists no table"],
  ["two columns for one field", "schema,table,Owner\nA,B,C", 'A ("schema") and C ("Owner")'],
  ["an open quote", 'schema,table\n\nS,"T\nS,U', "In row 3, a quote"],
  ["the old format", Buffer.from("d0cf11e0a1b11ae1", "hex"), ".xls workbook, or an encrypted"],
  ["the .ods format", zipSync({ "content.xml": strToU8("<a/>") }), "(.ods)"],
  ["HTML", "<html><table>", "HTML"],
  ["two lists", workbook({ a: GOOD, b: GOOD }), 'tables: "a", "b"'],
  ["only blank forms", workbook({ a: HEADER, b: HEADER }), "lists no table"],
  ["a changed byte", withChangedLetter(streamed(partsOf({ a: GOOD }))), "damaged"],
  ["its end cut off", workbook({ a: GOOD }).subarray(0, 400), "damaged"],
  ["broken XML", workbook({ a: `${GOOD}<row>` }), "damaged"],
  ["deep XML", workbook({ a: GOOD + "<a>".repeat(200) + "</a>".repeat(200) }), "damaged"],
  ["too many bytes", Buffer.alloc(2 ** 25 + 1), "32 MB"],
  ["too many lines", `schema,table${"\n".repeat(200_000)}S,T`, "200,000 rows"],
  ["too many fields", `schema,table${",".repeat(1000)}x\nS,T`, "1,000 columns"],
  ["too many cells", `schema;table${`\n${"1;".repeat(999)}1`.repeat(2000)}`, "2,000,000 filled cells"],
  [
    "too many cells in all worksheets",
    streamed(partsOf({ a: GOOD, b: "<c></c>".repeat(2_000_000) })),
    "All worksheets count",
  ],
  [
    "too many parts",
    streamed(Object.fromEntries(Array.from({ length: 10_001 }, (_, name) => [name, Buffer.alloc(0)]))),
    "10,000 parts",
  ],
  ["a huge line", `schema,table\n${",".repeat(2 ** 20)}x`, "longer than 1 MB"],
  ["a cell in the last row", workbook({ a: `${GOOD}<row><c r="A1048576"><v>1</v></c></row>` }), "A1048576"],
  ["a cell in the last column", workbook({ a: `${GOOD}<row><c r="XFD3"><v>1</v></c></row>` }), "XFD3"],
  ["a huge part", stating(2 ** 30, workbook({ a: GOOD })), "more than 128 MB"],
  ["a part that is larger than it says", stating(10, workbook({ a: GOOD })), "the size that it states"],
])("refuses a file with %s", async (_, content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});
