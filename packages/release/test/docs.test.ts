import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { curlSample } from "@aem-sdk/codegen/reference";
import { listOperations, loadSource, root } from "@aem-sdk/codegen/source";
import { afterAll, expect, test } from "vitest";
import { runAem, start } from "../../cli/test/support.js";
import { codeOf, read } from "../manual/markdown.js";
import { manifestOf, publicPackages } from "../src/packages.js";

const source = await loadSource();

// Inside this package, so that the snippets find the others as a user's code would.
const folder = join(root, "packages/release/dist/snippets");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

test("the README's example prints what the README says", async () => {
  writeFileSync(join(folder, "example.mjs"), codeOf("README.md", "ts")[0]);
  const { stdout } = await promisify(execFile)(process.execPath, [join(folder, "example.mjs")]);
  expect(stdout).toBe(codeOf("README.md", "text").at(-1));
});

test("the README shows the real output of `aem status --demo`", async () => {
  const { stdout } = await runAem("status --demo", { typed: "", env: { NO_COLOR: "1" } });
  expect(stdout.replace(/ \ds\b/g, " 1s")).toBe(codeOf("README.md", "text")[0]);
});

test("the curl samples name what the simulator routes", async () => {
  const { sim } = await start();
  for (const operation of listOperations(source)) {
    const [, method = "GET", path] = /(?:-X (\w+) )?"\$AEM_URL(.*?)"/.exec(curlSample(source, operation));
    await fetch(sim.url + path, { method });
    expect(sim.calls.at(-1).operation).toBe(operation.id);
  }
});

test("the manual gives the recipes that the interop tests run", () => {
  const recipes = codeOf("docs/how-to/other-languages.md", "sh");
  for (const [language, tool] of [
    ["python", "openapi-generator"],
    ["csharp", "nswag"],
  ]) {
    const recipe = recipes.find((code) => code.toLowerCase().includes(tool));
    expect(read(`openapi/interop/${language}/run.sh`)).toContain(recipe.trim());
  }
});

test("the root lists the packages' runtime dependencies, and the docs give a reason for each", () => {
  const outside = publicPackages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@aem-sdk/"));
  expect(manifestOf(root).dependencies).toEqual(Object.fromEntries(outside));
  for (const [name] of outside) expect(read("docs/architecture.md")).toContain(`\`${name}\``);
});
