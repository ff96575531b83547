import { expect, test } from "vitest";
import { failuresOf, startRotation, WAREHOUSE } from "./support/rotation.js";

test.each(["drop-after", "drop-before"])("a connection test that meets %s is not sent again", async (kind) => {
  const { sim, rotate, stored, sent } = await startRotation();
  const old = await stored();
  sim.injectFault({ kind, on: "testEndpoint" });
  expect(failuresOf(await rotate())).toEqual(["prod-1 DEPLOY_ROLLED_BACK"]);
  expect([await stored(), sent("testEndpoint"), sent("stopTask")]).toEqual([old, 1, 0]);
});

test("a connection test that an ended session kept from the server is sent again", async () => {
  const { sim, rotate } = await startRotation();
  sim.injectFault({ kind: "expire-session", on: "testEndpoint" });
  expect((await rotate()).ok).toBe(true);
});

test("outside a rotation, a connection test is retried like any read", async () => {
  const { sim, aem } = await startRotation();
  sim.injectFault({ kind: "drop-after", on: "testEndpoint" });
  expect((await aem.testEndpoint(WAREHOUSE)).status).toBe("CONNECTED");
});

test("a test without an answer says so, and names the endpoint", async () => {
  const { sim, rotate } = await startRotation();
  sim.injectFault({ kind: "drop-after", on: "testEndpoint" });
  const [{ error }] = (await rotate()).outcomes;
  expect(error.message).toContain('The test of "warehouse" gave no result.');
});
