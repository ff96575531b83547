// Reads and writes one whole ACL, at any level.
import { AemArgumentError, isAemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import type { Acl, AclRole } from "@aem-sdk/types";
import { checkOptions, type OptionSpec, oneOf } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { writeChecked } from "../work/read-modify-write.js";

/**
 * An `AclScope` says which ACL (access control list) to use. With only `server`, it is the server's own ACL. You can
 * add one of the other fields. Each of them needs release 2026.5 or later.
 */
export interface AclScope {
  /** The server's name in Enterprise Manager. */
  server: string;
  /** Uses the ACL of this task. */
  task?: string;
  /** Uses the ACL of this endpoint. */
  endpoint?: string;
  /** Uses the ACL of the server's All Tasks or All Endpoints. */
  all?: "tasks" | "endpoints";
}

export const SCOPE: OptionSpec<AclScope> = {
  server: "string",
  task: "string",
  endpoint: "string",
  all: oneOf("tasks", "endpoints"),
};

function levelOf({
  task,
  endpoint,
  all,
}: AclScope): "Server" | "Task" | "Endpoint" | "TasksCollection" | "EndpointsCollection" {
  if ([task, endpoint, all].filter((part) => part !== undefined).length > 1)
    throw new AemArgumentError('Give at most one of "task", "endpoint" and "all".');
  if (all === "tasks") return "TasksCollection";
  if (all === "endpoints") return "EndpointsCollection";
  if (task !== undefined) return "Task";
  return endpoint === undefined ? "Server" : "Endpoint";
}

/** Each level's operation takes the names that it needs from these. */
const namesOf = ({ server, task = "", endpoint = "" }: AclScope): Record<"server" | "task" | "endpoint", string> => ({
  server,
  task,
  endpoint,
});

/**
 * Reads the ACL that is set at one level. It returns `null` if none is set there, which means that every role is
 * inherited.
 *
 * @example
 * const acl = await getAcl(aem, { server: "prod-1", task: "orders" });
 */
export async function getAcl(
  aem: Connection,
  scope: AclScope,
  options: {
    /** Cancels the call when it aborts. */
    signal?: AbortSignal;
  } = {},
): Promise<Acl | null> {
  checkOptions(scope ?? null, SCOPE);
  checkOptions(options, { signal: "signal" });
  const { signal } = options;
  try {
    return await aem[`get${levelOf(scope)}Acl`](namesOf(scope), { signal });
  } catch (error) {
    if (isAemError(error) && error.code.endsWith("_HAS_NO_ACL")) return null;
    throw error;
  }
}

export function rolesOf(acl: Acl | null): [key: string, role: NonNullable<AclRole>][] {
  const isRole = (value: unknown): value is Partial<NonNullable<AclRole>> =>
    isRecord(value) && (Array.isArray(value.users) || Array.isArray(value.groups));
  // Any key that holds members counts, such as a collection's `none`.
  return Object.entries(acl ?? {}).flatMap(([key, role]) =>
    isRole(role) ? [[key, { ...role, users: role.users ?? [], groups: role.groups ?? [] }]] : [],
  );
}

/** Who holds what, in a form that ignores order and empty roles. */
export function fingerprint(acl: Acl | null): string {
  const lines = rolesOf(acl).flatMap(([key, role]) =>
    (["users", "groups"] as const).flatMap((kind) =>
      role[kind].map(({ name }) => `${key} ${kind} ${name.toLowerCase()}`),
    ),
  );
  return `${lines.sort().join("\n")} ${acl?.disable_inheritance === true}`;
}

export function writeAcl(
  aem: Connection,
  scope: AclScope,
  body: Acl | null,
  signal: AbortSignal | undefined,
): Promise<void> {
  const [level, names] = [levelOf(scope), namesOf(scope)];
  return writeChecked(
    () => (body ? aem[`put${level}Acl`]({ ...names, body }, { signal }) : aem[`delete${level}Acl`](names, { signal })),
    async () => fingerprint(await getAcl(aem, scope, { signal })) === fingerprint(body),
  );
}
