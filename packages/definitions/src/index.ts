export { type Definition, formatDefinition, parseDefinition, type Release } from "./definition.js";
export { type Change, diffDefinitions } from "./diff.js";
export { DefinitionError, type DefinitionErrorCode } from "./error.js";
export type { ParseOptions } from "./json/decode.js";
export type { EndpointOverlay, Overlay, RenameRule, SettingValue, TaskOverlay, TaskValue } from "./overlay/types.js";
export { parseOverlay } from "./overlay.js";
export { type RetargetOptions, type RetargetResult, retarget } from "./retarget.js";
export { redactSecrets } from "./secrets.js";
export type { EndpointView, TableView, TaskView } from "./views.js";
