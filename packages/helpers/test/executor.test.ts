// The executor, given stages that are written by hand, in situations that a deploy reaches only by chance.
import { parseDefinition } from "@aem-sdk/definitions";
import { describe, expect, test } from "vitest";
import { execute } from "../src/change/execute.js";
import { exportParts, isDenied, readLive } from "../src/change/live.js";
import { partsOf } from "../src/change/parts.js";
import { planSwitch } from "../src/change/plan-switch.js";
import { hiderOf } from "../src/change/secrets.js";
import { AemApiError, AemError, AemLoginError, snapshot } from "../src/index.js";
import { addFilter, importingAs, rename, startDeploy } from "./support/deploy.js";
import { editedExport, failure, NIGHTLY, ORDERS, tablesIn } from "./support/estate.js";

const [STOP, IMPORT, RUN] = ["stopTask orders", "importTask orders", "runTask orders"];
const STEP = { task: "orders", readsFrom: null, stop: "yes", resume: "if-it-ran", continuous: true, reload: [] };
const SWITCH = { kind: "switch", endpoint: "Shop Oracle", standby: "Shop Oracle__Secondary", recycle: false };
const definitionWith = (body) => parseDefinition(JSON.stringify({ "cmd.replication_definition": body }));
const refusal = (code, status = 500) => new AemApiError("No.", { code, status, operation: "importTask" });
const addTable = (task) => tablesIn(task).push({ owner: "SHOP", name: "RETURNS" });

/** `stage` runs one stage, which by default adds a table to the running task `orders`. */
async function start(options = {}) {
  const estate = await startDeploy(options);
  const { aem } = estate;
  const events = [];
  const record = async ({ step, task }) => void events.push(task ? `${step} ${task}` : step);
  const stage = async ({ steps = [{}], action = {}, edit = addTable, endpoints = [], as = aem, ...more } = {}) => {
    const wanted = more.wanted ?? parseDefinition(await editedExport(aem, edit));
    const live = await readLive(as, "prod-1", wanted, undefined);
    await more.meanwhile?.();
    const task = wanted.tasks[0]?.name;
    const parts = task ? { tasks: [task], endpoints, sections: [] } : partsOf(wanted);
    const whole = {
      tasks: steps.map((step) => ({ ...STEP, ...step })),
      action: { kind: "import", parts, task, send: true, rollBack: true, ...action },
    };
    return (await execute(as, { waves: [[whole]] }, { wanted, live }, { record, pollMs: 4000, ...more }))[0];
  };
  return { ...estate, stage, events };
}

describe("a stop", () => {
  test.each([
    ["yes", "if-it-ran", true],
    ["probe", "if-it-ran", true],
    ["yes", "no", false],
  ])("(%s, resume %s) that does not end is a failure, and is on record", async (stop, resume, ranBefore) => {
    const { stage, events, applied } = await start({ stopDelayMs: 60_000 });
    const { failure, tasks } = await stage({ steps: [{ stop, resume }], timeoutMs: 8000 });
    expect([failure.phase, events, applied()]).toEqual(["stop", ["stopping orders"], [STOP]]);
    expect(tasks[0]).toMatchObject({ state: "stopping", ranBefore });
  });

  test("must show before a switch, or before a resume without an import", async () => {
    for (const action of [SWITCH, { send: false }]) {
      const { stage, aem, sim, downtimeMs } = await start({ stopDelayMs: 40_000 });
      const as = { ...aem, stopTask: (...args) => aem.stopTask(...args).then(() => ({ state: "STOPPED" })) };
      await stage({ action: { ...action, ...(action.kind && { send: true }) }, as });
      const next = sim.calls.find(({ operation }) => /^(reconfigure|runTask)/.test(operation));
      const stop = sim.calls.find(({ operation }) => operation === "stopTask");
      expect([next.at - stop.at >= 40_000, downtimeMs() >= 40_000]).toEqual([true, true]);
    }
  });

  test("that fails rolls nothing back, although an earlier run has imported", async () => {
    const { sim, aem, sent } = await start();
    sim.injectFault({ kind: "refuse", on: "stopTask" });
    const wanted = parseDefinition(await aem.exportTask(ORDERS));
    const previous = parseDefinition(await editedExport(aem, addTable));
    const action = { kind: "import", parts: partsOf(wanted), task: "orders", send: false, rollBack: true };
    const sources = { wanted, previous, live: await readLive(aem, "prod-1", wanted, undefined) };
    const [{ failure }] = await execute(aem, { waves: [[{ tasks: [STEP], action }]] }, sources, {});
    expect([failure.phase, sent("importTask")]).toEqual(["stop", 0]);
  });
});

