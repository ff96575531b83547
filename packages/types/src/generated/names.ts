// Generated from openapi/src by `pnpm generate`. Do not edit.
import type { components } from "./schema.js";

/** The reason why Enterprise Manager refused a call. Expect other codes too, because new releases add them. */
export type ErrorCode = components["schemas"]["ErrorCode"];
export const ErrorCode = {
  /** The credentials are wrong, or the account lacks the role. */
  UNAUTHORIZED_REQUEST: "UNAUTHORIZED_REQUEST",
  /** The session has ended or never existed. The call had no effect. */
  INVALID_SESSION_ID: "INVALID_SESSION_ID",
  /** The request body does not have the JSON form that the operation needs. */
  DESERIALIZE_TO_TYPE: "DESERIALIZE_TO_TYPE",
  /** A required value in the request is missing or empty. */
  AEM_MISSING_FIELD: "AEM_MISSING_FIELD",
  /** Enterprise Manager has no server with that name. */
  AEM_SERVER_NOT_FOUND: "AEM_SERVER_NOT_FOUND",
  /** Monitoring is switched off for the server. */
  AEM_SERVER_NOT_MONITORED: "AEM_SERVER_NOT_MONITORED",
  /** Enterprise Manager cannot reach the server now. */
  AEM_SERVER_NOT_CONNECTED: "AEM_SERVER_NOT_CONNECTED",
  /** The server's licence has expired. */
  AEM_SERVER_LICENSE_EXPIRED: "AEM_SERVER_LICENSE_EXPIRED",
  /** The server's licence is not valid. */
  AEM_SERVER_INVALID_LICENSE: "AEM_SERVER_INVALID_LICENSE",
  /** Enterprise Manager has no Replication Management licence. Your account may register one. */
  LICENSE_NOT_FOUND: "LICENSE_NOT_FOUND",
  /** Enterprise Manager has no Replication Management licence. Ask an Admin to register one. */
  LICENSE_NOT_FOUND_CONTACT_ADMIN: "LICENSE_NOT_FOUND_CONTACT_ADMIN",
  /** The trial of the Replication Management or Replication Analytics module has expired. */
  LICENSE_EVALUATION_EXPIRED: "LICENSE_EVALUATION_EXPIRED",
  /** The licence of the Replication Management or Replication Analytics module has expired. */
  LICENSE_TERM_EXPIRED: "LICENSE_TERM_EXPIRED",
  /** The licence of an Enterprise Manager module has an invalid signature. */
  LICENSE_INVALID_SIGNATURE: "LICENSE_INVALID_SIGNATURE",
  /** The licence of an Enterprise Manager module was issued for another machine. */
  LICENSE_HOST_MISMATCH: "LICENSE_HOST_MISMATCH",
  /** The operation needs Replicate 5.2 or later on the server. */
  AEM_METHOD_NOT_SUPPORTED_VERSION: "AEM_METHOD_NOT_SUPPORTED_VERSION",
  /** Enterprise Manager failed to read the server's connection settings. */
  AEM_GET_SERVER_INNER_ERR: "AEM_GET_SERVER_INNER_ERR",
  /** Enterprise Manager failed to save the server's connection settings. */
  AEM_PUT_SERVER_INNER_ERR: "AEM_PUT_SERVER_INNER_ERR",
  /** Enterprise Manager failed to remove the server. */
  AEM_DELETE_SERVER_INNER_ERR: "AEM_DELETE_SERVER_INNER_ERR",
  /** The `$type` in the server's settings is not a known type of server. */
  AEM_INVALID_SERVER_TYPE: "AEM_INVALID_SERVER_TYPE",
  /** The request body and the URL name different servers. */
  AEM_NAME_URL_MISMATCH: "AEM_NAME_URL_MISMATCH",
  /** The server's settings have no `host`. */
  AEM_EMPTY_HOST: "AEM_EMPTY_HOST",
  /** The server's settings have no `port`. */
  AEM_EMPTY_PORT: "AEM_EMPTY_PORT",
  /** The server's settings have no `username`. */
  AEM_EMPTY_USERNAME: "AEM_EMPTY_USERNAME",
  /** The server's settings have no `password`. */
  AEM_EMPTY_PASSWORD: "AEM_EMPTY_PASSWORD",
  /** The server's `port` is not a valid port number. */
  AEM_INVALID_PORT: "AEM_INVALID_PORT",
  /** The server's `username` has more than 104 characters, or a forbidden character. */
  AEM_INVALID_USERNAME: "AEM_INVALID_USERNAME",
  /** The server's `description` has more than 250 characters. */
  AEM_INVALID_DESC: "AEM_INVALID_DESC",
  /** The server's `host` has more than 64 characters, or a forbidden character. */
  AEM_INVALID_HOST: "AEM_INVALID_HOST",
  /** The server's `name` has more than 64 characters, or a forbidden character. */
  AEM_INVALID_NAME: "AEM_INVALID_NAME",
  /** Another server already has the same host and port. */
  AEM_HOST_PORT_ALREADY_EXIST: "AEM_HOST_PORT_ALREADY_EXIST",
  /** The server failed to register the licence. */
  AEM_PUT_SRV_LIC_INNER_ERR: "AEM_PUT_SRV_LIC_INNER_ERR",
  /** The request body is not a valid licence. */
  AEM_SRV_LIC_INVALID_FORMAT: "AEM_SRV_LIC_INVALID_FORMAT",
  /** The account may not export one of the tasks. */
  AEM_EXPORT_NO_PERMISSION_ON_TASK: "AEM_EXPORT_NO_PERMISSION_ON_TASK",
  /** The account may not export one of the endpoints. */
  AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT: "AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT",
  /** The account may not add tasks. */
  AEM_IMPORT_NO_PERMISSION_ON_TASK: "AEM_IMPORT_NO_PERMISSION_ON_TASK",
  /** The account may not add endpoints. */
  AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT: "AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT",
  /** The request body of the import is empty. */
  AEM_IMPORT_CONTENT_EMPTY: "AEM_IMPORT_CONTENT_EMPTY",
  /** The request body of the import is not a valid definition. */
  AEM_IMPORT_INVALID_CONTENT: "AEM_IMPORT_INVALID_CONTENT",
  /** The server has no task with that name. */
  AEM_TASK_NOT_FOUND: "AEM_TASK_NOT_FOUND",
  /** The task is already running. */
  AEM_TASK_ALREADY_RUNNING: "AEM_TASK_ALREADY_RUNNING",
  /** The task is recovering from an error and cannot be started. */
  AEM_TASK_IN_RECOVERY: "AEM_TASK_IN_RECOVERY",
  /** The request has a `cdcposition`, but its run option does not take one. */
  AEM_WRONG_OPTION_FOR_CDCPOSITION: "AEM_WRONG_OPTION_FOR_CDCPOSITION",
  /** `cdcposition` is not a time in the expected form. */
  AEM_CDC_POSITION_ERR_FORMAT: "AEM_CDC_POSITION_ERR_FORMAT",
  /** The task did not finish starting in time. It may still start, so check its state. */
  AEM_RUN_TASK_TIMEOUT: "AEM_RUN_TASK_TIMEOUT",
  /** The server failed to start the task. */
  AEM_RUN_TASK_INNER_ERR: "AEM_RUN_TASK_INNER_ERR",
  /** The task has neither a source nor a target. */
  AEM_RUN_TASK_NO_SRC_NO_TRG: "AEM_RUN_TASK_NO_SRC_NO_TRG",
  /** The task has no source. */
  AEM_RUN_TASK_NO_SRC: "AEM_RUN_TASK_NO_SRC",
  /** The task has no target. */
  AEM_RUN_TASK_TRG: "AEM_RUN_TASK_TRG",
  /** The task has full load, apply changes and store changes all switched off. */
  AEM_RUN_TASK_NOT_FL_NOR_CDC: "AEM_RUN_TASK_NOT_FL_NOR_CDC",
  /** The bidirectional task has both full load and apply changes switched off. */
  AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC: "AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC",
  /** The task is not running. */
  AEM_TASK_ALREADY_STOPPED: "AEM_TASK_ALREADY_STOPPED",
  /** The task did not stop in time. It is still stopping, so check its state. */
  AEM_STOP_TASK_TIMEOUT: "AEM_STOP_TASK_TIMEOUT",
  /** The server failed to stop the task. */
  AEM_STOP_TASK_INNER_ERR: "AEM_STOP_TASK_INNER_ERR",
  /** The task is running. Stop it before you delete it. */
  AEM_TASK_NOT_STOPPED: "AEM_TASK_NOT_STOPPED",
  /** The server reported an error while it deleted the task. */
  AEM_DELETE_TASK_ERR: "AEM_DELETE_TASK_ERR",
  /** Enterprise Manager failed to delete the task. */
  AEM_DELETE_TASK_INNER_ERR: "AEM_DELETE_TASK_INNER_ERR",
  /** The account may not read one of the task's endpoints. */
  AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT: "AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT",
  /** The task is running. Stop it before you import it. */
  AEM_TASK_NOT_IMPORTABLE: "AEM_TASK_NOT_IMPORTABLE",
  /** The definition holds endpoints, which the account may not write. */
  AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT: "AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT",
  /** The definition holds more than a task and its endpoints. */
  AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS: "AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS",
  /** The definition and the URL name different tasks. */
  AEM_IMPORT_TASK_NAME_DIFFER: "AEM_IMPORT_TASK_NAME_DIFFER",
  /** The definition holds several tasks. Use `importAll` to import it. */
  AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS: "AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS",
  /** The request body of the task import is empty. */
  AEM_IMPORT_TASK_CONTENT_EMPTY: "AEM_IMPORT_TASK_CONTENT_EMPTY",
  /** The endpoints under `databases` in the definition differ from the endpoints that the task uses. */
  AEM_IMPORT_TASK_ENDPOINT_DIFFER: "AEM_IMPORT_TASK_ENDPOINT_DIFFER",
  /** The imported task uses an endpoint that does not exist on the server. */
  AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER: "AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER",
  /** The server failed to list the task's tables. */
  AEM_TABLE_LIST_INNER_ERR: "AEM_TABLE_LIST_INNER_ERR",
  /** The server failed to read the status of the task's tables. */
  AEM_TABLE_STATUSES_INNER_ERR: "AEM_TABLE_STATUSES_INNER_ERR",
  /** The task has full load switched off. */
  AEM_INVALID_TASK_NOT_FL: "AEM_INVALID_TASK_NOT_FL",
  /** The task's source is a File Channel, which does not support the operation. */
  AEM_INVALID_TASK_NT_NTSUPPEP: "AEM_INVALID_TASK_NT_NTSUPPEP",
  /** The server could not reload the table. */
  AEM_RELOAD_TABLE_ERR: "AEM_RELOAD_TABLE_ERR",
  /** The server could not resume the table. */
  AEM_UNSUSPEND_TABLE_ERR: "AEM_UNSUSPEND_TABLE_ERR",
  /** The server has no endpoint with that name. */
  AEM_ENDPOINT_NOT_FOUND: "AEM_ENDPOINT_NOT_FOUND",
  /** The server failed to list its endpoints. */
  AEM_ENDPOINT_LIST_INNER_ERR: "AEM_ENDPOINT_LIST_INNER_ERR",
  /** A task still uses the endpoint. */
  AEM_ENDPOINT_IS_IN_USE: "AEM_ENDPOINT_IS_IN_USE",
  /** The server failed to delete the endpoint. */
  AEM_DELETE_ENDPOINT_INNER_ERR: "AEM_DELETE_ENDPOINT_INNER_ERR",
  /** The server failed to apply the standby's settings to the endpoint. */
  AEM_RECONFIGURE_ENDPOINT_INNER_ERR: "AEM_RECONFIGURE_ENDPOINT_INNER_ERR",
  /** The endpoint's database did not answer the connection test in time. */
  AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT: "AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT",
  /** The server failed to apply the edits to the endpoint. */
  AEM_PATCH_ENDPOINT_INNER_ERR: "AEM_PATCH_ENDPOINT_INNER_ERR",
  /** A time in the request is not in an accepted form. */
  AEM_INVALID_TIMESTAMP_FORMAT: "AEM_INVALID_TIMESTAMP_FORMAT",
  /** The `timestamp_or_offset` is neither a UTC time nor an ISO 8601 duration. */
  AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT: "AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT",
  /** The server failed to delete the old change data. */
  AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR: "AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR",
  /** The server failed to read the retention barrier. */
  AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR: "AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR",
  /** Enterprise Manager failed to export the audit trail. */
  AEM_EXPORT_INNER_ERR: "AEM_EXPORT_INNER_ERR",
  /** No access control list is set at this level of the server. All roles are inherited. */
  AEM_SERVER_HAS_NO_ACL: "AEM_SERVER_HAS_NO_ACL",
  /** No access control list is set on the task, or on All Tasks. All roles are inherited. */
  AEM_TASK_HAS_NO_ACL: "AEM_TASK_HAS_NO_ACL",
  /** No access control list is set on the endpoint, or on All Endpoints. All roles are inherited. */
  AEM_ENDPOINT_HAS_NO_ACL: "AEM_ENDPOINT_HAS_NO_ACL",
  /** Enterprise Manager failed to read the access control list. */
  AEM_GET_SERVER_ACL_INNER_ERR: "AEM_GET_SERVER_ACL_INNER_ERR",
  /** Enterprise Manager failed to save the access control list. */
  AEM_PUT_SERVER_ACL_INNER_ERR: "AEM_PUT_SERVER_ACL_INNER_ERR",
  /** Enterprise Manager failed to remove the server's access control list. */
  AEM_DELETE_SERVER_ACL_INNER_ERR: "AEM_DELETE_SERVER_ACL_INNER_ERR",
  /** Enterprise Manager failed to remove the task's access control list. */
  AEM_DELETE_TASK_ACL_INNER_ERR: "AEM_DELETE_TASK_ACL_INNER_ERR",
  /** Enterprise Manager failed to remove the endpoint's access control list. */
  AEM_DELETE_ENDPOINT_ACL_INNER_ERR: "AEM_DELETE_ENDPOINT_ACL_INNER_ERR",
  /** A user in the access control list is not written as `DOMAIN\name`. */
  AEM_NO_DOMAIN_IN_USER: "AEM_NO_DOMAIN_IN_USER",
  /** A group in the access control list is not written as `DOMAIN\name`. */
  AEM_NO_DOMAIN_IN_GROUP: "AEM_NO_DOMAIN_IN_GROUP",
  /** With this access control list, nobody would have the Admin role. */
  AEM_NO_ADMIN_ON_SERVER: "AEM_NO_ADMIN_ON_SERVER",
  /** The access control list gives one user two roles. */
  AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES: "AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES",
  /** The access control list gives one group two roles. */
  AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES: "AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES",
  /** The access control list has a name twice in one role, or as both a user and a group. */
  AEM_USER_GROUP_MULTIPLE_ASSIGNED: "AEM_USER_GROUP_MULTIPLE_ASSIGNED",
} as const;

