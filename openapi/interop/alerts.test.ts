import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("../../packages/cli/prometheus", import.meta.url));
const read = (name) => readFileSync(`${cwd}/${name}`, "utf8");
const namesIn = (text, pattern) => [...new Set(text.match(pattern))].sort();

test("each alert has a test, and promtool passes them all", () => {
  expect(namesIn(read("alerts.test.yml"), /\bAem\w+/g)).toEqual(namesIn(read("alerts.yml"), /\bAem\w+/g));
  const { status, stdout, stderr } = spawnSync("promtool", ["test", "rules", "alerts.test.yml"], { cwd });
  expect([status, `${stdout}${stderr}`]).toEqual([0, expect.stringContaining("SUCCESS")]);
});

test("the alerts use only metrics that the command exports", () => {
  const { stdout } = spawnSync(process.execPath, ["../dist/main.js", "metrics", "--once", "--demo"], { cwd });
  const exported = namesIn(`${stdout}`, /^aem_\w+/gm);
  const used = namesIn(read("alerts.yml"), /\baem_\w+/g);
  expect([used.length > 9, used.filter((name) => !exported.includes(name))]).toEqual([true, []]);
});
