// Generated from openapi/src by `pnpm generate`. Do not edit.
import type { components } from "./schema.js";

/** Why a call was refused. Releases add codes, so this is no closed list. */
export type ErrorCode = components["schemas"]["ErrorCode"];
export const ErrorCode = {
  /** The credentials are wrong, or the account lacks the role. */
  UNAUTHORIZED_REQUEST: "UNAUTHORIZED_REQUEST",
  /** The session has ended or never existed. The call had no effect. */
  INVALID_SESSION_ID: "INVALID_SESSION_ID",
  /** The body is not the JSON that the operation takes. */
  DESERIALIZE_TO_TYPE: "DESERIALIZE_TO_TYPE",
  /** A required value is absent or empty. */
  AEM_MISSING_FIELD: "AEM_MISSING_FIELD",
  /** The manager knows no server of that name. */
  AEM_SERVER_NOT_FOUND: "AEM_SERVER_NOT_FOUND",
  /** Monitoring is switched off for the server. */
  AEM_SERVER_NOT_MONITORED: "AEM_SERVER_NOT_MONITORED",
  /** The manager cannot reach the server now. */
  AEM_SERVER_NOT_CONNECTED: "AEM_SERVER_NOT_CONNECTED",
  /** The server's licence has run out. */
  AEM_SERVER_LICENSE_EXPIRED: "AEM_SERVER_LICENSE_EXPIRED",
  /** The server's licence is not valid. */
  AEM_SERVER_INVALID_LICENSE: "AEM_SERVER_INVALID_LICENSE",
  /** The manager has no Replication Management licence, and this account may register one. */
  LICENSE_NOT_FOUND: "LICENSE_NOT_FOUND",
  /** The manager has no Replication Management licence, and only an Admin may register one. */
  LICENSE_NOT_FOUND_CONTACT_ADMIN: "LICENSE_NOT_FOUND_CONTACT_ADMIN",
  /** The trial of the Replication Management or Replication Analytics module has run out. */
  LICENSE_EVALUATION_EXPIRED: "LICENSE_EVALUATION_EXPIRED",
  /** The licence of one of those two modules has run out. */
  LICENSE_TERM_EXPIRED: "LICENSE_TERM_EXPIRED",
  /** The signature of a module's licence does not verify. */
  LICENSE_INVALID_SIGNATURE: "LICENSE_INVALID_SIGNATURE",
  /** A module's licence was issued for another machine. */
  LICENSE_HOST_MISMATCH: "LICENSE_HOST_MISMATCH",
  /** The server runs a Replicate older than 5.2. */
  AEM_METHOD_NOT_SUPPORTED_VERSION: "AEM_METHOD_NOT_SUPPORTED_VERSION",
  /** Reading the connection settings failed inside the manager. */
  AEM_GET_SERVER_INNER_ERR: "AEM_GET_SERVER_INNER_ERR",
  /** Saving the connection settings failed inside the manager. */
  AEM_PUT_SERVER_INNER_ERR: "AEM_PUT_SERVER_INNER_ERR",
  /** Removing the server failed inside the manager. */
  AEM_DELETE_SERVER_INNER_ERR: "AEM_DELETE_SERVER_INNER_ERR",
  /** `$type` names no kind of server. */
  AEM_INVALID_SERVER_TYPE: "AEM_INVALID_SERVER_TYPE",
  /** The body and the path name different servers. */
  AEM_NAME_URL_MISMATCH: "AEM_NAME_URL_MISMATCH",
  /** `host` is absent. */
  AEM_EMPTY_HOST: "AEM_EMPTY_HOST",
  /** `port` is absent. */
  AEM_EMPTY_PORT: "AEM_EMPTY_PORT",
  /** `username` is absent. */
  AEM_EMPTY_USERNAME: "AEM_EMPTY_USERNAME",
  /** `password` is absent. */
  AEM_EMPTY_PASSWORD: "AEM_EMPTY_PASSWORD",
  /** `port` is no port number. */
  AEM_INVALID_PORT: "AEM_INVALID_PORT",
  /** `username` passes 104 characters or holds a forbidden one. */
  AEM_INVALID_USERNAME: "AEM_INVALID_USERNAME",
  /** `description` passes 250 characters. */
  AEM_INVALID_DESC: "AEM_INVALID_DESC",
  /** `host` passes 64 characters or holds a forbidden one. */
  AEM_INVALID_HOST: "AEM_INVALID_HOST",
  /** `name` passes 64 characters or holds a forbidden one. */
  AEM_INVALID_NAME: "AEM_INVALID_NAME",
  /** Another server has this host and port. */
  AEM_HOST_PORT_ALREADY_EXIST: "AEM_HOST_PORT_ALREADY_EXIST",
  /** Registering the licence failed on the server. */
  AEM_PUT_SRV_LIC_INNER_ERR: "AEM_PUT_SRV_LIC_INNER_ERR",
  /** The text is no licence. */
  AEM_SRV_LIC_INVALID_FORMAT: "AEM_SRV_LIC_INVALID_FORMAT",
  /** The account may not export one of the tasks. */
  AEM_EXPORT_NO_PERMISSION_ON_TASK: "AEM_EXPORT_NO_PERMISSION_ON_TASK",
  /** The account may not export one of the endpoints. */
  AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT: "AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT",
  /** The account may not add tasks. */
  AEM_IMPORT_NO_PERMISSION_ON_TASK: "AEM_IMPORT_NO_PERMISSION_ON_TASK",
  /** The account may not add endpoints. */
  AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT: "AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT",
  /** The body is empty. */
  AEM_IMPORT_CONTENT_EMPTY: "AEM_IMPORT_CONTENT_EMPTY",
  /** The body is no definition. */
  AEM_IMPORT_INVALID_CONTENT: "AEM_IMPORT_INVALID_CONTENT",
  /** The server has no task of that name. */
  AEM_TASK_NOT_FOUND: "AEM_TASK_NOT_FOUND",
  /** The task runs already. */
  AEM_TASK_ALREADY_RUNNING: "AEM_TASK_ALREADY_RUNNING",
  /** The task is recovering from an error and cannot be started. */
  AEM_TASK_IN_RECOVERY: "AEM_TASK_IN_RECOVERY",
  /** `cdcposition` came with a run option that takes none. */
  AEM_WRONG_OPTION_FOR_CDCPOSITION: "AEM_WRONG_OPTION_FOR_CDCPOSITION",
  /** `cdcposition` is not a time in the expected form. */
  AEM_CDC_POSITION_ERR_FORMAT: "AEM_CDC_POSITION_ERR_FORMAT",
  /** The task reached no steady state in time. It may still start. */
  AEM_RUN_TASK_TIMEOUT: "AEM_RUN_TASK_TIMEOUT",
  /** Starting the task failed on the server. */
  AEM_RUN_TASK_INNER_ERR: "AEM_RUN_TASK_INNER_ERR",
  /** The task has neither a source nor a target. */
  AEM_RUN_TASK_NO_SRC_NO_TRG: "AEM_RUN_TASK_NO_SRC_NO_TRG",
  /** The task has no source. */
  AEM_RUN_TASK_NO_SRC: "AEM_RUN_TASK_NO_SRC",
  /** The task has no target. */
  AEM_RUN_TASK_TRG: "AEM_RUN_TASK_TRG",
  /** The task neither loads, applies changes nor stores them. */
  AEM_RUN_TASK_NOT_FL_NOR_CDC: "AEM_RUN_TASK_NOT_FL_NOR_CDC",
  /** The bidirectional task neither loads nor applies changes. */
  AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC: "AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC",
  /** The task is not running. */
  AEM_TASK_ALREADY_STOPPED: "AEM_TASK_ALREADY_STOPPED",
  /** The task did not stop in time. It goes on stopping. */
  AEM_STOP_TASK_TIMEOUT: "AEM_STOP_TASK_TIMEOUT",
  /** Stopping the task failed on the server. */
  AEM_STOP_TASK_INNER_ERR: "AEM_STOP_TASK_INNER_ERR",
  /** A running task cannot be deleted. */
  AEM_TASK_NOT_STOPPED: "AEM_TASK_NOT_STOPPED",
  /** The server reported an error on deleting the task. */
  AEM_DELETE_TASK_ERR: "AEM_DELETE_TASK_ERR",
  /** Deleting the task failed inside the manager. */
  AEM_DELETE_TASK_INNER_ERR: "AEM_DELETE_TASK_INNER_ERR",
  /** The account may not read one of the task's endpoints. */
  AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT: "AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT",
  /** A running task cannot be replaced. */
  AEM_TASK_NOT_IMPORTABLE: "AEM_TASK_NOT_IMPORTABLE",
  /** The definition holds endpoints, which the account may not write. */
  AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT: "AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT",
  /** The definition holds more than a task and its endpoints. */
  AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS: "AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS",
  /** The definition and the path name different tasks. */
  AEM_IMPORT_TASK_NAME_DIFFER: "AEM_IMPORT_TASK_NAME_DIFFER",
  /** The definition holds several tasks; `importAll` takes those. */
  AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS: "AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS",
  /** The body is empty. */
  AEM_IMPORT_TASK_CONTENT_EMPTY: "AEM_IMPORT_TASK_CONTENT_EMPTY",
  /** The endpoints under `databases` are not those that the task uses. */
  AEM_IMPORT_TASK_ENDPOINT_DIFFER: "AEM_IMPORT_TASK_ENDPOINT_DIFFER",
  /** The task uses an endpoint that the server lacks. */
  AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER: "AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER",
  /** Listing the tables failed on the server. */
  AEM_TABLE_LIST_INNER_ERR: "AEM_TABLE_LIST_INNER_ERR",
  /** Reading the tables' figures failed on the server. */
  AEM_TABLE_STATUSES_INNER_ERR: "AEM_TABLE_STATUSES_INNER_ERR",
  /** The task has full load switched off. */
  AEM_INVALID_TASK_NOT_FL: "AEM_INVALID_TASK_NOT_FL",
  /** The task's source is a File Channel, which does not support this. */
  AEM_INVALID_TASK_NT_NTSUPPEP: "AEM_INVALID_TASK_NT_NTSUPPEP",
  /** The server could not reload the table. */
  AEM_RELOAD_TABLE_ERR: "AEM_RELOAD_TABLE_ERR",
  /** The server could not resume the table. */
  AEM_UNSUSPEND_TABLE_ERR: "AEM_UNSUSPEND_TABLE_ERR",
  /** The server has no endpoint of that name. */
  AEM_ENDPOINT_NOT_FOUND: "AEM_ENDPOINT_NOT_FOUND",
  /** Listing the endpoints failed on the server. */
  AEM_ENDPOINT_LIST_INNER_ERR: "AEM_ENDPOINT_LIST_INNER_ERR",
  /** A task still uses the endpoint. */
  AEM_ENDPOINT_IS_IN_USE: "AEM_ENDPOINT_IS_IN_USE",
  /** Deleting the endpoint failed on the server. */
  AEM_DELETE_ENDPOINT_INNER_ERR: "AEM_DELETE_ENDPOINT_INNER_ERR",
  /** The standby's settings could not be applied. */
  AEM_RECONFIGURE_ENDPOINT_INNER_ERR: "AEM_RECONFIGURE_ENDPOINT_INNER_ERR",
  /** The database did not answer in time. */
  AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT: "AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT",
  /** The patch could not be applied. */
  AEM_PATCH_ENDPOINT_INNER_ERR: "AEM_PATCH_ENDPOINT_INNER_ERR",
  /** A time is not in an accepted form. */
  AEM_INVALID_TIMESTAMP_FORMAT: "AEM_INVALID_TIMESTAMP_FORMAT",
  /** The value is neither a UTC time nor an ISO 8601 duration. */
  AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT: "AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT",
  /** Deleting the change data failed on the server. */
  AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR: "AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR",
  /** Reading the barrier failed on the server. */
  AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR: "AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR",
  /** Exporting the audit trail failed inside the manager. */
  AEM_EXPORT_INNER_ERR: "AEM_EXPORT_INNER_ERR",
  /** No ACL is set here; every role is inherited. */
  AEM_SERVER_HAS_NO_ACL: "AEM_SERVER_HAS_NO_ACL",
  /** No ACL is set for the task or tasks. */
  AEM_TASK_HAS_NO_ACL: "AEM_TASK_HAS_NO_ACL",
  /** No ACL is set for the endpoint or endpoints. */
  AEM_ENDPOINT_HAS_NO_ACL: "AEM_ENDPOINT_HAS_NO_ACL",
  /** Reading the ACL failed inside the manager. */
  AEM_GET_SERVER_ACL_INNER_ERR: "AEM_GET_SERVER_ACL_INNER_ERR",
  /** Saving the ACL failed inside the manager. */
  AEM_PUT_SERVER_ACL_INNER_ERR: "AEM_PUT_SERVER_ACL_INNER_ERR",
  /** Removing the server's ACL failed inside the manager. */
  AEM_DELETE_SERVER_ACL_INNER_ERR: "AEM_DELETE_SERVER_ACL_INNER_ERR",
  /** Removing a task ACL failed inside the manager. */
  AEM_DELETE_TASK_ACL_INNER_ERR: "AEM_DELETE_TASK_ACL_INNER_ERR",
  /** Removing an endpoint ACL failed inside the manager. */
  AEM_DELETE_ENDPOINT_ACL_INNER_ERR: "AEM_DELETE_ENDPOINT_ACL_INNER_ERR",
  /** A user is not written as `DOMAIN\name`. */
  AEM_NO_DOMAIN_IN_USER: "AEM_NO_DOMAIN_IN_USER",
  /** A group is not written as `DOMAIN\name`. */
  AEM_NO_DOMAIN_IN_GROUP: "AEM_NO_DOMAIN_IN_GROUP",
  /** The ACL would leave nobody as Admin. */
  AEM_NO_ADMIN_ON_SERVER: "AEM_NO_ADMIN_ON_SERVER",
  /** A user stands in two roles. */
  AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES: "AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES",
  /** A group stands in two roles. */
  AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES: "AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES",
  /** A name stands twice in one role, or as both a user and a group. */
  AEM_USER_GROUP_MULTIPLE_ASSIGNED: "AEM_USER_GROUP_MULTIPLE_ASSIGNED",
} as const;

