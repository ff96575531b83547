import { formatMermaid } from "@aem-sdk/definitions";
import { type LiveInventory, listInventory, readInventory } from "@aem-sdk/helpers";
import { Option } from "commander";
import { action, type Context, type Define } from "../command.js";
import { type ExitCode, UsageError } from "../exit-codes.js";
import { PATTERN, repeated, type SelectorFlags, selectorOf, withCsv, withSelector } from "../flags.js";
import { type EncodingFlags, withEncoding } from "../input.js";
import { endpointSheet, narrowTableSheet, tableSheet, withoutEmptyColumns } from "../output/inventory.js";
import { withOutputFile } from "../output/to-file.js";
import { withConnection } from "../session.js";

interface Flags extends SelectorFlags, EncodingFlags {
  table?: string[];
  schema?: string[];
  endpoint?: string[];
  env?: string;
  by?: "table" | "endpoint";
  mermaid?: boolean;
  xlsx?: string;
  output?: string;
}

/** Mermaid's default limits. Past one of them, it draws nothing. */
const MAX_ARROWS = 500;
const MAX_DIAGRAM_LENGTH = 50_000;

const EITHER_SIDE = `on the source or the target; ${PATTERN}`;

function checkFlags({ flags, args: [path] }: Context<Flags>): void {
  const { json, csv, xlsx, mermaid, output, env, encoding, tag, excludeTag, state } = flags;
  if ([json, csv, xlsx, mermaid].filter(Boolean).length > 1)
    throw new UsageError("Give only one of --json, --csv, --xlsx and --mermaid.");
  if (xlsx && (output || xlsx === "-"))
    throw new UsageError("--xlsx takes the name of its file, and needs no --output.");
  if (/\.xlsx$/i.test(output ?? "")) throw new UsageError("--output writes text. For a workbook, use --xlsx <file>.");
  if (path?.startsWith("server:")) throw new UsageError("To read one live server, name no file and use --server.");
  if (path === undefined && (env ?? encoding))
    throw new UsageError("--env and --encoding are for files. Name a project, as in `aem inventory <dir> --env prod`.");
  if (path !== undefined && (tag ?? excludeTag ?? state))
    throw new UsageError("Definitions hold no tags and no states. Select by --server or --task, or name no file.");
}

function printDiagram({ out }: Context<Flags>, inventory: LiveInventory): void {
  const diagram = formatMermaid(inventory);
  out.file(diagram);
  if (diagram.length > MAX_DIAGRAM_LENGTH || diagram.split("->").length - 1 > MAX_ARROWS)
    out.warnings({
      warnings: ["The diagram is larger than Mermaid draws by default. Select less, with --server or --endpoint."],
    });
}

function printRows({ out, flags }: Context<Flags>, inventory: LiveInventory): void {
  const { tables, endpoints, failures, warnings } = inventory;
  const byEndpoint = flags.by === "endpoint";
  const sheet = (byEndpoint ? endpointSheet : out.screen ? narrowTableSheet : tableSheet)(inventory);
  const { headers, rows } = out.screen ? withoutEmptyColumns(sheet) : sheet;
  out.table({ ...(byEndpoint ? { endpoints } : { tables }), failures, warnings }, headers, rows);
}

async function printWorkbook({ io, flags }: Context<Flags>, inventory: LiveInventory): Promise<void> {
  const { toWorkbook } = await import("../output/workbook.js");
  const sheets = [tableSheet(inventory), endpointSheet(inventory)];
  io.stdout.write(await toWorkbook(flags.by === "endpoint" ? sheets.reverse() : sheets));
}

async function print(context: Context<Flags>, inventory: LiveInventory): Promise<ExitCode> {
  const { out, flags } = context;
  if (flags.mermaid) printDiagram(context, inventory);
  // After a failure no file is written, and stdout gets the partial result as text.
  else if (flags.xlsx && inventory.failures.length === 0) await printWorkbook(context, inventory);
  else printRows(context, inventory);
  out.warnings(inventory);
  if (inventory.tables.some(({ uncertain }) => uncertain))
    out.note('A row with "may match" has an unresolved name or an unclear pattern. Check it on the target.');
  return out.failures(inventory.failures);
}

async function work(context: Context<Flags>): Promise<ExitCode> {
  const { io, out, flags, args } = context;
  const [path] = args;
  const filter = { tables: flags.table, schemas: flags.schema, endpoints: flags.endpoint };
  if (path === undefined) {
    const options = { signal: io.signal, strict: true, onProgress: out.reading };
    return withConnection(context, async (aem) =>
      print(context, await listInventory(aem, { ...selectorOf(flags), ...filter }, options)),
    );
  }
  const { servers, excludeServers, tasks, excludeTasks } = selectorOf(flags);
  const source = { path, env: flags.env, encoding: flags.encoding, servers, excludeServers, tasks, excludeTasks };
  return print(context, { ...(await readInventory({ ...source, ...filter }, { strict: true })), failures: [] });
}

export const define: Define = (command, host) => {
  command.argument("[source]", "a project, a backup folder or an exported file (default: the live servers)");
  withSelector(command)
    .option("--table <name>", `select only this table, or schema.table, ${EITHER_SIDE}`, repeated)
    .option("--schema <name>", `select only this schema, ${EITHER_SIDE}`, repeated)
    .option("--endpoint <name>", `select only tasks that depend on this endpoint; ${PATTERN}`, repeated)
    .addOption(
      new Option("--by <view>", "list the tables, or the tasks that depend on each endpoint").choices([
        "table",
        "endpoint",
      ]),
    )
    .option("--env <name>", "read a project with this environment's server names and overlays");
  withCsv(withEncoding(command))
    .option("--xlsx <file>", "write an Excel workbook, which only you can read")
    .option("--mermaid", "print a Mermaid diagram of the flow");
  const workToFile = withOutputFile(command, work);
  action<Flags>(command, host, "aem inventory --table ORDERS", (context) => {
    checkFlags(context);
    // The workbook is written as `--output` is: checked first, and whole or not at all.
    if (context.flags.xlsx) command.setOptionValue("output", context.flags.xlsx).setOptionValue("xlsx", undefined);
    return workToFile(context);
  });
};
