import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { connect, ensureStopped, pauseTasks, resumeTasks, switchEndpoint } from "../src/index.js";
import { failure, ORDERS, RETURNS, SLOW, startEstate, summary } from "./support/estate.js";

const what = { server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" };
const STANDBY = { server: "prod-1", endpoint: "Shop Oracle__Secondary" };
const SWITCH = "reconfigureEndpointNoWait";
const recorded = (journal) =>
  JSON.parse(readFileSync(journal, "utf8")).tasks.map(({ task, step }) => `${task} ${step}`);
const refuse = (sim, operation, task) =>
  sim.injectFault({ kind: "refuse", on: (call) => call.operation === operation && call.params.task === task });

/** Both `orders` and `returns` run on the endpoint. */
async function startTwo(options = {}) {
  const estate = await startEstate(options);
  estate.sim.setTaskState(RETURNS, "RUNNING");
  estate.sim.clock.advance(60_000);
  return estate;
}

describe.each([[{}], [{ journal: true }]])("a switch with %j changes nothing", (kind) => {
  const attempt = async (request, more = {}, prepare = (_estate) => {}) => {
    const estate = await startEstate();
    await prepare(estate);
    const earlier = estate.applied().length;
    const options = { ...more, journal: kind.journal && estate.journal };
    const result = await switchEndpoint(estate.aem, request, options).catch((error) => error);
    expect(estate.applied().slice(earlier)).toEqual([]);
    return result;
  };

  test("when the standby fails its test", async () => {
    expect(await attempt(what, {}, ({ sim }) => sim.failEndpoint(STANDBY, "No route."))).toMatchObject({
      code: "STANDBY_UNREACHABLE",
      message: 'The test of "Shop Oracle__Secondary" gave ERROR: No route. Nothing was changed.',
    });
  });

  test.each([
    ["billing_sql", "SOURCE", "SQL_SERVER_COMPONENT_TYPE"],
    ["exports", "TARGET", "ORACLE_COMPONENT_TYPE"],
  ])("when %s is no Oracle source", async (endpoint, role, type_id) => {
    const databases = [endpoint, `${endpoint}__Secondary`].map((name) => ({ name, role, type_id }));
    const body = JSON.stringify({ "cmd.replication_definition": { databases } });
    const error = await attempt({ ...what, endpoint }, {}, ({ aem }) => aem.importAll({ server: "prod-1", body }));
    expect(error.message).toContain(`Only an Oracle source can be switched. "${endpoint}" is a ${role}`);
  });

  test("when a task cannot be read", async () => {
    expect((await attempt(what, {}, ({ sim }) => refuse(sim, "getTaskDetails", "orders"))).code).toBe(
      "SIMULATED_FAULT",
    );
  });

  test("when the standby does not exist", async () => {
    expect((await attempt({ ...what, configuration: "Secondry" })).message).toContain(
      'Did you mean "Shop Oracle__Secondary"?',
    );
  });

  test("in a dry run", async () => {
    expect((await attempt({ ...what, endpoint: "shop oracle" }, { dryRun: true })).outcomes).toEqual([
      { server: "prod-1", status: "planned", message: 'give "Shop Oracle" the settings of "Shop Oracle__Secondary"' },
      { ...ORDERS, status: "planned", message: "stop and resume" },
    ]);
  });

  test("when it is interrupted at the question", async () => {
    const controller = new AbortController();
    expect((await attempt(what, { signal: controller.signal, approve: () => !controller.abort() })).code).toBe(
      "ABORTED",
    );
  });
});

describe("a failover", () => {
  test.each([
    ["Admin", "drop-after", true],
    ["Admin", "drop-before", "OUTCOME_UNKNOWN"],
    ["Operator", "drop-after", "OUTCOME_UNKNOWN"],
    ["Operator", "expire-session", true],
  ])("by a user who is %s, after %s, gives %s", async (role, kind, result) => {
    const { sim, applied } = await startEstate();
    const aem = await connect({ url: sim.url, username: sim.users[role], password: sim.password, clock: sim.clock });
    sim.injectFault({ kind, on: SWITCH });
    expect(
      await switchEndpoint(aem, what).then(
        ({ ok }) => ok,
        ({ code }) => code,
      ),
    ).toBe(result);
    expect(applied()).toEqual(kind === "drop-before" ? [] : [`${SWITCH} Shop Oracle`]);
  });

  test("fails when the server takes it and the settings stay", async () => {
    const { aem } = await startEstate();
    await expect(switchEndpoint({ ...aem, [SWITCH]: async () => {} }, what)).rejects.toThrow(
      "still has its old settings",
    );
  });

  test("waits for settings that show late", async () => {
    const { aem } = await startEstate();
    const requests = [];
    let looks = 0;
    const exportAll = async (...args) => {
      if (++looks === 5) await aem[SWITCH](requests[0]);
      return aem.exportAll(...args);
    };
    const late = { ...aem, exportAll, [SWITCH]: async (args) => void requests.push(args) };
    expect([(await switchEndpoint(late, what)).ok, looks]).toEqual([true, 5]);
  });

  test("returns at once, and says that the server restarts the tasks", async () => {
    const { sim, aem } = await startEstate(SLOW);
    const began = sim.clock.now();
    expect((await switchEndpoint(aem, what)).outcomes.map(({ message }) => message)).toEqual([
      '"Shop Oracle" has the settings of "Shop Oracle__Secondary"',
      "the server restarts it",
    ]);
    expect(sim.clock.now()).toBe(began);
  });

  test.each([
    [{ runAndStopWait: true }, 200_000, "restarted"],
    [{}, 50_000, "runs; its restart was too quick to see"],
  ])("under %j can wait for the restart", async (behaviours, stopDelayMs, message) => {
    const { sim, aem } = await startEstate({ stateLagMs: 30_000, stopDelayMs, behaviours });
    const began = sim.clock.now();
    expect((await switchEndpoint(aem, what, { wait: true })).outcomes[1]).toEqual({
      ...ORDERS,
      status: "done",
      message,
    });
    expect(sim.clock.now() - began).toBeGreaterThanOrEqual(stopDelayMs + 30_000);
  });

  test("that waits fails for a task that does not come back", async () => {
    const { sim, aem } = await startEstate({ stateLagMs: 30_000 });
    const failing = { ...aem, [SWITCH]: (...args) => aem[SWITCH](...args).then(() => sim.failTask(ORDERS)) };
    expect(summary(await switchEndpoint(failing, what, { wait: true }))).toEqual({
      "prod-1": "done",
      orders: "failed",
    });
  });

  test("takes no whileStopped, since it stops nothing", async () => {
    const { aem } = await startEstate();
    expect((await failure(switchEndpoint(aem, what, { whileStopped() {} }))).code).toBe("INVALID_ARGUMENT");
  });
});

describe("a planned switch", () => {
  test("stops and resumes the tasks that ran", async () => {
    const { sim, aem, journal, applied } = await startEstate(SLOW);
    const seen = [];
    const whileStopped = () => void seen.push(sim.taskState(ORDERS), ...recorded(journal));
    expect(summary(await switchEndpoint(aem, what, { journal, whileStopped }))).toEqual({
      "prod-1": "done",
      orders: "done",
    });
    expect([seen, applied(), recorded(journal)]).toEqual([
      ["STOPPED", "orders stopped"],
      ["stopTask orders", `${SWITCH} Shop Oracle`, "runTask orders"],
      ["orders resumed"],
    ]);
    expect(sim.calls.find(({ params }) => params.recycle).params.recycle).toBe("false");
  });

  test("does not move the database on a stop's reply alone", async () => {
    const { sim, aem, journal } = await startEstate({ stopDelayMs: 50_000 });
    const lying = { ...aem, stopTask: (...args) => aem.stopTask(...args).then(() => ({ state: "STOPPED" })) };
    const states = [];
    await switchEndpoint(lying, what, { journal, whileStopped: () => void states.push(sim.taskState(ORDERS)) });
    expect(states).toEqual(["STOPPED"]);
  });

  test("tests a standby that opens late after the take-over, and warns of it before", async () => {
    const { sim, aem, journal, running } = await startEstate({ behaviours: { standbyOpensLate: true } });
    const shown = [];
    const options = { journal, approve: ([first]) => shown.push(first.message) > 0 };
    expect(await failure(switchEndpoint(aem, what, { ...options, whileStopped() {} }))).toMatchObject({
      code: "STANDBY_UNREACHABLE",
      message: expect.stringContaining("prod-1/orders ran before, and may now be stopped."),
    });
    expect([shown[0], await running()]).toEqual([
      expect.stringContaining("It is tested again"),
      expect.not.arrayContaining(["orders"]),
    ]);
    await switchEndpoint(aem, what, { ...options, whileStopped: () => sim.takeOver(STANDBY) });
    expect(await running()).toContain("orders");
  });

  test("that fails leaves the tasks stopped, says so, and can be run again", async () => {
    const { sim, aem, journal, running } = await startEstate();
    sim.injectFault({ kind: "refuse", on: SWITCH });
    await expect(switchEndpoint(aem, what, { journal })).rejects.toThrow(`resume them from ${journal}`);
    expect(await running()).not.toContain("orders");
    await switchEndpoint(aem, what, { journal });
    expect(await running()).toContain("orders");
  });

  test("whose whileStopped throws leaves a journal for resumeTasks", async () => {
    const { aem, journal, running, sent } = await startEstate();
    const whileStopped = () => Promise.reject(new Error("The DBA said no."));
    await expect(switchEndpoint(aem, what, { journal, whileStopped })).rejects.toThrow(
      "The DBA said no. prod-1/orders ran before",
    );
    expect([sent(SWITCH), summary(await resumeTasks(aem, { journal }))]).toEqual([0, { orders: "done" }]);
    expect(await running()).toContain("orders");
  });

  test("in which one stop is refused resumes the others, since the database has not moved", async () => {
    const { sim, aem, journal, running, sent } = await startTwo(SLOW);
    refuse(sim, "stopTask", "returns");
    await expect(switchEndpoint(aem, what, { journal })).rejects.toThrow("Every task that ran before is running.");
    expect([await running(), sent(SWITCH), recorded(journal)]).toEqual([
      expect.arrayContaining(["orders", "returns"]),
      0,
      ["orders resumed"],
    ]);
  });

  test("that is run again resumes nothing after a refused stop, since the database may have moved", async () => {
    const { sim, aem, journal, sent } = await startTwo();
    await failure(switchEndpoint(aem, what, { journal, whileStopped: () => Promise.reject(new Error("Later.")) }));
    refuse(sim, "stopTask", "returns");
    await failure(switchEndpoint(aem, what, { journal }));
    expect([sent("runTask"), recorded(journal).length]).toEqual([0, 2]);
  });

  test("reports a task that does not resume, and starts it only once", async () => {
    const { sim, aem, journal, sent } = await startTwo();
    refuse(sim, "runTask", "returns");
    expect(summary(await switchEndpoint(aem, what, { journal }))).toEqual({
      "prod-1": "done",
      orders: "done",
      returns: "failed",
    });
    expect([sent("runTask"), recorded(journal).sort()]).toEqual([2, ["orders resumed", "returns starting"]]);
  });

  test("catches a task that had only just started", async () => {
    const { sim, aem, journal, running } = await startEstate(SLOW);
    await aem.runTask({ ...RETURNS, option: "RESUME_PROCESSING" });
    const seen = [];
    await switchEndpoint(aem, what, {
      journal,
      whileStopped: () => void seen.push(sim.taskState(RETURNS), ...recorded(journal).sort()),
    });
    expect([seen, await running()]).toEqual([
      ["STOPPED", "orders stopped", "returns stopped"],
      expect.arrayContaining(["returns"]),
    ]);
  });

  test("goes on when a task that does not run refuses its stop, and never records that task", async () => {
    const { sim, aem, journal } = await startEstate();
    const seen = [];
    sim.injectFault({
      kind: "refuse",
      on: ({ operation, params }) =>
        operation === "stopTask" && params.task === "returns" && seen.push(...recorded(journal)) >= 0,
    });
    await ensureStopped(aem, ORDERS);
    writeFileSync(
      journal,
      JSON.stringify({ format: "aem-maintenance-journal", version: 1, manager: "simulator", tasks: [] }),
    );
    expect([summary(await switchEndpoint(aem, what, { journal })), seen]).toEqual([{ "prod-1": "done" }, []]);
  });

  test("waits for somebody else's stop, and does not start that task", async () => {
    const { sim, aem, journal, sent } = await startEstate({
      stopDelayMs: 90_000,
      behaviours: { runAndStopWait: true },
    });
    await aem.stopTask(ORDERS).catch(() => {});
    const seen = [];
    await switchEndpoint(aem, what, {
      journal,
      whileStopped: () => void seen.push(sim.taskState(ORDERS), ...recorded(journal)),
    });
    expect([seen, sent("runTask")]).toEqual([["STOPPED"], 0]);
  });

  test("spares a load unless it is forced, and finishes a stop that it had begun", async () => {
    const { sim, aem, journal, running } = await startEstate({ loadMs: 6_000_000, stopDelayMs: 50_000 });
    await ensureStopped(aem, ORDERS);
    await aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" });
    expect((await failure(switchEndpoint(aem, what, { journal, dryRun: true }))).code).toBe("LOAD_UNDER_WAY");
    const controller = new AbortController();
    sim.injectFault({
      kind: "stall",
      on: ({ operation, params }) => operation === "stopTask" && params.task === "orders" && !controller.abort(),
    });
    expect((await failure(switchEndpoint(aem, what, { journal, force: true, signal: controller.signal }))).code).toBe(
      "ABORTED",
    );
    expect([(await switchEndpoint(aem, what, { journal })).ok, await running()]).toEqual([
      true,
      expect.arrayContaining(["orders"]),
    ]);
  });

  test("refuses the journal of another window", async () => {
    const { aem, journal } = await startEstate();
    await pauseTasks(aem, { servers: ["prod-1"] }, { journal });
    await expect(switchEndpoint(aem, what, { journal })).rejects.toThrow("also holds prod-1/billing changes");
  });

  test("stops nothing without a journal", async () => {
    const { aem, journal, applied } = await startEstate();
    mkdirSync(`${journal}.tmp`);
    expect([(await failure(switchEndpoint(aem, what, { journal }))).code, applied()]).toEqual(["FILE_ERROR", []]);
  });
});
