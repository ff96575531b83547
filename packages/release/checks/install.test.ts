import { execSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { scratch } from "../../helpers/test/support/estate.js";
import { publicPackages } from "../src/packages.js";

const tarballs = readdirSync(`${root}release`).map((name) => `${root}release/${name}`);
// As in a user's shell: without what pnpm adds to the environment of a script.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|NODE_(ENV|PATH))/i.test(name) || /registry/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

function sh(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

test("there is a tarball for each public package", () => {
  expect(tarballs).toHaveLength(publicPackages.length);
});

test.each(tarballs)("%s passes publint and attw, and holds a README, the licence and no test", (tarball) => {
  const bin = `${root}packages/release/node_modules/.bin`;
  sh(`"${bin}/publint" run --strict "${tarball}"`, root);
  sh(`"${bin}/attw" --profile esm-only --no-definitely-typed "${tarball}"`, root);
  const files = sh(`tar -tzf "${tarball}"`, root);
  expect(files).toMatch(/README\.md/);
  expect(files).toMatch(/LICENSE/);
  expect(files).not.toMatch(/\btest\b|fixtures|\/src\//);
});

const consumer = (name) => `
  import { connect, isAemError, snapshot } from "${name("helpers")}";
  import { createClient } from "${name("client")}";
  import { parseDefinition } from "${name("definitions")}";
  import { startSimulator } from "${name("simulator")}";
  import { TaskState } from "${name("types")}";
  const sim = await startSimulator();
  const aem = await connect({ url: sim.url, username: sim.username, password: sim.password, tls: { ca: sim.ca }, useProxy: false });
  const { tasks } = await snapshot(aem, { states: [TaskState.ERROR] });
  // @ts-expect-error the types are real, so a missing server does not compile
  const shared = await createClient({ url: sim.url }).getTaskList({}).catch(isAemError);
  console.log(tasks[0]?.task, parseDefinition(await aem.exportAll({ server: "test-1" })).tasks.length, shared);
  await aem.close();
  await sim.close();`;

test.each([
  ["the tarballs", tarballs.map((path) => `"${path}"`).join(" "), (name) => `@aem-sdk/${name}`],
  ["the git URL", `"git+${pathToFileURL(root)}"`, (name) => (name === "helpers" ? "aem-sdk" : `aem-sdk/${name}`)],
])("npm install of %s gives a working command and a typed SDK", (_source, what, name) => {
  const dir = scratch();
  writeFileSync(join(dir, "package.json"), '{"type": "module"}');
  sh(`npm install ${what}`, dir);
  expect(sh("node_modules/.bin/aem status --demo", dir)).toContain("prod-1\torders\tRUNNING");
  expect(sh("node_modules/.bin/aem doctor --demo", dir)).toContain("fits the document");
  writeFileSync(join(dir, "use.ts"), consumer(name));
  sh(`"${root}node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts`, dir);
  expect(sh("node use.js", dir)).toBe("returns 1 true\n");
});
