import { backup } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { withServers } from "../flags.js";
import { withConnection } from "../session.js";

export const define: Define = (command, host) => {
  withServers(command)
    .argument("<dir>", "the folder; a file in it changes only when the server has")
    .option("--redact", "leave out the secrets, which are otherwise saved encrypted");
  action<{ server?: string[]; redact?: boolean }>(command, host, "aem backup ./estate --redact", (context) =>
    withConnection(context, async (aem) => {
      const { io, out, flags, args } = context;
      return out.report(
        await backup(
          aem,
          { dir: args[0] ?? "", servers: flags.server },
          { redact: flags.redact, signal: io.signal, onProgress: out.progress },
        ),
      );
    }),
  );
};
