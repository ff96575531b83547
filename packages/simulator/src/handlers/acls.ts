import type { Acl, AclRole, ErrorCode, Principal } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { booleanField, isRecord, textField } from "../http/fields.js";
import { refuse } from "../refusal.js";

const ROLE_KEYS = ["admin_role", "designer_role", "operator_role", "viewer_role"];

function readAcl(body: Record<string, unknown>, collection: boolean): Acl {
  const { $type: _type, disable_inheritance: _isolated, ...given } = body;
  const allowed = collection ? [...ROLE_KEYS, "none", "none_role"] : ROLE_KEYS;
  const seen = new Map<string, { role: string; kind: string }>();
  const principals = (role: string, kind: "USER" | "GROUP", list: unknown): Principal[] => {
    if (!Array.isArray(list)) refuse("DESERIALIZE_TO_TYPE", "users and groups are lists.");
    return list.map((entry) => {
      if (!isRecord(entry)) refuse("DESERIALIZE_TO_TYPE", "Each user and group must be an object.");
      if ((entry.name ?? null) === null) refuse("AEM_MISSING_FIELD", '"name" is required.');
      const name = textField(entry, "name");
      if (!/^[^\\]+\\.+/.test(name))
        refuse(`AEM_NO_DOMAIN_IN_${kind}`, `"${name}" needs its domain and a backslash in front.`);
      const earlier = seen.get(name);
      if (earlier?.kind === kind && earlier.role !== role)
        refuse(`AEM_${kind}_ASSIGNED_TO_MULTIPLE_ROLES`, `"${name}" stands in two roles.`);
      if (earlier) refuse("AEM_USER_GROUP_MULTIPLE_ASSIGNED", `"${name}" stands twice.`);
      seen.set(name, { role, kind });
      return { name };
    });
  };
  const roles: Record<string, AclRole> = Object.fromEntries(ROLE_KEYS.map((key) => [key, null]));
  for (const [key, role] of Object.entries(given)) {
    if (role === null) continue;
    if (!allowed.includes(key) || !isRecord(role)) refuse("DESERIALIZE_TO_TYPE", `"${key}" is no role.`);
    roles[key] = {
      users: principals(key, "USER", role.users ?? []),
      groups: principals(key, "GROUP", role.groups ?? []),
    };
  }
  const isolated = booleanField(body, "disable_inheritance") ?? false;
  if (isolated && ![...seen.values()].some(({ role }) => role === "admin_role"))
    refuse("AEM_NO_ADMIN_ON_SERVER", "Nobody would be Admin.");
  return { ...roles, disable_inheritance: isolated };
}

type Slot = [holder: Partial<Record<string, Acl>> | { acl: Acl | undefined }, key: string];

/** The three operations on one place where an ACL can be set. */
function operationsOn(
  slotOf: (context: Context) => Slot,
  none: ErrorCode,
  { collection = false } = {},
): Record<"get" | "put" | "remove", (context: Context) => Acl | undefined> {
  const get = (context: Context): Acl =>
    Reflect.get(...slotOf(context)) ?? refuse(none, "No ACL is set here; every role is inherited.");
  return {
    get,
    put: (context) => void Reflect.set(...slotOf(context), readAcl(context.object(), collection)),
    remove: (context) => get(context) && void Reflect.set(...slotOf(context), undefined),
  };
}

const server = operationsOn(({ registered }) => [registered.acls, "server"], "AEM_SERVER_HAS_NO_ACL");
const tasks = operationsOn(({ registered }) => [registered.acls, "tasks"], "AEM_TASK_HAS_NO_ACL", { collection: true });
const endpoints = operationsOn(({ registered }) => [registered.acls, "endpoints"], "AEM_ENDPOINT_HAS_NO_ACL", {
  collection: true,
});
const task = operationsOn((context) => [context.task, "acl"], "AEM_TASK_HAS_NO_ACL");
const endpoint = operationsOn((context) => [context.endpoint, "acl"], "AEM_ENDPOINT_HAS_NO_ACL");

export const aclHandlers = {
  getServerAcl: server.get,
  putServerAcl: server.put,
  deleteServerAcl: server.remove,
  getTasksCollectionAcl: tasks.get,
  putTasksCollectionAcl: tasks.put,
  deleteTasksCollectionAcl: tasks.remove,
  getTaskAcl: task.get,
  putTaskAcl: task.put,
  deleteTaskAcl: task.remove,
  getEndpointsCollectionAcl: endpoints.get,
  putEndpointsCollectionAcl: endpoints.put,
  deleteEndpointsCollectionAcl: endpoints.remove,
  getEndpointAcl: endpoint.get,
  putEndpointAcl: endpoint.put,
  deleteEndpointAcl: endpoint.remove,
};
