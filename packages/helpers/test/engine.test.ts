// The pure parts of the change engine, as tables of cases.
import { describe, expect, test } from "vitest";
import { changesTo } from "../src/change/differences.js";
import { matches } from "../src/change/journal.js";
import { checkRelease, refuseUnfitEndpoints } from "../src/change/refusals.js";
import { selectorOf } from "../src/change/tables.js";
import { verifyImport } from "../src/change/verify.js";
import {
  CHANGES,
  COMMON,
  entry,
  LOADED,
  NEVER_RUN,
  ORDERS,
  PASSWORD,
  PATTERNS,
  plan,
  RULES,
  server,
  TABLES,
  TARGET,
  table,
} from "./support/engine.js";

const said = (...args) =>
  plan(...args).effects.flatMap(({ kind, message }) => (kind === "task-stops" ? [] : `${kind}: ${message}`));

describe("the plan states each effect on the data", () => {
  const ALL = "orders needs a reload of 3 tables: SHOP.ORDERS, SHOP.ORDER_LINES, SHOP.PRICE$HISTORY.";
  const OLD_SHAPE = "Rows that are on the target already keep the old shape.";
  const RESHAPED = `reload-needed: orders needs a reload of 1 table: SHOP.ORDERS. A filter, a column, a key or a target name changes. ${OLD_SHAPE}`;
  const RULE = `reload-needed: ${ALL} A global rule changes. ${OLD_SHAPE}`;
  const STALE = "The target keeps the old rows, and goes stale without any error.";
  const LOADS = "The next resume loads only the new tables. For those, it";
  const ADD = { [`${TABLES}.3`]: table("RETURNS") };
  const APPENDS = { [`${TARGET}.drop_table_if_exists`]: false };
  const TRUNCATES = { ...APPENDS, [`${TARGET}.truncate_table_if_exists`]: true };
  const listed = { "invoices nightly": [table("invoices", "dbo"), table("inv_lines", "dbo")] };

  test.each([
    [ADD, {}, `tables-added: orders gains 1 table: SHOP.RETURNS. ${LOADS} drops and creates each target table.`],
    [
      {
        ...ADD,
        "tasks.0.manipulations": [
          {
            name: "SHOP.RETURNS",
            table_manipulation: { ...table("RETURNS"), new_table_name: "BACK" },
          },
        ],
      },
      { "tasks.0.manipulations": [] },
      `tables-added: orders gains 1 table: SHOP.RETURNS (as BACK). ${LOADS} drops and creates each target table.`,
    ],
    [ADD, TRUNCATES, `tables-added: orders gains 1 table: SHOP.RETURNS. ${LOADS} truncates each target table.`],
    [
      ADD,
      APPENDS,
      `tables-added: orders gains 1 table: SHOP.RETURNS. ${LOADS} appends to each target table, so rows can be duplicated.`,
    ],
    [
      ADD,
      { [`${COMMON}.full_load_enabled`]: false },
      "tables-added: orders gains 1 table: SHOP.RETURNS. Full Load is off, so the rows that exist already are not copied.",
    ],
    [
      { [TABLES]: [table("ORDERS")] },
      {},
      `tables-removed: orders loses 2 tables: SHOP.ORDER_LINES, SHOP.PRICE$HISTORY. ${STALE}`,
    ],
    [
      { [`${PATTERNS}.excluded_pattern.1`]: table("%lines", "dbo") },
      {},
      `tables-removed: invoices nightly loses 1 table: dbo.inv_lines. ${STALE}`,
    ],
    [
      { [`${PATTERNS}.excluded_pattern.1`]: table("x%", "dbo") },
      {},
      `tables-removed: invoices nightly loses any table that fits dbo.x%. ${STALE}`,
    ],
    [
      { [`${PATTERNS}.included_pattern.1`]: undefined },
      { [`${PATTERNS}.included_pattern.1`]: table("%", "hr") },
      `tables-removed: invoices nightly loses any table that fits hr.%. ${STALE}`,
    ],
    [
      { [`${PATTERNS}.excluded_pattern`]: [] },
      {},
      `tables-added: invoices nightly gains any table that fits dbo.inv_tmp%. ${LOADS} drops and creates each target table.`,
    ],
    [
      { [`${PATTERNS}.included_pattern.1`]: table("%", "hr") },
      {},
      `tables-added: invoices nightly gains any table that fits hr.%. ${LOADS} drops and creates each target table.`,
    ],
    [
      TRUNCATES,
      {},
      "target-preparation: The target preparation of orders changes. The next load truncates each target table. Until now a load drops and creates each target table.",
    ],
    [
      { [`${COMMON}.full_load_enabled`]: true },
      { [`${COMMON}.full_load_enabled`]: false },
      "full-load-on: Full Load is switched on for orders. That lifts the guard against a reload by accident.",
    ],
    [{ [`${CHANGES}.expression`]: "$A = 1" }, {}, RESHAPED],
    [{ [`${CHANGES}.add_columns`]: [{ name: "AT" }] }, {}, RESHAPED],
    [{ [`${CHANGES}.transform_columns.0`]: undefined }, {}, RESHAPED],
    [{ [`${CHANGES}.new_table_name`]: "SALES" }, {}, RESHAPED],
    [{ [`${CHANGES}.pk_manipulated`]: true }, {}, RESHAPED],
    [{ [`${ORDERS}.manipulations`]: undefined }, {}, RESHAPED],
    [{ [`${RULES}.1.sub_action`]: "ADD_SUFFIX" }, {}, RULE],
    [{ [`${RULES}.1.enabled`]: false }, {}, RULE],
    [{ [`${RULES}.1`]: undefined }, {}, RULE],
    [{ [`${RULES}.0.action`]: "B" }, { [RULES]: [{ action: "A" }] }, RULE],
    [
      { [`${TARGET}.default_schema`]: "LIVE" },
      {},
      `reload-needed: ${ALL} The target schema changes. The new schema lacks the rows that were copied until now.`,
    ],
    [
      { [`${COMMON}.apply_changes_enabled`]: true },
      { [`${COMMON}.apply_changes_enabled`]: false },
      `reload-needed: ${ALL} Apply Changes is switched on. A starting point can take the place of the reload.`,
    ],
    [
      { [`${ORDERS}.task.source_name`]: "billing_sql" },
      {},
      `reload-needed: ${ALL} The source or target endpoint changes. The saved position probably belongs to the old endpoint.`,
    ],
    [
      { [`${ORDERS}.task.target_names`]: ["lake"] },
      {},
      `reload-needed: ${ALL} The source or target endpoint changes. The saved position probably belongs to the old endpoint.`,
    ],
    [
      { "scheduler.jobs.1": { name: "late", task: "orders" } },
      {},
      "schedule: The schedule late is added. An import cannot remove it again, so there is no rollback.",
    ],
    [
      { "scheduler.jobs.0.command_requests.execute_req.flags": "FRESH" },
      {},
      "schedule: The schedule nightly load has the flag FRESH, so it probably reloads the target of invoices nightly each time that it fires.",
    ],
  ])("%j, from %j", (after, before, effect) => {
    expect(said(after, { before, listed })).toEqual([effect]);
  });

  test.each([
    [{ [`${CHANGES}.source_table_settings.unload_segments.ranges.count`]: 4 }, {}],
    [{ [`${ORDERS}.manipulations.1`]: entry("ORDER_LINES", { description: "x" }) }, {}],
    [{ [`${ORDERS}.manipulations.1`]: entry("ABSENT", { expression: "1" }) }, {}],
    [{ [`${RULES}.2`]: { name: "off", enabled: false } }, {}],
    [{ [`${RULES}.1.sub_action`]: "OTHER" }, { [`${RULES}.1.enabled`]: false }],
    [{ [`${RULES}.1.description`]: "x" }, {}],
    [{ [`${ORDERS}.global_manipulation.name`]: "x" }, {}],
    [{ [`${COMMON}.batch_apply_enabled`]: false }, {}],
    [{ [`${PATTERNS}.explicit_included_tables`]: [table("invoices", "dbo"), table("inv_tmp1", "dbo")] }, {}],
    [{ "scheduler.jobs.0.schedule": "0 3 * * * *" }, {}],
    [
      { "scheduler.jobs.1.schedule": "x" },
      { "scheduler.jobs.0.flags": "FRESH", "scheduler.jobs.1": { name: "other" } },
    ],
    [{ "notifications.notifications_list.1": { name: "nightly load" } }, {}],
  ])("%j has none, from %j", (after, before) => {
    expect([said(after, { before, listed }), plan(after, { before }).changes.length > 0]).toEqual([[], true]);
  });

  test("a reload covers the tables that stay: no new one, and none that leaves", () => {
    const after = { [TABLES]: [table("ORDERS"), table("NEW")], [`${TARGET}.default_schema`]: "LIVE" };
    const { effects, waves } = plan(after, { reload: "affected" });
    expect(waves[0][0].tasks[0].reload).toEqual([table("ORDERS")]);
    expect(effects.map(({ kind, task, tables }) => [kind, task, tables?.length])).toEqual([
      ["task-stops", "orders", undefined],
      ["tables-removed", "orders", 2],
      ["tables-added", "orders", 1],
      ["reload-needed", "orders", 1],
      ["tables-reload", "orders", 1],
    ]);
    expect(effects.at(-1).message).toBe(
      "orders reloads 1 table: SHOP.ORDERS. That load drops and creates each target table.",
    );
  });

  test("tables behind a pattern need their reload also when the server lists none", () => {
    const after = { "tasks.1.task_settings.target_settings.default_schema": "LIVE" };
    expect(said(after)).toEqual([expect.stringContaining("invoices nightly needs a reload of its tables.")]);
    expect(plan(after).warnings[0]).toContain("needs a reload of its tables. Nothing is reloaded unless");
    expect(() => plan(after, { reload: "affected" })).toThrow("lists no tables");
  });

  test("a long list gives the count first, and fifty names", () => {
    const many = Array.from({ length: 120 }, (_, index) => table(`T${index}`));
    const [effect] = said({ [TABLES]: [] }, { before: { [TABLES]: many } });
    expect(effect).toMatch(/loses 120 tables: SHOP.T0, .*SHOP.T49, and 70 more\./);
  });

  test.each([
    [{}, "Its first run is a full load, which drops and creates each target table."],
    [
      { [`${COMMON}.full_load_enabled`]: false },
      "Full Load is off, but its first run still prepares the target tables, which can drop them.",
    ],
  ])("a task that has never run needs no reload, and its first run is described: %j", (before, consequence) => {
    expect(
      said(
        { [`${CHANGES}.expression`]: "1" },
        { before, states: { orders: NEVER_RUN }, start: true, reload: "affected" },
      ),
    ).toEqual([`first-run: orders has never run, and stays stopped. ${consequence}`]);
  });

  test.each([
    ["{ZA01}", ["old-ciphertext"]],
    ["clear", []],
  ])("the password %s", (value, kinds) => {
    const { effects, warnings } = plan({ [PASSWORD]: value });
    expect(effects.map(({ kind }) => kind)).toEqual(["task-stops", ...kinds]);
    expect(warnings).toEqual([expect.stringContaining("A secret cannot be compared")]);
  });
});

