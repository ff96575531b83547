import { pullProject } from "@aem-sdk/helpers";
import { action, type Define } from "../../command.js";
import { withConnection } from "../../session.js";
import { type ProjectFlags, requestOf, withProject } from "./shared.js";

export const define: Define = (command, host) => {
  withProject(command, "take the servers and their folders from this environment").option(
    "--dry-run",
    "show what would be written and removed, and change no file",
  );
  action<ProjectFlags & { dryRun?: boolean }>(command, host, "aem pull ./estate --server test-1", (context) =>
    withConnection(context, async (aem) => {
      const { io, out, flags } = context;
      return out.report(
        await pullProject(aem, requestOf(context), {
          dryRun: flags.dryRun,
          signal: io.signal,
          onProgress: out.progress,
        }),
      );
    }),
  );
};
