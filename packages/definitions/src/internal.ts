// For the other packages of this SDK. It can change in any release.
export { BODY, bodyOf, fromTree, treeOf } from "./definition.js";
export { OWNER_MARK } from "./diff/members.js";
export { asChange, type Difference, differencesOf } from "./diff.js";
export { extract, keepTaskIds } from "./extract.js";
export { decodeText, MAX_BYTES } from "./json/decode.js";
export { parseJson } from "./json/parse.js";
export {
  at,
  clone,
  fromPlain,
  type Json,
  type JsonObject,
  objectsAt,
  Secret,
  SecretReference,
  textAt,
  toPlain,
} from "./json/tree.js";
export { type KeyPath, replaceSecrets, variableOf } from "./references.js";
export { hasRedactedSecrets, isCiphertext, mapSecrets } from "./secrets.js";
export { endpointView, taskView } from "./views.js";
