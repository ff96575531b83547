// Gives code blocks their shell tabs and their copy buttons.
import { choose, chosen } from "./choices.js";
import { element } from "./dom.js";

const COPIED_MS = 1500;

function markChosenTabs(): void {
  for (const tab of document.querySelectorAll<HTMLButtonElement>(".tabs [role=tab]"))
    tab.ariaSelected = String(tab.value === chosen("shell"));
}

function tabFor(figure: HTMLElement): HTMLButtonElement {
  const label = figure.querySelector("figcaption")?.textContent ?? "";
  const tab = element("button", { type: "button", role: "tab", value: figure.dataset.shell }, label);
  figure.role = "tabpanel";
  tab.addEventListener("click", () => {
    // The blocks above change their height too, which would move this one from under the pointer.
    const { top } = tab.getBoundingClientRect();
    choose("shell", tab.value);
    markChosenTabs();
    scrollBy(0, tab.getBoundingClientRect().top - top);
  });
  return tab;
}

export function addTabs(): void {
  for (const tabs of document.querySelectorAll(".tabs")) {
    const buttons = Array.from(tabs.querySelectorAll("figure"), tabFor);
    tabs.prepend(element("div", { role: "tablist", ariaLabel: "Shell" }, ...buttons));
  }
  markChosenTabs();
}

async function copy(code: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent);
  } catch {
    // A page that is served over plain http has no `navigator.clipboard`.
    getSelection()?.selectAllChildren(code);
    document.execCommand("copy");
  }
}

export function addCopyButtons(): void {
  for (const code of document.querySelectorAll<HTMLElement>(".prose figure.code code")) {
    const button = element("button", { type: "button", className: "copy" }, "Copy");
    button.addEventListener("click", async () => {
      await copy(code);
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren("Copy"), COPIED_MS);
    });
    code.closest("figure")?.append(button);
  }
}
