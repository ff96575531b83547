import { readAuditTrail } from "@aem-sdk/helpers";
import { about, type Define } from "../command.js";
import { EXIT } from "../exit-codes.js";
import { duration, instant, withCsv } from "../flags.js";
import type { Cell } from "../output/output.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";

/** A time, or a number of milliseconds before now. */
type Moment = Date | number;

const DAY_MS = 86_400_000;

function moment(text: string): Moment {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return instant(`${text}T00:00Z`);
  return /^[\d.]+([a-z]|$)/.test(text) ? duration(text) : instant(text);
}

const cellOf = (value: unknown): Cell =>
  typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");

export const define: Define = (command, host) => {
  about(command, "The audit trail needs release 2021.5 or later. The columns are the ones that the manager sends.");
  withCsv(command)
    .option(
      "--since <time>",
      "the start: a time such as 2026-03-02T09:15Z, a day in UTC such as 2026-03-02, or an age such as 7d (default: 24h before the end)",
      moment,
    )
    .option("--until <time>", "the end: a time, a day or an age, written as for --since (default: now)", moment);
  actionWithOutput<{ since?: Moment; until?: Moment }>(command, host, "aem audit --since 7d --csv", (context) =>
    withConnection(context, async (aem) => {
      const { io, out, flags } = context;
      const dateOf = (when: Moment): Date => (typeof when === "number" ? new Date(aem.clock.now() - when) : when);
      const until = flags.until === undefined ? undefined : dateOf(flags.until);
      const since =
        flags.since === undefined ? new Date((until?.getTime() ?? aem.clock.now()) - DAY_MS) : dateOf(flags.since);
      const { records, text } = await readAuditTrail(aem, { since, until }, { signal: io.signal });
      if (records) {
        const keys = [...new Set(records.flatMap(Object.keys))];
        const rows = records.map((record) => keys.map((key) => cellOf(record[key])));
        out.table({ records }, keys, rows);
        return EXIT.done;
      }
      out.warnings({
        warnings: ["The audit trail is not a list of records. This is the file as the manager sent it."],
      });
      if (flags.json) out.json({ records, text });
      else out.file(text);
      return EXIT.done;
    }),
  );
};
