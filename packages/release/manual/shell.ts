// Runs the blocks of one page in one bash session, against a simulator of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { startSimulator } from "@aem-sdk/simulator";

const TERMINAL = fileURLToPath(new URL("terminal.cjs", import.meta.url));
const LIMIT_MS = 240_000;

/** The trap notes a failure of any command of the block, where `$?` would tell only of the last. */
function scriptOf({ marks, code }, step) {
  writeFileSync(step, code);
  const lines = [`export SCREEN='${step}.out' FAILURE=0; : >"$SCREEN"`];
  if (marks.file) lines.push(`mkdir -p '${dirname(marks.file)}' && cp '${step}' '${marks.file}'`);
  else if (marks.background)
    lines.push(`{\n${code}\n} >>"$SCREEN" 2>&1 &`, 'until [ -s "$SCREEN" ] || ! kill -0 $!; do sleep 0.1; done');
  else lines.push(`{\n${code}\n} >>"$SCREEN" 2>&1`);
  return [...lines, `echo $FAILURE >'${step}.code'`].join("\n");
}

function stopGroup({ pid }) {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // No process was left.
  }
}

/** What stays on the screen, with this run's folder and port replaced by a reader's. */
const asShown = (output, home, url) =>
  output
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the command erases its progress line with these
    .replace(/[^\n]*\r\x1b\[K/g, "")
    .replaceAll(home, "/home/you")
    .replaceAll(new URL(url).host, "127.0.0.1:8443")
    .replace(/ +$/gm, "");

/** Gives each block's output and exit code. A block that was never reached has no code. */
export async function runBlocks(blocks, installed) {
  const [home, steps] = ["home-", "steps-"].map((name) => mkdtempSync(join(installed, name)));
  const cwd = join(home, "work");
  mkdirSync(cwd);
  symlinkSync(join(installed, "node_modules"), join(cwd, "node_modules"));
  const sim = await startSimulator();
  writeFileSync(join(home, "ca.pem"), sim.ca);
  const script = blocks.map((block, index) => scriptOf(block, join(steps, `${index}`)));
  writeFileSync(join(steps, "page"), ["set -o pipefail; trap 'FAILURE=$?' ERR", ...script].join("\n"));
  const bash = spawn("bash", [join(steps, "page")], {
    cwd,
    detached: true,
    stdio: ["ignore", "inherit", "inherit"],
    timeout: LIMIT_MS,
    env: {
      PATH: `${join(installed, "node_modules/.bin")}:${process.env.PATH}`,
      HOME: home,
      TMPDIR: steps,
      TZ: "UTC",
      NO_COLOR: "1",
      NODE_OPTIONS: `--require "${TERMINAL}"`,
      npm_config_offline: "true",
      npm_config_update_notifier: "false",
      AEM_URL: sim.url,
      AEM_USERNAME: sim.username,
      AEM_PASSWORD: sim.password,
      AEM_CA_FILE: join(home, "ca.pem"),
    },
  });
  await once(bash, "exit");
  stopGroup(bash);
  await sim.close();
  const textOf = (name) => (existsSync(join(steps, name)) ? readFileSync(join(steps, name), "utf8") : undefined);
  return blocks.map((_, index) => ({
    output: asShown(textOf(`${index}.out`) ?? "", home, sim.url).replaceAll(steps, "/tmp"),
    exitCode: textOf(`${index}.code`)?.trim(),
  }));
}
