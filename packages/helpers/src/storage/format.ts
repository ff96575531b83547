import { AemError } from "@aem-sdk/client";
import { isRecord } from "@aem-sdk/client/internal";
import { parseJson, toPlain } from "@aem-sdk/definitions/internal";
import * as v from "valibot";
import type { Connection } from "../connection/options.js";
import { readIfThere } from "./files.js";

export const printJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/**
 * A kind of file that users keep, and that every later release must open. `entries` must fit every version up to
 * `version`, which is the one that is written. So a field that a version adds is optional.
 */
export class StoredFormat<Entries extends v.ObjectEntries> {
  readonly #schema: v.ObjectSchema<Entries, undefined>;

  constructor(
    private readonly format: string,
    entries: Entries,
    private readonly version = 1,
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
      throw refuse(`it is not in the format ${this.format}. It was left as it is. Check the path.`);
    const known = Array.from({ length: this.version }, (_, index) => index + 1);
    if (!known.some((version) => version === value.version))
      throw refuse(
        `it has version ${JSON.stringify(value.version)}, and this release reads version ${known.join(" or ")}. Use the release that wrote it, or a later one.`,
      );
    const result = v.safeParse(this.#schema, value);
    if (result.success) return result.output;
    throw refuse(
      `${v.getDotPath(result.issues[0])} is missing or has a wrong value. Undo any edit, or use a copy of the file.`,
    );
  }

  print(content: v.InferOutput<v.ObjectSchema<Entries, undefined>>): string {
    return printJson({ format: this.format, version: this.version, ...content });
  }
}

type Manager = Pick<Connection, "url" | "simulated" | "simulatorName">;

/**
 * Identifies a manager in a stored file. The host, the port and the path prefix all count, because two tunnels or
 * gateways may differ in only one of them. A simulator's port is random, so its name is used.
 */
export function managerOf({ url, simulated, simulatorName }: Manager): string {
  if (simulated) return simulatorName ? `simulator:${simulatorName}` : "simulator";
  return url.replace(/^\w+:\/\/|(\/attunityenterprisemanager)?\/api\/v1$/gi, "");
}

/** Test and production often share server and task names, so a journal or a backup folder serves one manager only. */
export function checkManager(aem: Manager, path: string, manager: string): void {
  if (manager !== managerOf(aem)) {
    throw new AemError(
      `${path} was written for ${manager}, not ${managerOf(aem)}. Use another path for this manager. If both addresses reach the same manager, edit "manager" in the file.`,
      { code: "INVALID_FILE" },
    );
  }
}
