export { editTask } from "./edit/edit-task.js";
export { type Reprinted, reprinterOf } from "./edit/reprint.js";
export { emptyCopyOf } from "./edit/table-list.js";
export { MAX_SHEET_BYTES, UnreadableSheet } from "./read/grid.js";
export { readSheet } from "./read/read-sheet.js";
export type { Sheet, SheetRow } from "./read/rows.js";
