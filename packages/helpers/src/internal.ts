// For the other packages of this SDK. It can change in any release.
export { connectOver } from "./connection/connect.js";
export { createTransport } from "./connection/transport.js";
export { chooseServers, resolveTask, selectToChange } from "./estate/list.js";
export { noSuch } from "./estate/selector.js";
export { failed, labelOf, outcome, report, workOn } from "./workflows/bulk.js";
