import { mkdir, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileError, patiently, renameFile } from "../../../storage/files.js";

/**
 * After a kill or a power cut the file is the old one or the new one. It holds no secret, so it gets the usual
 * permissions. Its draft is hidden, which keeps a draft that a kill has left out of the project.
 */
export async function writeProjectFile(path: string, text: string): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    // Whatever stands in the draft's place could be a link, so it is never written through.
    await rm(draft, { force: true });
    await writeFile(draft, text, { flag: "wx", flush: true });
    await renameFile(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw fileError("write", path, error);
  }
}

export const removeProjectFile = (path: string): Promise<void> =>
  patiently(() => rm(path, { force: true })).catch((error: unknown) => {
    throw fileError("remove", path, error);
  });
