import { curlSample } from "@aem-sdk/codegen/reference";
import { listOperations, loadSource, root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { start } from "../../cli/test/support.js";
import { codeOf, read } from "../manual/markdown.js";
import { manifestOf, publicPackages } from "../src/packages.js";

const source = await loadSource();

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
