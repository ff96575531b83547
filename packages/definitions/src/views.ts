import { at, type JsonObject, listAt, objectsAt, textAt } from "./json/tree.js";

/** A table, or a pattern in which `%` stands for any text. */
export interface TableView {
  /** The schema in the source database. */
  readonly owner: string;
  /** The name of the table in the source database. */
  readonly name: string;
}

/** The main facts of a task. A setting that the export leaves out has its default value here. */
export interface TaskView {
  /** The task's name. */
  readonly name: string;
  /** The name of the source endpoint. */
  readonly source: string | undefined;
  /** The names of the target endpoints. */
  readonly targets: readonly string[];
  /** Whether the task copies the existing rows (Full Load). */
  readonly fullLoad: boolean;
  /** Whether the task applies the source's changes to the target (Apply Changes). */
  readonly applyChanges: boolean;
  /** Whether the task writes changes to change tables (Store Changes). */
  readonly storeChanges: boolean;
  /** The tables that the task includes by their exact names. */
  readonly tables: readonly TableView[];
  /** The task also copies the tables that match these patterns. */
  readonly includedPatterns: readonly TableView[];
  /** The task leaves out the tables that match these patterns. */
  readonly excludedPatterns: readonly TableView[];
}

/** The main facts of an endpoint. It has none of the settings, because they hold secrets. */
export interface EndpointView {
  /** The endpoint's name. */
  readonly name: string;
  /** Whether the endpoint is a `SOURCE` or a `TARGET`. */
  readonly role: string | undefined;
  /** The type of database, such as `ORACLE_COMPONENT_TYPE`. */
  readonly typeId: string | undefined;
  /** The name of the staging task whose log stream the endpoint reads, if it reads one. */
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

/** A table as the key of a map. A dot would not keep "a.b" + "c" and "a" + "b.c" apart. */
export const keyOf = ({ owner, name }: TableView): string => `${owner}\0${name}`;
