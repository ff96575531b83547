import { Parser } from "saxen";
import { damaged } from "./zip.js";

const MAX_DEPTH = 100;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export interface XmlHandlers {
  open(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** The library's own decoder cuts a character above U+FFFF. */
const decoded = (text: string): string =>
  text.replace(/&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g, (_, decimal, hex, name) => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return ENTITIES[name] ?? String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  });

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Names come without their namespace prefix. Entities that the document defines are never expanded. */
export function walkXml(xml: string, { open, close, text }: XmlHandlers): void {
  let depth = 0;
  new Parser()
    .on("openTag", (name, attributes) => {
      if (++depth > MAX_DEPTH) throw damaged();
      open(withoutPrefix(name), (wanted) => {
        const all = attributes() || {};
        const value = all[wanted] ?? all[Object.keys(all).find((key) => withoutPrefix(key) === wanted) ?? ""];
        return value?.includes("&") ? decoded(value) : value;
      });
    })
    .on("closeTag", (name) => {
      depth--;
      close?.(withoutPrefix(name));
    })
    .on("text", (raw) => text?.(raw.includes("&") ? decoded(raw) : raw))
    .on("cdata", (raw) => text?.(raw))
    .on("error", () => {
      throw damaged();
    })
    .parse(xml);
  if (depth !== 0) throw damaged();
}
