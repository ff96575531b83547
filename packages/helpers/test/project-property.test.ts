// Generated estates and edits, under each switch of the simulator. PROJECT_RUNS=100 and PROJECT_SEED run more of them.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { operationTable } from "@aem-sdk/types";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ensureStopped, pullProject } from "../src/index.js";
import { bodyOf, startEstate, tablesIn } from "./support/estate.js";
import { addTable, filter, job, MANAGE_ALL, pulled, setSchema, tune } from "./support/project.js";

const BODY = "cmd.replication_definition";
const CIPHERTEXT = "{ZA0123456789ABCDEF}";
const SWITCHES = Object.keys(BEHAVIOURS);

const text = fc.constantFrom("", "x", "a b", "//db/1", "$NAME {{T}}", "line\nbreak", "Größe 表", "007");
const scalar = fc.oneof(text, fc.boolean(), fc.integer({ min: 0, max: 9 }), fc.constant(1_766_000_000_000));
const unknownKey = fc.constantFrom("x_mode", "x_limit", "x.dotted", "10", "xNested");
const unknownValue = fc.oneof(
  scalar,
  fc.dictionary(unknownKey, scalar, { maxKeys: 2 }),
  fc.array(scalar, { maxLength: 2 }),
  fc.uniqueArray(fc.record({ name: fc.constantFrom("a", "b"), value: scalar }), { selector: ({ name }) => name }),
);
/** Keys that no release has. */
const unknown = fc.dictionary(unknownKey, unknownValue, { maxKeys: 2 });

const TASK_EDITS = {
  addTable,
  tune,
  setSchema,
  filter: (task) => filter(task, ["T1"]),
  removeTable: (task) => tablesIn(task).pop(),
  backToDefault: (task) => Object.assign(task.task_settings.target_settings, { handle_drop_ddl: true }),
  setUnknown: (task) => Object.assign(task.task_settings, { x_future: { level: 3 } }),
  dropUnknown: (task) => delete task.task_settings.x_limit,
  reorderTables: (task) => tablesIn(task).reverse(),
};

const taskSeed = fc.record({
  name: fc.constantFrom("orders", "billing changes", "Größe", "a.b", "null", "100%"),
  settings: unknown,
  ofTable: unknown,
  top: unknown,
  dropsDdl: fc.boolean(),
  isStopped: fc.boolean(),
  edits: fc.subarray(Object.keys(TASK_EDITS), { maxLength: 2 }),
  isCopied: fc.nat(4).map((number) => number === 0),
});
const serverSeed = fc.record({
  tasks: fc.uniqueArray(taskSeed, { minLength: 1, maxLength: 3, selector: ({ name }) => name }),
  type: fc.constantFrom("ORACLE", "MONGODB", "QUANTUM_LEDGER"),
  settings: unknown,
  editsEndpoint: fc.boolean(),
  addsEndpoint: fc.boolean(),
  addsJob: fc.boolean(),
});
const estateSeed = fc.array(serverSeed, { minLength: 1, maxLength: 2 });

function definitionOf({ tasks, type, settings }) {
  const endpoint = (name, role, more) => ({
    name,
    role,
    type_id: `${type}_COMPONENT_TYPE`,
    db_settings: { $type: `${type}Settings`, ...settings, ...more },
  });
  const databases = [
    endpoint("from here", "SOURCE", { connectioninfo: { host: "db1", x_unheard_of: CIPHERTEXT } }),
    endpoint("to", "TARGET", { password: CIPHERTEXT, properties: [{ name: "token", value: CIPHERTEXT }] }),
  ];
  const taskOf = ({ name, settings, ofTable, top, dropsDdl }) => ({
    task: { name, source_name: "from here", target_names: ["to"] },
    source: {
      rep_source: { source_name: "from here", database_name: "from here" },
      source_tables: {
        name: "from here",
        explicit_included_tables: ["T1", "T2", "T3"].map((table) => ({
          owner: "SHOP",
          name: table,
          estimated_size: 5,
          ...ofTable,
        })),
      },
    },
    targets: [{ rep_target: { target_name: "to", database_name: "to" } }],
    task_settings: {
      ...settings,
      target_settings: { handle_drop_ddl: dropsDdl },
      common_settings: { task_uuid: name },
    },
    ...top,
  });
  const scheduler = { jobs: [{ ...job("old", tasks[0].name), ...settings }] };
  const _version = { version: "2023.5.0.213", version_major: 2023, version_minor: 5 };
  return JSON.stringify({
    name: "Replication_Definition",
    [BODY]: { tasks: tasks.map(taskOf), databases, scheduler },
    _version,
  });
}

