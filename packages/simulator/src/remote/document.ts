import { isRequired, objectSchema, type Schema, text } from "./fields.js";
import type { RemoteOperation } from "./operation.js";
import { REMOTE_OPERATIONS } from "./operations.js";

export const CONTROL_PATH = "/_simulator/";

const json = (schema: Schema, example?: unknown): Schema => ({ "application/json": { schema, example } });

const errorReply = (description: string): Schema => ({
  description,
  content: json({ $ref: "#/components/schemas/Error" }),
});

const ERRORS = {
  400: ["BadRequest", "The request is no JSON object, or a field is missing, unknown or wrong. Nothing changed."],
  401: ["Unauthorized", "The credentials are missing or wrong."],
  403: ["Forbidden", "The user is not the Admin."],
  404: ["NotFound", "The simulator has no such server, task, table or endpoint."],
  413: ["TooLarge", "The body is larger than 1 MB."],
} as const;

function describeRequest({ method, fields, example }: RemoteOperation): Schema {
  if (Object.keys(fields).length === 0) return {};
  if (method === "POST") return { requestBody: { required: true, content: json(objectSchema(fields), example) } };
  const parameters = Object.entries(fields).map(([name, field]) => {
    const { description, ...schema } = field.schema;
    return { name, in: "query", required: isRequired(field), description, schema, example: example[name] };
  });
  return { parameters };
}

function describeOperation(operationId: string, operation: RemoteOperation): Schema {
  const { method, summary, description, reply = { type: "object" } } = operation;
  const errors = Object.entries(ERRORS).map(([status, [name]]) => [status, { $ref: `#/components/responses/${name}` }]);
  const responses = { 200: { description: "Done.", content: json(reply) }, ...Object.fromEntries(errors) };
  return { [method.toLowerCase()]: { operationId, summary, description, ...describeRequest(operation), responses } };
}

/** The OpenAPI document of the controls, as text. `origin` is where a simulator listens. */
export function printDocument(origin = "https://127.0.0.1:8443"): string {
  const document = {
    openapi: "3.0.3",
    info: {
      title: "Controls of the AEM simulator",
      version: "1",
      description:
        "What a test can do to the simulator behind the back of the API. No real Enterprise Manager has these operations. Faults, latency and restarts never strike them, and the list of calls does not hold them. In a body, `null` counts as absent.",
      license: { name: "MIT", url: "https://opensource.org/license/mit" },
    },
    servers: [{ url: origin, description: "The host and port of the address that `aem simulate` prints." }],
    security: [{ admin: [] }],
    paths: Object.fromEntries(
      Object.entries(REMOTE_OPERATIONS).map(([id, operation]) => [CONTROL_PATH + id, describeOperation(id, operation)]),
    ),
    components: {
      securitySchemes: {
        admin: {
          type: "http",
          scheme: "basic",
          description: "The user name and password that `aem simulate` prints. They stay valid after `setPassword`.",
        },
      },
      responses: Object.fromEntries(
        Object.values(ERRORS).map(([name, description]) => [name, errorReply(description)]),
      ),
      schemas: {
        Error: objectSchema({
          error_code: text("The status in words, such as `BAD_REQUEST`."),
          error_message: text("What is wrong."),
        }),
      },
    },
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
