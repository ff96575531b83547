// Reads the manual's pages. docs/architecture.md explains the words after a block's language.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { publicPackages } from "../src/packages.js";

export const read = (page) => readFileSync(join(root, page), "utf8");

export const manualPages = readdirSync(join(root, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`)
  .sort();

export const allPages = [
  "README.md",
  "examples/README.md",
  "openapi/interop/README.md",
  ...publicPackages.map(({ dir }) => join(relative(root, dir), "README.md")),
  ...manualPages,
];

const BLOCK = /^( *)```(\w*)([^\n]*)\n(.*?)^\1```$|^ *<!-- setup( powershell)?:(.*?)-->/gms;

/** The fenced blocks and the setup comments, in order. `follows` says that no prose parts a block from the one before. */
export function blocksOf(text) {
  let lastEnd = 0;
  return Array.from(text.matchAll(BLOCK), (match) => {
    const [whole, indent = "", language = "setup", words = "", code = "", setupWords, setup] = match;
    const follows = text.slice(lastEnd, match.index).trim() === "";
    lastEnd = match.index + whole.length;
    const end = lastEnd - `${indent}\`\`\``.length;
    return {
      language,
      marks: Object.fromEntries(
        Array.from((setupWords ?? words).matchAll(/(\w+)(?:=(\S+))?/g), ([, key, value]) => [key, value ?? true]),
      ),
      code: setup ?? code.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: text.slice(0, match.index).split("\n").length,
      follows,
      replaceIn: (page, next) => page.slice(0, end - code.length) + next.replace(/^(?=.)/gm, indent) + page.slice(end),
    };
  });
}

export const codeOf = (page, language) =>
  blocksOf(read(page))
    .filter((block) => block.language === language)
    .map(({ code }) => code);

export const proseOf = (text) => text.replace(BLOCK, "");
