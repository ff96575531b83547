import { describe, expect, test } from "vitest";
import { lintDefinitions, parseDefinition } from "../src/index.js";
import { LINT_RULES, lintChange, lintServerParts, withLines } from "../src/internal.js";
import { edited, fixture } from "./support.js";

const IGNORE = "ERROR_POLICY_IGNORE_RECORD";

const briefly = (findings) =>
  findings.map(({ severity, rule, task, endpoint }) => `${severity} ${rule} ${task ?? endpoint ?? ""}`.trim());
/** The sample server, after `change(orders, body)`. */
const server = (change) => edited("server", (body) => change(body.tasks[0], body));
const lint = (change) => briefly(lintDefinitions(server(change)));
const tablesOf = (task) => task.source.source_tables;
const set = Object.assign;
const rename = (name) => (orders) => set(orders.task, { name });
const common = (settings) => (orders) => set(orders.task_settings.common_settings, settings);
const target = (settings) => (orders) => set(orders.task_settings.target_settings, settings);
const policy = (group, key) => (orders) => set(orders, { error_behavior: { [group]: { [key]: IGNORE } } });
const setting = (settings) => (_orders, body) => set(body.databases[0].db_settings, settings);
const endpoint = (name, db_settings = {}) => ({ name, db_settings });
const all =
  (...changes) =>
  (orders, body) => {
    for (const change of changes) change(orders, body);
  };
const asStaging = (orders) => set(orders.task, { task_type: "_LOG_STREAM" });

test.each(["task", "task-same-meaning", "server"])("the sample %s has no finding", (name) => {
  expect(lintDefinitions(parseDefinition(fixture(name)))).toEqual([]);
});

