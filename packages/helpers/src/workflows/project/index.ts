export * from "./files/index.js";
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
