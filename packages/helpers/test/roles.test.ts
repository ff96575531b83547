import { expect, test } from "vitest";
import { getAcl, grantRole, revokeRole } from "../src/index.js";
import { failure, startEstate } from "./support/estate.js";

const ANN = { server: "prod-1", user: "CORP\\ann", role: "Viewer" };

test.each(["CORP\\ann ", " corp\\ANN\r\n", "\u200eCORP\\ann\u00a0"])("a revoke finds the user %j", async (user) => {
  const { aem } = await startEstate();
  await grantRole(aem, ANN);
  expect(await revokeRole(aem, { server: "prod-1", user })).toMatchObject({ changed: true });
  expect(JSON.stringify(await getAcl(aem, { server: "prod-1" }))).not.toContain("ann");
});

test.each([
  [{ user: "'CORP\\ann'" }, {}, "stray quotes"],
  [{ user: "CORP\\\\ann" }, {}, "one backslash"],
  [{ user: "CORP\tom" }, {}, "control character"],
  [{ user: ["CORP\\ann"] }, {}, '"user" must be a string'],
  [{ role: "" }, {}, '"role" must be one of'],
  [{ all: "task" }, {}, '"all" must be one of'],
  [{}, { dryrun: true }, 'Write "dryRun"'],
  [{}, { dryRun: null }, '"dryRun" must be true or false'],
  [{}, null, "must be an object"],
])("a grant and a revoke refuse %j with %j before any request", async (what, options, cause) => {
  const { sim, aem } = await startEstate();
  for (const change of [grantRole, revokeRole]) {
    const { code, message } = await failure(change(aem, { ...ANN, ...what }, options));
    expect([code, message, sim.calls.length]).toEqual(["INVALID_ARGUMENT", expect.stringContaining(cause), 1]);
  }
});

test("a misspelt level does not give the server's ACL in its place", async () => {
  const { aem } = await startEstate();
  expect((await failure(getAcl(aem, { server: "prod-1", Task: "orders" }))).message).toContain('Write "task"');
});
