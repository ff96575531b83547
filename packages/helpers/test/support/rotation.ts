import { rotateSecret } from "../../src/index.js";
import { bodyOf, startEstate } from "./estate.js";

export const SECRET = `Zq"ü\\n'<pä> \${X}/7x`;
export const WAREHOUSE = { server: "prod-1", endpoint: "warehouse" };
export const RESTARTS = ["stopTask orders", "runTask orders", "stopTask billing changes", "runTask billing changes"];

export async function startRotation(options = {}, connection = {}) {
  const estate = await startEstate(options, connection);
  const { sim, aem, journal } = estate;
  const exported = async (server = "prod-1") => bodyOf(await aem.exportAll({ server }));
  const endpointOf = async (name = "warehouse", server = "prod-1") =>
    (await exported(server)).databases.find((one) => one.name === name);
  return {
    ...estate,
    exported,
    stored: async (name?, server?) => (await endpointOf(name, server)).db_settings.password,
    rotate: (what = {}, more = {}, through = aem) =>
      rotateSecret(
        through,
        { servers: ["prod-1"], endpoint: "warehouse", secret: SECRET, ...what },
        { journal, parallel: 1, pollMs: 5000, ...more },
      ),
    /** Merges settings into an endpoint of prod-1, without a trace in `applied`. */
    async edit(name, settings) {
      const one = await endpointOf(name);
      Object.assign(one.db_settings, settings);
      const body = JSON.stringify({ "cmd.replication_definition": { databases: [one] } });
      await aem.importAll({ server: "prod-1", body });
      sim.calls.findLast(({ operation }) => operation === "importAll").applied = false;
    },
    /** Acts as a server that takes no import while a task of prod-1 runs. */
    refuseImportsWhileRunning() {
      const runs = (task) => sim.taskState({ server: "prod-1", task }) !== "STOPPED";
      const on = ({ operation }) => operation === "importAll" && ["orders", "billing changes"].some(runs);
      sim.injectFault({ kind: "refuse", code: "AEM_TASK_NOT_IMPORTABLE", on, times: Infinity });
    },
  };
}

export const failuresOf = ({ outcomes }) =>
  outcomes.flatMap(({ server, task, error }) => (error ? `${task ?? server} ${error.code}` : []));
