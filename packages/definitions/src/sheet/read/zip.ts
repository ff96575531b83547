// Unpacks a workbook's parts, and never more bytes than the limit, whatever the archive says of itself.
import { Buffer } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise } from "yauzl";
import { UnreadableSheet } from "./grid.js";

const MAX_UNPACKED_BYTES = 128 * 2 ** 20;
const MAX_PARTS = 10_000;
const UTF_8 = new TextDecoder("utf-8", { fatal: true });

export interface Archive {
  has(part: string): boolean;
  textOf(part: string): Promise<string>;
}

export const damaged = (): UnreadableSheet =>
  new UnreadableSheet("The workbook is damaged or cut off. Open it in Excel, and save it again as .xlsx or CSV.");

const tooLarge = (problem: string): UnreadableSheet =>
  new UnreadableSheet(
    `The workbook is too large: ${problem}. Copy the list of tables into a new workbook.`,
    "TOO_LARGE",
  );

async function orDamaged<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UnreadableSheet) throw error;
    // The library stops as soon as a part passes its stated size. Its errors have no codes.
    if (String(error).includes("too many bytes"))
      throw tooLarge("it expands to more than the size that it states, and the limit is 128 MB");
    throw damaged();
  }
}

/** Names in a workbook ignore letter case. */
export const partName = (path: string): string => path.replace(/^\//, "").toLowerCase();

export const openArchive = (bytes: Uint8Array): Promise<Archive> =>
  orDamaged(async () => {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (zip.entryCount > MAX_PARTS) throw tooLarge("it has more than 10,000 parts");
    const entries = new Map<string, Entry>();
    let total = 0;
    for await (const entry of zip.eachEntry()) {
      total += entry.uncompressedSize;
      if (total > MAX_UNPACKED_BYTES) throw tooLarge("it expands to more than 128 MB");
      entries.set(partName(entry.fileName), entry);
    }
    return {
      has: (part) => entries.has(part),
      textOf: (part) =>
        orDamaged(async () => {
          const entry = entries.get(part);
          if (!entry) throw damaged();
          const content = await buffer(await zip.openReadStreamPromise(entry));
          if (crc32(content) !== entry.crc32) throw damaged();
          return UTF_8.decode(content);
        }),
    };
  });
