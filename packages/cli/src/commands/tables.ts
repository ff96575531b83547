import { listTables, reloadTables, resumeTables, type TableFilter } from "@aem-sdk/helpers";
import { TableState } from "@aem-sdk/types";
import type { Command } from "commander";
import { action, type Define, example } from "../command.js";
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
import { changeOptions } from "../input.js";
import { actionWithOutput } from "../output/to-file.js";
import { withConnection } from "../session.js";
import { define as defineImport } from "./tables-import.js";

interface Flags extends SelectorFlags, ChangeFlags {
  schema?: string;
  table?: string;
  tableState?: string[];
  failed?: boolean;
}

const tableState = oneOf(Object.values(TableState), "TABLE_");

function withNames(command: Command): Command {
  return withSelector(command)
    .option("--schema <name>", "only this source schema, spelt exactly")
    .option("--table <name>", "only this source table, spelt exactly");
}

function withFilter(command: Command): Command {
  return withNames(command)
    .option("--table-state <state>", "only tables in this state, such as LOADING", (text, earlier?: string[]) =>
      repeated(tableState(text), earlier),
    )
    .option("--failed", "only failed tables");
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
  ).option("--failed", "all failed tables");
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
