import { describe, expect, test } from "vitest";
import { getAcl, grantRole, reloadFailedTables, reloadTables, revokeRole, updateServer } from "../src/index.js";
import { failure, startEstate, summary } from "./support/estate.js";

describe("reloading tables", () => {
  test("reloads the failed ones once, also when the reply is lost", async () => {
    const { sim, aem, sent } = await startEstate({ stateLagMs: 10_000 });
    sim.injectFault({ kind: "drop-after", on: "reloadTable" });
    expect(summary(await reloadFailedTables(aem, {}))).toEqual({ payments: "done" });
    expect([await reloadFailedTables(aem, {}), sent("reloadTable")]).toEqual([{ ok: true, outcomes: [] }, 1]);
  });

  test("takes exact names only, and needs some filter", async () => {
    const { aem, applied } = await startEstate();
    await expect(reloadTables(aem, {}, { schema: "SHOP", table: "ORDER" })).rejects.toThrow('Did you mean "ORDERS"?');
    expect(await failure(reloadTables(aem, {}, {}))).toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(applied()).toEqual([]);
  });
});

test.each(["expire-session", "drop-after"])("updateServer survives %s on its write", async (kind) => {
  const { sim, aem, applied } = await startEstate();
  sim.injectFault({ kind, on: "putServer" });
  expect(await updateServer(aem, { server: "prod-1", set: { description: "new" } })).toEqual({ changed: true });
  expect(await updateServer(aem, { server: "prod-1", set: () => ({ description: "new" }) })).toEqual({
    changed: false,
  });
  expect(applied()).toEqual(["putServer prod-1"]);
});

describe("roles", () => {
  const scope = { server: "prod-1" };

  test("start from no ACL, and move a member whatever its letter case", async () => {
    const { aem } = await startEstate();
    expect(await revokeRole(aem, { ...scope, user: "CORP\\ops" })).toEqual({ changed: false, acl: null });
    await Promise.all([
      grantRole(aem, { ...scope, user: "CORP\\ops", role: "Viewer" }),
      grantRole(aem, { ...scope, group: "CORP\\dba", role: "Viewer" }),
    ]);
    expect((await getAcl(aem, scope)).viewer_role).toEqual({
      users: [{ name: "CORP\\ops" }],
      groups: [{ name: "CORP\\dba" }],
    });
    await grantRole(aem, { ...scope, user: "corp\\OPS", role: "Operator" });
    expect(await getAcl(aem, scope)).toMatchObject({
      viewer_role: { users: [], groups: [{ name: "CORP\\dba" }] },
      operator_role: { users: [{ name: "corp\\OPS" }] },
    });
    const revoke = async (role) => (await revokeRole(aem, { ...scope, user: "CORP\\ops", role })).changed;
    expect([await revoke("Admin"), await revoke("Operator")]).toEqual([false, true]);
  });

  test("keep a role that they do not know, and check a write whose reply was lost", async () => {
    const { sim, aem, sent } = await startEstate();
    const none = { users: [{ name: "CORP\\barred" }], groups: [] };
    await aem.putTasksCollectionAcl({ ...scope, body: { none } });
    sim.injectFault({ kind: "drop-after", on: "putTasksCollectionAcl" });
    await grantRole(aem, { ...scope, all: "tasks", user: "CORP\\ops", role: "Designer" });
    expect([(await getAcl(aem, { ...scope, all: "tasks" })).none, sent("putTasksCollectionAcl")]).toEqual([none, 2]);
  });
});
