import type { TableView } from "@aem-sdk/definitions";
import { at, fromPlain, objectsAt, textAt } from "@aem-sdk/definitions/internal";
import type { ErrorCode, SelectedTable, TableList, TableSelection, TableState, TableStatuses } from "@aem-sdk/types";
import { wireTime } from "../clock.js";
import type { Context } from "../http/context.js";
import { isRecord } from "../http/fields.js";
import { appliedToTable } from "../model/changes.js";
import type { TableProgress } from "../model/run.js";
import { matchesPattern, ROWS_PER_TABLE, tableKey } from "../model/task.js";
import { TABLE_LISTS } from "../model/task-definition.js";
import { refuse } from "../refusal.js";

const FLAGS: Record<string, TableState> = {
  includeQueued: "TABLE_QUEUED",
  includeLoading: "TABLE_LOADING",
  includeCompleted: "TABLE_COMPLETED",
  includeChangeProcessing: "TABLE_CHANGE_PROCESSING",
  includeError: "TABLE_ERROR",
};
const LOAD_ORDERS: Record<string, number> = { LOWEST: -2, LOW: -1, NORMAL: 0, HIGH: 1, HIGHEST: 2 };

function filtered(context: Context): (TableView & TableProgress & { index: number })[] {
  const { estate, task, params } = context;
  const states = Object.entries(FLAGS).flatMap(([flag, state]) => (context.flag(flag) ? [state] : []));
  const passes = (param: string, text: string): boolean =>
    !params[param] || !!context.find(param, (value) => matchesPattern(`%${value}%`, text) || undefined);
  return task
    .progress(estate.reported(task))
    .map((table, index) => ({ ...table, index }))
    .filter(
      ({ owner, name, state }) =>
        (states.length === 0 || states.includes(state)) && passes("schema", owner) && passes("table", name),
    );
}

function namedTable(context: Context, code: ErrorCode): TableView {
  const { server, task, params } = context;
  if (server.endpoints.get(task.view.source)?.view.typeId?.startsWith("FILE_CHANNEL"))
    refuse("AEM_INVALID_TASK_NT_NTSUPPEP", "The source is a File Channel.");
  const table = task.tables.find(({ owner, name }) => context.spells("schema", owner) && context.spells("table", name));
  return table ?? refuse(code, `"${task.name}" has no table ${params.schema}.${params.table}.`);
}

function readSelected(entry: unknown): object {
  if (!isRecord(entry) || typeof entry.owner !== "string" || typeof entry.name !== "string")
    refuse("DESERIALIZE_TO_TYPE", "Each table needs an owner and a name.");
  const order = typeof entry.load_order === "string" ? LOAD_ORDERS[entry.load_order] : (entry.load_order ?? 0);
  const type = entry.table_type ?? "TABLE";
  if (!Number.isInteger(order) || (type !== "TABLE" && type !== "VIEW"))
    refuse("DESERIALIZE_TO_TYPE", "A load_order or table_type is unknown.");
  // Definitions leave defaults out.
  return {
    owner: entry.owner,
    name: entry.name,
    load_order: order || undefined,
    table_type: type === "VIEW" ? type : undefined,
  };
}

export const tableHandlers = {
  getTableList: (context: Context): TableList => ({
    tablelist: filtered(context).map(({ owner, name, state }) => ({ schema: owner, table: name, state })),
  }),

  getTableStatuses(context: Context): TableStatuses {
    const { estate, task } = context;
    const run = estate.reported(task);
    const { fullLoad } = task.view;
    const loadStartOf = (table: TableView): number | undefined => {
      const mark = run.marks.get(tableKey(table));
      return (typeof mark === "object" ? mark : run.load)?.startedAt;
    };
    const tables = filtered(context).map((table) => ({ ...table, ...appliedToTable(task, run, table.index) }));
    return {
      table_details: tables.map(({ owner, name, state, loaded, inserts, updates, deletes, ddl, dataErrors }) => ({
        schema_on_source: owner,
        table_on_source: name,
        schema_on_target: textAt(task.definition, "task_settings", "target_settings", "default_schema") ?? "",
        table_on_target: name,
        state,
        data_errors_count: dataErrors,
        table_full_load_info: {
          start_time: state === "TABLE_QUEUED" || !fullLoad ? null : wireTime(loadStartOf({ owner, name })),
          end_time: loaded === 1 ? wireTime(run.load?.endedAt ?? run.at) : null,
          estimated_row_count: fullLoad ? ROWS_PER_TABLE : 0,
          estimated_end_time: null,
          transferred_row_count: Math.floor(loaded * ROWS_PER_TABLE),
          transferred_volume_mb: Math.floor(loaded * 6),
        },
        table_cdc_info: {
          insert_count: inserts,
          update_count: updates,
          delete_count: deletes,
          ddl_count: ddl,
          last_update_time: inserts > 0 ? wireTime(run.at) : null,
          cached_insert_count: 0,
          cached_update_count: 0,
          cached_delete_count: 0,
        },
      })),
    };
  },

  reloadTable(context: Context): undefined {
    const { estate, task } = context;
    if (!task.view.fullLoad) refuse("AEM_INVALID_TASK_NOT_FL", `"${task.name}" has full load switched off.`);
    const table = namedTable(context, "AEM_RELOAD_TABLE_ERR");
    const duration = Math.max(1, estate.timing.loadMs / task.tables.length);
    task.mark(estate.now, table, ({ marks, workMs }) =>
      marks.get(tableKey(table)) === "doomed"
        ? "doomed"
        : { from: workMs, until: workMs + duration, startedAt: estate.now },
    );
  },

  resumeTable(context: Context): undefined {
    const { estate, task } = context;
    const table = namedTable(context, "AEM_UNSUSPEND_TABLE_ERR");
    if (task.at(estate.now).marks.get(tableKey(table)) !== "failed")
      refuse("AEM_UNSUSPEND_TABLE_ERR", `${table.owner}.${table.name} is not suspended.`);
    task.mark(estate.now, table, () => undefined);
  },

  getTaskTableSelection({ task }: Context): TableSelection {
    const list = (key: string): SelectedTable[] =>
      objectsAt(task.definition, "source", "source_tables", key).map((table) => ({
        owner: textAt(table, "owner") ?? "",
        name: textAt(table, "name") ?? "",
        load_order: Number(table.get("load_order") ?? 0),
        table_type: textAt(table, "table_type") ?? "TABLE",
      }));
    return Object.fromEntries(TABLE_LISTS.map((key) => [key, list(key)]));
  },

  putTaskTableSelection(context: Context): undefined {
    const { task } = context;
    const body = context.object();
    const lists = TABLE_LISTS.map((key) => {
      const entries = body[key] ?? [];
      if (!Array.isArray(entries)) refuse("DESERIALIZE_TO_TYPE", `"${key}" must be a list.`);
      return [key, entries.length > 0 ? entries.map(readSelected) : undefined];
    });
    const source = at(task.definition, "source");
    const tables = fromPlain({ name: task.view.source, ...Object.fromEntries(lists) });
    task.definition = new Map(task.definition).set(
      "source",
      new Map(source instanceof Map ? source : []).set("source_tables", tables),
    );
  },
};
