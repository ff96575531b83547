// Generated from openapi/src by `pnpm generate`. Do not edit.
import type * as Api from "@aem-sdk/types";
import type { CallOptions, Credentials, LoginResult } from "../options.js";

export interface GetServerDetailsArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface GetServerArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface PutServerArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The settings, with `$type` first. */
  body: Api.Server;
}

export interface DeleteServerArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface PutServerLicenseArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The licence file, sent byte for byte. */
  body: string | Uint8Array;
}

export interface ExportAllArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface ImportAllArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** An exported definition, sent byte for byte. */
  body: string | Uint8Array;
}

export interface GetTaskListArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface GetTaskDetailsArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
}

export interface RunTaskArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** Where the run begins. Compose tasks need one too, and ignore it. */
  option: Api.RunOption;
  /**
   * Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer.
   * @defaultValue 60
   */
  timeoutSeconds?: number;
  /** Only for the options that start from a time, a position or a checkpoint on the target. */
  body?: Api.RunPosition;
}

export interface StopTaskArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /**
   * Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer.
   * @defaultValue 60
   */
  timeoutSeconds?: number;
}

export interface DeleteTaskArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /**
   * Delete the task's log files too.
   * @defaultValue false
   */
  deleteTaskLogs?: boolean;
}

export interface ExportTaskArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /**
   * Include the task's endpoints, with their encrypted secrets.
   * @defaultValue false
   */
  withEndpoints?: boolean;
}

export interface ImportTaskArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** An exported definition, sent byte for byte. */
  body: string | Uint8Array;
}

export interface CloneTaskArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The name of the new task, and the endpoints that it uses in place of the original's. */
  body: Api.CloneTaskRequest;
}

export interface GetTableListArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as its wildcard, so compare exact names yourself. */
  schema?: string;
  /** A pattern for source tables, read like `schema`; all of them when absent. */
  table?: string;
  /**
   * Include tables that wait to be loaded.
   * @defaultValue false
   */
  includeQueued?: boolean;
  /**
   * Include tables that are being loaded.
   * @defaultValue false
   */
  includeLoading?: boolean;
  /**
   * Include tables that are loaded and take no changes.
   * @defaultValue false
   */
  includeCompleted?: boolean;
  /**
   * Include tables that are loaded and take changes.
   * @defaultValue false
   */
  includeChangeProcessing?: boolean;
  /**
   * Include tables that failed or are suspended.
   * @defaultValue false
   */
  includeError?: boolean;
}

export interface GetTableStatusesArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as its wildcard, so compare exact names yourself. */
  schema?: string;
  /** A pattern for source tables, read like `schema`; all of them when absent. */
  table?: string;
  /**
   * Include tables that wait to be loaded.
   * @defaultValue false
   */
  includeQueued?: boolean;
  /**
   * Include tables that are being loaded.
   * @defaultValue false
   */
  includeLoading?: boolean;
  /**
   * Include tables that are loaded and take no changes.
   * @defaultValue false
   */
  includeCompleted?: boolean;
  /**
   * Include tables that are loaded and take changes.
   * @defaultValue false
   */
  includeChangeProcessing?: boolean;
  /**
   * Include tables that failed or are suspended.
   * @defaultValue false
   */
  includeError?: boolean;
}

export interface ReloadTableArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The table's schema on the source. */
  schema: string;
  /** The table's name on the source. */
  table: string;
}

export interface ResumeTableArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The table's schema on the source. */
  schema: string;
  /** The table's name on the source. */
  table: string;
}

export interface GetTaskTableSelectionArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
}

export interface PutTaskTableSelectionArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The whole selection. */
  body: Api.TableSelection;
}

export interface GetEndpointListArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface PatchEndpointArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
  /** The edits, labelled as plain `application/json`. */
  body: Api.EndpointPatch;
}

export interface TestEndpointArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
  /**
   * Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer.
   * @defaultValue 60
   */
  timeoutSeconds?: number;
}

export interface DeleteEndpointArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
}

export interface ReconfigureEndpointNoWaitArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
  /** The part of the standby endpoint's name after the two underscores. */
  configuration: string;
  /**
   * Have the server stop and resume the tasks that use the endpoint. With false, do so yourself.
   * @defaultValue true
   */
  recycle?: boolean;
}

