const thisScript = new URL(document.currentScript?.getAttribute("src") ?? "", location.href);

/** The address of a path in the site, wherever the site is. This script is in its folder `assets`. */
export const siteUrl = (path: string): string => new URL(`../${path}`, thisScript).href;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function onClick(id: string, act: (button: HTMLElement) => void): void {
  const button = document.getElementById(id);
  button?.addEventListener("click", () => act(button));
}
