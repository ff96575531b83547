import { type AclScope, getAcl, grantRole, type Member, revokeRole } from "@aem-sdk/helpers";
import { rolesOf } from "@aem-sdk/helpers/internal";
import type { Acl, Role } from "@aem-sdk/types";
import { type Command, Option } from "commander";
import { about, action, type Context, type Define, example } from "../command.js";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { oneOf, withCsv } from "../flags.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

interface Flags extends AclScope {
  user?: string;
  group?: string;
  role: Role;
  dryRun?: boolean;
}

const role = oneOf<Role>(["Admin", "Designer", "Operator", "Viewer"]);

function withScope(command: Command): Command {
  const needs = "needs release 2026.5";
  return command
    .requiredOption("--server <name>", "the server (required)")
    .addOption(new Option("--task <name>", `use the ACL of this task; ${needs}`).conflicts(["endpoint", "all"]))
    .addOption(new Option("--endpoint <name>", `use the ACL of this endpoint; ${needs}`).conflicts("all"))
    .addOption(
      new Option("--all <collection>", `use the ACL of All Tasks or All Endpoints; ${needs}`).choices([
        "tasks",
        "endpoints",
      ]),
    );
}

function withMember(command: Command): Command {
  return withScope(command)
    .addOption(new Option("--user <name>", "the user, as DOMAIN\\name").conflicts("group"))
    .option("--group <name>", "the group, as DOMAIN\\name")
    .option("--dry-run", "show the ACL that would be written, and change nothing");
}

const scopeOf = ({ server, task, endpoint, all }: Flags): AclScope => ({ server, task, endpoint, all });

function memberOf({ user, group }: Flags): Member {
  if (user !== undefined) return { user };
  if (group !== undefined) return { group };
  throw new UsageError("Name a --user or a --group.");
}

function print({ out }: Context, document: unknown, acl: Acl | null): ExitCode {
  const rows = rolesOf(acl).flatMap(([key, { users, groups }]) => {
    const name = key.replace(/_role$/, "");
    return [...users.map((user) => [name, "user", user.name]), ...groups.map((group) => [name, "group", group.name])];
  });
  out.table(document, ["role", "kind", "name"], rows);
  if (!acl) out.note("No ACL is set here; every role is inherited.");
  else
    out.note(
      acl.disable_inheritance ? "Roles from the levels above do not apply." : "Roles from the levels above apply too.",
    );
  return EXIT.done;
}

export const define: Define = (acl, host) => {
  about(
    acl,
    "An ACL (access control list) says which users and groups hold which role. Each subcommand uses the server's own ACL, unless you pass --task, --endpoint or --all.",
  );
  example(acl, "aem acl show --server prod-1");

  const show = about(
    acl.command("show").description("Show who holds which role in one ACL"),
    "The list does not include the roles that are inherited from a higher level.",
  );
  actionWithOutput<Flags>(
    withCsv(withScope(show)),
    host,
    "aem acl show --server prod-1 --task orders",
    async (context) => {
      const found = await withConnection(
        context,
        (aem) => getAcl(aem, scopeOf(context.flags), { signal: context.io.signal }),
        context.flags,
      );
      return print(context, found, found);
    },
  );

  const grant = about(
    acl.command("grant").description("Give a role to a user or a group"),
    "The new role replaces any other role that the user or group has in this ACL. The rest of the ACL stays as it is. The command does not ask first.",
  );
  const revoke = about(
    acl.command("revoke").description("Remove a user or a group from an ACL"),
    "The rest of the ACL stays as it is. The user or group can still have a role that is inherited from a higher level. The command does not ask first.",
  );
  withMember(grant).requiredOption("--role <role>", "the role: Admin, Designer, Operator or Viewer (required)", role);
  withMember(revoke).option("--role <role>", "remove the user or group only if it has this role", role);
  for (const [command, change] of [
    [grant, grantRole],
    [revoke, revokeRole],
  ] as const) {
    action<Flags>(
      command,
      host,
      `aem acl ${command.name()} --server prod-1 --group "CORP\\dba" --role Operator`,
      async (context) => {
        const { io, out, flags } = context;
        const what = { ...scopeOf(flags), ...memberOf(flags), role: flags.role };
        const result = await withConnection(
          context,
          (aem) => change(aem, what, { signal: io.signal, dryRun: flags.dryRun }),
          flags,
        );
        const [kind, name] = what.user === undefined ? ["group", what.group] : ["user", what.user];
        const already = change === grantRole ? "holds that role already" : "holds no such role here";
        if (!result.changed) out.note(`Nothing was changed: the ${kind} ${name} ${already}.`);
        else out.note(flags.dryRun ? "The ACL would become:" : "The ACL was changed.");
        return print(context, result, result.acl);
      },
    );
  }
};