/** The body of a refusal. */
export type ErrorReply = components["schemas"]["ErrorReply"];

/** The product on the server. Sent from 2021. `COMPOSE_FDL` is Compose for data lakes, `COMPOSE_FDW` for data warehouses. */
export type ServerType = components["schemas"]["ServerType"];
export const ServerType = {
  REPLICATE: "REPLICATE",
  COMPOSE: "COMPOSE",
  COMPOSE_FDL: "COMPOSE_FDL",
  COMPOSE_FDW: "COMPOSE_FDW",
} as const;

/** Whether the manager follows the server. */
export type ServerState = components["schemas"]["ServerState"];
export const ServerState = {
  /** Connected and in step. */
  MONITORED: "MONITORED",
  /** Monitoring is switched off. */
  NOT_MONITORED: "NOT_MONITORED",
  /** The manager cannot connect; `message` says why. */
  ERROR: "ERROR",
} as const;

/** The server's operating system. */
export type ServerPlatform = components["schemas"]["ServerPlatform"];
export const ServerPlatform = {
  UNKNOWN: "UNKNOWN",
  WINDOWS: "WINDOWS",
  LINUX: "LINUX",
} as const;

/** A Replicate server in the list. */
export type ReplicateServerInfo = components["schemas"]["ReplicateServerInfo"];

