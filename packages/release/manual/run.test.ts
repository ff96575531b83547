import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { isShownBy } from "./compare.js";
import { installedFolder } from "./installed.js";
import { blocksOf, manualPages, read } from "./markdown.js";
import { hasPowerShell, NO_POWERSHELL } from "./powershell.js";
import { runBlocks } from "./shell.js";

const installed = installedFolder();
const guides = manualPages.filter((page) => /^docs\/(tutorial|how-to)\//.test(page));

const followerOf = (blocks, block, language) => {
  const next = blocks[blocks.indexOf(block) + 1];
  return next?.follows && next.language === language ? next : undefined;
};

/** What one shell runs for a block, if anything. A PowerShell twin also has the marks of its sh block. */
function stepOf(blocks, block, shell) {
  const { language, marks } = block;
  if (language === "setup") return marks.powershell && shell === "sh" ? undefined : block;
  if (language !== "sh") return marks.file && language !== "powershell" ? block : undefined;
  const twin = followerOf(blocks, block, "powershell");
  const text = followerOf(blocks, twin ?? block, "text");
  const shown = marks.file || text?.marks.file ? undefined : text;
  if (shell === "sh" || marks.both) return { ...block, shown };
  return twin && { ...twin, marks: { ...marks, ...twin.marks }, shown };
}

/** A page shows the simulator's variables only as sh sets them. */
const asPrintedIn = (shell, text) => (shell === "sh" ? text : text.replace(/^export (\w+)=/gm, "$$env:$1 = "));

/** Runs a page. It gives the faults, and the page with the real output in place of any that differs. */
async function check(text, shell) {
  const blocks = blocksOf(text);
  const steps = blocks
    .flatMap((block) => stepOf(blocks, block, shell) ?? [])
    .filter(({ marks }) => marks.run || !marks.skip);
  const results = steps.length > 0 ? await runBlocks(steps, installed, shell) : [];
  const faults = [];
  let updated = text;
  // From the end, so that a replacement does not move the blocks that are still to come.
  for (const [index, { marks, line, shown }] of [...steps.entries()].reverse()) {
    const { output, exitCode } = results[index];
    if (exitCode !== (marks.exit ?? "0")) faults.unshift(`Line ${line} exits with ${exitCode}:\n${output}`);
    else if (shown && !isShownBy(output, asPrintedIn(shell, shown.code))) {
      faults.unshift(`Line ${line} prints something else:\n${output}`);
      updated = shown.replaceIn(updated, output.replace(/(?<=[^\n])$/, "\n"));
    }
  }
  return { faults, updated };
}

const runs = [...guides, "examples/README.md"].flatMap((page) => ["sh", "powershell"].map((shell) => [page, shell]));

test.concurrent.for([...runs, ["packages/cli/README.md", "sh"]])(
  "the commands of %s work in %s and print what it shows",
  async ([page, shell], { expect, skip }) => {
    skip(shell === "powershell" && !hasPowerShell, NO_POWERSHELL);
    const { faults, updated } = await check(read(page), shell);
    if (process.env.UPDATE_DOCS && shell === "sh" && faults.length > 0) writeFileSync(join(root, page), updated);
    expect(faults.join("\n")).toBe("");
  },
);

test.each(guides)("%s gives PowerShell beside sh", (page) => {
  const blocks = blocksOf(read(page));
  const isAlone = (block) => block.language === "sh" && !block.marks.both && !followerOf(blocks, block, "powershell");
  expect(blocks.filter(isAlone).map(({ line }) => line)).toEqual([]);
});

const fence = (words, code) => `\`\`\`${words}\n${code}\n\`\`\`\n\n`;

test("the check finds a failed command and a wrong output, and lets a right page pass", async () => {
  const page = [
    fence("sh", "false\ntrue"),
    fence("sh", "aem servers list | cut -f1 | sort | head -1") + fence("text", "prod-9"),
    fence("json file=a/b.json", "[1]") + fence("sh", "cat a/b.json; echo 2") + fence("text", "[1]\n..."),
    `<!-- setup: task=orders -->\n${fence("sh exit=2", "aem tasks $task")}`,
    fence("sh", "aem servers list") + fence("powershell", "aem servers list") + fence("text", "NAME"),
  ];
  const { faults, updated } = await check(page.join(""), "sh");
  expect(faults.map((fault) => fault.split("\n")[0])).toEqual([
    "Line 1 exits with 1:",
    "Line 6 prints something else:",
    "Line 32 prints something else:",
  ]);
  expect(updated).toContain("```text\ncompose-1\n```");
  expect(updated).toMatch(/```text\nSERVER {2}/);
});

test("the check does the same in PowerShell, where a setup shares its variables and functions", async ({ skip }) => {
  skip(!hasPowerShell, NO_POWERSHELL);
  const twins = (code, marks = "") => fence(`sh ${marks}`, "true") + fence("powershell", code);
  const page = [
    twins("aem tasks nowhere; aem --version"),
    twins("Get-Item nowhere; aem --version"),
    fence("sh both", "aem --version") + fence("text", "9"),
    "<!-- setup: task=orders; unset AEM_URL; f() { g=$1; } -->\n",
    twins("$env:task += '!'; aem tasks nowhere", "exit=2"),
    "<!-- setup: f $task -->\n",
    twins('"$env:g$env:AEM_URL"') + fence("text", "orders!"),
    twins("throw", "skip"),
  ];
  const { faults } = await check(page.join(""), "powershell");
  expect(faults.map((fault) => fault.split("\n")[0])).toEqual([
    "Line 5 exits with 2:",
    "Line 13 exits with an error of PowerShell:",
    "Line 17 prints something else:",
  ]);
});
