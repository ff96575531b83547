import { readFileSync } from "node:fs";
import { diffDefinitions, formatDefinition, parseDefinition, redactSecrets } from "@aem-sdk/definitions";
import { expect, test } from "vitest";
import { startSimulator } from "../src/index.js";
import { BODY, NIGHTLY, ORDERS, start } from "./support.js";

const fixture = (name) => readFileSync(new URL(`../../definitions/test/fixtures/${name}.json`, import.meta.url));
const server = "mine";
const whole = parseDefinition(fixture("server"));
const stateOf = ({ name, state, stop_reason, assigned_tags }) => [name, state, stop_reason, assigned_tags ?? []];

test("serves a server's export unchanged, also after a reset", async () => {
  const { sim, aem, as } = await start({ from: [{ server, definition: fixture("server") }] });
  const changes = async (client) => diffDefinitions(whole, parseDefinition(await client.exportAll({ server })));
  expect((await aem.getServerList()).serverList).toMatchObject([{ name: server }]);
  expect(await changes(aem)).toEqual([]);
  const task = { server, task: whole.tasks[0].name };
  await aem.stopTask(task);
  await aem.deleteTask(task);
  sim.reset();
  expect(await changes(await as("Admin"))).toEqual([]);
});

test("exports of single tasks add up, run as their kind does, and get stand-ins for their endpoints", async () => {
  const original = (await start()).aem;
  const { aem } = await start({
    from: [
      { server, definition: await original.exportTask(ORDERS), tags: [{ task: "orders", tags: ["shop"] }] },
      { server, definition: await original.exportTask({ ...NIGHTLY, withEndpoints: true }) },
      { server: "mart" },
    ],
  });
  expect((await aem.getTaskList({ server })).taskList.map(stateOf)).toEqual([
    ["orders", "RUNNING", "NONE", ["shop"]],
    ["nightly", "STOPPED", "FULL_LOAD_ONLY_FINISHED", []],
  ]);
  expect((await aem.getEndpointList({ server })).endpointList).toMatchObject([
    { name: "billing_sql", type: "Microsoft SQL Server" },
    { name: "warehouse", type: "Snowflake on Azure" },
    { name: "Shop Oracle", type: "SIMULATED", role: "SOURCE" },
  ]);
  expect((await aem.getServerList()).serverList.map(({ $type }) => $type)).toEqual([
    "ReplicateServerInfo",
    "ComposeServerInfo",
  ]);
});

test("no export shows a clear or redacted secret, and the caller's definition stays as it is", async () => {
  const endpoint = (db_settings) => JSON.stringify({ [BODY]: { databases: [{ name: "db", db_settings }] } });
  const clear = parseDefinition(endpoint({ password: "hunter2" }));
  const redacted = redactSecrets(parseDefinition(endpoint({ password: "a", connectionString: "pwd=b" })));
  for (const definition of [clear, redacted]) {
    const text = formatDefinition(definition);
    const exported = await (await start({ from: [{ server, definition }] })).aem.exportAll({ server });
    expect(exported).toMatch(/"password":\s*"\{ZA/);
    expect(exported).not.toMatch(/hunter2|<redacted>/);
    expect(formatDefinition(definition)).toBe(text);
  }
});

test("guards a user's own tasks with a random password, unless one is given", async () => {
  const passwordOf = async (options) =>
    (await start({ from: [{ server, definition: whole }], ...options })).sim.password;
  expect(await passwordOf()).not.toBe(await passwordOf());
  expect(await passwordOf({ password: "mine" })).toBe("mine");
});

test.each([
  [{ from: "backups" }, "readBackup"],
  [{ from: [] }, "one or more"],
  [{ from: [{ server: " " }] }, "cannot be empty"],
  [{ from: [{ server, export: "{}" }] }, 'not "export"'],
  [{ from: [{ server, definition: "{}" }] }, "not a definition"],
  [{ from: [{ server }], servers: 2 }, "not both"],
])("refuses %j", async (options, reason) => {
  await expect(startSimulator({ http: true, ...options })).rejects.toThrow(reason);
});

test("a task with an empty source gets no endpoint without a name", async () => {
  const definition = JSON.stringify({ [BODY]: { tasks: [{ task: { name: "a", source_name: "" } }] } });
  const { aem } = await start({ from: [{ server, definition }] });
  expect(parseDefinition(await aem.exportAll({ server }))).toMatchObject({ tasks: [{ name: "a" }], endpoints: [] });
});
