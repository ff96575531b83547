import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { API, apiReference } from "./api.js";
import { writeAssets } from "./assets.js";
import { commandsPart } from "./commands.js";
import { downloads } from "./downloads.js";
import { writePages } from "./layout.js";
import { manualPart } from "./manual.js";
import { downloadOf, type Part, urlOf } from "./model.js";
import { sdkPart } from "./sdk.js";
import { indexScript, sectionsOf } from "./search-index.js";
import type { Section } from "./theme/section.js";

const builtSections = (site: string, part: Part): Section[] =>
  part.pages.flatMap(({ source, title, markdown }) => {
    const page = urlOf(source);
    const keywords = /<!-- keywords:(.*?)-->/.exec(markdown)?.[1];
    const sections = sectionsOf(readFileSync(join(site, page), "utf8"), { part: part.title, page, title });
    return sections.map((section) => (section.anchor ? section : { ...section, keywords }));
  });

/** Replaces the folder `site`. The manual, and the files that it links to, come from `repository`. */
export async function buildSite(repository: string, site: string): Promise<void> {
  const manual = manualPart(repository);
  const { part: downloadsPart, files } = downloads(repository, manual.pages);
  const scratch = mkdtempSync(join(tmpdir(), "aem-site-"));
  try {
    const [api, sdk] = await Promise.all([apiReference(scratch), sdkPart(scratch)]);
    const parts = [manual, await commandsPart(manual.pages), sdk, API, downloadsPart];
    rmSync(site, { recursive: true, force: true });
    await writePages(parts, api, scratch, site);
    await writeAssets(join(site, "assets"));
    const sections = [...parts.flatMap((part) => builtSections(site, part)), ...api.sections];
    writeFileSync(join(site, "assets/search-index.js"), indexScript(sections));
    for (const file of files) cpSync(join(repository, file), join(site, downloadOf(file)));
    // Without this file, GitHub Pages leaves out each name that starts with an underscore.
    writeFileSync(join(site, ".nojekyll"), "");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
