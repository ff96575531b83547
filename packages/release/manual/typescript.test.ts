import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { typescriptSample } from "@aem-sdk/codegen/reference";
import { listOperations, loadSource } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { installedFolder } from "./installed.js";
import { allPages, blocksOf, read } from "./markdown.js";

const folder = installedFolder();

async function samplesOfTheApiReference() {
  const source = await loadSource();
  return [
    'import { readFile } from "node:fs/promises"; import { type Connection, connect } from "@aem-sdk/helpers";',
    "declare const aem: Connection, username: string, password: string;",
    ...listOperations(source).map((operation) => `{ ${typescriptSample(source, operation)} }`),
  ].join("\n");
}

test("every TypeScript block, and every sample of the API reference, compiles", async () => {
  const files = new Map([["samples.mts", await samplesOfTheApiReference()]]);
  for (const page of allPages)
    for (const { language, code, line } of blocksOf(read(page)))
      if (language === "ts") files.set(`${page.replaceAll("/", "_")}-line-${line}.mts`, code);
  for (const [name, code] of files) writeFileSync(join(folder, name), code);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node".split(" ");
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...files.keys()], {
    cwd: folder,
    encoding: "utf8",
  });
  expect([stdout, status, files.size > 10]).toEqual(["", 0, true]);
});

const examples = allPages
  .filter((page) => page.endsWith("README.md"))
  .flatMap((page) =>
    blocksOf(read(page)).flatMap(({ language, code }, index, blocks) =>
      language === "ts" ? [[page, code, blocks[index + 1]?.code]] : [],
    ),
  );

test.each(examples)("the example of %s prints what it shows", (_page, code, shown) => {
  writeFileSync(join(folder, "example.mjs"), code);
  const { stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" });
  expect(stdout + stderr).toBe(shown);
});
