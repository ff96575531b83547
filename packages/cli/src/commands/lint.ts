import { parseDefinition } from "@aem-sdk/definitions";
import { lintServerParts, withLines } from "@aem-sdk/definitions/internal";
import { type LintReport, lintFiles, lintServer, suggestName } from "@aem-sdk/helpers";
import { about, type Context, type Define } from "../command.js";
import { EXIT, type ExitCode, UsageError } from "../exit-codes.js";
import { claimStdin, type EncodingFlags, readInput, withEncoding } from "../input.js";
import { findingCounts, findingLine } from "../output/findings.js";
import { toSarif } from "../output/sarif.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";
import { liveSource } from "../source.js";

interface Flags extends EncodingFlags {
  env?: string;
  sarif?: boolean;
}

export const define: Define = (command, host) => {
  about(
    command,
    "The command changes nothing. It exits with code 3 if it finds an error or a warning. A project can switch a rule off in its aem.json.",
    'Each finding ends with the name of its rule. The page "Lint rules" of the manual says why each rule matters, and what to do.',
  );
  withEncoding(command)
    .argument("<source>", "a project, a backup folder, a file, - for stdin, server:SERVER or server:SERVER/TASK")
    .option("--env <name>", "check a project as this environment has it")
    .option("--sarif", "print SARIF 2.1.0, for a code review tool");
  actionWithOutput<Flags>(command, host, "aem lint ./estate --env prod", run);
};

async function run(context: Context<Flags>): Promise<ExitCode> {
  const { out, flags } = context;
  if (flags.json && flags.sarif) throw new UsageError("Give only one of --json and --sarif.");
  const { findings, warnings } = await lint(context);
  if (flags.sarif) out.json(toSarif(findings));
  else if (flags.json) out.json({ findings });
  else out.lines(findings.map(findingLine));
  out.warnings({ warnings });
  if (!flags.json) out.note(findingCounts(findings));
  return findings.some(({ severity }) => severity !== "note") ? EXIT.findings : EXIT.done;
}

function lint(context: Context<Flags>): Promise<LintReport> {
  const { io, flags, args } = context;
  const [[path = ""], { env, encoding }, { signal }] = [args, flags, io];
  const live = liveSource(path);
  if (!live && path !== "-") return lintFiles({ path, env, encoding });
  if (env !== undefined) throw new UsageError("Only a project has environments. Leave out --env.");
  if (live)
    return withConnection(context, (aem) =>
      lintServer(aem, live, { signal }).catch(async (error: unknown) => {
        throw (await suggestName(aem, error, live, { signal })) ?? error;
      }),
    );
  claimStdin(context, path);
  return readInput(io, path, (bytes) => {
    const definition = parseDefinition(bytes, { encoding });
    return {
      findings: withLines(lintServerParts([definition], {}), definition, bytes, { encoding }),
      warnings: definition.warnings.map((warning) => `stdin: ${warning}`),
    };
  });
}