/** For each rule: what it gives for `orders`, the edits that it must find, and those that it must not. */
const CASES = {
  "error broken-reference orders": [
    {
      "the source's database_name": (orders) => set(orders.source.rep_source, { database_name: "billing_sql" }),
      "the name of source_tables": (orders) => set(tablesOf(orders), { name: "billing_sql" }),
      "the target's target_name": (orders) => set(orders.targets[0].rep_target, { target_name: "lake" }),
      "a missing endpoint": (_orders, body) => body.databases.shift(),
    },
    { "an export without endpoints": (_orders, body) => delete body.databases },
  ],
  "error broken-reference gone": [
    { "a schedule's missing task": (_orders, body) => set(body.scheduler.jobs[0], { task: "gone" }) },
    {
      "a schedule's task in capitals": (_orders, body) => set(body.scheduler.jobs[0], { task: "ORDERS" }),
      "a file without tasks": (_orders, body) => delete body.tasks,
    },
  ],
  "error duplicate-table orders": [
    { "a repeat": (orders) => tablesOf(orders).explicit_included_tables.push({ owner: "SHOP", name: "ORDERS" }) },
    {
      "another schema": (orders) => tablesOf(orders).explicit_included_tables.push({ owner: "B", name: "ORDERS" }),
      "other letter case": (orders) =>
        tablesOf(orders).explicit_included_tables.push({ owner: "SHOP", name: "orders" }),
    },
  ],
  "error clear-text-secret Shop Oracle": [
    Object.fromEntries(
      [
        { password: "hunter2" },
        { password: 123456 },
        { password: "$ecret" },
        { adlsclientappkey: "abc" },
        { blobstorageaccountkey: "abc" },
        { blobstoragesastoken: "sv=1" },
        { connectioninfo: { password: "abc" } },
        { additionalConnectionProperties: "UID=a;PWD=hunter2" },
        { additionalConnectionProperties: "UsePassword=1;PWD={hunter2}" },
        { properties: 'sasl.jaas.config=Plain required password="hunter2";' },
        { server: "mongodb://a:hunter2@db/x" },
        { secretKey: "abc" },
        { storageAccessKey: "abc" },
        { password: "TOP_SECRET" },
      ].map((settings) => [JSON.stringify(settings), setting(settings)]),
    ),
    Object.fromEntries(
      [
        ...[`\${PW}`, `\${env:PW}`, `\${{ secrets.PW }}`, "$(PW)", "$DB_PW", "%DB_PW%", "<redacted>", "****", ""].map(
          (password) => ({ password }),
        ),
        ...["%PW%", "__PW__", "$PASSWORD", "[redacted]", "{{ vault.pw | trim }}", "{ZA01},{ZA02}"].map((password) => ({
          password,
        })),
        { password: `{${"C7".repeat(20)}}` },
        { password: { secret: "AEM_SECRET_PW" } },
        ...["PWD=<password>", "PWD=$DB_PW", "PWD=xxxx", "UsePassword=1;token=false"].map((text) => ({
          properties: `${text};UID=a`,
        })),
        { server: "mongodb://a:$DB_PW@db/x" },
        { routingKey: "orders", consumerKey: "abc", stagingS3AccessKey: "abc", credentials: "IAM_ROLE" },
        { usepassword: "Y", savePassword: 1 },
        { additionalConnectionProperties: `UID=a;PWD=\${PW}` },
        { s3AccessKey: "abc", messageKey: "PRIMARY_KEY", privateKeyFile: "a.p8", tokenLifetime: 60 },
        { sslClientKey: "C:\\keys\\client.pem", passwordSecretName: "db" },
      ].map((settings) => [JSON.stringify(settings), setting(settings)]),
    ),
  ],
  "warning debug-logging orders": [
    {
      DEBUG: (orders) => set(orders, { loggers: { $type: "ComponentLoggers", SORTER: "DEBUG" } }),
      DETAILED_DEBUG: (orders) => set(orders, { loggers: { DATA_RECORD: "DETAILED_DEBUG" } }),
    },
    { INFO: (orders) => set(orders, { loggers: { SORTER: "INFO", loggers_configuration: {} } }) },
  ],
  "note debug-logging orders": [
    {
      trace_on_error: (orders) =>
        set(orders, { loggers: { SORTER: "DEBUG", loggers_configuration: { trace_on_error: true } } }),
    },
    {},
  ],
  "warning ignored-errors orders": [
    {
      inserts: policy("apply_error_behavior", "insert_policy"),
      updates: policy("apply_error_behavior", "update_policy"),
      "data errors": policy("data_error_behavior", "policy"),
      truncation: policy("data_error_behavior", "truncation_policy"),
      "the server's policy": (orders, body) => policy("apply_error_behavior", "insert_policy")(body) && orders,
    },
    {
      deletes: policy("apply_error_behavior", "delete_policy"),
      "the server's policy, where the task has its own": (orders, body) =>
        policy("apply_error_behavior", "insert_policy")(body) && set(orders, { error_behavior: {} }),
    },
  ],
  "warning parallel-apply-policy orders": [
    { "the server's policy": common({ batch_apply_use_parallel_bulk: true }) },
    {
      "its own policy": all(common({ batch_apply_use_parallel_bulk: true }), (one) => set(one, { error_behavior: {} })),
      "transactional apply": common({ batch_apply_use_parallel_bulk: true, batch_apply_enabled: false }),
    },
  ],
  "warning task-name a:b": [{ "a colon": rename("a:b") }, { accents: rename("Aufträge u\u0308") }],
  "warning task-name 注文": [{ "other letters": rename("注文") }, {}],
  [`warning task-name ${"x".repeat(33)}`]: [{ 33: rename("x".repeat(33)) }, { 32: rename("x".repeat(32)) }],
  "warning garbled-text orders": [
    {
      "code page 850": target({ default_schema: "AUFTR├äGE" }),
      "code page 1252": target({ default_schema: "MÃ¼ller" }),
      "a sign within a word": target({ default_schema: "coÃ»t" }),
    },
    Object.fromEntries(
      ["AUFTRÄGE größe Заказы 注文", "książka usunąć", "«IRMÃ» AMANHÃ…", "«\u00a0été\u00a0»", "ลง"].map((text) => [
        text,
        target({ default_schema: text }),
      ]),
    ),
  ],
  "warning no-tables orders": [
    { "an empty list": (orders) => set(tablesOf(orders), { explicit_included_tables: [] }) },
    {
      "a pattern": (orders) =>
        set(tablesOf(orders), { explicit_included_tables: [], included_pattern: [{ owner: "SHOP", name: "%" }] }),
    },
  ],
  "note unused-endpoint spare": [
    { "no user": (_orders, body) => body.databases.push(endpoint("spare")) },
    {
      "a back end": all(setting({ backend_db: "spare" }), (_orders, body) => body.databases.push(endpoint("spare"))),
      "a lender": all(setting({ username: "ref:spare" }), (_orders, body) => body.databases.push(endpoint("spare"))),
      "a standby": (_orders, body) => body.databases.push(endpoint("warehouse__Secondary")),
    },
  ],
  "note staging-without-readers orders": [
    {
      "no reader": asStaging,
      "a Log Stream target, without task_type": (orders, body) => {
        body.tasks = [orders];
        body.scheduler.jobs = [];
        body.databases.pop();
        set(body.databases[1], { type_id: "LOG_STREAM_COMPONENT_TYPE" });
      },
    },
    {
      "a reader through another endpoint": all(asStaging, (_orders, body) => {
        set(body.databases[2].db_settings, { username: "ref:stream" });
        body.databases.push(endpoint("stream", { logstreamstagingtask: "orders" }));
      }),
      "a reader": all(asStaging, (_orders, body) =>
        set(body.databases[2].db_settings, { logstreamstagingtask: "orders" }),
      ),
      "no endpoints": all(asStaging, (_orders, body) => delete body.databases),
    },
  ],
  "note append-on-reload orders": [
    { "do nothing": target({ drop_table_if_exists: false }) },
    {
      truncate: target({ drop_table_if_exists: false, truncate_table_if_exists: true }),
      "no full load": all(target({ drop_table_if_exists: false }), common({ full_load_enabled: false })),
    },
  ],
};