describe("what stops, resumes and reloads", () => {
  const FILTER = { [`${CHANGES}.expression`]: "1" };
  const STOPPED = { orders: { state: "STOPPED", stopReason: "NORMAL" } };
  const owing = (more) => [{ task: "orders", resume: true, reload: [], ...more }];

  test.each([
    [FILTER, {}, "yes if-it-ran", "orders stops, and resumes after the change."],
    [
      FILTER,
      { states: { orders: { state: "STOPPED", stopReason: "RECOVERABLE_ERROR" } } },
      "yes if-it-ran",
      "orders stops, and resumes after the change.",
    ],
    [FILTER, { states: STOPPED }, "no no", "orders is stopped, and stays stopped. To resume it, ask for its start."],
    [
      FILTER,
      { states: { orders: { state: "PAUSED" } } },
      "no no",
      "orders is stopped, and stays stopped. To resume it, ask for its start.",
    ],
    [FILTER, { states: STOPPED, start: true }, "no asked", "orders is stopped, and will be resumed."],
    [
      { [`${COMMON}.apply_changes_enabled`]: false },
      { states: STOPPED, start: true },
      "no no",
      "orders is stopped, and stays stopped.",
    ],
    [
      { [`${COMMON}.apply_changes_enabled`]: false, [`${COMMON}.save_changes_enabled`]: true },
      { states: STOPPED, start: true },
      "no asked",
      "orders is stopped, and will be resumed.",
    ],
    [FILTER, { states: STOPPED, owed: owing() }, "yes owed", "orders is stopped, and will be resumed."],
    [{}, { states: STOPPED, owed: owing() }, "no owed", "orders is stopped, and will be resumed."],
    [{}, { owed: owing({ stopMayBeSent: true }) }, "yes owed", "orders stops, and resumes after the change."],
    [{}, { start: true }, "no asked", undefined],
  ])("%j with %j", (after, request, step, effect) => {
    const { waves, effects } = plan(after, request);
    const [[{ tasks }]] = waves;
    expect([waves.length, `${tasks[0].stop} ${tasks[0].resume}`, effects[0]?.message]).toEqual([1, step, effect]);
  });

  test.each([
    [undefined, 1],
    ["skip", 0],
  ])("with reload %s no table reloads", (reload, warnings) => {
    const result = plan(FILTER, { reload });
    expect([result.waves[0][0].tasks[0].reload, result.warnings.length]).toEqual([[], warnings]);
  });

  test.each([
    [{ states: STOPPED }, "stays stopped, so its tables cannot be reloaded"],
    [{ before: { [`${COMMON}.full_load_enabled`]: false } }, "has Full Load switched off"],
  ])("a reload that cannot work is refused: %j", (request, message) => {
    expect(() => plan(FILTER, { ...request, reload: "affected" })).toThrow(message);
  });

  test("a task that will process no changes gets a warning, and its stop must show before the import", () => {
    const { warnings, waves } = plan({ [`${COMMON}.apply_changes_enabled`]: false });
    expect([warnings, waves[0][0].tasks[0].continuous]).toEqual([
      [expect.stringContaining("will process no changes")],
      false,
    ]);
  });

  test("a load refuses only a change that would stop it", () => {
    const states = { orders: { load: { ...LOADED, underWay: true } } };
    expect(() => plan(FILTER, { states })).toThrow("A full load is under way");
    expect([plan({}, { states }).waves, plan(FILTER, { states, force: true }).waves.length]).toEqual([[], 1]);
  });
});

