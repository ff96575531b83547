// Unpacks a workbook's parts, and never more bytes than the limit, whatever the archive says of itself.
// The library's "browser" entry is plain JavaScript. Its other one loads Node's worker threads.
import { Unzip, UnzipInflate, unzipSync } from "fflate/browser";
import { UnreadableSheet } from "./grid.js";

const MAX_UNPACKED_BYTES = 128 * 2 ** 20;
const MAX_PARTS = 10_000;
/** Deflate expands about a thousandfold at most, so one step gives no more than 16 MB. */
const STEP = 2 ** 14;

const COPY = "Copy the list of tables into a new workbook.";

export const damaged = (): UnreadableSheet =>
  new UnreadableSheet("The workbook is damaged or cut off. Open it in Excel, and save it again as .xlsx or CSV.");

function orDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UnreadableSheet ? error : damaged();
  }
}

/** Some writers use backslashes, and names in a workbook ignore letter case. */
export const partName = (path: string): string => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

/** The size that the archive states for each part. */
export function listParts(zip: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let [count, total] = [0, 0];
  orDamaged(() =>
    unzipSync(zip, {
      filter({ name, originalSize }) {
        total += originalSize;
        if (++count > MAX_PARTS || total > MAX_UNPACKED_BYTES)
          throw new UnreadableSheet(
            `The workbook is too large: it expands to more than 128 MB or 10,000 parts. ${COPY}`,
            "TOO_LARGE",
          );
        sizes.set(partName(name), originalSize);
        return false;
      },
    }),
  );
  return sizes;
}

/** The text of each part in `sizes`. Unpacking stops as soon as a part passes its stated size. */
export function readParts(zip: Uint8Array, sizes: Map<string, number>): Map<string, string> {
  const texts = new Map<string, string>();
  const begun = new Set<string>();
  const unzip = new Unzip((file) => {
    const name = partName(file.name);
    let left = sizes.get(name) ?? -1;
    if (left < 0) return;
    if (begun.has(name)) throw damaged();
    begun.add(name);
    const decoder = new TextDecoder("utf-8", { fatal: true });
    const pieces: string[] = [];
    file.ondata = (error, bytes, isLast) => {
      if (error) throw error;
      left -= bytes.length;
      if (left < 0)
        throw new UnreadableSheet(
          `The workbook expands to more than the size that it states. The limit is 128 MB. ${COPY}`,
          "TOO_LARGE",
        );
      pieces.push(decoder.decode(bytes, { stream: !isLast }));
      if (isLast && left === 0) texts.set(name, pieces.splice(0).join(""));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  orDamaged(() => {
    for (let at = 0; at < zip.length && texts.size < sizes.size; at += STEP)
      unzip.push(zip.subarray(at, at + STEP), at + STEP >= zip.length);
  });
  if (texts.size < sizes.size) throw damaged();
  return texts;
}
