import type { ErrorCode } from "./generated/names.js";
import type { OperationId } from "./generated/operation-id.js";

/** Each role may do all that the ones after it may. */
export type Role = "Admin" | "Designer" | "Operator" | "Viewer";

/** Where a role is held. The plurals are the console's All Servers, All Tasks and All Endpoints. */
export type Level = "manager" | "servers" | "server" | "tasks" | "task" | "endpoints" | "endpoint";

export interface ParameterInfo {
  /** The name in the SDK. */
  name: string;
  wireName: string;
  in: "path" | "query";
  required: boolean;
  type: "string" | "integer" | "boolean";
  /** The allowed values of an enum. */
  values?: readonly string[];
  default?: number | boolean;
  description: string;
  example: string | number | boolean;
}

export interface BodyInfo {
  /** The name of its schema in the OpenAPI document. */
  schema: string;
  /** Whether it travels as untouched text rather than as parsed JSON. */
  file: boolean;
  required: boolean;
}

/** A row of the operation table. */
export interface OperationInfo {
  id: OperationId;
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Below `/attunityenterprisemanager/api/v1`, with `{variables}`. */
  path: string;
  /** The value of `?action=` that selects the operation. */
  action?: string;
  resource: string;
  summary: string;
  description: string;
  /** All of these are needed. Empty when the vendor does not say. */
  roles: Partial<Record<Level, Role>>;
  /** `destroy` reloads, deletes or overwrites something. */
  effect: "read" | "change" | "destroy";
  safeToRepeat: boolean;
  /** The first release known to have it. */
  since: string;
  replicateOnly: boolean;
  evidence: "vendor-client" | "documented" | "inferred";
  /** Its own error codes. `generalErrors` apply too. */
  errors: readonly ErrorCode[];
  parameters: readonly ParameterInfo[];
  body?: BodyInfo;
  reply?: BodyInfo;
}
