import type { Help } from "commander";
import type { Define } from "../command.js";
import { SHARED_FLAGS } from "../shared-flags.js";

const RULES = `The command takes the manager from the first of these that is set:
  1. --profile, --url or --demo. Give only one of them.
  2. AEM_PROFILE
  3. AEM_URL
  4. The default profile, which you set with \`aem profile use\`

With a profile, the address, the certificate settings and the credentials come
only from that profile. The command then ignores their AEM_ variables.
AEM_CONFIG names the file that holds the profiles.

Without a profile, the secret comes from AEM_TOKEN, AEM_JWT, AEM_PASSWORD, stdin
or a hidden prompt. No flag takes a secret.

Example:
  aem status --profile prod
  aem status --url em.example.com --username "CORP\\svc-aem" --ca-file ca.pem`;

function connectionHelp(help: Help): string {
  const width = Math.max(...Object.values(SHARED_FLAGS).flatMap((group) => group.map(([flags]) => flags.length)));
  const sections = Object.entries(SHARED_FLAGS).map(([heading, group]) =>
    [`${heading}:`, ...group.map(([flags, text]) => help.formatItem(flags, width, text, help))].join("\n"),
  );
  return `${["Every command takes these flags, in any position.", ...sections, RULES].join("\n\n")}\n`;
}

export const define: Define = (help, { io }) => {
  help
    .argument("[topic...]", 'a command, or "connection" for the flags that every command takes')
    .addHelpText("after", "\nExample:\n  aem help connection\n  aem help tasks start")
    .action((words: string[]) => {
      if (words.join(" ") === "connection") {
        const helper = Object.assign(help.createHelp(), { helpWidth: io.stdout.columns || 80 });
        return void io.stdout.write(connectionHelp(helper));
      }
      let command = help.parent ?? help;
      for (const word of words) {
        if (command.commands.length === 0) break;
        command =
          command.commands.find((one) => [one.name(), ...one.aliases()].includes(word)) ??
          help.error(`error: there is no help on '${word}'. \`aem --help\` lists the commands.`);
      }
      command.outputHelp();
    });
};