/** A Compose server in the list. */
export type ComposeServerInfo = components["schemas"]["ComposeServerInfo"];

/** A row of the server list. `$type` tells the products apart. */
export type ServerInfo = components["schemas"]["ServerInfo"];

/** The servers that the account may see. */
export type ServerList = components["schemas"]["ServerList"];

/** How the manager reaches the server. */
export type ServerConfiguration = components["schemas"]["ServerConfiguration"];

/** Whether the server's licence holds, and if not, why. */
export type LicenseState = components["schemas"]["LicenseState"];
export const LicenseState = {
  VALID_LICENSE: "VALID_LICENSE",
  INVALID_LICENSE_CHECKSUM: "INVALID_LICENSE_CHECKSUM",
  EXPIRED_LICENSE: "EXPIRED_LICENSE",
  NO_LICENSE: "NO_LICENSE",
  MACHINE_NOT_LICENSED: "MACHINE_NOT_LICENSED",
  INVALID_LICENSE: "INVALID_LICENSE",
} as const;

/** The server's own licence. */
export type ServerLicense = components["schemas"]["ServerLicense"];

/** The server's tasks, counted by state. */
export type TaskSummary = components["schemas"]["TaskSummary"];

/** The server's load. All four are -1 for Compose. The CPU figures are -1 before Replicate 6.2; disk and memory are -1 while the server is in error or not monitored. */
export type ResourceUtilization = components["schemas"]["ResourceUtilization"];

