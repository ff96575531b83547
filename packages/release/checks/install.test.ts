import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { scratch } from "../../helpers/test/support/estate.js";
import { publicPackages } from "../src/packages.js";
import {
  APP_OUTPUT,
  app,
  expectCommandAndSdk,
  inOne,
  install,
  MANAGERS,
  oneTarball,
  quoted,
  scoped,
  sh,
  tarballs,
} from "./support.js";

const filesIn = async (tarball) =>
  (await sh(`tar -tzf "${tarball}"`, root))
    .trim()
    .replace(/^package\//gm, "")
    .split("\n");

test("there is a tarball for each public package, and one of them all", () => {
  expect([tarballs.length, existsSync(oneTarball)]).toEqual([publicPackages.length, true]);
});

test.concurrent.each([...tarballs, oneTarball].map((path) => [basename(path), path]))(
  "%s passes publint and attw, and holds a README, the licence and no test",
  async (_name, tarball) => {
    const bin = `${root}packages/release/node_modules/.bin`;
    await sh(`"${bin}/publint" run --strict "${tarball}"`, root);
    await sh(`"${bin}/attw" --profile esm-only --no-definitely-typed "${tarball}"`, root);
    const files = await filesIn(tarball);
    expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    expect(files.join("\n")).not.toMatch(/\btest[/.]|fixtures|^src\//m);
  },
);

test("the one tarball has no script that an install could run", async () => {
  const manifest = JSON.parse(await sh(`tar -xzOf "${oneTarball}" package/package.json`, root));
  expect([manifest.name, manifest.scripts, manifest.private]).toEqual(["aem-sdk", undefined, undefined]);
});

/** Each document that one of the seven packages exports is there, with the same text. */
async function expectDocuments({ dir, run }) {
  const documents = {};
  for (const { dir: source, exports } of publicPackages)
    for (const [name, path] of Object.entries(exports).filter(([name]) => /(?<!package)\.(json|yaml)$/.test(name)))
      documents[join("aem-sdk", basename(source), name)] = readFileSync(join(source, path), "utf8");
  expect(Object.keys(documents)).toContain("aem-sdk/openapi/aem.yaml");
  writeFileSync(
    join(dir, "documents.cjs"),
    `const read = (name) => [name, require("node:fs").readFileSync(require.resolve(name), "utf8")];
    console.log(JSON.stringify(Object.fromEntries(${JSON.stringify(Object.keys(documents))}.map(read))));`,
  );
  expect(JSON.parse(await run("node documents.cjs"))).toEqual(documents);
}

async function expectTypes({ dir }, name) {
  writeFileSync(join(dir, "typed.ts"), app(name));
  await sh(`"${root}node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2022 typed.ts`, dir);
}

test.each(Object.keys(MANAGERS))(
  "%s installs the one tarball, with the command, the SDK and the documents",
  async (manager) => {
    const project = await install(manager, quoted([oneTarball]));
    await expectCommandAndSdk(project, inOne);
    await expectDocuments(project);
  },
);

test("npm installs the git URL, with the command, a typed SDK and the documents", async () => {
  const project = await install("npm", `"git+${pathToFileURL(root)}"`);
  await expectCommandAndSdk(project, inOne);
  await expectTypes(project, inOne);
  await expectDocuments(project);
});

test.each([
  ["the seven tarballs", tarballs, scoped],
  ["the one tarball", [oneTarball], inOne],
])("with %s, an app has types, and runs as an ESM bundle and as a CommonJS bundle", async (_source, paths, name) => {
  const project = await install("npm", quoted(paths));
  await expectCommandAndSdk(project, name);
  await expectTypes(project, name);
  // No node_modules is within reach of this folder.
  const elsewhere = scratch();
  for (const [format, file] of [
    ["esm", "app.mjs"],
    ["cjs", "app.cjs"],
  ]) {
    const flags = `--bundle --platform=node --format=${format} --log-level=warning --outfile="${join(elsewhere, file)}"`;
    expect(await sh(`"${root}node_modules/.bin/esbuild" app.js ${flags} 2>&1`, project.dir)).toBe("");
    expect(await sh(`node ${file} 2>&1`, elsewhere)).toBe(APP_OUTPUT);
  }
});
