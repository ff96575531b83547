import fc from "fast-check";
import { expect, test } from "vitest";
import { diffDefinitions, formatDefinition, parseDefinition, parseOverlay, retarget } from "../src/index.js";
import { edited, fixture } from "./support.js";

const server = edited("server", (body) =>
  Object.assign(body.databases[2].db_settings, { backend_db: "Shop Oracle", logstreamstagingtask: "orders" }),
);
const apply = (overlay, options?) => retarget(server, { version: 1, ...overlay }, options);

test("renames in every place, and drops task ids", () => {
  const { definition } = apply({
    tasks: { orders: { name: "T1" }, "invoices nightly": { name: "T2" } },
    endpoints: { "Shop Oracle": { name: "E1" }, warehouse: { name: "E2" } },
  });
  expect(formatDefinition(definition)).not.toMatch(/"orders"|invoices nightly|Shop Oracle|"warehouse"|task_uuid/);
  expect(formatDefinition(server)).toContain("Shop Oracle");
});

test("renames the start of a task file's label", () => {
  const { definition } = retarget(parseDefinition(fixture("task")), {
    version: 1,
    tasks: { orders: { name: "$& live" } },
  });
  expect(JSON.parse(formatDefinition(definition)).name).toBe("$& live__2026-03-02--09-15-00-000001");
});

test("renaming there and back changes nothing, whatever the name", () => {
  const names = fc.oneof(
    fc.constantFrom("null", "__proto__", "SHOP", "$1"),
    fc.string({ minLength: 3 }).filter((name) => name === name.trim()),
  );
  const returns = fc.property(names, (name) => {
    const there = apply({ tasks: { orders: { name } }, endpoints: { warehouse: { name } } }).definition;
    const back = retarget(there, {
      version: 1,
      tasks: { [name]: { name: "orders" } },
      endpoints: { [name]: { name: "warehouse" } },
    });
    expect(there.tasks[0]).toMatchObject({ name, targets: [name] });
    expect(diffDefinitions(server, back.definition)).toEqual([]);
  });
  fc.assert(returns, { seed: 1 });
});

test("a supplied secret stays out of a diff, whatever its key", () => {
  const { definition } = apply(
    { endpoints: { warehouse: { addSettings: { sasUrl: { secret: "S" } } } } },
    { secrets: { S: "MARK" } },
  );
  expect(diffDefinitions(server, definition)).toMatchObject([
    { message: "endpoint warehouse: db_settings.sasUrl added (secret)" },
  ]);
});

test("two names can swap", () => {
  const { definition } = apply({
    endpoints: { "Shop Oracle": { name: "billing_sql" }, billing_sql: { name: "Shop Oracle" } },
  });
  expect(definition.tasks.map(({ source }) => source)).toEqual(["billing_sql", "Shop Oracle"]);
});

test("a stored version 1 overlay sets values and secrets, and warns of the ciphertext that is left", () => {
  const overlay = parseOverlay(Buffer.from(`\uFEFF${fixture("overlay-v1")}`, "utf16le"));
  const { definition, warnings } = retarget(parseDefinition(fixture("task")), overlay, {
    secrets: { SHOP_PASSWORD: "clear" },
  });
  const [shop] = JSON.parse(formatDefinition(definition))["cmd.replication_definition"].databases;
  expect(shop.db_settings).toMatchObject({
    server: "//db9.example.test:1521/shop",
    password: "clear",
    useLogminerReader: false,
  });
  expect(warnings).toEqual(
    ["password", "blobstoragesastoken"].map(
      (key) => `endpoint lake: ${key} is encrypted, and will probably not open under the endpoint's new name.`,
    ),
  );
});

test.each([
  [{ version: 3 }, "reads version 1 or 2, not 3"],
  [{ task: {} }, 'has the key "task"'],
  [{ tasks: { order: { name: "a" } } }, 'no task "order"'],
  [{ tasks: { orders: { name: ".." } } }, "must be a name"],
  [{ tasks: { orders: { name: "live " } } }, "a space at one end"],
  [{ endpoints: { lake: {} } }, 'no endpoint "lake"'],
  [{ endpoints: { warehouse: { name: "BILLING_SQL" } } }, "would both be named"],
  [{ endpoints: { warehouse: { settings: { sever: "a" } } } }, 'no setting "sever"'],
  [{ endpoints: { warehouse: { settings: { password: { secret: "toString" } } } } }, "was not supplied"],
])("refuses the overlay %j", (overlay, message) => {
  expect(() => apply(overlay)).toThrow(message);
});
