import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { isShownBy } from "./compare.js";
import { installedFolder } from "./installed.js";
import { blocksOf, manualPages, read } from "./markdown.js";
import { runBlocks } from "./shell.js";

const installed = installedFolder();
const guides = manualPages.filter((page) => /^docs\/(tutorial|how-to)\//.test(page));

const isStep = ({ language, marks }) => !marks.skip && (marks.file || ["sh", "setup"].includes(language));
const followerOf = (blocks, block, language) => {
  const next = blocks[blocks.indexOf(block) + 1];
  return next?.follows && next.language === language ? next : undefined;
};

/** Runs a page. It gives the faults, and the page with the real output in place of any that differs. */
async function check(text) {
  const blocks = blocksOf(text);
  const steps = blocks.filter(isStep);
  const results = await runBlocks(steps, installed);
  const faults = [];
  let updated = text;
  // From the end, so that a replacement does not move the blocks that are still to come.
  for (const [index, step] of [...steps.entries()].reverse()) {
    const { output, exitCode } = results[index];
    const shown = followerOf(blocks, followerOf(blocks, step, "powershell") ?? step, "text");
    if (exitCode !== (step.marks.exit ?? "0")) faults.unshift(`Line ${step.line} exits with ${exitCode}:\n${output}`);
    else if (shown && !isStep(shown) && step.language === "sh" && !step.marks.file && !isShownBy(output, shown.code)) {
      faults.unshift(`Line ${step.line} prints something else:\n${output}`);
      updated = shown.replaceIn(updated, output.replace(/(?<=[^\n])$/, "\n"));
    }
  }
  return { faults, updated };
}

test.concurrent.for([...guides, "packages/cli/README.md"])(
  "the commands of %s work and print what it shows",
  async (page, { expect }) => {
    const { faults, updated } = await check(read(page));
    if (process.env.UPDATE_DOCS && faults.length > 0) writeFileSync(join(root, page), updated);
    expect(faults.join("\n")).toBe("");
  },
);

test.each(guides)("%s gives PowerShell beside sh", (page) => {
  const blocks = blocksOf(read(page));
  const isAlone = (block) => block.language === "sh" && !block.marks.both && !followerOf(blocks, block, "powershell");
  expect(blocks.filter(isAlone).map(({ line }) => line)).toEqual([]);
});

test("the check finds a failed command and a wrong output, and lets a right page pass", async () => {
  const fence = (words, code) => `\`\`\`${words}\n${code}\n\`\`\`\n\n`;
  const page = [
    fence("sh", "false\ntrue"),
    fence("sh", "aem servers list | cut -f1 | sort | head -1") + fence("text", "prod-9"),
    fence("json file=a/b.json", "[1]") + fence("sh", "cat a/b.json; echo 2") + fence("text", "[1]\n..."),
    `<!-- setup: task=orders -->\n${fence("sh exit=2", "aem tasks $task")}`,
    fence("sh", "aem servers list") + fence("powershell", "aem servers list") + fence("text", "NAME"),
  ];
  const { faults, updated } = await check(page.join(""));
  expect(faults.map((fault) => fault.split("\n")[0])).toEqual([
    "Line 1 exits with 1:",
    "Line 6 prints something else:",
    "Line 32 prints something else:",
  ]);
  expect(updated).toContain("```text\ncompose-1\n```");
  expect(updated).toMatch(/```text\nSERVER {2}/);
});
