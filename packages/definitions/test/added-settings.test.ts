// Overlays that users stored add a plain key at the top, whatever the nested objects hold.
import { expect, test } from "vitest";
import { formatDefinition, retarget } from "../src/index.js";
import { edited } from "./support.js";

function add(settings, addSettings) {
  const before = edited("server", (body) => Object.assign(body.databases[2], { db_settings: settings }));
  const { definition, warnings } = retarget(before, { version: 1, endpoints: { billing_sql: { addSettings } } });
  return {
    settings: JSON.parse(formatDefinition(definition))["cmd.replication_definition"].databases[2].db_settings,
    warnings: warnings.filter((warning) => warning.startsWith("endpoint billing_sql:")),
  };
}

test.each([
  [{ proxy: { port: 2 } }, "db_settings.proxy.port"],
  [{ nodes: [{ port: 2 }, { port: 3 }] }, "db_settings.nodes.0.port, db_settings.nodes.1.port"],
  [{ connectioninfo: { proxy: { port: 2 } } }, "db_settings.connectioninfo.proxy.port"],
])("a key that stands in %j is added at the top, with a warning", (settings, paths) => {
  expect(add(settings, { port: 1 })).toEqual({
    settings: { ...settings, port: 1 },
    warnings: [expect.stringContaining(`sets db_settings.port, and leaves ${paths} unchanged`)],
  });
});

test("a key in connectioninfo is changed there, also when another object has it", () => {
  expect(add({ connectioninfo: { port: 3 }, proxy: { port: 2 } }, { port: 1 })).toEqual({
    settings: { connectioninfo: { port: 1 }, proxy: { port: 2 } },
    warnings: [expect.stringContaining("leaves db_settings.proxy.port unchanged")],
  });
});

test.each([
  [{ proxy: { port: 2 } }, { "db_settings.port": 1 }],
  [{ proxy: { port: 2 } }, { port: 1, "proxy.port": 3 }],
  [{ port: 5, proxy: { port: 2 } }, { port: 1 }],
])("in %j, %j leaves no doubt", (settings, addSettings) => {
  expect(add(settings, addSettings)).toMatchObject({ settings: { port: 1 }, warnings: [] });
});