describe("a plan of many things", () => {
  const everything = {
    "databases.1.db_settings.server": "wh2",
    [`${COMMON}.support_lobs`]: false,
    "tasks.2": { task: { name: "fresh" } },
    "scheduler.jobs.0.schedule": "0 3 * * * *",
  };
  const shapeOf = ({ waves }) =>
    waves.map((wave) => wave.map(({ action }) => `${action.task ?? "all"}: ${Object.values(action.parts).flat()}`));

  test("as a restore brings all that is new at once, and each task that exists on its own", () => {
    const states = { orders: { state: "ERROR" } };
    const result = plan(everything, { states, mode: "restore" });
    expect(shapeOf(result)).toEqual([["all: fresh,warehouse,scheduler"], ["orders: orders"]]);
    expect(result.waves.flat().map(({ action }) => action.rollBack)).toEqual([false, false]);
  });

  test("is a plain value without a secret", () => {
    const result = plan({ ...everything, [PASSWORD]: "MARK" });
    expect(JSON.stringify(result)).not.toMatch(/MARK|\{ZA/);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });
});

describe("what counts as a change", () => {
  test.each([
    [{ [`${TARGET}.extra`]: 0 }, 0],
    [{ [`${TARGET}.extra`]: false }, 0],
    [{ [`${TARGET}.extra`]: "" }, 0],
    [{ [`${TARGET}.extra`]: null }, 0],
    [{ [`${TARGET}.extra`]: true }, 1],
    [{ [`${TARGET}.handle_drop_ddl`]: false }, 1],
    [{ "scheduler.jobs.1": { name: "other" } }, 0],
    [{ "scheduler.jobs.0.flags": "FRESH" }, 1],
    [{ "scheduler.jobs.0.steps": [{ name: "a" }] }, 1],
    [{ "notifications.notifications_list.0.tasks.1": "other" }, 1],
    [{ "replication_environment.mail_settings.host": "mail" }, 0],
    [{ "other_section.key": 1 }, 0],
    [{ "tasks.2": { task: { name: "other" } } }, 0],
  ])("only the server has %j: %i", (live, count) => {
    expect(changesTo(server(live), server())).toHaveLength(count);
  });

  test("a blank value that only the file has is one", () => {
    expect(changesTo(server(), server({ [`${TARGET}.extra`]: false }))).toHaveLength(1);
  });
});

describe("an import has worked when the intended changes show", () => {
  const X = `${TARGET}.extra`;
  const SCHEMA = `${TARGET}.default_schema`;
  const NEW_RULE = { [`${RULES}.2`]: { name: "r", action: "A", weight: 1 } };
  const fresh = (more = {}) => ({ "tasks.2": { task: { name: "fresh" }, ...more } });

  test.each([
    ["all of it shows", {}, { [X]: 1 }, { [X]: 1 }, "arrived"],
    ["nothing shows yet", { [X]: 1 }, { [X]: 2 }, { [X]: 1 }, "missing"],
    ["it has a third value", { [X]: 1 }, { [X]: 2 }, { [X]: 3 }, "arrived missing"],
    [
      "a key is added",
      {},
      { [SCHEMA]: "A" },
      { [SCHEMA]: "A", [X]: 7 },
      "arrived: orders: task_settings.target_settings.extra was added by the server.",
    ],
    ["another key changes", { [X]: 1 }, { [X]: 1 }, { [X]: 2 }, "arrived: was changed by the server."],
    ["another key goes", { [X]: 1 }, { [X]: 1 }, {}, "arrived: is in the file, and the server leaves it out."],
    [
      "the old value goes",
      { [X]: 1 },
      { [X]: 2 },
      {},
      "arrived: has lost its old value, and the server leaves it out. So it has its default.",
    ],
    [
      "an unknown key does not show",
      {},
      { [X]: 2 },
      {},
      ": does not show in the export. It may be the default, or unknown to this release.",
    ],
    ["an unknown key stays", { [X]: 2 }, {}, { [X]: 2 }, ": is not in the file, and the server keeps it."],
    ["a known key does not show", {}, { [`${TARGET}.handle_drop_ddl`]: false }, {}, "missing"],
    [
      "a known key stays",
      { [`${TARGET}.handle_drop_ddl`]: false },
      {},
      { [`${TARGET}.handle_drop_ddl`]: false },
      "missing",
    ],
    ...[
      "fl_passthru_filter",
      "new_owner_name",
      "new_table_name",
      "pk_manipulated",
      "new_column_name",
      "computation_expression",
      "action",
      "source_name",
    ].map((key) => [`${key} does not show`, {}, { [`${CHANGES}.${key}`]: "A" }, {}, "missing"]),
    [
      "a blank filter does not show",
      {},
      { [`${CHANGES}.fl_passthru_filter`]: "" },
      {},
      ": does not show in the export",
    ],
    ["a filter stays", {}, { [`${CHANGES}.expression`]: undefined }, {}, "missing"],
    ["the schema stays", {}, { [SCHEMA]: undefined }, {}, "missing"],
    ["a value is respelt", {}, { [SCHEMA]: "live " }, { [SCHEMA]: "LIVE" }, "arrived: was respelt by the server."],
    ["a change of letter case does not show", {}, { [SCHEMA]: "landing" }, {}, "missing"],
    ["a table stays", {}, { [`${TABLES}.2`]: undefined }, {}, "missing"],
    ["a table that was to stay is lost", {}, { [X]: 1 }, { [X]: 1, [`${TABLES}.2`]: undefined }, "arrived missing"],
    [
      "the server adds an entry",
      {},
      { [X]: 1 },
      { [X]: 1, [`${ORDERS}.manipulations.1`]: entry("B") },
      "arrived: transformation of SHOP.B was added by the server.",
    ],
    [
      "an empty entry does not show",
      {},
      { [`${ORDERS}.configurations`]: [{ name: "SHOP.B" }] },
      {},
      ": does not show in the export",
    ],
    [
      "an entry with a filter does not show",
      {},
      { [`${ORDERS}.manipulations.1`]: entry("B", { other: 1, expression: "1" }) },
      {},
      "missing",
    ],
    ["a column does not show", {}, { [`${CHANGES}.transform_columns.1`]: { column_name: "PIN" } }, {}, "missing"],
    [
      "the rules keep their order",
      { [RULES]: [{ name: "a" }, { name: "b" }] },
      { [RULES]: [{ name: "b" }, { name: "a" }] },
      { [RULES]: [{ name: "a" }, { name: "b" }] },
      "missing",
    ],
    ["a new rule lacks its action", {}, NEW_RULE, { [`${RULES}.2`]: { name: "r", weight: 1 } }, "arrived missing"],
    [
      "a new rule lacks a detail",
      {},
      NEW_RULE,
      { [`${RULES}.2`]: { name: "r", action: "A" } },
      "arrived: does not show in the export",
    ],
    [
      "a new rule is respelt",
      {},
      NEW_RULE,
      { [`${RULES}.2`]: { name: "r", action: "A", weight: "1" } },
      "arrived: was respelt",
    ],
    ["a new task gains a key", {}, fresh(), fresh({ action: "A" }), "arrived: fresh: action was added by the server."],
    [
      "a new task lacks a setting",
      {},
      fresh({ task_settings: { full_load_sub_tasks: 9 } }),
      fresh(),
      "arrived missing",
    ],
    ["a new task does not show", {}, fresh(), {}, "missing"],
    ["a password has new ciphertext", {}, { [PASSWORD]: "clear" }, { [PASSWORD]: "{ZA02}" }, "arrived"],
    [
      "a password has its old ciphertext",
      {},
      { [PASSWORD]: "clear" },
      {},
      ": endpoint Shop Oracle: db_settings.password is a secret, so no export can confirm it.",
    ],
    ["ciphertext does not show", {}, { [PASSWORD]: "{ZA01}" }, {}, "missing"],
    ["another secret is encrypted anew", {}, { [X]: 1 }, { [X]: 1, [PASSWORD]: "{ZA02}" }, "arrived"],
  ])("%s", (_name, before, wanted, after, expected) => {
    const { arrived, missing, warnings } = verifyImport(server(before), server(wanted), server(after));
    const [state, warning] = expected.split(/: (.*)/s);
    expect([arrived && "arrived", missing.length > 0 && "missing"].filter(Boolean).join(" ")).toBe(state);
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });
});

describe("a journal's definition matches the live task", () => {
  const other = { [`${TABLES}.3`]: table("OLD") };

  test.each([
    [{}, true],
    [{ [`${TARGET}.extra`]: "added" }, true],
    [other, true],
    [{ [`${COMMON}.password`]: "{ZA02}", "databases.0.db_settings.server": "other" }, true],
    [{ [`${TABLES}.3`]: table("THIRD") }, false],
    [{ [`${TABLES}.2`]: undefined }, false],
    [{ [`${TARGET}.default_schema`]: "LIVE" }, false],
    [{ [`${TARGET}.handle_drop_ddl`]: false }, false],
    [{ [ORDERS]: undefined }, false],
  ])("with %j: %s", (live, expected) => {
    expect(matches(server(live), server({ [`${COMMON}.password`]: "<redacted>" }), server(other))).toBe(expected);
  });

  test("an old definition without the task matches only while the task is absent", () => {
    const [without, whole] = [server({ [ORDERS]: undefined }), server()];
    expect([matches(without, without, whole), matches(whole, without, whole)]).toEqual([true, false]);
  });

  test("a rule of the other definition is no table that stayed", () => {
    const rule = { [`${RULES}.2`]: { name: "r" } };
    expect(matches(server(rule), server(), server(rule))).toBe(false);
  });
});

test.each([
  ["%", "", true],
  ["ORD%", "orders", true],
  ["%DER%", "ORDERS", true],
  ["O%D%S", "ORDERS", true],
  ["ORDERS", "ORDERS", true],
  ["ORDER", "ORDERS", false],
  ["RD%", "ORDERS", false],
  ["%ER", "ORDERS", false],
  ["%X%", "ORDERS", false],
  ["%S%O%", "ORDERS", false],
  ["AB%BC", "ABC", false],
  ["%AB%B", "AB", false],
  ["O_DERS", "ORDERS", false],
])("the pattern %s selects %s: %s", (pattern, name, expected) => {
  const selects = selectorOf({ tables: [], includedPatterns: [table(pattern)], excludedPatterns: [] });
  expect([selects(table(name)), selects(table(name, "HR"))]).toEqual([expected, false]);
});

describe("refusals", () => {
  test.each([
    ["2023.5.0.1", false],
    ["2023.11.0.1", false],
    ["2024.1.0.1", false],
    [undefined, false],
    ["2023.4.0.1", true],
    ["2022.11.0.1", true],
    ["2023", true],
  ])("a definition of 2023.5 for a server of %s is newer: %s", (version, isNewer) => {
    expect(checkRelease(server(), version, { force: true })).toEqual(
      isNewer ? [expect.stringContaining("may not load")] : [],
    );
  });

  test("a definition without a release gets a warning", () => {
    expect(checkRelease({}, "2023.5", {})).toEqual([expect.stringContaining("no _version")]);
  });

  test.each([
    [{ source: undefined }, "The task has no source. Nothing was changed."],
    [{ source: "target" }, '"target" is a TARGET on s, and the task needs a SOURCE'],
    [{ targets: ["source"] }, '"source" is a SOURCE on s, and the task needs a TARGET'],
    [{ targets: ["unpaid"] }, 'does not cover the endpoint "unpaid"'],
    [{ targets: ["targte"] }, 'Did you mean "target"? Rename it in an overlay'],
  ])("a task with %j", (task, message) => {
    const endpoints = [
      { name: "source", role: "SOURCE" },
      { name: "target", role: "TARGET" },
      { name: "unpaid", is_licensed: false },
    ];
    const check = () =>
      refuseUnfitEndpoints({ source: "source", targets: ["target"], ...task }, server(), { server: "s", endpoints });
    expect(check).toThrow(message);
  });
});
