import type { Document, Operation, OperationObject, Parameter, Payload, Schema } from "../model.js";
import { capital } from "../print.js";
import { flatten, listOperations, mediaOf, resolve } from "../source.js";
import { actionParameter, describe, withPaths } from "./shared.js";

const EQUIVALENT_PATHS = `**This document is for client generators.** It gives each \`?action=\` an operation of its own, so some of its paths
differ only in the name of a variable. Strict validators call those paths equivalent, and may refuse the document. Give
validators, mocks and gateways \`aem.yaml\` instead.
`;

/** One operation for each call, in the plain forms that stock generators turn into working code. */
export function deriveForGenerators(document: Document): Document {
  const paths: Document["paths"] = {};
  const actions: Record<string, Schema> = {};
  for (const operation of listOperations(document)) {
    if (operation.action) actions[actionType(operation.action)] = actionParameter([operation.action]).schema;
    const [path, derived] = deriveOperation(document, operation);
    paths[path] = { ...paths[path], [operation.method]: derived };
  }
  const schemas = Object.entries(document.components.schemas).map(([name, schema]) => [
    name,
    simplify(document, schema, name),
  ]);
  const info = { ...document.info, description: `${document.info.description}\n${EQUIVALENT_PATHS}` };
  return withPaths({ ...document, info }, paths, { ...Object.fromEntries(schemas), ...actions });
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
      { ...actionParameter([action]), schema: { $ref: `#/components/schemas/${actionType(action)}` } },
      ...parameters.filter((one) => one.in !== "path"),
    ];
  }
  const { "4XX": denied, ...responses } = source.responses;
  return [
    path,
    {
      ...source,
      description: describe(operation),
      ...(parameters.length > 0 && { parameters: parameters.map(withGoName) }),
      ...(operation.body && { requestBody: asUpload(document, operation.body) }),
      // NSwag reads `4XX` as a number.
      responses: {
        ...responses,
        200: asDownload(document, operation.reply),
        ...(denied && { 401: denied, 403: denied, 440: denied }),
      },
    },
  ];
}

/** oapi-codegen has a `server` argument of its own, the base address, in the same functions. */
function withGoName(parameter: Parameter): Parameter & { "x-go-name"?: string } {
  return parameter.name === "server" ? { ...parameter, "x-go-name": "serverName" } : parameter;
}

/** A JSON file gets no class, which would drop or reorder keys. */
function isJsonFile(document: Document, payload: Payload): boolean {
  const media = mediaOf(payload);
  return media?.type === "application/json" && resolve(document, media.schema)["x-file"] === true;
}

/** A file goes as a free-form object, because generated code passes all that is labelled JSON through its serialiser. */
function asUpload(document: Document, body: Payload): Payload {
  if (!isJsonFile(document, body)) return body;
  return { ...body, content: { "application/json": { schema: { type: "object" } } } };
}

/**
 * A file comes as bytes, because it may start with a comment line. Most generators read the first label alone.
 *
 * The second label is the one that the server sends. hey-api parses a reply by that label, so it must not promise a
 * `Blob`; with the second label it says `unknown`. The label has no schema, or oapi-codegen would parse the file and
 * fail on the comment line. Letter case means nothing in a label, but NSwag parses the file too if it sees "json".
 */
function asDownload(document: Document, reply: Payload): Omit<Payload, "content"> {
  if (!isJsonFile(document, reply)) return reply;
  const bytes = { schema: { type: "string", format: "binary" } };
  const download = { ...reply, content: { "application/octet-stream": bytes, "application/JSON": {} } };
  return download;
}

/** Generators make closed enums, and pick the wrong branch of a union. So open enums become text, and unions flat. */
function simplify(document: Document, node: Schema, schemaName: string): Schema {
  const { enum: values, required: always = [], "x-key-aliases": _aliases, ...schema } = flatten(document, node);
  if (values && !schema["x-open"]) return { ...schema, enum: values };
  if (values) return { ...schema, description: `${schema.description} Known values: ${values.join(", ")}.` };
  // Json.NET hides `$type` unless told otherwise, so it is optional wherever it can be. putServer needs it as the first
  // key, and openapi-python-client writes the required keys first.
  const required = always.filter((name) => name !== "$type" || schemaName === "Server");
  // `type` would get the same name in code as `$type`, so beside `$type` it is left to the additional properties.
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
