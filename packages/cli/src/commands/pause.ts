import { pauseTasks } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { withProfile } from "../explain.js";
import { type ChangeFlags, inSeconds, type SelectorFlags, selectorOf, withChanges, withSelector } from "../flags.js";
import { changeOptions } from "../input.js";
import { withConnection } from "../session.js";

type Flags = SelectorFlags & ChangeFlags & { journal: string; drain?: number; force?: boolean };

export const define: Define = (command, host) => {
  command.description(
    `${command.description()}. A task that shows as stopped gets a stop too, because it may have just started.`,
  );
  withChanges(withSelector(command))
    .requiredOption("--journal <file>", "where to record what ran; `aem resume` needs it")
    .option(
      "--drain <duration>",
      "before each stop, wait until latency and pending changes are at most this far behind",
      inSeconds,
    )
    .option("--force", "stop tasks that are loading too");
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
