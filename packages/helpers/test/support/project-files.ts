import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pullProject } from "../../src/index.js";
import { startEstate } from "./estate.js";

export const BODY = "cmd.replication_definition";

/** Reads and edits the files in a folder. */
export function filesIn(dir) {
  const read = (path) => readFileSync(join(dir, path), "utf8");
  const write = (path, content) => {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(dir, path), isRaw ? content : JSON.stringify(content, null, 2));
  };
  const paths = () =>
    readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(dir, path)).isFile())
      .map((path) => path.replaceAll("\\", "/"))
      .sort();
  return {
    read,
    write,
    paths,
    all: () => Object.fromEntries(paths().map((path) => [path, read(path)])),
    /** `change` gets the definition's body. */
    edit(path, change) {
      const document = JSON.parse(read(path));
      change(document[BODY], document);
      write(path, document);
    },
  };
}

/** A simulator, and a project that has been pulled from it. */
export async function pulled(options = {}) {
  const estate = await startEstate(options);
  const dir = join(estate.dir, "project");
  const pull = (request = {}, more = {}, aem = estate.aem) => pullProject(aem, { dir, ...request }, more);
  const report = await pull();
  return { ...estate, outside: estate.dir, dir, pull, report, ...filesIn(dir) };
}
