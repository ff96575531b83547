import type { Acl, AclRole, Level, Role } from "@aem-sdk/types";
import { ROLES, type User } from "./accounts.js";
import type { Endpoint, Server } from "./server.js";
import type { Task } from "./task.js";

export interface Target {
  server?: Server;
  task?: Task;
  endpoint?: Endpoint;
}

/** The ACLs that bear on a level, nearest first. */
function chain(level: Level, { server, task, endpoint }: Target): (Acl | undefined)[] {
  const { server: own, tasks, endpoints } = server?.acls ?? {};
  const chains = {
    manager: [],
    servers: [],
    server: [own],
    tasks: [tasks, own],
    task: [task?.acl, tasks, own],
    endpoints: [endpoints, own],
    endpoint: [endpoint?.acl, endpoints, own],
  };
  return chains[level];
}

function holds(user: User, role: AclRole | undefined): boolean {
  const has = (list: { name: string }[] = [], name: string): boolean =>
    list.some((one) => one.name.toLowerCase() === name.toLowerCase());
  return has(role?.users, user.name) || has(role?.groups, user.group);
}

/** The nearest ACL that names the user decides, and within it the strongest role. */
function roleAt(user: User, level: Level, target: Target): Role | undefined {
  for (const acl of chain(level, target)) {
    if (!acl) continue;
    const index = [acl.admin_role, acl.designer_role, acl.operator_role, acl.viewer_role].findIndex((role) =>
      holds(user, role),
    );
    if (index >= 0) return ROLES[index];
    const barred = Object.entries(acl).some(
      ([key, role]) => key.startsWith("none") && typeof role === "object" && holds(user, role),
    );
    if (barred || acl.disable_inheritance) return undefined;
  }
  return user.role;
}

export function may(user: User, needed: Role, level: Level, target: Target): boolean {
  const role = roleAt(user, level, target);
  return role !== undefined && ROLES.indexOf(role) <= ROLES.indexOf(needed);
}
