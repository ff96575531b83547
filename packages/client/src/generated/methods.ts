// Generated from openapi/src by `pnpm generate`. Do not edit.
import type * as Api from "@aem-sdk/types";
import type { CallOptions, Credentials, LoginResult } from "../options.js";

/** The arguments of `getServerDetails`. */
export interface GetServerDetailsArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `getServer`. */
export interface GetServerArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `putServer`. */
export interface PutServerArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** All connection settings of the server. `$type` must be the first key. */
  body: Api.Server;
}

/** The arguments of `deleteServer`. */
export interface DeleteServerArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `putServerLicense`. */
export interface PutServerLicenseArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The licence file from the vendor. Send its bytes unchanged. */
  body: string | Uint8Array;
}

/** The arguments of `exportAll`. */
export interface ExportAllArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `importAll`. */
export interface ImportAllArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** A definition from `exportTask` or `exportAll`. Send the bytes of the file unchanged. */
  body: string | Uint8Array;
}

/** The arguments of `getTaskList`. */
export interface GetTaskListArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `getTaskDetails`. */
export interface GetTaskDetailsArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
}

/** The arguments of `runTask`. */
export interface RunTaskArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** How the task starts. `RESUME_PROCESSING` continues from where it stopped, and `RELOAD_TARGET` replaces the data on the target. Give an option for a Compose task too. */
  option: Api.RunOption;
  /**
   * How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this.
   * @defaultValue 60
   */
  timeoutSeconds?: number;
  /** The position from which the task starts. Send it only with an option that starts from a time, a log position or a checkpoint on the target. */
  body?: Api.RunPosition;
}

/** The arguments of `stopTask`. */
export interface StopTaskArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /**
   * How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this.
   * @defaultValue 60
   */
  timeoutSeconds?: number;
}

/** The arguments of `deleteTask`. */
export interface DeleteTaskArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /**
   * Whether to delete the task's log files too.
   * @defaultValue false
   */
  deleteTaskLogs?: boolean;
}

/** The arguments of `exportTask`. */
export interface ExportTaskArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /**
   * Whether to include the task's endpoints, with their encrypted secrets.
   * @defaultValue false
   */
  withEndpoints?: boolean;
}

/** The arguments of `importTask`. */
export interface ImportTaskArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** A definition from `exportTask` or `exportAll`. Send the bytes of the file unchanged. */
  body: string | Uint8Array;
}

/** The arguments of `cloneTask`. */
export interface CloneTaskArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The name of the new task, and the endpoints that it uses in place of the original's. */
  body: Api.CloneTaskRequest;
}

/** The arguments of `getTableList`. */
export interface GetTableListArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
  schema?: string;
  /** Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
  table?: string;
  /**
   * Whether to include tables that wait for their full load.
   * @defaultValue false
   */
  includeQueued?: boolean;
  /**
   * Whether to include tables whose full load is running.
   * @defaultValue false
   */
  includeLoading?: boolean;
  /**
   * Whether to include tables that are loaded and receive no changes.
   * @defaultValue false
   */
  includeCompleted?: boolean;
  /**
   * Whether to include tables that are loaded and receive changes.
   * @defaultValue false
   */
  includeChangeProcessing?: boolean;
  /**
   * Whether to include tables that have failed or are suspended.
   * @defaultValue false
   */
  includeError?: boolean;
}

/** The arguments of `getTableStatuses`. */
export interface GetTableStatusesArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
  schema?: string;
  /** Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
  table?: string;
  /**
   * Whether to include tables that wait for their full load.
   * @defaultValue false
   */
  includeQueued?: boolean;
  /**
   * Whether to include tables whose full load is running.
   * @defaultValue false
   */
  includeLoading?: boolean;
  /**
   * Whether to include tables that are loaded and receive no changes.
   * @defaultValue false
   */
  includeCompleted?: boolean;
  /**
   * Whether to include tables that are loaded and receive changes.
   * @defaultValue false
   */
  includeChangeProcessing?: boolean;
  /**
   * Whether to include tables that have failed or are suspended.
   * @defaultValue false
   */
  includeError?: boolean;
}

/** The arguments of `reloadTable`. */
export interface ReloadTableArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The schema of the table in the source database. */
  schema: string;
  /** The name of the table in the source database. */
  table: string;
}

