// For the other packages of this SDK. It can change in any release.
export type { Send } from "@aem-sdk/client/internal";
export { refuseAccountIn } from "./connection/check-options.js";
export { connectOver } from "./connection/open.js";
export { peekCertificate } from "./connection/peek.js";
export { permissionAdvice } from "./connection/permissions.js";
export { createTransport } from "./connection/transport.js";
export { productOf } from "./estate/choose-servers.js";
export { selectToChange } from "./estate/list.js";
export { literal, noSuch } from "./estate/selector.js";
export { hasRun, isRecovering, readTask, tableCount } from "./estate/task-status.js";
export { renameFile } from "./storage/files.js";
export { failed, labelOf, notApproved, outcome, report, workOn } from "./work/bulk.js";
export { rolesOf } from "./workflows/acl.js";
