import { readFileSync } from "node:fs";
import { connect, deploy } from "../../src/index.js";
import { bodyOf, changedOrders, editedExport, ORDERS, SLOW, startEstate, tablesIn } from "./estate.js";

/** An estate, and `run`, which by default deploys `orders` with one more table. */
export async function startDeploy(options = SLOW) {
  const estate = await startEstate(options);
  const { sim, aem, journal } = estate;
  const definition = await changedOrders(aem);
  const exported = (what = ORDERS) => aem.exportTask({ ...what, withEndpoints: true });
  // Polls take most of a test's time, so a slow estate gets few of them.
  const pollMs = options.stopDelayMs === SLOW.stopDelayMs ? 15_000 : undefined;
  const run = (what = {}, more = {}, as = aem) =>
    deploy(as, { server: "prod-1", definition, ...what }, { journal, pollMs, ...more });
  /** Ends a deploy as Ctrl-C does, just after its call of `operation` took effect. */
  const interrupt = async (operation, what = {}, more = {}) => {
    const controller = new AbortController();
    sim.injectFault({ kind: "stall", on: (call) => call.operation === operation && !controller.abort() });
    return run(what, { ...more, signal: controller.signal }).catch((error) => error);
  };
  /** Calls `act` once, just before the simulator handles `operation`. */
  const before = (operation, act) => {
    let done = false;
    const on = (call) => {
      if (call.operation === operation && !done) done = act() ?? true;
      return false;
    };
    sim.injectFault({ kind: "refuse", on });
  };
  return {
    ...estate,
    definition,
    exported,
    run,
    interrupt,
    before,
    edited: async (edit) => ({ definition: await editedExport(aem, edit) }),
    tables: async (what = ORDERS) => tablesIn(bodyOf(await exported(what)).tasks[0]).map(({ name }) => name),
    stored: () => JSON.parse(readFileSync(journal, "utf8")),
    as: (role) => connect({ url: sim.url, username: sim.users[role], password: sim.password, clock: sim.clock }),
    /** From the first stop to the last start, by the simulator's clock. */
    downtimeMs: () => {
      const calls = sim.calls.filter(({ applied }) => applied);
      return (
        calls.findLast(({ operation }) => operation === "runTask").at -
        calls.find(({ operation }) => operation === "stopTask").at
      );
    },
  };
}

export const filterOn = (name) => (task) => {
  task.manipulations ??= [];
  task.manipulations.push({
    name: `SHOP.${name}`,
    table_manipulation: { owner: "SHOP", name, expression: "$OPEN = 1" },
  });
};

export const addFilter = filterOn("ORDERS");

export const rename = (task) => {
  task.task.name = "fresh";
};

/** A connection to a server that edits each imported task in its own way. */
export const importingAs = (aem, edit) => ({
  ...aem,
  importTask({ body, ...args }, options) {
    const document = JSON.parse(body);
    edit(document["cmd.replication_definition"].tasks[0]);
    return aem.importTask({ ...args, body: JSON.stringify(document) }, options);
  },
});