describe("a start that fails", () => {
  /** The first run takes effect, and its reply says that the task has failed. */
  const failingOnce = (aem, more = {}) => {
    let runs = 0;
    const runTask = async (...args) => (await aem.runTask(...args)) && (runs++ ? {} : { state: "ERROR" });
    return { ...aem, runTask, ...more };
  };

  test("is stopped again before the rollback, and a task that the caller only asked for stays stopped", async () => {
    const { stage, aem, sim, applied } = await start();
    sim.setTaskState(ORDERS, "STOPPED");
    const { failure } = await stage({ steps: [{ stop: "no", resume: "asked" }], as: failingOnce(aem) });
    expect([failure.isAsBefore, applied()]).toEqual([true, [IMPORT, RUN, STOP, IMPORT]]);
  });

  test("has that stop seen through", async () => {
    const { stage, aem, sim, applied, sent } = await start({ stopDelayMs: 20_000 });
    let stops = 0;
    const stopTask = async (...args) => ({ ...(await aem.stopTask(...args)), ...(stops++ && { state: "STOPPED" }) });
    const { failure } = await stage({ as: failingOnce(aem, { stopTask }) });
    expect([failure.setbacks, applied(), sent("importTask")]).toEqual([[], [STOP, IMPORT, RUN, STOP, IMPORT, RUN], 2]);
    expect(sim.taskState(ORDERS)).toBe("RUNNING");
  });

  test("has the load that it began cut short, and the new task is kept", async () => {
    const { stage, aem, applied } = await start({ loadMs: 600_000 });
    await stage({ edit: rename, steps: [{ task: "fresh", stop: "no", resume: "asked" }], as: failingOnce(aem) });
    expect(applied()).toEqual(["importTask fresh", "runTask fresh", "stopTask fresh"]);
  });

  test("is not sent again to a task that only loads, when the load may have ended unseen", async () => {
    const { stage, sim, aem, sent } = await start({ stateLagMs: 30_000 });
    const wanted = parseDefinition(await editedExport(aem, rename, NIGHTLY));
    sim.injectFault({ kind: "refuse", on: "stopTask" });
    await stage({
      wanted,
      steps: [{ task: "fresh", stop: "no", resume: "owed", continuous: false }],
      as: failingOnce(aem),
    });
    expect([sent("stopTask"), sent("runTask")]).toEqual([1, 1]);
  });

  test.each([
    ["runTask", "resume"],
    ["reloadTable", "reload"],
  ])("or a refused %s leaves a change without a rollback in place, and says so", async (on, phase) => {
    const { stage, sim } = await start();
    sim.injectFault({ kind: "refuse", on });
    const steps = [{ reload: [{ owner: "SHOP", name: "ORDERS" }] }];
    expect((await stage({ steps, action: { rollBack: false } })).failure).toMatchObject({ phase, isAsBefore: false });
  });
});

describe("a task that an earlier run stopped", () => {
  const owed = { stop: "no", resume: "owed" };

  test("is not started when the plan is outdated", async () => {
    const { stage, sim, aem, applied } = await start();
    sim.setTaskState(ORDERS, "STOPPED");
    const meanwhile = async () => aem.importTask({ ...ORDERS, body: await editedExport(aem, addFilter) });
    const { failure, tasks } = await stage({ steps: [owed], meanwhile });
    expect([failure.cause.code, tasks[0].state, applied()]).toEqual(["PLAN_OUTDATED", "stopped", [IMPORT]]);
  });

  test.each([
    [true, true],
    [false, false],
  ])("and that only loads waits out the lag if a start may have been sent: %s", async (startMayBeSent, waits) => {
    const { stage, sim, sent } = await start();
    const began = sim.clock.now();
    await stage({ steps: [{ ...owed, task: "nightly", continuous: false, startMayBeSent }], action: { send: false } });
    expect([sim.clock.now() - began >= 30_000, sent("runTask")]).toEqual([waits, 0]);
  });

  test("keeps every task of a switch stopped, since the database may have moved", async () => {
    const { stage, sim, sent } = await start();
    sim.setTaskState(ORDERS, "STOPPED");
    sim.injectFault({ kind: "refuse", on: "stopTask" });
    const { failure } = await stage({ steps: [owed, { task: "billing changes" }], action: SWITCH });
    expect([failure.phase, sent("runTask")]).toEqual(["stop", 0]);
  });

  test("hands what may have been sent on to the plan of a switch", async () => {
    const { aem } = await start();
    const { tasks: users } = await snapshot(aem, { servers: ["prod-1"], tasks: ["orders"] });
    const stepWith = (owed) => planSwitch(SWITCH, users, { owed }).tasks[0];
    const sent = { stopMayBeSent: true, startMayBeSent: true };
    expect([stepWith([]), stepWith([{ task: "orders", ...sent }])]).toMatchObject([
      { stop: "yes", resume: "if-it-ran", stopMayBeSent: false, startMayBeSent: false },
      { resume: "owed", ...sent },
    ]);
  });
});

