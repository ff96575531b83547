import { cpSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { diffDefinitions, formatDefinition } from "@aem-sdk/definitions";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { loadProject } from "../src/workflows/project/files/load.js";
import { fillSecrets } from "../src/workflows/project/files/secrets.js";
import { bodyOf, failure, scratch } from "./support/estate.js";
import { BODY, filesIn } from "./support/project-files.js";
import { secretsOf } from "./support/secrets.js";

const TASK = "servers/test-1/tasks/orders.json";
const ENDPOINT = "servers/test-1/endpoints/warehouse.json";
const SCHEDULES = "servers/test-1/schedules.json";
const PROD = "environments/prod.json";

/** A copy of the stored project of version 1. */
function project() {
  const outside = scratch();
  const dir = join(outside, "project");
  cpSync(fileURLToPath(new URL("fixtures/project-v1", import.meta.url)), dir, { recursive: true });
  const load = (more = {}) => loadProject({ dir, env: "prod", ...more });
  const problems = async (more) =>
    (await failure(load(more))).problems.map(
      ({ path, line, column, message }) => `${path.slice(dir.length + 1)}:${line}:${column}: ${message}`,
    );
  return { dir, outside, load, problems, ...filesIn(dir) };
}

const withOverlay = (overlay) => ({ version: 1, servers: { "test-1": { overlay: { version: 2, ...overlay } } } });

test("the stored project of version 1 opens whole", async () => {
  const { settings, servers, warnings } = await project().load();
  expect([settings, warnings]).toEqual([
    {
      manager: "em.example.com",
      manageEndpoints: true,
      manageSchedules: false,
      keepStopped: ["archive*"],
      ignore: ["task_settings.target_settings.added_by_server"],
    },
    [],
  ]);
  expect(servers).toMatchObject([{ folder: "test-1", server: "prod-1", skipped: ["scratch"] }]);
  const { tasks, databases, scheduler } = bodyOf(formatDefinition(servers[0].definition));
  expect(tasks).toMatchObject([
    { task: { name: "prod-orders" }, task_settings: { target_settings: { default_schema: "LIVE" } } },
  ]);
  expect(databases.map(({ db_settings }) => db_settings.password.secret)).toEqual([
    "AEM_SECRET_TEST_1_SHOP_ORACLE_PASSWORD",
    "AEM_SECRET_LIVE_WAREHOUSE",
  ]);
  expect(scheduler.jobs).toMatchObject([{ task: "prod-orders" }]);
});

test("fills in the secrets, and names each variable that is missing", async () => {
  const [{ definition }] = (await project().load()).servers;
  const variables = { AEM_SECRET_LIVE_WAREHOUSE: 'a"b', AEM_SECRET_TEST_1_SHOP_ORACLE_PASSWORD: "c" };
  const filled = fillSecrets(definition, variables);
  expect(bodyOf(formatDefinition(filled)).databases[1].db_settings.password).toBe('a"b');
  expect([secretsOf(definition).length, secretsOf(filled).length]).toEqual([2, 0]);
  expect(() => fillSecrets(definition, { AEM_SECRET_LIVE_WAREHOUSE: "" })).toThrow(/SHOP_ORACLE.*LIVE_WAREHOUSE/);
});

describe("reads the same", () => {
  const sorted = (value) => {
    if (Array.isArray(value)) return value.map(sorted);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.keys(value)
        .sort()
        .map((key) => [key, sorted(value[key])]),
    );
  };

  test.each([
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with a byte-order mark", (text) => `\ufeff${text}\n`],
    ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["with sorted keys", (text) => sorted(JSON.parse(text))],
    ["on one line, after a comment", (text) => `// Host name: x\n${JSON.stringify(JSON.parse(text))}`],
  ])("files saved %s", async (_name, save) => {
    const { load, all, write } = project();
    const before = await load();
    for (const [path, text] of Object.entries(all())) write(path, save(text));
    const after = await load();
    expect(after).toEqual(before);
    expect(diffDefinitions(before.servers[0].definition, after.servers[0].definition)).toEqual([]);
  });

  test("an endpoint and schedules without the definition around them", async () => {
    const { load, read, write } = project();
    const before = await load();
    write(ENDPOINT, bodyOf(read(ENDPOINT)).databases[0]);
    write(SCHEDULES, bodyOf(read(SCHEDULES)).scheduler);
    expect(formatDefinition((await load()).servers[0].definition)).toBe(formatDefinition(before.servers[0].definition));
  });
});

