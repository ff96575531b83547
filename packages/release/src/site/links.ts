// Finds where the links of a page's Markdown lead.
import { posix } from "node:path";
import MarkdownIt, { type Token } from "markdown-it";
import type { Page } from "./model.js";

export interface Target {
  /** A path in the repository. */
  source: string;
  /** With its `#`, or empty. */
  anchor: string;
}

/** Nothing for a link to another host, to the site's root, or within the page. */
export function targetOf(page: Page, href: string): Target | undefined {
  if (/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(href)) return undefined;
  const [path = "", anchor = ""] = href.split(/(#.*)/s);
  return { source: posix.join(posix.dirname(page.source), decodeURI(path)).replace(/\/$/, ""), anchor };
}

export const inlineTokens = (tokens: Token[]): Token[] => tokens.flatMap(({ children }) => children ?? []);

const parser = new MarkdownIt({ html: true });

export const parse = (markdown: string): Token[] => parser.parse(markdown, {});

/** The files and folders of the repository that the page links to, or shows as pictures. */
export const linkedSources = (page: Page): string[] =>
  inlineTokens(parse(page.markdown)).flatMap(
    (token) => targetOf(page, token.attrGet("href") ?? token.attrGet("src") ?? "")?.source ?? [],
  );
