import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const command = fileURLToPath(new URL("../../packages/cli/dist/main.js", import.meta.url));

test("promtool accepts the output of `aem metrics`", () => {
  const { stdout: input } = spawnSync(process.execPath, [command, "metrics", "--once", "--demo"], { encoding: "utf8" });
  expect(input).toContain("aem_task_latency_seconds");
  expect(spawnSync("promtool", ["check", "metrics"], { input, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});
