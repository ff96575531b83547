import { pauseTasks } from "@aem-sdk/helpers";
import { about, action, type Define } from "../command.js";
import { withProfile } from "../explain.js";
import { type ChangeFlags, inSeconds, type SelectorFlags, selectorOf, withChanges, withSelector } from "../flags.js";
import { changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";

type Flags = SelectorFlags & ChangeFlags & { journal: string; drain?: number; force?: boolean };

export const define: Define = (command, host) => {
  about(
    command,
    "Use it before a maintenance window. The command asks first, and then writes the running tasks into the journal and stops them. Afterwards, `aem resume` starts only those tasks. Without a flag that selects tasks, it pauses every task.",
    "A task that shows as stopped gets a stop request too, because it may have just started. If a pause is interrupted, run it again with the same journal.",
  );
  withChanges(withSelector(command))
    .requiredOption("--journal <file>", "the file that records which tasks ran; `aem resume` needs it (required)")
    .option(
      "--drain <duration>",
      "before stopping a task, wait until it is at most this far behind its source; pending changes count too",
      inSeconds,
    )
    .option("--force", "also stop tasks during a full load; an unfinished table then loads again from its start");
  action<Flags>(command, host, "aem pause --server prod-1 --journal window.json --drain 10s", (context) =>
    withConnection(context, async (aem) => {
      const { journal, drain, force } = context.flags;
      try {
        return context.out.report(
          await pauseTasks(aem, selectorOf(context.flags), {
            ...changeOptions(context),
            journal,
            drainToSeconds: drain,
            force,
          }),
        );
      } finally {
        const advice = `Run the pause again to finish it, or \`aem resume --journal ${journal}\` to undo it.`;
        if (context.io.signal.aborted) context.out.note(withProfile(advice, context.flags.profile));
      }
    }),
  );
};
