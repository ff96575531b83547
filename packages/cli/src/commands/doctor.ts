import { action, type Define } from "../command.js";
import { type Check, examine } from "../doctor/examine.js";
import { EXIT } from "../exit-codes.js";
import { withTarget } from "../session.js";

export const define: Define = (command, host) => {
  command.description(
    `${command.description()}. It changes nothing. It tries each reading operation on a sample of the estate, one connection test included. The mismatches hold no names or values.`,
  );
  action(command, host, "aem doctor --url em.example.com --username 'CORP\\svc-aem'", async (context) => {
    const { io, out } = context;
    const { checks, mismatches, loginRefused } = await withTarget(context, (target) => examine(target, io.signal));
    const rows = [...checks, ...mismatches.map((detail): Check => ({ check: "mismatch", result: "differs", detail }))];
    out.table(
      { checks, mismatches },
      ["result", "check", "detail"],
      rows.map(({ result, check, detail }) => [result, check, detail]),
    );
    if (loginRefused) return EXIT.login;
    if (checks.some(({ result }) => result === "failed")) return EXIT.failed;
    return mismatches.length > 0 ? EXIT.findings : EXIT.done;
  });
};