export interface DeleteOldChangeDataArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The cut-off. */
  body: Api.ChangeDataCutoff;
}

export interface SetChangeDataRetentionBarrierArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The consumer and its point. */
  body: Api.RetentionBarrier;
}

export interface GetChangeDataRetentionBarrierArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
}

export interface GetServerAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface PutServerAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The whole ACL. It replaces the one that is set. */
  body: Api.Acl;
}

export interface DeleteServerAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface GetTasksCollectionAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface PutTasksCollectionAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The whole ACL. It replaces the one that is set. */
  body: Api.Acl;
}

export interface DeleteTasksCollectionAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface GetTaskAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
}

export interface PutTaskAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
  /** The whole ACL. It replaces the one that is set. */
  body: Api.Acl;
}

export interface DeleteTaskAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
  task: string;
}

export interface GetEndpointsCollectionAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface PutEndpointsCollectionAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The whole ACL. It replaces the one that is set. */
  body: Api.Acl;
}

export interface DeleteEndpointsCollectionAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
}

export interface GetEndpointAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
}

export interface PutEndpointAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
  /** The whole ACL. It replaces the one that is set. */
  body: Api.Acl;
}

export interface DeleteEndpointAclArgs {
  /** The server's name in Enterprise Manager, which need not be its host name. */
  server: string;
  /** The endpoint's name. */
  endpoint: string;
}

export interface ExportAuditTrailArgs {
  /** The start, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, since a double cannot hold them. */
  startTimestamp: string;
  /** The end, in either of those forms. */
  endTimestamp?: string;
}

