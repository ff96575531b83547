/** The value of a setting. For a secret, write `{ secret: "NAME" }`, and supply the secret under that name. */
export type SettingValue = string | number | boolean | { secret: string };

/** A value that `set` can put into a task: any JSON value, or a secret. */
export type TaskValue = SettingValue | null | TaskValue[] | { [key: string]: TaskValue };

/** The changes that an overlay makes to one endpoint. */
export interface EndpointOverlay {
  /** The endpoint's new name. */
  name?: string;
  /**
   * New values for keys that the endpoint's `db_settings` already has. Name a nested setting by its key, or by a path
   * such as `connectioninfo.host`.
   */
  settings?: Record<string, SettingValue>;
  /**
   * Values for keys that `db_settings` may lack, because an export leaves defaults out. Check the spelling yourself,
   * since the SDK cannot.
   */
  addSettings?: Record<string, SettingValue>;
}

/** The changes that an overlay makes to one task. An overlay of version 1 can hold only `name`. */
export interface TaskOverlay {
  /** The task's new name. It wins over the overlay's `rename`. */
  name?: string;
  /**
   * The values to set. Each key is a dotted path within the task, such as
   * `task_settings.target_settings.default_schema`.
   */
  set?: Record<string, TaskValue>;
  /** The dotted paths of the settings to remove. The server then uses their defaults. */
  unset?: string[];
  /** Maps the name of each source schema in the definition to its new name. */
  sourceSchemas?: Record<string, string>;
  /** Leaves the task out, with its schedules. */
  skip?: boolean;
}

/** Renames the tasks and endpoints whose names match a pattern. The match ignores letter case. */
export interface RenameRule {
  /** The pattern for the old name. `*` stands for any text. */
  from: string;
  /** The new name. Each `*` stands for the text that the same `*` in `from` matched. */
  to: string;
}

/** Says what differs in another environment, such as names, hosts and passwords. */
export interface Overlay {
  /** The version of the overlay's format. Use 2 for a new overlay. */
  version: 1 | 2;
  /** Renames tasks and endpoints by pattern. The first rule that matches wins. It needs version 2. */
  rename?: RenameRule[];
  /** The changes for every task. A task's own entry in `tasks` wins over them. It needs version 2. */
  allTasks?: Omit<TaskOverlay, "name">;
  /** The changes for single tasks. Each key is the task's name in the definition. */
  tasks?: Record<string, TaskOverlay>;
  /** The changes for single endpoints. Each key is the endpoint's name in the definition. */
  endpoints?: Record<string, EndpointOverlay>;
  /**
   * The warnings of `parseOverlay` about the file's encoding. `retarget` adds them to those of the definition. Do not
   * write this key in the file.
   */
  readonly warnings?: readonly string[];
}
