import { describe, expect, test } from "vitest";
import { formatDefinition, parseOverlay, redactSecrets, retarget } from "../src/index.js";
import { edited } from "./support.js";

const withSettings = (settings) =>
  edited("server", (body) => Object.assign(body.databases[2], { db_settings: settings }));
const settingsOf = (definition) =>
  JSON.parse(formatDefinition(definition))["cmd.replication_definition"].databases[2].db_settings;
const apply = (settings, entry, more = {}) =>
  retarget(withSettings(settings), { version: 1, endpoints: { billing_sql: entry, ...more } });

describe("a borrowed login", () => {
  test.each([
    [{ username: "ref:Shop Oracle" }, { username: "ref:$& live" }],
    [{ username: "REF:shop oracle" }, { username: "REF:$& live" }],
    [{ connectioninfo: { username: "ref:Shop Oracle" } }, { connectioninfo: { username: "ref:$& live" } }],
    [{ username: "ref:$& live" }, { username: "ref:$& live" }],
    [{ username: "Shop Oracle" }, { username: "Shop Oracle" }],
  ])("%j becomes %j when the endpoint is renamed", (before, after) => {
    expect(settingsOf(apply(before, {}, { "Shop Oracle": { name: "$& live" } }).definition)).toEqual(after);
  });

  test("can be renamed when its endpoint is not in the file", () => {
    const { definition } = apply({ username: "ref:owner" }, {}, { owner: { name: "prod owner" } });
    expect(settingsOf(definition)).toEqual({ username: "ref:prod owner" });
  });
});

describe("nested settings", () => {
  const mongo = { $type: "M", connectioninfo: { $type: "C", host: "old" } };

  test.each(
    ["settings", "addSettings"].flatMap((group) =>
      ["host", "connectioninfo.host", "db_settings.connectioninfo.host"].map((key) => [group, key]),
    ),
  )("%s sets the nested host by %s", (group, key) => {
    const { definition, warnings } = apply(mongo, { [group]: { [key]: "new" } });
    expect(settingsOf(definition)).toEqual({ $type: "M", connectioninfo: { $type: "C", host: "new" } });
    expect(warnings.join()).not.toContain("billing_sql");
  });

  test("addSettings adds at the top, inside an object or a list's member, and under a key with a dot", () => {
    const addSettings = { a: 1, "connectioninfo.b": 2, "nodes.0.c": 3, "sasl.mechanism": 4, "db_settings.host": 5 };
    expect(settingsOf(apply({ connectioninfo: {}, nodes: [{ host: 0 }] }, { addSettings }).definition)).toEqual({
      a: 1,
      connectioninfo: { b: 2 },
      nodes: [{ host: 0, c: 3 }],
      "sasl.mechanism": 4,
      host: 5,
    });
  });

  test("a key at the top wins, with a warning about its twin in connectioninfo", () => {
    const { definition, warnings } = apply({ ...mongo, host: "top" }, { name: "b", settings: { host: "new" } });
    expect(settingsOf(definition)).toEqual({ ...mongo, host: "new" });
    expect(warnings[0]).toMatch(/^endpoint b: .*db_settings.connectioninfo.host keeps its value/);
  });

  test.each([
    [{ settings: { port: 1 } }, "db_settings.connectioninfo.port, db_settings.proxy.port"],
    [{ settings: { "connectioninfo.hots": "a" } }, "has no setting"],
    [{ settings: { host: "a", "connectioninfo.host": "b" } }, "both set"],
    [{ settings: { "connectioninfo.$type": "a" } }, "cannot change"],
    [{ settings: { connectioninfo: { host: "a" } } }, 'write "connectioninfo.host"'],
    [{ addSettings: { "nodes.3.host": "a" } }, "leads to no object"],
  ])("refuses %j", (entry, message) => {
    const settings = { connectioninfo: { host: "h", port: 1 }, proxy: { port: 2, user: "u" }, nodes: [] };
    expect(() => apply(settings, entry)).toThrow(message);
  });
});

describe("backslashes", () => {
  const file = (key, source) => `{"version": 1, "endpoints": {"e": {"settings": {"${key}": "${source}"}}}}`;

  test.each([
    ["username", String.raw`CORP\repl`],
    ["username", String.raw`NT AUTHORITY\network service`],
    ["username", String.raw`CORP\n.smith`],
    ["server", String.raw`sql1\test`],
    ["server", String.raw`sql1\billing`],
    ["path", String.raw`D:\\data\files`],
    ["path", String.raw`D:\new\table`],
    ["additionalConnectionProperties", String.raw`Data Source=db1\node1;`],
    ["afterConnectScript", String.raw`EXECUTE AS LOGIN = 'CORP\repl'`],
  ])("refuses %s %s, without showing it", (key, source) => {
    expect(() => parseOverlay(file(key, source))).toThrow(
      new RegExp(String.raw`settings.${key} holds \\[rntbf], [a-z ]+; double the backslash: \\\\[rntbf]\.$`),
    );
  });

  test("refuses them in a name, and in an overlay that a program built", () => {
    expect(() => parseOverlay(String.raw`{"version": 1, "tasks": {"a": {"name": "x\test"}}}`)).toThrow("double the");
    expect(() => apply({ username: "a" }, { settings: { username: "CORP\repl" } })).toThrow("double the backslash");
  });

  test.each([
    ["username", "CORP\\repl"],
    ["privateKey", "-----BEGIN PRIVATE KEY-----\nabc\ndef\n-----END PRIVATE KEY-----\n"],
    ["ca", "Bag Attributes\r\n-----BEGIN CERTIFICATE-----\r\nabc\r\n-----END CERTIFICATE-----"],
    ["privateKey", `${"A".repeat(64)}\nabc=`],
    ["jsonCredentials", '{\n\t"type": "service_account"\n}'],
    ["csvDelimiter", "\t"],
    ["rowEnd", "|\r\n"],
    ["afterConnectScript", "select 1\nfrom dual"],
    ["options", "a=1;\nb=2"],
  ])("keeps %s %j", (key, value) => {
    const overlay = parseOverlay(file(key, JSON.stringify(value).slice(1, -1)));
    expect(overlay.endpoints?.e?.settings).toEqual({ [key]: value });
  });
});

test.each([
  ["ops/parcels:1?", 1],
  ["x".repeat(33), 1],
  ["заказы", 1],
  ['a"b', 1],
  ["x".repeat(32), 0],
  ["Aufträge #1 (live)", 0],
])("the task name %s gives %i warnings with the console's rule", (name, count) => {
  const { warnings } = retarget(withSettings({}), { version: 1, tasks: { orders: { name } } });
  expect(warnings.filter((warning) => warning.startsWith(`task ${name}: the console allows`))).toHaveLength(count);
});

test("redacts clear text under the keys that endpoints use for secrets, and nothing else", () => {
  const secrets = {
    securityDbEncryption: "a,b",
    privateKeyPassphrase: 123456,
    asm_password: 1e21,
    keystorePass: "a",
    sslKeyContent: "a",
    sharedAccessSignature: "a",
    upload: "-----BEGIN RSA PRIVATE KEY-----",
    account: '{"private_key": "a"}',
    extra: "UID=a;PassPhrase=b",
  };
  const plain = { securityDbEncryptionName: "a", encryptionMode: "SSE", proxyBypass: "a", tokenLifetime: 60 };
  expect(settingsOf(redactSecrets(withSettings({ ...secrets, ...plain })))).toEqual({
    ...Object.fromEntries(Object.keys(secrets).map((key) => [key, "<redacted>"])),
    ...plain,
  });
});
