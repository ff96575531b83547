// The requests and replies of the API, so that a program needs this package alone.
export type * from "@aem-sdk/client";
export {
  AemAbortError,
  AemApiError,
  AemArgumentError,
  AemConnectionError,
  AemError,
  AemLoginError,
  AemReplyError,
  AemTimeoutError,
  isAemError,
} from "@aem-sdk/client";
export type { Change, Definition, Overlay, TableView } from "@aem-sdk/definitions";
export type * from "@aem-sdk/types";
export type { Effect } from "./change/effects.js";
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
export { type EndpointRow, type EndpointSelector, listEndpoints, testEndpoints } from "./estate/endpoints.js";
export { assessHealth, type Finding, type HealthOptions } from "./estate/health.js";
export * from "./estate/index.js";
export { listTasks } from "./estate/list.js";
export { type GivenNames, type SuggestOptions, suggestName } from "./estate/nearest-name.js";
export type { ReadOptions } from "./estate/read-each.js";
export type { Selector } from "./estate/selector.js";
export { type ServerStatus, type Snapshot, snapshot } from "./estate/snapshot.js";
export { listTables, type TableFilter, type TableRow } from "./estate/tables.js";
export { parseLatency, parseTimestamp } from "./estate/time.js";
export {
  type ConnectProfileOptions,
  connectProfile,
  type ResolvedProfile,
  resolveProfile,
} from "./profiles/connect.js";
export {
  type AddProfileOptions,
  addProfile,
  listProfiles,
  type ProfileList,
  removeProfile,
  setDefaultProfile,
} from "./profiles/manage.js";
export type { Profile, ProfileOptions } from "./profiles/options.js";
export type { EnsureResult } from "./tasks/command.js";
export { AemTablesFailedError, runFullLoad, runFullLoads } from "./tasks/full-load.js";
export * from "./tasks/index.js";
export { reloadFailedTables, reloadTables } from "./tasks/reload-tables.js";
export { startTasks, stopTasks } from "./tasks/run-many.js";
export { ensureRunning, type ResumePoint, type StartOptions } from "./tasks/start.js";
export { ensureStopped } from "./tasks/stop.js";
export {
  type CaughtUpOptions,
  type WaitForTaskOptions,
  waitForTask,
  waitForTasks,
  waitUntilCaughtUp,
} from "./tasks/wait.js";
export type { BulkOptions, Failure, Outcome, Report, Subject } from "./work/bulk.js";
export type { LoadStatus, TaskRef, TaskRow, TaskStatus } from "./work/status.js";
export type { Progress, WaitOptions } from "./work/watch.js";
export { type AclScope, getAcl } from "./workflows/acl.js";
export { type BackupOptions, backup } from "./workflows/backup/backup.js";
export { readBackup, type SavedServer } from "./workflows/backup/read-backup.js";
export { type RestoreOptions, type RestoreRequest, restore } from "./workflows/backup/restore.js";
export { type DeployOptions, deploy } from "./workflows/deploy/deploy.js";
export { type DeployPlan, type PlanOptions, planDeploy } from "./workflows/deploy/plan.js";
export type { DeployRequest } from "./workflows/deploy/request.js";
export type { DiagnosisCheck } from "./workflows/doctor/check.js";
export { type DiagnoseOptions, type Diagnosis, diagnose } from "./workflows/doctor/diagnose.js";
export { type SwitchOptions, type SwitchRequest, switchEndpoint } from "./workflows/failover.js";
export * from "./workflows/inventory/index.js";
export * from "./workflows/lint/index.js";
export { type PauseOptions, pauseTasks } from "./workflows/maintenance/pause.js";
export { resumeTasks } from "./workflows/maintenance/resume.js";
export * from "./workflows/project/index.js";
export {
  grantRole,
  type Member,
  type RoleOptions,
  type RoleResult,
  revokeRole,
} from "./workflows/roles.js";
export * from "./workflows/rotate/index.js";
export * from "./workflows/sheet/index.js";
export * from "./workflows/source/index.js";
export { type ServerUpdate, updateServer } from "./workflows/update-server.js";
