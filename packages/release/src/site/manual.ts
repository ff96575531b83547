// Reads the manual. The headings and lists of docs/index.md are its navigation.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, targetOf } from "./links.js";
import { type Link, type Page, type Part, urlOf } from "./model.js";

const HOME = "docs/index.md";

export function readPage(repository: string, source: string): Page {
  const markdown = readFileSync(join(repository, source), "utf8");
  return { source, title: /^# (.*)/m.exec(markdown)?.[1]?.replaceAll("`", "") ?? source, markdown };
}

interface Group {
  title: string;
  entries: { title: string; source: string }[];
}

function groupsOf(home: Page): Group[] {
  const groups: Group[] = [];
  const tokens = parse(home.markdown);
  for (const [index, { type, content, children }] of tokens.entries()) {
    if (type !== "inline") continue;
    if (tokens[index - 1]?.tag === "h2") groups.push({ title: content, entries: [] });
    if (tokens[index - 2]?.type !== "list_item_open") continue;
    const target = targetOf(home, children?.[0]?.attrGet("href") ?? "");
    const title = /^\[(.*?)\]\(/.exec(content)?.[1]?.replaceAll("`", "");
    if (target && title) groups.at(-1)?.entries.push({ title, source: target.source });
  }
  return groups.filter(({ entries }) => entries.length > 0);
}

function checkListed(repository: string, listed: string[]): void {
  const found = readdirSync(join(repository, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`);
  const problems = [
    ...listed.filter((page) => !found.includes(page)).map((page) => `${HOME} lists ${page}, which does not exist.`),
    ...found.filter((page) => !listed.includes(page)).map((page) => `${HOME} does not list ${page}.`),
  ];
  if (problems.length > 0) throw new Error(problems.join("\n"));
}

export function manualPart(repository: string): Part {
  const groups = groupsOf(readPage(repository, HOME));
  const listed = [HOME, ...groups.flatMap(({ entries }) => entries.map(({ source }) => source))];
  checkListed(repository, listed);
  const sidebar = groups.map(
    ({ title, entries }): Link => ({
      title,
      children: entries.map((entry) => ({ title: entry.title, url: urlOf(entry.source) })),
    }),
  );
  return {
    title: "Manual",
    url: urlOf(HOME),
    summary: "A tutorial, steps for each task, and the details.",
    pages: listed.map((source) => readPage(repository, source)),
    sidebar: [{ title: "Overview", url: urlOf(HOME) }, ...sidebar],
  };
}
