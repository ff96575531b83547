import { resumeTasks } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { changeOptions } from "../input.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  withChanges(command).requiredOption("--journal <file>", "the file that `aem pause` wrote");
  action<ChangeFlags & { journal: string }>(command, host, "aem resume --journal window.json", (context) =>
    withConnection(context, async (aem) =>
      context.out.report(await resumeTasks(aem, { journal: context.flags.journal }, changeOptions(context, Infinity))),
    ),
  );
};
