// Run by the build. It writes the JSON Schemas that the package ships for editors.
import { mkdirSync, writeFileSync } from "node:fs";
import { printJson } from "../../../storage/format.js";
import { ENVIRONMENT_FILE, PROJECT_FILE } from "./formats.js";

const folder = new URL("../../../schemas/", import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, title, { schema }] of [
  ["aem", "A project's aem.json", PROJECT_FILE],
  ["environment", "An environment of a project", ENVIRONMENT_FILE],
] as const)
  writeFileSync(
    new URL(`${name}.schema.json`, folder),
    printJson({ $schema: "http://json-schema.org/draft-07/schema#", title, ...schema }),
  );
