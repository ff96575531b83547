export { both, type Match, Pattern } from "../table-pattern.js";
export { compareText } from "./rows.js";
