// Gives an edited definition back as bytes, in the layout and the encoding of its file.
import { codePageNamed, encodeAs } from "../../json/code-pages.js";
import { decode, type ParseOptions } from "../../json/decode.js";
import type { JsonObject } from "../../json/tree.js";
import { Layout } from "./layout.js";

export interface Reprinted {
  bytes: Uint8Array;
  /** The file's code page lacks a letter of the new text, so the bytes are UTF-8. */
  isRecoded: boolean;
}

const BYTE_ORDER_MARK = "\ufeff";

const areEqual = (a: Uint8Array | undefined, b: Uint8Array): boolean =>
  a?.length === b.length && a.every((byte, index) => byte === b[index]);

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** `encodeAs` would take a byte-order mark for a lost character. */
function utf16(text: string, order: "utf16le" | "utf16be"): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), order === "utf16le");
  return new Uint8Array(view.buffer);
}

/** Call it before `tree`, which was parsed from `original`, is edited. Call its result afterwards. */
export function reprinterOf(original: Uint8Array, tree: JsonObject, options: ParseOptions): () => Reprinted {
  const { text } = decode(original, options);
  const layout = new Layout(text, tree);
  const unicode = [utf8, (one: string) => utf16(one, "utf16le"), (one: string) => utf16(one, "utf16be")];
  const encoders = [
    ...unicode.flatMap((encode) => [encode, (one: string) => encode(BYTE_ORDER_MARK + one)]),
    (one: string) => encodeAs(one, codePageNamed(options.encoding ?? "cp1252")),
  ];
  const readsBack = (bytes: Uint8Array, edited: string): boolean => {
    try {
      return decode(bytes, options).text === edited;
    } catch {
      return false;
    }
  };
  return () => {
    const edited = layout.print();
    const bytes = encoders.find((encode) => areEqual(encode(text), original))?.(edited);
    if (bytes && readsBack(bytes, edited)) return { bytes, isRecoded: false };
    return { bytes: utf8(BYTE_ORDER_MARK + edited), isRecoded: true };
  };
}
