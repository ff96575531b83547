import type { Estate } from "../model/estate.js";
import type { Server } from "../model/server.js";
import { tableKey } from "../model/task.js";
import type { SimulatorOptions } from "../options.js";
import { addEndpoint, addServer, addTask } from "./builders.js";
import { readSeeds, seedOwn } from "./own.js";

const SHOP = { source: "Shop Oracle", target: "warehouse", owner: "SHOP" };
const BILLING = { source: "billing_sql", target: "warehouse", owner: "dbo" };

/** Gives the function that fills an empty estate as the options ask. It fills each estate alike. */
export function chooseSeed({
  from,
  servers,
  tasksPerServer,
  tablesPerTask,
}: SimulatorOptions): (estate: Estate) => void {
  const isSized = (servers ?? tasksPerServer ?? tablesPerTask) !== undefined;
  if (from === undefined)
    return isSized ? (estate) => seedSized(estate, { servers, tasksPerServer, tablesPerTask }) : seedDefault;
  if (isSized) throw new RangeError("Give either your own tasks or the sizes of an estate, not both.");
  const seeds = readSeeds(from);
  return (estate) => seedOwn(estate, seeds);
}

function addShopEndpoints(server: Server): void {
  addEndpoint(server, "Shop Oracle", "oracle", { server: "//db1.example.test:1521/shop", supportResetLog: true });
  addEndpoint(server, "warehouse", "snowflake", { server: "wh.example.test", database: "DW" });
}

/** A small estate with one of each thing that a script must cope with. */
function seedDefault(estate: Estate): void {
  const prod1 = addServer(estate, "prod-1", "Shop and billing");
  addShopEndpoints(prod1);
  addEndpoint(prod1, "Shop Oracle__Primary", "oracle", {
    server: "//db1.example.test:1521/shop",
    supportResetLog: true,
  });
  addEndpoint(prod1, "Shop Oracle__Secondary", "oracle", {
    server: "//db2.example.test:1521/shop",
    supportResetLog: true,
  });
  addEndpoint(prod1, "billing_sql", "sqlServer", { server: "sql1.example.test\\BILLING", database: "billing" });
  addTask(estate, prod1, "orders", {
    ...SHOP,
    tables: ["ORDERS", "ORDER_LINES", "PRICE$HISTORY"],
    tags: ["shop", "finance"],
  });
  addTask(estate, prod1, "nightly", {
    ...BILLING,
    tables: ["ledger", "accounts", "rates", "periods"],
    tags: ["finance"],
    settings: { apply_changes_enabled: false },
    run: { state: "STOPPED", reason: "FULL_LOAD_ONLY_FINISHED" },
  });
  addTask(estate, prod1, "billing changes", {
    ...BILLING,
    tables: ["invoices", "invoices_archive", "payments"],
    tags: ["finance"],
    run: { marks: new Map([[tableKey({ owner: "dbo", name: "payments" }), "failed"]]) },
  });
  addTask(estate, prod1, "returns", {
    ...SHOP,
    tables: ["RETURNS"],
    tags: ["shop"],
    run: { state: "ERROR", reason: "FATAL_ERROR", message: "The archived redo log 88213 is missing." },
  });

  const prod2 = addServer(estate, "prod-2", "Logistics, through a log stream");
  const depot = { server: "//db3.example.test:1521/depot" };
  addEndpoint(prod2, "Depot Oracle", "oracle", depot);
  addEndpoint(prod2, "Depot stream", "oracle", { ...depot, logstreamstagingtask: "staging" });
  addEndpoint(prod2, "stream folder", "logStream", { path: "/data/stream" });
  addEndpoint(prod2, "warehouse", "snowflake", { server: "wh.example.test", database: "DW" });
  const reader = { source: "Depot stream", target: "warehouse", owner: "DEPOT", tags: ["logistics"] };
  addTask(estate, prod2, "inventory", { ...reader, tables: ["STOCK", "BINS"] });
  addTask(estate, prod2, "shipments", { ...reader, tables: ["SHIPMENTS"] });
  addTask(estate, prod2, "staging", {
    ...reader,
    source: "Depot Oracle",
    target: "stream folder",
    taskType: "_LOG_STREAM",
    tables: ["STOCK", "BINS", "SHIPMENTS"],
    settings: { full_load_enabled: false },
  });

  const test1 = addServer(estate, "test-1", "Where changes are tried");
  addShopEndpoints(test1);
  addTask(estate, test1, "orders", {
    ...SHOP,
    tables: ["ORDERS", "ORDER_LINES", "PRICE$HISTORY", "COUPONS"],
    run: { state: "STOPPED", reason: "NORMAL" },
  });

  const compose = addServer(estate, "compose-1", "The finance mart", "Compose");
  const mart = {
    source: "Landing",
    target: "Mart",
    owner: "mart",
    tables: ["fact_sales", "dim_date"],
    tags: ["finance"],
  };
  addTask(estate, compose, estate.has("2021.5") ? "sales__finance" : "sales", {
    ...mart,
    run: { state: "STOPPED" },
  }).project = "finance";
}

/** Exactly the sizes asked for, all reachable and running. */
function seedSized(estate: Estate, { servers = 2, tasksPerServer = 5, tablesPerTask = 3 }: SimulatorOptions): void {
  const names = (prefix: string, length: number): string[] =>
    Array.from({ length }, (_, index) => `${prefix}${index + 1}`);
  const tables = names("TABLE_", tablesPerTask);
  for (const name of names("server-", servers)) {
    const server = addServer(estate, name, "");
    addShopEndpoints(server);
    for (const task of names("task-", tasksPerServer)) addTask(estate, server, task, { ...SHOP, tables });
  }
}
