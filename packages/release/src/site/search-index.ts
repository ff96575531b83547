// Cuts the built pages into the sections that the search finds.
import { type HTMLElement, parse } from "node-html-parser";
import type { Section } from "./theme/section.js";

/** The SDK's largest types only repeat the API reference, and would double the index. */
const LONGEST_SDK_TEXT = 4000;

const textOf = (element: HTMLElement): string => element.textContent.replace(/\s+/g, " ").trim();

export function sectionsOf(html: string, page: Pick<Section, "part" | "page" | "title">): Section[] {
  const content = /<article[^>]*>(.*)<\/article>/s.exec(html)?.[1] ?? "";
  const article = parse(content, { blockTextElements: {} });
  const onlyLinks = article
    .querySelectorAll("li")
    .filter((item) => item.querySelector("a")?.outerHTML === item.innerHTML);
  // These would match many queries, and answer none.
  for (const noise of [...article.querySelectorAll("figcaption, thead"), ...onlyLinks]) noise.remove();
  const isSdk = page.part === "SDK";
  // Each page of the SDK has the same second-level headings, such as "Parameters".
  const dividers = isSdk ? ["H3"] : ["H2", "H3"];
  let current: Section = { ...page, anchor: "", heading: "", text: "" };
  const sections = [current];
  for (const element of article.children) {
    if (dividers.includes(element.tagName)) {
      current = { ...page, anchor: element.id, heading: textOf(element), text: "" };
      sections.push(current);
    } else if (element.tagName !== "H1") {
      for (const row of isSdk ? [] : element.querySelectorAll("tr[id]")) {
        const [heading = "", ...cells] = row.children.map(textOf);
        sections.push({ ...page, anchor: row.id, heading, text: cells.join(" ") });
        row.remove();
      }

      current.text = `${current.text} ${textOf(element)}`.trim();
    }
  }
  return isSdk ? sections.map((one) => ({ ...one, text: one.text.slice(0, LONGEST_SDK_TEXT) })) : sections;
}

/** A script, because a page that is opened from disk cannot fetch a file. */
export function indexScript(sections: Section[]): string {
  const seen = new Set<string>();
  // Several packages export the same type, and several types inherit the same method.
  const isNew = ({ part, title, heading, text }: Section): boolean => {
    if (part !== "SDK") return true;
    const key = `${heading || title}\n${text.replace(/ Inherited from .*/, "")}`;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  };
  return `window.searchSections = ${JSON.stringify(sections.filter(isNew))};\n`;
}
