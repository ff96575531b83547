import { mkdir, open, readFile, rename, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { MAX_BYTES, parseJson, toPlain } from "@aem-sdk/definitions/internal";
import * as v from "valibot";
import type { Connection } from "../connection/options.js";

export function fileError(verb: string, path: string, error: unknown): AemError {
  const reason = error instanceof Error ? error.message.replace(/, \w+ '.*$|, read$/s, "") : String(error);
  return new AemError(`Cannot ${verb} ${path}: ${reason}`, { code: "FILE_ERROR", cause: error });
}

/** `undefined` if there is no such file. */
export async function readIfThere(path: string): Promise<Uint8Array | undefined> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw new Error("it is larger than 256 MB.");
    return await readFile(path);
  } catch (error) {
    if (isRecord(error) && error.code === "ENOENT") return undefined;
    throw fileError("read", path, error);
  }
}

/** After a kill or a power cut the file is the old one or the new one. Only its owner can read it. */
export async function writeWhole(path: string, text: string): Promise<void> {
  const draft = `${path}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    const file = await open(draft, "w", 0o600);
    try {
      await file.chmod(0o600);
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

export const printJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A kind of file that users keep, and that every later release must open. */
export class StoredFormat<Entries extends v.ObjectEntries> {
  readonly #schema: v.ObjectSchema<Entries, undefined>;

  constructor(
    private readonly format: string,
    entries: Entries,
  ) {
    this.#schema = v.object(entries);
  }

  /** `undefined` if the file is absent, or empty as `mktemp` leaves it. */
  async read(path: string): Promise<v.InferOutput<v.ObjectSchema<Entries, undefined>> | undefined> {
    const bytes = await readIfThere(path);
    if (!bytes?.length) return undefined;
    const refuse = (problem: string): AemError =>
      new AemError(`Cannot use ${path}: ${problem}`, { code: "INVALID_FILE" });
    let value: unknown;
    try {
      value = toPlain(parseJson(bytes).tree);
    } catch (error) {
      throw refuse(error instanceof Error ? error.message : String(error));
    }
    if (!isRecord(value) || value.format !== this.format)
      throw refuse(`it is no ${this.format} file. It was left as it is.`);
    if (value.version !== 1)
      throw refuse(`it has version ${JSON.stringify(value.version)}, and this release reads version 1.`);
    const result = v.safeParse(this.#schema, value);
    if (result.success) return result.output;
    throw refuse(`${v.getDotPath(result.issues[0])} is missing or not as it was written.`);
  }

  print(content: v.InferOutput<v.ObjectSchema<Entries, undefined>>): string {
    return printJson({ format: this.format, version: 1, ...content });
  }
}

type Manager = Pick<Connection, "url" | "simulated">;

/** Host, port and prefix all count, since tunnels and gateways differ in no more. A simulator's port is chance. */
export const managerOf = ({ url, simulated }: Manager): string =>
  simulated ? "simulator" : url.replace(/^\w+:\/\/|(\/attunityenterprisemanager)?\/api\/v1$/gi, "");

/** Test and production often share server and task names, so a journal or a backup folder serves one manager only. */
export function checkManager(aem: Manager, path: string, manager: string): void {
  if (manager !== managerOf(aem)) {
    throw new AemError(
      `${path} was written for ${manager}, not ${managerOf(aem)}. If they are one machine, edit "manager" in it.`,
      { code: "INVALID_FILE" },
    );
  }
}
