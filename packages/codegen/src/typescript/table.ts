import type { Document, Operation } from "../model.js";
import { json } from "../print.js";
import { listOperations, mediaOf, refName, resolve } from "../source.js";

export function printOperationId(document: Document): string {
  const ids = listOperations(document).map(({ id }) => `  | ${json(id)}`);
  return `/** The name of an operation, which is also its method's. */\nexport type OperationId =\n${ids.join("\n")};\n`;
}

/** The operation table: all that the command, the simulator and the tests need to know of each operation. */
export function printTable(document: Document): string {
  const operations = listOperations(document);
  return `import type { OperationInfo } from "../operation-info.js";
import type { OperationId } from "./operation-id.js";

/** Every operation of the API. */
export const operationTable: Readonly<Record<OperationId, OperationInfo>> = {
${operations.map((operation) => `  ${operation.id}: ${json(row(document, operation))},`).join("\n")}
};

/** The codes with which any operation may be refused. */
export const generalErrors: readonly string[] = ${json(document["x-general-errors"])};
`;
}

function row(document: Document, operation: Operation): object {
  const { id, method, path, action, facts, source } = operation;
  const parameters = operation.parameters.map((parameter) => {
    const schema = resolve(document, parameter.schema);
    const { description, example, required = false } = parameter;
    const names = { name: parameter["x-sdk-name"], wireName: parameter.name, in: parameter.in };
    return {
      ...names,
      required,
      type: schema.type,
      values: schema.enum,
      default: schema.default,
      description,
      example,
    };
  });
  const [body, reply] = [operation.body, operation.reply].map((payload) => {
    const media = mediaOf(payload);
    if (!media) return undefined;
    const file = resolve(document, media.schema)["x-file"] ?? false;
    return {
      schema: refName(media.schema.$ref ?? ""),
      file,
      required: payload?.required ?? payload === operation.reply,
    };
  });
  const { summary, description, tags } = source;
  return {
    id,
    method: method.toUpperCase(),
    path,
    action,
    resource: tags[0],
    summary,
    description,
    ...facts,
    parameters,
    body,
    reply,
  };
}
