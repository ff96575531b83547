export { ProjectError, type ProjectProblem } from "./error.js";
export { type FormatPlanOptions, formatPlan } from "./format-plan.js";
export { type PullOptions, type PullRequest, pullProject } from "./pull.js";
