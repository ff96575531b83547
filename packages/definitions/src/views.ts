import { at, type JsonObject, listAt, objectsAt, textAt } from "./json/tree.js";

/** A table, or a pattern in which `%` stands for any text. */
export interface TableView {
  readonly owner: string;
  readonly name: string;
}

/** A task, with the defaults that an export leaves out. */
export interface TaskView {
  readonly name: string;
  /** The source endpoint's name. */
  readonly source: string | undefined;
  readonly targets: readonly string[];
  readonly fullLoad: boolean;
  readonly applyChanges: boolean;
  readonly storeChanges: boolean;
  /** The tables included by name. */
  readonly tables: readonly TableView[];
  readonly includedPatterns: readonly TableView[];
  readonly excludedPatterns: readonly TableView[];
}

/** An endpoint, without its settings, which hold secrets. */
export interface EndpointView {
  readonly name: string;
  /** `SOURCE` or `TARGET`. */
  readonly role: string | undefined;
  /** Such as `ORACLE_COMPONENT_TYPE`. */
  readonly typeId: string | undefined;
  /** The staging task whose log stream it reads. */
  readonly logStreamStagingTask: string | undefined;
}

/** What an absent key of `common_settings` means. */
export const TASK_DEFAULTS = { full_load_enabled: true, apply_changes_enabled: true, save_changes_enabled: false };

export function taskView(task: JsonObject): TaskView {
  const [settings, lists] = [at(task, "task_settings", "common_settings"), at(task, "source", "source_tables")];
  const flag = (key: keyof typeof TASK_DEFAULTS): boolean => (at(settings, key) ?? TASK_DEFAULTS[key]) === true;
  const tables = (key: string): TableView[] =>
    objectsAt(lists, key).map((table) => ({
      owner: textAt(table, "owner") ?? "",
      name: textAt(table, "name") ?? "",
    }));
  return {
    name: textAt(task, "task", "name") ?? "",
    source: textAt(task, "task", "source_name"),
    targets: listAt(task, "task", "target_names")
      .map((name) => textAt(name))
      .filter((name) => name !== undefined),
    fullLoad: flag("full_load_enabled"),
    applyChanges: flag("apply_changes_enabled"),
    storeChanges: flag("save_changes_enabled"),
    tables: tables("explicit_included_tables"),
    includedPatterns: tables("included_pattern"),
    excludedPatterns: tables("excluded_pattern"),
  };
}

export function endpointView(endpoint: JsonObject): EndpointView {
  return {
    name: textAt(endpoint, "name") ?? "",
    role: textAt(endpoint, "role"),
    typeId: textAt(endpoint, "type_id"),
    logStreamStagingTask: textAt(endpoint, "db_settings", "logstreamstagingtask") || undefined,
  };
}