/** The body that Enterprise Manager sends when it refuses a call. */
export type ErrorReply = components["schemas"]["ErrorReply"];

/** The product that runs on the server. Enterprise Manager sends it from release 2021. `COMPOSE_FDL` is Compose for data lakes, and `COMPOSE_FDW` is Compose for data warehouses. */
export type ServerType = components["schemas"]["ServerType"];
export const ServerType = {
  REPLICATE: "REPLICATE",
  COMPOSE: "COMPOSE",
  COMPOSE_FDL: "COMPOSE_FDL",
  COMPOSE_FDW: "COMPOSE_FDW",
} as const;

/** Whether Enterprise Manager monitors the server and can reach it. */
export type ServerState = components["schemas"]["ServerState"];
export const ServerState = {
  /** Enterprise Manager is connected to the server and monitors it. */
  MONITORED: "MONITORED",
  /** Monitoring is switched off for the server. */
  NOT_MONITORED: "NOT_MONITORED",
  /** Enterprise Manager cannot connect to the server. The server's `message` gives the reason. */
  ERROR: "ERROR",
} as const;

/** The operating system of the server. */
export type ServerPlatform = components["schemas"]["ServerPlatform"];
export const ServerPlatform = {
  UNKNOWN: "UNKNOWN",
  WINDOWS: "WINDOWS",
  LINUX: "LINUX",
} as const;