describe.each(Object.entries(CASES))("%s", (expected, [found, passed]) => {
  for (const [name, change] of Object.entries(found))
    test(`is given for ${name}`, () => expect(lint(change)).toEqual([expected]));
  for (const [name, change] of Object.entries(passed))
    test(`is not given for ${name}`, () => expect(lint(change)).toEqual([]));
});

test("no-version is given for an export without _version", () => {
  const { _version, ...rest } = JSON.parse(fixture("task"));
  expect(briefly(lintDefinitions(parseDefinition(JSON.stringify(rest))))).toEqual(["warning no-version orders"]);
});

test("one task's export says nothing about unused endpoints or readers", () => {
  const change = (body) => asStaging(body.tasks[0]) && body.databases.push(endpoint("spare"));
  expect(lintDefinitions(edited("task", change))).toEqual([]);
});

test("a staging task is not held to the rules for target tables", () => {
  const change = ({ tasks: [task] }) => {
    all(asStaging, common({ batch_apply_use_parallel_bulk: true }), target({ drop_table_if_exists: false }))(task, {});
    delete tablesOf(task).explicit_included_tables;
  };
  expect(lintDefinitions(edited("task", change))).toEqual([]);
});

test("a column that a rule calls PASSWORD is no secret", () => {
  const change = (orders) => set(orders.global_manipulation.rules[0].column, { name: "PASSWORD", value: "none" });
  expect(lint(change)).toEqual([]);
});

test("a task and an endpoint that stand in several exports get each finding once", () => {
  const change = (body) => {
    set(body.tasks[0], { loggers: { IO: "DEBUG" } });
    set(body.databases[0].db_settings, { password: "hunter2" });
  };
  expect(briefly(lintDefinitions([edited("server", change), edited("task", change)]))).toEqual([
    "error clear-text-secret Shop Oracle",
    "warning debug-logging orders",
  ]);
});

test("no finding holds a secret, also not a garbled one", () => {
  const findings = lintDefinitions(server(setting({ password: "hunter2-MÃ¼ller" })));
  expect(findings.map(({ rule }) => rule)).toEqual(["clear-text-secret", "garbled-text"]);
  expect(JSON.stringify(findings)).not.toContain("hunter2");
});

