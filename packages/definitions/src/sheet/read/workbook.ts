// Finds the worksheet that holds the tables.
// Whole-workbook readers were not used: they give an error cell as an empty one, and pad each row to the widest.
import { type Grid, quoted, UnreadableSheet } from "./grid.js";
import { findHeader, NO_HEADER } from "./header.js";
import { readSharedStrings, readWorksheet, type Worksheet } from "./worksheet.js";
import { walkXml } from "./xml.js";
import { damaged, listParts, partName, readParts } from "./zip.js";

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

export function readWorkbook(zip: Uint8Array, wanted: string | undefined): Grid {
  const sizes = listParts(zip);
  if (!sizes.has(WORKBOOK)) throw new UnreadableSheet(`${describeArchive(sizes)} Save the sheet as .xlsx or CSV.`);
  const unpack = (parts: string[]): Map<string, string> =>
    readParts(zip, new Map(parts.map((part) => [part, sizes.get(part) ?? 0])));
  const { tabs, stringsPart } = contentsOf(unpack([WORKBOOK, RELATIONS]));
  const candidates = wanted === undefined ? tabs.filter(({ isHidden }) => !isHidden) : [tabNamed(wanted, tabs)];
  const hasStrings = sizes.has(stringsPart);
  const texts = unpack([...candidates.map(({ part }) => part), ...(hasStrings ? [stringsPart] : [])]);
  const strings = hasStrings ? readSharedStrings(texts.get(stringsPart) ?? "") : [];
  const read = candidates.map((tab): Tab & Worksheet => ({
    ...tab,
    ...readWorksheet(texts.get(tab.part) ?? "", strings),
  }));

  const withHeader = read.filter(({ rows }) => findHeader(rows));
  if (withHeader.length > 1)
    throw new UnreadableSheet(`Several worksheets have a header: ${namesOf(withHeader)}. ${CHOOSE}`);
  const chosen = withHeader[0] ?? read.find(({ overflow }) => overflow);
  if (chosen?.overflow) throw chosen.overflow;
  if (chosen) return { rows: chosen.rows, worksheet: chosen.name };
  const hidden = wanted === undefined ? tabs.filter(({ isHidden }) => isHidden) : [];
  const aboutHidden = hidden.length > 0 ? ` Hidden worksheets were not read: ${namesOf(hidden)}. ${CHOOSE}` : "";
  throw new UnreadableSheet(NO_HEADER + aboutHidden);
}

function describeArchive(parts: Map<string, number>): string {
  if (parts.has("content.xml")) return "This is an OpenDocument file (.ods).";
  return parts.has("xl/workbook.bin")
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

function contentsOf(texts: Map<string, string>): { tabs: Tab[]; stringsPart: string } {
  const parts = new Map<string | undefined, string>();
  let stringsPart = "xl/sharedstrings.xml";
  walkXml(texts.get(RELATIONS) ?? "", {
    open(_name, attribute) {
      const [type = "", target = ""] = [attribute("Type"), attribute("Target")];
      const part = partName(target.startsWith("/") ? target : `xl/${target}`);
      if (type.endsWith("/worksheet")) parts.set(attribute("Id"), part);
      if (type.endsWith("/sharedStrings")) stringsPart = part;
    },
  });
  const tabs: Tab[] = [];
  walkXml(texts.get(WORKBOOK) ?? "", {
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
