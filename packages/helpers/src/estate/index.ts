export { type AuditSpan, type AuditTrail, readAuditTrail } from "./audit.js";
export type { ServerSelector } from "./selector.js";
export { listServers, type ServerRow } from "./servers.js";
