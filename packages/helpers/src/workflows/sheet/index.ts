export type { ImportMode, RowProblem } from "@aem-sdk/definitions";
export { SheetError } from "./error.js";
export { type ImportTablesOptions, type ImportTablesResult, importTables } from "./import-tables.js";
