import { existsSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { describe, expect, test } from "vitest";
import { AemApiError, connect, ensureRunning } from "../src/index.js";
import { failure, ORDERS, SLOW, summary } from "./support/estate.js";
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
    const { aem, rotate, stored } = await startRotation({ release, ...SLOW });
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

  test("an import that is refused for another reason stops no task", async () => {
    const { sim, rotate, applied } = await startRotation({ release: "6.5" });
    sim.injectFault({ kind: "refuse", on: "importAll", code: "AEM_IMPORT_INVALID_CONTENT" });
    expect([failuresOf(await rotate()), applied()]).toEqual([["prod-1 AEM_IMPORT_INVALID_CONTENT"], []]);
  });

  test("the same secret again succeeds, with a warning", async () => {
    const { ok, warnings } = await (await startRotation()).rotate({ secret: "simulated" });
    expect([ok, warnings]).toEqual([true, [expect.stringContaining("did not change")]]);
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
      sim.injectFault({ kind, on: ({ operation }) => operation === "patchEndpoint" && sent("testEndpoint") > 0 });
      const report = await rotate();
      expect(failuresOf(report)).toEqual(["prod-1 DEPLOY_UNFINISHED"]);
      expect(report.outcomes[0].message).toMatch(/THE OLD SECRET IS NOT BACK.*Run the rotation again/);
      const kept = readFileSync(journal, "utf8");
      expect([kept.includes(old), kept.includes(await stored()), kept.includes("Zq")]).toEqual([true, false, false]);
      expect(failuresOf(await rotate({ secret: "wrong too" }))).toEqual(["prod-1 ENDPOINT_TEST_FAILED"]);
      expect([await stored(), existsSync(journal)]).toEqual([old, false]);
    },
  );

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

  test("bad input is refused, and nothing changes", async () => {
    const { rotate, applied, stored } = await startRotation();
    for (const [what, message, options] of [
      [{ secret: "" }, "is empty"],
      [{ secret: undefined }, "is empty"],
      [{ secret: " \n" }, "is empty"],
      [{ secret: "x".repeat(70_000) }, "over 65,536"],
      [{ secret: await stored() }, "clear text"],
      [{ setting: "username" }, "no secret in that setting"],
      [{ servers: ["prod-2"], endpoint: "stream folder" }, "holds no encrypted secret"],
      [{ endpoint: "warehose" }, 'Did you mean "warehouse"'],
      [{ server: "prod-1" }, 'not "server"'],
      [{ excludeServers: ["prod-9"] }, "leaves nothing out"],
      [{}, '"parallel" must be', { parallel: 0 }],
      [{}, "is no option", { servers: ["test-1"] }],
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
    expect(all).not.toMatch(/Zq|7x /);
  });
});
