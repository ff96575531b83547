import { type AclScope, getAcl, grantRole, type Member, revokeRole } from "@aem-sdk/helpers";
import { rolesOf } from "@aem-sdk/helpers/internal";
import type { Acl, Role } from "@aem-sdk/types";
import { type Command, Option } from "commander";
import { action, type Context, type Define, example } from "../command.js";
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
  return command
    .requiredOption("--server <name>", "the server")
    .option("--task <name>", "one task's ACL rather than the server's (from 2026.5)")
    .option("--endpoint <name>", "one endpoint's (from 2026.5)")
    .addOption(
      new Option("--all <collection>", "that of All Tasks or All Endpoints (from 2026.5)").choices([
        "tasks",
        "endpoints",
      ]),
    );
}

function withMember(command: Command): Command {
  return withScope(command)
    .addOption(new Option("--user <name>", "a user, as DOMAIN\\name").conflicts("group"))
    .option("--group <name>", "a group, as DOMAIN\\name")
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
  example(acl, "aem acl show --server prod-1");

  actionWithOutput<Flags>(
    withCsv(withScope(acl.command("show").description("Show the roles set at one level"))),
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

  const grant = withMember(
    acl.command("grant").description("Give a user or group a role, in place of any other at that level"),
  );
  const revoke = withMember(acl.command("revoke").description("Take a user or group out of the ACL"));
  grant.requiredOption("--role <role>", "Admin, Designer, Operator or Viewer", role);
  revoke.option("--role <role>", "only out of this role", role);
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
