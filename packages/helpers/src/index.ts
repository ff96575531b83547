export {
  AemAbortError,
  AemApiError,
  AemArgumentError,
  AemConnectionError,
  AemError,
  AemLoginError,
  AemReplyError,
  AemTimeoutError,
  type CallOptions,
  type Credentials,
  isAemError,
} from "@aem-sdk/client";
export {
  type AclScope,
  getAcl,
  grantRole,
  type Member,
  type RoleOptions,
  type RoleResult,
  revokeRole,
} from "./admin/acl.js";
export { type SwitchOptions, type SwitchRequest, switchEndpoint } from "./admin/failover.js";
export { type ServerUpdate, updateServer } from "./admin/update-server.js";
export { type BackupOptions, backup } from "./backup/backup.js";
export { type RestoreOptions, type RestoreRequest, restore } from "./backup/restore.js";
export { connect } from "./connection/connect.js";
export type {
  Clock,
  Connection,
  ConnectionEvent,
  ConnectionSettings,
  ConnectOptions,
  RetryOptions,
  TlsOptions,
} from "./connection/options.js";
export { type DeployOptions, deploy } from "./deploy/deploy.js";
export { type DeployPlan, type DeployRequest, type PlanOptions, planDeploy } from "./deploy/plan.js";
export { type EndpointRow, type EndpointSelector, listEndpoints, testEndpoints } from "./estate/endpoints.js";
export { assessHealth, type Finding, type HealthOptions } from "./estate/health.js";
export { listTasks, type ReadOptions, type TaskRow } from "./estate/list.js";
export type { Selector, TaskRef } from "./estate/selector.js";
export { type ServerStatus, type Snapshot, snapshot } from "./estate/snapshot.js";
export { listTables, type TableFilter, type TableRow } from "./estate/tables.js";
export type { LoadStatus, TaskStatus } from "./estate/task-status.js";
export { type PauseOptions, pauseTasks } from "./maintenance/pause.js";
export { resumeTasks } from "./maintenance/resume.js";
export { parseLatency, parseTimestamp } from "./time.js";
export type { BulkOptions, Failure, Outcome, Report, Subject } from "./workflows/bulk.js";
export { AemTablesFailedError, runFullLoad, runFullLoads } from "./workflows/full-load.js";
export { reloadFailedTables, reloadTables } from "./workflows/reload-tables.js";
export {
  type EnsureResult,
  ensureRunning,
  ensureStopped,
  type ResumePoint,
  type StartOptions,
} from "./workflows/run.js";
export { startTasks, stopTasks } from "./workflows/run-many.js";
export { type CaughtUpOptions, type WaitForTaskOptions, waitForTask, waitUntilCaughtUp } from "./workflows/wait.js";
export type { Progress, WaitOptions } from "./workflows/watch.js";
