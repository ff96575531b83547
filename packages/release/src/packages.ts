import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  files?: string[];
  dependencies?: Record<string, string>;
}

export const manifestOf = (dir: string): Manifest => JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));

/** The packages that people install. */
export const publicPackages: (Manifest & { dir: string })[] = [
  "openapi",
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`),
]
  .map((folder) => ({ ...manifestOf(join(root, folder)), dir: join(root, folder) }))
  .filter((manifest) => !manifest.private);
