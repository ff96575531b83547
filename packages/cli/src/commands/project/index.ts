import type { CommandTable } from "../../command.js";

export const PROJECT_COMMANDS: CommandTable = {};
