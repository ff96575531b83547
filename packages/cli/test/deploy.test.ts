import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixture, ORDERS, start } from "./support.js";

const SLOW = { stateLagMs: 30_000, stopDelayMs: 90_000, importDelayMs: 8000 };

function sampleWithReturns(path) {
  const text = readFileSync(fixture("task"), "utf8");
  writeFileSync(path, text.replace('"explicit_included_tables":\t[', '$&{"owner": "SHOP", "name": "RETURNS"}, '));
  return path;
}

test("the built command promotes the sample onto a running task, with every switch on", async () => {
  const { sim, aem, spawnCli, path } = await start({
    frozenClock: false,
    behaviours: "all",
    stopDelayMs: 300,
    importDelayMs: 300,
  });
  const { code, stdout, stderr } = await spawnCli(
    `deploy ${sampleWithReturns(path("orders.json"))} --server prod-1 --yes`,
  ).done;
  expect([code, sim.taskState(ORDERS), await aem.exportTask(ORDERS)]).toEqual([
    0,
    "RUNNING",
    expect.stringMatching(/RETURNS.*CARD_NO/s),
  ]);
  expect(stdout).toMatch(
    /stop, import, resume\nDifferences:.*RETURNS added.*Effects:.*gains 1 table.*without --reload affected/s,
  );
  expect(stderr).toMatch(/Warning: .*artifacts_cleanup_enabled was added by the server\.\nDeployed\.\n$/);
});

test("--reload affected reloads the tables that the plan names, and no new one", async () => {
  const { sim, cli, path, journal } = await start(SLOW);
  const { code, stdout } = await cli(
    `deploy ${sampleWithReturns(path("a"))} --server prod-1 --reload affected --yes --journal ${journal}`,
  );
  const reloaded = sim.calls.filter(({ operation }) => operation === "reloadTable").map(({ params }) => params.table);
  expect([code, reloaded]).toEqual([0, ["ORDERS", "ORDER_LINES", "PRICE$HISTORY"]]);
  expect(stdout).toMatch(/resume, reload\n.*orders reloads 3 tables/s);
});

test("says that a task is stopped, and --start resumes it", async () => {
  const { sim, aem, cli, path, journal } = await start(SLOW);
  const stopped = { server: "test-1", task: "orders" };
  writeFileSync(path("a"), await aem.exportTask(stopped));
  const line = `deploy ${path("a")} --server test-1 --yes --journal ${journal}`;
  expect(await cli(line)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/nothing to do.*is stopped.*pass --start/s),
  });
  expect([(await cli(`${line} --start`)).code, sim.taskState(stopped)]).toEqual([0, "RUNNING"]);
});

test("a failover waits for the restart on request", async () => {
  const { cli } = await start({ ...SLOW, behaviours: { runAndStopWait: true } });
  const line = [
    "endpoints",
    "switch",
    "--server",
    "prod-1",
    "--endpoint",
    "Shop Oracle",
    "--configuration",
    "Secondary",
  ];
  expect((await cli([...line, "--yes", "--wait"])).stdout).toContain("orders\tdone\trestarted");
});

test.each([
  "status --csv",
  "tasks list --json",
  "tables list",
  "endpoints list",
  "endpoints test --server test-1",
  "acl show --server prod-1 --json",
  `diff ${fixture("task")} ${fixture("server")}`,
  `deploy ${fixture("task")} --server prod-1 --dry-run`,
  "doctor",
])("--output gets what `%s` would print", async (line) => {
  const { cli, path } = await start();
  const [piped, saved] = [await cli(line), await cli(`${line} --output ${path("out")}`)];
  expect([saved.code, saved.stdout, readFileSync(path("out"), "utf8")]).toEqual([piped.code, "", piped.stdout]);
  expect(piped.stdout).not.toBe("");
});

test("--output takes one round of metrics, and nothing that never ends", async () => {
  const { cli, path } = await start();
  const codes = [];
  for (const line of ["status --watch", "metrics", "metrics --once"])
    codes.push((await cli(`${line} --output ${path("out")}`)).code);
  expect([codes, readFileSync(path("out"), "utf8")]).toEqual([[2, 2, 0], expect.stringContaining("aem_up 1")]);
});
