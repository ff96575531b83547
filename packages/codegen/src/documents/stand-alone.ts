import type { Document, Schema } from "../model.js";
import { listOperations, resolve } from "../source.js";
import { codeSamples } from "./samples.js";

/** Adds what a reader needs who has only a shipped document. All of it follows from the source, which says it once. */
export function standAlone(source: Document): Document {
  const document = structuredClone(source);
  for (const operation of listOperations(document))
    operation.source["x-codeSamples"] = codeSamples(document, operation);
  for (const schema of Object.values(document.components.schemas)) spreadExample(document, schema, schema.example);
  listGeneralErrors(document);
  return document;
}

function listGeneralErrors({ info, components, "x-general-errors": codes }: Document): void {
  const meanings = components.schemas.ErrorCode?.["x-enumDescriptions"] ?? {};
  const lines = codes.map((code) => `- \`${code}\`: ${meanings[code]}`);
  info.description += `\n## General errors\n\nAny call can fail with one of these values of \`error_code\`.\n\n${lines.join("\n")}\n`;
  const refused = components.responses?.Refused;
  if (refused) refused.description += ` Any call can fail with ${codes.map((code) => `\`${code}\``).join(", ")}.`;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Gives each schema inside `node` its part of `example`, unless it has an example of its own. */
function spreadExample(document: Document, node: Schema, example: unknown): void {
  const schema = resolve(document, node);
  if (example === undefined || example === null) return;
  if (schema.enum && !schema.enum.includes(String(example))) return;
  const variants = isObject(example) ? (schema.allOf ?? schema.oneOf) : undefined;
  if (variants) for (const variant of variants) spreadExample(document, variant, example);
  else if (schema.items?.$ref && Array.isArray(example))
    for (const item of example) spreadExample(document, schema.items, item);
  else if (schema.properties && isObject(example))
    for (const [name, property] of Object.entries(schema.properties)) spreadExample(document, property, example[name]);
  else schema.example ??= example;
}
