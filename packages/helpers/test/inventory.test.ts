import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { AemError, backup, connect, listInventory, pullProject, readInventory } from "../src/index.js";
import { failure, scratch, startEstate } from "./support/estate.js";

async function as(sim, role) {
  const aem = await connect({ url: sim.url, username: `SIM\\${role}`, password: sim.password, clock: sim.clock });
  onTestFinished(() => aem.close());
  return aem;
}

const tasksOf = (rows) => [...new Set(rows.map(({ task }) => task))];

describe("a search", () => {
  const tables = (...names) => names.map((name) => ({ owner: "S", name }));
  const task = (name, source_tables, more) => ({
    task: { name, source_name: "in", target_names: ["out"] },
    source: { source_tables },
    task_settings: { target_settings: { default_schema: "DW" } },
    ...more,
  });
  const rule = (one) => ({ global_manipulation: { rules: [{ action: "RENAME_TABLE", ...one }] } });
  const patterns = (start) => ({ included_pattern: tables(`${start}%`), excluded_pattern: tables(`${start}TMP%`) });
  const manipulations = [{ table_manipulation: { owner: "S", name: "INV9", new_table_name: "NINE" } }];
  const TASKS = [
    task("named", { explicit_included_tables: tables("ORDERS", "A.B") }),
    task("wide", patterns("INV"), { manipulations }),
    task("prefixed", patterns("P"), rule({ sub_action: "ADD_PREFIX", value: "X" })),
    task("unclear", { explicit_included_tables: tables("U") }, { ...rule({}), task_settings: {} }),
  ];

  test.each([
    [{ tables: ["orders"], schemas: ["dw"] }, ["ORDERS"]],
    [{ tables: ["DW.ORDERS"] }, ["ORDERS"]],
    [{ tables: ["S.ORDERS"] }, ["ORDERS", "U?"]],
    [{ tables: ["A.B"] }, ["A.B"]],
    [{ tables: ["DW.A.B"] }, ["A.B"]],
    [{ tables: ["INVENTORY.ORDERS"] }, []],
    [{ tables: ["DW.INV.1"] }, ["INV%"]],
    [{ tables: ["ORD%"], schemas: ["DW"] }, ["ORDERS"]],
    [{ tables: ["INV1"], schemas: ["DW"] }, ["INV%"]],
    [{ tables: ["INVTMP1"], schemas: ["DW"] }, []],
    [{ tables: ["invtmp1"], schemas: ["DW"] }, []],
    [{ tables: ["INVtmp1"], schemas: ["DW"] }, ["INV%?"]],
    [{ tables: ["INV9"], schemas: ["DW"] }, []],
    [{ tables: ["NINE"], schemas: ["DW"] }, ["INV9"]],
    [{ tables: ["NINE"], schemas: ["S"] }, ["U?"]],
    [{ tables: ["XP1"], schemas: ["DW"] }, ["P%"]],
    [{ tables: ["XPTMP1"], schemas: ["DW"] }, []],
    [{ tables: ["U"] }, ["U"]],
    [{ schemas: ["S"], tasks: ["wide"] }, ["INV9", "INV%", "INVTMP%"]],
    [{ schemas: ["OTHER"] }, []],
  ])("for %j finds %j", async (query, expected) => {
    const path = join(scratch(), "server.json");
    writeFileSync(path, JSON.stringify({ "cmd.replication_definition": { tasks: TASKS } }));
    const found = await readInventory({ path, ...query });
    expect(found.tables.map((row) => row.sourceTable + (row.uncertain ? "?" : ""))).toEqual(expected);
    expect(found.warnings).toEqual([expect.stringMatching(/lack these endpoints.*: in, out\./)]);
  });
});