describe("shared-target-table", () => {
  /** The sample with a copy of `orders`. Its global rule leaves the schema unresolved, unless `plain` removes it. */
  const withCopy = (change = (_copy, _orders, _body) => {}) =>
    server((orders, body) => {
      const copy = structuredClone(orders);
      copy.task.name = "copy";
      body.tasks.push(copy);
      change(copy, orders, body);
    });
  const shared = (change?) => briefly(lintDefinitions(withCopy(change)));
  const plain = (change) => (copy, orders, body) => {
    for (const task of [copy, orders]) delete task.global_manipulation;
    change(copy, orders, body);
  };
  const only = (task, lists) => set(tablesOf(task), { explicit_included_tables: [], ...lists });
  const tables = (owner, ...names) => names.map((name) => ({ owner, name }));
  const BOTH = ["warning shared-target-table orders", "warning shared-target-table copy"];

  test("names the table and the other task", () => {
    const change = plain((copy) => only(copy, { explicit_included_tables: tables("OTHER", "ORDER_LINES") }));
    expect(lintDefinitions(withCopy(change))[0].message).toBe(
      "The task orders shares a target table: LANDING.ORDER_LINES on warehouse (with copy).",
    );
  });

  test.each<[string, unknown]>([
    ["the same unresolved rules", () => {}],
    ["a pattern that takes a named table", plain((copy) => only(copy, { included_pattern: tables("SHOP", "%LINES") }))],
    [
      "the same pattern",
      (copy, orders) => [copy, orders].map((task) => only(task, { included_pattern: tables("SHOP", "%") })),
    ],
    [
      "a rename",
      plain((copy) => {
        only(copy, { explicit_included_tables: tables("A", "B") });
        copy.manipulations = [{ name: "A.B", table_manipulation: { new_table_name: "ORDER_LINES" } }];
      }),
    ],
  ])("is given for %s", (_name, change) => expect(shared(change).sort()).toEqual(BOTH.toSorted()));

  test.each<[string, unknown]>([
    ["another schema", plain(target({ default_schema: "LIVE" }))],
    ["another schema under unresolved rules", target({ default_schema: "LIVE" })],
    ["other unresolved rules", (copy) => set(copy.global_manipulation.rules[1], { sub_action: "ADD_SUFFIX" })],
    [
      "a rule with the task's name",
      (copy, orders) =>
        [copy, orders].map((task) => set(task.global_manipulation.rules[1], { value: "$AR_M_TASK_NAME" })),
    ],
    [
      "excluded tables",
      plain((copy) =>
        only(copy, {
          included_pattern: tables("SHOP", "%"),
          excluded_pattern: tables("SHOP", "ORDER%", "PRICE$HISTORY"),
        }),
      ),
    ],
    ["a task that only stores changes", common({ full_load_enabled: false, apply_changes_enabled: false })],
    ["a Kafka target", (_copy, _orders, body) => set(body.databases[1], { type_id: "KAFKA_COMPONENT_TYPE" })],
  ])("is not given for %s", (_name, change) => expect(shared(change)).toEqual([]));

  test("is a note if the row filters differ", () => {
    const change = plain((copy) => {
      only(copy, { explicit_included_tables: tables("SHOP", "ORDERS") });
      copy.manipulations[0].table_manipulation.expression = "$STATUS = 'X'";
    });
    expect(shared(change)).toEqual(BOTH.map((line) => line.replace("warning", "note")));
  });

  test("gives each of many tasks one short finding", () => {
    const many = server((orders, body) => {
      for (let index = 0; index < 300; index++)
        body.tasks.push({ ...orders, task: { ...orders.task, name: `t${index}` } });
    });
    const findings = lintDefinitions(many);
    expect(findings).toHaveLength(301);
    expect(findings[300].message).toContain("(with orders, t0, t1 and 297 more)");
  });

  test("holds the parts of one server against each other, and never two servers", () => {
    const [one, other] = [edited("task"), edited("task", (body) => rename("copy")(body.tasks[0]))];
    expect(briefly(lintDefinitions([one, other]))).toEqual(BOTH);
    const named = [one, other].map((definition, index) => ({ server: `s${index}`, definition }));
    expect(lintDefinitions(named)).toEqual([]);
    expect(lintDefinitions([edited("server"), server(rename("copy"))])).toEqual([]);
  });
});

describe("a rule that is off", () => {
  const noisy = server((_orders, body) => body.tasks.map((task) => set(task, { loggers: { IO: "DEBUG" } })));

  test("is silent for all, or for one task", () => {
    expect(lintDefinitions(noisy, { off: ["debug-logging"] })).toEqual([]);
    expect(briefly(lintDefinitions(noisy, { tasks: { Orders: { off: ["debug-logging"] } } }))).toEqual([
      "warning debug-logging invoices nightly",
    ]);
  });

  test("must exist", () => {
    expect(() => lintDefinitions(noisy, { tasks: { orders: { off: ["debug"] } } })).toThrow('no rule "debug"');
    expect(() => lintDefinitions(noisy, { of: ["debug-logging"] })).toThrow('no setting "of"');
  });
});

