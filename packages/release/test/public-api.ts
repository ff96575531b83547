import { join } from "node:path";
import ts from "typescript";
import { publicPackages } from "../src/packages.js";

export const STRICT = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ["node"],
};

const entries = publicPackages.flatMap(({ name, dir, exports = {} }) =>
  Object.entries(exports)
    .filter(([path, target]) => target.types && path !== "./internal")
    .map(([path, target]) => ({ name: name + path.slice(1), file: join(dir, target.types) })),
);
const program = ts.createProgram(
  entries.map(({ file }) => file),
  STRICT,
);
export const checker = program.getTypeChecker();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** For each public entry, its exported names and what they mean, read from the built declarations that users get. */
export const publicApi = new Map(
  entries.map(({ name, file }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return [name, new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))];
  }),
);