/** A Replicate server in the server list. */
export type ReplicateServerInfo = components["schemas"]["ReplicateServerInfo"];

/** A Compose server in the server list. */
export type ComposeServerInfo = components["schemas"]["ComposeServerInfo"];

/** One server in the server list. `$type` says whether it runs Replicate or Compose. */
export type ServerInfo = components["schemas"]["ServerInfo"];

/** The servers that your account may see. */
export type ServerList = components["schemas"]["ServerList"];

/** The address and account with which Enterprise Manager connects to the server. */
export type ServerConfiguration = components["schemas"]["ServerConfiguration"];

/** Whether the server's licence is valid, or why it is not. */
export type LicenseState = components["schemas"]["LicenseState"];
export const LicenseState = {
  VALID_LICENSE: "VALID_LICENSE",
  INVALID_LICENSE_CHECKSUM: "INVALID_LICENSE_CHECKSUM",
  EXPIRED_LICENSE: "EXPIRED_LICENSE",
  NO_LICENSE: "NO_LICENSE",
  MACHINE_NOT_LICENSED: "MACHINE_NOT_LICENSED",
  INVALID_LICENSE: "INVALID_LICENSE",
} as const;

/** The licence of a Replicate or Compose server. */
export type ServerLicense = components["schemas"]["ServerLicense"];

