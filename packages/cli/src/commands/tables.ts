import { listTables, reloadTables, resumeTables, type TableFilter } from "@aem-sdk/helpers";
import { TableState } from "@aem-sdk/types";
import type { Command } from "commander";
import { about, action, type Define, example } from "../command.js";
import { UsageError } from "../exit-codes.js";
import {
  type ChangeFlags,
  oneOf,
  repeated,
  type SelectorFlags,
  selectorOf,
  withChanges,
  withCsv,
  withSelector,
} from "../flags.js";
import { actionWithOutput } from "../output/to-file.js";
import { changeOptions } from "../prompt.js";
import { withConnection } from "../session.js";
import { define as defineImport } from "./tables-import.js";

interface Flags extends SelectorFlags, ChangeFlags {
  schema?: string;
  table?: string;
  tableState?: string[];
  failed?: boolean;
}

const HOW_TO_SELECT =
  "Select the tables with --failed, --table or --schema. Without a flag that selects tasks, the command looks in every Replicate task.";

const tableState = oneOf(Object.values(TableState), "TABLE_");

function withNames(command: Command): Command {
  return withSelector(command)
    .option("--schema <name>", "select only this source schema; give its exact name, in the same letter case")
    .option("--table <name>", "select only this source table; give its exact name, in the same letter case");
}

function withFilter(command: Command): Command {
  return withNames(command)
    .option(
      "--table-state <state>",
      "select only tables in this state, such as LOADING; can be repeated",
      (text, earlier?: string[]) => repeated(tableState(text), earlier),
    )
    .option("--failed", "select only failed tables");
}

const filterOf = ({ schema, table, tableState, failed }: Flags): TableFilter => ({
  schema,
  table,
  tableStates: failed ? ["TABLE_ERROR", ...(tableState ?? [])] : tableState,
});

export const define: Define = (tables, host) => {
  example(tables, "aem tables list --failed");

  actionWithOutput<Flags>(
    withCsv(withFilter(tables.command("list").description("List the tables of Replicate tasks"))),
    host,
    "aem tables list --task orders --schema SHOP",
    (context) =>
      withConnection(context, async (aem) => {
        const { io, out, flags } = context;
        const result = await listTables(aem, selectorOf(flags), {
          ...filterOf(flags),
          signal: io.signal,
          strict: true,
          onProgress: out.reading,
        });
        out.table(
          result,
          ["server", "task", "schema", "table", "state"],
          result.tables.map(({ server, task, schema, table, state }) => [server, task, schema, table, state]),
        );
        out.warnings(result);
        return out.failures(result.failures);
      }),
  );

  const reload = withChanges(
    withFilter(tables.command("reload").description("Reload tables, replacing their data on the target")),
  );
  about(
    reload,
    "The command asks first. It does not wait until the tables are loaded. To follow the loads, run `aem tables list`.",
    HOW_TO_SELECT,
  );
  action<Flags>(reload, host, "aem tables reload --server prod-1 --failed", async (context) => {
    const filter = filterOf(context.flags);
    if (!Object.values(filter).some(Boolean))
      throw new UsageError(
        "Say which tables, with --failed, --table or --schema. `aem tasks load` reloads a whole task.",
      );
    return withConnection(context, async (aem) =>
      context.out.report(await reloadTables(aem, selectorOf(context.flags), { ...filter, ...changeOptions(context) })),
    );
  });

  const resume = withChanges(
    withNames(tables.command("resume").description("Let suspended tables take changes again, without a reload")),
  ).option("--failed", "select all failed tables");
  about(
    resume,
    "A suspended table shows as failed. After the resume, it may lack the changes that were made while it was suspended. If you need those changes, or if the table failed during its load, use `aem tables reload`.",
    "The command asks first. It needs release 2023.11 or later.",
    HOW_TO_SELECT,
  );
  action<Flags>(resume, host, "aem tables resume --server prod-1 --task orders --table ORDERS", async (context) => {
    const { schema, table, failed } = context.flags;
    if (!schema && !table && !failed) throw new UsageError("Say which tables, with --failed, --table or --schema.");
    return withConnection(context, async (aem) =>
      context.out.report(
        await resumeTables(aem, selectorOf(context.flags), { schema, table, ...changeOptions(context) }),
      ),
    );
  });

  defineImport(tables.command("import"), host);
};