function edit(project, server, { tasks, editsEndpoint, addsEndpoint, addsJob }) {
  for (const [index, { name, edits, isCopied }] of tasks.entries()) {
    if (isCopied) project.editTask(server, name, () => {}, `copy ${index}`);
    for (const one of edits) project.editTask(server, name, TASK_EDITS[one]);
  }
  if (editsEndpoint)
    project.editEndpoint(server, "from here", (one) => Object.assign(one.db_settings.connectioninfo, { host: "db2" }));
  if (addsEndpoint) project.editEndpoint(server, "to", () => {}, "lake");
  if (addsJob) project.setJobs(server, [job("new", tasks[0].name)]);
}

const bytesIn = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(dir, path)).isFile())
      .map((path) => [path, readFileSync(join(dir, path), "latin1")]),
  );
const labelOf = ({ server, task, name }) => `${server}/${task ?? name}`;

async function play(seeds, behaviours) {
  const servers = seeds.map((seed, index) => ({ ...seed, server: `server-${index}` }));
  const from = servers.map((seed) => ({ server: seed.server, definition: definitionOf(seed) }));
  const estate = await startEstate({ from, behaviours, stopDelayMs: 5000, importDelayMs: 2000 });
  const { aem, sim } = estate;
  const tasks = servers.flatMap(({ server, tasks }) => tasks.map((seed) => ({ ...seed, server, task: seed.name })));
  for (const { server, task, isStopped } of tasks)
    if (isStopped) await ensureStopped(aem, { server, task }, { pollMs: 5000 });
  const project = await pulled(estate, MANAGE_ALL);
  const pullChangesNoByte = async () => {
    const before = bytesIn(project.what.dir);
    await pullProject(aem, project.what);
    expect(bytesIn(project.what.dir)).toEqual(before);
  };
  expect(await project.plan()).toMatchObject({ hasChanges: false, unmanaged: [] });
  expect(JSON.stringify(bytesIn(project.what.dir))).not.toContain("{ZA");
  await pullChangesNoByte();

  for (const seed of servers) edit(project, seed.server, seed);
  const start = sim.calls.length;
  const secrets = new Proxy({}, { get: () => "a secret" });
  const report = await project.apply({ reload: "skip", secrets, pollMs: 5000 });
  const changing = sim.calls.slice(start).filter(({ operation }) => operationTable[operation].effect !== "read");
  const planned = report.plan.steps.filter(({ kind }) => kind === "task").map(labelOf);
  const mustChange = tasks.filter(({ edits }) => edits.some((one) => !/backToDefault|dropUnknown|reorder/.test(one)));
  const leftAlone = tasks.filter(({ edits }) => edits.every((one) => one === "reorderTables")).map(labelOf);
  const cancels = ({ edits }) => edits.includes("addTable") && edits.includes("removeTable");
  expect(planned).toEqual(expect.arrayContaining(mustChange.filter((one) => !cancels(one)).map(labelOf)));
  expect(planned.filter((label) => leftAlone.includes(label))).toEqual([]);
  expect(planned).toEqual(
    expect.arrayContaining(changing.flatMap(({ params }) => (params.task ? labelOf(params) : []))),
  );
  expect(tasks.map((one) => sim.taskState(one))).toEqual(
    tasks.map(({ isStopped }) => (isStopped ? "STOPPED" : "RUNNING")),
  );

  const impossible = tasks.filter(
    (one) => behaviours.importMergesTables && one.edits.includes("removeTable") && !cancels(one),
  );
  const failures = report.outcomes.filter(({ status }) => status === "failed");
  expect(failures.length > 0, JSON.stringify(failures)).toBe(impossible.length > 0);
  expect(impossible.map(labelOf)).toEqual(expect.arrayContaining(failures.map(labelOf)));
  if (report.ok) {
    const stops = changing.filter(({ operation }) => operation === "stopTask").map(({ params }) => labelOf(params));
    expect(stops).toEqual([...new Set(stops)]);
    expect((await project.plan()).changes).toEqual([]);
    for (const { server, task, top, edits } of tasks) {
      const [live] = bodyOf(await aem.exportTask({ server, task })).tasks;
      expect([live, edits.includes("tune")]).toMatchObject([top, live.task_settings.full_load_sub_tasks === 9]);
    }
    await pullProject(aem, project.what);
    await pullChangesNoByte();
    expect((await project.plan()).hasChanges).toBe(false);
  }
  await aem.close().then(sim.close);
}

test.each([
  ["no switch", {}],
  ...SWITCHES.map((name) => [name, { [name]: name !== "endpointNamesIgnoreCase" }]),
  ["every switch", Object.fromEntries(SWITCHES.map((name) => [name, true]))],
])(
  "under %s, a plan is empty after a pull and after an apply, which touches only what it names",
  { timeout: 0 },
  async (title, behaviours) => {
    const seed = Number(process.env.PROJECT_SEED ?? 0) + [...title].reduce((sum, char) => sum + char.charCodeAt(0), 0);
    await fc.assert(
      fc.asyncProperty(estateSeed, (seeds) => play(seeds, behaviours)),
      { seed, numRuns: Number(process.env.PROJECT_RUNS ?? 6), endOnFailure: true },
    );
  },
);
