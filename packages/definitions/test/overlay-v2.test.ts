import { describe, expect, test } from "vitest";
import { diffDefinitions, formatDefinition, parseDefinition, parseOverlay, retarget } from "../src/index.js";
import { edited, fixture } from "./support.js";

const server = parseDefinition(fixture("server"));
const bodyOf = ({ definition }) => JSON.parse(formatDefinition(definition))["cmd.replication_definition"];
const apply = (overlay, definition = server, secrets = {}) =>
  retarget(definition, { version: 2, ...overlay }, { secrets });
const orders = (entry, ...more) => bodyOf(apply({ tasks: { orders: entry } }, ...more)).tasks[0];
const SCHEMA = "task_settings.target_settings.default_schema";

test("the stored overlay of version 2 does all that it says, and leaves the original alone", () => {
  const result = retarget(server, parseOverlay(fixture("overlay-v2")));
  const { tasks, databases, scheduler, notifications } = bodyOf(result);
  expect(result.skipped).toEqual(["invoices nightly"]);
  expect(tasks.map(({ task }) => task)).toEqual([
    { name: "prod-orders", source_name: "Live Oracle", target_names: ["warehouse"] },
  ]);
  expect(tasks[0].task_settings).toMatchObject({
    full_load_sub_tasks: 10,
    target_settings: { default_schema: "LIVE" },
  });
  expect(tasks[0].task_settings.common_settings.change_table_settings).toEqual({});
  expect(tasks[0].global_manipulation.rules[1].enabled).toBe(false);
  expect(tasks[0].manipulations[0]).toMatchObject({ name: "STORE.ORDERS", table_manipulation: { owner: "STORE" } });
  expect(result.definition.tasks[0].tables.map(({ owner }) => owner)).toEqual(["STORE", "STORE", "STORE"]);
  expect(databases[1].db_settings.database).toBe("DW_LIVE");
  expect([scheduler.jobs, notifications.notifications_list[0].tasks]).toEqual([[], ["prod-orders"]]);
  expect(formatDefinition(server)).toBe(fixture("server").toString());
});

describe("rename", () => {
  const named = (name) => edited("task", (body) => Object.assign(body.tasks[0].task, { name }));
  const rename = [
    { from: "sit-*", to: "prod-*" },
    { from: "*-sit-*", to: "*-prod-*" },
    { from: "a*a", to: "b*" },
    { from: "exact?", to: "$&" },
  ];

  test.each([
    ["sit-orders", "prod-orders"],
    ["SIT-Orders", "prod-Orders"],
    ["sit-x-sit-y", "prod-x-sit-y"],
    ["x-sit-y-sit-z", "x-prod-y-sit-z"],
    ["İ-sit-İ", "İ-prod-İ"],
    ["visit-orders", "visit-orders"],
    ["a", "a"],
    ["aa", "b"],
    ["exact?", "$&"],
    ["exact?s", "exact?s"],
    ["exacts", "exacts"],
  ])("%s becomes %s", (before, after) => {
    expect(apply({ rename }, named(before)).definition.tasks[0].name).toBe(after);
  });

  test("a name wins over a pattern, and a new name is not renamed again", () => {
    const result = apply({ rename: [{ from: "*", to: "p *" }], tasks: { orders: { name: "mine" } } });
    expect(result.definition.tasks).toMatchObject([
      { name: "mine", source: "p Shop Oracle", targets: ["p warehouse"] },
      { name: "p invoices nightly" },
    ]);
    expect(bodyOf(result).scheduler.jobs[0]).toMatchObject({ name: "nightly load", task: "p invoices nightly" });
  });

  test("renames the task within a schedule's request too, which could else run another task", () => {
    const text = edited("server", (body) => {
      body.scheduler.jobs[0].command_requests = { execute_req: { task: "invoices nightly", flags: "FRESH" } };
    });
    const [job] = bodyOf(apply({ rename: [{ from: "*", to: "p *" }] }, text)).scheduler.jobs;
    expect(job.command_requests.execute_req).toEqual({ task: "p invoices nightly", flags: "FRESH" });
  });

  test("follows a borrowed login", () => {
    const borrowing = edited("server", (body) =>
      Object.assign(body.databases[2].db_settings, { username: "ref:sit-x" }),
    );
    expect(bodyOf(apply({ rename }, borrowing)).databases[2].db_settings.username).toBe("ref:prod-x");
  });

  test("a task can take the name of one that is skipped", () => {
    const result = apply({ tasks: { orders: { skip: true }, "invoices nightly": { name: "orders" } } });
    expect([result.definition.tasks.map(({ name }) => name), result.skipped]).toEqual([["orders"], undefined]);
  });
});

