export * from "./generated/names.js";
export type { OperationId } from "./generated/operation-id.js";
export type { components, operations, paths } from "./generated/schema.js";
export { generalErrors, operationTable } from "./generated/table.js";
export type { BodyInfo, Level, OperationInfo, ParameterInfo, Role } from "./operation-info.js";
