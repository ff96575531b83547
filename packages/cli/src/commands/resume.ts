import { resumeTasks } from "@aem-sdk/helpers";
import { about, action, type Define } from "../command.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  about(
    command,
    "The command starts only the tasks in the journal, and waits until they run. Each task continues from where it stopped. The command does not ask first. If you run it again, it starts only the tasks that are left.",
  );
  withChanges(command).requiredOption("--journal <file>", "the file that `aem pause` wrote (required)");
  action<ChangeFlags & { journal: string }>(command, host, "aem resume --journal window.json", (context) =>
    withConnection(context, async (aem) =>
      context.out.report(await resumeTasks(aem, { journal: context.flags.journal }, changeOptions(context, Infinity))),
    ),
  );
};
