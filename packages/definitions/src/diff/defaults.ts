// What an export leaves out, and what it holds that means nothing.
import type { Json } from "../json/tree.js";
import { TASK_DEFAULTS } from "../views.js";

/** The server's own records. They never make a difference. */
export const BOOKKEEPING: ReadonlySet<string> = new Set([
  "task_uuid",
  "estimated_size",
  "orig_db_id",
  "partition_ids",
  "target_state",
]);

const under = (prefix: string, defaults: Record<string, Json>): [string, Json][] =>
  Object.entries(defaults).map(([key, value]) => [`${prefix}.${key}`, value]);

// Real exports show each of these booleans with one value only, so the other value is taken for its default.
const BY_PATH = new Map([
  ...under("task_settings", { full_load_sub_tasks: 5, "sorter_settings.transaction_consistency_timeout": 600 }),
  ...under("task_settings.common_settings", {
    ...TASK_DEFAULTS,
    batch_apply_enabled: true,
    support_lobs: true,
    exception_table_enabled: true,
    write_full_logging: true,
    "change_table_settings.handle_ddl": true,
    batch_apply_preserve_txn: false,
    batch_apply_use_parallel_bulk: false,
    history_table_enabled: false,
    recovery_table_enabled: false,
    status_table_enabled: false,
    suspended_tables_table_enabled: false,
  }),
  ...under("task_settings.target_settings", {
    drop_table_if_exists: true,
    handle_column_ddl: true,
    handle_drop_ddl: true,
    handle_truncate_ddl: true,
    truncate_table_if_exists: false,
  }),
]);

const ZERO_ANYWHERE = ["sub_char", "validation_sampling_percentage"];
/** These objects come and go with nothing in them but their `$type`. */
const TYPE_ONLY = ["loggers", "sapdb_def_ext_for_logstream"];

/** What it means when the key at `address` is absent, if that is known. `present` is the value that the other side has. */
export function defaultAt(address: readonly string[], present: Json | undefined): Json | undefined {
  const [parent = "", key = ""] = address.length > 1 ? address.slice(-2) : ["", ...address];
  if (ZERO_ANYWHERE.includes(key)) return 0;
  if (key === "$type" && address.some((part) => TYPE_ONLY.includes(part))) return present;
  if (parent === "loggers" && typeof present === "string") return "INFO";
  if (key === "enabled" && address.length === 4 && address[1] === "rules") return true;
  return BY_PATH.get(address.join("."));
}