/** The arguments of `resumeTable`. */
export interface ResumeTableArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The schema of the table in the source database. */
  schema: string;
  /** The name of the table in the source database. */
  table: string;
}

/** The arguments of `getTaskTableSelection`. */
export interface GetTaskTableSelectionArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
}

/** The arguments of `putTaskTableSelection`. */
export interface PutTaskTableSelectionArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The complete new table selection of the task. */
  body: Api.TableSelection;
}

/** The arguments of `getEndpointList`. */
export interface GetEndpointListArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `patchEndpoint`. */
export interface PatchEndpointArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
  /** The edits to the endpoint's settings, in the order in which they apply. */
  body: Api.EndpointPatch;
}

/** The arguments of `testEndpoint`. */
export interface TestEndpointArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
  /**
   * How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this.
   * @defaultValue 60
   */
  timeoutSeconds?: number;
}

/** The arguments of `deleteEndpoint`. */
export interface DeleteEndpointArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
}

/** The arguments of `reconfigureEndpointNoWait`. */
export interface ReconfigureEndpointNoWaitArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
  /** Selects the standby endpoint whose settings are copied. For `Shop Oracle__Secondary`, give `Secondary`. */
  configuration: string;
  /**
   * Whether the server stops and resumes the tasks that use the endpoint. If false, restart the tasks yourself.
   * @defaultValue true
   */
  recycle?: boolean;
}

/** The arguments of `deleteOldChangeData`. */
export interface DeleteOldChangeDataArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The time or age that decides which stored changes are deleted. */
  body: Api.ChangeDataCutoff;
}

/** The arguments of `setChangeDataRetentionBarrier`. */
export interface SetChangeDataRetentionBarrierArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The name of the application, and the time up to which it has read the stored changes. */
  body: Api.RetentionBarrier;
}

/** The arguments of `getChangeDataRetentionBarrier`. */
export interface GetChangeDataRetentionBarrierArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
}

/** The arguments of `getServerAcl`. */
export interface GetServerAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `putServerAcl`. */
export interface PutServerAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The complete access control list (ACL). It replaces the list that is set now. */
  body: Api.Acl;
}

/** The arguments of `deleteServerAcl`. */
export interface DeleteServerAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `getTasksCollectionAcl`. */
export interface GetTasksCollectionAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `putTasksCollectionAcl`. */
export interface PutTasksCollectionAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The complete access control list (ACL). It replaces the list that is set now. */
  body: Api.Acl;
}

/** The arguments of `deleteTasksCollectionAcl`. */
export interface DeleteTasksCollectionAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `getTaskAcl`. */
export interface GetTaskAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
}

/** The arguments of `putTaskAcl`. */
export interface PutTaskAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
  /** The complete access control list (ACL). It replaces the list that is set now. */
  body: Api.Acl;
}

/** The arguments of `deleteTaskAcl`. */
export interface DeleteTaskAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
  task: string;
}

/** The arguments of `getEndpointsCollectionAcl`. */
export interface GetEndpointsCollectionAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `putEndpointsCollectionAcl`. */
export interface PutEndpointsCollectionAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The complete access control list (ACL). It replaces the list that is set now. */
  body: Api.Acl;
}

/** The arguments of `deleteEndpointsCollectionAcl`. */
export interface DeleteEndpointsCollectionAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
}

/** The arguments of `getEndpointAcl`. */
export interface GetEndpointAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
}

/** The arguments of `putEndpointAcl`. */
export interface PutEndpointAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
  /** The complete access control list (ACL). It replaces the list that is set now. */
  body: Api.Acl;
}

/** The arguments of `deleteEndpointAcl`. */
export interface DeleteEndpointAclArgs {
  /** The name of the server in Enterprise Manager. It can differ from the server's host name. */
  server: string;
  /** The name of the source or target endpoint on the server. */
  endpoint: string;
}

/** The arguments of `exportAuditTrail`. */
export interface ExportAuditTrailArgs {
  /** The start of the period, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, because a floating-point number would round them. */
  startTimestamp: string;
  /** The end of the period, as UTC with `Z` or as 18-digit .NET ticks. */
  endTimestamp?: string;
}

