import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import ts from "typescript";
import { expect, test } from "vitest";

const HELPERS = "packages/helpers/src/";
/** Each may import only from itself and from those before it. */
const LAYERS = ["arguments.ts", "connection", "work", "storage", "estate", "profiles", "tasks", "change", "workflows"];

const slashed = (path) => path.replaceAll("\\", "/");
const sourcesOf = (name) =>
  readdirSync(join(root, "packages", name, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => slashed(join("packages", name, "src", file)));

/** Imports of types count too, and so do those of another package's entry. */
function importsOf(file) {
  return ts.preProcessFile(readFileSync(join(root, file), "utf8")).importedFiles.flatMap(({ fileName }) => {
    if (fileName.startsWith("."))
      return slashed(relative(root, join(root, dirname(file), fileName))).replace(/\.js$/, ".ts");
    const [, name, entry = "index"] = /^@aem-sdk\/(\w+)(?:\/(\w+))?$/.exec(fileName) ?? [];
    return name ? `packages/${name}/src/${entry}.ts` : [];
  });
}

const graph = new Map(
  readdirSync(join(root, "packages"))
    .flatMap(sourcesOf)
    .map((file) => [file, importsOf(file)]),
);

function cyclesIn(edges) {
  const [cycles, done] = [[], new Set()];
  const visit = (node, path) => {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(" -> "));
    else if (!done.has(node)) {
      for (const next of edges.get(node) ?? []) visit(next, [...path, node]);
      done.add(node);
    }
  };
  for (const node of edges.keys()) visit(node, []);
  return cycles;
}

test("no file of any package is part of an import cycle", () => {
  expect(cyclesIn(graph)).toEqual([]);
  const closed = new Map(graph).set(`${HELPERS}arguments.ts`, [`${HELPERS}index.ts`]);
  expect(cyclesIn(closed)).not.toEqual([]);
});

test("no two folders of a package import each other, also by way of a third", () => {
  const folderOf = (file) => /^packages\/\w+\/src\/[^/]+\//.exec(file)?.[0];
  const folders = new Map();
  for (const [file, imports] of graph) {
    const others = imports.map(folderOf).filter((folder) => folder && folder !== folderOf(file));
    if (folderOf(file)) folders.set(folderOf(file), [...(folders.get(folderOf(file)) ?? []), ...others]);
  }
  expect([folders.size > 10, new Set(cyclesIn(folders))]).toEqual([true, new Set()]);
});

test("each layer of helpers imports only from those before it", () => {
  const layerOf = (file) => LAYERS.indexOf(file.slice(HELPERS.length).split("/")[0]);
  const files = [...graph.keys()].filter(
    (file) => file.startsWith(HELPERS) && !/src\/(index|internal)\.ts$/.test(file),
  );
  const upwards = files.flatMap((file) =>
    graph
      .get(file)
      .flatMap((other) => (other.startsWith(HELPERS) && layerOf(other) > layerOf(file) ? `${file} -> ${other}` : [])),
  );
  expect([files.filter((file) => layerOf(file) < 0), upwards]).toEqual([[], []]);
});
