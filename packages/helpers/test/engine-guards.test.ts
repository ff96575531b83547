// What the planner refuses, and how it treats endpoints that tasks share.
import { extract, toPlain } from "@aem-sdk/definitions/internal";
import { describe, expect, test } from "vitest";
import { changesTo, isInconclusive, isLeftoverTable } from "../src/change/differences.js";
import { keepSecrets } from "../src/change/keep.js";
import { combine, endpointFinder, NOTHING, partsOf } from "../src/change/parts.js";
import { checkRelease, refuseHiddenNamesakes, refuseOrphanSchedules } from "../src/change/refusals.js";
import {
  CHANGES,
  COMMON,
  entry,
  NEVER_RUN,
  ORDERS,
  PASSWORD,
  plan,
  RULES,
  server,
  TABLES,
  TARGET,
  table,
} from "./support/engine.js";

const FILTER = { [`${CHANGES}.expression`]: "1" };
const WAREHOUSE = { "databases.1.db_settings.server": "wh2" };
const STOPPED = { state: "STOPPED", stopReason: "NORMAL" };
const ALL_STOPPED = { orders: STOPPED, "invoices nightly": STOPPED };
const stagesOf = ({ waves }) => waves.flat();
const refusalOf = (check) => {
  try {
    check();
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
  return "none";
};

describe("a name that the plan would take for new", () => {
  const [ORDERS_ONLY, ENDPOINT_ONLY] = [{ tasks: ["orders"] }, { endpoints: ["warehouse"] }];
  const BY_TASK = new Map();

  test.each([
    [ORDERS_ONLY, "orders", "exported", "server", false, "none"],
    [ORDERS_ONLY, "other", "absent", "server", false, "none"],
    [ORDERS_ONLY, "Orders", "absent", "server", true, 'DEPLOY_BLOCKED: s spells the task "Orders"'],
    [ENDPOINT_ONLY, "WAREHOUSE", "absent", "server", true, 's spells the endpoint "WAREHOUSE"'],
    [ORDERS_ONLY, "orders", "absent", BY_TASK, true, 's lists the task "orders", but its export lacks it'],
    [ENDPOINT_ONLY, "warehouse", "absent", "server", true, 'lists the endpoint "warehouse", but its export lacks it'],
    [ENDPOINT_ONLY, "warehouse", "absent", BY_TASK, false, 'Only an Admin can read the endpoint "warehouse"'],
    [ENDPOINT_ONLY, "warehouse", "absent", BY_TASK, true, "none"],
  ])("%j, listed as %s and %s, read via %j, force %s", (parts, listed, exported, readVia, force, expected) => {
    const wanted = extract(server(), parts);
    const definition = exported === "exported" ? wanted : NOTHING;
    const live = { server: "s", definition, readVia, tasks: [{ task: listed }], endpoints: [{ name: listed }] };
    expect(refusalOf(() => refuseHiddenNamesakes(wanted, live, { force }))).toContain(expected);
  });

  test("refuses the whole plan", () => {
    expect(() => plan({ "tasks.0.task.name": "ORDERS" })).toThrow('spells the task "orders"');
  });
});

test.each([
  ["orders", [], "none"],
  ["elsewhere", [{ task: "elsewhere" }], "none"],
  [undefined, [], "none"],
  ["lost", [{ task: "other" }], 'The schedule "nightly load" is for the task "lost", which s lacks.'],
])("a schedule for %s, on a server with %j", (task, tasks, expected) => {
  const wanted = server({ "scheduler.jobs.0.task": task });
  expect(refusalOf(() => refuseOrphanSchedules(wanted, { server: "s", tasks }))).toContain(expected);
});

test("a schedule reloads also when FRESH is one of several flags", () => {
  const { effects } = plan({ "scheduler.jobs.0.command_requests.execute_req.flags": "OTHER, FRESH" });
  expect(effects.map(({ message }) => message)).toEqual([expect.stringContaining("probably reloads the target")]);
});

test("an import keeps a secret in clear text that only the server has", () => {
  expect(toPlain(keepSecrets("endpoint", new Map(), new Map([["password", "clear"]])))).toEqual({ password: "clear" });
});

test("a definition from a newer release needs force", () => {
  expect(() => checkRelease(server(), "2022.5", {})).toThrow("Force it to try anyway.");
});

describe("a restore", () => {
  const restore = (after, more) => plan(after, { mode: "restore", ...more });

  test.each([
    [{}],
    [{ states: { orders: { state: "STOPPING" } } }],
    [{ seen: { tasks: [{ task: "orders", ...STOPPED }] } }],
    [{ seen: { statuses: new Map() } }],
  ])("refuses a changed task that the list or its details show as not at rest: %j", (more) => {
    expect(refusalOf(() => restore(FILTER, more))).toBe(
      "AEM_TASK_NOT_IMPORTABLE: Stop or pause these tasks on s first: orders. Nothing was restored.",
    );
  });

  test("stops no task for an endpoint, and names those that keep the old settings", () => {
    const before = { "tasks.1.task.target_names": ["warehouse"] };
    const messagesWith = (states) => restore(WAREHOUSE, { before, states }).effects.map(({ message }) => message);
    const [shared, run, wait] = [
      "Other tasks use the endpoint warehouse.",
      "These run, and keep the old settings until they restart:",
      "These get the new settings at their next start:",
    ];
    expect([messagesWith({}), messagesWith({ orders: STOPPED }), messagesWith(ALL_STOPPED)]).toEqual([
      [`${shared} ${run} orders, invoices nightly.`],
      [`${shared} ${run} invoices nightly. ${wait} orders.`],
      [`${shared} ${wait} orders, invoices nightly.`],
    ]);
    const parts = { tasks: [], endpoints: ["warehouse"], sections: [] };
    expect(restore(WAREHOUSE).waves).toEqual([
      [{ tasks: [], action: { kind: "import", parts, task: undefined, send: true, rollBack: false } }],
    ]);
  });

  test("of a stopped task does not import it for its endpoint's sake, and without Admin imports a new one alone", () => {
    const fresh = { "tasks.2": { task: { name: "fresh" } } };
    const tasksOf = (more) => stagesOf(restore(fresh, more)).map(({ action }) => action.task);
    expect([tasksOf(), tasksOf({ seen: { readVia: new Map() } })]).toEqual([[undefined], ["fresh"]]);
  });
});

describe("a deploy of one task with endpoints", () => {
  const deployOf = (after, endpoints) => plan({}, { wanted: extract(server(after), { tasks: ["orders"], endpoints }) });
  const OWN = ["Shop Oracle", "warehouse"];

  test.each([
    [WAREHOUSE, OWN, [{ task: "orders", endpoints: OWN }]],
    [FILTER, OWN, [{ task: "orders", endpoints: [] }]],
  ])("%j, with %j", (after, endpoints, expected) => {
    const actions = stagesOf(deployOf(after, endpoints)).map(({ action }) => action);
    expect(actions.map(({ task, parts }) => ({ task, endpoints: parts.endpoints }))).toEqual(expected);
    for (const action of actions) expect(action).toMatchObject({ kind: "import", send: true, rollBack: true });
  });

  test("names a stopped task as one that shares the endpoint, and a restarted one not", () => {
    const sharing = (states) => plan(WAREHOUSE, { states }).effects.filter(({ kind }) => kind === "shared-endpoint");
    expect([sharing({}), sharing(ALL_STOPPED)]).toEqual([[], [expect.objectContaining({ endpoint: "warehouse" })]]);
  });

  test("warns of ciphertext and of a secret, also beside another change", () => {
    const { effects, warnings } = plan({ [PASSWORD]: "{ZA01}", "databases.0.db_settings.server": "db9" });
    expect([effects.at(-1).message, warnings]).toEqual([
      expect.stringContaining("master key (mk.dat)"),
      [expect.stringContaining("A secret cannot be compared")],
    ]);
  });
});

describe("a task's step", () => {
  const stepOf = (...args) => stagesOf(plan(...args)).at(-1).tasks[0];
  const owed = [{ task: "orders", resume: true, startMayBeSent: true, reload: [] }];

  test.each([
    [{}, { stop: "yes", resume: "if-it-ran", startMayBeSent: false, wasRecovering: false, continuous: true }],
    [{ states: { orders: { state: "STOPPING" } } }, { stop: "yes", resume: "no" }],
    [{ states: { orders: { state: "RECOVERY" } } }, { wasRecovering: true }],
    [{ states: { orders: { continuous: false } } }, { continuous: false }],
    [{ owed }, { startMayBeSent: true }],
  ])("with %j", (request, expected) => {
    expect(stepOf(FILTER, request)).toMatchObject(expected);
  });

  test("of a new task starts nothing, whatever is asked or owed", () => {
    const request = { start: true, owed: [{ task: "fresh", resume: true, reload: [] }] };
    expect(
      stepOf(
        { "tasks.2": { task: { name: "fresh" } } },
        { ...request, wanted: extract(server({ "tasks.2": { task: { name: "fresh" } } }), { tasks: ["fresh"] }) },
      ),
    ).toMatchObject({ task: "fresh", stop: "no", resume: "no" });
  });

  test("of a task that has never run keeps every effect but the reload", () => {
    const { effects } = plan({ ...FILTER, [`${TABLES}.3`]: table("NEW") }, { states: { orders: NEVER_RUN } });
    expect(effects.map(({ kind }) => kind)).toEqual(["first-run", "tables-added"]);
  });

  test("names the tables whose reload is left out", () => {
    expect(plan(FILTER).warnings).toEqual([expect.stringContaining("orders needs a reload of SHOP.ORDERS.")]);
  });

  test("does not warn of a stopped task that will process no changes", () => {
    expect(plan({ [`${COMMON}.apply_changes_enabled`]: false }, { states: ALL_STOPPED }).warnings).toEqual([]);
  });

  test("is not taken for a blank key that only the server has", () => {
    const { waves, changes, warnings } = plan({}, { before: { [`${TARGET}.extra`]: 0 }, wanted: server() });
    expect([waves, changes, warnings]).toEqual([
      [],
      [],
      [expect.stringMatching(/^orders: \S+extra is only on the server/)],
    ]);
  });

  test("a new transformation needs a reload if any part of it changes rows", () => {
    const after = { [`${ORDERS}.manipulations.1`]: entry("ORDER_LINES", { description: "x", expression: "1" }) };
    expect(plan(after).effects.at(-1)).toMatchObject({ kind: "reload-needed", tables: [table("ORDER_LINES")] });
  });
});

test.each([
  [{ [`${TABLES}.2`]: undefined }, true, false],
  [{ [`${TABLES}.3`]: table("NEW") }, false, false],
  [{ [`${RULES}.2`]: { name: "r" } }, false, false],
  [{ [`${ORDERS}.manipulations.1`]: entry("B") }, false, true],
])("%j is a table that may stay: %s, and may mean nothing: %s", (after, mayStay, mayMeanNothing) => {
  const found = changesTo(server(), server(after));
  expect(found.map((one) => [isLeftoverTable(one), isInconclusive(one)])).toEqual([[mayStay, mayMeanNothing]]);
});

describe("parts", () => {
  test("are combined by name, and the first of two namesakes is kept", () => {
    const first = extract(server({ [`${TABLES}.3`]: table("NEW") }), { tasks: ["orders"], sections: ["scheduler"] });
    const both = combine([first, server()]);
    expect([partsOf(both), both.tasks[0].tables.length]).toEqual([
      { ...partsOf(server()), sections: ["scheduler"] },
      4,
    ]);
    expect(partsOf(combine([]))).toEqual({ tasks: [], endpoints: [], sections: [] });
  });

  test.each([
    [{}, []],
    [{ "databases.0.db_settings.backend_db": "billing_sql" }, ["billing_sql"]],
    [{ "databases.1.db_settings.username": "ref:billing_sql" }, ["billing_sql"]],
    [{ "databases.1.db_settings.username": "no ref:billing_sql" }, []],
  ])("a task's endpoints include those that they rest on: %j", (edits, more) => {
    const definition = server(edits);
    expect(endpointFinder(definition)(definition.tasks[0])).toEqual(["Shop Oracle", "warehouse", ...more]);
  });
});
