import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { AemAbortError, type BulkOptions } from "@aem-sdk/helpers";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";
import type { ChangeFlags } from "./flags.js";
import type { Io } from "./io.js";
import { clean } from "./output/text.js";
import { countPlanned, listPlanned } from "./planned.js";

export const canAsk = ({ stdin, stderr }: Io): boolean => !!stdin.isTTY && !!stderr.isTTY && !stdin.readableEnded;

export async function ask(io: Io, question: string, { hidden = false } = {}): Promise<string> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : io.stderr;
  const reader = createInterface({ input: io.stdin, output, terminal: true });
  // The question comes after the reader has turned the echo off, so that the terminal shows nothing that the user types.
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
export async function confirm(context: Context, lines: string[], heading = "This will touch:"): Promise<boolean> {
  const { io, out, flags } = context;
  const manager = await context.manager();
  if (lines.length > 0) out.note([heading, ...lines.map((line) => `  ${clean(line)}`)].join("\n"));
  if (flags.yes) return true;
  if (!canAsk(io)) throw new UsageError("Nothing was changed. Pass --yes to go ahead, or --dry-run to only look.");
  const where = manager ? `This changes ${manager.label}. ` : "";
  return /^y(es)?$/i.test((await ask(io, `${where}Go ahead? [y/N] `)).trim());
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
      planned.length < askFrom || confirm(context, listPlanned(planned), `This will touch ${countPlanned(planned)}:`),
  };
}
