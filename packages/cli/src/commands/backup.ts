import { backup } from "@aem-sdk/helpers";
import { about, action, type Define } from "../command.js";
import { type ServerFlags, serversOf, withServerSelector } from "../flags.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  about(
    command,
    "The backup changes nothing on a server. It rewrites a file only if that part of the server has changed. If a server cannot be read, its saved files stay as they are.",
    "A backup holds no table data, and it does not hold the position that a task has reached in the source.",
  );
  withServerSelector(command)
    .argument("<dir>", "the folder for the backup")
    .option("--redact", "leave out the encrypted secrets; you can then restore single tasks, but not endpoints")
    .option("--force", "replace a full backup even if the new one is redacted, or if the server is now empty");
  action<ServerFlags & { redact?: boolean; force?: boolean }>(command, host, "aem backup ./estate", (context) =>
    withConnection(context, async (aem) => {
      const { io, out, flags, args } = context;
      return out.report(
        await backup(
          aem,
          { dir: args[0] ?? "", ...serversOf(flags) },
          { redact: flags.redact, force: flags.force, signal: io.signal, onProgress: out.progress },
        ),
      );
    }),
  );
};