test("each step is on record before its request, and a reload also after it", async () => {
  const { stage, events } = await start();
  await stage({ steps: [{ reload: [{ owner: "SHOP", name: "ORDERS" }] }] });
  const ofTask = (...steps) => steps.map((step) => `${step} orders`);
  expect(events).toEqual([
    ...ofTask("stopping", "stopped"),
    "changing",
    ...ofTask("starting", "resumed", "reloading", "reloaded"),
  ]);
});

test("every request carries a signal, so that Ctrl-C and time limits end it", async () => {
  const { stage, aem } = await start();
  const unsignalled = new Set();
  const spy = (name) => (args, options) => {
    if (!options?.signal) unsignalled.add(name);
    return aem[name](args, options);
  };
  const names = Object.keys(aem).filter((name) => /^(get|export|import|test|reconfigure|delete)/.test(name));
  const as = { ...aem, ...Object.fromEntries(names.map((name) => [name, spy(name)])) };
  const { signal } = new AbortController();
  const withPattern = (task) =>
    Object.assign(task.source.source_tables, { included_pattern: [{ owner: "A", name: "%" }] });
  await stage({
    as,
    edit: withPattern,
    steps: [{ reload: [{ owner: "SHOP", name: "ORDERS" }] }],
    meanwhile: () => unsignalled.clear(),
  });
  await readLive(as, "prod-1", parseDefinition(await aem.exportAll({ server: "prod-1" })), signal);
  await readLive(as, "prod-1", parseDefinition(await aem.exportTask(ORDERS)), signal);
  const first = [...unsignalled];
  await stage({ as, action: SWITCH, whileStopped() {}, meanwhile: () => unsignalled.clear() });
  expect([names.length > 20, first, [...unsignalled]]).toEqual([true, [], []]);
});

