// Writes release/bin/: Node's binary for each target with the command inside, their checksums, and the licences.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "@aem-sdk/codegen/source";
import { build } from "esbuild";
import { downloadNode, NODE_VERSION, TARGETS, type Target, withoutSignature } from "./node-binaries.js";

/** Node looks for this text in its own binary, to learn whether a program was added. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";

const host = TARGETS.find(({ platform }) => platform === process.platform && process.arch === "x64");
if (!host) throw new Error("Run pack:bin on Linux x64 or Windows x64. It must run one of the binaries that it packs.");

const folder = join(root, "release/bin");
const bundle = join(root, "packages/cli/dist/bundle");
const work = mkdtempSync(join(tmpdir(), "aem-bin-"));
const run = (file: string, ...args: string[]): Promise<unknown> => promisify(execFile)(file, args, { cwd: work });
const binaryOf = (target: Target): string => join(work, target.platform, "package", target.binary);

/** `node` must be of the targets' version, because the blob's format changes between versions. */
async function writeBlob(node: string): Promise<void> {
  const entryPoints = [join(bundle, "main.cjs")];
  await build({
    entryPoints,
    outfile: join(work, "aem.cjs"),
    bundle: true,
    platform: "node",
    minifyWhitespace: true,
    lineLimit: 200,
  });
  // It has no code cache, which would fit only the platform that made it.
  const config = { main: "aem.cjs", output: "aem.blob", disableExperimentalSEAWarning: true };
  writeFileSync(join(work, "sea.json"), JSON.stringify(config));
  await run(node, "--experimental-sea-config", "sea.json");
}

/** Gives the executable's line for SHA256SUMS. */
async function writeExecutable(target: Target): Promise<string> {
  const [path, node] = [join(folder, target.file), readFileSync(binaryOf(target))];
  writeFileSync(path, target.platform === "win32" ? withoutSignature(node) : node, { mode: 0o755 });
  const postject = createRequire(import.meta.url).resolve("postject/dist/cli.js");
  await run(process.execPath, postject, path, "NODE_SEA_BLOB", "aem.blob", "--sentinel-fuse", FUSE);
  return `${createHash("sha256").update(readFileSync(path)).digest("hex")}  ${target.file}\n`;
}

function licences(): string {
  const read = (...path: string[]): string => readFileSync(join(...path), "utf8");
  // Only the Linux package has Node's licence, which is the same for each platform.
  const node = `==== Node.js ${NODE_VERSION} ====\n\n${read(work, "linux/package/LICENSE")}`;
  return [read(root, "LICENSE"), read(bundle, "THIRD-PARTY.txt"), node].join("\n");
}

try {
  await Promise.all(TARGETS.map((target) => downloadNode(target, join(work, target.platform))));
  await writeBlob(binaryOf(host));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const checksums = await Promise.all(TARGETS.map(writeExecutable));
  writeFileSync(join(folder, "SHA256SUMS"), checksums.join(""));
  writeFileSync(join(folder, "LICENSES.txt"), licences());
  for (const name of [...TARGETS.map(({ file }) => file), "SHA256SUMS", "LICENSES.txt"])
    console.log(`release/bin/${name}`);
} finally {
  rmSync(work, { recursive: true, force: true });
}
