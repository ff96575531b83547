import type { ErrorCode, Level, OperationId, OperationInfo, Role } from "@aem-sdk/types";
import { may } from "../model/access.js";
import { ROLES, type User, userOf } from "../model/accounts.js";
import type { Estate } from "../model/estate.js";
import { refuse } from "../refusal.js";
import type { Context } from "./context.js";

const LEVELS: Level[] = ["manager", "servers", "server", "tasks", "task", "endpoints", "endpoint"];

/** The missing roles that have a code of their own. */
const OWN_CODES: Partial<Record<OperationId, Partial<Record<Level, ErrorCode>>>> = {
  exportAll: { tasks: "AEM_EXPORT_NO_PERMISSION_ON_TASK", endpoints: "AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT" },
  importAll: { tasks: "AEM_IMPORT_NO_PERMISSION_ON_TASK", endpoints: "AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT" },
  exportTask: { endpoints: "AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT" },
};

/** The `name:password` of an Authorization header. */
export const basicPair = (header: string | undefined): string =>
  Buffer.from(/^Basic:?\s*(\S+)/i.exec(header ?? "")?.[1] ?? "", "base64").toString();

/** The user that the pair names, if it has one of the passwords. */
export function userWith(pair: string, passwords: string[]): User | undefined {
  const [, given = "", password] = /^([^:]*):(.*)$/s.exec(pair) ?? [];
  const name = given.replace(/^(.+)@(.+)$/, "$2\\$1").toLowerCase();
  const user = ROLES.map(userOf).find((one) => one.name.toLowerCase() === name);
  return passwords.some((one) => one === password) ? user : undefined;
}

/** The user that the credentials prove, if any. */
export function authenticate(estate: Estate, header: string | undefined): User | undefined {
  const { accounts } = estate;
  const pair = basicPair(header);
  if (pair === `api-token:${accounts.token}` && estate.has("2023.5")) return userOf("Admin");
  if (pair === `jwt:${accounts.jwt}` && estate.has("2024.5")) return userOf("Admin");
  return userWith(pair, [accounts.password]);
}

/** Where the vendor names no role, the guess follows the nearest operation that has one. */
function guessRoles({ resource, effect, path }: OperationInfo): Partial<Record<Level, Role>> {
  const level = LEVELS.findLast((one) => path.includes(one.endsWith("s") ? `/${one}` : `{${one}}`)) ?? "manager";
  if (resource === "Security") return { [level]: effect === "read" && level !== "manager" ? "Operator" : "Admin" };
  return { [level]: ({ read: "Viewer", change: "Operator", destroy: "Designer" } as const)[effect] };
}

export function authorize({ operation, session, target }: Context): void {
  const roles = Object.keys(operation.roles).length > 0 ? operation.roles : guessRoles(operation);
  for (const level of LEVELS) {
    const role = roles[level];
    if (!role || may(session.user, role, level, target)) continue;
    const message = `${session.user.name} is not ${role} on the ${level}.`;
    const code = OWN_CODES[operation.id]?.[level];
    if (code) refuse(code, message);
    refuse("UNAUTHORIZED_REQUEST", message, operation.id === "exportAuditTrail" ? 401 : 403);
  }
}
