import type { Document, Operation, Schema } from "../model.js";
import { json } from "../print.js";
import { flatten, listOperations, mediaOf, refName, resolve } from "../source.js";

/** What the client needs at run time and no more, because it has a size budget. */
export function printRoutes(document: Document): string {
  const shapes = new Map<string, unknown>();
  const routes = listOperations(document).map((operation) => {
    const schema = mediaOf(operation.reply)?.schema;
    const name = refName(schema?.$ref ?? "");
    if (schema) shapes.set(name, shapeOf(document, schema));
    const fields = json(route(document, operation)).slice(1, -1);
    return `  ${operation.id}: {${fields}${schema ? `,"reply":${name}` : ""}},\n`;
  });
  return `import type { OperationId } from "@aem-sdk/types";
import type { ObjectShape, Route } from "../route.js";

${[...shapes].map(([name, shape]) => `const ${name}: ObjectShape = ${json(shape)};\n`).join("")}
export const routes: Record<OperationId, Route> = {
${routes.join("")}};
`;
}

function route(document: Document, { method, key, facts, parameters, body }: Operation): object {
  const media = mediaOf(body);
  return {
    method: method.toUpperCase(),
    path: key,
    safe: facts.safeToRepeat || undefined,
    parameters: parameters.map((one) => [
      one["x-sdk-name"],
      primitive(resolve(document, one.schema)),
      one.required ?? false,
      ...(one.in === "query" ? [one.name] : []),
    ]),
    body: media && {
      type: media.type,
      file: resolve(document, media.schema)["x-file"],
      required: body?.required || undefined,
    },
  };
}

const primitive = ({ type }: Schema): string | undefined => (type === "integer" ? "number" : type);

function shapeOf(document: Document, node: Schema): unknown {
  const schema = flatten(document, node);
  const marker = schema["x-marker"];
  if (schema["x-file"]) return { file: true, marker, fields: {} };
  if (schema.items) return { items: shapeOf(document, schema.items) };
  if (schema["x-value-aliases"]) return { values: schema["x-value-aliases"] };
  if (!schema.properties) return primitive(schema);
  const fields = Object.entries(schema.properties).map(([name, property]) => [name, shapeOf(document, property)]);
  const aliases = Object.keys(schema["x-key-aliases"] ?? {}).length > 0 ? schema["x-key-aliases"] : undefined;
  // Optional text needs no reading.
  const read = fields.filter(([name, shape]) => shape !== "string" || schema.required?.includes(String(name)));
  // Naming each counter would not fit the size budget.
  if (read.length > 0 && read.every(([, shape]) => shape === "number") && !marker)
    return { aliases, counters: true, fields: {} };
  return { marker, aliases, fields: Object.fromEntries(read) };
}
