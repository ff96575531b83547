export { applyProject } from "./apply.js";
export * from "./files/index.js";
export { planProject } from "./plan.js";
export type {
  ApplyOptions,
  ApplyReport,
  ProjectChoices,
  ProjectItem,
  ProjectPlan,
  ProjectPlanOptions,
  ProjectRequest,
  ProjectStep,
} from "./types.js";
