// Every function that a public package exports has a doc comment with an `@example`, and each example compiles.
//
// An example is the body of an ES module, under `strict`. It may stand in a ```ts fence. It must name its function.
// These names are given, and an example may declare any of them anew:
// - every function, class and constant that a public package exports;
// - `aem`, an open `Connection`, and `client`, a `Client`;
// - `url`, `username` and `password`, which are strings;
// - `readFile` and `writeFile`, of node:fs/promises.
// An example imports anything else, types included.
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import ts from "typescript";
import { expect, test } from "vitest";
import { checker, publicApi, STRICT } from "./public-api.js";

/** Each exported value once, with the entry of the package that declares it. */
const values = [...publicApi].flatMap(([entry, symbols]) =>
  [...symbols]
    .filter(([, { valueDeclaration }]) =>
      valueDeclaration?.getSourceFile().fileName.includes(`/packages/${entry.split("/")[1]}/dist/`),
    )
    .map(([name, symbol]) => ({ entry, name, symbol })),
);
const functions = values.filter(({ symbol }) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0);

const examplesOf = (symbol) =>
  symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === "example")
    .map(({ text }) => ts.displayPartsToString(text).replace(/^```\w*$/gm, ""));

const GIVEN = `
  ${values.map(({ entry, name }) => `declare const ${name}: typeof import("${entry}").${name};`).join("\n")}
  declare const aem: import("@aem-sdk/helpers").Connection, client: import("@aem-sdk/client").Client;
  declare const url: string, username: string, password: string;
  declare const readFile: typeof import("node:fs/promises").readFile;
  declare const writeFile: typeof import("node:fs/promises").writeFile;`;

/** The compiler's errors. The files exist in memory only, inside this package, where they find the others. */
function compile(examples) {
  const pathOf = (name) => join(root, "packages/release/examples", name).replaceAll("\\", "/");
  const files = new Map(examples.map(([name, code]) => [pathOf(`${name}.mts`), code]));
  files.set(pathOf("given.d.ts"), GIVEN);
  const host = ts.createCompilerHost(STRICT);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], STRICT, host);
  return ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
}

test("the search finds the functions of each package", () => {
  expect(functions.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["createClient", "isAemError", "parseDefinition", "connect", "startSimulator"]),
  );
});

test.each([...new Set(functions.map(({ entry }) => entry))])("each function of %s has text and an example", (entry) => {
  const isDocumented = ({ name, symbol }) =>
    symbol.getDocumentationComment(checker).length > 0 && examplesOf(symbol).some((code) => code.includes(name));
  expect(functions.filter((one) => one.entry === entry && !isDocumented(one)).map(({ name }) => name)).toEqual([]);
});

test("every example compiles, and a wrong one does not", () => {
  const examples = values.flatMap(({ name, symbol }) =>
    examplesOf(symbol).map((code, index) => [`${name}.${index + 1}`, code]),
  );
  const wrong = ["wrong", 'await ensureStopped(aem, { server: "prod-1" });'];
  expect(compile([...examples, wrong])).toEqual([expect.stringMatching(/wrong\.mts.*'task' is missing/s)]);
});