/** The number of tasks on a server in each state. */
export type TaskSummary = components["schemas"]["TaskSummary"];

/** The disk, memory and CPU that a server uses. A value of -1 means that the figure is not available. */
export type ResourceUtilization = components["schemas"]["ResourceUtilization"];

/** The state, licence and resource use of a Replicate server. */
export type ReplicateServerDetails = components["schemas"]["ReplicateServerDetails"];

/** The state, licence and resource use of a Compose server. */
export type ComposeServerDetails = components["schemas"]["ComposeServerDetails"];

/** The state, licence and resource use of a server. `$type` says whether it runs Replicate or Compose. */
export type ServerDetails = components["schemas"]["ServerDetails"];

/** The reply of `getServerDetails`, which holds the details under one key. */
export type ServerDetailsReply = components["schemas"]["ServerDetailsReply"];

/** The settings with which Enterprise Manager connects to a Replicate server. */
export type ReplicateServer = components["schemas"]["ReplicateServer"];

/** The settings with which Enterprise Manager connects to a Compose server. */
export type ComposeServer = components["schemas"]["ComposeServer"];

/** The settings with which Enterprise Manager connects to a server. In a request, `$type` must be the first key. */
export type Server = components["schemas"]["Server"];

/** The state of a task. After a start or a stop, Enterprise Manager can report the old state for up to 30 seconds. */
export type TaskState = components["schemas"]["TaskState"];
export const TaskState = {
  /** The task is stopped, or has never run. */
  STOPPED: "STOPPED",
  /** The task is loading tables or processing changes. */
  RUNNING: "RUNNING",
  /** The task stopped with a fatal error. */
  ERROR: "ERROR",
  /** The task is retrying after an error. It becomes `RUNNING`, or `ERROR` after the last attempt. */
  RECOVERY: "RECOVERY",
  /** The task is starting. Servers report this state from release 2021. */
  STARTING: "STARTING",
  /** The task is stopping. Servers report this state from release 2021. */
  STOPPING: "STOPPING",
  /** The task is paused. Servers report this state from release 2021. */
  PAUSED: "PAUSED",
  /** The task is no longer on the server. Servers report this state from release 2021. */
  NOT_EXIST: "NOT_EXIST",
} as const;

