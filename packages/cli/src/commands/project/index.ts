import type { CommandTable } from "../../command.js";

export const PROJECT_COMMANDS: CommandTable = {
  pull: ["Write the servers' definitions into a project", () => import("./pull.js")],
  plan: ["Show how the servers differ from a project", () => import("./plan.js")],
  apply: ["Make the servers as a project says", () => import("./apply.js")],
};
