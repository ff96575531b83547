import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { curlSample, typescriptSample } from "@aem-sdk/codegen/reference";
import { listOperations, loadSource, root } from "@aem-sdk/codegen/source";
import { parseOverlay } from "@aem-sdk/definitions";
import { afterAll, expect, test } from "vitest";
import { MEANINGS } from "../../cli/dist/exit-codes.js";
import { runAem, start } from "../../cli/test/support.js";
import { manifestOf, publicPackages } from "../src/packages.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const blocks = (text, language) =>
  [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].filter((match) => match[1] === language).map((match) => match[2]);
const pages = [
  "README.md",
  ...[...read("README.md").matchAll(/^\| \[.*\]\((docs\/.*?)\)/gm)].map(([, path]) => path),
  ...publicPackages.map(({ dir }) => join(dir.slice(root.length), "README.md")),
];
const source = await loadSource();

// Inside this package, so that the snippets find the others as a user's code would.
const folder = join(root, "packages/release/dist/snippets");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

test("every TypeScript snippet, and every sample of the reference, compiles", () => {
  const samples = listOperations(source).map((operation) => `{ ${typescriptSample(source, operation)} }`);
  const preamble = `import { readFile } from "node:fs/promises"; import { type Connection, connect } from "@aem-sdk/helpers";
    declare const aem: Connection, username: string, password: string;`;
  const snippets = [...pages.flatMap((page) => blocks(read(page), "ts")), [preamble, ...samples].join("\n")];
  for (const [index, snippet] of snippets.entries()) writeFileSync(join(folder, `${index}.ts`), snippet);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node".split(" ");
  const { stdout, status } = spawnSync(
    process.execPath,
    [tsc, ...flags, ...snippets.map((_, index) => `${index}.ts`)],
    { cwd: folder, encoding: "utf8" },
  );
  expect([stdout, status, snippets.length > 10]).toEqual(["", 0, true]);
});

test.each([
  ["README.md", blocks(read("README.md"), "text")[1]],
  ["docs/simulator.md", "1\n"],
])("the example of %s prints what the page says", async (page, expected) => {
  writeFileSync(join(folder, "example.mjs"), blocks(read(page), "ts")[0]);
  expect((await promisify(execFile)(process.execPath, [join(folder, "example.mjs")])).stdout).toBe(expected);
});

test("the README shows the real output of `aem status --demo`", async () => {
  const { stdout } = await runAem("status --demo", { typed: "", env: { NO_COLOR: "1" } });
  expect(stdout.replace(/ \ds\b/g, " 1s")).toBe(blocks(read("README.md"), "text")[0]);
});

test("the curl samples name what the simulator routes", async () => {
  const { sim } = await start();
  for (const operation of listOperations(source)) {
    const [, method = "GET", path] = /(?:-X (\w+) )?"\$AEM_URL(.*?)"/.exec(curlSample(source, operation));
    await fetch(sim.url + path, { method });
    expect(sim.calls.at(-1).operation).toBe(operation.id);
  }
});

test.each(pages)("the links of %s lead to files", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) =>
    join(root, dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("the docs give the exit codes, the overlay form and the recipes that the code has", () => {
  for (const [code, meaning] of Object.entries(MEANINGS))
    expect(read("docs/command.md")).toContain(`| ${code} | ${meaning} |`);
  expect(parseOverlay(blocks(read("docs/definitions.md"), "json")[0]).version).toBe(1);
  const [python, csharp] = blocks(read("docs/other-languages.md"), "sh");
  expect(read("openapi/interop/python/run.sh")).toContain(python.trim());
  expect(read("openapi/interop/csharp/run.sh")).toContain(csharp);
});

test("the root lists the packages' runtime dependencies, and the docs give a reason for each", () => {
  const outside = publicPackages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@aem-sdk/"));
  expect(manifestOf(root).dependencies).toEqual(Object.fromEntries(outside));
  for (const [name] of outside) expect(read("docs/architecture.md")).toContain(`\`${name}\``);
});