/** The reason why a task stopped. It is always `NONE` for a Compose task. */
export type StopReason = components["schemas"]["StopReason"];
export const StopReason = {
  /** The server gives no reason. A task can also show this after its full load has finished. */
  NONE: "NONE",
  /** A user stopped the task. A task can also show this after its full load has finished. */
  NORMAL: "NORMAL",
  /** The task met a temporary error. Replicate restarts the task by itself. */
  RECOVERABLE_ERROR: "RECOVERABLE_ERROR",
  /** The task met an error that you must fix before the next run. */
  FATAL_ERROR: "FATAL_ERROR",
  /** The full load has finished, and the task has no other work. */
  FULL_LOAD_ONLY_FINISHED: "FULL_LOAD_ONLY_FINISHED",
  /** The task is set to stop after the full load. It may not have applied the changes that it cached during the load. */
  STOPPED_AFTER_FULL_LOAD: "STOPPED_AFTER_FULL_LOAD",
  /** The task is set to stop after it has applied the changes that it cached during the full load. */
  STOPPED_AFTER_CACHED_EVENTS: "STOPPED_AFTER_CACHED_EVENTS",
  /** The task needs more than an Express licence allows. */
  EXPRESS_LICENSE_LIMITS_REACHED: "EXPRESS_LICENSE_LIMITS_REACHED",
  /** The task is set to stop after it has applied a schema change. */
  STOPPED_AFTER_DDL_APPLY: "STOPPED_AFTER_DDL_APPLY",
  /** The task stopped because the server had too little memory. */
  STOPPED_LOW_MEMORY: "STOPPED_LOW_MEMORY",
  /** The task stopped because the server had too little disk space. */
  STOPPED_LOW_DISK_SPACE: "STOPPED_LOW_DISK_SPACE",
} as const;

