// Writes dist/for-bundlers/ of the package in the current folder. Bundlers pick it by the export condition "module".
// Node never loads it. It holds the package with its libraries, in a form that survives being bundled again:
// the `require("node:net")` of a CommonJS library would otherwise throw in an ESM bundle.
import { readFileSync, rmSync } from "node:fs";
import { bundle, writeLicences } from "./shared.js";

const outdir = "dist/for-bundlers";
/** @type {{ exports: Record<string, { default?: string }> }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

rmSync(outdir, { recursive: true, force: true });
const inputs = await bundle({
  entryPoints: Object.values(manifest.exports).flatMap((entry) => entry.default ?? []),
  outdir,
  format: "esm",
  splitting: true,
  // One copy of each package in an app keeps `instanceof` true.
  external: ["@aem-sdk/client", "@aem-sdk/definitions", "@aem-sdk/types"],
  // This `require` loads Node's own modules only, so any absolute path will do. CommonJS has no `import.meta.url`.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(process.execPath);',
  },
});
writeLicences(outdir, inputs);
