import type { ErrorCode } from "./generated/names.js";
import type { OperationId } from "./generated/operation-id.js";

/** A role in Enterprise Manager, from the strongest to the weakest. A role may do everything that a weaker role may. */
export type Role = "Admin" | "Designer" | "Operator" | "Viewer";

/**
 * The level at which an account holds a role. The plurals are the console's All Servers, All Tasks and All Endpoints.
 */
export type Level = "manager" | "servers" | "server" | "tasks" | "task" | "endpoints" | "endpoint";

/** One parameter in the path or the query of an operation. */
export interface ParameterInfo {
  /** The parameter's name in the SDK. */
  name: string;
  /** The parameter's name in the request. */
  wireName: string;
  in: "path" | "query";
  required: boolean;
  type: "string" | "integer" | "boolean";
  /** The allowed values, if the parameter is an enum. */
  values?: readonly string[];
  default?: number | boolean;
  description: string;
  example: string | number | boolean;
}

/** The body of a request or a reply. */
export interface BodyInfo {
  /** The name of its schema in the OpenAPI document. */
  schema: string;
  /** Whether the body is a file. The SDK passes a file on as text, and does not parse it. */
  file: boolean;
  required: boolean;
}

/** What the OpenAPI document says about one operation. `operationTable` has one of these for each. */
export interface OperationInfo {
  id: OperationId;
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** The path after `/attunityenterprisemanager/api/v1`, with `{variables}`. */
  path: string;
  /** The value of `?action=` that selects the operation. */
  action?: string;
  resource: string;
  summary: string;
  description: string;
  /**
   * The role that the operation needs at each level. The account needs all of them. It is empty if the vendor names no
   * role.
   */
  roles: Partial<Record<Level, Role>>;
  /** What the operation does to the server. `destroy` means that it reloads, deletes or overwrites something. */
  effect: "read" | "change" | "destroy";
  /** Whether you may send the call again when its reply was lost. */
  safeToRepeat: boolean;
  /** The first release that is known to have the operation. */
  since: string;
  /** Whether the operation needs a Replicate server, and so fails on a Compose server. */
  replicateOnly: boolean;
  /**
   * How the operation is known: the vendor's client sends it, the vendor's help describes it, or it follows similar
   * operations.
   */
  evidence: "vendor-client" | "documented" | "inferred";
  /** The operation's own error codes. Those in `generalErrors` can occur too. */
  errors: readonly ErrorCode[];
  parameters: readonly ParameterInfo[];
  body?: BodyInfo;
  reply?: BodyInfo;
}