/** One task in the task list, with its state. */
export type TaskInfo = components["schemas"]["TaskInfo"];

/** The tasks of one server, with their states. */
export type TaskList = components["schemas"]["TaskList"];

/** The source endpoint or the target endpoint of a task. */
export type TaskEndpoint = components["schemas"]["TaskEndpoint"];

/** The kinds of work that a task does. A Compose task has only `full_load_enabled` and `apply_changes_enabled`. */
export type TaskOptions = components["schemas"]["TaskOptions"];

/** The progress of the full load of a Replicate task. */
export type FullLoadCounters = components["schemas"]["FullLoadCounters"];

/** The current speed of the full load. Each member is a plain number. */
export type FullLoadThroughput = components["schemas"]["FullLoadThroughput"];

/** The number of changes that the task has applied to the target, in all tables. */
export type CdcEventCounters = components["schemas"]["CdcEventCounters"];

/** A speed of change processing. It is in rows per second for a `records_count`, and in kilobytes per second for a `volume`. */
export type Rate = components["schemas"]["Rate"];

/** The speed at which the task reads changes from the source and writes them to the target. A `records_count` is in rows per second, and a `volume` is in kilobytes per second. */
export type CdcThroughput = components["schemas"]["CdcThroughput"];

/** Counts of the transactions that the task carries from the source to the target. The server spells three members with `comitted`. */
export type CdcTransactionsCounters = components["schemas"]["CdcTransactionsCounters"];

