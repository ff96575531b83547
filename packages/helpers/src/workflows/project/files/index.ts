export { pullProject } from "./pull.js";
