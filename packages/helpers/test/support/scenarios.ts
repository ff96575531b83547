// Every workflow that changes a server, with what must be true of the simulator after it reports success.
import { join } from "node:path";
import { expect } from "vitest";
import * as sdk from "../../src/index.js";
import { bodyOf, editedExport, NIGHTLY, ORDERS, tablesIn } from "./estate.js";
import { filter, job, MANAGE_ALL, pulled, tune } from "./project.js";

const FAILOVER = { server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" };
const STANDBY = { server: "prod-1", endpoint: "Shop Oracle__Secondary" };
const BILLING = { server: "prod-1", task: "billing changes" };
const RUNNING = ["prod-1/orders", "prod-1/billing changes", "prod-2/inventory", "prod-2/shipments", "prod-2/staging"];

const exported = async ({ aem }, what = ORDERS) => bodyOf(await aem.exportTask({ ...what, withEndpoints: true }));
const tableNames = async (estate, what?) => tablesIn((await exported(estate, what)).tasks[0]).map(({ name }) => name);
const addTable = (task) => tablesIn(task).push({ owner: "SHOP", name: "RETURNS" });

const deployment = (edit, check, options = {}, more = {}) => ({
  async prepare({ aem, dir }, common) {
    const definition = await editedExport(aem, edit);
    const all = { ...common, journal: join(dir, "deploy.json"), ...options };
    return () => sdk.deploy(aem, { server: "prod-1", definition }, all);
  },
  check,
  ...more,
});

/** After a success the plan must be empty. */
const application = (edit, options = {}, more = {}) => ({
  async prepare(estate, common) {
    const project = await pulled(estate, MANAGE_ALL);
    edit(project);
    estate.plan = project.plan;
    return () => project.apply({ ...common, ...options });
  },
  check: async ({ plan }) => expect((await plan()).changes).toEqual([]),
  ...more,
});

const usesStandby = async (estate) => expect((await exported(estate)).databases[0].db_settings.server).toContain("db2");

const rotation = (server, endpoint) => {
  const ciphertextOf = async ({ aem }) =>
    bodyOf(await aem.exportAll({ server })).databases.find(({ name }) => name === endpoint).db_settings.password;
  return {
    async prepare(estate, common) {
      estate.oldCiphertext = await ciphertextOf(estate);
      const what = { servers: [server], endpoint, secret: "a new one" };
      return () => sdk.rotateSecret(estate.aem, what, { ...common, journal: estate.journal });
    },
    check: async (estate) => expect(await ciphertextOf(estate)).not.toBe(estate.oldCiphertext),
  };
};

/**
 * `prepare` runs without faults and gives the workflow. `stops` are the tasks that it is asked to stop, `starts` those
 * that it is asked to start, and `reloads` the reloads that it is asked for. `impossibleUnder` names a switch.
 */
export const SCENARIOS = {
  "deploy a new table": deployment(addTable, async (estate) => expect(await tableNames(estate)).toContain("RETURNS")),

  "deploy the removal of a table": deployment(
    (task) => tablesIn(task).shift(),
    async (estate) => expect(await tableNames(estate)).not.toContain("ORDERS"),
    {},
    { impossibleUnder: "importMergesTables" },
  ),

  "deploy a setting back to its default": {
    async prepare({ sim, aem, dir }, common) {
      const setTo = async (value) => ({
        server: "prod-1",
        definition: await editedExport(aem, (task) => {
          task.task_settings.target_settings.handle_truncate_ddl = value;
        }),
      });
      await sdk.ensureStopped(aem, ORDERS);
      await aem.importTask({ ...ORDERS, body: (await setTo(false)).definition });
      sim.clock.advance(60_000);
      await sdk.ensureRunning(aem, ORDERS);
      const what = await setTo(true);
      return () => sdk.deploy(aem, what, { ...common, journal: join(dir, "deploy.json") });
    },
    check: async (estate) =>
      expect((await exported(estate)).tasks[0].task_settings.target_settings.handle_truncate_ddl).not.toBe(false),
  },

  "deploy a filter, and reload its table": deployment(
    (task) => {
      const table_manipulation = { owner: "SHOP", name: "ORDERS", expression: "$OPEN = 1" };
      task.manipulations = [{ name: "SHOP.ORDERS", table_manipulation }];
    },
    async (estate) => expect(JSON.stringify(await exported(estate))).toContain("$OPEN = 1"),
    { reload: "affected" },
    { reloads: ["reloadTable prod-1/orders ORDERS"] },
  ),

  "deploy an endpoint's host and password": deployment(
    (_task, body) => Object.assign(body.databases[0].db_settings, { server: "//db9/shop", password: "new" }),
    async (estate) => expect((await exported(estate)).databases[0].db_settings.server).toBe("//db9/shop"),
    { withEndpoints: true },
  ),

  "deploy a new task": deployment(
    (task) => {
      task.task.name = "fresh";
    },
    async (estate) => expect(await tableNames(estate, { ...ORDERS, task: "fresh" })).toHaveLength(3),
  ),

  "deploy onto a task that Replicate is restarting": {
    ...deployment(addTable, async (estate) => expect(await tableNames(estate)).toContain("RETURNS")),
    arrange: ({ sim }) => sim.failTask(ORDERS, { recovering: true }),
  },

  "apply an endpoint and a schedule": application(({ editEndpoint, setJobs }) => {
    editEndpoint("prod-2", "warehouse", (one) => Object.assign(one.db_settings, { database: "DW2" }));
    setJobs("prod-1", [job("night", "nightly")]);
  }),

  "apply a staging task and its reader": application(({ editTask }) => {
    for (const task of ["staging", "inventory"]) editTask("prod-2", task, tune);
  }),

  "apply a filter, and reload its table": application(
    ({ editTask }) => editTask("prod-1", "orders", filter),
    { reload: "affected" },
    { reloads: ["reloadTable prod-1/orders ORDERS"] },
  ),

  "apply the removal of a table, and start a new task": application(
    ({ editTask }) => {
      editTask("test-1", "orders", tune, "fresh");
      editTask("prod-1", "orders", (task) => tablesIn(task).shift());
    },
    { startNew: true },
    { starts: ["test-1/fresh"], impossibleUnder: "importMergesTables" },
  ),

  "restore a lost task and a changed one": {
    async prepare({ sim, aem, dir }, common) {
      const what = { dir: join(dir, "backup"), server: "prod-1" };
      await sdk.backup(aem, { dir: what.dir, servers: ["prod-1"] });
      await aem.deleteTask(NIGHTLY);
      const returns = { ...ORDERS, task: "returns" };
      const body = (await aem.exportTask(returns)).replace("LANDING", "ELSEWHERE");
      await aem.importTask({ ...returns, body });
      sim.clock.advance(60_000);
      return () => sdk.restore(aem, what, common);
    },
    async check(estate) {
      expect(await tableNames(estate, NIGHTLY)).toHaveLength(4);
      expect(await estate.aem.exportAll({ server: "prod-1" })).not.toContain("ELSEWHERE");
    },
  },

  "fail over": {
    arrange: ({ sim }) => sim.takeOver(STANDBY),
    prepare:
      ({ aem }, common) =>
      () =>
        sdk.switchEndpoint(aem, FAILOVER, { ...common, wait: true }),
    check: usesStandby,
  },

  "switch over as planned": {
    prepare({ sim, aem, journal }, common) {
      const whileStopped = () => {
        expect(sim.taskState(ORDERS)).toBe("STOPPED");
        sim.takeOver(STANDBY);
      };
      return () => sdk.switchEndpoint(aem, FAILOVER, { ...common, journal, whileStopped });
    },
    check: usesStandby,
  },

  "rotate a password": rotation("prod-1", "warehouse"),

  "rotate the password of a staging task's source": rotation("prod-2", "Depot Oracle"),

  pause: {
    prepare:
      ({ aem, journal }, common) =>
      () =>
        sdk.pauseTasks(aem, {}, { ...common, journal }),
    stops: RUNNING,
  },

  resume: {
    async prepare({ aem, journal }, common) {
      await sdk.pauseTasks(aem, {}, { journal });
      return () => sdk.resumeTasks(aem, { journal }, common);
    },
    starts: RUNNING,
  },

  "stop tasks": {
    prepare:
      ({ aem }, common) =>
      () =>
        sdk.stopTasks(aem, { servers: ["prod-2"] }, common),
    stops: RUNNING.slice(2),
  },

  "start tasks": {
    prepare:
      ({ aem }, common) =>
      () =>
        sdk.startTasks(aem, { tasks: ["orders", "nightly"] }, common),
    starts: ["test-1/orders"],
  },

  "run a full load": {
    prepare:
      ({ aem }, common) =>
      () =>
        sdk.runFullLoad(aem, NIGHTLY, common),
    reloads: ["runTask prod-1/nightly RELOAD_TARGET"],
    check: async ({ aem }) => expect((await aem.getTaskDetails(NIGHTLY)).full_load_completed).toBe(true),
  },

  "reload failed tables": {
    prepare:
      ({ aem }, common) =>
      () =>
        sdk.reloadFailedTables(aem, { servers: ["prod-1"] }, common),
    reloads: ["reloadTable prod-1/billing changes payments"],
    check: async ({ aem }) =>
      expect((await aem.getTableList({ ...BILLING, includeError: true })).tablelist).toEqual([]),
  },

  "grant a role": {
    prepare:
      ({ aem }) =>
      () =>
        sdk.grantRole(aem, { server: "prod-1", user: "CORP\\ops", role: "Viewer" }),
    check: async ({ aem }) =>
      expect((await aem.getServerAcl({ server: "prod-1" })).viewer_role.users).toEqual([{ name: "CORP\\ops" }]),
  },

  "update a server": {
    prepare:
      ({ aem }) =>
      () =>
        sdk.updateServer(aem, { server: "prod-1", set: { description: "new" } }),
    check: async ({ aem }) => expect((await aem.getServer({ server: "prod-1" })).description).toBe("new"),
  },
};
