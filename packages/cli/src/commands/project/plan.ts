import { planProject } from "@aem-sdk/helpers";
import type { Define } from "../../command.js";
import { EXIT, UsageError } from "../../exit-codes.js";
import { actionWithOutput } from "../../output/to-file.js";
import { withConnection } from "../../session.js";
import { type ChoiceFlags, choicesOf, linesOf, type ProjectFlags, requestOf, withChoices } from "./shared.js";

interface Flags extends ProjectFlags, ChoiceFlags {
  out?: string;
  markdown?: boolean;
}

export const define: Define = (command, host) => {
  withChoices(command)
    .option("--out <file>", "save the plan, for aem apply --plan")
    .option("--markdown", "print the plan for a pull request");
  actionWithOutput<Flags>(command, host, "aem plan ./estate --env prod --out plan.json", async (context) => {
    const { out, flags } = context;
    if (flags.json && flags.markdown) throw new UsageError("Give only one of --json and --markdown.");
    const plan = await withConnection(context, (aem) =>
      planProject(aem, requestOf(context), { ...choicesOf(context), out: flags.out }),
    );
    if (flags.json) out.json(plan);
    else out.lines(linesOf(plan, flags.markdown ? "markdown" : "text"));
    if (plan.hasChanges) return EXIT.findings;
    if (!plan.unread) return EXIT.done;
    out.note("aem: The plan could not compare all that the environment manages. Run it as an Admin.");
    return EXIT.failed;
  });
};
