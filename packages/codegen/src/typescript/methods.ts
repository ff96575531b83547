import { typescriptSample } from "../documents/samples.js";
import { describe } from "../documents/shared.js";
import type { Document, Operation, Payload, Schema } from "../model.js";
import { capital, comment } from "../print.js";
import { listOperations, mediaOf, refName, resolve } from "../source.js";

/** One documented method for each operation, with the type of its arguments. */
export function printMethods(document: Document): string {
  const methods = listOperations(document).map((operation) => method(document, operation));
  const each = (print: (one: Method) => string): string => methods.map(print).join("");
  return `import type * as Api from "@aem-sdk/types";
import type { CallOptions, Credentials, LoginResult } from "../options.js";

${each(({ declaration }) => declaration)}/** The operations of the API. */
export interface Methods {
${each(({ id, doc, signature }) => `${comment(doc, "  ")}  ${id}${signature};\n`)}}
`;
}

interface Method {
  id: string;
  doc: string;
  declaration: string;
  signature: string;
}

function method(document: Document, operation: Operation): Method {
  const { id, body, reply, source } = operation;
  const example =
    id === "login"
      ? "const { sessionId } = await client.login({ username, password });"
      : typescriptSample(document, operation, "client");
  const doc = `${source.summary}.\n\n${describe(operation)}\n\n@example\n\`\`\`ts\n${example}\n\`\`\``;
  // The one operation whose input and result travel in headers.
  if (id === "login") {
    return { id, doc, declaration: "", signature: "(args?: Credentials, options?: CallOptions): Promise<LoginResult>" };
  }
  const payloadType = (payload: Payload | undefined, file: string): string => {
    const media = mediaOf(payload);
    if (!media) return "undefined";
    return resolve(document, media.schema)["x-file"] ? file : typeOf(media.schema);
  };
  const field = (name: string | undefined, type: string, { description, required }: Payload): string =>
    `${comment(description, "  ")}  ${name}${required ? "" : "?"}: ${type};\n`;
  const fields = operation.parameters.map((one) => {
    const fallback = one.schema.default === undefined ? "" : `\n@defaultValue ${one.schema.default}`;
    return field(one["x-sdk-name"], typeOf(one.schema), { ...one, description: one.description + fallback });
  });
  if (body) fields.push(field("body", payloadType(body, "string | Uint8Array"), body));
  const name = `${capital(id)}Args`;
  const args = fields.length > 0 ? `args: ${name}` : "args?: Record<string, never>";
  return {
    id,
    doc,
    declaration:
      fields.length > 0
        ? `/** The arguments of \`${id}\`. */\nexport interface ${name} {\n${fields.join("")}}\n\n`
        : "",
    signature: `(${args}, options?: CallOptions): Promise<${payloadType(reply, "string")}>`,
  };
}

function typeOf({ $ref, type = "unknown" }: Schema): string {
  if ($ref) return `Api.${refName($ref)}`;
  return type === "integer" ? "number" : type;
}
