import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CLI, print, sideBySide, withSimulator } from "./measure.js";

const BARE_SCRIPT = fileURLToPath(new URL("bare-list.cjs", import.meta.url));

/** A whole run of the command, from the start of Node to its exit. */
export function tasksList(): Promise<void> {
  return withSimulator("", async ({ url, username, password }, caFile) => {
    // No other variable, because NODE_EXTRA_CA_CERTS slows both and would flatter the ratio.
    const env = { AEM_URL: url, AEM_USERNAME: username, AEM_PASSWORD: password, AEM_CA_FILE: caFile };
    const node = (...args: string[]): string => execFileSync(process.execPath, args, { env, encoding: "utf8" });
    const [command, script] = [(): string => node(CLI, "tasks", "list"), (): string => node(BARE_SCRIPT)];
    const listed = command();
    if (
      !script()
        .trim()
        .split("\n")
        .every((row) => listed.includes(row))
    )
      throw new Error("The command and the script list different tasks.");
    const [ours, bare] = await sideBySide(41, command, script);
    print(
      "`aem tasks list`, against a bare `node:https` script",
      `${Math.round(ours)} and ${Math.round(bare)} ms`,
      ours / bare,
      "at most 3",
      ours / bare <= 3,
    );
  });
}
