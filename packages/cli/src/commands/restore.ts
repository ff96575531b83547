import { restore } from "@aem-sdk/helpers";
import { about, action, type Define } from "../command.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  about(
    command,
    "The command asks first, and then imports what differs between the backup and the server. It does not start, stop or delete a task. It refuses if a task that differs is running, so stop that task first.",
    "The API cannot set tags. The command names the tags that you must assign again in the console.",
  );
  withChanges(command)
    .argument("<dir>", "the folder that `aem backup` wrote")
    .option("--server <name>", "the server to restore; required if the backup holds several")
    .option("--task <name>", "restore only this task, and leave its endpoints as they are")
    .option("--with-acl", "also restore the ACLs of the server, and of the restored tasks and endpoints");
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
