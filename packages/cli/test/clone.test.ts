import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { start } from "./support.js";

async function startWithBody() {
  const estate = await start();
  const body = estate.path("clone.json");
  writeFileSync(body, JSON.stringify({ new_task_name: "orders-copy" }));
  return { ...estate, clone: () => estate.cli(`api cloneTask --server prod-1 --task orders --body ${body}`) };
}

test("`api cloneTask` copies a task, and fails when the name is taken", async () => {
  const { cli, clone } = await startWithBody();
  expect((await clone()).code).toBe(0);
  expect((await cli("api getTaskList --server prod-1")).stdout).toContain("orders-copy");
  expect(await clone()).toMatchObject({ code: 1, stderr: expect.stringContaining("already has a task") });
});

test.each(["drop-before", "drop-after"])("a clone is not sent again after a %s", async (kind) => {
  const { sim, clone } = await startWithBody();
  sim.injectFault({ kind, on: "cloneTask" });
  expect((await clone()).stderr).toContain("may or may not have acted");
  expect(sim.calls.filter(({ operation }) => operation === "cloneTask")).toHaveLength(1);
});