/** The operations of the API. */
export interface Methods {
  /**
   * Log in.
   *
   * Trades Basic credentials for a session id. Servers also take POST. Accounts live in Active Directory, so repeating a rejected password can lock one.
   *
   * - **Role:** Viewer on Enterprise Manager
   * - **Errors:** `UNAUTHORIZED_REQUEST`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  login(args?: Credentials, options?: CallOptions): Promise<LoginResult>;
  /**
   * Log out.
   *
   * Ends the session now, rather than five minutes after its last request.
   *
   * - **Role:** Viewer on Enterprise Manager
   * - **Errors:** the general ones
   * - **First release:** 6.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   */
  logout(args?: Record<string, never>, options?: CallOptions): Promise<undefined>;
  /**
   * List servers.
   *
   * Lists every server, reachable or not. `state` says which.
   *
   * - **Role:** Viewer on All Servers
   * - **Errors:** the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getServerList(args?: Record<string, never>, options?: CallOptions): Promise<Api.ServerList>;
  /**
   * Get a server's details.
   *
   * Gives a server's state, licence, task counts and load.
   *
   * - **Role:** Viewer on the server
   * - **Errors:** `AEM_SERVER_NOT_FOUND`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getServerDetails(args: GetServerDetailsArgs, options?: CallOptions): Promise<Api.ServerDetailsReply>;
  /**
   * Get a server's connection settings.
   *
   * Gives the settings in the form that `putServer` takes. The password comes as a placeholder that is valid in this session alone.
   *
   * - **Role:** Operator on the server
   * - **Errors:** `AEM_GET_SERVER_INNER_ERR`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getServer(args: GetServerArgs, options?: CallOptions): Promise<Api.Server>;
  /**
   * Add a server or replace its connection settings.
   *
   * Replaces all settings, so read them with `getServer` first, in the same session. Adding a server needs Admin on All Servers.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_PUT_SERVER_INNER_ERR`, `AEM_INVALID_SERVER_TYPE`, `AEM_NAME_URL_MISMATCH`, `AEM_EMPTY_HOST`, `AEM_EMPTY_PORT`, `AEM_EMPTY_USERNAME`, `AEM_EMPTY_PASSWORD`, `AEM_INVALID_PORT`, `AEM_INVALID_USERNAME`, `AEM_INVALID_DESC`, `AEM_INVALID_HOST`, `AEM_INVALID_NAME`, `AEM_HOST_PORT_ALREADY_EXIST`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  putServer(args: PutServerArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove a server from the manager.
   *
   * The manager forgets the server, its messages, and the roles set on it, its tasks and its endpoints. This works in any state of the server.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_DELETE_SERVER_INNER_ERR`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  deleteServer(args: DeleteServerArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Register a server's licence.
   *
   * Replaces the licence of a Replicate server.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_PUT_SRV_LIC_INNER_ERR`, `AEM_SRV_LIC_INVALID_FORMAT`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  putServerLicense(args: PutServerLicenseArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Export a whole server.
   *
   * Gives the server's tasks, endpoints and settings as one definition. Needs Replicate 5.2 or later.
   *
   * - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Operator on All Endpoints
   * - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_EXPORT_NO_PERMISSION_ON_TASK`, `AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  exportAll(args: ExportAllArgs, options?: CallOptions): Promise<string>;
  /**
   * Import into a server.
   *
   * Merges tasks, endpoints and settings into the server. What the definition does not name stays, so an import never removes anything. Importing is the only way to create an endpoint. Needs Replicate 5.2 or later.
   *
   * - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Designer on All Endpoints
   * - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_IMPORT_NO_PERMISSION_ON_TASK`, `AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_CONTENT_EMPTY`, `AEM_IMPORT_INVALID_CONTENT`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  importAll(args: ImportAllArgs, options?: CallOptions): Promise<undefined>;
  /**
   * List a server's tasks.
   *
   * Gives the name, state and tags of every task in one reply.
   *
   * - **Role:** Viewer on All Tasks
   * - **Errors:** the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getTaskList(args: GetTaskListArgs, options?: CallOptions): Promise<Api.TaskList>;
  /**
   * Get a task's details.
   *
   * Gives a task's state, load progress, counters and latency. Replicate and Compose tasks answer with different fields.
   *
   * - **Role:** Viewer on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getTaskDetails(args: GetTaskDetailsArgs, options?: CallOptions): Promise<Api.TaskDetails>;
  /**
   * Start a task.
   *
   * Starts a stopped task and waits for a steady state. `RELOAD_TARGET` replaces the target's data. For a while afterwards the details can still show the previous run as stopped and completed.
   *
   * - **Role:** Operator on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_RUNNING`, `AEM_TASK_IN_RECOVERY`, `AEM_WRONG_OPTION_FOR_CDCPOSITION`, `AEM_CDC_POSITION_ERR_FORMAT`, `AEM_RUN_TASK_TIMEOUT`, `AEM_RUN_TASK_INNER_ERR`, `AEM_RUN_TASK_NO_SRC_NO_TRG`, `AEM_RUN_TASK_NO_SRC`, `AEM_RUN_TASK_TRG`, `AEM_RUN_TASK_NOT_FL_NOR_CDC`, `AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  runTask(args: RunTaskArgs, options?: CallOptions): Promise<Api.TaskActionResult>;
  /**
   * Stop a task.
   *
   * Asks a task to stop. It can run on for minutes, after a 200 as well as after `AEM_STOP_TASK_TIMEOUT`, so watch its state.
   *
   * - **Role:** Operator on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_STOPPED`, `AEM_STOP_TASK_INNER_ERR`, `AEM_STOP_TASK_TIMEOUT`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  stopTask(args: StopTaskArgs, options?: CallOptions): Promise<Api.TaskActionResult>;
  /**
   * Delete a task.
   *
   * Deletes a stopped task. Its endpoints stay.
   *
   * - **Role:** Designer on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_NOT_STOPPED`, `AEM_DELETE_TASK_ERR`, `AEM_DELETE_TASK_INNER_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  deleteTask(args: DeleteTaskArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Export a task.
   *
   * Gives a task's settings, table selection and transformations as a definition. Needs Replicate 5.2 or later.
   *
   * - **Role:** Operator on the task, Operator on All Endpoints
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  exportTask(args: ExportTaskArgs, options?: CallOptions): Promise<string>;
  /**
   * Import a task.
   *
   * Creates a task or replaces a stopped one, with any endpoints in the definition; those need Designer on All Endpoints too. The result may show only seconds after the reply. Needs Replicate 5.2 or later.
   *
   * - **Role:** Designer on All Tasks
   * - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_TASK_NOT_IMPORTABLE`, `AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS`, `AEM_IMPORT_TASK_NAME_DIFFER`, `AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS`, `AEM_IMPORT_TASK_CONTENT_EMPTY`, `AEM_IMPORT_TASK_ENDPOINT_DIFFER`, `AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  importTask(args: ImportTaskArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Copy a task.
   *
   * Creates a new task on the same server, with the settings, table selection and transformations of an existing task. The existing task must have a source and a target. The call never overwrites a task. Unless you name another target, both tasks write to the same tables, so check the copy before you start it. The error codes of this call are not known, so expect codes that are not listed here.
   *
   * - **Role:** Operator on Enterprise Manager
   * - **Errors:** the general ones
   * - **First release:** 2025.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  cloneTask(args: CloneTaskArgs, options?: CallOptions): Promise<undefined>;
  /**
   * List a task's tables.
   *
   * Lists tables by name and state. What comes back when no `include` flag is set is undocumented, so set the ones that you mean.
   *
   * - **Role:** Viewer on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TABLE_LIST_INNER_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getTableList(args: GetTableListArgs, options?: CallOptions): Promise<Api.TableList>;
  /**
   * Get the figures of a task's tables.
   *
   * Gives load progress and change counts for each table. The filters work as for `getTableList`.
   *
   * - **Role:** Viewer on the task
   * - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_TASK_NOT_FOUND`, `AEM_TABLE_STATUSES_INNER_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getTableStatuses(args: GetTableStatusesArgs, options?: CallOptions): Promise<Api.TableStatuses>;
  /**
   * Reload a table.
   *
   * Loads one table again, replacing its data on the target. The reply does not wait for the load.
   *
   * - **Role:** Operator on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TASK_NOT_FL`, `AEM_INVALID_TASK_NT_NTSUPPEP`, `AEM_RELOAD_TABLE_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  reloadTable(args: ReloadTableArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Resume a suspended table.
   *
   * Lets a suspended table take changes again. One that was suspended during its load needs `reloadTable` instead. The action is spelt with a capital R.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_UNSUSPEND_TABLE_ERR`, `AEM_INVALID_TASK_NT_NTSUPPEP`, the general ones
   * - **First release:** 2023.11, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  resumeTable(args: ResumeTableArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get a task's table selection.
   *
   * Gives the names and patterns that decide which tables the task copies.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, the general ones
   * - **First release:** 2024.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   */
  getTaskTableSelection(args: GetTaskTableSelectionArgs, options?: CallOptions): Promise<Api.TableSelection>;
  /**
   * Replace a task's table selection.
   *
   * Replaces all three lists, so a table that the body leaves out is no longer copied.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, the general ones
   * - **First release:** 2024.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  putTaskTableSelection(args: PutTaskTableSelectionArgs, options?: CallOptions): Promise<undefined>;
  /**
   * List a server's endpoints.
   *
   * Gives the name, role and kind of each endpoint. Their settings come only with an export.
   *
   * - **Role:** Viewer on All Endpoints
   * - **Errors:** `AEM_ENDPOINT_LIST_INNER_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getEndpointList(args: GetEndpointListArgs, options?: CallOptions): Promise<Api.EndpointList>;
  /**
   * Edit an endpoint's settings.
   *
   * Changes single settings, such as a password. Running tasks use the old ones until they restart.
   *
   * - **Role:** Designer on All Endpoints
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_PATCH_ENDPOINT_INNER_ERR`, the general ones
   * - **First release:** 2022.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  patchEndpoint(args: PatchEndpointArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Test an endpoint.
   *
   * Has the server connect to the database and check its permissions and change capture set-up.
   *
   * - **Role:** Operator on the endpoint
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  testEndpoint(args: TestEndpointArgs, options?: CallOptions): Promise<Api.EndpointTestResult>;
  /**
   * Delete an endpoint.
   *
   * Deletes an endpoint that no task uses. The method is POST.
   *
   * - **Role:** Designer on the endpoint
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_IS_IN_USE`, `AEM_DELETE_ENDPOINT_INNER_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  deleteEndpoint(args: DeleteEndpointArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Switch an endpoint to a standby.
   *
   * Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`. Define one such endpoint for the primary database and one for the secondary, each with the internal parameter `supportResetLog`. The reply does not wait for the tasks.
   *
   * - **Role:** Operator on All Endpoints
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_RECONFIGURE_ENDPOINT_INNER_ERR`, the general ones
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  reconfigureEndpointNoWait(args: ReconfigureEndpointNoWaitArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Delete old change data.
   *
   * Deletes a task's stored changes that are older than a time or an age.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT`, `AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR`, the general ones
   * - **First release:** 2021.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  deleteOldChangeData(args: DeleteOldChangeDataArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Set or remove a retention barrier.
   *
   * Records how far one consumer has read. Setting a barrier starts the periodic deletion of changes older than the earliest one.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_FORMAT`, the general ones
   * - **First release:** 2021.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  setChangeDataRetentionBarrier(args: SetChangeDataRetentionBarrierArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the earliest retention barrier.
   *
   * Gives the barrier of the consumer that is furthest behind.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR`, the general ones
   * - **First release:** 2021.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getChangeDataRetentionBarrier(args: GetChangeDataRetentionBarrierArgs, options?: CallOptions): Promise<Api.RetentionBarrier>;
  /**
   * Get a server's ACL.
   *
   * Gives the roles set on the server itself. When all are inherited, the call is refused with `AEM_SERVER_HAS_NO_ACL`.
   *
   * - **Role:** Operator on the server
   * - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_GET_SERVER_ACL_INNER_ERR`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  getServerAcl(args: GetServerAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace a server's ACL.
   *
   * Replaces the roles set on the server, so read them with `getServerAcl` first. The levels above do not change.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_PUT_SERVER_ACL_INNER_ERR`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  putServerAcl(args: PutServerAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove a server's ACL.
   *
   * Removes the roles set on the server, which then inherits all of them.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_SERVER_ACL_INNER_ERR`, the general ones
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   */
  deleteServerAcl(args: DeleteServerAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of a server's All Tasks.
   *
   * Gives the roles set on a server's All Tasks, and is refused when all are inherited. It may hold a further role, `none`.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   */
  getTasksCollectionAcl(args: GetTasksCollectionAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of a server's All Tasks.
   *
   * Replaces the ACL of a server's All Tasks, under the rules of a server's ACL. It may hold a further role, `none`; send that back as you read it.
   *
   * - **Role:** not documented
   * - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   */
  putTasksCollectionAcl(args: PutTasksCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of a server's All Tasks.
   *
   * Removes the roles set on a server's All Tasks, which then inherits all of them.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  deleteTasksCollectionAcl(args: DeleteTasksCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of a task.
   *
   * Gives the roles set on a task, and is refused when all are inherited.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   */
  getTaskAcl(args: GetTaskAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of a task.
   *
   * Replaces the ACL of a task, under the rules of a server's ACL.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   */
  putTaskAcl(args: PutTaskAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of a task.
   *
   * Removes the roles set on a task, which then inherits all of them.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  deleteTaskAcl(args: DeleteTaskAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of a server's All Endpoints.
   *
   * Gives the roles set on a server's All Endpoints, and is refused when all are inherited. It may hold a further role, `none`.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   */
  getEndpointsCollectionAcl(args: GetEndpointsCollectionAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of a server's All Endpoints.
   *
   * Replaces the ACL of a server's All Endpoints, under the rules of a server's ACL. It may hold a further role, `none`; send that back as you read it.
   *
   * - **Role:** not documented
   * - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   */
  putEndpointsCollectionAcl(args: PutEndpointsCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of a server's All Endpoints.
   *
   * Removes the roles set on a server's All Endpoints, which then inherits all of them.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  deleteEndpointsCollectionAcl(args: DeleteEndpointsCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of an endpoint.
   *
   * Gives the roles set on an endpoint, and is refused when all are inherited.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** yes
   */
  getEndpointAcl(args: GetEndpointAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of an endpoint.
   *
   * Replaces the ACL of an endpoint, under the rules of a server's ACL.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   */
  putEndpointAcl(args: PutEndpointAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of an endpoint.
   *
   * Removes the roles set on an endpoint, which then inherits all of them.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the general ones
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   */
  deleteEndpointAcl(args: DeleteEndpointAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Export the audit trail.
   *
   * Gives the record of who did what in a span of time. A missing permission is answered with 401.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_INVALID_TIMESTAMP_FORMAT`, `AEM_EXPORT_INNER_ERR`, the general ones
   * - **First release:** 2021.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   */
  exportAuditTrail(args: ExportAuditTrailArgs, options?: CallOptions): Promise<string>;
}
