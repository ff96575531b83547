/** A value, or the name of a secret that the caller supplies. */
export type SettingValue = string | number | boolean | { secret: string };

/** What `set` can put into a task. */
export type TaskValue = SettingValue | null | TaskValue[] | { [key: string]: TaskValue };

export interface EndpointOverlay {
  /** The new name. */
  name?: string;
  /** New values for keys that `db_settings` has. A nested one goes by its key, or by a path such as `connectioninfo.host`. */
  settings?: Record<string, SettingValue>;
  /** Keys that it may lack, since an export leaves defaults out. A misspelt one cannot be caught here. */
  addSettings?: Record<string, SettingValue>;
}

/** Version 1 has only `name`. */
export interface TaskOverlay {
  /** The new name. It wins over `rename`. */
  name?: string;
  /** Values by dotted path within the task, such as `task_settings.target_settings.default_schema`. */
  set?: Record<string, TaskValue>;
  /** Dotted paths to remove, so that their defaults apply. */
  unset?: string[];
  /** The new name of each source schema, by its name in the definition. */
  sourceSchemas?: Record<string, string>;
  /** Leaves the task out, with its schedules. */
  skip?: boolean;
}

/** Each `*` in `to` stands for what the same `*` in `from` matched. Letter case is ignored. */
export interface RenameRule {
  from: string;
  to: string;
}

/** What differs in another environment. Tasks and endpoints go by their names in the definition. */
export interface Overlay {
  version: 1 | 2;
  /** Version 2: renames tasks and endpoints by pattern. The first rule that matches wins. */
  rename?: RenameRule[];
  /** Version 2: for every task. A task's own entry wins over it. */
  allTasks?: Omit<TaskOverlay, "name">;
  tasks?: Record<string, TaskOverlay>;
  endpoints?: Record<string, EndpointOverlay>;
  /** From `parseOverlay`: doubts about the file's text, which `retarget` adds to the definition's. It is no key of the file. */
  readonly warnings?: readonly string[];
}
