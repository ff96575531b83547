import type { OperationId } from "@aem-sdk/types";
import type { Handler } from "../http/context.js";
import { aclHandlers } from "./acls.js";
import { exportAuditTrail } from "./audit.js";
import { cloneTask } from "./clone.js";
import { endpointHandlers } from "./endpoints.js";
import { retentionHandlers } from "./retention.js";
import { serverSettingsHandlers } from "./server-settings.js";
import { serverHandlers } from "./servers.js";
import { tableHandlers } from "./tables.js";
import { getTaskDetails } from "./task-details.js";
import { taskHandlers } from "./tasks.js";
import { transferHandlers } from "./transfer.js";

/** An operation without a handler fails to compile here. `login` comes before any session, in `serve`. */
export const handlers: Record<Exclude<OperationId, "login">, Handler> = {
  logout: ({ estate, session }) => void estate.accounts.end(session),
  getTaskDetails,
  cloneTask,
  exportAuditTrail,
  ...serverHandlers,
  ...serverSettingsHandlers,
  ...taskHandlers,
  ...transferHandlers,
  ...tableHandlers,
  ...endpointHandlers,
  ...retentionHandlers,
  ...aclHandlers,
};
