import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { changedOrders, fixture, NIGHTLY, ORDERS, runAem, start } from "./support.js";

describe("status", () => {
  test("--check exits 3 on a finding, latency included", async () => {
    const { sim, cli } = await start();
    sim.setTaskLatency(ORDERS, 400);
    const codes = [];
    for (const flags of ["", " --check", " --check --task orders", " --check --task orders --max-latency 5m"])
      codes.push((await cli(`status${flags}`)).code);
    expect(codes).toEqual([0, 3, 0, 3]);
  });

  test("shows the rest and exits 1 when a server is down", async () => {
    const { sim, cli } = await start();
    sim.setReachable("prod-2", false);
    expect(await cli("status")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/orders.*prod-2\t\tUNREADABLE/s),
    });
  });

  test("--watch goes on until Ctrl-C, then logs out", async () => {
    const { sim, cli } = await start();
    const controller = new AbortController();
    const onOutput = ({ stdout }) => stdout.split("\n").length > 3 && controller.abort();
    expect((await cli("status --watch --task staging", { signal: controller.signal, onOutput })).code).toBe(130);
    expect(sim.openSessions()).toBe(1);
  });
});

describe("what harms asks first", () => {
  test.each([
    ["tasks stop --server prod-2", "prod-2/staging"],
    ["tasks load --task nightly", "prod-1/nightly"],
    ["tables reload --failed", "dbo.payments"],
    ["tables resume --failed", "dbo.payments"],
    ["tasks delete --task nightly", "prod-1/nightly"],
    ["tasks clone prod-1/orders --name copy", "same target tables"],
    ["tasks start --server test-1 --from 2020-03-02T09:15:00Z", "test-1/orders"],
    ["api deleteTask --server prod-1 --task nightly", "task nightly"],
    ["api runTask --server prod-1 --task nightly --option RELOAD_TARGET", "RELOAD_TARGET"],
    [
      ["endpoints", "switch", "--server", "prod-1", "--endpoint", "Shop Oracle", "--configuration", "Secondary"],
      "prod-1/orders",
    ],
  ])("%s", async (line, touched) => {
    const { cli, applied } = await start();
    const plus = (flag) => (Array.isArray(line) ? [...line, flag] : `${line} ${flag}`);
    expect(await cli(line)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(new RegExp(`${touched}.*--yes`, "s")),
    });
    expect([
      (await cli(line, { typed: "n" })).code,
      (await cli(line, { typed: "\x03" })).code,
      (await cli(plus("--dry-run"))).code,
    ]).toEqual([1, 130, 0]);
    expect(applied()).toEqual([]);
    expect((await cli(line, { typed: "y" })).code).toBe(0);
    expect(applied()).not.toEqual([]);
  });

  test("stopping or starting one task does not", async () => {
    const { cli, applied } = await start();
    for (const verb of ["stop", "start"]) await cli(`tasks ${verb} --server prod-1 --task orders`);
    expect(applied()).toEqual(["stopTask orders", "runTask orders"]);
  });
});

test("a load draws a bar on a terminal, and exits 1 naming a failed table", async () => {
  const { sim, cli } = await start({ loadMs: 60_000 });
  sim.failTable({ ...NIGHTLY, schema: "dbo", table: "rates" }, { everyLoad: true });
  expect(await cli("tasks load --task nightly --yes", { typed: "" })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/\[#{10}-{10}\].*dbo\.rates/s),
  });
});

test("a wait that runs out exits 1 with the last state", async () => {
  const { cli } = await start();
  expect(await cli("tasks wait --task nightly --timeout 90s")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Last seen: STOPPED"),
  });
  expect((await cli("tasks wait --tag logistics --max-latency 10s")).code).toBe(0);
});

test("a failed endpoint test exits 1", async () => {
  const { sim, cli } = await start();
  sim.failEndpoint({ server: "test-1", endpoint: "warehouse" }, "No route.");
  expect(await cli("endpoints test --server test-1")).toMatchObject({
    code: 1,
    stdout: "test-1\tShop Oracle\tCONNECTED\t\ntest-1\twarehouse\tERROR\tNo route.\n",
  });
  expect((await cli("api testEndpoint --server test-1 --endpoint warehouse")).code).toBe(1);
});

