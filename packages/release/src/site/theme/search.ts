// The search dialog.
import { element, onClick, siteUrl } from "./dom.js";
import { createSearch, type Hit } from "./ranking.js";
import type { Section } from "./section.js";

declare global {
  interface Window {
    searchSections?: Section[];
  }
}

const EXCERPT = { before: 40, length: 170 };

function loadSections(): Promise<Section[]> {
  return new Promise((resolve, reject) => {
    const onload = (): void => resolve(window.searchSections ?? []);
    document.head.append(element("script", { src: siteUrl("assets/search-index.js"), onload, onerror: reject }));
  });
}

/** The text around the first match, with each match marked. */
function excerptOf({ section: { text }, terms }: Hit): (Node | string)[] {
  // A term holds only letters, digits and underscores.
  const matches = new RegExp(`((?:${terms.join("|")})\\p{Ll}*)`, "iu");
  const start = text.lastIndexOf(" ", Math.max(0, text.search(matches) - EXCERPT.before)) + 1;
  const end = start + EXCERPT.length;
  return `${start > 0 ? "… " : ""}${text.slice(start, end)}${end < text.length ? " …" : ""}`
    .split(matches)
    .map((piece, index) => (index % 2 ? element("mark", {}, piece) : piece));
}

function resultOf(hit: Hit, index: number): HTMLAnchorElement {
  const { part, page, anchor, title, heading } = hit.section;
  return element(
    "a",
    { id: `result-${index}`, role: "option", href: siteUrl(anchor ? `${page}#${anchor}` : page) },
    element("small", {}, part),
    element("strong", {}, heading ? `${title} › ${heading}` : title),
    element("span", {}, ...excerptOf(hit)),
  );
}

export function addSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>("#site-search");
  const input = dialog?.querySelector("input");
  const status = dialog?.querySelector("[role=status]");
  const list = dialog?.querySelector("[role=listbox]");
  if (!dialog || !input || !status || !list) return;
  let search: Promise<(query: string) => Hit[]> | undefined;
  let results: HTMLAnchorElement[] = [];
  let selected = 0;
  /** A reader can press Enter before the index has loaded. */
  let updated = Promise.resolve();

  const select = (index: number): void => {
    selected = (index + results.length) % (results.length || 1);
    for (const [position, result] of results.entries()) result.ariaSelected = String(position === selected);
    input.setAttribute("aria-activedescendant", results[selected]?.id ?? "");
    results[selected]?.scrollIntoView({ block: "nearest" });
  };
  const update = async (): Promise<void> => {
    if (!search) status.textContent = "Loading the search…";
    search ??= loadSections().then(createSearch);
    try {
      results = (await search)(input.value).map(resultOf);
    } catch {
      search = undefined;
      status.textContent = "The search could not load. Check your connection, and type again.";
      return;
    }
    const hint = input.value.trim()
      ? `No page matches "${input.value}". Try fewer words.`
      : "Type a task, a command, a function or an error code.";
    status.textContent = results.length > 0 ? "" : hint;
    list.replaceChildren(...results);
    select(0);
  };
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    input.select();
    updated = update();
  };

  onClick("open-search", open);
  input.addEventListener("input", () => {
    updated = update();
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown") select(selected + 1);
    else if (event.key === "ArrowUp") select(selected - 1);
    else if (event.key === "Enter") void updated.then(() => results[selected]?.click());
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
  dialog.addEventListener("click", ({ target }) => {
    const isOutside = target === dialog;
    if (isOutside || (target instanceof Element && target.closest("a"))) dialog.close();
  });
  const onShortcut = (event: KeyboardEvent): void => {
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !isTyping;
    if (!isShortcut) return;
    event.preventDefault();
    // Redoc listens for the same keys, and would open a search of its own.
    event.stopImmediatePropagation();
    open();
  };
  addEventListener("keydown", onShortcut, { capture: true });
}
