import { backup } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { type ServerFlags, serversOf, withServerSelector } from "../flags.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  withServerSelector(command)
    .argument("<dir>", "the folder; a file in it changes only when the server has")
    .option("--redact", "leave out the encrypted secrets; then only single tasks can be restored")
    .option("--force", "let a redacted backup, or that of an emptied server, replace a full one");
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
