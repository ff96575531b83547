import { type ApplyReport, applyProject, isAemError, type ProjectPlan } from "@aem-sdk/helpers";
import { action, type Context, type Define } from "../../command.js";
import { EXIT, type ExitCode, UsageError } from "../../exit-codes.js";
import { type ChangeFlags, count, withChanges } from "../../flags.js";
import { clean } from "../../output/text.js";
import { canAsk, changeOptions, confirm } from "../../prompt.js";
import { withConnection } from "../../session.js";
import { type ChoiceFlags, choicesOf, linesOf, type ProjectFlags, requestOf, withChoices } from "./shared.js";

interface Flags extends ProjectFlags, ChoiceFlags, ChangeFlags {
  plan?: string;
  parallel?: number;
}

export const define: Define = (command, host) => {
  withChanges(withChoices(command))
    .option("--plan <file>", "carry out exactly this saved plan, or nothing")
    .option("--parallel <count>", "how many tasks may be down at once (default: 4)", count);
  action<Flags>(command, host, "aem apply ./estate --env prod --plan plan.json", async (context) => {
    const { io, out, flags } = context;
    let isShown = false;
    const show = (plan: ProjectPlan): void => {
      isShown = true;
      if (flags.json) out.note(linesOf(plan).join("\n"));
      else out.lines(linesOf(plan));
    };
    const approve = (plan: ProjectPlan): Promise<boolean> => {
      show(plan);
      // Nobody should answer without seeing the plan, wherever stdout leads.
      const unseen = !flags.json && !io.stdout.isTTY && canAsk(io) && !flags.yes;
      return confirm(context, unseen ? linesOf(plan) : []);
    };
    const { plan, parallel } = flags;
    const options = { ...changeOptions(context), ...choicesOf(context), plan, parallel, approve };
    const report = await withConnection(context, (aem) =>
      applyProject(aem, requestOf(context), options).catch(askForDecision),
    );
    if (!isShown && !flags.json) show(report.plan);
    return finish(context, report);
  });
};

/** Like a missing `--yes`, a missing `--reload` is mended on the command line. */
function askForDecision(error: unknown): never {
  throw isAemError(error, "RELOAD_DECISION_NEEDED") ? new UsageError(error.message) : error;
}

function finish({ out, flags }: Context<Flags>, report: ApplyReport): ExitCode {
  const hasResults = !flags.dryRun && report.outcomes.length > 0;
  if (flags.json) out.json(report);
  else if (hasResults) out.lines(resultLines(report));
  out.warnings(report);
  out.failures(report.outcomes);
  if (report.journal !== null)
    out.note(clean(`The apply is unfinished. Keep ${report.journal}, and run the apply again with that journal.`));
  return report.ok ? EXIT.done : EXIT.failed;
}

function resultLines({ ok, done, rolledBack, unfinished, untouched }: ApplyReport): string[] {
  const groups = Object.entries({
    Done: done,
    "Rolled back": rolledBack,
    Unfinished: unfinished,
    Untouched: untouched,
  });
  const counts = groups.map(([title, { length }]) => `${length} ${title.toLowerCase()}`).join(", ");
  return [
    ...groups.flatMap(([title, items]) =>
      items.length > 0
        ? ["", `${title}:`, ...items.map(({ server, kind, name }) => `  ${server}: ${kind} ${name}`)]
        : [],
    ),
    "",
    `${ok ? "Applied" : "The apply failed"}: ${counts}.`,
  ];
}
