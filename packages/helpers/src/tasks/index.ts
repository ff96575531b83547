export { AemInterruptedError } from "../work/bulk.js";
export type { Overall } from "../work/tally.js";
export { type CloneRequest, cloneTask } from "./clone.js";
export { type DeleteOptions, deleteTasks } from "./delete.js";
export { resumeTables } from "./resume-tables.js";
