import {
  buildInventory,
  type Definition,
  formatDefinition,
  lintDefinitions,
  parseDefinition,
} from "@aem-sdk/definitions";
import { cpuTimed, printTimes, sideBySide } from "./measure.js";

const ROUNDS = 7;

/** `tableName` gives the name of one task's table. Every tenth table is renamed on the target. */
function exportOf(taskCount: number, tablesEach: number, tableName: (task: number, table: number) => string): Buffer {
  const tasks = Array.from({ length: taskCount }, (_, task) => {
    const [source, target] = [`source ${task % 20}`, "warehouse"];
    const tables = Array.from({ length: tablesEach }, (_, table) => ({
      owner: "SHOP",
      name: tableName(task, table),
      estimated_size: table,
      orig_db_id: table,
    }));
    const manipulations = tables
      .filter((_, table) => table % 10 === 9)
      .map(({ owner, name }) => ({
        name: `${owner}.${name}`,
        table_manipulation: { owner, name, new_table_name: `DW_${name}` },
      }));
    return {
      task: { name: `task ${task}`, source_name: source, target_names: [target] },
      source: {
        rep_source: { source_name: source, database_name: source },
        source_tables: { name: source, explicit_included_tables: tables },
      },
      targets: [{ rep_target: { target_name: target, target_state: "DISABLED", database_name: target } }],
      manipulations,
      task_settings: { target_settings: { default_schema: "LANDING" }, common_settings: { task_uuid: `${task}` } },
    };
  });
  const databases = ["warehouse", ...Array.from({ length: 20 }, (_, index) => `source ${index}`)].map((name) => ({
    name,
    db_settings: { username: "repl", password: "{ZA0123456789ABCDEF}" },
  }));
  const document = { "cmd.replication_definition": { tasks, databases }, _version: { version_major: 2025 } };
  return Buffer.from(formatDefinition(parseDefinition(JSON.stringify(document))));
}

function both(definition: Definition): void {
  lintDefinitions(definition);
  buildInventory([{ definition }]);
}

const ownTable = (task: number, table: number): string => `ORDERS_${task}_${table}`;
const sameTable = (_task: number, table: number): string => `ORDERS_${table}`;

export async function lintAndInventory(): Promise<void> {
  for (const [shape, tasks, tablesEach, tableName] of [
    ["2,000 tasks with 100,000 tables", 2000, 50, ownTable],
    ["one task with 100,000 tables", 1, 100_000, ownTable],
    ["2,000 tasks that all write the same 50 tables", 2000, 50, sameTable],
  ] as const) {
    const bytes = exportOf(tasks, tablesEach, tableName);
    const definition = parseDefinition(bytes);
    const times = await sideBySide(
      ROUNDS,
      () => both(definition),
      () => parseDefinition(bytes),
      cpuTimed,
    );
    printTimes(`Lint and inventory of ${shape}: CPU time, against parsing`, times, 2);
  }
  const [large, small] = [
    parseDefinition(exportOf(2000, 500, ownTable)),
    parseDefinition(exportOf(2000, 50, ownTable)),
  ];
  const times = await sideBySide(
    ROUNDS,
    () => both(large),
    () => both(small),
    cpuTimed,
  );
  printTimes("Lint and inventory of 1,000,000 tables: CPU time, against 100,000", times, 12);
}
