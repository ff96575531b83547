import { createRequire } from "node:module";
import type { Command as Program } from "commander";
import { checkLine } from "./check-line.js";
import type { CommandTable, Host } from "./command.js";
import { PROJECT_COMMANDS } from "./commands/project/index.js";
import { EXIT, type ExitCode, MEANINGS } from "./exit-codes.js";
import type { Io } from "./io.js";

const require = createRequire(import.meta.url);
// Importing it would have Node scan its CommonJS source first, which is a sixth of the start-up time.
const { Command, CommanderError }: typeof import("commander") = require("commander");

/** Only a command that is named gets loaded, which keeps `aem --help` quick. */
export const COMMANDS: CommandTable = {
  status: ["Show the estate in one table, or check its health", () => import("./commands/status.js")],
  tasks: ["List, start, stop, wait for and load tasks", () => import("./commands/tasks.js")],
  tables: ["List and reload tables", () => import("./commands/tables.js")],
  endpoints: ["List, test and switch endpoints", () => import("./commands/endpoints.js")],
  acl: ["Show, grant and revoke roles", () => import("./commands/acl.js")],
  pause: ["Record which tasks run, then stop them", () => import("./commands/pause.js")],
  resume: ["Start the tasks that a pause stopped", () => import("./commands/resume.js")],
  backup: ["Save definitions, connection settings and ACLs to a folder", () => import("./commands/backup.js")],
  restore: ["Import a server or a task from a backup", () => import("./commands/restore.js")],
  diff: ["Compare two definitions", () => import("./commands/diff.js")],
  deploy: ["Put a task's definition on a server", () => import("./commands/deploy.js")],
  ...PROJECT_COMMANDS,
  api: ["Call any operation of the API", () => import("./commands/api.js")],
  metrics: ["Serve Prometheus metrics", () => import("./commands/metrics.js")],
  doctor: ["Check the connection, and the server against the API document", () => import("./commands/doctor.js")],
  simulate: ["Run a simulated Enterprise Manager", () => import("./commands/simulate.js")],
};

const SECRETS = "Secrets come from AEM_PASSWORD, AEM_TOKEN, AEM_JWT, stdin or a hidden prompt.";

const FOOTER = `
${SECRETS}

Exit codes:
${Object.entries(MEANINGS)
  .map(([code, meaning]) => `  ${code.padStart(3)}  ${meaning}`)
  .join("\n")}

Example:
  aem status --demo`;

/** Every command is listed. Only those in `names` get their flags and their action. */
export async function createProgram(host: Host, names = Object.keys(COMMANDS)): Promise<Program> {
  const { io } = host;
  const program = new Command("aem")
    .description("Automate Qlik Enterprise Manager.")
    .version(require("../package.json").version)
    .option("--url <address>", "the manager's host or address (AEM_URL)")
    .option("--username <name>", "DOMAIN\\user or user@domain (AEM_USERNAME)")
    .option("--password-stdin", "read the password from stdin")
    .option("--token-stdin", "read a personal access token from stdin")
    .option("--jwt-stdin", "read a JWT from stdin")
    .option("--ca-file <file>", "trust this CA or certificate (AEM_CA_FILE)")
    .option("--fingerprint <sha256>", "trust only this certificate (AEM_FINGERPRINT)")
    .option("--insecure", "trust any certificate")
    .option("--allow-http", "allow plain http beyond loopback")
    .option("--double-encode", "encode names twice, for old servers")
    .option("--concurrency <count>", "requests in flight at once (default: 8)")
    .option("--request-timeout <duration>", "time limit of each request (default: 2m)")
    .option("--demo", "use a throw-away simulator, whatever the AEM_ variables say")
    .option("--json", "print one JSON document")
    .option("-y, --yes", "go ahead without asking")
    .option("--verbose", "show each request on stderr")
    .addHelpText("after", FOOTER)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      // `--password=...` is no flag, and its value must not come back in the error.
      outputError: (text, write) => {
        write(text.replace(/(unknown option '[^=']*)=.*'/s, "$1'"));
        if (/unknown option '--(password|token|jwt)\b/.test(text)) write(`No flag takes a secret. ${SECRETS}\n`);
      },
    })
    .exitOverride();

  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (names.includes(name)) (await load()).define(command, host);
  }
  return program;
}

export async function run(args: string[], io: Io): Promise<ExitCode> {
  let code: ExitCode = EXIT.done;
  const finish = (result: ExitCode): void => {
    code = result;
  };
  const program = await createProgram({ io, finish }, args);
  try {
    const problem = await checkLine(program, args, () => createProgram({ io, finish }));
    if (problem) program.error(`error: ${problem}`);
    await program.parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
}
