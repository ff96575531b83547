import { posix } from "node:path";

export interface Page {
  /** The path in the repository from which the page's links start. A generated page has a path but no file. */
  source: string;
  title: string;
  markdown: string;
  /** Inline code with this text links to the page. */
  symbol?: string;
}

/** A heading of the navigation if it has no `url`. Each `url` starts at the site's root, without a slash. */
export interface Link {
  title: string;
  url?: string;
  children?: Link[];
}

/** One entry of the header, with its pages and its sidebar. */
export interface Part {
  title: string;
  url: string;
  summary: string;
  pages: Page[];
  sidebar: Link[];
}

/** The address of the page that shows a file of the repository. */
export function urlOf(source: string): string {
  const isManual = source.startsWith("docs/") && source.endsWith(".md");
  return isManual ? source.slice("docs/".length).replace(/\.md$/, ".html") : `files/${source}.html`;
}

/** The address of a file's unchanged copy. */
export const downloadOf = (source: string): string => `downloads/${source}`;

export const linkTo = ({ title, source }: Page): Link => ({ title, url: urlOf(source) });

/** The link that leads from one page to another, wherever the site is. */
export function relativeUrl(from: string, to: string): string {
  const [path = "", anchor] = to.split(/#(.*)/s);
  return encodeURI(posix.relative(posix.dirname(`/${from}`), `/${path}`)) + (anchor ? `#${anchor}` : "");
}
