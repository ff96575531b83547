export { lintChange } from "./change.js";
export { linesIn, withLines } from "./lines.js";
export { type Found, isOffIn, lintServerParts } from "./lint.js";
export { disagreeingNames } from "./rules/broken-reference.js";
export { clearTextIn, clearTextMessage } from "./rules/clear-text-secret.js";
export { LINT_RULES } from "./rules/index.js";
export { hasVersion, noVersionMessage } from "./rules/no-version.js";
export { writesMore } from "./writes.js";
