export type { ImportMode } from "./edit/edit-task.js";
export type { RowProblem } from "./read/rows.js";
