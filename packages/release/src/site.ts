// Builds site/: the API reference with Redocly, and the SDK's with TypeDoc. Neither needs a network to be read.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { deriveReference } from "@aem-sdk/codegen/reference";
import { loadSource, root } from "@aem-sdk/codegen/source";
import { Application } from "typedoc";

const site = join(root, "site");
rmSync(site, { recursive: true, force: true });
mkdirSync(site);

writeFileSync(join(site, "reference.json"), JSON.stringify(deriveReference(await loadSource())));
const redocly = join(dirname(createRequire(import.meta.url).resolve("@redocly/cli/package.json")), "bin/cli.js");
execFileSync(process.execPath, [redocly, "build-docs", "reference.json", "-o", "index.html", "--inlineBundle"], {
  cwd: site,
  env: { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" },
  encoding: "utf8",
  stdio: "pipe",
});
rmSync(join(site, "reference.json"));
// Redoc fetches one thing, its logo. Its name in plain letters keeps the credit without a request.
const credit =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 16"><text y="13" font-family="sans-serif" font-size="14">Redocly</text></svg>';
const page = join(site, "index.html");
writeFileSync(
  page,
  readFileSync(page, "utf8").replace(
    /https:\/\/cdn\.redoc\.ly\/redoc\/logo[\w-]*\.svg/g,
    `data:image/svg+xml;base64,${btoa(credit)}`,
  ),
);

const typedoc = await Application.bootstrap({
  name: "AEM SDK",
  entryPointStrategy: "packages",
  entryPoints: ["helpers", "definitions", "simulator", "client"].map((name) =>
    join(root, "packages", name).replaceAll("\\", "/"),
  ),
  packageOptions: { entryPoints: ["src/index.ts"], disableSources: true, readme: "none" },
  readme: "none",
  logLevel: "Warn",
});
const project = await typedoc.convert();
if (!project) throw new Error("TypeDoc could not read the packages.");
await typedoc.generateDocs(project, join(site, "sdk"));
console.log("The API reference is site/index.html, and the SDK's is site/sdk/index.html.");