/** The details of a Replicate server. */
export type ReplicateServerDetails = components["schemas"]["ReplicateServerDetails"];

/** The details of a Compose server. */
export type ComposeServerDetails = components["schemas"]["ComposeServerDetails"];

/** A server's state, licence and load. `$type` tells the products apart. */
export type ServerDetails = components["schemas"]["ServerDetails"];

/** The wrapper around a server's details. */
export type ServerDetailsReply = components["schemas"]["ServerDetailsReply"];

/** The connection settings of a Replicate server. */
export type ReplicateServer = components["schemas"]["ReplicateServer"];

/** The connection settings of a Compose server. */
export type ComposeServer = components["schemas"]["ComposeServer"];

/** The settings with which the manager connects to a server. `$type` must be the first key of a request. */
export type Server = components["schemas"]["Server"];

/** A task's state as last reported, which can be 30 seconds old. */
export type TaskState = components["schemas"]["TaskState"];
export const TaskState = {
  /** Not running, or never run. */
  STOPPED: "STOPPED",
  /** Loading, or processing changes. */
  RUNNING: "RUNNING",
  /** Ended by a fatal error. */
  ERROR: "ERROR",
  /** Retrying after an error. It becomes `RUNNING`, or `ERROR` when the attempts run out. */
  RECOVERY: "RECOVERY",
  /** On its way to `RUNNING`. From 2021. */
  STARTING: "STARTING",
  /** On its way to `STOPPED`. From 2021. */
  STOPPING: "STOPPING",
  /** Paused. From 2021. */
  PAUSED: "PAUSED",
  /** Gone from the server. From 2021. */
  NOT_EXIST: "NOT_EXIST",
} as const;

