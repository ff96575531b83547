// Lays the built packages out in the root's dist/, as the one package `aem-sdk` that a git install gives.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { manifestOf, publicPackages } from "./packages.js";

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });
for (const { dir, name } of publicPackages) {
  if (name === "@aem-sdk/openapi") cpSync(join(dir, "aem.json"), join(dist, "openapi/aem.json"));
  else cpSync(join(dir, "dist"), join(dist, basename(dir)), { recursive: true });
}
for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((name) => /\.(js|ts)$/.test(name))) {
  const up = "../".repeat(file.split(/[\\/]/).length - 1);
  const relative = (_match: string, name: string, entry = "index"): string =>
    `"${up}${name}/${entry.includes(".") ? entry : `${entry}.js`}"`;
  writeFileSync(
    join(dist, file),
    readFileSync(join(dist, file), "utf8").replace(/"@aem-sdk\/(\w+)(?:\/([\w.]+))?"/g, relative),
  );
}
// Where the command looks for its version.
writeFileSync(
  join(dist, "package.json"),
  JSON.stringify({ type: "module", version: manifestOf(join(root, "packages/cli")).version }),
);
