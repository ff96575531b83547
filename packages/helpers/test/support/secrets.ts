import { replaceReferences } from "../../src/workflows/project/files/secrets.js";

/** The places where a loaded project names a variable. */
export function secretsOf(definition) {
  const uses = [];
  replaceReferences(definition, (use) => void uses.push(use));
  return uses;
}