/** How far the task is behind the source. The latency can be zero while changes still wait. */
export type CdcLatency = components["schemas"]["CdcLatency"];

/** Whether a Replicate task copies one way, copies both ways, or stages a source's log for other tasks. The vendor's documents disagree on the name and the values of this field. */
export type ReplicateProfile = components["schemas"]["ReplicateProfile"];
export const ReplicateProfile = {
  UNIDIRECTIONAL: "UNIDIRECTIONAL",
  BIDIRECTIONAL: "BIDIRECTIONAL",
  LOGSTREAM: "LOGSTREAM",
} as const;

/** The details of a Replicate task. Just after a start, they can still describe the previous run. */
export type ReplicateTaskDetails = components["schemas"]["ReplicateTaskDetails"];

/** The progress of the load of a Compose task. */
export type LoadingCounters = components["schemas"]["LoadingCounters"];

/** The details of a Compose task. Its source is the landing database, and its target is the storage database. */
export type ComposeTaskDetails = components["schemas"]["ComposeTaskDetails"];

/** The state, progress and counters of a task. Only a Compose task has `project`, so use that key to tell Compose from Replicate. `$type` can be missing. Servers before 6.4.0.515 wrap the object in `task`. */
export type TaskDetails = components["schemas"]["TaskDetails"];

/** How a task starts: by resuming, by loading the target again, or from a position that you give. */
export type RunOption = components["schemas"]["RunOption"];
export const RunOption = {
  /** The task continues from where it stopped. */
  RESUME_PROCESSING: "RESUME_PROCESSING",
  /** The task loads every table again. This replaces the data on the target. */
  RELOAD_TARGET: "RELOAD_TARGET",
  /** The task processes changes from the time in `cdcposition`. */
  RESUME_PROCESSING_FROM_TIMESTAMP: "RESUME_PROCESSING_FROM_TIMESTAMP",
  /** The task processes changes from the source log position in `cdcposition`. It needs release 2024.5 or later. */
  RESUME_PROCESSING_FROM_POSITION: "RESUME_PROCESSING_FROM_POSITION",
  /** The task recovers from the checkpoint in its data folder. */
  RECOVER_USING_LOCALLY_STORED_CHECKPOINT: "RECOVER_USING_LOCALLY_STORED_CHECKPOINT",
  /** The task recovers from the checkpoint in `cdcposition`. Read that checkpoint from the target's `attrep_txn_state` table. The task must be set to store it there. */
  RECOVER_USING_CHECKPOINT_STORED_ON_TARGET: "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET",
  /** The task creates all its tables on the target again, without data. */
  METADATA_ONLY_RECREATE_ALL_TABLES: "METADATA_ONLY_RECREATE_ALL_TABLES",
  /** The task creates the tables and change tables that are missing on the target. */
  METADATA_ONLY_CREATE_MISSING_TABLES: "METADATA_ONLY_CREATE_MISSING_TABLES",
  /** Use this value for a Compose task, which has no run options. */
  NONE: "NONE",
} as const;

/** The position from which a task starts, for the run options that need one. */
export type RunPosition = components["schemas"]["RunPosition"];

/** The state that a task reached after a request to start or stop it. */
export type TaskActionResult = components["schemas"]["TaskActionResult"];

/** The settings for the copy of a task. The server may accept more keys than are listed here. */
export type CloneTaskRequest = components["schemas"]["CloneTaskRequest"];

/** The state of one table in a Replicate task. */
export type TableState = components["schemas"]["TableState"];
export const TableState = {
  /** The table waits for its full load. */
  TABLE_QUEUED: "TABLE_QUEUED",
  /** The table's full load is running. */
  TABLE_LOADING: "TABLE_LOADING",
  /** The table's full load has finished. */
  TABLE_COMPLETED: "TABLE_COMPLETED",
  /** The table is loaded and receives changes. */
  TABLE_CHANGE_PROCESSING: "TABLE_CHANGE_PROCESSING",
  /** The table has failed or is suspended. */
  TABLE_ERROR: "TABLE_ERROR",
} as const;