/** The operations of the API. */
export interface Methods {
  /**
   * Log in.
   *
   * Opens a session with Basic credentials, and returns the session id in a header. Servers also accept POST. Do not repeat a rejected password, because Active Directory can lock the account.
   *
   * - **Role:** Viewer on Enterprise Manager
   * - **Errors:** `UNAUTHORIZED_REQUEST`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const { sessionId } = await client.login({ username, password });
   * ```
   */
  login(args?: Credentials, options?: CallOptions): Promise<LoginResult>;
  /**
   * Log out.
   *
   * Ends the session now. Without this call, a session ends five minutes after its last request.
   *
   * - **Role:** Viewer on Enterprise Manager
   * - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * await client.logout();
   * ```
   */
  logout(args?: Record<string, never>, options?: CallOptions): Promise<undefined>;
  /**
   * List servers.
   *
   * Lists the servers, including the ones that Enterprise Manager cannot reach. Check the `state` of each server.
   *
   * - **Role:** Viewer on All Servers
   * - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getServerList();
   * ```
   */
  getServerList(args?: Record<string, never>, options?: CallOptions): Promise<Api.ServerList>;
  /**
   * Get a server's details.
   *
   * Returns a server's state, licence, task counts and resource use.
   *
   * - **Role:** Viewer on the server
   * - **Errors:** `AEM_SERVER_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getServerDetails({
   *   server: "prod-1",
   * });
   * ```
   */
  getServerDetails(args: GetServerDetailsArgs, options?: CallOptions): Promise<Api.ServerDetailsReply>;
  /**
   * Get a server's connection settings.
   *
   * Returns the settings with which Enterprise Manager connects to a server, in the form that `putServer` takes. The reply has a placeholder for the password, which is valid only in this session.
   *
   * - **Role:** Operator on the server
   * - **Errors:** `AEM_GET_SERVER_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getServer({
   *   server: "prod-1",
   * });
   * ```
   */
  getServer(args: GetServerArgs, options?: CallOptions): Promise<Api.Server>;
  /**
   * Add a server or replace its connection settings.
   *
   * Adds a server to Enterprise Manager, or replaces all its connection settings. To change a server, first read its settings with `getServer` in the same session. To add a server, you need the Admin role on All Servers.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_PUT_SERVER_INNER_ERR`, `AEM_INVALID_SERVER_TYPE`, `AEM_NAME_URL_MISMATCH`, `AEM_EMPTY_HOST`, `AEM_EMPTY_PORT`, `AEM_EMPTY_USERNAME`, `AEM_EMPTY_PASSWORD`, `AEM_INVALID_PORT`, `AEM_INVALID_USERNAME`, `AEM_INVALID_DESC`, `AEM_INVALID_HOST`, `AEM_INVALID_NAME`, `AEM_HOST_PORT_ALREADY_EXIST`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putServer({
   *   server: "prod-1",
   *   body: {
   *     "$type": "AemReplicateServer",
   *     "name": "prod-1",
   *     "description": "Shop and billing",
   *     "host": "rep1.example.test",
   *     "port": "443",
   *     "username": "CORP\\svc-replicate",
   *     "password": "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}",
   *     "verify_server_certificate": true,
   *     "monitored": true
   *   },
   * });
   * ```
   */
  putServer(args: PutServerArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove a server from Enterprise Manager.
   *
   * Removes the server from Enterprise Manager, with its messages and with the roles on the server, its tasks and its endpoints. The call works in any state of the server.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_DELETE_SERVER_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteServer({
   *   server: "prod-1",
   * });
   * ```
   */
  deleteServer(args: DeleteServerArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Register a server's licence.
   *
   * Replaces the licence of a Replicate server.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_PUT_SRV_LIC_INNER_ERR`, `AEM_SRV_LIC_INVALID_FORMAT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putServerLicense({
   *   server: "prod-1",
   *   body: await readFile("license.txt"),
   * });
   * ```
   */
  putServerLicense(args: PutServerLicenseArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Export a whole server.
   *
   * Returns the server's tasks, endpoints and settings as one definition. It needs Replicate 5.2 or later.
   *
   * - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Operator on All Endpoints
   * - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_EXPORT_NO_PERMISSION_ON_TASK`, `AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.exportAll({
   *   server: "prod-1",
   * });
   * ```
   */
  exportAll(args: ExportAllArgs, options?: CallOptions): Promise<string>;
  /**
   * Import into a server.
   *
   * Merges the tasks, endpoints and settings of a definition into the server. An import never removes anything that the definition leaves out. An import is the only way to create an endpoint. It needs Replicate 5.2 or later.
   *
   * - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Designer on All Endpoints
   * - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_IMPORT_NO_PERMISSION_ON_TASK`, `AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_CONTENT_EMPTY`, `AEM_IMPORT_INVALID_CONTENT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.importAll({
   *   server: "prod-1",
   *   body: await readFile("definition.json"),
   * });
   * ```
   */
  importAll(args: ImportAllArgs, options?: CallOptions): Promise<undefined>;
  /**
   * List a server's tasks.
   *
   * Returns the name, state and tags of every task on a server.
   *
   * - **Role:** Viewer on All Tasks
   * - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTaskList({
   *   server: "prod-1",
   * });
   * ```
   */
  getTaskList(args: GetTaskListArgs, options?: CallOptions): Promise<Api.TaskList>;
  /**
   * Get a task's details.
   *
   * Returns a task's state, load progress, counters and latency. Replicate tasks and Compose tasks have different fields.
   *
   * - **Role:** Viewer on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTaskDetails({
   *   server: "prod-1",
   *   task: "orders",
   * });
   * ```
   */
  getTaskDetails(args: GetTaskDetailsArgs, options?: CallOptions): Promise<Api.TaskDetails>;
  /**
   * Start a task.
   *
   * Starts a stopped task, and waits until it runs or fails. The option `RELOAD_TARGET` replaces the data on the target. Just after the call, the task's details can still show the previous run as stopped and completed.
   *
   * - **Role:** Operator on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_RUNNING`, `AEM_TASK_IN_RECOVERY`, `AEM_WRONG_OPTION_FOR_CDCPOSITION`, `AEM_CDC_POSITION_ERR_FORMAT`, `AEM_RUN_TASK_TIMEOUT`, `AEM_RUN_TASK_INNER_ERR`, `AEM_RUN_TASK_NO_SRC_NO_TRG`, `AEM_RUN_TASK_NO_SRC`, `AEM_RUN_TASK_TRG`, `AEM_RUN_TASK_NOT_FL_NOR_CDC`, `AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * const result = await client.runTask({
   *   server: "prod-1",
   *   task: "orders",
   *   option: "RESUME_PROCESSING_FROM_TIMESTAMP",
   *   timeoutSeconds: 60,
   *   body: {
   *     "cdcposition": "2026-03-02T09:15:00"
   *   },
   * });
   * ```
   */
  runTask(args: RunTaskArgs, options?: CallOptions): Promise<Api.TaskActionResult>;
  /**
   * Stop a task.
   *
   * Asks a task to stop. The task can keep running for minutes after status 200 or `AEM_STOP_TASK_TIMEOUT`. Poll its state until it has stopped.
   *
   * - **Role:** Operator on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_STOPPED`, `AEM_STOP_TASK_INNER_ERR`, `AEM_STOP_TASK_TIMEOUT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * const result = await client.stopTask({
   *   server: "prod-1",
   *   task: "orders",
   *   timeoutSeconds: 60,
   * });
   * ```
   */
  stopTask(args: StopTaskArgs, options?: CallOptions): Promise<Api.TaskActionResult>;
  /**
   * Delete a task.
   *
   * Deletes a stopped task. The task's endpoints stay on the server.
   *
   * - **Role:** Designer on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_NOT_STOPPED`, `AEM_DELETE_TASK_ERR`, `AEM_DELETE_TASK_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteTask({
   *   server: "prod-1",
   *   task: "orders",
   *   deleteTaskLogs: false,
   * });
   * ```
   */
  deleteTask(args: DeleteTaskArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Export a task.
   *
   * Returns a task's settings, table selection and transformations as a definition. It needs Replicate 5.2 or later.
   *
   * - **Role:** Operator on the task, Operator on All Endpoints
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.exportTask({
   *   server: "prod-1",
   *   task: "orders",
   *   withEndpoints: true,
   * });
   * ```
   */
  exportTask(args: ExportTaskArgs, options?: CallOptions): Promise<string>;
  /**
   * Import a task.
   *
   * Creates a task, or replaces a stopped task. It also imports any endpoints in the definition, for which you need the Designer role on All Endpoints. The task can appear some seconds after the reply. It needs Replicate 5.2 or later.
   *
   * - **Role:** Designer on All Tasks
   * - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_TASK_NOT_IMPORTABLE`, `AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS`, `AEM_IMPORT_TASK_NAME_DIFFER`, `AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS`, `AEM_IMPORT_TASK_CONTENT_EMPTY`, `AEM_IMPORT_TASK_ENDPOINT_DIFFER`, `AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.importTask({
   *   server: "prod-1",
   *   task: "orders",
   *   body: await readFile("definition.json"),
   * });
   * ```
   */
  importTask(args: ImportTaskArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Copy a task.
   *
   * Creates a new task on the same server, with the settings, table selection and transformations of an existing task. The existing task must have a source and a target. The call never overwrites a task. Unless you name another target, both tasks write to the same tables, so check the copy before you start it. The error codes of this call are not known, so expect codes that are not listed here.
   *
   * - **Role:** Operator on Enterprise Manager
   * - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2025.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.cloneTask({
   *   server: "prod-1",
   *   task: "orders",
   *   body: {
   *     "new_task_name": "orders-copy",
   *     "clone_permissions": false
   *   },
   * });
   * ```
   */
  cloneTask(args: CloneTaskArgs, options?: CallOptions): Promise<undefined>;
  /**
   * List a task's tables.
   *
   * Lists the name and state of a task's tables. Set the `include` flag of each state that you want, because the vendor does not say what the server returns without one.
   *
   * - **Role:** Viewer on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TABLE_LIST_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTableList({
   *   server: "prod-1",
   *   task: "orders",
   *   schema: "SHOP",
   *   table: "ORDERS",
   *   includeQueued: true,
   *   includeLoading: true,
   *   includeCompleted: true,
   *   includeChangeProcessing: true,
   *   includeError: true,
   * });
   * ```
   */
  getTableList(args: GetTableListArgs, options?: CallOptions): Promise<Api.TableList>;
  /**
   * Get the progress of a task's tables.
   *
   * Returns the load progress and change counts of a task's tables. Set the `include` flag of each state that you want, because the vendor does not say what the server returns without one.
   *
   * - **Role:** Viewer on the task
   * - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_TASK_NOT_FOUND`, `AEM_TABLE_STATUSES_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTableStatuses({
   *   server: "prod-1",
   *   task: "orders",
   *   schema: "SHOP",
   *   table: "ORDERS",
   *   includeQueued: true,
   *   includeLoading: true,
   *   includeCompleted: true,
   *   includeChangeProcessing: true,
   *   includeError: true,
   * });
   * ```
   */
  getTableStatuses(args: GetTableStatusesArgs, options?: CallOptions): Promise<Api.TableStatuses>;
  /**
   * Reload a table.
   *
   * Loads one table again. This replaces the table's data on the target. The server answers before the load has finished.
   *
   * - **Role:** Operator on the task
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TASK_NOT_FL`, `AEM_INVALID_TASK_NT_NTSUPPEP`, `AEM_RELOAD_TABLE_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.reloadTable({
   *   server: "prod-1",
   *   task: "orders",
   *   schema: "SHOP",
   *   table: "ORDERS",
   * });
   * ```
   */
  reloadTable(args: ReloadTableArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Resume a suspended table.
   *
   * Lets a suspended table receive changes again. If the table was suspended during its full load, use `reloadTable` instead. The action `Resume` has a capital R.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_UNSUSPEND_TABLE_ERR`, `AEM_INVALID_TASK_NT_NTSUPPEP`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2023.11, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.resumeTable({
   *   server: "prod-1",
   *   task: "orders",
   *   schema: "SHOP",
   *   table: "ORDERS",
   * });
   * ```
   */
  resumeTable(args: ResumeTableArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get a task's table selection.
   *
   * Returns the names and patterns that decide which tables the task copies.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2024.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTaskTableSelection({
   *   server: "prod-1",
   *   task: "orders",
   * });
   * ```
   */
  getTaskTableSelection(args: GetTaskTableSelectionArgs, options?: CallOptions): Promise<Api.TableSelection>;
  /**
   * Replace a task's table selection.
   *
   * Replaces all three lists of the task's table selection. The task no longer copies a table that the body leaves out. Read the selection with `getTaskTableSelection` first.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2024.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putTaskTableSelection({
   *   server: "prod-1",
   *   task: "orders",
   *   body: {
   *     "included_pattern": [
   *       {
   *         "owner": "SHOP",
   *         "name": "ORDER%",
   *         "load_order": 0,
   *         "table_type": "TABLE"
   *       }
   *     ],
   *     "excluded_pattern": [
   *       {
   *         "owner": "SHOP",
   *         "name": "%_TMP",
   *         "load_order": 0,
   *         "table_type": "TABLE"
   *       }
   *     ],
   *     "explicit_included_tables": [
   *       {
   *         "owner": "SHOP",
   *         "name": "CUSTOMERS",
   *         "load_order": 0,
   *         "table_type": "VIEW"
   *       }
   *     ]
   *   },
   * });
   * ```
   */
  putTaskTableSelection(args: PutTaskTableSelectionArgs, options?: CallOptions): Promise<undefined>;
  /**
   * List a server's endpoints.
   *
   * Returns the name, role and type of each endpoint on a server. To read an endpoint's settings, use an export.
   *
   * - **Role:** Viewer on All Endpoints
   * - **Errors:** `AEM_ENDPOINT_LIST_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getEndpointList({
   *   server: "prod-1",
   * });
   * ```
   */
  getEndpointList(args: GetEndpointListArgs, options?: CallOptions): Promise<Api.EndpointList>;
  /**
   * Edit an endpoint's settings.
   *
   * Changes single settings of an endpoint, such as its password. A running task uses the old settings until you restart it.
   *
   * - **Role:** Designer on All Endpoints
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_PATCH_ENDPOINT_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2022.5, for Replicate only
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.patchEndpoint({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   *   body: [
   *     {
   *       "op": "replace",
   *       "path": "/db_settings/server",
   *       "value": "//db2.example.test:1521/shop"
   *     }
   *   ],
   * });
   * ```
   */
  patchEndpoint(args: PatchEndpointArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Test an endpoint.
   *
   * Makes the server connect to the endpoint's database. The server also checks the permissions and the set-up for change capture.
   *
   * - **Role:** Operator on the endpoint
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.testEndpoint({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   *   timeoutSeconds: 60,
   * });
   * ```
   */
  testEndpoint(args: TestEndpointArgs, options?: CallOptions): Promise<Api.EndpointTestResult>;
  /**
   * Delete an endpoint.
   *
   * Deletes an endpoint that no task uses. Send it with POST, not with DELETE.
   *
   * - **Role:** Designer on the endpoint
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_IS_IN_USE`, `AEM_DELETE_ENDPOINT_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteEndpoint({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   * });
   * ```
   */
  deleteEndpoint(args: DeleteEndpointArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Switch an endpoint to a standby.
   *
   * Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`. First define one such endpoint for the primary database and one for the secondary, each with the internal parameter `supportResetLog`. The server answers before the tasks have restarted.
   *
   * - **Role:** Operator on All Endpoints
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_RECONFIGURE_ENDPOINT_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.reconfigureEndpointNoWait({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   *   configuration: "Secondary",
   *   recycle: true,
   * });
   * ```
   */
  reconfigureEndpointNoWait(args: ReconfigureEndpointNoWaitArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Delete old change data.
   *
   * Deletes a task's stored changes that are older than a time or an age.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT`, `AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2021.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteOldChangeData({
   *   server: "prod-1",
   *   task: "orders",
   *   body: {
   *     "timestamp_or_offset": "P30D"
   *   },
   * });
   * ```
   */
  deleteOldChangeData(args: DeleteOldChangeDataArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Set or remove a retention barrier.
   *
   * Records how far one application has read the task's stored changes. After you set a barrier, the server regularly deletes the changes that are older than the earliest barrier.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_FORMAT`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2021.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.setChangeDataRetentionBarrier({
   *   server: "prod-1",
   *   task: "orders",
   *   body: {
   *     "application": "finance-mart",
   *     "retention_point": "2026-03-01T00:00:00Z"
   *   },
   * });
   * ```
   */
  setChangeDataRetentionBarrier(args: SetChangeDataRetentionBarrierArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the earliest retention barrier.
   *
   * Returns the retention barrier of the application that has read the least of the task's stored changes.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2021.5, for Replicate only
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getChangeDataRetentionBarrier({
   *   server: "prod-1",
   *   task: "orders",
   * });
   * ```
   */
  getChangeDataRetentionBarrier(args: GetChangeDataRetentionBarrierArgs, options?: CallOptions): Promise<Api.RetentionBarrier>;
  /**
   * Get a server's ACL.
   *
   * Returns the access control list (ACL) that is set on a server. If all roles are inherited, the call fails with `AEM_SERVER_HAS_NO_ACL`.
   *
   * - **Role:** Operator on the server
   * - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_GET_SERVER_ACL_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getServerAcl({
   *   server: "prod-1",
   * });
   * ```
   */
  getServerAcl(args: GetServerAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace a server's ACL.
   *
   * Replaces the whole access control list (ACL) of a server. Read it with `getServerAcl` first. The roles at higher levels do not change.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_PUT_SERVER_ACL_INNER_ERR`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putServerAcl({
   *   server: "prod-1",
   *   body: {
   *     "admin_role": {
   *       "users": [],
   *       "groups": [
   *         {
   *           "name": "CORP\\aem-admins"
   *         }
   *       ]
   *     },
   *     "designer_role": null,
   *     "operator_role": {
   *       "users": [
   *         {
   *           "name": "CORP\\svc-scheduler"
   *         }
   *       ],
   *       "groups": []
   *     },
   *     "viewer_role": null,
   *     "disable_inheritance": false
   *   },
   * });
   * ```
   */
  putServerAcl(args: PutServerAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove a server's ACL.
   *
   * Removes the access control list (ACL) that is set on a server. Afterwards, only the inherited roles apply.
   *
   * - **Role:** Admin on the server
   * - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_SERVER_ACL_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 6.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteServerAcl({
   *   server: "prod-1",
   * });
   * ```
   */
  deleteServerAcl(args: DeleteServerAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of a server's All Tasks.
   *
   * Returns the access control list (ACL) that is set on All Tasks of a server. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTasksCollectionAcl({
   *   server: "prod-1",
   * });
   * ```
   */
  getTasksCollectionAcl(args: GetTasksCollectionAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of a server's All Tasks.
   *
   * Replaces the whole access control list (ACL) of All Tasks of a server. Read it with `getTasksCollectionAcl` first. The roles at higher levels do not change. If the list has the further role `none`, send that role back unchanged.
   *
   * - **Role:** not documented
   * - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putTasksCollectionAcl({
   *   server: "prod-1",
   *   body: {
   *     "admin_role": {
   *       "users": [],
   *       "groups": [
   *         {
   *           "name": "CORP\\aem-admins"
   *         }
   *       ]
   *     },
   *     "designer_role": null,
   *     "operator_role": {
   *       "users": [
   *         {
   *           "name": "CORP\\svc-scheduler"
   *         }
   *       ],
   *       "groups": []
   *     },
   *     "viewer_role": null,
   *     "disable_inheritance": false
   *   },
   * });
   * ```
   */
  putTasksCollectionAcl(args: PutTasksCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of a server's All Tasks.
   *
   * Removes the access control list (ACL) that is set on All Tasks of a server. Afterwards, only the inherited roles apply.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteTasksCollectionAcl({
   *   server: "prod-1",
   * });
   * ```
   */
  deleteTasksCollectionAcl(args: DeleteTasksCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of a task.
   *
   * Returns the access control list (ACL) that is set on a task. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getTaskAcl({
   *   server: "prod-1",
   *   task: "orders",
   * });
   * ```
   */
  getTaskAcl(args: GetTaskAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of a task.
   *
   * Replaces the whole access control list (ACL) of a task. Read it with `getTaskAcl` first. The roles at higher levels do not change.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putTaskAcl({
   *   server: "prod-1",
   *   task: "orders",
   *   body: {
   *     "admin_role": {
   *       "users": [],
   *       "groups": [
   *         {
   *           "name": "CORP\\aem-admins"
   *         }
   *       ]
   *     },
   *     "designer_role": null,
   *     "operator_role": {
   *       "users": [
   *         {
   *           "name": "CORP\\svc-scheduler"
   *         }
   *       ],
   *       "groups": []
   *     },
   *     "viewer_role": null,
   *     "disable_inheritance": false
   *   },
   * });
   * ```
   */
  putTaskAcl(args: PutTaskAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of a task.
   *
   * Removes the access control list (ACL) that is set on a task. Afterwards, only the inherited roles apply.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteTaskAcl({
   *   server: "prod-1",
   *   task: "orders",
   * });
   * ```
   */
  deleteTaskAcl(args: DeleteTaskAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of a server's All Endpoints.
   *
   * Returns the access control list (ACL) that is set on All Endpoints of a server. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getEndpointsCollectionAcl({
   *   server: "prod-1",
   * });
   * ```
   */
  getEndpointsCollectionAcl(args: GetEndpointsCollectionAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of a server's All Endpoints.
   *
   * Replaces the whole access control list (ACL) of All Endpoints of a server. Read it with `getEndpointsCollectionAcl` first. The roles at higher levels do not change. If the list has the further role `none`, send that role back unchanged.
   *
   * - **Role:** not documented
   * - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putEndpointsCollectionAcl({
   *   server: "prod-1",
   *   body: {
   *     "admin_role": {
   *       "users": [],
   *       "groups": [
   *         {
   *           "name": "CORP\\aem-admins"
   *         }
   *       ]
   *     },
   *     "designer_role": null,
   *     "operator_role": {
   *       "users": [
   *         {
   *           "name": "CORP\\svc-scheduler"
   *         }
   *       ],
   *       "groups": []
   *     },
   *     "viewer_role": null,
   *     "disable_inheritance": false
   *   },
   * });
   * ```
   */
  putEndpointsCollectionAcl(args: PutEndpointsCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of a server's All Endpoints.
   *
   * Removes the access control list (ACL) that is set on All Endpoints of a server. Afterwards, only the inherited roles apply.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteEndpointsCollectionAcl({
   *   server: "prod-1",
   * });
   * ```
   */
  deleteEndpointsCollectionAcl(args: DeleteEndpointsCollectionAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Get the ACL of an endpoint.
   *
   * Returns the access control list (ACL) that is set on an endpoint. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.getEndpointAcl({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   * });
   * ```
   */
  getEndpointAcl(args: GetEndpointAclArgs, options?: CallOptions): Promise<Api.Acl>;
  /**
   * Replace the ACL of an endpoint.
   *
   * Replaces the whole access control list (ACL) of an endpoint. Read it with `getEndpointAcl` first. The roles at higher levels do not change.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** inferred
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.putEndpointAcl({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   *   body: {
   *     "admin_role": {
   *       "users": [],
   *       "groups": [
   *         {
   *           "name": "CORP\\aem-admins"
   *         }
   *       ]
   *     },
   *     "designer_role": null,
   *     "operator_role": {
   *       "users": [
   *         {
   *           "name": "CORP\\svc-scheduler"
   *         }
   *       ],
   *       "groups": []
   *     },
   *     "viewer_role": null,
   *     "disable_inheritance": false
   *   },
   * });
   * ```
   */
  putEndpointAcl(args: PutEndpointAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Remove the ACL of an endpoint.
   *
   * Removes the access control list (ACL) that is set on an endpoint. Afterwards, only the inherited roles apply.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2026.5
   * - **Evidence:** documented
   * - **Safe to send twice:** no
   *
   * @example
   * ```ts
   * await client.deleteEndpointAcl({
   *   server: "prod-1",
   *   endpoint: "Shop Oracle",
   * });
   * ```
   */
  deleteEndpointAcl(args: DeleteEndpointAclArgs, options?: CallOptions): Promise<undefined>;
  /**
   * Export the audit trail.
   *
   * Returns the record of who did what in Enterprise Manager during a period. If your account lacks the permission, the status is 401.
   *
   * - **Role:** not documented
   * - **Errors:** `AEM_INVALID_TIMESTAMP_FORMAT`, `AEM_EXPORT_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
   * - **First release:** 2021.5
   * - **Evidence:** vendor-client
   * - **Safe to send twice:** yes
   *
   * @example
   * ```ts
   * const result = await client.exportAuditTrail({
   *   startTimestamp: "2026-03-01T00:00:00Z",
   *   endTimestamp: "2026-03-02T00:00:00Z",
   * });
   * ```
   */
  exportAuditTrail(args: ExportAuditTrailArgs, options?: CallOptions): Promise<string>;
}
