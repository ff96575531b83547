import { createReadStream } from "node:fs";
import { addAbortSignal } from "node:stream";
import { type Definition, DefinitionError, type Overlay, parseDefinition, parseOverlay } from "@aem-sdk/definitions";
import { decodeText, MAX_BYTES } from "@aem-sdk/definitions/internal";
import { AemError } from "@aem-sdk/helpers";
import { type Command, InvalidArgumentError } from "commander";
import type { Context } from "./command.js";
import { UsageError } from "./exit-codes.js";
import type { Io } from "./io.js";
import { clean } from "./output/text.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

/** Reads a file, or stdin for `-`. If `parse` throws, the error gets the file's name. */
export async function readInput<T>(io: Io, path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
  const name = nameOf(path);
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

export interface EncodingFlags {
  encoding?: string;
}

/** For a command that calls `readText`, `readDefinition` or `readOverlay`. */
export function withEncoding(command: Command): Command {
  const help = "read files that are not UTF-8 or UTF-16 with this code page, such as cp1250 or gbk";
  return command.option("--encoding <name>", help, (encoding) => {
    try {
      decodeText("", { encoding });
      return encoding;
    } catch (error) {
      throw error instanceof DefinitionError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

/** `readInput` for a user's text file. It applies `--encoding`, and prints the warnings of `parse`. */
export async function readText<T extends { warnings?: readonly string[] }>(
  { io, out, flags }: Context<EncodingFlags>,
  path: string,
  parse: (bytes: Uint8Array, options: EncodingFlags) => T,
): Promise<T> {
  const result = await readInput(io, path, (bytes) => parse(bytes, { encoding: flags.encoding }));
  for (const warning of result.warnings ?? []) out.note(clean(`Warning: ${nameOf(path)}: ${warning}`));
  return result;
}

export const readDefinition = (context: Context<EncodingFlags>, path: string): Promise<Definition> =>
  readText(context, path, parseDefinition);

export const readOverlay = (context: Context<EncodingFlags>, path: string): Promise<Overlay> =>
  readText(context, path, parseOverlay);

/** Refuses a line on which more than one of the secrets and `paths` would read stdin. */
export function claimStdin({ flags }: Context, ...paths: unknown[]): void {
  const readers = [flags.passwordStdin, flags.tokenStdin, flags.jwtStdin, ...paths.map((path) => path === "-")];
  if (readers.filter(Boolean).length > 1)
    throw new UsageError("Only one thing can come from stdin. Use a file or a variable for the other.");
}
