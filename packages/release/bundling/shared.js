// What the two kinds of bundle have in common. This folder is plain JavaScript, because it runs before anything is built.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** undici's own entry also loads its mocks, its caches and its WebSocket. To use another export, add a line here. */
export const UNDICI_DISPATCHERS = `
  import api from "undici/lib/api/index.js";
  import Dispatcher from "undici/lib/dispatcher/dispatcher.js";
  export { default as buildConnector } from "undici/lib/core/connect.js";
  export { default as Agent } from "undici/lib/dispatcher/agent.js";
  export { default as EnvHttpProxyAgent } from "undici/lib/dispatcher/env-http-proxy-agent.js";
  export { default as Pool } from "undici/lib/dispatcher/pool.js";
  export { default as ProxyAgent } from "undici/lib/dispatcher/proxy-agent.js";
  Object.assign(Dispatcher.prototype, api);`;

/**
 * Answers each import of a library with `contents`, whose own imports are resolved from the importer's folder.
 * @param {string} library
 * @param {string} contents
 * @returns {import("esbuild").Plugin}
 */
export function standIn(library, contents) {
  const namespace = `stand-in-${library}`;
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: new RegExp(`^${library}$`) }, (request) =>
        request.namespace === namespace ? undefined : { path: library, namespace, pluginData: request.resolveDir },
      );
      bundler.onLoad({ filter: /./, namespace }, ({ pluginData }) => ({ contents, resolveDir: pluginData }));
    },
  };
}

/**
 * esbuild follows a plain `require`, but not one that `createRequire` made. This turns the second into the first.
 * @type {import("esbuild").Plugin}
 */
const plainRequire = {
  name: "plain-require",
  setup(bundler) {
    bundler.onLoad({ filter: /\.[jt]s$/, namespace: "file" }, ({ path }) => {
      if (path.includes("node_modules")) return undefined;
      const contents = readFileSync(path, "utf8")
        .replace("const require = createRequire(import.meta.url);", "")
        .replaceAll("createRequire(import.meta.url)(", "require(");
      return { contents, loader: "default" };
    });
  },
};

/**
 * Bundles for Node, and gives the paths of the files that went in.
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string[]>}
 */
export async function bundle({ plugins = [], ...options }) {
  const { metafile } = await build({
    bundle: true,
    platform: "node",
    target: "node20.19",
    // The `main` file of jsonc-parser hides its imports from bundlers.
    mainFields: ["module", "main"],
    // Leaves out the condition "module", so that one bundle is never made from another.
    conditions: [],
    logLevel: "warning",
    legalComments: "none",
    plugins: [
      ...plugins,
      standIn("undici", UNDICI_DISPATCHERS),
      standIn("selfsigned", 'export { generate } from "selfsigned";'),
      plainRequire,
    ],
    ...options,
    metafile: true,
  });
  // The chunk for an `import()` of CommonJS has only a default export, so the importer would get `undefined`.
  for (const { entryPoint = "" } of Object.values(metafile.outputs))
    if (options.splitting && metafile.inputs[entryPoint]?.format === "cjs")
      throw new Error(
        `${entryPoint} is CommonJS, and is loaded with import(). Give it a stand-in in ${import.meta.filename}.`,
      );
  return Object.keys(metafile.inputs);
}

/**
 * The licences of the bundled libraries ask that their text goes with each copy.
 * The file must not have "license" in its name, or pnpm would leave our own licence out of the tarball.
 * @param {string} folder
 * @param {string[]} inputs
 */
export function writeLicences(folder, inputs) {
  const libraries = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...libraries].map((library) => {
    const { name, version, license } = JSON.parse(readFileSync(join(library, "package.json"), "utf8"));
    const texts = readdirSync(library)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(library, file), "utf8").trim());
    return [`==== ${name} ${version} (${license ?? "see below"}) ====`, ...texts].join("\n\n");
  });
  writeFileSync(join(folder, "THIRD-PARTY.txt"), `${notices.sort().join("\n\n")}\n`);
}
