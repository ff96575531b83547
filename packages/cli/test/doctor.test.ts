import { operationTable } from "@aem-sdk/types";
import { expect, test } from "vitest";
import { start } from "./support.js";

test("passes a server that fits the document, and changes nothing", async () => {
  const { sim, cli } = await start();
  const { code, stdout } = await cli("doctor --json");
  expect([code, JSON.parse(stdout).mismatches]).toEqual([0, []]);
  expect(sim.calls.filter(({ operation }) => operationTable[operation].effect !== "read")).toEqual([]);
});

test("lists the mismatches of raw replies without names or values", async () => {
  const { cli } = await start({ spelling: "guide", release: "6.5" });
  const { code, stdout } = await cli("doctor");
  expect(code).toBe(3);
  expect(stdout).toContain("getServerDetails: reply.server_details is spelt serverDetails");
  expect(stdout).toContain("getServer: reply.monitored is string, not boolean");
  expect(stdout).toContain("getTaskList: reply.taskList[].stop_reason has a value that the document does not list");
  expect(stdout).toContain("needs release 2021.5");
  expect(stdout).not.toMatch(/prod-1|orders|FATAL|example|SIM/);
});

test("prints the fingerprint of an untrusted certificate, and sends no credential", async () => {
  const { sim, cli, sent } = await start({ http: false });
  expect(await cli("doctor")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(new RegExp(`${sim.fingerprint}.*--fingerprint`, "s")),
  });
  expect(sent("login")).toBe(1);
});

test("says which role is missing, that a login is refused, and that nothing answers", async () => {
  const { sim, cli } = await start();
  expect(await cli(`doctor --username ${sim.users.Viewer}`)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/getServer\t.*Operator on the server/),
  });
  expect((await cli("doctor", { env: { AEM_PASSWORD: "wrong" } })).code).toBe(4);
  await sim.close();
  expect(await cli("doctor")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^failed\taddress\t.*Check the url/),
  });
});
