export { type AuditSpan, type AuditTrail, readAuditTrail } from "./audit.js";
export { exportTask, inspectTask, type TaskName, type TaskOverview } from "./one-task.js";
export type { ServerSelector } from "./selector.js";
export { listServers, type ServerRow } from "./servers.js";
export { type Triage, triage } from "./triage.js";
