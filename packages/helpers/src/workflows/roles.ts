import { AemArgumentError } from "@aem-sdk/client";
import type { Acl, Principal, Role } from "@aem-sdk/types";
import { checkKeys, checkOptions, type OptionSpec } from "../arguments.js";
import type { Connection } from "../connection/options.js";
import { sameName } from "../estate/selector.js";
import { inTurn } from "../work/read-modify-write.js";
import { type AclScope, fingerprint, getAcl, rolesOf, SCOPE, writeAcl } from "./acl.js";

/** A `Member` names one user or one group, as `DOMAIN\name`. */
export type Member = { user: string; group?: undefined } | { group: string; user?: undefined };

/** These are the options of `grantRole` and `revokeRole`. */
export interface RoleOptions {
  /** Cancels the call when it aborts. */
  signal?: AbortSignal;
  /** Returns the ACL that the call would write, and changes nothing. */
  dryRun?: boolean;
}

/** `grantRole` and `revokeRole` return a `RoleResult`. */
export interface RoleResult {
  /** This is true if the call changed the ACL, or would change it in a dry run. */
  changed: boolean;
  /** The ACL after the change. It is `null` if no ACL is set at that level. */
  acl: Acl | null;
}

const MEMBER: OptionSpec<Record<keyof Member, string>> = { user: "string", group: "string" };
const ROLE_OPTIONS: OptionSpec<RoleOptions> = { signal: "signal", dryRun: "boolean" };

const ROLE_KEYS = {
  Admin: "admin_role",
  Designer: "designer_role",
  Operator: "operator_role",
  Viewer: "viewer_role",
} as const;

/** Without what copying adds: spaces and line ends around it, and invisible marks. */
const tidy = (name: string): string => name.replace(/\p{Cf}/gu, "").trim();

/**
 * Refuses a name that a shell has damaged. Such a name would match nobody, and a revoke would wrongly report success.
 */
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

/** The member leaves the role `from`, or every role if that is absent. It then joins the role `to`, if there is one. */
interface RoleMove {
  from?: string;
  to?: string;
}

async function setRole(
  aem: Connection,
  what: AclScope & Member,
  { from, to }: RoleMove,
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
 * Gives a role to a user or a group. The new role replaces any other role that they have at that level. The rest of the
 * ACL stays as it is.
 *
 * @example
 * await grantRole(aem, { server: "prod-1", group: "CORP\\night-shift", role: "Operator" });
 */
export async function grantRole(
  aem: Connection,
  what: AclScope &
    Member & {
      /** The user or the group gets this role. */
      role: Role;
    },
  options: RoleOptions = {},
): Promise<RoleResult> {
  checkRequest(what, options);
  return setRole(aem, what, { to: keyOf(what.role) }, options);
}

/**
 * Removes a user or a group from one role at a level, or from all roles if you give no `role`. A role that they inherit
 * from a higher level then applies again.
 *
 * @example
 * await revokeRole(aem, { server: "prod-1", user: "CORP\\svc-old" });
 */
export async function revokeRole(
  aem: Connection,
  what: AclScope &
    Member & {
      /** Removes the user or the group only from this role. */
      role?: Role;
    },
  options: RoleOptions = {},
): Promise<RoleResult> {
  checkRequest(what, options);
  return setRole(aem, what, { from: what.role === undefined ? undefined : keyOf(what.role) }, options);
}
