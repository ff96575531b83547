// Fetches what a profile only names: its secret and its CA.
import { spawn } from "node:child_process";
import { AemAbortError, AemArgumentError, AemError, type Credentials } from "@aem-sdk/client";
import { decodeText } from "@aem-sdk/definitions/internal";
import { readTrust } from "../connection/tls.js";
import { readIfThere } from "../storage/files.js";
import type { CheckedProfile } from "./check.js";
import { type ProfileOptions, variable } from "./options.js";

/** Long enough for a person to unlock a password manager. */
const COMMAND_TIMEOUT_MS = 120_000;
const MAX_OUTPUT_BYTES = 65_536;

export async function readCa({ name, caFile }: CheckedProfile): Promise<Uint8Array | undefined> {
  if (!caFile) return undefined;
  const ca = await readIfThere(caFile);
  const subject = `${caFile}, the CA file of the profile "${name}"`;
  if (!ca) throw new AemError(`Cannot read ${subject}: there is no such file.`, { code: "FILE_ERROR" });
  readTrust({ ca });
  return ca;
}

/** `undefined` if the profile names no source of a secret. */
export async function readCredentials(
  { name, username = "", passwordEnv, tokenEnv, jwtEnv, passwordCommand }: CheckedProfile,
  options: ProfileOptions,
): Promise<Credentials | undefined> {
  const secretIn = (source: string): string => {
    const secret = variable(options, source);
    if (secret?.trim()) return secret;
    throw new AemArgumentError(`The profile "${name}" takes its secret from ${source}, which is not set. Set it.`);
  };
  if (tokenEnv) return { token: secretIn(tokenEnv) };
  if (jwtEnv) return { jwt: secretIn(jwtEnv) };
  if (passwordEnv) return { username, password: secretIn(passwordEnv) };
  if (!passwordCommand) return undefined;
  // Node throws at once for these, and its error would not say why.
  if (process.platform === "win32" && /\.(cmd|bat)$/i.test(passwordCommand[0] ?? ""))
    throw new AemArgumentError(`The password command of the profile "${name}" is a batch file. Put cmd /c before it.`);
  return { username, password: await runCommand(name, passwordCommand, options) };
}

/** Either stream may hold the secret. So stderr is never read, and no error has a `cause` or quotes stdout. */
function runCommand(name: string, [program = "", ...args]: string[], options: ProfileOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const { env, signal } = options;
    const child = spawn(program, args, { env, signal, stdio: ["ignore", "pipe", "ignore"] });
    const fail = (problem: string): void => {
      clearTimeout(timer);
      child.kill("SIGKILL");
      child.stdout.destroy();
      const subject = `The password command of the profile "${name}" (${program})`;
      const advice = "No login was tried. Run the command yourself to see its output.";
      reject(
        signal?.aborted
          ? new AemAbortError(`${subject} was interrupted.`)
          : new AemError(`${subject} ${problem}. ${advice}`, { code: "PASSWORD_COMMAND_FAILED" }),
      );
    };
    const timer = setTimeout(fail, COMMAND_TIMEOUT_MS, "did not end within 2 minutes");
    let output = Buffer.alloc(0);
    child.stdout.on("data", (chunk: Buffer) => {
      output = Buffer.concat([output, chunk]);
      if (output.length > MAX_OUTPUT_BYTES) fail("printed more than 64 KB");
    });
    child.on("error", ({ code }: NodeJS.ErrnoException) =>
      fail(`could not start (${code}). It runs without a shell, and a path with a space needs quotes`),
    );
    child.on("close", (code, killedBy) => {
      if (code !== 0) return fail(killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`);
      const [password, more] = linesOf(output);
      if (!password) return fail("printed no password");
      if (more) return fail("printed more than one line");
      clearTimeout(timer);
      resolve(password);
    });
  });
}

function linesOf(output: Uint8Array): string[] {
  try {
    return decodeText(output)
      .split(/[\r\n]/)
      .filter((line) => line.trim());
  } catch {
    return [];
  }
}
