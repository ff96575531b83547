// The README's picture is the real output of a plan. `pnpm test:docs picture -u` draws it again.
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { expect, test } from "vitest";
import { installedFolder } from "./installed.js";
import { runBlocks } from "./shell.js";

const COMMAND = "aem plan estate --env prod";
const SETUP = `
aem pull estate --server test-1
mkdir estate/environments
echo '{ "version": 1, "servers": { "test-1": { "name": "prod-1" } } }' > estate/environments/prod.json
`;
const [COLUMNS, CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [96, 8.45, 20, 20];
const installed = installedFolder();

const wrapped = (line) =>
  line.match(new RegExp(`.{1,${COLUMNS}}(?= |$)|^$`, "g")).map((part, index) => (index ? `   ${part}` : part));
const asXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function colourOf(line) {
  if (line.startsWith("$")) return "#7ee787";
  return /^\S.*:$/.test(line) ? "#79c0ff" : "#e6edf3";
}

function draw(text) {
  const lines = text.trimEnd().split("\n").flatMap(wrapped);
  const width = Math.ceil((COLUMNS + 3) * CHARACTER_WIDTH) + 2 * MARGIN;
  const height = lines.length * LINE_HEIGHT + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>The output of ${COMMAND}</title>`,
    `<rect width="100%" height="100%" rx="8" fill="#161b22"/>`,
    `<g font-family="ui-monospace, Menlo, Consolas, monospace" font-size="14">`,
    ...lines.flatMap((line, index) => {
      const y = MARGIN + (index + 0.75) * LINE_HEIGHT;
      return line && `<text x="${MARGIN}" y="${y}" fill="${colourOf(line)}" xml:space="preserve">${asXml(line)}</text>`;
    }),
    "</g></svg>\n",
  ]
    .filter(Boolean)
    .join("\n");
}

test("the README's picture shows what aem plan prints", async () => {
  const [, plan] = await runBlocks(
    [SETUP, COMMAND].map((code) => ({ code, marks: {} })),
    installed,
  );
  expect(plan.exitCode).toBe("3");
  await expect(draw(`$ ${COMMAND}\n${plan.output}`)).toMatchFileSnapshot(join(root, "docs/plan.svg"));
});