test("the servers, their project and their backup give the same inventory", async () => {
  const { aem, dir, applied } = await startEstate();
  const { failures, ...live } = await listInventory(aem);
  expect([failures, live.tables.length, applied()]).toEqual([[], 21, []]);
  await pullProject(aem, { dir: join(dir, "project") });
  await backup(aem, { dir: join(dir, "backup") });
  for (const name of ["project", "backup"]) expect(await readInventory({ path: join(dir, name) })).toEqual(live);

  const path = join(dir, "project");
  const { tables } = await readInventory({ path, servers: ["prod-2"], excludeTasks: ["staging"] });
  expect(tasksOf(tables)).toEqual(["inventory", "shipments"]);
  const misspelt = await failure(readInventory({ path, endpoints: ["warehous"] }, { strict: true }));
  expect(misspelt.message).toContain('Did you mean "warehouse"');
});

test("warns that a staging task's readers are not in the files", async () => {
  const { aem, dir } = await startEstate();
  await pullProject(aem, { dir, servers: ["prod-2"], tasks: ["staging"] });
  expect((await readInventory({ path: dir })).warnings).toEqual([expect.stringMatching(/no reader.*prod-2\/staging/)]);
});

test("an endpoint keeps the readers behind its staging task", async () => {
  const { aem } = await startEstate();
  const { tables, endpoints } = await listInventory(aem, { endpoints: ["depot oracle"] });
  expect([tasksOf(tables), endpoints.length]).toEqual([["inventory", "shipments", "staging"], 1]);
});

describe("without Admin", () => {
  test("gives the same rows, and calls no endpoint unused", async () => {
    const { sim, aem } = await startEstate();
    const { tables, endpoints, failures } = await listInventory(await as(sim, "designer"));
    const whole = await listInventory(aem);
    const namesOf = (list) => list.map(({ server, endpoint }) => [server, endpoint]);
    expect([tables, namesOf(endpoints), failures]).toEqual([whole.tables, namesOf(whole.endpoints), []]);
    expect(endpoints.find(({ endpoint }) => endpoint === "Shop Oracle__Primary")).toMatchObject({ unused: false });
  });

  test("follows a selected reader to its staging task", async () => {
    const { sim } = await startEstate();
    const { tables, endpoints, flows } = await listInventory(await as(sim, "designer"), { tasks: ["shipments"] });
    expect([tasksOf(tables), tasksOf(flows)]).toEqual([["shipments"], ["shipments", "staging"]]);
    expect(endpoints[0]).toMatchObject({ endpoint: "Depot Oracle", tasks: [{ task: "shipments", use: "staging" }] });
  });

  test("names the tasks and the endpoints that it may not export", async () => {
    const { sim } = await startEstate();
    const query = { servers: ["test-1"] };
    expect((await listInventory(await as(sim, "viewer"), query)).failures).toMatchObject([{ task: "orders" }]);
    const designer = await as(sim, "designer");
    const denied = new AemError("No.", { code: "UNAUTHORIZED_REQUEST" });
    const exportTask = (what) => (what.withEndpoints ? Promise.reject(denied) : designer.exportTask(what));
    const { tables, failures } = await listInventory({ ...designer, exportTask }, query);
    expect([tables.length, failures[0].error.message]).toEqual([4, expect.stringContaining("Shop Oracle, warehouse")]);
  });
});

test.each([
  ["<html>", /./],
  ['{"cmd.replication_definition": {}}', /lacks a task or an endpoint/],
])("the export %s is a failure of its server alone", async (text, message) => {
  const { aem } = await startEstate();
  const exportAll = async (what) => (what.server === "prod-1" ? text : aem.exportAll(what));
  const { tables, failures } = await listInventory({ ...aem, exportAll });
  expect([tables.length, failures]).toMatchObject([
    10,
    [{ server: "prod-1", error: { message: expect.stringMatching(message) } }],
  ]);
});

test("Compose servers alone are no empty inventory", async () => {
  const { aem } = await startEstate();
  expect((await failure(listInventory(aem, { servers: ["compose-1"] }))).code).toBe("NO_MATCH");
});
