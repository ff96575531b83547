// Exit code 0 means that what was asked is true.
import { updateServer } from "@aem-sdk/helpers";
import { expect, test } from "vitest";
import { ORDERS, start } from "./support.js";

test.each([
  ["status --check --server prod-*,test-*", 1, "A comma does not separate names"],
  ["status --check --server 'prod-*'", 1, "quotes (')"],
  ["status --check --server x*", 3, "error: Nothing was checked"],
  ["status --check --tag x*", 3, "Nothing was checked"],
  ["status --check --exclude-task *", 3, "Nothing was checked. No task matches a selector that leaves out tasks *."],
  [
    "status --expect-running --exclude-server *",
    3,
    "Nothing was checked. No task matches a selector that leaves out servers *.",
  ],
  ["status --check --server test-*", 3, "monitoring is off"],
  ["status --check --tag logistics", 0, "test-1 was skipped"],
  ["status --server test-*", 1, "monitoring is off"],
  ["tasks list", 0, "test-1 was skipped"],
  ["tables list --task x*", 0, 'No task matches "x*"'],
  ["tasks start --task nightly", 1, "every selected task was skipped"],
])("with test-1 unmonitored, %s exits %i", async (line, code, reason) => {
  const { aem, cli } = await start();
  await updateServer(aem, { server: "test-1", set: { monitored: false } });
  expect(await cli(line)).toMatchObject({ code, stderr: expect.stringContaining(reason) });
});

test("status --check fails for a manager without servers", async () => {
  const { cli } = await start({ servers: 0 });
  expect(await cli("status --check")).toMatchObject({ code: 3, stderr: expect.stringContaining("has no servers") });
});

test("status --watch ends, and logs out, when its reader has left", async () => {
  const { sim, spawnCli } = await start();
  const { child, done } = spawnCli("status --watch --interval 50ms");
  done.catch(() => {});
  child.stdout.once("readable", () => child.stdout.destroy());
  expect([await new Promise((resolve) => child.on("exit", resolve)), sim.openSessions()]).toEqual([0, 1]);
});

test("tasks start waits for the stop that an earlier run gave up on", async () => {
  const { sim, cli, running } = await start({ stopDelayMs: 200_000 });
  expect((await cli("tasks stop --server prod-1 --task orders --timeout 10s")).code).toBe(1);
  expect(sim.taskState(ORDERS)).toBe("RUNNING");
  expect(await cli("tasks start --server prod-1 --task orders")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("started"),
  });
  expect(await running()).toContain("orders");
});

test("backup --redact replaces a full backup only with --force", async () => {
  const { cli, path } = await start();
  await cli(`backup ${path("b")}`);
  expect(await cli(`backup ${path("b")} --redact`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect((await cli(`backup ${path("b")} --redact --force`)).code).toBe(0);
});
