import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline/promises";
import { addAbortSignal, Writable } from "node:stream";
import { DefinitionError } from "@aem-sdk/definitions";
import { MAX_BYTES } from "@aem-sdk/definitions/internal";
import { AemAbortError, AemError, type BulkOptions } from "@aem-sdk/helpers";
import { labelOf } from "@aem-sdk/helpers/internal";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";
import type { ChangeFlags } from "./flags.js";
import type { Io } from "./io.js";
import { clean } from "./output/text.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Reads a file, or stdin for `-`, and puts its name in any complaint of `parse`. */
export async function readInput<T>(io: Io, path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
  const name = path === "-" ? "stdin" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of addAbortSignal(
      io.signal,
      path === "-" ? io.stdin : createReadStream(path, { highWaterMark: 2 ** 20 }),
    )) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new DefinitionError("TOO_LARGE", "The file is larger than 256 MB.");
      chunks.push(chunk);
    }
    return parse(Buffer.concat(chunks.splice(0)));
  } catch (error) {
    if (error instanceof DefinitionError) throw new AemError(`${name}: ${error.message}`, { code: error.code });
    if (!(error instanceof Error) || !("syscall" in error && "code" in error)) throw error;
    throw new AemError(`Cannot read ${name}: ${REASONS[String(error.code)] ?? error.code}.`, { code: "FILE_ERROR" });
  }
}

export function claimStdin({ flags }: Context, ...paths: unknown[]): void {
  const readers = [flags.passwordStdin, flags.tokenStdin, flags.jwtStdin, ...paths.map((path) => path === "-")];
  if (readers.filter(Boolean).length > 1)
    throw new UsageError("Only one thing can come from stdin. Use a file or a variable for the other.");
}

export const canAsk = ({ stdin, stderr }: Io): boolean => !!stdin.isTTY && !!stderr.isTTY && !stdin.readableEnded;

export async function ask(io: Io, question: string, hidden = false): Promise<string> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : io.stderr;
  const reader = createInterface({ input: io.stdin, output, terminal: true });
  // Only now is the terminal's echo off.
  if (hidden) io.stderr.write(question);
  // At a prompt Ctrl-C is a key press, which closes the reader, and no signal.
  const closed = new Promise<never>((_resolve, reject) => reader.once("close", () => reject(new Error("closed"))));
  try {
    return await Promise.race([reader.question(question, { signal: io.signal }), closed]);
  } catch {
    if (!hidden) io.stderr.write("\n");
    throw new AemAbortError("Interrupted at the prompt.");
  } finally {
    reader.close();
    if (hidden) io.stderr.write("\n");
  }
}

/** Lists what will be touched, and asks. A script has nobody to ask, so it must pass `--yes`. */
export async function confirm({ io, out, flags }: Context, lines: string[]): Promise<boolean> {
  if (lines.length > 0) out.note(`This will touch:\n${lines.map((line) => `  ${clean(line)}`).join("\n")}`);
  if (flags.yes) return true;
  if (!canAsk(io)) throw new UsageError("Nothing was changed. Pass --yes to go ahead, or --dry-run to only look.");
  return /^y(es)?$/i.test((await ask(io, "Go ahead? [y/N] ")).trim());
}

/** A workflow's options from the common flags. It asks when at least `askFrom` things will be touched. */
export function changeOptions(context: Context<ChangeFlags>, askFrom = 1): BulkOptions {
  const { io, out, flags } = context;
  return {
    signal: io.signal,
    dryRun: flags.dryRun,
    timeoutMs: flags.timeout,
    pollMs: flags.poll,
    onProgress: out.progress,
    approve: (planned) =>
      planned.length < askFrom ||
      confirm(
        context,
        planned.map((one) => `${labelOf(one)}: ${one.message}`),
      ),
  };
}

export function untilInterrupted({ signal }: Io): Promise<unknown> {
  return signal.aborted ? Promise.resolve() : once(signal, "abort");
}
