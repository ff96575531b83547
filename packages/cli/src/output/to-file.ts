// A shell's `>` empties the file before the command has run, and PowerShell 5.1 also garbles the text. `--output` does neither.
import { randomUUID } from "node:crypto";
import { access, constants, open, realpath, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { Writable } from "node:stream";
import { AemError } from "@aem-sdk/helpers";
import { renameFile } from "@aem-sdk/helpers/internal";
import type { Command } from "commander";
import { action, type Context, type Host } from "../command.js";
import { EXIT, type ExitCode } from "../exit-codes.js";
import { Output } from "./output.js";
import { clean } from "./text.js";

type Work<Flags> = (context: Context<Flags>) => Promise<ExitCode>;

const REASONS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/**
 * Gives a command `--output <file>`, and returns `work` with all its stdout led there. The file is written when `work` has
 * ended with "done" or "findings". After a failure the file stays as it was, and a partial result goes to stdout.
 */
export function withOutputFile<Flags>(
  command: Command,
  work: Work<Flags>,
  { dryRunIsResult = false } = {},
): Work<Flags> {
  command.option(
    "--output <file>",
    "write the result to this file, which only you can read; after a failure the file stays as it was",
  );
  return async (context) => {
    const { output: path, dryRun } = command.opts<{ output?: string; dryRun?: boolean }>();
    if (path === undefined || path === "-" || (dryRun && !dryRunIsResult)) return work(context);
    // Checked first, so that a wrong path cannot lose the result of a change.
    const target = await writing(path, () => findTarget(path, filesNamedIn(command)));
    const { code, bytes } = await capture(context, work);
    if (code === EXIT.done || code === EXIT.findings) {
      await writing(path, () => replace(target, bytes));
    } else {
      context.out.file(bytes.toString());
      context.out.note(clean(`aem: ${path} was not written, because the command failed.`));
    }
    return code;
  };
}

/** Works like `action`, and adds `--output`. A dry run also writes its result to that file. */
export function actionWithOutput<Flags = object>(
  command: Command,
  host: Host,
  sample: string,
  work: Work<Flags>,
): void {
  action<Flags>(command, host, sample, withOutputFile(command, work, { dryRunIsResult: true }));
}

async function capture<Flags>(context: Context<Flags>, work: Work<Flags>): Promise<{ code: ExitCode; bytes: Buffer }> {
  const chunks: Buffer[] = [];
  const stdout = new Writable({
    write(chunk: Buffer, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  const io = { ...context.io, stdout };
  const out = new Output(io, context.flags);
  const code = await work({ ...context, io, out }).finally(() => out.clearProgress());
  return { code, bytes: Buffer.concat(chunks) };
}

const FILE_ARGUMENTS = ["source", "a", "b"];

/** The other files of the command line. */
function filesNamedIn(command: Command): string[] {
  const options = command.options.filter(({ flags, long }) => flags.endsWith("<file>") && long !== "--output");
  return [
    ...command.args.filter((_, index) => FILE_ARGUMENTS.includes(command.registeredArguments[index]?.name() ?? "")),
    ...options.flatMap((option) => command.getOptionValue(option.attributeName()) ?? []),
  ];
}

/** The file to replace, behind any link. */
async function findTarget(path: string, others: string[]): Promise<string> {
  const found = await stat(path).catch(() => undefined);
  // A rename would replace a device such as /dev/null.
  if (!path || /[\\/]$/.test(path) || (found && !found.isFile())) throw new Error("it is a folder or a device");
  const target = found ? await realpath(path) : path;
  for (const other of others)
    if ((await realpath(other).catch(() => resolve(other))) === resolve(target))
      throw new Error("the command also uses that file. Name another one");
  await access(dirname(target), constants.W_OK);
  return target;
}

/** After a kill or a power cut the file is the old one or the new one. */
async function replace(target: string, bytes: Buffer): Promise<void> {
  const draft = join(dirname(target), `.aem-${randomUUID()}.tmp`);
  const file = await open(draft, "wx", 0o600);
  try {
    await file.writeFile(bytes);
    await file.sync();
    await file.close();
    await renameFile(draft, target);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}

async function writing<T>(path: string, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    const { code, message }: { code?: string; message?: string } = Object(error);
    const reason = code ? (REASONS[code] ?? code) : message;
    throw new AemError(`Cannot write ${path}: ${reason}.`, { code: "FILE_ERROR" });
  }
}
