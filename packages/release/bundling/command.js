// Writes dist/bundle/ of the command, and replaces dist/main.js with a launcher for it.
// Node loads a few CommonJS files several times faster than the hundreds of modules that went into them.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { bundle, standIn, UNDICI_DISPATCHERS, writeLicences } from "./shared.js";

const outdir = "dist/bundle";

const LAUNCHER = `#!/usr/bin/env node
import module from "node:module";

// Node 22.8 and later can keep the compiled code for the next run.
module.enableCompileCache?.();
module.createRequire(import.meta.url)("./bundle/main.cjs");
`;

/**
 * undici parses HTTP in WebAssembly. V8 optimises that code in the background, and Node waits for it before it exits.
 * The wait is longer than the rest of a short command, so the command keeps V8's baseline code.
 * A changed flag slows the loading of Node's own modules, which is why it comes last.
 */
const QUICK_UNDICI = `${UNDICI_DISPATCHERS}
  if (!process.versions.bun) require("node:v8").setFlagsFromString("--liftoff-only");`;

/** Every command imports these two, but few call them. Each stand-in loads its library at the first call. */
const LAZY_ICONV = 'export default new Proxy({}, { get: (_, name) => require("./iconv-lite.cjs")[name] });';
const LAZY_WIDTH = 'export default (...given) => require("string-width").default(...given);';

rmSync(outdir, { recursive: true, force: true });
// esbuild splits only ESM into chunks. Each `import()` of the source starts one.
const inputs = await bundle({
  entryPoints: ["src/main.ts"],
  outdir,
  outExtension: { ".js": ".cjs" },
  format: "esm",
  splitting: true,
  external: ["./iconv-lite.cjs"],
  plugins: [standIn("undici", QUICK_UNDICI), standIn("iconv-lite", LAZY_ICONV), standIn("string-width", LAZY_WIDTH)],
});
const iconvInputs = await bundle({
  stdin: { contents: 'module.exports = require("iconv-lite");', resolveDir: "../definitions" },
  outfile: join(outdir, "iconv-lite.cjs"),
  format: "cjs",
});

for (const file of readdirSync(outdir).map((name) => join(outdir, name))) {
  // The chunks call `require` through a wrapper, which would hide those calls when `pack:bin` joins the chunks again.
  const source = readFileSync(file, "utf8").replaceAll('__require("', 'require("');
  const { code } = await transform(source, {
    format: "cjs",
    // A single executable has no files beside it, so code that looks for them must fail the build.
    logOverride: { "empty-import-meta": "error" },
    // `import()` becomes `require`, which is faster and also works in a single executable.
    supported: { "dynamic-import": false },
    // Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    lineLimit: 200,
    // Modules are strict, and CommonJS is so only on request.
    banner: '"use strict";',
  });
  writeFileSync(file, code);
}
writeLicences(outdir, [...inputs, ...iconvInputs]);
writeFileSync("dist/main.js", LAUNCHER);
