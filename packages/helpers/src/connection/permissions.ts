import { type OperationId, operationTable } from "@aem-sdk/types";

/** The next step for an account that may not call `operation`. */
export function permissionAdvice(operation: OperationId): string {
  const roles = Object.entries(operationTable[operation].roles).map(([level, role]) => `${role} on the ${level}`);
  return `Your account needs ${roles.join(", ") || "a stronger role"}. Ask an Admin to grant that.`;
}
