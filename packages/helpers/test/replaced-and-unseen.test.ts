// What a second run does with a task that is no longer the one in its journal, or whose state it cannot trust.
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { deploy, ensureRunning, ensureStopped, pauseTasks, resumeTasks, switchEndpoint } from "../src/index.js";
import { changedOrders, failure, ORDERS, startEstate, summary } from "./support/estate.js";

const LAG = { stateLagMs: 30_000 };
const STANDBY = { server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" };
const ONLY_ORDERS = { servers: ["prod-1"], tasks: ["orders"] };
const errorsOf = ({ outcomes }) =>
  Object.fromEntries(outcomes.flatMap(({ task, error }) => (error ? [[task, error.code]] : [])));
const runOrders = (aem) => aem.runTask({ ...ORDERS, option: "RESUME_PROCESSING" });

async function loseAndRestore({ sim, aem }) {
  sim.clock.advance(60_000);
  const body = await aem.exportTask(ORDERS);
  await aem.deleteTask(ORDERS);
  await aem.importTask({ ...ORDERS, body });
  sim.clock.advance(60_000);
}

describe("a task that was lost and restored", () => {
  async function afterUnfinishedDeploy() {
    const estate = await startEstate(LAG);
    const { sim, aem, journal } = estate;
    const what = { server: "prod-1", definition: await changedOrders(aem) };
    const controller = new AbortController();
    sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "importTask" && !controller.abort() });
    await failure(deploy(aem, what, { journal, signal: controller.signal }));
    sim.clearFaults();
    await loseAndRestore(estate);
    return { ...estate, what };
  }

  test("is not loaded by the second run of a deploy, which finishes once you have started it", async () => {
    const { sim, aem, journal, what, sent } = await afterUnfinishedDeploy();
    const error = await failure(deploy(aem, what, { journal }));
    expect([error.code, sent("runTask"), existsSync(journal)]).toEqual(["TASK_REPLACED", 0, true]);
    await ensureRunning(aem, ORDERS);
    sim.clock.advance(600_000);
    await deploy(aem, what, { journal });
    expect([sim.taskState(ORDERS), existsSync(journal)]).toEqual(["RUNNING", false]);
  });

  test("is not loaded by the second run of a planned switch, which still switches", async () => {
    const estate = await startEstate(LAG);
    const { aem, journal, sent } = estate;
    const whileStopped = () => Promise.reject(new Error("The database did not move."));
    await failure(switchEndpoint(aem, STANDBY, { journal, whileStopped }));
    await loseAndRestore(estate);
    const report = await switchEndpoint(aem, STANDBY, { journal });
    expect([report.ok, summary(report)["prod-1"], errorsOf(report)]).toEqual([
      false,
      "done",
      { orders: "TASK_REPLACED" },
    ]);
    expect(errorsOf(await resumeTasks(aem, { journal }))).toEqual({ orders: "TASK_REPLACED" });
    expect(sent("runTask")).toBe(0);
  });
});

describe("a pause", () => {
  test("says that it could not drain a task of its journal that had only just started again", async () => {
    const { sim, aem, journal } = await startEstate(LAG);
    const pause = () => pauseTasks(aem, ONLY_ORDERS, { journal, drainToSeconds: 10 });
    expect([(await pause()).ok, (await pause()).ok]).toEqual([true, true]);
    await runOrders(aem);
    expect([errorsOf(await pause()), sim.taskState(ORDERS)]).toEqual([{ orders: "NOT_DRAINED" }, "STOPPED"]);
    await resumeTasks(aem, { journal });
    expect(sim.taskState(ORDERS)).toBe("RUNNING");
  });

  test("leaves a staging task running beside a running task that it cannot read", async () => {
    const { sim, aem, journal } = await startEstate();
    const isInventory = ({ operation, params }) => operation === "getTaskDetails" && params.task === "inventory";
    sim.injectFault({ kind: "refuse", on: isInventory });
    const staging = { server: "prod-2", task: "staging" };
    const report = await pauseTasks(aem, { servers: ["prod-*"] }, { journal });
    expect([errorsOf(report).staging, sim.taskState(staging)]).toEqual(["READER_NOT_STOPPED", "RUNNING"]);
    expect(summary(report)).toMatchObject({ inventory: "failed", shipments: "done", orders: "done" });
    expect((await pauseTasks(aem, { servers: ["prod-*"] }, { journal })).ok).toBe(true);
    expect(sim.taskState(staging)).toBe("STOPPED");
  });
});

describe("a failover that waits", () => {
  async function afterStop() {
    const estate = await startEstate({ ...LAG, behaviours: { runAndStopWait: true }, stopDelayMs: 5000 });
    await ensureStopped(estate.aem, ORDERS);
    estate.sim.clock.advance(60_000);
    return estate;
  }

  test("waits for a task that had only just started", async () => {
    const { sim, aem } = await afterStop();
    await runOrders(aem);
    const report = await switchEndpoint(aem, STANDBY, { wait: true });
    expect([summary(report), sim.taskState(ORDERS)]).toEqual([{ "prod-1": "done", orders: "done" }, "RUNNING"]);
  });

  test("leaves out a task that is really stopped", async () => {
    const { aem } = await afterStop();
    expect(summary(await switchEndpoint(aem, STANDBY, { wait: true }))).toEqual({ "prod-1": "done" });
  });
});
