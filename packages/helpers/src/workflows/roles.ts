import { AemArgumentError, isAemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import type { Acl, AclRole, Principal, Role } from "@aem-sdk/types";
import { checkKeys, checkOptions, type OptionSpec, oneOf } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { sameName } from "../estate/selector.js";
import { inTurn, writeChecked } from "../work/read-modify-write.js";

/** Where an ACL is set: the server, or with one more field a part of it. All but the server need release 2026.5. */
export interface AclScope {
  server: string;
  task?: string;
  endpoint?: string;
  /** The server's All Tasks or All Endpoints. */
  all?: "tasks" | "endpoints";
}

/** One user or one group, as `DOMAIN\name`. */
export type Member = { user: string; group?: undefined } | { group: string; user?: undefined };

export interface RoleOptions {
  signal?: AbortSignal;
  /** Gives the ACL that would be written, and changes nothing. */
  dryRun?: boolean;
}

export interface RoleResult {
  changed: boolean;
  /** `null` when none is set. */
  acl: Acl | null;
}

const SCOPE: OptionSpec<AclScope> = {
  server: "string",
  task: "string",
  endpoint: "string",
  all: oneOf("tasks", "endpoints"),
};
const MEMBER: OptionSpec<Record<keyof Member, string>> = { user: "string", group: "string" };
const READ_OPTIONS: OptionSpec<Omit<RoleOptions, "dryRun">> = { signal: "signal" };
const ROLE_OPTIONS: OptionSpec<RoleOptions> = { ...READ_OPTIONS, dryRun: "boolean" };

const ROLE_KEYS = {
  Admin: "admin_role",
  Designer: "designer_role",
  Operator: "operator_role",
  Viewer: "viewer_role",
} as const;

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
 * The ACL set at a level, or `null` when every role there is inherited.
 *
 * @example
 * const acl = await getAcl(aem, { server: "prod-1", task: "orders" });
 */
export async function getAcl(
  aem: Connection,
  scope: AclScope,
  options: { signal?: AbortSignal } = {},
): Promise<Acl | null> {
  checkOptions(scope ?? null, SCOPE);
  checkOptions(options, READ_OPTIONS);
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
function fingerprint(acl: Acl | null): string {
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

/** Without what copying adds: spaces and line ends around it, and invisible marks. */
const tidy = (name: string): string => name.replace(/\p{Cf}/gu, "").trim();

/** A name that the shell has spoilt matches nobody, and a revoke would then report that all is well. */
function memberName({ user, group }: Member): string {
  if ((user === undefined) === (group === undefined)) throw new AemArgumentError('Give one of "user" and "group".');
  const name = tidy(user ?? group);
  if (/\p{Cc}/u.test(name))
    throw new AemArgumentError("The name holds a control character. In code, write each backslash twice.");
  if (/^['"‘“]|"$/.test(name))
    throw new AemArgumentError(`The name ${name} has stray quotes. In cmd.exe, use one pair of double quotes.`);
  if (!/^[^\\]+\\[^\\]+$/.test(name))
    throw new AemArgumentError(`"${name}" needs its domain in front, as DOMAIN\\name, with one backslash.`);
  return name;
}

function checkRequest(what: unknown, options: unknown): void {
  checkKeys(what, ["server"], ["task", "endpoint", "all", "user", "group", "role"]);
  checkOptions(what, { ...SCOPE, ...MEMBER });
  checkOptions(options, ROLE_OPTIONS);
}

async function setRole(
  aem: Connection,
  what: AclScope & Member,
  from: string | undefined,
  to: string | undefined,
  { signal, dryRun }: RoleOptions,
): Promise<RoleResult> {
  const name = memberName(what);
  const kind = what.user === undefined ? "groups" : "users";
  return inTurn(aem, async () => {
    const before = await getAcl(aem, what, { signal });
    const roles = new Map(rolesOf(before));
    const others = (members: Principal[]): Principal[] =>
      members.filter((member) => !sameName(tidy(member.name), name));
    for (const [key, role] of roles) if (key === (from ?? key)) role[kind] = others(role[kind]);
    if (to) {
      const role = roles.get(to) ?? { users: [], groups: [] };
      roles.set(to, { ...role, [kind]: [...role[kind], { name }] });
    }
    const acl: Acl = { disable_inheritance: false, ...before, ...Object.fromEntries(roles) };
    if (fingerprint(acl) === fingerprint(before)) return { changed: false, acl: before };
    if (!dryRun) await writeAcl(aem, what, acl, signal);
    return { changed: true, acl };
  });
}

function keyOf(role: Role): string {
  const key = Object.entries(ROLE_KEYS).find(([name]) => sameName(name, String(role)))?.[1];
  if (!key) throw new AemArgumentError(`"role" must be one of ${Object.keys(ROLE_KEYS).join(", ")}.`);
  return key;
}

/**
 * Gives a user or group a role, and takes it out of any other at that level. Everything else in the ACL stays.
 *
 * @example
 * await grantRole(aem, { server: "prod-1", group: "CORP\\night-shift", role: "Operator" });
 */
export async function grantRole(
  aem: Connection,
  what: AclScope & Member & { role: Role },
  options: RoleOptions = {},
): Promise<RoleResult> {
  checkRequest(what, options);
  return setRole(aem, what, undefined, keyOf(what.role), options);
}

/**
 * Takes a user or group out of one role, or of all, at a level. A role inherited from above then applies again.
 *
 * @example
 * await revokeRole(aem, { server: "prod-1", user: "CORP\\svc-old" });
 */
export async function revokeRole(
  aem: Connection,
  what: AclScope & Member & { role?: Role },
  options: RoleOptions = {},
): Promise<RoleResult> {
  checkRequest(what, options);
  return setRole(aem, what, what.role === undefined ? undefined : keyOf(what.role), undefined, options);
}
