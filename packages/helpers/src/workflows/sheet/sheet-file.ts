import { createReadStream } from "node:fs";
import { DefinitionError } from "@aem-sdk/definitions";
import { MAX_SHEET_BYTES, readSheet, type Sheet, UnreadableSheet } from "@aem-sdk/definitions/internal";
import { fileError, hasCode } from "../../storage/files.js";
import { inFile } from "./error.js";

/** Reads one byte past the limit at most. That also holds for a pipe, which states no size. */
async function readStart(path: string): Promise<Uint8Array> {
  try {
    return Buffer.concat(await createReadStream(path, { end: MAX_SHEET_BYTES, highWaterMark: 2 ** 20 }).toArray());
  } catch (error) {
    throw fileError(
      "read",
      path,
      hasCode(error, "EISDIR") ? "it is a folder. Give the sheet first, and then the project." : error,
    );
  }
}

/** `label` names the sheet in messages. */
export async function openSheet(
  sheet: string | Uint8Array,
  options: { encoding?: string; worksheet?: string },
): Promise<Sheet & { label: string }> {
  const [name, bytes] = typeof sheet === "string" ? [sheet, await readStart(sheet)] : ["The sheet", sheet];
  try {
    const read = await readSheet(bytes, options);
    const label = read.worksheet === undefined ? name : `${name} (worksheet "${read.worksheet}")`;
    return { ...read, label, warnings: read.warnings.map((warning) => `${name}: ${warning}`) };
  } catch (error) {
    throw error instanceof UnreadableSheet || error instanceof DefinitionError ? inFile(name, error) : error;
  }
}