describe("a change", () => {
  const change = (live, sent) =>
    briefly(lintChange({ server: "s", live, coverage: "whole", listed: [], sent: [sent] }));
  const logging = (IO, trace_on_error = false) =>
    server((orders) => set(orders, { loggers: { IO, loggers_configuration: { trace_on_error } } }));

  test.each([
    ["a note becomes a warning", logging("DEBUG", true), logging("DEBUG")],
    ["a logger says more", logging("DEBUG"), logging("DETAILED_DEBUG")],
  ])("is news if %s, and not the reverse", (_name, milder, worse) => {
    expect(change(milder, worse)).toEqual(["warning debug-logging orders"]);
    expect(change(worse, milder)).toEqual([]);
  });

  test("is news if it ignores a second kind of error, and not if the task takes over the server's policy", () => {
    const inserts = policy("apply_error_behavior", "insert_policy");
    const live = server((_orders, body) => inserts(body));
    const updates = (orders) => set(orders.error_behavior.apply_error_behavior, { update_policy: IGNORE });
    expect(change(live, server(inserts))).toEqual([]);
    expect(change(live, server(all(inserts, updates)))).toEqual(["warning ignored-errors orders"]);
  });

  test("is no news if it sends one of many tasks that have long shared a table", () => {
    const reader = (orders, name) => ({
      ...orders,
      task: { ...orders.task, name },
      source: { source_tables: { included_pattern: [{ owner: "SHOP", name: `%${name.slice(1)}` }] } },
    });
    const live = server((orders, body) => {
      for (let index = 0; index < 30; index++) body.tasks.push(reader(orders, `t${index === 29 ? "LINES" : index}`));
    });
    const sent = edited("task", (body) => set(body, { tasks: [reader(body.tasks[0], "tLINES")] }));
    expect(change(live, sent)).toEqual([]);
  });

  test("knows a stream from the server's list, where the exports have no endpoints", () => {
    const alone = (name) => edited("task", (body) => rename(name)(body.tasks[0]) && delete body.databases);
    const on = (type) =>
      lintChange({
        server: "s",
        live: alone("a"),
        coverage: "part",
        listed: [{ name: "warehouse", type }],
        sent: [alone("b")],
      });
    expect([on("Oracle").length, on("Azure Event Hubs").length]).toEqual([2, 0]);
  });
});

test.each([
  ["a comment and CRLF", (text) => Buffer.from(`// Host name: a\n${text}`.replaceAll("\n", "\r\n")), 1],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le"), 0],
])("a finding has its line in a file with %s", (_name, save, extra) => {
  const text = fixture("server").replace(/"\{ZA18\w+\}"/, '"hunter2"');
  const [bytes, line] = [save(text), text.split("\n").findIndex((one) => one.includes("hunter2")) + 1 + extra];
  const definition = parseDefinition(bytes);
  expect(withLines(lintServerParts([definition], {}), definition, bytes, {})).toMatchObject([{ line }]);
});

test("the manual's page of rules is the one that the rules give", async () => {
  const anchor = (id) => `[\`${id}\`](#${id})`;
  const levelOf = ({ severity, noteWhen }) => (noteWhen ? `${severity}; a note ${noteWhen}` : severity);
  const page = [
    "# Lint rules",
    "<!-- Generated from packages/definitions/src/lint/rules. To write it again, run: pnpm test definitions/test/lint -u -->",
    "`aem lint` exits with 3 on an error or a warning. A note does not change the exit code.\n[Check definitions for mistakes](../how-to/lint.md) shows how to run it, and how to switch a rule off.",
    ["| Rule | Severity |", "|---|---|", ...LINT_RULES.map((rule) => `| ${anchor(rule.id)} | ${levelOf(rule)} |`)].join(
      "\n",
    ),
    ...LINT_RULES.flatMap(({ id, finds, reason, remedy }) => [
      `## ${id}`,
      finds,
      `- **Why it matters:** ${reason}\n- **What to do:** ${remedy}`,
    ]),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("../../../docs/reference/lint-rules.md");
});