test("keeps unknown keys and every digit, and drops a task's id", async () => {
  const { load, read, write } = project();
  const more = '"common_settings":\t{"task_uuid": "u", "future": {"2": 1.50, "1": 12345678901234567891}';
  write(TASK, read(TASK).replace('"common_settings":\t{', more));
  const text = formatDefinition((await load()).servers[0].definition).replace(/\s/g, "");
  expect(text).toContain('"common_settings":{"future":{"2":1.50,"1":12345678901234567891}}');
});

test("names all bad files at once, each with its line and column", async () => {
  const { problems, write, read } = project();
  write("aem.json", '{"format": "aem-project", "version": 1,\n "ignored": []}');
  write(PROD, '{"version": 1,\n  "url": "x",\n  "manageEndpoints": "yes"}');
  write("servers/test-1/tasks/a.json", '{\n  "a": 1\n  "b": 2\n}');
  write("servers/test-1/tasks/b.json", "");
  write(
    "servers/test-1/tasks/z.json",
    read(TASK).replace('"name":\t"sit-orders",\n\t\t\t\t\t', '"name":\t"SIT-orders",\n'),
  );
  write(ENDPOINT, '{"name": "warehouse", "db_settings": {\r\n  "password": "MARK"}}');
  expect(await problems()).toEqual([
    expect.stringMatching(/^aem.json:2:2: The file has the key "ignored"/),
    expect.stringMatching(/^environments.prod.json:2:3: The file has the key "url"/),
    "environments/prod.json:3:3: manageEndpoints must be true or false.",
    expect.stringMatching(/tasks.a.json:2:9: .*a comma is missing/),
    "servers/test-1/tasks/b.json:1:1: The file is empty.",
    expect.stringMatching(/tasks.z.json:6:6: The task "SIT-orders" is also in .*orders.json/),
    expect.stringMatching(/^(?!.*MARK).*warehouse.json:2:3: "password" holds a secret/),
  ]);
});

test.each([
  [TASK, ({ tasks }) => tasks.push({ task: { name: "b" } }), "exactly one task"],
  [TASK, ({ tasks }) => delete tasks[0].task.name, "has no task.name"],
  [TASK, ({ tasks }) => Object.assign(tasks[0].task, { name: "..\\..\\x" }), "would lead outside"],
  [TASK, ({ tasks }) => Object.assign(tasks[0], { deep: [{ blob: "x{ZA00FF}" }] }), '"blob" holds a secret'],
  [TASK, ({ tasks }) => Object.assign(tasks[0], { hook: { token: "MARK" } }), '"token" holds a secret'],
  [TASK, (body) => Object.assign(body, { databases: [{ name: "e" }] }), "Export the task without its endpoints"],
  [TASK, (_, top) => delete top[BODY], "is not a definition"],
  [ENDPOINT, ({ databases }) => Object.assign(databases[0], { name: "Shop Oracle" }), "is also in"],
  [ENDPOINT, ({ databases }) => Object.assign(databases[0], { name: "../x" }), "would lead outside"],
  [ENDPOINT, ({ databases }) => Object.assign(databases[0], { a: { b: "u=1;pwd=MARK" } }), '"b" holds a secret'],
  [
    ENDPOINT,
    ({ databases }) => Object.assign(databases[0], { a: { secret: "AEM_PASSWORD" } }),
    "reads no other variable",
  ],
  [
    ENDPOINT,
    ({ databases }) => Object.assign(databases[0], { a: { secret: "AEM_SECRET_" } }),
    "reads no other variable",
  ],
  [SCHEDULES, ({ scheduler }) => scheduler.jobs.push({}), "has no name"],
  [SCHEDULES, ({ scheduler }) => Object.assign(scheduler, { jobs: {} }), "a list of"],
])("refuses an edit of %s (%#)", async (path, change, message) => {
  const { problems, edit } = project();
  edit(path, change);
  const found = await problems();
  expect(found).toEqual([expect.stringContaining(message)]);
  expect([found[0].startsWith(path), found[0].includes("MARK")]).toEqual([true, false]);
});

