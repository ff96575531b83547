// For the other packages of this SDK. It can change in any release.
export { BODY, bodyOf, fromTree, treeOf } from "./definition.js";
export { BOOKKEEPING } from "./diff/defaults.js";
export { OWNER_MARK } from "./diff/members.js";
export { asChange, type Difference, differencesOf } from "./diff.js";
export { extract, keepTaskIds, removeTaskId } from "./extract.js";
export * from "./inventory/internal.js";
export { decodeText, MAX_BYTES } from "./json/decode.js";
export { mayHoldSecret, REDACTED } from "./json/is-secret.js";
export { parseJson } from "./json/parse.js";
export { placeIn } from "./json/place.js";
export {
  at,
  byName,
  clone,
  fromPlain,
  type Json,
  type JsonObject,
  type KeyPath,
  objectsAt,
  Secret,
  SecretReference,
  textAt,
  toPlain,
} from "./json/tree.js";
export * from "./lint/internal.js";
export { applyOverlay } from "./overlay/apply.js";
export { NAME, OVERLAY } from "./overlay/shape.js";
export { isSkipped } from "./overlay/tasks.js";
export { OverlayError } from "./overlay.js";
export { replaceSecrets, variableOf } from "./references.js";
export { hasRedactedSecrets, isCiphertext, mapSecrets } from "./secrets.js";
export * as shape from "./shape.js";
export * from "./sheet/internal.js";
export { targetNamesOf } from "./target-name.js";
export { endpointView, taskView } from "./views.js";
