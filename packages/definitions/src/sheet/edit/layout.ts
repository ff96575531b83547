// Prints an edited tree in the layout of the text that it came from, so that a diff of the file shows only the edit.
import { type Node, parseTree } from "jsonc-parser";
import { commentLength } from "../../json/place.js";
import { type Json, type JsonObject, Verbatim } from "../../json/tree.js";

type Container = Json[] | JsonObject;

/** How the file would spell a part that is new. */
interface Style {
  lineEnd: string;
  unit: string;
  colon: string;
  /** Replicate keeps a list on the line that opens it. */
  hasInlineLists: boolean;
}

/** The text around a container's members. */
interface Gaps {
  first: string;
  between: string;
  last: string;
}

const isContainer = (value: Json): value is Container => value instanceof Map || Array.isArray(value);
const endOf = ({ offset, length }: Node): number => offset + length;

function styleOf(json: string): Style {
  const [, lineEnd = "", unit = ""] = /^\s*\{[ \t]*(\r\n?|\n)([ \t]*)/.exec(json) ?? [];
  const [, colon = ":"] = /"( *:[ \t]*)/.exec(json) ?? [];
  return { lineEnd, unit, colon, hasInlineLists: lineEnd !== "" && /"tasks" *:[ \t]*\[\{/.test(json) };
}

/** Make it before `tree` is edited. It knows each object and list by identity, so edit them in place. */
export class Layout {
  readonly #nodes = new Map<Json, Node>();
  readonly #style: Style;
  readonly #comment: string;
  readonly #json: string;

  constructor(
    text: string,
    private readonly tree: JsonObject,
  ) {
    this.#comment = text.slice(0, commentLength(text));
    this.#json = text.slice(this.#comment.length);
    this.#style = styleOf(this.#json);
    this.#remember(tree, parseTree(this.#json));
  }

  print(): string {
    const [start, end] = [this.#json.indexOf("{"), this.#json.lastIndexOf("}") + 1];
    return this.#comment + this.#json.slice(0, start) + this.#container(this.tree, "") + this.#json.slice(end);
  }

  #remember(value: Json, node: Node | undefined): void {
    if (!node || !isContainer(value)) return;
    this.#nodes.set(value, node);
    [...value.values()].forEach((member, index) => {
      const child = node.children?.[index];
      this.#remember(member, value instanceof Map ? child?.children?.[1] : child);
    });
  }

  #value(value: Json, indent: string): string {
    if (isContainer(value)) return this.#container(value, indent);
    return value instanceof Verbatim ? value.source : JSON.stringify(value);
  }

  #container(container: Container, indent: string): string {
    const node = this.#nodes.get(container);
    const old = node?.children ?? [];
    const [open, close] = container instanceof Map ? "{}" : "[]";
    const isEmpty = (container instanceof Map ? container.size : container.length) === 0;
    if (isEmpty && node && old.length === 0) return this.#json.slice(node.offset, endOf(node));
    if (isEmpty)
      return `${open}${container instanceof Map && this.#style.hasInlineLists ? this.#style.lineEnd + indent : ""}${close}`;

    const gaps = (node && this.#oldGaps(node)) ?? this.#newGaps(container, indent);
    const inner = /[\r\n]([ \t]*)$/.exec(gaps.first)?.[1] ?? indent + this.#style.unit;
    const gapsBefore = new Map(old.map((child, index) => [child, this.#gap(old[index - 1], child)]));
    const members =
      container instanceof Map ? this.#properties(container, old, inner) : this.#items(container, old, inner);
    const texts = members.map(({ text, was }, index) =>
      index === 0 ? text : ((was && gapsBefore.get(was)) ?? gaps.between) + text,
    );
    return open + gaps.first + texts.join("") + gaps.last + close;
  }

  #properties(object: JsonObject, old: Node[], indent: string): { text: string; was?: Node }[] {
    const byKey = new Map(old.map((property) => [property.children?.[0]?.value, property]));
    return Array.from(object, ([key, value]) => {
      const was = byKey.get(key);
      const label = was
        ? this.#json.slice(was.offset, was.children?.[1]?.offset)
        : JSON.stringify(key) + this.#style.colon;
      return { text: label + this.#value(value, indent), was };
    });
  }

  #items(list: Json[], old: Node[], indent: string): { text: string; was?: Node }[] {
    return list.map((item, index) => ({
      text: this.#value(item, indent),
      was: isContainer(item) ? this.#nodes.get(item) : old[index],
    }));
  }

  #gap(before: Node | undefined, after: Node): string | undefined {
    return before && this.#json.slice(endOf(before), after.offset);
  }

  #oldGaps(node: Node): Gaps | undefined {
    const old = node.children ?? [];
    const [head, tail] = [old[0], old.at(-1)];
    if (!head || !tail) return undefined;
    const first = this.#json.slice(node.offset + 1, head.offset);
    const between = this.#gap(old.at(-2), tail) ?? `,${first || (this.#style.lineEnd && " ")}`;
    return { first, between, last: this.#json.slice(endOf(tail), endOf(node) - 1) };
  }

  #newGaps(container: Container, indent: string): Gaps {
    const { lineEnd, unit, hasInlineLists } = this.#style;
    if (!lineEnd) return { first: "", between: ",", last: "" };
    if (hasInlineLists && Array.isArray(container)) return { first: "", between: ", ", last: "" };
    const first = lineEnd + indent + unit;
    return { first, between: `,${first}`, last: lineEnd + indent };
  }
}