describe("an import", () => {
  const invisible = (task) => Object.assign(task.task_settings, { lob_size: 8 });
  const hiding = (aem) => importingAs(aem, (task) => delete task.task_settings.lob_size);
  const differ = refusal("AEM_IMPORT_TASK_ENDPOINT_DIFFER");
  const moveWarehouse = (_task, body) => Object.assign(body.databases[1].db_settings, { server: "wh2" });

  test("whose reply is lost is not believed without a sign", async () => {
    const { stage, sim, aem } = await start();
    sim.injectFault({ kind: "drop-before", on: "importTask" });
    const { failure } = await stage({ edit: invisible, as: hiding(aem), timeoutMs: 40_000 });
    expect(failure.cause.message).toContain("no sign of the import");
  });

  test("in two requests is not believed without a sign if one reply is lost", async () => {
    const { stage, sim, aem } = await start();
    sim.injectFault({ kind: "drop-before", on: "importAll" });
    const importTask = (args) =>
      args.body.includes('"db_settings"') ? Promise.reject(differ) : hiding(aem).importTask(args);
    const as = { ...aem, importTask };
    const { failure } = await stage({ edit: invisible, endpoints: ["warehouse"], as, timeoutMs: 40_000 });
    expect(failure.phase).toBe("change");
  });

  test("that never shows names the missing changes", async () => {
    const { stage, aem } = await start();
    const edit = (task) => [tablesIn(task).pop(), addFilter(task)];
    const { failure } = await stage({ edit, as: { ...aem, importTask: async () => {} }, pollMs: 20_000 });
    expect(failure.cause).toMatchObject({
      code: "TIMEOUT",
      message: expect.stringMatching(/the import into prod-1\/orders.*these changes do not show: orders: /),
    });
  });

  test("that shows in parts gets more time after each part", async () => {
    const { stage, sim, aem } = await start();
    const tables = (count) => (task) =>
      tablesIn(task).push(...["A", "B", "C"].slice(0, count).map((name) => ({ owner: "SHOP", name })));
    const versions = await Promise.all([0, 1, 2, 3].map((count) => editedExport(aem, tables(count))));
    let sentAt = Infinity;
    const importTask = async () => {
      sentAt = sim.clock.now();
    };
    const exportTask = async () => versions[Math.max(0, Math.min(3, Math.floor((sim.clock.now() - sentAt) / 12_000)))];
    const { failure, tasks } = await stage({ edit: tables(3), as: { ...aem, importTask, exportTask } });
    expect([failure, tasks[0].state]).toEqual([undefined, "resumed"]);
  });

  test("by a Designer fails if the task's own endpoint does not change, and never tries importAll", async () => {
    const { stage, as, sent } = await start();
    const designer = await as("Designer");
    const request = { edit: moveWarehouse, endpoints: ["Shop Oracle", "warehouse"], timeoutMs: 40_000 };
    const ignored = await stage({ ...request, as: { ...designer, importTask: async () => {} } });
    const refused = await stage({ ...request, as: { ...designer, importTask: () => Promise.reject(differ) } });
    expect([ignored.failure.cause.code, refused.failure.cause.code, sent("importAll")]).toEqual([
      "TIMEOUT",
      differ.code,
      0,
    ]);
    await designer.close();
  });

  test("with a task's own endpoints rolls back in one request", async () => {
    const { stage, sim, applied } = await start();
    sim.injectFault({ kind: "refuse", on: "runTask" });
    await stage({ edit: moveWarehouse, endpoints: ["Shop Oracle", "warehouse"] });
    expect(applied()).toEqual([STOP, IMPORT, IMPORT, RUN]);
  });

  test.each([
    ["warehouse", 2],
    ["new", 1],
  ])("of the endpoint %s alone takes %i requests when it is lost", async (name, requests) => {
    const { stage, sim, sent } = await start();
    sim.injectFault({ kind: "drop-before", on: "importAll" });
    const wanted = definitionWith({
      databases: [{ name, role: "TARGET", type_id: "X", db_settings: { server: "wh2" } }],
    });
    const { failure } = await stage({ wanted, steps: [], timeoutMs: 40_000 });
    expect([failure.setbacks, sent("importAll")]).toEqual([[], requests]);
  });

  test("of a schedule that never shows is a failure, and the old one is sent again", async () => {
    const { stage, aem } = await start();
    const withJob = (schedule) => ({ scheduler: { jobs: [{ name: "night", task: "orders", schedule }] } });
    await aem.importAll({ server: "prod-1", body: JSON.stringify({ "cmd.replication_definition": withJob("old") }) });
    const bodies = [];
    const as = { ...aem, importAll: async ({ body }) => void bodies.push(body) };
    const { failure } = await stage({ wanted: definitionWith(withJob("new")), steps: [], as, timeoutMs: 40_000 });
    expect([failure.cause.code, bodies]).toEqual([
      "TIMEOUT",
      [expect.stringContaining('"new"'), expect.stringContaining('"old"')],
    ]);
  });

  test("of a new task says so when the reply to its removal is lost", async () => {
    const { stage, sim } = await start();
    sim.injectFault({ kind: "refuse", on: "runTask" });
    sim.injectFault({ kind: "drop-after", on: "deleteTask" });
    const { failure } = await stage({ edit: rename, steps: [{ task: "fresh", stop: "no", resume: "asked" }] });
    expect(failure.setbacks).toMatchObject([{ outcomeUnknown: true }]);
  });
});