test("grants, shows and revokes a role", async () => {
  const { cli } = await start();
  await cli("acl grant --server prod-1 --group CORP\\dba --role operator");
  expect((await cli("acl show --server prod-1 --csv")).stdout).toBe("role,kind,name\noperator,group,CORP\\dba\n");
  expect(await cli("acl revoke --server prod-1 --group corp\\DBA")).toMatchObject({ code: 0, stdout: "" });
});

test("diff needs no server for two files, and exits 3 when they differ", async () => {
  const diff = (a, b) => runAem(["diff", fixture(a), fixture(b)]);
  expect(await diff("task", "task-same-meaning")).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(await diff("task", "server")).toMatchObject({
    code: 3,
    stdout: expect.stringContaining("invoices nightly: task added"),
  });
  expect(await diff("task", "task-broken")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("task-broken.json: Broken JSON at line 24"),
  });
});

test("deploy shows its plan first, and takes the overlay's secrets from the environment", async () => {
  const { aem, cli, path, applied } = await start();
  writeFileSync(path("orders.json"), `\uFEFF${await changedOrders(aem)}`, "utf16le");
  writeFileSync(
    path("overlay.json"),
    '{"version": 1, "endpoints": {"warehouse": {"settings": {"password": {"secret": "DW"}}}}}',
  );
  const line = `deploy ${path("orders.json")} --server prod-1 --overlay ${path("overlay.json")} --with-endpoints --journal ${path("j")}`;
  const env = { DW: "MARK" };
  expect(await cli(line)).toMatchObject({ code: 1, stderr: expect.stringContaining("secret DW") });
  const asked = await cli(line, { env });
  expect([asked.code, asked.stdout, applied()]).toEqual([
    2,
    expect.stringMatching(/stop, import, resume.*RETURNS added.*also affect: nightly/s),
    [],
  ]);
  const done = await cli(`${line} --yes --json`, { env });
  expect([JSON.parse(done.stdout).steps.length, JSON.stringify(done).includes("MARK")]).toEqual([3, false]);
});

test("backs up, and restores a deleted task", async () => {
  const { aem, cli, path } = await start();
  await cli(`backup ${path("b")}`);
  await aem.deleteTask(NIGHTLY);
  expect((await cli(`restore ${path("b")} --yes`)).code).toBe(2);
  expect(await cli(`restore ${path("b")} --server prod-1 --task nightly --yes`)).toMatchObject({
    code: 0,
    stdout: "prod-1\tnightly\tdone\ttask added\n",
  });
});

test("api sends flags by type and a body however it was saved, and pipes an export untouched", async () => {
  const { sim, aem, cli } = await start();
  await cli("api getTableList --server prod-1 --task orders --include-error --include-queued false");
  expect(sim.calls.at(-2).params).toEqual({ ...ORDERS, includeError: "true", includeQueued: "false" });
  const utf16 = (text) => ({ stdin: Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le") });
  const results = [
    await cli(
      "api importTask --server test-1 --task orders --body - --yes",
      utf16(readFileSync(fixture("task"), "utf8")),
    ),
    await cli("api putServerLicense --server test-1 --body - --yes", utf16("license_type=X\n")),
    await cli("api putServerAcl --server test-1 --body - --yes", utf16('{"disable_inheritance": false}')),
  ];
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect((await cli("api exportAll --server test-1")).stdout).toBe(await aem.exportAll({ server: "test-1" }));
});

test("simulate prints variables with which the command works", async () => {
  const controller = new AbortController();
  let simulating: Promise<unknown> = Promise.resolve();
  const printed = await new Promise<string>((resolve) => {
    simulating = runAem("simulate --servers 1 --tasks-per-server 1", {
      signal: controller.signal,
      onOutput: ({ stdout }) => resolve(stdout),
    });
  });
  const env = Object.fromEntries([...printed.matchAll(/^export (\w+)='(.*)'$/gm)].map((match) => match.slice(1)));
  expect((await runAem("tasks list", { env })).stdout).toBe("server-1\ttask-1\tRUNNING\t\t\n");
  controller.abort();
  expect(await simulating).toMatchObject({ code: 130 });
});
