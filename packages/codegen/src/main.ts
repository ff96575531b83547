import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { generate } from "./generate.js";
import { loadSource, root } from "./source.js";

for (const [path, text] of Object.entries(await generate(await loadSource()))) {
  await mkdir(dirname(root + path), { recursive: true });
  await writeFile(root + path, text);
}
