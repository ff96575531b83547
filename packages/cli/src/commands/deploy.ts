import { parseDefinition, parseOverlay } from "@aem-sdk/definitions";
import { type DeployPlan, deploy } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { inFlags } from "../explain.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { canAsk, changeOptions, claimStdin, confirm, readInput } from "../input.js";
import { clean } from "../output/text.js";
import { withConnection } from "../session.js";

interface Flags extends ChangeFlags {
  server: string;
  task?: string;
  overlay?: string;
  withEndpoints?: boolean;
  journal?: string;
  force?: boolean;
}

function describe({ server, task, changes, steps, affectedTasks, warnings }: DeployPlan): string[] {
  return [
    `Plan for ${server}/${task}: ${steps.join(", ") || "no difference, so nothing to do"}`,
    ...changes.map(({ message }) => `  ${message}`),
    ...(affectedTasks.length > 0
      ? [`The endpoint changes also affect: ${affectedTasks.join(", ")}. They are not restarted.`]
      : []),
    ...warnings.map((warning) => `Warning: ${inFlags(warning)}`),
  ];
}

export const define: Define = (command, host) => {
  withChanges(command)
    .argument("<file>", "the definition, or - for stdin")
    .requiredOption("--server <name>", "the server to deploy to")
    .option("--task <name>", "which task, when the file holds several")
    .option("--overlay <file>", "names and settings for this server; its secrets come from the environment")
    .option("--with-endpoints", "import the task's endpoints too (needs Admin)")
    .option("--journal <file>", "where the old definition is kept meanwhile (default: in the working folder)")
    .option("--force", "go on during a full load, or with a definition from a newer release");
  action<Flags>(command, host, "aem deploy orders.json --server prod-1 --overlay prod.json", async (context) => {
    const { io, out, flags, args } = context;
    const { server, task, withEndpoints, journal, force, dryRun, json } = flags;
    claimStdin(context, args[0], flags.overlay);
    const definition = await readInput(io, args[0] ?? "", parseDefinition);
    const overlay = flags.overlay === undefined ? undefined : await readInput(io, flags.overlay, parseOverlay);
    const show = (plan: DeployPlan): void =>
      json ? out.note(describe(plan).map(clean).join("\n")) : out.lines(describe(plan));
    const approve = (plan: DeployPlan): Promise<boolean> => {
      show(plan);
      // Nobody should answer without seeing the plan, wherever stdout leads.
      const unseen = !json && !io.stdout.isTTY && canAsk(io) && !flags.yes;
      return confirm(context, unseen ? describe(plan) : []);
    };
    const options = { ...changeOptions(context), withEndpoints, journal, force, approve };
    const plan = await withConnection(
      context,
      (aem) => deploy(aem, { server, task, definition, overlay, secrets: io.env }, options),
      { server },
    );
    if (dryRun || plan.steps.length === 0) show(plan);
    else out.note("Deployed.");
    if (json) out.json(plan);
    return EXIT.done;
  });
};
