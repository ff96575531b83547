import type { Report } from "@aem-sdk/helpers";
import type { Command } from "commander";
import { EXIT, type ExitCode } from "./exit-codes.js";
import { explain, withOwnFlag } from "./explain.js";
import type { GlobalFlags } from "./flags.js";
import type { Io } from "./io.js";
import { chooseManager, type Manager, type ManagerFlags } from "./manager.js";
import { Output, SHORT_REPORT } from "./output/output.js";

export interface Host {
  io: Io;
  finish(code: ExitCode): void;
}

/** Gives a command its flags, its subcommands and its action. */
export type Define = (command: Command, host: Host) => void;

export type CommandTable = Record<string, [summary: string, load: () => Promise<{ define: Define }>]>;

export interface Context<Flags = object> {
  io: Io;
  out: Output;
  flags: Flags & GlobalFlags & ManagerFlags;
  args: string[];
  /** The manager that the flags and variables name, if any. It is chosen once, so a prompt and the work agree. */
  manager(): Promise<Manager | undefined>;
  /** Whether the command prints the manager's name when it connects. Each command that has `--dry-run` does. */
  namesManager: boolean;
}

/** These commands have no `--dry-run`. They name the manager too, because they print a plan or a report. */
const REPORTING = ["backup", "plan", "pull"];

class ManagerOutput extends Output {
  /** Set on a terminal, once the manager is chosen. */
  reminder: string | undefined;

  override report(report: Report): ExitCode {
    const code = super.report(report);
    // After a long report, the line that named the manager may have left the screen.
    if (this.reminder && report.outcomes.length > SHORT_REPORT) this.note(this.reminder);
    return code;
  }
}

/** Adds paragraphs to a command's own help. The list of commands keeps the one line that the command had before. */
export function about(command: Command, ...paragraphs: string[]): Command {
  const summary = command.summary() || command.description();
  return command.summary(summary).description([`${summary}.`, ...paragraphs].join("\n\n"));
}

export function example(command: Command, ...lines: string[]): Command {
  return command.addHelpText("after", `\nExample:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

/** Sets a command's example and action. Whatever the action throws becomes a sentence and an exit code. */
export function action<Flags = object>(
  command: Command,
  { io, finish }: Host,
  sample: string,
  work: (context: Context<Flags>) => Promise<ExitCode>,
): void {
  example(command, sample).action(async () => {
    const flags = command.optsWithGlobals<Flags & GlobalFlags>();
    const out = new ManagerOutput(io, flags);
    let chosen: Promise<Manager | undefined> | undefined;
    const manager = async (): Promise<Manager | undefined> => {
      chosen ??= chooseManager(io, flags, out);
      const found = await chosen;
      if (found && io.stderr.isTTY) out.reminder = `Manager: ${found.label}`;
      return found;
    };
    const namesManager = REPORTING.includes(command.name()) || command.options.some(({ long }) => long === "--dry-run");
    try {
      finish(await work({ io, out, flags, args: command.args, manager, namesManager }));
    } catch (error) {
      const { message, code } = explain(error, io.signal);
      out.note(`aem: ${code === EXIT.usage ? withOwnFlag(message, command) : message}`);
      finish(code);
    } finally {
      out.clearProgress();
    }
  });
}
