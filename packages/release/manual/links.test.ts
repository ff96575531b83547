import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { allPages, proseOf, read } from "./markdown.js";

/** As GitHub makes them. */
const anchorsOf = (page) =>
  Array.from(proseOf(read(page)).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page, link) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(allPages)("every link of %s leads to a file, and to a heading in it", (page) => {
  const links = Array.from(proseOf(read(page)).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("a link to a missing file or heading is found", () => {
  const links = ["index.md#how-to", "index.md#nowhere", "nowhere.md"];
  expect(links.map((link) => leadsSomewhere("docs/index.md", link))).toEqual([true, false, false]);
});
