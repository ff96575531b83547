import { createRequire } from "node:module";
import type { Command as Program } from "commander";
import { checkLine } from "./check-line.js";
import type { CommandTable, Host } from "./command.js";
import { EXIT, type ExitCode, MEANINGS } from "./exit-codes.js";
import type { Io } from "./io.js";
import { SECRETS, SHARED_FLAGS } from "./shared-flags.js";

const require = createRequire(import.meta.url);
// Importing it would have Node scan its CommonJS source first, which is a sixth of the start-up time.
const { Command, CommanderError, Help, Option }: typeof import("commander") = require("commander");

/** The commands by job. Only a command that is named gets loaded, which keeps `aem --help` quick. */
const GROUPS: Record<string, CommandTable> = {
  "Look at the estate": {
    status: ["Show the state of all tasks, or check their health", () => import("./commands/status.js")],
    servers: ["List the servers of the manager", () => import("./commands/servers.js")],
    inventory: ["Show which task copies which table, and to where", () => import("./commands/inventory.js")],
    audit: ["Show who changed what, from the audit trail", () => import("./commands/audit.js")],
    metrics: ["Serve Prometheus metrics", () => import("./commands/metrics.js")],
  },
  "Operate tasks": {
    tasks: ["List, show, start, stop, load, export, clone and delete tasks", () => import("./commands/tasks.js")],
    tables: ["List, reload and resume tables, or import them from a sheet", () => import("./commands/tables.js")],
    endpoints: ["List, test and switch endpoints, or rotate a password", () => import("./commands/endpoints.js")],
    pause: ["Record which tasks run, then stop them", () => import("./commands/pause.js")],
    resume: ["Start the tasks that a pause stopped", () => import("./commands/resume.js")],
  },
  "Change definitions": {
    diff: ["Compare two definitions", () => import("./commands/diff.js")],
    lint: ["Find mistakes and risky settings in definitions", () => import("./commands/lint.js")],
    deploy: ["Put a task's definition on a server", () => import("./commands/deploy.js")],
    pull: ["Write the servers' definitions into a project", () => import("./commands/project/pull.js")],
    plan: ["Show how the servers differ from a project", () => import("./commands/project/plan.js")],
    apply: ["Change the servers so that they match a project", () => import("./commands/project/apply.js")],
  },
  Administer: {
    backup: ["Save definitions, connection settings and ACLs to a folder", () => import("./commands/backup.js")],
    restore: ["Import a server or a task from a backup", () => import("./commands/restore.js")],
    acl: ["Show, grant and revoke roles", () => import("./commands/acl.js")],
    api: ["Call any operation of the API", () => import("./commands/api.js")],
  },
  "Set up": {
    profile: ["Save the managers that you use, and choose one", () => import("./commands/profile.js")],
    doctor: ["Check the connection to a manager, and check its replies", () => import("./commands/doctor.js")],
    simulate: ["Run a simulated Enterprise Manager", () => import("./commands/simulate.js")],
    completion: ["Print the script for Tab completion in a shell", () => import("./commands/completion.js")],
    help: ["Show the help of a command, or of the connection flags", () => import("./commands/help.js")],
  },
};

export const COMMANDS: CommandTable = Object.fromEntries(Object.values(GROUPS).flatMap(Object.entries));

const ONLY_FLAGS =
  "This command takes a value only after a flag, as in --server prod-1 --task orders. Put quotes around a value that holds a space or a *.";

const FOOTER = `
Exit codes:
${Object.entries(MEANINGS)
  .map(([code, meaning]) => `  ${code.padStart(3)}  ${meaning}`)
  .join("\n")}

Example:
  aem status --demo`;

/** Every command is listed. Only those in `names` get their flags and their action. */
export async function createProgram(host: Host, names = Object.keys(COMMANDS)): Promise<Program> {
  const { io } = host;
  const shared = Object.values(SHARED_FLAGS).flatMap((flags) => flags.map((flag) => new Option(...flag)));
  const program = new Command("aem")
    .description("Automate Qlik Enterprise Manager.")
    .version(require("../package.json").version)
    .addHelpText("after", FOOTER)
    .addHelpText(
      "afterAll",
      "\nFor the flags that every command takes, such as --profile, --json and --yes,\nrun `aem help connection`.",
    )
    // Commander does not suggest a hidden flag for a misspelt one. So the shared flags stay visible, and the help omits them.
    .configureHelp({
      formatHelp(command, helper) {
        const shown = helper.visibleOptions(command).filter((option) => !shared.includes(option));
        return Help.prototype.formatHelp.call(helper, command, Object.assign(helper, { visibleOptions: () => shown }));
      },
    })
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      // Commander quotes an unknown flag with its value. In `--password=...` that value is a secret, so it is cut off.
      outputError: (text, write) => {
        write(text.replace(/(unknown option '[^=']*)=.*'/s, "$1'"));
        if (/unknown option '--(password|token|jwt)\b/.test(text)) write(`No flag takes a secret. ${SECRETS}\n`);
        if (/too many arguments.*Expected 0 /.test(text)) write(`${ONLY_FLAGS}\n`);
      },
    })
    .exitOverride();

  for (const option of shared) program.addOption(option);
  for (const [group, commands] of Object.entries(GROUPS)) {
    for (const [name, [summary, load]] of Object.entries(commands)) {
      const command = program.command(name).description(summary).summary(summary).helpGroup(`${group}:`);
      if (names.includes(name)) (await load()).define(command, host);
    }
  }
  return program;
}

export async function run(args: string[], io: Io): Promise<ExitCode> {
  let code: ExitCode = EXIT.done;
  const finish = (result: ExitCode): void => {
    code = result;
  };
  if (args[0] === "__complete") {
    const { answer } = await import("./completion/answer.js");
    await answer(io, (names) => createProgram({ io, finish }, names));
    return code;
  }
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
