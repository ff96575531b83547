// The site's style sheet and scripts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { build } from "esbuild";

export const THEME = join(root, "packages/release/src/site/theme");

export async function writeAssets(folder: string): Promise<void> {
  const licence = readFileSync(join(root, "packages/release/node_modules/minisearch/LICENSE.txt"), "utf8");
  await build({
    entryPoints: [join(THEME, "site.ts"), join(THEME, "site.css")],
    outdir: folder,
    bundle: true,
    minify: true,
    // A page that is opened from disk cannot load a module.
    format: "iife",
    footer: { js: `/* Includes MiniSearch.\n\n${licence}*/` },
  });
}
