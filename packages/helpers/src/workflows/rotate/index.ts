export { type RotateOptions, type RotateRequest, rotateSecret } from "./rotate.js";
