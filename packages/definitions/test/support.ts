import { readFileSync } from "node:fs";
import { parseDefinition } from "../src/index.js";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8");

/** A fixture with its body changed by `change`. */
export function edited(name, change = (_body) => {}) {
  const document = JSON.parse(fixture(name));
  change(document["cmd.replication_definition"]);
  return parseDefinition(JSON.stringify(document));
}
