import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { expect, onTestFinished, test } from "vitest";
import { downloads } from "../dist/site/downloads.js";
import { manualPart } from "../dist/site/manual.js";
import { createMarkdown } from "../dist/site/markdown.js";

function repositoryWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "aem-manual-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["openapi", "packages"]) symlinkSync(join(root, name), join(folder, name), "junction");
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const index = { "docs/index.md": "# Home\n\n## How to\n\n- [First](how-to/a.md)\n" };

test("the lists of the home page are the navigation", () => {
  const { sidebar } = manualPart(repositoryWith({ ...index, "docs/how-to/a.md": "# A" }));
  expect(sidebar[1]).toEqual({ title: "How to", children: [{ title: "First", url: "how-to/a.html" }] });
});

test("a missing page and a page that is not listed fail the build", () => {
  expect(() => manualPart(repositoryWith({ ...index, "docs/b.md": "# B" }))).toThrow(
    "docs/index.md lists docs/how-to/a.md, which does not exist.\ndocs/index.md does not list docs/b.md.",
  );
});

test("the site gets each file that a link reaches, and a link to no file fails the build", () => {
  const folder = repositoryWith({ "x/README.md": "[folder](y/)", "x/y/a b.yml": "a: 1", "x/y/node_modules/c.js": "" });
  const linkingTo = (href) => downloads(folder, [{ source: "docs/a.md", markdown: `[link](${href})` }]);
  const { files } = linkingTo("../x/README.md#top");
  expect(files.filter((file) => file.startsWith("x/"))).toEqual(["x/README.md", "x/y/a b.yml"]);
  expect(() => linkingTo("../x/z.yml")).toThrow("docs/a.md links to x/z.yml, which is not in the repository.");
});

const markdown = await createMarkdown([{ source: "docs/commands/pause.md", markdown: "", symbol: "aem pause" }]);
const render = (text) => markdown.render(text, { entry: { source: "docs/how-to/a.md" } });
const fence = (words) => `\`\`\`${words}\ncode\n\`\`\`\n\n`;

test.each([
  ["## 1. Use `--json`, twice\n## 1. Use `--json`, twice", /id="1-use---json-twice".*id="1-use---json-twice-1"/s],
  ["[a](../reference/b.md#c) [d](../../e/f.yml)", /"\.\.\/reference\/b\.html#c".*"\.\.\/files\/e\/f\.yml\.html"/],
  ["![a](plan.svg)", /src="\.\.\/downloads\/docs\/how-to\/plan\.svg"/],
  ["`aem pause`", /<a href="\.\.\/commands\/pause\.html"><code/],
  [fence("sh") + fence("powershell") + fence("text"), /^<div class="tabs">.*>sh<.*>PowerShell<.*<\/div>.*>Output</s],
  [fence("sh both"), /^<figure class="code"><figcaption>sh and PowerShell</],
  [fence("json file=a.json"), /<figcaption>a\.json</],
])("%j is drawn as %s", (text, expected) => {
  expect(render(text)).toMatch(expected);
});

test("the marks for CI do not show", () => {
  const marked = `<!-- setup: one\n\ntwo -->\n\n${fence("sh exit=3 skip background")}`;
  expect([render(marked), render(marked).includes("code")]).toEqual([render(fence("sh")), true]);
});
