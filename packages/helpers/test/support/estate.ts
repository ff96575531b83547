import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startSimulator } from "@aem-sdk/simulator";
import { operationTable } from "@aem-sdk/types";
import { onTestFinished } from "vitest";
import { connect, listTasks } from "../../src/index.js";

export { failure } from "../../../client/test/support/server.js";

export const ORDERS = { server: "prod-1", task: "orders" };
export const NIGHTLY = { server: "prod-1", task: "nightly" };
export const RETURNS = { server: "prod-1", task: "returns" };
export const SLOW = { stateLagMs: 30_000, stopDelayMs: 90_000, importDelayMs: 8000, loadMs: 60_000 };

export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), "aem-"));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** A simulator on a frozen clock, and a connection that waits by that clock. */
export async function startEstate(options = {}, connection = {}) {
  const sim = await startSimulator({ http: true, frozenClock: true, ...options });
  const aem = await connect({
    url: sim.url,
    username: sim.username,
    password: sim.password,
    clock: sim.clock,
    ...connection,
  });
  onTestFinished(() => aem.close().then(sim.close));
  const dir = scratch();
  const changing = () => sim.calls.filter(({ operation }) => operationTable[operation].effect !== "read");
  return {
    sim,
    aem,
    dir,
    journal: join(dir, "journal.json"),
    sent: (operation) => sim.calls.filter((call) => call.operation === operation).length,
    /** The changes that took effect, in order. */
    applied: () =>
      changing().flatMap(({ applied, operation, params }) =>
        applied ? [`${operation} ${params.task ?? params.endpoint ?? params.server}`] : [],
      ),
    /** The tasks that really run, once all that is pending has happened. */
    running: async () => {
      sim.clock.advance(200_000);
      return (await listTasks(aem, { states: ["RUNNING"] })).tasks.map(({ task }) => task);
    },
  };
}

export const summary = ({ outcomes }) =>
  Object.fromEntries(outcomes.map(({ server, task, table, status }) => [table ?? task ?? server, status]));

const BODY = "cmd.replication_definition";
export const bodyOf = (text) => JSON.parse(text)[BODY];
export const tablesIn = (task) => task.source.source_tables.explicit_included_tables;

/** An export of a task with its endpoints, after `edit(task, body)`. */
export async function editedExport(aem, edit, what = ORDERS) {
  const document = JSON.parse(await aem.exportTask({ ...what, withEndpoints: true }));
  edit(document[BODY].tasks[0], document[BODY]);
  return JSON.stringify(document);
}

/** An export of prod-1's `orders`, with one more table. */
export const changedOrders = (aem) =>
  editedExport(aem, (task) => tablesIn(task).push({ owner: "SHOP", name: "RETURNS" }));
