import type { Document, Operation, OperationObject, Payload, Schema } from "../model.js";
import { capital } from "../print.js";
import { flatten, listOperations, mediaOf, resolve } from "../source.js";
import { actionParameter, describe, withPaths } from "./shared.js";

/** One operation for each call, in the plain forms that stock generators turn into working code. */
export function deriveForGenerators(document: Document): Document {
  const paths: Document["paths"] = {};
  const actions: Record<string, Schema> = {};
  for (const operation of listOperations(document)) {
    if (operation.action) actions[actionType(operation.action)] = actionParameter([operation.action], true).schema;
    const [path, derived] = deriveOperation(document, operation);
    paths[path] = { ...paths[path], [operation.method]: derived };
  }
  const schemas = Object.entries(document.components.schemas).map(([name, schema]) => [
    name,
    simplify(document, schema),
  ]);
  return withPaths(document, paths, { ...Object.fromEntries(schemas), ...actions });
}

/** Left inline, the enums would be named `Action2` to `Action33`. */
const actionType = (action: string): string => `${action.split("_").map(capital).join("")}Action`;

function deriveOperation(document: Document, operation: Operation): [string, OperationObject] {
  const { action, source } = operation;
  let { path, parameters } = operation;
  const last = parameters.findLast((parameter) => parameter.in === "path");
  if (action && last) {
    const name = `${last.name}_to_${action.toLowerCase()}`;
    path = path.replace(`{${last.name}}`, `{${name}}`);
    parameters = [
      ...parameters.filter((one) => one.in === "path").map((one) => (one === last ? { ...one, name } : one)),
      { ...actionParameter([action], true), schema: { $ref: `#/components/schemas/${actionType(action)}` } },
      ...parameters.filter((one) => one.in !== "path"),
    ];
  }
  const { "4XX": denied, ...responses } = source.responses;
  return [
    path,
    {
      ...source,
      description: describe(operation),
      ...(parameters.length > 0 && { parameters }),
      ...(operation.body && { requestBody: asFile(document, operation.body, { type: "object" }) }),
      // NSwag reads `4XX` as a number.
      responses: {
        ...responses,
        200: asFile(document, operation.reply, { type: "string", format: "binary" }),
        ...(denied && { 401: denied, 403: denied, 440: denied }),
      },
    },
  ];
}

/**
 * A JSON file gets no class, which would drop or reorder keys. It comes as bytes, because it may start with a comment
 * line. It goes as a free-form object, because generated code passes all that is labelled JSON through its serialiser.
 */
function asFile(document: Document, payload: Payload, schema: Schema): Payload {
  const media = mediaOf(payload);
  if (media?.type !== "application/json" || !resolve(document, media.schema)["x-file"]) return payload;
  return { ...payload, content: { [media.type]: { schema } } };
}

/** Generators make closed enums, and pick the wrong branch of a union. So open enums become text, and unions flat. */
function simplify(document: Document, node: Schema): Schema {
  const { enum: values, required: always = [], "x-key-aliases": _aliases, ...schema } = flatten(document, node);
  if (values && !schema["x-open"]) return { ...schema, enum: values };
  if (values) return { ...schema, description: `${schema.description} Known values: ${values.join(", ")}.` };
  // Json.NET hides `$type` unless told otherwise, so it cannot be required. And `type` would get the same name in code,
  // so beside `$type` it is left to the additional properties.
  const required = always.filter((name) => name !== "$type");
  const kept = Object.entries(schema.properties ?? {}).filter(([name]) => name !== "type" || !schema.properties?.$type);
  const properties = kept.map(([name, property]): [string, Schema] => {
    const { enum: known, oneOf, ...rest } = property;
    if (known) return [name, { ...rest, description: `${rest.description} Known values: ${known.join(", ")}.` }];
    return [name, oneOf ? rest : property];
  });
  // Generators write keys in this order, and the server needs `$type` first.
  properties.sort(([a], [b]) => Number(b === "$type") - Number(a === "$type"));
  return {
    ...schema,
    ...(required.length > 0 && { required }),
    ...(schema.properties?.$type && { additionalProperties: true }),
    ...(schema.properties && { properties: Object.fromEntries(properties) }),
  };
}