/** Why a task stopped. Always `NONE` for Compose. */
export type StopReason = components["schemas"]["StopReason"];
export const StopReason = {
  /** No reason; also seen after a finished load. */
  NONE: "NONE",
  /** Somebody stopped it; also seen after a finished load. */
  NORMAL: "NORMAL",
  /** A passing fault. Replicate restarts the task by itself. */
  RECOVERABLE_ERROR: "RECOVERABLE_ERROR",
  /** A fault that a person must mend before the next run. */
  FATAL_ERROR: "FATAL_ERROR",
  /** The load ended and the task has nothing else to do. */
  FULL_LOAD_ONLY_FINISHED: "FULL_LOAD_ONLY_FINISHED",
  /** Set to stop after the load. Changes cached meanwhile may be unapplied. */
  STOPPED_AFTER_FULL_LOAD: "STOPPED_AFTER_FULL_LOAD",
  /** Set to stop once the changes cached during the load are applied. */
  STOPPED_AFTER_CACHED_EVENTS: "STOPPED_AFTER_CACHED_EVENTS",
  /** The task needs more than an Express licence allows. */
  EXPRESS_LICENSE_LIMITS_REACHED: "EXPRESS_LICENSE_LIMITS_REACHED",
  /** Set to stop after a schema change. */
  STOPPED_AFTER_DDL_APPLY: "STOPPED_AFTER_DDL_APPLY",
  /** The server ran short of memory. */
  STOPPED_LOW_MEMORY: "STOPPED_LOW_MEMORY",
  /** The server ran short of disk. */
  STOPPED_LOW_DISK_SPACE: "STOPPED_LOW_DISK_SPACE",
} as const;

