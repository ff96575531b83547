import { restore } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { changeOptions } from "../input.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  withChanges(command)
    .argument("<dir>", "the folder that `aem backup` wrote")
    .option("--server <name>", "the server; needed when the backup holds several")
    .option("--task <name>", "restore this task alone, without its endpoints")
    .option("--with-acl", "put the ACLs of the server, its tasks and its endpoints back too");
  action<ChangeFlags & { server?: string; task?: string; withAcl?: boolean }>(
    command,
    host,
    "aem restore ./estate --server prod-1 --task nightly",
    (context) =>
      withConnection(context, async (aem) => {
        const { server, task, withAcl } = context.flags;
        return context.out.report(
          await restore(aem, { dir: context.args[0] ?? "", server, task }, { ...changeOptions(context), withAcl }),
        );
      }),
  );
};
