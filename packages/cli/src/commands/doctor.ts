import { AemLoginError, type DiagnosisCheck, diagnose } from "@aem-sdk/helpers";
import { about, type Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { inFlags, nextStep } from "../explain.js";
import { actionWithOutput } from "../output/to-file.js";
import { withTarget } from "../session.js";

function forPrinting({ check, result, detail, error }: DiagnosisCheck): DiagnosisCheck {
  const step = nextStep(error);
  const isUseful = step !== undefined && !step.includes("aem doctor");
  return { check, result, detail: inFlags(detail) + (isUseful ? `\n${step}` : "") };
}

export const define: Define = (command, host) => {
  about(
    command,
    "The command checks the address, the certificate, the login and the account's permissions. Then it tries each operation that only reads, and compares the reply with the OpenAPI document.",
    "It changes nothing. One of the operations makes a server test the connection of one endpoint.",
    "It exits with code 3 if a reply differs from the document. The lines about these mismatches hold no names or values, so you can copy them into a bug report.",
  );
  actionWithOutput(command, host, 'aem doctor --url em.example.com --username "CORP\\svc-aem"', async (context) => {
    const found = await withTarget(context, ({ settings, credentials }) => diagnose({ ...settings, credentials }));
    const { mismatches } = found;
    const checks = found.checks.map(forPrinting);
    context.out.table(
      { checks, mismatches },
      ["result", "check", "detail"],
      [
        ...checks.map(({ result, check, detail }) => [result, check, detail]),
        ...mismatches.map((detail) => ["differs", "mismatch", detail]),
      ],
    );
    if (found.checks.some(({ error }) => error instanceof AemLoginError)) return EXIT.login;
    if (!found.ok) return EXIT.failed;
    return mismatches.length > 0 ? EXIT.findings : EXIT.done;
  });
};
