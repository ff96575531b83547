import { existsSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { describe, expect, test } from "vitest";
import { AemApiError, connect, ensureRunning, ensureStopped } from "../src/index.js";
import { changedOrders, failure, ORDERS, SLOW, summary } from "./support/estate.js";
import { failuresOf, RESTARTS, SECRET, startRotation, WAREHOUSE } from "./support/rotation.js";

const RELEASES = [
  ["2022.5", "patchEndpoint warehouse"],
  ["6.5", "importAll prod-1"],
];

describe.each(RELEASES)("on release %s", (release, change) => {
  test("it changes the secret alone, tests it once, and restarts the tasks that run", async () => {
    const { sim, aem, rotate, edit, exported, applied, sent, journal } = await startRotation({ release });
    await edit("warehouse", { blobstoragesastoken: "other" });
    const before = await exported();
    const report = await rotate({ setting: "password", endpoint: "WAREHOUSE" });
    expect([report.ok, report.warnings, summary(report)]).toEqual([
      true,
      undefined,
      { "prod-1": "done", orders: "done", "billing changes": "done", nightly: "unchanged", returns: "unchanged" },
    ]);
    expect([applied(), sent("testEndpoint"), existsSync(journal)]).toEqual([[change, ...RESTARTS], 1, false]);
    expect(sim.calls.flatMap(({ params }) => params.option ?? [])).toEqual(Array(2).fill("RESUME_PROCESSING"));

    // The simulator's ciphertext is the same for the same text, so this shows that the very secret arrived.
    const after = await exported();
    before.databases[1].db_settings.password = SECRET;
    await aem.importAll({
      server: "prod-1",
      body: JSON.stringify({ "cmd.replication_definition": { databases: before.databases } }),
    });
    expect(after).toEqual({ ...before, databases: (await exported()).databases });
  });

  test("a failed test puts the old ciphertext back, restarts nothing, and spares the other servers", async () => {
    const { sim, rotate, exported, applied, sent, journal } = await startRotation({ release, ...SLOW });
    const before = await exported();
    sim.failEndpoint(WAREHOUSE, "Wrong password");
    const report = await rotate({ servers: undefined });
    expect([report.ok, failuresOf(report)]).toEqual([false, ["prod-1 ENDPOINT_TEST_FAILED"]]);
    expect(report.outcomes[0].message).toContain("Wrong password. The old secret is back.");
    expect(report.outcomes.filter(({ message }) => /^untouched/.test(message)).map(({ server }) => server)).toEqual([
      "prod-2",
      "test-1",
    ]);
    expect([await exported(), applied(), sent("testEndpoint")]).toEqual([before, [change, change], 1]);
    expect(existsSync(journal)).toBe(false);
  });

  test("the test waits until the new secret shows", async () => {
    const { aem, rotate, stored } = await startRotation({ release, importDelayMs: 40_000 });
    const old = await stored();
    let tested = old;
    const testEndpoint = async (...args) => {
      tested = await stored();
      return aem.testEndpoint(...args);
    };
    expect((await rotate({}, {}, { ...aem, testEndpoint })).ok).toBe(true);
    expect(tested).not.toBe(old);
  });
});

// The fault test runs the patch under each switch. The long version does the same for the import.
const SWITCHES = process.env.FAULT_SEEDS ? Object.keys(BEHAVIOURS) : [];

test.each([...SWITCHES.map((name) => [name, { [name]: name !== "endpointNamesIgnoreCase" }]), ["all", "all"]])(
  "an import is put back, and then works, under %s",
  async (_name, behaviours) => {
    const { sim, rotate, applied } = await startRotation({ release: "6.5", ...SLOW, behaviours });
    sim.failEndpoint(WAREHOUSE);
    expect(failuresOf(await rotate())).toEqual(["prod-1 ENDPOINT_TEST_FAILED"]);
    sim.failEndpoint(WAREHOUSE, null);
    expect(failuresOf(await rotate({}, { pollMs: 30_000 }))).toEqual([]);
    expect(applied().slice(3)).toEqual(RESTARTS);
  },
);

describe("the way to the server", () => {
  const answering = (aem, status, code) => ({
    ...aem,
    patchEndpoint: () => Promise.reject(new AemApiError("No.", { status, code, operation: "patchEndpoint" })),
  });

  test.each([
    [404, "HTTP_ERROR", ["importAll prod-1", ...RESTARTS]],
    [500, "AEM_METHOD_NOT_SUPPORTED_VERSION", ["importAll prod-1", ...RESTARTS]],
    [500, "AEM_PATCH_ENDPOINT_INNER_ERR", []],
  ])("after a patch that gets %i %s, the changes are %j", async (status, code, changes) => {
    const { aem, rotate, applied, journal } = await startRotation();
    const { ok } = await rotate({}, {}, answering(aem, status, code));
    expect([ok, applied(), existsSync(journal)]).toEqual([changes.length > 0, changes, false]);
  });

  test.each([
    ["drop-after", [], 1],
    ["drop-before", ["prod-1 DEPLOY_ROLLED_BACK"], 0],
  ])("a patch that meets %s is not followed by an import", async (kind, failures, tests) => {
    const { sim, rotate, sent } = await startRotation();
    sim.injectFault({ kind, on: "patchEndpoint" });
    expect([failuresOf(await rotate()), sent("importAll"), sent("testEndpoint")]).toEqual([failures, 0, tests]);
  });

  test.each([
    [null, [], "restarted"],
    ["Wrong password", ["prod-1 ENDPOINT_TEST_FAILED"], "resumed, without the new secret"],
  ])("if a server takes no import while tasks run, they stop and resume (fault: %s)", async (fault, failures, said) => {
    const { sim, aem, rotate, stored, running, sent, ...estate } = await startRotation({ release: "6.5", ...SLOW });
    const [old, ran] = [await stored(), await running()];
    estate.refuseImportsWhileRunning();
    const testEndpoint = async (...args) => {
      sim.failEndpoint(WAREHOUSE, fault);
      return aem.testEndpoint(...args).finally(() => sim.failEndpoint(WAREHOUSE, null));
    };
    const report = await rotate({}, {}, { ...aem, testEndpoint });
    expect([failuresOf(report), report.outcomes[1].message]).toEqual([failures, said]);
    expect([await running(), (await stored()) === old]).toEqual([ran, !!fault]);
    expect([sent("testEndpoint"), sent("stopTask"), existsSync(estate.journal)]).toEqual([1, 2, false]);
  });

  test.each([
    ["The file is not valid.", 0],
    ["Check that the Replicate service is running.", 0],
    ["Cannot import the tasks. The server is not running.", 0],
    ["The task orders is running.", 2],
    ["The task orders must be stopped.", 2],
    ["The endpoint is in use.", 2],
  ])("an import that is refused with %j stops %i tasks", async (message, stops) => {
    const { aem, rotate, sent } = await startRotation({ release: "6.5" });
    const refusal = new AemApiError(message, { status: 500, code: "AEM_IMPORT_INNER_ERR", operation: "importAll" });
    const importAll = (...args) => (sent("stopTask") > 0 ? aem.importAll(...args) : Promise.reject(refusal));
    expect([(await rotate({}, {}, { ...aem, importAll })).ok, sent("stopTask")]).toEqual([stops > 0, stops]);
  });

  test("if tasks that stopped for an import do not resume, the next server stays untouched", async () => {
    const { sim, rotate, sent, refuseImportsWhileRunning } = await startRotation({ release: "6.5" });
    refuseImportsWhileRunning();
    sim.injectFault({ kind: "refuse", on: "runTask" });
    const report = await rotate({ servers: ["prod-*"] });
    expect([report.ok, summary(report)["prod-2"], sent("testEndpoint")]).toEqual([false, "skipped", 1]);
  });

  test("the same secret again succeeds after a short wait, with a warning", async () => {
    const { sim, rotate } = await startRotation();
    const { ok, warnings } = await rotate({ secret: "simulated" });
    expect([ok, warnings]).toEqual([true, [expect.stringContaining("did not change")]]);
    const timeOf = (operation) => sim.calls.find((call) => call.operation === operation).at;
    expect(timeOf("testEndpoint") - timeOf("patchEndpoint")).toSatisfy((ms) => ms >= 15_000 && ms < 30_000);
  });

  test.each([
    ["2022.5", "warehouse", "true"],
    ["2022.5", "Shop Oracle__Primary", "Only an Admin"],
    ["6.5", "warehouse", "Only an Admin"],
  ])("a Designer on release %s, with %s: %s", async (release, endpoint, result) => {
    const { sim, rotate } = await startRotation({ release });
    const aem = await connect({ url: sim.url, username: sim.users.Designer, password: sim.password, clock: sim.clock });
    const said = await rotate({ endpoint }, {}, aem).then(({ ok }) => `${ok}`, String);
    await aem.close();
    expect(said).toContain(result);
  });
});

describe("when the secret cannot be proven", () => {
  test("a test without an answer is not repeated, and the old secret goes back", async () => {
    const { sim, rotate, stored, sent } = await startRotation();
    const old = await stored();
    sim.injectFault({ kind: "refuse", on: "testEndpoint", code: "AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT" });
    expect(failuresOf(await rotate())).toEqual(["prod-1 DEPLOY_ROLLED_BACK"]);
    expect([await stored(), sent("testEndpoint"), sent("stopTask")]).toEqual([old, 1, 0]);
  });

  test.each(["refuse", "drop-before"])(
    "a rollback that meets %s is reported, and the next run ends it",
    async (kind) => {
      const { sim, rotate, stored, sent, journal } = await startRotation();
      const old = await stored();
      sim.failEndpoint(WAREHOUSE);
      const isRollback = ({ operation }) => /^(patch|import)/.test(operation) && sent("testEndpoint") > 0;
      sim.injectFault({ kind, on: isRollback, times: 2 });
      const report = await rotate();
      expect(failuresOf(report)).toEqual(["prod-1 DEPLOY_UNFINISHED"]);
      expect(report.outcomes[0].message).toMatch(/THE OLD SECRET IS NOT BACK.*Run the rotation again/);
      const kept = readFileSync(journal, "utf8");
      expect([kept.includes(old), kept.includes(await stored()), kept.includes("Zq")]).toEqual([true, false, false]);
      expect(failuresOf(await rotate({ secret: "wrong too" }))).toEqual(["prod-1 ENDPOINT_TEST_FAILED"]);
      expect([await stored(), existsSync(journal)]).toEqual([old, false]);
    },
  );

  test.each([
    [
      "refuses ciphertext",
      () => Promise.reject(new AemApiError("No.", { status: 500, code: "AEM_PATCH_ENDPOINT_INNER_ERR" })),
    ],
    ["encrypts ciphertext like clear text", (patch) => patch("encrypted twice")],
    ["ignores ciphertext", async () => {}],
  ])("if a patch %s, an import puts the old one back", async (_habit, onCiphertext) => {
    const { sim, aem, rotate, stored } = await startRotation();
    const old = await stored();
    sim.failEndpoint(WAREHOUSE);
    const patchEndpoint = ({ body: [edit], ...what }) => {
      const patch = (value) => aem.patchEndpoint({ ...what, body: [{ ...edit, value }] });
      return edit.value === old ? onCiphertext(patch) : patch(edit.value);
    };
    const report = await rotate({}, {}, { ...aem, patchEndpoint });
    expect([failuresOf(report), report.warnings]).toEqual([["prod-1 ENDPOINT_TEST_FAILED"], undefined]);
    expect(await stored()).toBe(old);
  });

  test("a rollback that the server encrypts anew gets a warning, also if the import after it is refused", async () => {
    const { sim, rotate } = await startRotation({ behaviours: { freshCiphertext: true } });
    sim.failEndpoint(WAREHOUSE);
    sim.injectFault({ kind: "refuse", on: "importAll" });
    const report = await rotate();
    expect(failuresOf(report)).toEqual(["prod-1 ENDPOINT_TEST_FAILED"]);
    expect(report.warnings).toEqual([expect.stringContaining("no export can prove")]);
  });

  test.each([
    ["Cannot connect.", "ORA-28000", "ERROR: Cannot connect. ORA-28000. The old"],
    ["ORA-28000", "ORA-28000: locked", "ERROR: ORA-28000: locked. The old"],
    [null, null, "ERROR: no reason. The old"],
  ])("a test that fails with %j and the details %j says %j", async (message, detailed_message, said) => {
    const { aem, rotate } = await startRotation();
    const testEndpoint = async () => ({ status: "ERROR", message, detailed_message });
    expect((await rotate({}, {}, { ...aem, testEndpoint })).outcomes[0].message).toContain(said);
  });

  test("an interruption before the test says that the secret is untested, however long the report is", async () => {
    const { rotate, sent } = await startRotation({ servers: 12, tasksPerServer: 1 });
    const stop = new AbortController();
    const onProgress = ({ message }) => message.startsWith("testing") && stop.abort();
    const { code, message } = await failure(rotate({ servers: ["*"] }, { signal: stop.signal, onProgress }));
    expect([code, sent("patchEndpoint"), sent("testEndpoint")]).toEqual(["ABORTED", 1, 0]);
    expect(message).toContain("server-1 may hold a secret that has not passed a test. Run the rotation again");
  });
});

describe("the tasks", () => {
  test("no more than `parallel` are down at once", async () => {
    const { rotate, applied } = await startRotation({ servers: 2, tasksPerServer: 3 });
    expect((await rotate({ servers: ["*"] }, { parallel: 2 })).ok).toBe(true);
    let down = 0;
    const counts = applied().map((call) => (down += { stop: 1, runT: -1 }[call.slice(0, 4)] ?? 0));
    expect([Math.max(...counts), down, counts.length]).toEqual([2, 0, 14]);
  });

  test.each([{ username: "ref:Depot Oracle" }, { backend_db: "depot oracle" }])(
    "a staging task restarts before the readers, whose endpoint has %j",
    async (settings) => {
      const { aem, rotate, applied } = await startRotation();
      const body = Object.entries(settings).map(([key, value]) => ({ op: "add", path: `/db_settings/${key}`, value }));
      await aem.patchEndpoint({ server: "prod-2", endpoint: "Depot stream", body });
      await rotate({ servers: ["prod-2"], endpoint: "Depot Oracle" }, { parallel: 4 });
      expect([applied().slice(2, 4), applied().length]).toEqual([["stopTask staging", "runTask staging"], 8]);
    },
  );

  test("one that is recovering restarts", async () => {
    const { sim, rotate } = await startRotation({ behaviours: { restartShowsStopped: true } });
    sim.failTask(ORDERS, { recovering: true });
    expect([summary(await rotate()).orders, sim.taskState(ORDERS)]).toEqual(["done", "RUNNING"]);
  });

  test("one that is recovering again after its restart gets a warning", async () => {
    const { sim, aem, rotate } = await startRotation();
    const relapse = () => sim.failTask(ORDERS, { recovering: true });
    relapse();
    const report = await rotate({}, {}, { ...aem, runTask: (...args) => aem.runTask(...args).finally(relapse) });
    expect([report.ok, report.warnings]).toEqual([true, ["prod-1/orders is recovering again. Look at its log."]]);
  });

  test.each([
    ["orders", "billing changes", "done", { servers: ["prod-1"] }],
    ["staging", "inventory", "skipped", { servers: ["prod-2"], endpoint: "Depot Oracle" }],
  ])("if %s was recovering and fails to restart, %s is %s", async (task, next, status, what) => {
    const { sim, aem, rotate } = await startRotation();
    const body = [{ op: "replace", path: "/db_settings/username", value: "ref:Depot Oracle" }];
    await aem.patchEndpoint({ server: "prod-2", endpoint: "Depot stream", body });
    sim.failTask({ server: what.servers[0], task }, { recovering: true });
    sim.injectFault({ kind: "refuse", on: "runTask" });
    expect(summary(await rotate(what))).toMatchObject({ [task]: "failed", [next]: status });
  });

  test("none restarts for an endpoint whose name differs from its own only in letter case", async () => {
    const { aem, rotate, exported, applied } = await startRotation({ behaviours: { endpointNamesIgnoreCase: false } });
    const databases = [{ ...(await exported()).databases[1], name: "Warehouse" }];
    await aem.importAll({ server: "prod-1", body: JSON.stringify({ "cmd.replication_definition": { databases } }) });
    expect([(await rotate({ endpoint: "Warehouse" })).ok, applied().slice(1)]).toEqual([
      true,
      ["patchEndpoint Warehouse"],
    ]);
  });

  test("a full load is spared unless forced", async () => {
    const { aem, rotate, applied } = await startRotation({ loadMs: 3_600_000 });
    await aem.stopTask(ORDERS);
    await aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" });
    expect([(await failure(rotate())).code, applied().length]).toEqual(["LOAD_UNDER_WAY", 2]);
    expect(summary(await rotate({}, { force: true })).orders).toBe("done");
  });

  test("one that does not start is named, the next is spared, and the next run starts it", async () => {
    const { sim, rotate, journal } = await startRotation();
    sim.injectFault({ kind: "refuse", on: "runTask" });
    const report = await rotate();
    expect(summary(report)).toMatchObject({ "prod-1": "done", orders: "failed", "billing changes": "skipped" });
    expect(report.outcomes[1].message).toContain("prod-1/orders ran before, and may now be stopped");
    expect(failuresOf(await rotate({ servers: ["test-1"] }))).toEqual(["orders DEPLOY_UNFINISHED"]);
    expect([(await rotate()).ok, sim.taskState(ORDERS), existsSync(journal)]).toEqual([true, "RUNNING", false]);
  });

  test.each([
    ["has stopped", {}],
    ["is stopping", { stopDelayMs: 90_000, behaviours: { runAndStopWait: true } }],
  ])("one that somebody else %s stays stopped", async (_when, options) => {
    const { sim, aem, rotate, journal } = await startRotation(options);
    const stop = () => aem.stopTask({ ...ORDERS, timeoutSeconds: 1 }).catch(() => {});
    const report = await rotate({}, { approve: () => stop().then(() => true) });
    expect([report.ok, summary(report)]).toMatchObject([true, { orders: "unchanged", "billing changes": "done" }]);
    expect([sim.taskState(ORDERS), existsSync(journal)]).toEqual(["STOPPED", false]);
  });

  test.each([
    ["ends with an error", "TASK_FAILED", ({ sim }) => sim.failTask(ORDERS)],
    [
      "begins a load",
      "LOAD_UNDER_WAY",
      ({ aem }) => aem.stopTask(ORDERS).then(() => aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" })),
    ],
    [
      "is changed",
      "PLAN_OUTDATED",
      async ({ aem }) => aem.importAll({ server: "prod-1", body: await changedOrders(aem) }),
    ],
  ])("one that %s before its turn fails with %s, and the next restarts", async (_what, code, interfere) => {
    const estate = await startRotation({ loadMs: 3_600_000, behaviours: { importAllAcceptsRunning: true } });
    const approve = async () => {
      await interfere(estate);
      return true;
    };
    const report = await estate.rotate({}, { approve });
    expect([failuresOf(report), summary(report)["billing changes"]]).toEqual([[`orders ${code}`], "done"]);
  });

  test("one whose start does not show yet is a failure", async () => {
    const { sim, aem, rotate } = await startRotation({ stateLagMs: 30_000 });
    await ensureStopped(aem, ORDERS);
    sim.clock.advance(60_000);
    await aem.runTask({ ...ORDERS, option: "RESUME_PROCESSING" });
    expect(failuresOf(await rotate())).toEqual(["orders PLAN_OUTDATED"]);
  });

  test("one that was started during the approval is a failure", async () => {
    const { aem, rotate } = await startRotation();
    const approve = async () => !!(await ensureRunning(aem, { ...ORDERS, server: "test-1" }));
    expect(failuresOf(await rotate({ servers: ["test-1"] }, { approve }))).toEqual(["orders PLAN_OUTDATED"]);
  });
});

describe("the plan", () => {
  test("a dry run and a refused approval change and test nothing", async () => {
    const { rotate, applied, sent } = await startRotation();
    const report = await rotate({ servers: ["*"], endpoint: "Shop Oracle" }, { dryRun: true });
    expect([report.ok, summary(report)]).toMatchObject([true, { "prod-1": "planned", "prod-2": "skipped" }]);
    expect(report.warnings).toEqual([expect.stringContaining('"Shop Oracle__Secondary"')]);
    expect((await failure(rotate({}, { approve: () => false }))).code).toBe("NOT_APPROVED");
    expect([applied(), sent("testEndpoint")]).toEqual([[], 0]);
  });

  test("it names the other endpoints that use the account, unless they borrow the login", async () => {
    const { aem, rotate } = await startRotation();
    const warnings = async () =>
      (await rotate({ servers: ["prod-2"], endpoint: "Depot Oracle" }, { dryRun: true })).warnings;
    expect(await warnings()).toEqual([expect.stringMatching(/same account.*: "Depot stream"\.$/)]);
    const body = [{ op: "replace", path: "/db_settings/username", value: "ref:Depot Oracle" }];
    await aem.patchEndpoint({ server: "prod-2", endpoint: "Depot stream", body });
    expect(await warnings()).toBeUndefined();
  });

  test("it names the accounts if they differ among the servers, but no password in an address", async () => {
    const { rotate, edit } = await startRotation();
    const plans = async () =>
      (await rotate({ servers: ["prod-*"] }, { dryRun: true })).outcomes.flatMap(({ task, message }) =>
        task ? [] : message,
      );
    expect(await plans()).toEqual(Array(2).fill('set password of "warehouse", and test it once'));
    await edit("warehouse", { server: "host=other;pwd=Zq-inner" });
    expect(await plans()).toEqual([
      'set password of "warehouse" (repl on <redacted>), and test it once',
      'set password of "warehouse" (repl on wh.example.test), and test it once',
    ]);
  });

  test("a secret loses the line ends around it, and keeps its spaces with a warning", async () => {
    const { rotate, stored, edit } = await startRotation();
    for (const [given, secret, warnings] of [
      ["\ufeffa b\r\n \r\n", "a b", undefined],
      ["\r\nc\nd\r", "c\nd", undefined],
      [" e \r\n", " e ", [expect.stringContaining("ends with a space")]],
    ]) {
      expect((await rotate({ secret: given })).warnings).toEqual(warnings);
      const sent = await stored();
      await edit("warehouse", { password: secret });
      expect(await stored()).toBe(sent);
    }
  });

  test("a named server that lacks the endpoint fails, and so does one that is down", async () => {
    const { sim, rotate } = await startRotation();
    sim.setReachable("test-1", false);
    const report = await rotate({ servers: ["prod-1", "prod-2", "test-*"], endpoint: "Shop Oracle" });
    expect(summary(report)).toMatchObject({ "prod-1": "done", "prod-2": "failed", "test-1": "failed" });
  });

  test("an endpoint that somebody changes during the approval is left alone", async () => {
    const { rotate, edit, applied } = await startRotation();
    const approve = () => edit("warehouse", { password: "theirs" }).then(() => true);
    expect([failuresOf(await rotate({}, { approve })), applied()]).toEqual([["prod-1 PLAN_OUTDATED"], []]);
  });

  test("an endpoint that only borrows a login names its lender", async () => {
    const { aem, rotate } = await startRotation();
    const body = [
      { op: "remove", path: "/db_settings/password" },
      { op: "replace", path: "/db_settings/username", value: "ref:Depot Oracle" },
    ];
    await aem.patchEndpoint({ server: "prod-2", endpoint: "Depot stream", body });
    await expect(rotate({ servers: ["prod-2"], endpoint: "Depot stream" })).rejects.toThrow('login of "Depot Oracle"');
  });

  test("a second rotation is kept out", async () => {
    const { rotate, dir } = await startRotation();
    const second = () => failure(rotate({}, { journal: `${dir}/other.json` }));
    expect((await rotate({}, { approve: async () => (await second()).code === "FILE_LOCKED" })).ok).toBe(true);
  });

  test.each(RELEASES)("among several secrets on release %s, only the named one changes", async (release) => {
    const { rotate, edit, exported } = await startRotation({ release });
    await edit("warehouse", { connectioninfo: { $type: "Mongo", password: "inner" } });
    const settings = async () => (await exported()).databases[1].db_settings;
    const before = await settings();
    await expect(rotate()).rejects.toThrow(/several secrets.*: password, connectioninfo.password\./);
    expect((await rotate({ setting: "connectioninfo.password" })).warnings).toBeUndefined();
    expect(await settings()).toEqual({ ...before, connectioninfo: { $type: "Mongo", password: expect.any(String) } });
    expect(await settings()).not.toEqual(before);
  });

  test("a text that only holds ciphertext among other things is not a secret to rotate", async () => {
    const { rotate, edit } = await startRotation();
    await edit("warehouse", { connectionString: "host=wh;pwd={ZA0123456789ABCDEF}" });
    await expect(rotate({ setting: "connectionString" })).rejects.toThrow("no secret in that setting");
  });

  test("an import that gives another secret new ciphertext gets a warning", async () => {
    const { rotate, edit } = await startRotation({ release: "6.5", behaviours: { freshCiphertext: true } });
    await edit("warehouse", { blobstoragesastoken: "other" });
    const { warnings } = await rotate({ setting: "password" });
    expect(warnings).toEqual([expect.stringContaining("blobstoragesastoken was encrypted anew")]);
  });

  test("bad input is refused, and nothing changes", async () => {
    const { rotate, applied, stored } = await startRotation();
    for (const [what, message, options] of [
      [{ secret: "" }, "is empty"],
      [{ secret: undefined }, "is empty"],
      [{ secret: " \n" }, "is empty"],
      [{ secret: "x".repeat(70_000) }, "over 65,536"],
      [{ secret: await stored() }, "clear text"],
      [{ secret: "<redacted>\n" }, "clear text"],
      [{ secret: "p\uFFFDss" }, "wrong encoding"],
      [{ secret: "p\0a\0" }, "wrong encoding"],
      [{ secret: "p\ud800ss" }, "wrong encoding"],
      [{ setting: "username" }, "no secret in that setting"],
      [{ servers: ["prod-2"], endpoint: "stream folder" }, "holds no encrypted secret"],
      [{ endpoint: "warehose" }, 'Did you mean "warehouse"'],
      [{ server: "prod-1" }, 'not "server"'],
      [{ excludeServers: ["prod-9"] }, "leaves nothing out"],
      [{}, '"parallel" must be', { parallel: 0 }],
      [{}, "is not an option", { servers: ["test-1"] }],
    ])
      await expect(rotate(what, options)).rejects.toThrow(message);
    expect(applied()).toEqual([]);
  });
});

describe("a server that quotes the secret", () => {
  const json = (text) => JSON.stringify(text).slice(1, -1);
  const dotNet = (text) =>
    json(text).replace(/[^ -~]|['<>]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const QUOTED = [SECRET, json(SECRET), dotNet(SECRET), json(dotNet(SECRET)), json(SECRET).replace("/", "\\/")];

  test.each(["testEndpoint", "runTask"])("after %s gives it away in no form", async (operation) => {
    const heard = [];
    const { sim, rotate } = await startRotation({}, { onEvent: (event) => heard.push(event) });
    const fail = () => void sim.failEndpoint(WAREHOUSE, `Rejected: ${QUOTED.join("|")}`);
    sim.injectFault({ kind: "refuse", on: (call) => call.operation === operation && fail() });
    const report = await rotate({}, { onProgress: (progress) => heard.push(progress) });
    const all = inspect([report, heard], { depth: 9, maxArrayLength: null });
    expect(all).toContain(`Rejected: ${QUOTED.map(() => "[hidden]").join("|")}`);
    expect(all).not.toMatch(/Zq|7x/);
  });

  const KEY = Array.from({ length: 9 }, (_, line) => `Zq${line}`.repeat(21)).join("\n");

  test.each([
    ["in a URL", SECRET, encodeURIComponent(SECRET)],
    ["in XML", "Zq<&>'\"", "Zq&lt;&amp;&gt;&apos;&quot;"],
    ["in a connection string", "Zq}1", "Zq}}1"],
    ["without its spaces", " Zq-1 ", "Zq-1"],
    ["in part", KEY, KEY.slice(0, 200)],
  ])("%s does not give it away", async (_form, secret, quoted) => {
    const { sim, rotate } = await startRotation();
    sim.failEndpoint(WAREHOUSE, `Rejected (${quoted}).`);
    expect((await rotate({ secret })).outcomes[0].message).toContain("Rejected ([hidden]).");
  });
});
