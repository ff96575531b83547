import { type ImportMode, type ImportTablesResult, importTables } from "@aem-sdk/helpers";
import { action, type Define } from "../command.js";
import { EXIT, UsageError } from "../exit-codes.js";
import { claimStdin, type EncodingFlags, readInput, withEncoding } from "../input.js";
import { clean, counted } from "../output/text.js";

interface Flags extends EncodingFlags {
  server?: string;
  task?: string;
  replace?: boolean;
  remove?: boolean;
  template?: string;
  worksheet?: string;
  dryRun?: boolean;
}

const COLUMNS = `
The sheet needs a header with the columns schema and table. It can also have task, target_schema
and target_table. This changes only files. Run aem plan or aem deploy next.`;

export const define: Define = (command, host) => {
  command
    .description("Add the tables of a CSV or .xlsx sheet to tasks in files")
    .argument("<sheet>", "a CSV file, an .xlsx workbook, or - for stdin")
    .argument("<into>", "a project's folder, or a task's or server's export")
    .option("--server <name>", "the project's folder for this server")
    .option("--task <name>", "the task, for a sheet without a task column")
    .option("--replace", "make each named task's list of tables equal to the sheet")
    .option("--remove", "take the sheet's tables out, with their transformations")
    .option("--template <file>", "make missing tasks from this task's export")
    .option("--worksheet <name>", "the worksheet, if several list tables")
    .option("--dry-run", "show the differences, and write nothing")
    .addHelpText("after", COLUMNS);
  action<Flags>(
    withEncoding(command),
    host,
    "aem tables import tables.xlsx replication --server test-1",
    async (context) => {
      const { io, out, flags } = context;
      const [path = "", into = ""] = context.args;
      const { server, task, template, worksheet, encoding, dryRun } = flags;
      const mode = modeOf(flags);
      claimStdin(context, path);
      const sheet = path === "-" ? await readInput(io, path, (bytes) => bytes) : path;
      const result = await importTables({
        sheet,
        into,
        server,
        task,
        mode,
        template,
        worksheet,
        encoding,
        dryRun,
        signal: io.signal,
      });
      if (flags.json) out.json(result);
      else out.lines(result.changes.map(({ message }) => message));
      out.warnings(result);
      if (!flags.json) out.note(summaryOf(result));
      return EXIT.done;
    },
  );
};

function modeOf({ replace, remove }: Flags): ImportMode {
  if (replace && remove) throw new UsageError("Give only one of --replace and --remove.");
  if (replace) return "replace";
  return remove ? "remove" : "add";
}

function summaryOf({ dryRun, changes, files }: ImportTablesResult): string {
  if (files.length === 0) return "No changes. No file was written.";
  const verbs = dryRun
    ? { created: "Would create", updated: "Would update" }
    : { created: "Created", updated: "Updated" };
  const next = dryRun
    ? "This was a dry run, so nothing was written."
    : "No server was changed. Run `aem plan` or `aem deploy` next.";
  return [
    ...files.map(({ path, status }) => clean(`${verbs[status]} ${path}`)),
    `${counted(changes.length, "change")} in ${counted(files.length, "file")}. ${next}`,
  ].join("\n");
}
