export { both, type Match, Pattern } from "../table-pattern.js";
