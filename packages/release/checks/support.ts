import { exec, execSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { root } from "@aem-sdk/codegen/source";
import { expect } from "vitest";
import { scratch } from "../../helpers/test/support/estate.js";
import { manifestOf } from "../src/packages.js";

export const { version } = manifestOf(join(root, "packages/cli"));
export const tarballs = readdirSync(`${root}release`).flatMap((name) =>
  name.endsWith(".tgz") ? `${root}release/${name}` : [],
);
export const oneTarball = `${root}release/bundle/aem-sdk-${version}.tgz`;
export const quoted = (paths) => paths.map((path) => `"${path}"`).join(" ");

/** How a program imports a package, when the seven are installed and when the one is. */
export const scoped = (name) => `@aem-sdk/${name}`;
export const inOne = (name) => (name === "helpers" ? "aem-sdk" : `aem-sdk/${name}`);

export const configuredRegistry = execSync("npm config get registry", { encoding: "utf8" }).trim();

/** As in a user's shell: without what pnpm adds to the environment of a script. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|AEM_|NODE_(ENV|PATH))/i.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_registry: configuredRegistry,
  npm_config_audit: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
};

export async function sh(command, cwd, env = {}) {
  try {
    return (await promisify(exec)(command, { cwd, env: { ...userEnv, ...env }, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** The path of a tool that only these checks need. npx keeps it in its cache, so that an ordinary install stays small. */
export const toolPath = async (spec, bin) => (await sh(`npx -y -p ${spec} -c "command -v ${bin}"`, scratch())).trim();

export function newProject() {
  const dir = scratch();
  writeFileSync(join(dir, "package.json"), '{"name": "app", "private": true, "type": "module"}');
  return dir;
}

/** Yarn's caches go in the project. They would otherwise give an older build that has the same version. */
export const MANAGERS = {
  npm: { path: async () => "npm", add: "install", run: "exec --no --", env: () => ({}) },
  pnpm: { path: () => toolPath("pnpm@10", "pnpm"), add: "add", run: "exec", env: () => ({}) },
  "Yarn 1": {
    path: () => toolPath("yarn@1.22.22", "yarn"),
    add: "add",
    run: "--silent",
    env: (registry, dir) => ({ YARN_REGISTRY: registry, YARN_CACHE_FOLDER: join(dir, ".cache") }),
  },
  "Yarn 4": {
    path: () => toolPath("@yarnpkg/cli-dist@4.18.1", "yarn"),
    add: "add",
    run: "",
    env: (registry, dir) => ({
      YARN_NPM_REGISTRY_SERVER: registry.replace(/\/$/, ""),
      YARN_GLOBAL_FOLDER: join(dir, ".cache"),
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_NPM_MINIMAL_AGE_GATE: "0",
      YARN_ENABLE_TELEMETRY: "0",
    }),
  },
};

/** Installs into a new project. `run` starts a command as that package manager would. */
export async function install(manager, what, registry = configuredRegistry) {
  const { path, add, run, env } = MANAGERS[manager];
  const [dir, tool] = [newProject(), await path()];
  const call = (line) => sh(`"${tool}" ${line}`, dir, { npm_config_registry: registry, ...env(registry, dir) });
  await call(`${add} ${what}`);
  return {
    dir,
    run: (line) => (manager === "npm" && line.startsWith("node ") ? sh(line, dir) : call(`${run} ${line}`)),
  };
}

/** It reaches each library that the SDK loads. It has no top-level await, so that it also bundles as CommonJS. */
export const app = (name) => `
  import { AemError, connect, diagnose, isAemError, snapshot } from "${name("helpers")}";
  import { createClient } from "${name("client")}";
  import { parseDefinition } from "${name("definitions")}";
  import { startSimulator } from "${name("simulator")}";
  import { TaskState } from "${name("types")}";
  async function main() {
    const sim = await startSimulator();
    const login = { url: sim.url, username: sim.username, password: sim.password, useProxy: false };
    const aem = await connect({ ...login, tls: { ca: sim.ca } });
    const { tasks } = await snapshot(aem, { states: [TaskState.ERROR] });
    // @ts-expect-error the types are real, so a missing server does not compile
    const error = await createClient({ url: sim.url }).getTaskList({}).catch((error) => error);
    const exported = new TextEncoder().encode(await aem.exportAll({ server: "test-1" }));
    const { ok, mismatches } = await diagnose({ ...login, tls: { ca: sim.ca } });
    const refusal = (tls = {}) => connect({ ...login, tls }).then(() => "connected", (error) => error.code);
    console.log(tasks[0]?.task, parseDefinition(exported, { encoding: "shift_jis" }).tasks.length, ok, mismatches.length);
    console.log(isAemError(error) && error instanceof AemError, await refusal(), await refusal({ fingerprint: "00".repeat(32) }));
    await aem.close();
    await sim.close();
  }
  void main();`;

export const APP_OUTPUT = "returns 1 true 0\ntrue CERTIFICATE_REJECTED CERTIFICATE_REJECTED\n";

export async function expectCommandAndSdk({ dir, run }, name) {
  expect(await run("aem status --demo")).toContain("prod-1\torders\tRUNNING");
  writeFileSync(join(dir, "app.js"), app(name));
  expect(await run("node app.js")).toBe(APP_OUTPUT);
}
