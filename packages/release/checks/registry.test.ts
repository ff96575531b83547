// The route of docs/how-to/install.md for a company's own registry. The only registry that it publishes to is its own, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { beforeAll, expect, test } from "vitest";
import { publicPackages } from "../src/packages.js";
import { configuredRegistry, expectCommandAndSdk, install, MANAGERS, scoped, sh, version } from "./support.js";

const VERDACCIO = `
  const server = await (await import("verdaccio")).runServer(process.argv[1]);
  process.on("disconnect", () => process.exit());
  server.listen(0, "127.0.0.1", () => process.send(server.address().port));`;

let registry: string;
let work: string;

beforeAll(async () => {
  work = mkdtempSync(join(tmpdir(), "aem-registry-"));
  const config = {
    storage: join(work, "storage"),
    uplinks: { configured: { url: configuredRegistry, timeout: "120s" } },
    // Our scope has no uplink, so its packages can come only from this test.
    packages: { "@aem-sdk/*": { access: "$all", publish: "$all" }, "**": { access: "$all", proxy: "configured" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  };
  writeFileSync(join(work, "config.yaml"), JSON.stringify(config));
  const child = spawn(process.execPath, ["--input-type=module", "-e", VERDACCIO, join(work, "config.yaml")], {
    cwd: join(root, "packages/release"),
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  const ended = once(child, "exit");
  const [port] = await Promise.race([
    once(child, "message"),
    ended.then(() => Promise.reject(new Error("Verdaccio ended."))),
  ]);
  registry = `http://127.0.0.1:${port}/`;
  return async () => {
    child.kill();
    await ended;
    rmSync(work, { recursive: true });
  };
});

/** The built public packages, in a workspace of their own. */
function copyWorkspace() {
  const copy = join(work, "clone");
  const filter = (path) => basename(path) !== "node_modules" && !/openapi.interop/.test(path);
  for (const name of ["package.json", "pnpm-workspace.yaml", "pnpm-lock.yaml", "LICENSE", ".changeset/config.json"])
    cpSync(join(root, name), join(copy, name));
  for (const { dir } of publicPackages) {
    const target = join(copy, relative(root, dir));
    cpSync(dir, target, { recursive: true, filter });
    // pnpm reads the versions for `workspace:^` from there.
    if (existsSync(join(dir, "node_modules"))) symlinkSync(join(dir, "node_modules"), join(target, "node_modules"));
  }
  return copy;
}

test("changeset publish puts the seven packages in the registry", async () => {
  const copy = copyWorkspace();
  const settings = join(copy, ".npmrc");
  writeFileSync(settings, `@aem-sdk:registry=${registry}\n${registry.replace("http:", "")}:_authToken=anonymous\n`);
  const pnpm = await MANAGERS.pnpm.path();
  // Every setting names the local registry, and the user's own settings and tokens are left out.
  await sh(`PATH="$(dirname "${pnpm}"):$PATH" "${root}node_modules/.bin/changeset" publish --no-git-tag`, copy, {
    npm_config_registry: registry,
    npm_config_userconfig: settings,
    npm_config_cache: join(work, "cache"),
  });
  expect(readdirSync(join(work, "storage/@aem-sdk")).map(scoped).sort()).toEqual(
    publicPackages.map(({ name }) => name).sort(),
  );
});

test.each(Object.keys(MANAGERS))("%s installs them from there", async (manager) => {
  const names = ["cli", "helpers", "client", "definitions", "simulator", "types"].map(
    (name) => `${scoped(name)}@${version}`,
  );
  await expectCommandAndSdk(await install(manager, names.join(" "), registry), scoped);
});
