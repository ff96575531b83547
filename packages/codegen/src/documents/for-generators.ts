import type { Document, Operation, OperationObject, Payload, Schema } from "../model.js";
import { flatten, listOperations, mediaOf, resolve } from "../source.js";
import { actionParameter, describe, withPaths } from "./shared.js";

/** One operation for each call, in the plain forms that stock generators turn into working code. */
export function deriveForGenerators(document: Document): Document {
  const paths: Document["paths"] = {};
  for (const operation of listOperations(document)) {
    const [path, derived] = deriveOperation(document, operation);
    paths[path] = { ...paths[path], [operation.method]: derived };
  }
  const schemas = Object.entries(document.components.schemas).map(([name, schema]) => [
    name,
    simplify(document, schema),
  ]);
  return withPaths(document, paths, Object.fromEntries(schemas));
}

function deriveOperation(document: Document, operation: Operation): [string, OperationObject] {
  const { action, source } = operation;
  let { path, parameters } = operation;
  const last = parameters.findLast((parameter) => parameter.in === "path");
  if (action && last) {
    const name = `${last.name}_to_${action.toLowerCase()}`;
    path = path.replace(`{${last.name}}`, `{${name}}`);
    parameters = [
      ...parameters.filter((one) => one.in === "path").map((one) => (one === last ? { ...one, name } : one)),
      actionParameter([action], true),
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
      ...(operation.body && { requestBody: operation.body }),
      // NSwag reads `4XX` as a number.
      responses: {
        ...responses,
        200: asFile(document, operation.reply),
        ...(denied && { 401: denied, 403: denied, 440: denied }),
      },
    },
  ];
}

/** A file stays bytes: parsing it would fail on a comment line. */
function asFile(document: Document, payload: Payload): Payload {
  const media = mediaOf(payload);
  if (!media || !resolve(document, media.schema)["x-file"]) return payload;
  return { ...payload, content: { [media.type]: { schema: { type: "string", format: "binary" } } } };
}

/** Generators make closed enums, and pick the wrong branch of a union. So open enums become text, and unions flat. */
function simplify(document: Document, node: Schema): Schema {
  const { enum: values, required, "x-key-aliases": _aliases, ...schema } = flatten(document, node);
  if (values && !schema["x-open"]) return { ...schema, enum: values };
  if (values) return { ...schema, description: `${schema.description} Known values: ${values.join(", ")}.` };
  const properties = Object.entries(schema.properties ?? {}).map(([name, property]): [string, Schema] => {
    const { enum: known, oneOf, ...rest } = property;
    if (known) return [name, { ...rest, description: `${rest.description} Known values: ${known.join(", ")}.` }];
    return [name, oneOf ? rest : property];
  });
  // Generators write keys in this order, and the server needs `$type` first.
  properties.sort(([a], [b]) => Number(b === "$type") - Number(a === "$type"));
  return {
    ...schema,
    ...(required?.length && { required }),
    ...(schema.properties && { properties: Object.fromEntries(properties) }),
  };
}
