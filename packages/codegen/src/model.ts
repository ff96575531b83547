// The part of OpenAPI 3.0 that the source uses, with its extensions. docs/architecture.md explains each extension.

export interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  description?: string;
  default?: unknown;
  example?: unknown;
  enum?: string[];
  required?: string[];
  properties?: Record<string, Schema>;
  maxProperties?: number;
  additionalProperties?: boolean;
  items?: Schema;
  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  "x-open"?: boolean;
  "x-file"?: boolean;
  "x-marker"?: string[];
  "x-key-aliases"?: Record<string, string>;
  "x-value-aliases"?: Record<string, string>;
  "x-enumDescriptions"?: Record<string, string>;
}

export interface Parameter {
  name: string;
  in: "path" | "query";
  required?: boolean;
  description: string;
  schema: Schema;
  example?: unknown;
  "x-sdk-name"?: string;
}

export interface MediaType {
  schema: Schema;
  example?: unknown;
  examples?: Record<string, { value: unknown }>;
}

/** A request body or a response. */
export interface Payload {
  description: string;
  required?: boolean;
  content?: Record<string, MediaType>;
}

export interface Facts {
  roles: Record<string, string>;
  effect: "read" | "change" | "destroy";
  safeToRepeat: boolean;
  since: string;
  replicateOnly: boolean;
  evidence: string;
  errors: string[];
}

export interface Ref {
  $ref: string;
}

export interface OperationObject {
  operationId: string;
  tags: string[];
  summary: string;
  description: string;
  parameters?: (Parameter | Ref)[];
  requestBody?: Payload | Ref;
  responses: Record<string, Payload | Ref>;
  "x-aem"?: Facts;
  "x-aem-operations"?: Record<string, Facts | undefined>;
  "x-codeSamples"?: CodeSample[];
}

export interface CodeSample {
  lang: string;
  label?: string;
  source: string;
}

export interface Document {
  openapi: string;
  info: { title: string; version: string; description: string };
  tags: { name: string; description: string }[];
  "x-general-errors": string[];
  paths: Record<string, Record<string, OperationObject>>;
  components: { schemas: Record<string, Schema>; responses?: Record<string, Payload>; securitySchemes: unknown };
}

/** One call of the API, with its references followed. */
export interface Operation {
  id: string;
  method: string;
  /** The key in the source, with its `?action=`. */
  key: string;
  path: string;
  action: string | undefined;
  facts: Facts;
  parameters: Parameter[];
  body: Payload | undefined;
  reply: Payload;
  /** The operation as written. */
  source: OperationObject;
}