test.each([
  [{ version: 2 }, "2:3: The file has another version"],
  [{ version: 1, manager: "https://a:MARK@host" }, "3:3: manager must be a host"],
  [{ version: 1, servers: { "../project/servers/test-1": {} } }, "must not lead outside"],
  [{ version: 1, servers: { "test-1": { name: "../x" } } }, "would lead outside"],
  [{ version: 1, servers: { "test-2": {} } }, '4:5: No folder in servers matches "test-2". Did you mean "test-1"?'],
  [{ version: 1, servers: { "test-1": {}, other: { name: "TEST-1" } } }, "both go to the server"],
  [
    withOverlay({ tasks: { gone: { skip: true } } }),
    '8:11: The overlay cannot be used: the definition has no task "gone"',
  ],
  [withOverlay({ rename: [{ from: "s*", to: "same" }] }), "would both be named"],
  [withOverlay({ rename: [{ from: "*", to: "../*" }] }), "would lead outside"],
  [
    withOverlay({ endpoints: { warehouse: { settings: { hots: "a" } } } }),
    '8:11: The overlay cannot be used: "warehouse" has no',
  ],
  [withOverlay({ endpoints: { warehouse: { settings: { password: "MARK" } } } }), '10:15: "password" holds a secret'],
  [withOverlay({ endpoints: { warehouse: { addSettings: { x: { secret: "AEM_PASSWORD" } } } } }), "no other variable"],
  [withOverlay({ allTasks: { set: { "a.b": { c: { secret: "HOME" } } } } }), "no other variable"],
  [withOverlay({ allTasks: { set: { "a.b": "{ZA00FF}" } } }), "holds a secret"],
])("refuses the environment %j", async (environment, message) => {
  const { problems, write } = project();
  write(PROD, environment);
  const found = await problems();
  expect(found[0]).toContain(message);
  expect([found[0].startsWith(PROD), found.join().includes("MARK")]).toEqual([true, false]);
});

test("needs an environment if there is any, and else takes each folder for the server of its name", async () => {
  const { load, dir } = project();
  expect(await failure(load({ env: undefined }))).toMatchObject({ code: "INVALID_ARGUMENT", message: /prod/ });
  expect((await failure(load({ env: "prd" }))).message).toContain('Did you mean "prod"?');
  for (const env of ["../aem", "..\\aem", "C:prod", ".."])
    expect((await failure(load({ env }))).message).toContain("would lead outside");
  rmSync(join(dir, "environments"), { recursive: true });
  expect((await load({ env: undefined })).servers).toMatchObject([{ server: "test-1", skipped: [] }]);
  rmSync(join(dir, "aem.json"));
  expect((await failure(load({ env: undefined }))).message).toContain("has no aem.json");
});

test.each(["aem.json", "environments", PROD, "servers", "servers/test-1", "servers/test-1/tasks", TASK, SCHEDULES])(
  "follows a link at %s only within the project",
  async (path) => {
    const { dir, outside, load, problems } = project();
    const linkTo = (target) => {
      cpSync(join(dir, path), target, { recursive: true, dereference: true });
      rmSync(join(dir, path), { recursive: true });
      symlinkSync(target, join(dir, path));
    };
    linkTo(join(dir, "shared"));
    expect((await load()).servers[0].definition.tasks).toHaveLength(1);
    linkTo(join(outside, "project-2"));
    expect((await problems())[0]).toContain(`${path}:1:1: This link leads outside`);
  },
);

test("warns of what it does not read, of names that other systems cannot hold, and of mixed releases", async () => {
  const { load, write, read, edit } = project();
  const named = (name) => read(TASK).replaceAll("sit-orders", name);
  for (const path of ["tasks/new.json.txt", "task/a.json", "tasks/README.md", "tasks/._orders.json", ".gitkeep"])
    write(`servers/test-1/${path}`, "x");
  write("servers/test-1/tasks/a:b.json", named("a"));
  write("servers/test-1/tasks/Orders.json", named("b"));
  edit(TASK, (_, top) => delete top._version);
  edit(SCHEDULES, ({ scheduler }) => scheduler.jobs.push(scheduler.jobs[0]));
  expect((await load()).warnings).toEqual([
    expect.stringMatching(/task: This is not read/),
    expect.stringMatching(/a:b.json: Windows cannot check out/),
    expect.stringMatching(/orders.json: Windows and macOS cannot tell this name from "Orders.json"/),
    expect.stringMatching(/new.json.txt: This is not read/),
    expect.stringMatching(/schedules.json: The job "sit-orders nightly" stands twice/),
    expect.stringMatching(/1 of its tasks, such as sit-orders, have an older _version or none/),
  ]);
});

test("the shipped JSON Schemas take the stored project, and refuse what the reader refuses", () => {
  const { read } = project();
  const [isProject, isEnvironment] = ["aem", "environment"].map((name) =>
    new Ajv().compile(
      JSON.parse(readFileSync(new URL(`../dist/schemas/${name}.schema.json`, import.meta.url), "utf8")),
    ),
  );
  expect([isProject(JSON.parse(read("aem.json"))), isEnvironment(JSON.parse(read(PROD)))]).toEqual([true, true]);
  const bad = [
    {},
    { version: 1, url: "x" },
    withOverlay({ allTasks: { skip: 1 } }),
    withOverlay({ version: 1, rename: [] }),
  ];
  expect([isProject({ version: 1 }), ...bad.map((one) => isEnvironment(one))]).toEqual(Array(5).fill(false));
});
