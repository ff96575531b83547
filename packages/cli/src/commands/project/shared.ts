// What the commands of a project have in common.
import { formatPlan, type ProjectChoices, type ProjectPlan, type ProjectRequest } from "@aem-sdk/helpers";
import { type Command, Option } from "commander";
import type { Context } from "../../command.js";
import { inFlags } from "../../explain.js";
import { type SelectorFlags, selectorOf, withSelector } from "../../flags.js";
import { type EncodingFlags, withEncoding } from "../../input.js";

export interface ProjectFlags extends SelectorFlags, EncodingFlags {
  env?: string;
}

export type ChoiceFlags = Pick<ProjectChoices, "reload" | "start" | "startNew" | "sendSecrets" | "force" | "journal">;

export const withProject = (command: Command, envHelp: string): Command =>
  withEncoding(withSelector(command.argument("<dir>", "the project's folder").option("--env <name>", envHelp)));

export const requestOf = ({ args, flags }: Context<ProjectFlags>): ProjectRequest => ({
  dir: args[0] ?? "",
  env: flags.env,
  encoding: flags.encoding,
  ...selectorOf(flags),
});

/** A plan takes the same choices as an apply, so that it can show what that apply would do. */
export function withChoices(command: Command): Command {
  return withProject(command, "the environment; required if the project has any")
    .addOption(
      new Option("--reload <tables>", "when a change needs a reload: reload the affected tables, or skip that").choices(
        ["affected", "skip"],
      ),
    )
    .option("--start", "resume the stopped tasks that have run before and that process changes")
    .option("--start-new", "start the tasks that have never run; a first run can drop target tables")
    .option(
      "--send-secrets",
      "send the secrets of the managed endpoints that exist already, from AEM_SECRET_ variables",
    )
    .option("--journal <file>", "holds what an unfinished apply still owes (default: in the working folder)")
    .option("--force", "go on during a full load, or with files from a newer release");
}

export function choicesOf({ io, flags }: Context<ChoiceFlags>): ProjectChoices {
  const { reload, start, startNew, sendSecrets, force, journal } = flags;
  return { reload, start, startNew, sendSecrets, force, journal, secrets: io.env, signal: io.signal };
}

/** The plan's lines, with advice that names flags. They hold no control characters. */
export function linesOf(plan: ProjectPlan, format: "text" | "markdown" = "text"): string[] {
  const effects = plan.effects.map((effect) => ({ ...effect, message: inFlags(effect.message) }));
  return formatPlan({ ...plan, effects, warnings: plan.warnings.map(inFlags) }, { format })
    .trimEnd()
    .split("\n");
}
