import { chmodSync, cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { afterAll } from "vitest";
import { layOutAsOne } from "../src/lay-out.js";
import { publicPackages } from "../src/packages.js";

/** A temporary folder whose node_modules is that of a reader who installed the packages. It needs no registry. */
export function installedFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "aem-manual-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const modules = join(folder, "node_modules");
  for (const name of [".bin", ".ps1", "@aem-sdk"]) mkdirSync(join(modules, name), { recursive: true });
  for (const { name, dir } of publicPackages) symlinkSync(dir, join(modules, name));
  for (const name of ["@types", "vitest"]) symlinkSync(join(root, "node_modules", name), join(modules, name));

  const sdk = join(modules, "aem-sdk");
  layOutAsOne(join(sdk, "dist"));
  cpSync(join(root, "package.json"), join(sdk, "package.json"));
  symlinkSync(join(root, "node_modules"), join(sdk, "node_modules"));
  chmodSync(join(sdk, "dist/cli/main.js"), 0o755);
  symlinkSync(join(sdk, "dist/cli/main.js"), join(modules, ".bin/aem"));
  // On Windows, npm puts a script between PowerShell and Node. The arguments and the exit code must pass through it.
  // It has a folder of its own, because pwsh on Linux would prefer an `aem` beside it.
  writeFileSync(join(modules, ".ps1/aem.ps1"), 'node "$PSScriptRoot/../.bin/aem" $args\nexit $LASTEXITCODE\n');
  return folder;
}
