// Writes a tarball of each public package into release/, and one of them all into release/bundle/.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { layOutAsOne } from "./lay-out.js";
import { manifestOf, publicPackages } from "./packages.js";

/** With a `prepare` script, for one, a package manager would try to build the package. */
const ONLY_FOR_THE_REPOSITORY = ["private", "packageManager", "scripts", "devDependencies"];

const folder = join(root, "release");
const tarballs = (): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".tgz"));
const pack = (dir: string, into: string): unknown => execSync(`pnpm pack --pack-destination "${into}"`, { cwd: dir });

function packAsOne(): void {
  const stage = mkdtempSync(join(tmpdir(), "aem-pack-"));
  try {
    layOutAsOne(join(stage, "dist"));
    for (const name of ["README.md", "LICENSE", "docs"])
      cpSync(join(root, name), join(stage, name), { recursive: true });
    const fields = Object.entries(manifestOf(root)).filter(([name]) => !ONLY_FOR_THE_REPOSITORY.includes(name));
    // Changesets raises the version of the public packages, and not that of the root.
    const { version } = manifestOf(join(root, "packages/cli"));
    writeFileSync(join(stage, "package.json"), JSON.stringify({ ...Object.fromEntries(fields), version }, null, 2));
    pack(stage, join(folder, "bundle"));
  } finally {
    rmSync(stage, { recursive: true });
  }
}

mkdirSync(folder, { recursive: true });
for (const name of tarballs()) rmSync(join(folder, name));
for (const { dir } of publicPackages) pack(dir, folder);
packAsOne();
for (const name of tarballs()) console.log(join("release", name));
