import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { startEstate } from "../../helpers/test/support/estate.js";
import { run } from "../dist/program.js";

export { changedOrders, NIGHTLY, ORDERS } from "../../helpers/test/support/estate.js";

export const fixture = (name) =>
  fileURLToPath(new URL(`../../definitions/test/fixtures/${name}.json`, import.meta.url));

const words = (line) => (Array.isArray(line) ? line : line.split(" "));

/** Runs the command in this process. With `typed` it has a terminal, and that is the answer to any prompt. */
export function runAem(
  line,
  { env = {}, stdin = "", typed, clock, signal = new AbortController().signal, onOutput = () => {} } = {},
) {
  const result = { code: -1, stdout: "", stderr: "" };
  const isTTY = typed !== undefined;
  const keyboard = Object.assign(new PassThrough(), { isTTY });
  const capture = (name) => {
    const write = (chunk, _encoding, done) => {
      result[name] += chunk;
      if (/(\[y\/N\]|Password for .*:|Enter\.) $/.test(`${chunk}`)) setImmediate(() => keyboard.write(`${typed}\r`));
      onOutput(result);
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY });
  };
  const io = {
    env: { AEM_CONFIG: process.env.AEM_CONFIG, ...env },
    signal,
    clock,
    stdin: isTTY ? keyboard : Readable.from([Buffer.from(stdin)]),
    stdout: capture("stdout"),
    stderr: capture("stderr"),
  };
  return run(words(line), io).then((code) => ({ ...result, code }));
}

/** A simulator, and the command aimed at it: `cli` in this process, and `spawnCli` in one of its own. */
export async function start(options = {}) {
  const estate = await startEstate(options, options.http === false ? { tls: { insecure: true } } : {});
  const { sim, dir } = estate;
  const AEM_CONFIG = join(dir, "profiles.json");
  const env = { AEM_URL: sim.url, AEM_USERNAME: sim.username, AEM_PASSWORD: sim.password, AEM_CONFIG };
  const cli = (line, more = {}) => runAem(line, { clock: sim.clock, ...more, env: { ...env, ...more.env } });
  function spawnCli(line, nodeFlags = []) {
    const child = spawn(
      process.execPath,
      [...nodeFlags, fileURLToPath(new URL("../dist/main.js", import.meta.url)), ...words(line)],
      { env, cwd: dir },
    );
    onTestFinished(() => void child.kill("SIGKILL"));
    const ended = Promise.all([once(child, "close"), child.stdout.toArray(), child.stderr.toArray()]);
    return {
      child,
      done: ended.then(([[code, signal], stdout, stderr]) => ({
        code,
        signal,
        stdout: stdout.join(""),
        stderr: stderr.join(""),
      })),
    };
  }
  return { ...estate, env, cli, spawnCli, path: (name) => join(dir, name) };
}