describe("endpoints that fail their connection test", () => {
  async function importFailing(names, prepare = (_estate) => {}) {
    const estate = await start();
    const { stage, aem } = estate;
    await prepare(estate);
    const databases = names.map((name) => ({ name, role: "TARGET", type_id: "X", db_settings: { server: "other" } }));
    const as = { ...aem, testEndpoint: async () => ({ status: "ERROR", message: "No route." }) };
    const result = await stage({ wanted: definitionWith({ databases }), steps: [], action: { test: names }, as });
    return {
      ...result,
      deleted: estate.sim.calls.flatMap(({ operation, params }) =>
        operation === "deleteEndpoint" ? params.endpoint : [],
      ),
    };
  }

  test("roll back, and only the one that this run created is deleted", async () => {
    const { failure, deleted } = await importFailing(["Shop Oracle__Secondary", "warehouse", "new"]);
    const message = 'The test of "warehouse" gave ERROR: No route. The test of "new" gave ERROR: No route.';
    expect([failure, deleted]).toMatchObject([
      { cause: { code: "ENDPOINT_TEST_FAILED", message }, isAsBefore: true, stays: [] },
      ["new"],
    ]);
  });

  test.each(["refuse", "drop-before"])("are named if their removal meets %s", async (kind) => {
    const { failure } = await importFailing(["new"], ({ sim }) => sim.injectFault({ kind, on: "deleteEndpoint" }));
    expect([failure.stays, failure.setbacks]).toEqual([["endpoint new is new, and may have stayed."], []]);
  });

  test("give only a warning for a standby, unless a task uses it", async () => {
    const name = "warehouse__Second";
    const spare = await importFailing([name]);
    const used = await importFailing([name], async ({ aem }) => {
      const body = (await aem.exportTask({ ...NIGHTLY, withEndpoints: true })).replaceAll('"warehouse"', `"${name}"`);
      await aem.importAll({ server: "prod-1", body });
    });
    expect([spare.failure, spare.warnings.at(-1)]).toEqual([
      undefined,
      expect.stringContaining("A standby may connect"),
    ]);
    expect(used.failure.cause.code).toBe("ENDPOINT_TEST_FAILED");
  });
});

describe("a switch", () => {
  const stuck = (aem) => ({ ...aem, reconfigureEndpointNoWait: async () => {} });

  test("that the server takes and does not make is in doubt, and its tasks stay stopped", async () => {
    const { stage, aem, applied } = await start();
    const { cause } = (await stage({ action: SWITCH, as: stuck(aem) })).failure;
    expect([cause.code, cause.outcomeUnknown, applied()]).toEqual(["OUTCOME_UNKNOWN", true, [STOP]]);
  });

  test.each([
    ["Admin", "Last seen: the old settings."],
    ["Operator", "Last seen: nothing, since only an Admin can read the settings."],
  ])("whose reply is lost tells an %s what was seen", async (role, seen) => {
    const { sim, as } = await start();
    const aem = await as(role);
    sim.injectFault({ kind: "drop-before", on: "reconfigureEndpointNoWait" });
    const [{ failure }] = await execute(
      aem,
      { waves: [[{ tasks: [], action: SWITCH }]] },
      { wanted: definitionWith({}), live: { server: "prod-1" } },
      { pollMs: 10_000 },
    );
    expect(failure.cause.message).toBe(
      `The reply to the switch of "Shop Oracle" was lost, and no effect shows. It was not sent again. ${seen}`,
    );
    await aem.close();
  });

  test("is not believed when the export fails for another reason than the role", async () => {
    const { stage, aem } = await start();
    const as = { ...aem };
    const meanwhile = () =>
      Object.assign(as, stuck(aem), { exportAll: () => Promise.reject(refusal("AEM_INNER_ERR")) });
    expect((await stage({ action: SWITCH, as, meanwhile })).failure.cause.code).toBe("AEM_INNER_ERR");
  });

  test("shows although the standby has another description and other ciphertext", async () => {
    const { stage, aem } = await start();
    const exportAll = async (...args) => {
      const document = JSON.parse(await aem.exportAll(...args));
      const standby = document["cmd.replication_definition"].databases.find(({ name }) => name === SWITCH.standby);
      Object.assign(standby, { description: "Second site" }).db_settings.password = "{ZA0123}";
      return JSON.stringify(document);
    };
    const { failure, tasks } = await stage({ action: SWITCH, as: { ...aem, exportAll } });
    expect([failure, tasks[0].state]).toEqual([undefined, "resumed"]);
  });
});