/** A row of the task list. */
export type TaskInfo = components["schemas"]["TaskInfo"];

/** A server's tasks. */
export type TaskList = components["schemas"]["TaskList"];

/** One end of a task. */
export type TaskEndpoint = components["schemas"]["TaskEndpoint"];

/** What a task does. Compose sends the first two only. */
export type TaskOptions = components["schemas"]["TaskOptions"];

/** The progress of a Replicate load. */
export type FullLoadCounters = components["schemas"]["FullLoadCounters"];

/** The present speed of the load. Members are bare numbers, unlike those of `cdc_throughput`. */
export type FullLoadThroughput = components["schemas"]["FullLoadThroughput"];

/** Changes applied to all tables. */
export type CdcEventCounters = components["schemas"]["CdcEventCounters"];

/** An amount for each second. */
export type Rate = components["schemas"]["Rate"];

/** The speed of the present or last change processing. Counts are rows a second, volumes kilobytes a second. */
export type CdcThroughput = components["schemas"]["CdcThroughput"];

/** Transactions on their way to the target. Three members are spelt `comitted` on the wire. */
export type CdcTransactionsCounters = components["schemas"]["CdcTransactionsCounters"];

/** How far the task is behind, as text in the form `HH:MM:SS`. Past a day it is `49:00:00` or `2.01:00:00`. It may be empty. */
export type CdcLatency = components["schemas"]["CdcLatency"];

/** One-way, two-way, or staging a source's log for other tasks. Sources disagree on this field's name and values. */
export type ReplicateProfile = components["schemas"]["ReplicateProfile"];
export const ReplicateProfile = {
  UNIDIRECTIONAL: "UNIDIRECTIONAL",
  BIDIRECTIONAL: "BIDIRECTIONAL",
  LOGSTREAM: "LOGSTREAM",
} as const;

/** The details of a Replicate task. Just after a run they can still describe the run before. */
export type ReplicateTaskDetails = components["schemas"]["ReplicateTaskDetails"];

/** The progress of a Compose load. */
export type LoadingCounters = components["schemas"]["LoadingCounters"];

/** The details of a Compose task. Its source is the landing database and its target the storage database. */
export type ComposeTaskDetails = components["schemas"]["ComposeTaskDetails"];

/** A task's state and figures. `$type` may be absent, so tell the products apart by `project`, which only Compose sends. Servers before 6.4.0.515 wrap the object in `task`. */
export type TaskDetails = components["schemas"]["TaskDetails"];

/** Where a run begins. */
export type RunOption = components["schemas"]["RunOption"];
export const RunOption = {
  /** Go on from where the task stopped. */
  RESUME_PROCESSING: "RESUME_PROCESSING",
  /** Load every table again, replacing the target's data. */
  RELOAD_TARGET: "RELOAD_TARGET",
  /** Process changes from the time in `cdcposition`. */
  RESUME_PROCESSING_FROM_TIMESTAMP: "RESUME_PROCESSING_FROM_TIMESTAMP",
  /** Process changes from the source log position in `cdcposition`. From 2024.5. */
  RESUME_PROCESSING_FROM_POSITION: "RESUME_PROCESSING_FROM_POSITION",
  /** Recover from the state in the task's data folder. */
  RECOVER_USING_LOCALLY_STORED_CHECKPOINT: "RECOVER_USING_LOCALLY_STORED_CHECKPOINT",
  /** Recover from the checkpoint in `cdcposition`, taken from the target's `attrep_txn_state` table. The task must be set to store one. */
  RECOVER_USING_CHECKPOINT_STORED_ON_TARGET: "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET",
  /** Create the target's tables anew, without data. */
  METADATA_ONLY_RECREATE_ALL_TABLES: "METADATA_ONLY_RECREATE_ALL_TABLES",
  /** Create the tables and change tables that the target lacks. */
  METADATA_ONLY_CREATE_MISSING_TABLES: "METADATA_ONLY_CREATE_MISSING_TABLES",
  /** For Compose tasks, which ignore the option. */
  NONE: "NONE",
} as const;

