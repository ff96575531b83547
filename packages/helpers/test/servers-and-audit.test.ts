import { expect, test } from "vitest";
import { ensureStopped, listServers, readAuditTrail, updateServer } from "../src/index.js";
import { failure, ORDERS, startEstate } from "./support/estate.js";

test("listServers shows servers that are down or not monitored", async () => {
  const { sim, aem } = await startEstate();
  sim.setReachable("prod-2", false);
  await updateServer(aem, { server: "test-1", set: { monitored: false } });
  const { servers } = await listServers(aem, { excludeServers: ["prod-1"] });
  expect(servers.map(({ server, product, state }) => [server, product, state])).toEqual([
    ["prod-2", "Replicate", "ERROR"],
    ["test-1", "Replicate", "NOT_MONITORED"],
    ["compose-1", "Compose", "MONITORED"],
  ]);
});

test("readAuditTrail gives the records of the span", async () => {
  const { sim, aem } = await startEstate();
  const since = new Date(sim.clock.now());
  await ensureStopped(aem, ORDERS);
  expect((await readAuditTrail(aem, { since, until: since })).records).toMatchObject([{ operation: "stopTask" }]);
  expect((await readAuditTrail(aem, { since: new Date(sim.clock.now() + 5000) })).records).toEqual([]);
  expect((await failure(readAuditTrail(aem, { since, until: new Date(0) }))).code).toBe("INVALID_ARGUMENT");
});

test.each([
  ['\uFEFF{"count": 1, "rows": [{"at": 637410358250082194, "n": 1}]}', [{ at: "637410358250082194", n: 1 }]],
  ['[{"text": "a \\" 637410358250082194"}]', [{ text: 'a " 637410358250082194' }]],
  ["", []],
  ['{"a": [], "b": [{}]}', null],
  ["[1]", null],
  ["time,user", null],
])("readAuditTrail reads the file %j", async (text, records) => {
  const { aem } = await startEstate();
  const sendingText = { ...aem, exportAuditTrail: async () => text };
  expect(await readAuditTrail(sendingText, { since: new Date(0) })).toEqual({ records, text });
});

test("readAuditTrail names the release that it needs", async () => {
  const { aem } = await startEstate({ release: "6.5" });
  expect(await failure(readAuditTrail(aem, { since: new Date(0) }))).toMatchObject({
    code: "RELEASE_TOO_OLD",
    message: expect.stringContaining("2021.5"),
  });
});
