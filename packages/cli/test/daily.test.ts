import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { instant } from "../src/flags.js";
import { ORDERS, start } from "./support.js";

test("tasks show takes the task in three forms, and names its failed tables", async () => {
  const { cli } = await start();
  const { stdout } = await cli(["tasks", "show", "prod-1/billing changes"]);
  expect(stdout).toMatch(
    /State\tRUNNING\nSource\t.+\nTarget\t.+Load\t2 of 3.*Latency\t\ds.*Backlog\t0.*dbo\.payments/s,
  );
  for (const name of ["nightly", "nightly --server prod-1", "--server prod-1 --task NIGHTLY"])
    expect(JSON.parse((await cli(`tasks show ${name} --json`)).stdout).task).toBe("nightly");
  for (const name of ["", " orders", " nightly --task orders"]) expect((await cli(`tasks show${name}`)).code).toBe(2);
  expect(await cli("tasks show prod1/orders")).toMatchObject({ code: 1, stderr: expect.stringContaining('"prod-1"?') });
});

test("tasks export writes the server's text", async () => {
  const { aem, cli, path } = await start();
  await cli(["tasks", "export", "prod-1/orders", "--with-endpoints", "--output", path("o.json")]);
  expect(readFileSync(path("o.json"), "utf8")).toBe(await aem.exportTask({ ...ORDERS, withEndpoints: true }));
});

test("tasks start --from sends the time in UTC", async () => {
  const { sim, cli } = await start();
  const line = "tasks start --server test-1 --from 2020-03-02T10:15+01:00";
  expect((await cli(`${line} --dry-run`)).stdout).toMatch(/from 2020-03-02T09:15:00Z.*are lost/);
  expect((await cli(`${line} --yes`)).code).toBe(0);
  expect(sim.calls.find(({ operation }) => operation === "runTask").params.option).toBe(
    "RESUME_PROCESSING_FROM_TIMESTAMP",
  );
});

test.each([
  ["2026-03-02T09:15:00", "no zone"],
  ["2026-03-02 09:15", "no zone"],
  ["2026-03-02", "reads like"],
  ["2026-02-30T09:15Z", "reads like"],
  ["2026-03-02T25:15Z", "reads like"],
  ["03/02/2026", "reads like"],
])("the time %s is refused", (text, reason) => {
  expect(() => instant(text)).toThrow(reason);
});

test.each(["2026-03-02 09:15 UTC", "2026-03-02t09:15:00.000z", "2026-03-02T04:15:00-0500"])(
  "the time %s is read",
  (text) => {
    expect(instant(text).toISOString()).toBe("2026-03-02T09:15:00.000Z");
  },
);

test.each([
  ["tasks stop --exclude-task orders --yes", 2],
  ["tasks delete --server prod-1 --yes", 2],
  ["tasks delete --task * --exclude-task nihgtly --yes", 1],
  ["tasks delete nightly --yes", 2],
  ["tasks delete prod-1/nightly --task * --yes", 2],
  ["tasks delete nightly --server prod-1 --server test-1 --yes", 2],
  ["tasks delete prod-1/* --yes", 1],
  ["tasks delete */nightly --yes", 1],
  ["tasks delete prod-1/nightly", 2],
  ["tasks stop --task * --exclude-server prod1 --yes", 1],
  ["tables resume --server prod-1 --yes", 2],
  ["tasks clone orders --name b --yes", 2],
])("%s changes nothing", async (line, code) => {
  const { cli, applied } = await start();
  expect([(await cli(line)).code, applied()]).toEqual([code, []]);
});

test.each(["test-1/orders", "orders --server test-1"])(
  "tasks delete %s deletes that task and no other",
  async (name) => {
    const { cli } = await start();
    expect(await cli(`tasks delete ${name} --yes`)).toMatchObject({
      code: 0,
      stdout: "test-1\torders\tdone\tdeleted\n",
    });
    expect((await cli("tasks list --task orders")).stdout).toMatch(/^prod-1\torders\t.*\n$/);
  },
);

test("the exclusion flags reach the lists", async () => {
  const { cli } = await start();
  const { stdout } = await cli("tasks list --exclude-server *-1 --exclude-task staging --exclude-task inventory");
  expect(stdout).toMatch(/^prod-2\tshipments\t.*\n$/);
  expect((await cli("tasks list --server prod-1 --exclude-tag finance")).stdout).toMatch(/^prod-1\treturns\t.*\n$/);
  expect((await cli("endpoints list --exclude-server prod-*")).stdout).toMatch(/^(test-1\t.*\n)+$/);
});

test("status --expect-running makes a stopped task a finding", async () => {
  const { cli } = await start();
  expect((await cli("status --check --server test-1")).code).toBe(0);
  expect((await cli("status --check --expect-running --server prod-2")).code).toBe(0);
  for (const flags of ["--check --expect-running", "--expect-running"])
    expect(await cli(`status ${flags} --server test-1`)).toMatchObject({
      code: 3,
      stderr: "error: test-1/orders: It should be running, but is STOPPED.\n",
    });
});

test("status --problems keeps the columns and keys of a pipe", async () => {
  const { cli } = await start();
  const rows = (await cli("status --problems")).stdout.trimEnd().split("\n");
  expect(rows.map((row) => row.split("\t")).map((cells) => [cells[1], cells.length])).toEqual([
    ["returns", 6],
    ["billing changes", 6],
  ]);
  const document = JSON.parse((await cli("status --problems --json")).stdout);
  expect([Object.keys(document), document.tasks.length]).toEqual([["servers", "tasks", "failures", "findings"], 2]);
});

test("servers list prints a row for each server", async () => {
  const { cli } = await start();
  expect((await cli("servers list --exclude-server *-1 --csv")).stdout).toMatch(
    /^server,product,state,version,host,message\nprod-2,Replicate,MONITORED,[\d.]+,prod-2\.example\.test,\n$/,
  );
});

test("audit shows the last day, or the span that is given", async () => {
  const { sim, aem, cli } = await start();
  await aem.stopTask(ORDERS);
  expect((await cli("audit")).stdout).toContain("stopTask\tprod-1/orders");
  sim.clock.advance(2 * 86_400_000);
  const counts = [];
  for (const span of ["", " --since 3d", " --since 2020-01-01", " --since 4d --until 3d", " --until 36h"])
    counts.push(JSON.parse((await cli(`audit --json${span}`)).stdout).records.length);
  expect(counts).toEqual([0, 1, 1, 0, 1]);
  expect((await cli("audit --since 2020-01-01T10:00")).code).toBe(2);
});

test("a log of long work gets n of N", async () => {
  const { cli } = await start({ servers: 1, tasksPerServer: 3 });
  expect((await cli("tasks stop --task * --yes")).stderr).toMatch(/stopped \(1 of 3.*stopped \(3 of 3\)/s);
});
