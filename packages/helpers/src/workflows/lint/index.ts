export { type LintReport, lintFiles } from "./files.js";
export { lintServer } from "./server.js";