/** The starting point, for the run options that take one. */
export type RunPosition = components["schemas"]["RunPosition"];

/** The result of a run or a stop. */
export type TaskActionResult = components["schemas"]["TaskActionResult"];

/** The settings for the copy of a task. The server may accept more keys than are listed here. */
export type CloneTaskRequest = components["schemas"]["CloneTaskRequest"];

/** Where a table stands. */
export type TableState = components["schemas"]["TableState"];
export const TableState = {
  /** Waiting to be loaded. */
  TABLE_QUEUED: "TABLE_QUEUED",
  /** Being loaded. */
  TABLE_LOADING: "TABLE_LOADING",
  /** Loaded. */
  TABLE_COMPLETED: "TABLE_COMPLETED",
  /** Loaded, and taking changes. */
  TABLE_CHANGE_PROCESSING: "TABLE_CHANGE_PROCESSING",
  /** Failed or suspended. */
  TABLE_ERROR: "TABLE_ERROR",
} as const;

/** A table and its state. */
export type TableInfo = components["schemas"]["TableInfo"];

/** The tables that pass the filters. */
export type TableList = components["schemas"]["TableList"];

/** A table's load. Times are UTC without a `Z`. */
export type TableFullLoadInfo = components["schemas"]["TableFullLoadInfo"];

/** The changes made to a table on the target. */
export type TableCdcInfo = components["schemas"]["TableCdcInfo"];

/** A table's state and figures. */
export type TableDetails = components["schemas"]["TableDetails"];

/** The figures of the tables that pass the filters. */
export type TableStatuses = components["schemas"]["TableStatuses"];

/** A load priority by name. */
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

/** A table, or a pattern in which `%` stands for any text. */
export type SelectedTable = components["schemas"]["SelectedTable"];

/** Which tables a task copies. */
export type TableSelection = components["schemas"]["TableSelection"];

/** Which end of a task an endpoint can be. */
export type EndpointRole = components["schemas"]["EndpointRole"];
export const EndpointRole = {
  SOURCE: "SOURCE",
  TARGET: "TARGET",
  BOTH: "BOTH",
  ALL: "ALL",
} as const;

/** A source or target database. */
export type EndpointInfo = components["schemas"]["EndpointInfo"];

/** A server's endpoints. */
export type EndpointList = components["schemas"]["EndpointList"];

/** The kind of edit. `test` changes nothing and fails the patch unless the value matches. */
export type PatchOp = components["schemas"]["PatchOp"];
export const PatchOp = {
  add: "add",
  replace: "replace",
  remove: "remove",
  test: "test",
} as const;

/** One edit. */
export type EndpointPatchStep = components["schemas"]["EndpointPatchStep"];

/** Edits to an endpoint's settings, in the manner of JSON Patch. */
export type EndpointPatch = components["schemas"]["EndpointPatch"];

/** The result of a connection test. */
export type EndpointState = components["schemas"]["EndpointState"];
export const EndpointState = {
  UNKNOWN: "UNKNOWN",
  CONNECTED: "CONNECTED",
  ERROR: "ERROR",
} as const;

/** The result of a connection test. A failed test also comes with status 200. */
export type EndpointTestResult = components["schemas"]["EndpointTestResult"];

/** Which stored changes are old. */
export type ChangeDataCutoff = components["schemas"]["ChangeDataCutoff"];

/** The point up to which one consumer has read a task's stored changes. */
export type RetentionBarrier = components["schemas"]["RetentionBarrier"];

/** An Active Directory user or group. */
export type Principal = components["schemas"]["Principal"];

/** The holders of a role, or `null` for none. */
export type AclRole = components["schemas"]["AclRole"];

/** Who holds which role at one level. A name may stand once only. The same name in another letter case is not refused, and the stronger role wins. A role given here overrides an inherited one. Replies hold all four role keys; a request may leave some out. These roles govern Enterprise Manager alone, not Replicate's own console. */
export type Acl = components["schemas"]["Acl"];
