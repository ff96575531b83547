// Keeps the tables of docs/reference equal to what the code does.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import * as definitions from "@aem-sdk/definitions";
import * as helpers from "@aem-sdk/helpers";
import { describe, expect, test } from "vitest";
import { MEANINGS } from "../../cli/dist/exit-codes.js";
import { SERVER_SERIES } from "../../cli/dist/metrics/server-series.js";
import { TASK_SERIES } from "../../cli/dist/metrics/task-series.js";
import { createProgram } from "../../cli/dist/program.js";
import { start } from "../../cli/test/support.js";
import { generalErrors, operationTable } from "../../types/dist/index.js";

const page = (name) => readFileSync(join(root, "docs/reference", `${name}.md`), "utf8");
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const sorted = (names) => [...new Set(names)].sort();
const rowsOf = (text) => captures(text, /^\| (.*) \|$/gm).map((row) => row.split(" | "));
const firstCells = (text) => captures(text, /^\| `([^`]+)` \|/gm);
const commandsIn = (text) => captures(text, /`aem ([^`]+)`/g);

function sectionOf(text, anchor) {
  const anchorOf = (section) => section.split("\n")[0].toLowerCase().replaceAll(" ", "-");
  return text.split("\n## ").find((section) => anchorOf(section) === anchor);
}

const source = ["client", "definitions", "helpers", "cli"]
  .map((name) => join(root, "packages", name, "src"))
  .flatMap((dir) => readdirSync(dir, { recursive: true }).map((path) => join(dir, path)))
  .filter((path) => path.endsWith(".ts") && !path.includes("generated"))
  .map((path) => readFileSync(path, "utf8"))
  .join("\n");

const program = await createProgram({ io: process, finish() {} });
const commands = program.commands.flatMap((command) =>
  command.commands.length === 0 || command.name() === "api"
    ? [command.name()]
    : command.commands.map((subcommand) => `${command.name()} ${subcommand.name()}`),
);

const namesOf = (lines) => sorted(lines.map((line) => line.split(" --")[0]));

const ORDERS = "--server prod-1 --task orders";
const NIGHTLY = "--server prod-1 --task nightly";
const DBA = "--server prod-1 --group CORP\\dba";
const EXPORT = "tasks export test-1/orders --with-endpoints --output ./orders.json";
const PULL = "pull ./estate --server prod-1";
const LOSE_NIGHTLY = ["backup ./backup --server prod-1", `tasks delete ${NIGHTLY}`];
const GRANT = `acl grant ${DBA} --role Operator`;
const ADD_PROFILE = "profile add test --url em-test.example.com --token-env TEST_TOKEN";

const edit =
  (file, from, to) =>
  ({ path }) =>
    writeFileSync(path(file), readFileSync(path(file), "utf8").replace(from, to));
const write =
  (file, text) =>
  ({ path }) =>
    writeFileSync(path(file), text);
const CHANGE_PROJECT = [PULL, edit("estate/servers/prod-1/tasks/orders.json", '"ORDERS"', '"GIFTS"')];

/** For each command, the steps that an Admin takes first, and last the arguments of a run that has work to do. */
const RUNS = {
  status: [""],
  metrics: ["--once"],
  "servers list": [""],
  inventory: [""],
  "inventory --by endpoint": [""],
  audit: [`tasks stop ${ORDERS}`, ""],
  doctor: [""],
  "tasks list": [""],
  "tasks show": ["prod-1/orders"],
  "tasks wait": [`${ORDERS} --until RUNNING`],
  "tasks start": ["--server test-1 --task orders"],
  "tasks stop": [ORDERS],
  "tasks load": [NIGHTLY],
  "tasks export": ["prod-1/orders"],
  "tasks clone": ["prod-1/orders --name copy"],
  "tasks delete": [NIGHTLY],
  "tables list": [ORDERS],
  "tables reload": ["--failed"],
  "tables resume": ["--failed"],
  "tables import": [PULL, write("gifts.csv", "schema,table\nSHOP,GIFTS\n"), "./gifts.csv ./estate --task orders"],
  "endpoints list": [""],
  "endpoints test": ["--server prod-1"],
  "endpoints switch": ["--server prod-1 --endpoint Shop+Oracle --configuration Secondary"],
  "endpoints rotate": ["--server prod-1 --endpoint warehouse --secret-env NEW_PASSWORD --journal ./rotate.json"],
  pause: [`${ORDERS} --journal ./window.json`],
  resume: [`pause ${ORDERS} --journal ./window.json`, "--journal ./window.json"],
  diff: ["server:prod-1/orders server:test-1/orders"],
  lint: ["server:prod-1"],
  "deploy --dry-run": [EXPORT, "./orders.json --server prod-1 --journal ./deploy.json"],
  deploy: [EXPORT, "./orders.json --server prod-1 --journal ./deploy.json"],
  "deploy --with-endpoints": [EXPORT, "./orders.json --server prod-1 --reload skip --journal ./deploy.json"],
  pull: ["./estate --server prod-1"],
  plan: [...CHANGE_PROJECT, "./estate"],
  apply: [...CHANGE_PROJECT, "./estate --journal ./apply.json"],
  backup: ["./backup --server prod-1"],
  restore: [...LOSE_NIGHTLY, "./backup --server prod-1"],
  "restore --task": [...LOSE_NIGHTLY, "nightly ./backup --server prod-1"],
  "restore --with-acl --task": [`${GRANT} --task nightly`, ...LOSE_NIGHTLY, "nightly ./backup --server prod-1"],
  "acl show": [GRANT, "--server prod-1"],
  "acl grant": [`${DBA} --role Operator`],
  "acl revoke": [GRANT, DBA],
  "profile add": [ADD_PROFILE.replace("profile add ", "")],
  "profile list": [ADD_PROFILE, ""],
  "profile remove": [ADD_PROFILE, ADD_PROFILE.replace("add test", "add old"), "old"],
  "profile use": [ADD_PROFILE, "test"],
};

/** The servers' own tasks have no finding, so these runs would show no keys. */
const RUNS_WITH_OUTPUT = {
  lint: [PULL, edit("estate/servers/prod-1/tasks/orders.json", '"ORDER_LINES"', '"ORDERS"'), "./estate"],
};

/** Runs the command on a new simulator, as the user who has that role on the manager. */
async function runAs(role, command, steps = RUNS[command]) {
  const estate = await start();
  // In a line, `./` is the test's folder and `+` is a space within a word.
  const word = (text) => (text.startsWith("./") ? estate.path(text) : text.replaceAll("+", " "));
  const run = (line, env) => estate.cli([...line.trim().split(" ").map(word), "--yes", "--json"], { env });
  for (const step of steps.slice(0, -1)) {
    if (typeof step === "function") step(estate);
    else expect(await run(step)).toMatchObject({ code: 0 });
  }
  const line = `${command} ${steps.at(-1)}`;
  return run(line, { AEM_USERNAME: `SIM\\${role.toLowerCase()}`, NEW_PASSWORD: "correct horse" });
}

const WORKED = { code: expect.toBeOneOf([0, 3]) };

describe("roles.md", () => {
  const ROLES = ["Viewer", "Operator", "Designer", "Admin"];
  const section = sectionOf(page("roles"), "the-role-for-each-command");
  const rows = rowsOf(section).flatMap(([cell, role]) => commandsIn(cell).map((command) => [command, role]));

  test("names every command", () => {
    expect(namesOf(commandsIn(section))).toEqual(sorted(commands));
  });

  test.each(rows)("aem %s works as %s, and with no weaker role", async (command, role) => {
    const weaker = ROLES[ROLES.indexOf(role) - 1];
    if (weaker) expect(await runAs(weaker, command)).toMatchObject({ code: 1 });
    expect(await runAs(role, command)).toMatchObject(WORKED);
  });
});

describe("json.md", () => {
  const text = page("json");
  const exampleOf = (anchor) => JSON.parse(captures(sectionOf(text, anchor), /```json\n(.*?)```/gs)[0]);
  const rows = rowsOf(text.split("\n## ")[0]);
  const shapes = rows.flatMap(([cell, prints]) =>
    captures(prints, /^\[.*\]\(#(.*)\)$/g).flatMap((anchor) => commandsIn(cell).map((command) => [command, anchor])),
  );

  /** The paths of the keys. It looks into a list's first member, and only as deep as the example shows something. */
  function keysOf(value, example, path = "") {
    if (typeof example !== "object" || Object.keys(example ?? {}).length === 0) return [];
    if (Array.isArray(example)) return keysOf(value?.[0], example[0], `${path}[]`);
    return Object.keys(value ?? {})
      .flatMap((key) => [`${path}.${key}`, ...keysOf(value[key], example[key], `${path}.${key}`)])
      .sort();
  }

  /** The page says in words that these come and go. */
  const OPTIONAL = /^\.warnings$|^\.outcomes\[\]\.(task|schema|table)$/;

  function expectKeys(value, example) {
    const required = (document) => keysOf(document, example).filter((key) => !OPTIONAL.test(key));
    expect(required(value)).toEqual(required(example));
  }

  test("has a row for every command", () => {
    expect(namesOf(rows.flatMap(([cell]) => commandsIn(cell)))).toEqual(sorted(commands));
  });

  test.each(shapes)("aem %s prints the keys of the example under #%s", async (command, anchor) => {
    const result = await runAs("Admin", command, RUNS_WITH_OUTPUT[command]);
    expect(result).toMatchObject(WORKED);
    expectKeys(JSON.parse(result.stdout), exampleOf(anchor));
  });

  test("a failure has the keys of its example", async () => {
    const { sim, cli } = await start();
    sim.setReachable("prod-2", false);
    expectKeys(JSON.parse((await cli("tasks list --json")).stdout).failures[0], exampleOf("failures"));
  });
});

test("exit-codes.md has each exit code with its meaning", () => {
  const rows = rowsOf(page("exit-codes")).filter(([code]) => /^\d+$/.test(code));
  expect(Object.fromEntries(rows)).toEqual(MEANINGS);
});

describe("errors.md", () => {
  const managersCodes = [...generalErrors, ...Object.values(operationTable).flatMap(({ errors }) => errors)];
  const listed = (anchor) => firstCells(sectionOf(page("errors"), anchor));

  test("has a row for each code that the SDK gives, and for no other", () => {
    // A code stands after `code`, in a type of codes, or beside a message in a call or a pair.
    const places = /\bcode ?[:=] [^,;}]*|type \w+ErrorCode =[^;]*|[([]\s*"\w+",\s*`|`, "\w+"\)/g;
    const codes = source.match(places).flatMap((place) => captures(place, /"([A-Z][A-Z_]+)"/g));
    const isOwn = (code) => !managersCodes.includes(code) && !NEVER_SHOWN.includes(code);
    expect(listed("codes-of-the-sdk").sort()).toEqual(sorted(codes.filter(isOwn)));
  });

  /** The SDK turns this code of its own socket into `CERTIFICATE_REJECTED`. */
  const NEVER_SHOWN = ["CERT_PIN_MISMATCH"];

  test("lists only codes that the manager has", () => {
    expect(managersCodes).toEqual(expect.arrayContaining(["AEM_TASK_NOT_FOUND", ...listed("codes-of-the-manager")]));
  });

  test("has a row for each error class", () => {
    const classes = Object.entries({ ...helpers, ...definitions }).filter(([, one]) => one.prototype instanceof Error);
    const rows = listed("error-classes").filter((name) => name.endsWith("Error"));
    expect(rows.sort()).toEqual(sorted(classes.map(([name]) => name)));
  });
});

test("stored-files.md has each stored format, with the version that is written", () => {
  const written = [...source.matchAll(/new StoredFormat\(\s*"([\w-]+)",.*?(?:, (\d+))?,?\s*\);\n/gs)];
  const rows = rowsOf(page("stored-files").split("\n## ")[0]).map(([, format, version]) => `${format} ${version}`);
  expect(written.length).toBeGreaterThan(5);
  expect(rows).toEqual(expect.arrayContaining(written.map(([, format, version = 1]) => `\`${format}\` ${version}`)));
});

test("metrics.md has each series", async () => {
  const { cli } = await start();
  const served = captures((await cli("metrics --once")).stdout, /^# TYPE (\w+)/gm);
  const defined = [
    ...Object.keys(SERVER_SERIES).map((name) => `aem_server_${name}`),
    ...Object.keys(TASK_SERIES).map((name) => `aem_task_${name}`),
  ];
  expect(firstCells(sectionOf(page("metrics"), "the-series")).sort()).toEqual(sorted([...served, ...defined]));
});

test("vendor-sdks.md has each operation, and names only workflows that exist", () => {
  const rows = captures(sectionOf(page("vendor-sdks"), "call-by-call"), /^\| (`.*)/gm).map((row) => row.split("|"));
  const column = (index) => rows.flatMap((cells) => captures(cells[index], /`(\w+)`/g));
  expect([...column(2), "login", "logout"].sort()).toEqual(sorted(Object.keys(operationTable)));
  expect(Object.keys(helpers)).toEqual(expect.arrayContaining(column(3)));
});
