export * from "./generated/names.js";
export type { components, operations, paths } from "./generated/schema.js";
export { generalErrors, type OperationId, operationTable } from "./generated/table.js";
export type { BodyInfo, Level, OperationInfo, ParameterInfo, Role } from "./operation-info.js";