/** The name and state of one table in a task. */
export type TableInfo = components["schemas"]["TableInfo"];

/** The tables of a task that match the filters of the request. */
export type TableList = components["schemas"]["TableList"];

/** The progress of one table's full load. */
export type TableFullLoadInfo = components["schemas"]["TableFullLoadInfo"];

/** The number of changes that the task has applied to one table on the target. */
export type TableCdcInfo = components["schemas"]["TableCdcInfo"];

/** The state, load progress and change counts of one table in a task. */
export type TableDetails = components["schemas"]["TableDetails"];

/** The load progress and change counts of the tables that match the filters of the request. */
export type TableStatuses = components["schemas"]["TableStatuses"];

/** The priority of a table in a full load, as a name. */
export type LoadOrder = components["schemas"]["LoadOrder"];
export const LoadOrder = {
  LOWEST: "LOWEST",
  LOW: "LOW",
  NORMAL: "NORMAL",
  HIGH: "HIGH",
  HIGHEST: "HIGHEST",
} as const;

/** Whether the source object is a table or a view. */
export type TableType = components["schemas"]["TableType"];
export const TableType = {
  TABLE: "TABLE",
  VIEW: "VIEW",
} as const;

/** A table in a task's table selection, or a pattern in which `%` stands for any text. */
export type SelectedTable = components["schemas"]["SelectedTable"];

/** The names and patterns that decide which tables a task copies. */
export type TableSelection = components["schemas"]["TableSelection"];

/** Whether a task can use the endpoint as its source, as its target, or as either. */
export type EndpointRole = components["schemas"]["EndpointRole"];
export const EndpointRole = {
  SOURCE: "SOURCE",
  TARGET: "TARGET",
  BOTH: "BOTH",
  ALL: "ALL",
} as const;

/** An endpoint, which is the connection to a source or target database. */
export type EndpointInfo = components["schemas"]["EndpointInfo"];

/** The source and target endpoints of a Replicate server. */
export type EndpointList = components["schemas"]["EndpointList"];

/** What an edit does to an endpoint's setting. `test` changes nothing, and fails the whole patch if the setting has another value. */
export type PatchOp = components["schemas"]["PatchOp"];
export const PatchOp = {
  add: "add",
  replace: "replace",
  remove: "remove",
  test: "test",
} as const;

/** One edit to one setting of an endpoint. */
export type EndpointPatchStep = components["schemas"]["EndpointPatchStep"];

/** A list of edits to an endpoint's settings, in a form like JSON Patch. */
export type EndpointPatch = components["schemas"]["EndpointPatch"];

/** The result of an endpoint's connection test. */
export type EndpointState = components["schemas"]["EndpointState"];
export const EndpointState = {
  UNKNOWN: "UNKNOWN",
  CONNECTED: "CONNECTED",
  ERROR: "ERROR",
} as const;

/** The result of an endpoint's connection test. Check `status`, because a failed test also comes with HTTP status 200. */
export type EndpointTestResult = components["schemas"]["EndpointTestResult"];

/** The limit that decides which of a task's stored changes are deleted. */
export type ChangeDataCutoff = components["schemas"]["ChangeDataCutoff"];

/** The point up to which one application has read a task's stored changes. */
export type RetentionBarrier = components["schemas"]["RetentionBarrier"];

/** An Active Directory user or group. */
export type Principal = components["schemas"]["Principal"];

/** The users and groups that hold one role. It is `null` if nobody holds the role. */
export type AclRole = components["schemas"]["AclRole"];

/** An access control list (ACL), which says who holds which role on a server, a task or an endpoint. List each name only once. If a name appears again in another letter case, the server accepts it and the stronger role wins. A role in the list overrides an inherited role. A reply has all four role keys, and a request may leave some out. The roles apply to Enterprise Manager only, and not to Replicate's own console. */
export type Acl = components["schemas"]["Acl"];
