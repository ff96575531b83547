import { Argument } from "commander";
import type { Define } from "../command.js";
import { SCRIPTS } from "../completion/scripts.js";

const SETUP = `
Example:
  aem completion bash

To turn completion on, add one line to the shell's start-up file:
  ~/.bashrc   eval "$(aem completion bash)"
  ~/.zshrc    eval "$(aem completion zsh)"
  $PROFILE    aem completion powershell | Out-String | Invoke-Expression`;

export const define: Define = (command, { io }) => {
  command
    .addArgument(new Argument("<shell>", "the shell to print the script for").choices(Object.keys(SCRIPTS)))
    .addHelpText("after", SETUP)
    .action((shell: keyof typeof SCRIPTS) => void io.stdout.write(SCRIPTS[shell]));
};
