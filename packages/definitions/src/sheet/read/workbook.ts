// Finds the worksheet that holds the tables.
// read-excel-file cannot do this job. It gives an error cell as an empty one, does not tell of hidden worksheets or
// merged cells, and pads each row to the widest, so that one far cell fills the memory.
import { type Grid, hasMoreMatches, MAX_CELLS, quoted, TOO_MANY_CELLS, UnreadableSheet } from "./grid.js";
import { findHeader, NO_HEADER } from "./header.js";
import { readSharedStrings, readWorksheet, type Worksheet } from "./worksheet.js";
import { walkXml } from "./xml.js";
import { type Archive, damaged, openArchive, partName } from "./zip.js";

const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";
const CHOOSE = 'Choose one with "worksheet" (--worksheet).';

interface Tab {
  name: string;
  isHidden: boolean;
  part: string;
}

const namesOf = (tabs: Tab[]): string =>
  tabs
    .slice(0, 20)
    .map(({ name }) => quoted(name))
    .join(", ");

export async function readWorkbook(bytes: Uint8Array, wanted: string | undefined): Promise<Grid> {
  const archive = await openArchive(bytes);
  if (!archive.has(WORKBOOK)) throw new UnreadableSheet(`${describeArchive(archive)} Save the sheet as .xlsx or CSV.`);
  const { tabs, stringsPart } = await contentsOf(archive);
  if (wanted !== undefined) return choose(await readTabs(archive, [tabNamed(wanted, tabs)], stringsPart), []);
  const [visible, hidden] = [tabs.filter(({ isHidden }) => !isHidden), tabs.filter(({ isHidden }) => isHidden)];
  return choose(await readTabs(archive, visible, stringsPart), hidden);
}

async function readTabs(archive: Archive, tabs: Tab[], stringsPart: string): Promise<(Tab & Worksheet)[]> {
  const texts = new Map<Tab, string>();
  for (const tab of tabs) texts.set(tab, await archive.textOf(tab.part));
  // The parser would take many seconds to come to the same end. An empty cell has no end tag.
  if (hasMoreMatches([...texts.values()], /<\/(\w+:)?c\s*>/g, MAX_CELLS))
    throw new UnreadableSheet(
      tabs.length > 1 ? `${TOO_MANY_CELLS} All worksheets count. ${CHOOSE}` : TOO_MANY_CELLS,
      "TOO_LARGE",
    );
  const strings = archive.has(stringsPart) ? readSharedStrings(await archive.textOf(stringsPart)) : [];
  return Array.from(texts, ([tab, xml]) => ({ ...tab, ...readWorksheet(xml, strings) }));
}

/** A header with nothing below it is a blank form, and no rival of a list. */
function choose(read: (Tab & Worksheet)[], unread: Tab[]): Grid {
  const withHeader = read.filter(({ rows }) => findHeader(rows));
  const lists = withHeader.filter(({ rows, overflow }) => overflow || findHeader(rows) !== rows.at(-1));
  if (lists.length > 1) throw new UnreadableSheet(`Several worksheets list tables: ${namesOf(lists)}. ${CHOOSE}`);
  const chosen = lists[0] ?? withHeader[0] ?? read.find(({ overflow }) => overflow);
  if (chosen?.overflow) throw chosen.overflow;
  if (chosen) return { rows: chosen.rows, worksheet: chosen.name };
  const aboutHidden = unread.length > 0 ? ` Hidden worksheets were not read: ${namesOf(unread)}. ${CHOOSE}` : "";
  throw new UnreadableSheet(NO_HEADER + aboutHidden);
}

function describeArchive(archive: Archive): string {
  if (archive.has("content.xml")) return "This is an OpenDocument file (.ods).";
  return archive.has("xl/workbook.bin")
    ? "This is a binary workbook (.xlsb)."
    : "This is a zip archive, but no workbook.";
}

/** Excel ignores letter case in the names of worksheets. */
function tabNamed(wanted: string, tabs: Tab[]): Tab {
  const simplified = (name: string): string => name.trim().toLowerCase();
  const tab =
    tabs.find(({ name }) => name === wanted) ?? tabs.find(({ name }) => simplified(name) === simplified(wanted));
  if (tab) return tab;
  throw new UnreadableSheet(`The workbook has no worksheet ${quoted(wanted)}. It has ${namesOf(tabs)}.`);
}

async function contentsOf(archive: Archive): Promise<{ tabs: Tab[]; stringsPart: string }> {
  const parts = new Map<string | undefined, string>();
  let stringsPart = "xl/sharedstrings.xml";
  walkXml(await archive.textOf(RELATIONS), {
    open(_name, attribute) {
      const [type = "", target = ""] = [attribute("Type"), attribute("Target")];
      const part = partName(target.startsWith("/") ? target : `xl/${target}`);
      if (type.endsWith("/worksheet")) parts.set(attribute("Id"), part);
      if (type.endsWith("/sharedStrings")) stringsPart = part;
    },
  });
  const tabs: Tab[] = [];
  walkXml(await archive.textOf(WORKBOOK), {
    open(name, attribute) {
      // A tab that holds only a chart has no such part.
      const part = name === "sheet" ? parts.get(attribute("id")) : undefined;
      if (part) tabs.push({ name: attribute("name") ?? "", isHidden: /hidden/i.test(attribute("state") ?? ""), part });
    },
  });
  // Tabs that share a part would multiply the work past the limit of size.
  if (new Set(tabs.map(({ part }) => part)).size < tabs.length) throw damaged();
  return { tabs, stringsPart };
}
