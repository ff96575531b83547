// Has Eleventy put each page into theme/layout.njk, and write it.
import { mkdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import Eleventy, { type Configuration } from "@11ty/eleventy";
import { parse } from "node-html-parser";
import { API, type ApiReference } from "./api.js";
import { THEME } from "./assets.js";
import { createMarkdown } from "./markdown.js";
import { type Link, type Part, relativeUrl, urlOf } from "./model.js";

const leadsTo = (link: Link, url: string): boolean =>
  link.url === url || (link.children ?? []).some((child) => leadsTo(child, url));

const flatten = (links: Link[]): Link[] =>
  links.flatMap((link) => [...(link.url ? [link] : []), ...flatten(link.children ?? [])]);

function neighboursOf(sidebar: Link[], url: string): { previous?: Link; next?: Link } {
  const links = flatten(sidebar);
  const index = links.findIndex((link) => link.url === url);
  return index < 0 ? {} : { previous: links[index - 1], next: links[index + 1] };
}

/** The headings for "On this page". */
const outlineOf = (html: string): { id: string; title: string; tag: string }[] =>
  Array.from(html.matchAll(/<(h[23]) id="(.*?)">(.*?)<\/\1>/g), ([, tag = "", id = "", title = ""]) => ({
    id,
    tag,
    title: parse(title).textContent,
  }));

export async function writePages(parts: Part[], api: ApiReference, scratch: string, site: string): Promise<void> {
  const markdown = await createMarkdown(parts.flatMap(({ pages }) => pages));
  const config = (eleventy: Configuration): void => {
    eleventy.setLibrary("md", markdown);
    eleventy.addFilter("from", (to: string, from: string) => relativeUrl(from, to));
    eleventy.addFilter("leadsTo", leadsTo);
    eleventy.addFilter("outline", outlineOf);
    // Eleventy copies its data for each page, so the sidebars come through a function.
    eleventy.addFilter("sidebar", (title: string) => parts.find((part) => part.title === title)?.sidebar);
    eleventy.addGlobalData(
      "parts",
      parts.map(({ title, url, summary }) => ({ title, url, summary })),
    );
    eleventy.addTemplate("_includes/layout.njk", readFileSync(join(THEME, "layout.njk"), "utf8"));
    const dataOf = (part: Part, url: string, title: string): object => ({
      layout: "layout.njk",
      permalink: url,
      here: url,
      part: part.title,
      title,
      ...neighboursOf(part.sidebar, url),
    });
    for (const part of parts)
      for (const page of part.pages) {
        const url = urlOf(page.source);
        // Without the override, Eleventy would read `{{ }}` in a page as a template.
        const data = { ...dataOf(part, url, page.title), entry: page, templateEngineOverride: "md" };
        // The line break keeps Eleventy from reading the start of a page as front matter.
        eleventy.addTemplate(`${url}.md`, `\n${page.markdown}`, data);
      }
    eleventy.addTemplate("api.njk", "", { ...dataOf(API, API.url, "API reference"), redoc: api });
  };
  const input = join(scratch, "no-files");
  mkdirSync(input);
  await new Eleventy(relative(".", input), relative(".", site), { quietMode: true, config }).write();
}
