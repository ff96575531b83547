// Runs the blocks of one page in one session of bash or PowerShell, against a simulator of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "@aem-sdk/codegen/source";
import { startSimulator } from "@aem-sdk/simulator";
import { POWERSHELL_ENV } from "./powershell.js";

const TERMINAL = fileURLToPath(new URL("terminal.cjs", import.meta.url));
const SESSION = fileURLToPath(new URL("session.ps1", import.meta.url));
const LIMIT_MS = 600_000;

/** The trap notes a failure of any command of a block, where `$?` would tell only of the last. */
const NOTE_FAILURES = "set -o pipefail; trap 'FAILURE=$?' ERR";

function scriptOf({ marks, code }, step) {
  writeFileSync(step, code);
  const lines = [`export SCREEN='${step}.out' FAILURE=0; : >"$SCREEN"`];
  if (marks.file) lines.push(`mkdir -p '${dirname(marks.file)}' && cp '${step}' '${marks.file}'`);
  else if (marks.background)
    lines.push(`{\n${code}\n} >>"$SCREEN" 2>&1 &`, 'until [ -s "$SCREEN" ] || ! kill -0 $!; do sleep 0.1; done');
  else lines.push(`{\n${code}\n} >>"$SCREEN" 2>&1`);
  return [...lines, `echo $FAILURE >'${step}.code'`].join("\n");
}

/** Each writes the steps to a folder, and gives the command that runs them. */
const SESSIONS = {
  sh(blocks, steps) {
    const script = blocks.map((block, index) => scriptOf(block, join(steps, `${index}`)));
    writeFileSync(join(steps, "page"), [NOTE_FAILURES, ...script].join("\n"));
    return ["bash", [join(steps, "page")]];
  },
  /** PowerShell leaves setups, files and the start of a background block to bash. */
  powershell(blocks, steps) {
    for (const [index, { language, marks, code }] of blocks.entries()) {
      const step = join(steps, `${index}`);
      writeFileSync(`${step}.ps1`, code);
      const needsBash = marks.file || marks.background || (language === "setup" && !marks.powershell);
      if (!needsBash) continue;
      const script = scriptOf({ marks, code: marks.background ? `pwsh -NoProfile -File '${step}.ps1'` : code }, step);
      writeFileSync(`${step}.sh`, [NOTE_FAILURES, script, `env -0 >'${step}.env'`].join("\n"));
    }
    return ["pwsh", ["-NoProfile", "-NonInteractive", "-File", SESSION, steps, `${blocks.length}`]];
  },
};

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

/** Gives each block's output and exit code. A block that was never reached has no code, and the last words of the shell. */
export async function runBlocks(blocks, installed, shell = "sh") {
  const [home, steps] = ["home-", "steps-"].map((name) => mkdtempSync(join(installed, name)));
  const cwd = join(home, "work");
  mkdirSync(cwd);
  symlinkSync(join(installed, "node_modules"), join(cwd, "node_modules"));
  const sim = await startSimulator();
  writeFileSync(join(home, "ca.pem"), sim.ca);
  const screen = openSync(join(steps, "screen"), "a");
  const session = spawn(...SESSIONS[shell](blocks, steps), {
    cwd,
    detached: true,
    stdio: ["ignore", screen, screen],
    timeout: LIMIT_MS,
    env: {
      PATH: `${installed}/node_modules/.ps1:${installed}/node_modules/.bin:${process.env.PATH}`,
      HOME: home,
      REPOSITORY: root,
      TMPDIR: steps,
      SCREEN: join(steps, "screen"),
      ...POWERSHELL_ENV,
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
  closeSync(screen);
  await once(session, "exit");
  stopGroup(session);
  await sim.close();
  const textOf = (name) => (existsSync(join(steps, name)) ? readFileSync(join(steps, name), "utf8") : undefined);
  return blocks.map((_, index) => ({
    output: asShown(textOf(`${index}.out`) ?? textOf("screen"), home, sim.url).replaceAll(steps, "/tmp"),
    exitCode: textOf(`${index}.code`)?.trim(),
  }));
}
