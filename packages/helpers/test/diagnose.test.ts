import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { diagnose, suggestName } from "../src/index.js";
import { failure, startEstate } from "./support/estate.js";

test("a diagnosis checks each step, and logs out", async () => {
  const { sim } = await startEstate({ spelling: "guide" });
  const { ok, checks, mismatches } = await diagnose({ url: sim.url, username: sim.username, password: sim.password });
  expect([ok, sim.openSessions()]).toEqual([true, 1]);
  expect(checks.slice(0, 4).map(({ check }) => check)).toEqual(["address", "certificate", "login", "permissions"]);
  expect(mismatches).toContain("getServer: reply.monitored is string, not boolean");
});

test("a diagnosis asks for the credentials only when it trusts the manager", async () => {
  const { sim } = await startEstate({ http: false }, { tls: { insecure: true } });
  const credentials = vi.fn(() => ({ token: "wrong" }));
  const untrusted = await diagnose({ url: sim.url, credentials });
  expect([untrusted.checks.at(-1).error.code, credentials.mock.calls]).toEqual(["CERTIFICATE_REJECTED", []]);
  const { ok, checks } = await diagnose({ url: sim.url, tls: { ca: sim.ca }, credentials });
  expect([ok, checks.at(-1)]).toMatchObject([false, { check: "login", error: { name: "AemLoginError" } }]);
});

test.each([{ allowHttp: "false" }, { Credentials() {} }, { credentials: {} }])(
  "a diagnosis refuses %o before any request",
  async (options) => {
    const { sim } = await startEstate();
    const error = await failure(diagnose({ url: sim.url, token: "t", ...options }));
    expect([error.code, sim.calls.length]).toEqual(["INVALID_ARGUMENT", 1]);
  },
);

test("the OpenAPI document is loaded only by a diagnosis", async () => {
  const { sim } = await startEstate();
  const script = `const loaded = () => Object.keys(require.cache).some((path) => path.endsWith("aem.json"));
    import("${new URL("../dist/index.js", import.meta.url)}").then(async ({ diagnose }) => {
      const before = loaded();
      await diagnose({ url: "${sim.url}", token: "wrong" });
      console.log(JSON.stringify([before, loaded()]));
    });`;
  expect(JSON.parse((await promisify(execFile)(process.execPath, ["-e", script])).stdout)).toEqual([false, true]);
});

test("a name that the server does not know gets the nearest one, and another error gets nothing", async () => {
  const { aem } = await startEstate();
  const names = { server: "prod-1", task: "odrers" };
  const error = await failure(aem.getTaskDetails(names));
  expect(await suggestName(aem, error, names)).toMatchObject({
    code: "AEM_TASK_NOT_FOUND",
    message: expect.stringContaining('Did you mean "orders"?'),
  });
  expect(await suggestName(aem, error, { ...names, task: "orders" })).toBeUndefined();
  expect(await suggestName(aem, new Error("other"), names)).toBeUndefined();
});
