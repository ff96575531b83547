// `aem apply` as a process of its own, which is killed, or which meets another.
import { existsSync } from "node:fs";
import { operationTable } from "@aem-sdk/types";
import { expect, test } from "vitest";
import { addTable, filter, pulled } from "../../helpers/test/support/project.js";
import { start } from "./support.js";

const ESTATE = { frozenClock: false, servers: 1, tasksPerServer: 2, stopDelayMs: 50, importDelayMs: 50, loadMs: 1e7 };

async function arranged() {
  const estate = await start(ESTATE);
  const { editTask, what } = await pulled(estate);
  editTask("server-1", "task-1", (task) => filter(task, ["TABLE_1"]));
  editTask("server-1", "task-2", addTable);
  const project = `${what.dir} --env prod`;
  return { ...estate, project, line: `apply ${project} --yes --reload affected --poll 150ms --parallel 1 --journal` };
}

test("killed at any request and run again, an apply finishes, and sends no change twice", {
  timeout: 1_800_000,
}, async () => {
  let kills = 0;
  // Each request is killed just after it took effect. A change is also killed just before.
  for (let step = 1, kind = "stall"; ; kills++) {
    const { sim, cli, spawnCli, project, line, journal, running, applied } = await arranged();
    const { child, done } = spawnCli(`${line} ${journal}`);
    const last = { operation: "login", seen: 0 };
    const on = ({ operation }) => {
      if (++last.seen !== step) return false;
      last.operation = operation;
      return child.kill("SIGKILL");
    };
    sim.injectFault({ kind, on });
    const { signal, code: firstCode } = await done;
    if (signal !== "SIGKILL") {
      expect(firstCode).toBe(0);
      break;
    }
    // A task that is still stopping looks like a running one, and would get a second, harmless stop.
    sim.clock.advance(ESTATE.stopDelayMs);
    const { code, stderr } = await cli(`${line} ${journal}`);
    const context = `${kind} at ${last.operation}, request ${step}: ${stderr}`;
    // Nothing can prove that a reload was lost, so the apply names its table and does not send it again.
    const isLost = last.operation === "reloadTable" && kind === "drop-before";
    expect([code, stderr.includes("reloaded SHOP.TABLE_1")], context).toEqual([isLost ? 1 : 0, isLost]);
    expect([applied().length, new Set(applied()).size], context).toEqual(isLost ? [6, 6] : [7, 7]);
    expect([await running(), existsSync(journal)], context).toEqual([["task-1", "task-2"], false]);
    expect((await cli(`plan ${project}`)).code, context).toBe(0);
    const isChange = operationTable[last.operation].effect !== "read";
    [step, kind] = isChange && kind === "stall" ? [step, "drop-before"] : [step + 1, "stall"];
  }
  expect(kills).toBeGreaterThan(30);
});

test("a second apply is refused, from another process, folder and journal", async () => {
  const { sim, cli, spawnCli, line, path, applied } = await arranged();
  const { child, done } = spawnCli(`${line} first.json`);
  await new Promise((resolve) =>
    sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "getTaskList" && !resolve(0) }),
  );
  const second = `${line} ${path("other/second.json")}`;
  const { code, stderr } = await cli(second);
  expect([code, stderr, applied()]).toEqual([1, expect.stringContaining("Another apply"), []]);
  child.kill("SIGKILL");
  await done;
  expect((await cli(second)).code).toBe(0);
});
