// Turns a page's Markdown into HTML, with GitHub's anchors and with links that work from any path.
import Slugger from "github-slugger";
import MarkdownIt, { type StateCore, type Token } from "markdown-it";
import { codeBlocks } from "./code-blocks.js";
import { inlineTokens, targetOf } from "./links.js";
import { downloadOf, type Page, relativeUrl, urlOf } from "./model.js";

/** In characters. */
const SHORT_TEXT = 32;

/** Eleventy passes a page's data as the `env` of markdown-it. */
const pageOf = ({ env }: StateCore): Page => env.entry;

const textOf = (inline: Token | undefined): string =>
  (inline?.children ?? []).map(({ type, content }) => (type === "html_inline" ? "" : content)).join("");

function dropComments(state: StateCore): void {
  const isShown = ({ type, content }: Token): boolean =>
    !(type.startsWith("html_") && /^\s*<!--.*-->\s*$/s.test(content));
  state.tokens = state.tokens.filter(isShown);
  for (const token of state.tokens) token.children &&= token.children.filter(isShown);
}

/** A table's row gets an anchor too if it starts with code, so that a search can lead to one error code or flag. */
function addAnchors({ tokens }: StateCore): void {
  const [headings, rows] = [new Slugger(), new Slugger()];
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") token.attrSet("id", headings.slug(textOf(tokens[index + 1])));
    const cell = tokens[index + 2]?.children?.[0];
    if (token.type === "tr_open" && cell?.type === "code_inline")
      token.attrSet("id", `row-${rows.slug(cell.content.replace(/^-+/, ""))}`);
  }
}

/** On a narrow screen, a flag stays on one line, and a sentence in a table gets a wide column. */
function markLengths({ tokens }: StateCore): void {
  for (const [index, token] of tokens.entries())
    if (token.type === "td_open" && textOf(tokens[index + 1]).length > SHORT_TEXT) token.attrSet("class", "long");
  for (const token of inlineTokens(tokens))
    if (token.type === "code_inline" && token.content.length <= SHORT_TEXT) token.attrSet("class", "whole");
}

/** On a phone, a table with many columns shows each cell on its own line, after its heading. */
function labelCells({ tokens }: StateCore): void {
  let headings: string[] = [];
  let column = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === "table_open") headings = [];
    if (token.type === "tr_open") column = 0;
    if (token.type === "th_open") headings.push(textOf(tokens[index + 1]));
    const heading = token.type === "td_open" ? headings[column++] : undefined;
    if (heading && headings.length > 2) token.attrSet("data-heading", heading);
  }
}

function rewriteLinks(state: StateCore): void {
  const page = pageOf(state);
  for (const token of inlineTokens(state.tokens)) {
    const isImage = token.type === "image";
    const attribute = isImage ? "src" : "href";
    const href = token.attrGet(attribute) ?? "";
    const target = targetOf(page, href);
    const fromRoot = /^\/(?!\/)/.test(href) ? decodeURI(href.slice(1)) : undefined;
    const url = target ? (isImage ? downloadOf : urlOf)(target.source) + target.anchor : fromRoot;
    if (url) token.attrSet(attribute, relativeUrl(urlOf(page.source), url));
    if (token.attrGet("title") === "Download") token.attrSet("download", "");
  }
}

/** The manual must also read well on GitHub, so it cannot link to a generated page itself. */
function linkSymbols(state: StateCore, symbols: Map<string, string>): void {
  const here = urlOf(pageOf(state).source);
  for (const [index, inline] of state.tokens.entries()) {
    if (!inline.children || state.tokens[index - 1]?.type === "heading_open") continue;
    let openLinks = 0;
    inline.children = inline.children.flatMap((token) => {
      if (token.tag === "a") openLinks += token.nesting;
      const url = token.type === "code_inline" && openLinks === 0 ? symbols.get(token.content) : undefined;
      if (!url || url === here) return [token];
      const open = new state.Token("link_open", "a", 1);
      open.attrSet("href", relativeUrl(here, url));
      return [open, token, new state.Token("link_close", "a", -1)];
    });
  }
}

export async function createMarkdown(pages: Page[]): Promise<MarkdownIt> {
  // Of two pages with one symbol, the first wins.
  const symbols = new Map(
    pages.toReversed().flatMap(({ symbol, source }) => (symbol ? [[symbol, urlOf(source)]] : [])),
  );
  const md = new MarkdownIt({ html: true }).use(await codeBlocks(pages.map(({ markdown }) => markdown)));
  md.core.ruler.push("comments", dropComments);
  md.core.ruler.push("anchors", addAnchors);
  md.core.ruler.push("lengths", markLengths);
  md.core.ruler.push("headings", labelCells);
  md.core.ruler.push("links", rewriteLinks);
  md.core.ruler.push("symbols", (state) => linkSymbols(state, symbols));
  md.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
  md.renderer.rules.table_close = () => "</table></div>\n";
  return md;
}
