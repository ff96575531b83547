// The pure parts of a rotation, as tables of cases.
import { parseDefinition } from "@aem-sdk/definitions";
import { expect, test } from "vitest";
import { loginsOf } from "../src/change/logins.js";
import { planRotation } from "../src/change/plan-rotation.js";
import { chooseSetting, withSecret } from "../src/change/secret-setting.js";
import { hiderOf } from "../src/change/secrets.js";

const CIPHERTEXT = `{ZA${"1".repeat(46)}}`;
const DB = { server: "prod-1", endpoint: "db" };

const definitionOf = (db_settings, { tasks = [], release = [2024, 5] } = {}) =>
  parseDefinition(
    JSON.stringify({
      "cmd.replication_definition": {
        tasks: tasks.map((name) => ({ task: { name, source_name: "db" } })),
        databases: [{ name: "db", db_settings }],
      },
      _version: { version_major: release[0], version_minor: release[1] },
    }),
  );

const plan = ({ readVia = "server", statuses = [], ...more }) =>
  planRotation(
    {
      ...DB,
      readVia,
      definition: definitionOf({ password: CIPHERTEXT }, { tasks: statuses.map(({ task }) => task), ...more }),
      statuses: new Map(statuses.map((one) => [one.task, { state: "RUNNING", readsFrom: null, ...one }])),
    },
    { owed: [], force: true },
  );

test.each([
  [{ username: "repl", server: "db1" }, "repl on db1"],
  [{ username: "repl", host: "db2" }, "repl on db2"],
  [{ username: "repl" }, undefined],
  [{ server: "db1" }, undefined],
  [{ username: "ref:other", server: "db1" }, undefined],
])("the account of %j is %s", (settings, login) => {
  expect([...loginsOf(definitionOf(settings))]).toEqual([["db", login]]);
});

test.each([
  [[2021, 11], "import"],
  [[2022, 4], "import"],
  [[2022, 5], "patch"],
  [[2023, 1], "patch"],
])("release %j gets its secret by %s", (release, via) => {
  expect(plan({ release }).action.via).toBe(via);
});

test.each([
  [{ readVia: new Map() }, "no task's export holds its old secret"],
  [{ readVia: new Map([["db", "orders"]]), release: [6, 5] }, "needs an import"],
])("only an Admin can go on with %j", (facts, reason) => {
  expect(() => plan(facts)).toThrow(
    expect.objectContaining({ code: "UNAUTHORIZED_REQUEST", message: expect.stringContaining(reason) }),
  );
});

test("a task counts as staging by its profile, or because another task reads it", () => {
  const statuses = [{ task: "a", profile: "LOGSTREAM" }, { task: "b" }, { task: "c", readsFrom: "b" }, { task: "d" }];
  expect(plan({ statuses }).restarts.map(({ rank }) => rank)).toEqual(["staging", "staging", "reader", "task"]);
});

test("a setting may be named with db_settings before it", () => {
  const definition = definitionOf({ password: CIPHERTEXT, key: CIPHERTEXT });
  expect(chooseSetting(definition, DB, "db_settings.key")).toEqual(["key"]);
});

test("ciphertext with other text after it is no secret to rotate", () => {
  expect(() => chooseSetting(definitionOf({ extra: `${CIPHERTEXT};a=1` }), DB, undefined)).toThrow(
    '"db" on prod-1 holds no encrypted secret. Set its first one in the console.',
  );
});

test("a secret is not put into settings that have gone", () => {
  const place = { endpoint: "db", setting: ["connectioninfo", "password"] };
  expect(() => withSecret(definitionOf({}), place, "new")).toThrow('"db" has lost its settings');
});

const LONG = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGH";

test.each([
  ["abc", "abc is short", "abc is short"],
  [" ab ", "the table is there", "the table is there"],
  ["abcd", "CORP\\repl sent abcd", "CORP\\repl sent [hidden]"],
  ['a"bc', 'it sent {"value":"\\u0061\\"bc"}', 'it sent {"value":"[hidden]"}'],
  [LONG, `it ends in ${LONG.slice(-32)}`, "it ends in [hidden]"],
  [LONG, `${LONG.slice(0, 40)} was cut`, "[hidden] was cut"],
])("with the secret %j, %j is shown as %j", (password, message, shown) => {
  expect(hiderOf(definitionOf({ password })).text(message)).toBe(shown);
});
