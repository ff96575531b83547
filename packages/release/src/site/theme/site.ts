// The script of every page. It runs before the page is drawn, so that the reader's choices do not flicker.
import { choose, chosen, restore } from "./choices.js";
import { addCopyButtons, addTabs } from "./code.js";
import { element, onClick, siteUrl } from "./dom.js";
import { addSearch } from "./search.js";

/** The API reference was once the home page. Its anchors hold a slash, and those of the manual do not. */
function forwardOldApiLink(): void {
  const isHome = [siteUrl(""), siteUrl("index.html")].includes(location.href.replace(/[?#].*/, ""));
  if (isHome && location.hash.includes("/")) location.replace(siteUrl(`api/index.html${location.hash}`));
}

function addHeadingLinks(): void {
  for (const heading of document.querySelectorAll(".prose :is(h2, h3, h4)[id]"))
    heading.append(element("a", { className: "anchor", href: `#${heading.id}`, ariaHidden: "true", tabIndex: -1 }));
}

function showPlaceInSidebar(): void {
  const sidebar = document.querySelector(".sidebar");
  const current = sidebar?.querySelector<HTMLElement>("[aria-current]");
  if (!sidebar || !current) return;
  const isBelowView = current.offsetTop + current.offsetHeight > sidebar.clientHeight;
  if (isBelowView) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
}

forwardOldApiLink();
restore("theme", matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
restore("shell", navigator.userAgent.includes("Windows") ? "powershell" : "sh");

addEventListener("DOMContentLoaded", () => {
  addTabs();
  addCopyButtons();
  addHeadingLinks();
  addSearch();
  showPlaceInSidebar();
  onClick("switch-theme", () => choose("theme", chosen("theme") === "dark" ? "light" : "dark"));
  onClick("open-menu", (button) => {
    button.ariaExpanded = String(document.body.classList.toggle("menu-open"));
    showPlaceInSidebar();
  });
});
