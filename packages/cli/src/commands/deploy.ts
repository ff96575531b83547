import { type DeployOptions, type DeployPlan, deploy } from "@aem-sdk/helpers";
import { Option } from "commander";
import type { Context, Define } from "../command.js";
import { EXIT, type ExitCode } from "../exit-codes.js";
import { inFlags } from "../explain.js";
import { type ChangeFlags, withChanges } from "../flags.js";
import { claimStdin, type EncodingFlags, readDefinition, readOverlay, withEncoding } from "../input.js";
import { findingText } from "../output/findings.js";
import { clean } from "../output/text.js";
import { actionWithOutput } from "../output/to-file.js";
import { canAsk, changeOptions, confirm } from "../prompt.js";
import { requireManager, withConnection } from "../session.js";
import {
  exportFrom,
  exportLive,
  isLive,
  liveSource,
  otherManager,
  type SourceFlags,
  withFromProfile,
} from "../source.js";

interface Flags
  extends ChangeFlags,
    EncodingFlags,
    SourceFlags,
    Pick<DeployOptions, "withEndpoints" | "journal" | "force" | "start" | "reload"> {
  server: string;
  task?: string;
  overlay?: string;
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
const warningLine = (warning: string): string => `Warning: ${inFlags(warning)}`;

function describe(plan: DeployPlan, places: string[]): string[] {
  const { server, task, changes, effects, steps, reload, affectedTasks, findings, warnings } = plan;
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
    ...section("New lint findings:", findings.map(findingText)),
    ...(affectedTasks.length > 0
      ? [`The endpoint changes also affect: ${affectedTasks.join(", ")}. They are not restarted.`]
      : []),
    ...warnings.map(warningLine),
    ...places,
  ];
}

export const define: Define = (command, host) => {
  withFromProfile(withEncoding(withChanges(command)), "read a server: source from the manager of this profile")
    .argument(
      "<source>",
      "a file, - for stdin, or a live task as server:SERVER/TASK; without a task in it, its endpoints and schedules are deployed",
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
  actionWithOutput<Flags>(command, host, "aem deploy orders.json --server prod-1 --overlay prod.json", run);
  command.addHelpText("after", "  aem deploy server:test-1/orders --from-profile test --server prod-1 --profile prod");
};

async function run(context: Context<Flags>): Promise<ExitCode> {
  const { io, out, flags } = context;
  const { server, task, withEndpoints, journal, force, start, reload, json } = flags;
  const [source = ""] = context.args;
  claimStdin(context, source, flags.overlay);
  const live = liveSource(source);
  const other = await otherManager(context, live);
  // Files come first, so that a mistake in one costs no login.
  const given = live ?? (await readDefinition(context, source));
  const overlay = flags.overlay === undefined ? undefined : await readOverlay(context, flags.overlay);
  const manager = `Manager: ${(await requireManager(context)).label}`;
  const origin = other ? await exportFrom(other, { withEndpoints }) : given;
  const places = [...(live ? [`Source: ${source}${other ? ` on ${other.label}` : ""}`] : []), manager];

  const show = (plan: DeployPlan): void =>
    json ? out.note(describe(plan, places).map(clean).join("\n")) : out.lines(describe(plan, places));
  let approved: DeployPlan | undefined;
  const approve = (plan: DeployPlan): Promise<boolean> => {
    approved = plan;
    show(plan);
    // Nobody should answer without seeing the plan, wherever stdout leads.
    const unseen = !json && !io.stdout.isTTY && canAsk(io) && !flags.yes;
    return confirm(context, unseen ? describe(plan, places) : []);
  };
  const options = { ...changeOptions(context), withEndpoints, journal, force, start, reload, approve };
  const planIsShown = json || io.stdout.isTTY;
  const plan = await withConnection(
    { ...context, namesManager: !planIsShown },
    async (aem) => {
      const definition = isLive(origin) ? await exportLive(aem, origin, { withEndpoints, signal: io.signal }) : origin;
      return deploy(aem, { server, task, definition, overlay, secrets: io.env }, options);
    },
    { server },
  );
  if (approved)
    for (const line of [...plan.warnings.slice(approved.warnings.length).map(warningLine), "Deployed."])
      out.note(clean(line));
  else show(plan);
  if (json) out.json(plan);
  return EXIT.done;
}