describe("reading a server", () => {
  test.each([
    [refusal("UNAUTHORIZED_REQUEST"), true],
    [refusal("AEM_EXPORT_NO_PERMISSION_ON_SERVER"), true],
    [refusal("HTTP_ERROR", 403), true],
    [refusal("HTTP_ERROR", 500), false],
    [new AemError("No."), false],
    [new AemLoginError("No.", { code: "UNAUTHORIZED_REQUEST", status: 403 }), false],
    [Object.assign(new Error("No."), { status: 403 }), false],
  ])("%o means a missing role: %s", (error, expected) => {
    expect(isDenied(error)).toBe(expected);
  });

  const job = { scheduler: { jobs: [{ name: "j" }] } };
  const [one, two] = [["orders"], ["orders", "nightly"]].map((names) => ({
    tasks: names.map((name) => ({ task: { name } })),
  }));
  const endpoint = { databases: [{ name: "warehouse" }] };

  test.each([
    [one, "exportTask"],
    [two, "exportAll"],
    [{ ...one, ...endpoint, ...job }, "exportAll"],
  ])("%j takes one %s", async (body, operation) => {
    const { sim, aem } = await start();
    const wanted = definitionWith(body);
    const from = sim.calls.length;
    await readLive(aem, "prod-1", wanted, undefined);
    const { endpoints } = await exportParts(aem, { server: "prod-1", readVia: "server" }, partsOf(wanted), undefined);
    const exports = sim.calls.slice(from).filter((call) => call.operation.startsWith("export"));
    expect([exports.map((call) => call.operation), endpoints.length > 0]).toEqual([
      [operation, operation],
      operation === "exportAll",
    ]);
  });

  test.each([
    [two, "UNAUTHORIZED_REQUEST"],
    [{ ...one, ...job }, "UNAUTHORIZED_REQUEST"],
    [{ ...one, ...endpoint }, "AEM_INNER_ERR"],
  ])("%j does not fall back to single exports after %s", async (body, code) => {
    const { aem } = await start();
    const as = { ...aem, exportAll: () => Promise.reject(refusal(code)) };
    expect((await failure(readLive(as, "prod-1", definitionWith(body), undefined))).code).toBe(code);
  });

  test("gives the details of the changed tasks alone, and each task's stop reason", async () => {
    const { aem, sent } = await start();
    const document = JSON.parse(await aem.exportAll({ server: "prod-1" }));
    const { tasks, databases } = document["cmd.replication_definition"];
    addTable(tasks.find(({ task }) => task.name === "orders"));
    databases.push({ name: "nightly" });
    const live = await readLive(aem, "prod-1", parseDefinition(JSON.stringify(document)), undefined);
    expect([[...live.statuses.keys()], sent("getTableList") + sent("getTableStatuses")]).toEqual([["orders"], 0]);
    expect(live.tasks.find(({ task }) => task === NIGHTLY.task).stopReason).toBe("FULL_LOAD_ONLY_FINISHED");
  });
});

describe("a supplied secret", () => {
  const withPasswords = (...passwords) =>
    definitionWith({
      databases: passwords.map((password, index) => ({ name: `e${index}`, db_settings: { password } })),
    });

  test("is hidden whole, also in a stack and a cause, unless it is too short to hide", () => {
    const hide = hiderOf(withPasswords("mark", "mark-two", "abc", "{ZA0123}"));
    const error = new Error("mark-two mark abc {ZA0123}", { cause: new Error("mark") });
    // Reading the stack fixes its text.
    expect(error.stack).toContain("mark-two");
    hide.error(error);
    expect([error.message, error.cause.message]).toEqual(["[hidden] [hidden] abc {ZA0123}", "[hidden]"]);
    expect(error.stack).toMatch(/^Error: \[hidden\] \[hidden\] abc/);
  });

  test("is hidden in the status that progress reports carry", async () => {
    const { stage, aem } = await start();
    const getTaskDetails = async (...args) => ({ ...(await aem.getTaskDetails(...args)), message: "Bad: MARK-1" });
    const seen = [];
    const edit = (task, body) => [addTable(task), Object.assign(body.databases[0].db_settings, { password: "MARK-1" })];
    await stage({ edit, as: { ...aem, getTaskDetails }, onProgress: ({ status }) => status && seen.push(status) });
    expect(seen[0]).toMatchObject({ task: "orders", message: "Bad: [hidden]" });
  });
});