describe("set and unset", () => {
  test("a task's own entry wins over allTasks", () => {
    const schemas = (entry) =>
      bodyOf(apply({ allTasks: { set: { [SCHEMA]: "ALL" } }, tasks: { orders: entry } })).tasks.map(
        (task) => task.task_settings.target_settings.default_schema,
      );
    expect(schemas({ set: { [SCHEMA]: "OWN" } })).toEqual(["OWN", "ALL"]);
    expect(schemas({ unset: [SCHEMA] })).toEqual([undefined, "ALL"]);
    const { definition } = apply({ allTasks: { skip: true }, tasks: { orders: { skip: false } } });
    expect(definition.tasks.map(({ name }) => name)).toEqual(["orders"]);
  });

  test("creates the objects that an export leaves out, and takes any JSON value", () => {
    const set = { "error_behavior.apply_error_behavior.insert_policy": "P", loggers: { a: [1, null] } };
    expect(orders({ set })).toMatchObject({
      error_behavior: { apply_error_behavior: { insert_policy: "P" } },
      loggers: { a: [1, null] },
    });
  });

  test("finds a list's member by its name, also one with a dot, or by its number", () => {
    const set = { "manipulations.SHOP.ORDERS.table_manipulation.expression": "1", "global_manipulation.rules.0.x": 2 };
    const task = orders({ set });
    expect([task.manipulations[0].table_manipulation.expression, task.global_manipulation.rules[0].x]).toEqual([
      "1",
      2,
    ]);
    const tables = "source.source_tables.explicit_included_tables";
    const left = orders({ unset: [`${tables}.0`, `${tables}.1`, "loggers.absent"] }).source.source_tables;
    expect(left.explicit_included_tables.map(({ name }) => name)).toEqual(["PRICE$HISTORY"]);
  });

  test("a secret is filled in, and stays out of a diff", () => {
    const entry = { set: { "task_settings.x": { secret: "S" } } };
    expect(orders(entry, server, { S: "hunter2" }).task_settings.x).toBe("hunter2");
    const { definition } = apply({ tasks: { orders: entry } }, server, { S: "hunter2" });
    expect(diffDefinitions(server, definition).map(({ message }) => message)).toEqual([
      "orders: task_settings.x added (secret)",
    ]);
  });

  test("__proto__ is a key like any other", () => {
    const { definition } = apply({ allTasks: { set: { "task_settings.__proto__.polluted": true } } });
    expect([formatDefinition(definition).includes('"__proto__"'), {}.polluted]).toEqual([true, undefined]);
  });

  test("warns of a path or a schema that may be misspelt", () => {
    const { warnings } = apply({ allTasks: { set: { "task_setings.a": 1 }, sourceSchemas: { shop: "X", dbo: "Y" } } });
    expect(warnings.filter((warning) => !warning.includes("encrypted"))).toEqual([
      expect.stringContaining('task orders: the overlay adds "task_setings"'),
      expect.stringContaining('task invoices nightly: the overlay adds "task_setings"'),
      expect.stringContaining('no task has the source schema "shop"'),
    ]);
  });
});

test("source schemas can swap, and cover patterns", () => {
  const { definition } = apply({ allTasks: { sourceSchemas: { SHOP: "dbo", dbo: "SHOP" } } });
  const [first, second] = definition.tasks;
  expect([first.tables[0], second.includedPatterns[0], second.excludedPatterns[0]].map(({ owner }) => owner)).toEqual([
    "dbo",
    "SHOP",
    "SHOP",
  ]);
});

test.each([
  [{ version: 1, rename: [] }, 'has the key "rename"'],
  [{ version: 1, tasks: { orders: { name: "a", skip: true } } }, 'has the key "skip"'],
  [{ allTasks: { name: "a" } }, 'has the key "name"'],
  [{ tasks: { order: { skip: true } } }, 'has no task "order"'],
  [{ tasks: { constructor: { skip: "yes" } } }, "must be true or false"],
  [{ tasks: { orders: { sourceSchemas: { shop: "A" } } } }, 'no source schema "shop"'],
  [{ rename: [{ from: "*", to: "same" }] }, 'would both be named "same"'],
  [{ rename: [{ from: "orders*", to: "*" }] }, "which is no name"],
  [{ rename: [{ from: "a", to: "b*" }] }, "more stars"],
  [{ allTasks: { set: { "task.name": "a" } } }, "holds the name of a task or an endpoint"],
  [{ allTasks: { unset: ["task.source_name"] } }, "holds the name of a task or an endpoint"],
  [{ allTasks: { set: { "a..b": 1 } } }, "must be a dotted path"],
  [{ allTasks: { set: { [`${SCHEMA}.x`]: 1 } } }, "leads to no object"],
  [{ allTasks: { set: { "global_manipulation.rules.prefix.x": 1 } } }, 'in the task "invoices nightly"'],
  [{ allTasks: { set: { a: [2 ** 60] } } }, "too large a number"],
  [{ allTasks: { set: { a: { secret: "UNSET" } } } }, "was not supplied"],
])("refuses %j", (overlay, message) => {
  expect(() => apply(overlay)).toThrow(message);
});
