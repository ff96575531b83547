import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Manifest, publicPackages } from "./packages.js";

const FOR_BUNDLERS = "for-bundlers";

/** Lays the built packages out in `dist`, as the one package `aem-sdk`. The root's package.json describes it. */
export function layOutAsOne(dist: string): void {
  rmSync(dist, { recursive: true, force: true });
  for (const manifest of publicPackages) {
    const { dir, files = [] } = manifest;
    for (const path of files.filter(isCode))
      cpSync(join(dir, path), join(dist, path.replace("dist", basename(dir))), { recursive: true });
    for (const path of documentsOf(manifest))
      cpSync(join(dir, path), join(dist, "openapi", basename(path)), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" }))
    if (/\.(js|ts)$/.test(file) && !file.startsWith("openapi")) makeImportsRelative(dist, file);
}

const isCode = (path: string): boolean => /^dist\b/.test(path);

/** What a package ships besides its code, and each YAML or JSON file that it exports. */
function documentsOf({ files = [], exports = {} }: Manifest): string[] {
  const exported = Object.values(exports).filter((target) => typeof target === "string");
  return [
    ...files.filter((path) => !isCode(path)),
    ...exported.filter((path) => /(?<!package)\.(yaml|json)$/.test(path)),
  ];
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
