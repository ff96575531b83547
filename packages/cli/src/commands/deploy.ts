import { type DeployOptions, type DeployPlan, deploy } from "@aem-sdk/helpers";
import { Option } from "commander";
import type { Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { inFlags } from "../explain.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import {
  canAsk,
  changeOptions,
  claimStdin,
  confirm,
  type EncodingFlags,
  readDefinition,
  readOverlay,
  withEncoding,
} from "../input.js";
import { clean } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

interface Flags
  extends ChangeFlags,
    EncodingFlags,
    Pick<DeployOptions, "withEndpoints" | "journal" | "force" | "start" | "reload"> {
  server: string;
  task?: string;
  overlay?: string;
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
const warningLine = (warning: string): string => `Warning: ${inFlags(warning)}`;

function describe({ server, task, changes, effects, steps, reload, affectedTasks, warnings }: DeployPlan): string[] {
  const all = [...steps, ...(reload.length > 0 ? ["reload"] : [])];
  return [
    `Plan for ${server}${task && `/${task}`}: ${all.join(", ") || "no difference, so nothing to do"}`,
    ...section(
      "Differences:",
      changes.map(({ message }) => message),
    ),
    ...section(
      "Effects:",
      effects.map(({ message }) => inFlags(message)),
    ),
    ...(affectedTasks.length > 0
      ? [`The endpoint changes also affect: ${affectedTasks.join(", ")}. They are not restarted.`]
      : []),
    ...warnings.map(warningLine),
  ];
}

export const define: Define = (command, host) => {
  withEncoding(withChanges(command))
    .argument(
      "<file>",
      "the definition, or - for stdin; without a task in it, its endpoints and schedules are deployed",
    )
    .requiredOption("--server <name>", "the server to deploy to")
    .option("--task <name>", "which task, when the file holds several")
    .option("--overlay <file>", "names and settings for this server; its secrets come from the environment")
    .option("--with-endpoints", "import the task's endpoints too")
    .option("--start", "resume the task also if it is stopped now; a task that has never run stays stopped")
    .addOption(
      new Option(
        "--reload <tables>",
        "when the change needs a reload: reload those tables, or skip that (default: warn)",
      ).choices(["affected", "skip"]),
    )
    .option("--journal <file>", "where the old definition is kept meanwhile (default: in the working folder)")
    .option(
      "--force",
      "go on during a full load, with a definition from a newer release, or over an unreadable endpoint",
    );
  actionWithOutput<Flags>(
    command,
    host,
    "aem deploy orders.json --server prod-1 --overlay prod.json",
    async (context) => {
      const { io, out, flags, args } = context;
      const { server, task, withEndpoints, journal, force, start, reload, json } = flags;
      claimStdin(context, args[0], flags.overlay);
      const definition = await readDefinition(context, args[0] ?? "");
      const overlay = flags.overlay === undefined ? undefined : await readOverlay(context, flags.overlay);
      const show = (plan: DeployPlan): void =>
        json ? out.note(describe(plan).map(clean).join("\n")) : out.lines(describe(plan));
      let approved: DeployPlan | undefined;
      const approve = (plan: DeployPlan): Promise<boolean> => {
        approved = plan;
        show(plan);
        // Nobody should answer without seeing the plan, wherever stdout leads.
        const unseen = !json && !io.stdout.isTTY && canAsk(io) && !flags.yes;
        return confirm(context, unseen ? describe(plan) : []);
      };
      const options = { ...changeOptions(context), withEndpoints, journal, force, start, reload, approve };
      const plan = await withConnection(
        context,
        (aem) => deploy(aem, { server, task, definition, overlay, secrets: io.env }, options),
        { server },
      );
      if (approved)
        for (const line of [...plan.warnings.slice(approved.warnings.length).map(warningLine), "Deployed."])
          out.note(clean(line));
      else show(plan);
      if (json) out.json(plan);
      return EXIT.done;
    },
  );
};
