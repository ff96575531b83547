import { pullProject } from "@aem-sdk/helpers";
import { action, type Define } from "../../command.js";
import { type EncodingFlags, withEncoding } from "../../input.js";
import { withConnection } from "../../session.js";
import { type ProjectFlags, requestOf, withProject } from "./shared.js";

export const define: Define = (command, host) => {
  withEncoding(withProject(command, "take the servers and their folders from this environment")).option(
    "--dry-run",
    "show what would be written and removed, and change no file",
  );
  action<ProjectFlags & EncodingFlags & { dryRun?: boolean }>(
    command,
    host,
    "aem pull ./estate --server test-1",
    (context) =>
      withConnection(context, async (aem) => {
        const { io, out, flags } = context;
        const request = { ...requestOf(context), encoding: flags.encoding };
        return out.report(
          await pullProject(aem, request, { dryRun: flags.dryRun, signal: io.signal, onProgress: out.progress }),
        );
      }),
  );
};
