// Writes a tarball of each public package into release/.
import { execSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { publicPackages } from "./packages.js";

const folder = join(root, "release");
rmSync(folder, { recursive: true, force: true });
for (const { dir } of publicPackages) execSync(`pnpm pack --pack-destination "${folder}"`, { cwd: dir });
for (const name of readdirSync(folder)) console.log(`release/${name}`);
