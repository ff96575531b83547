export { type LintInput, lintDefinitions } from "./lint.js";
export type { LintFinding, LintRuleId, LintSettings, LintSeverity } from "./types.js";
