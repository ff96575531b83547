import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { publicPackages } from "./packages.js";

const FOR_BUNDLERS = "for-bundlers";

/** Lays the built packages out in `dist`, as the one package `aem-sdk`. The root's package.json describes it. */
export function layOutAsOne(dist: string): void {
  rmSync(dist, { recursive: true, force: true });
  for (const { dir, files = [] } of publicPackages)
    for (const path of files)
      cpSync(join(dir, path), join(dist, basename(dir), path.replace(/^dist\b/, "")), { recursive: true });
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" }))
    if (/\.(js|ts)$/.test(file) && !file.startsWith("openapi")) makeImportsRelative(dist, file);
}

function makeImportsRelative(dist: string, file: string): void {
  const folders = file.split(/[\\/]/).slice(0, -1);
  const relative = (_match: string, name: string, entry = "index"): string => {
    const staysWithBundlers = folders.includes(FOR_BUNDLERS) && existsSync(join(dist, name, FOR_BUNDLERS));
    const folder = staysWithBundlers ? `${name}/${FOR_BUNDLERS}` : name;
    return `"${"../".repeat(folders.length)}${folder}/${entry.includes(".") ? entry : `${entry}.js`}"`;
  };
  const text = readFileSync(join(dist, file), "utf8");
  // In a doc comment, the example needs the name that users import.
  const renamed = text.replace(/^(\s*\*.*)"@aem-sdk(?:\/helpers)?(\/\w+)?"/gm, '$1"aem-sdk$2"');
  writeFileSync(join(dist, file), renamed.replace(/"@aem-sdk\/(\w+)(?:\/([\w.]+))?"/g, relative));
}
