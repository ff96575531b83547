import { BEHAVIOURS } from "@aem-sdk/simulator";
import { expect, onTestFinished, test } from "vitest";
import { createClient } from "../../client/dist/index.js";
import { ORDERS, runAem } from "./support.js";

const TEST = { server: "test-1", task: "orders" };

/** Runs `aem simulate` until the test ends, and logs in to it. */
async function simulate(flags) {
  const interrupt = new AbortController();
  const printed = await new Promise((resolve, reject) => {
    const onOutput = ({ stdout }) => stdout && resolve(stdout);
    const ended = runAem(`simulate --http --json ${flags}`, { signal: interrupt.signal, onOutput });
    onTestFinished(() => interrupt.abort() ?? ended);
    ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  const { AEM_URL: url, AEM_USERNAME: username, AEM_PASSWORD: password } = JSON.parse(printed);
  return { url, aem: createClient({ url, ...(await createClient({ url }).login({ username, password })) }) };
}

test("--behaviour all turns on the switches that no other --behaviour names", async () => {
  const { url, aem } = await simulate(
    '--behaviour badPasswordReply=bare-500 --behaviour all --behaviour importAddsKeys={"extra":"a=b"} --behaviour standbyOpensLate=false',
  );
  expect((await fetch(`${url}/api/v1/login`, { redirect: "manual" })).status).toBe(500);
  expect((await aem.testEndpoint({ ...ORDERS, endpoint: "Shop Oracle__Secondary" })).status).toBe("CONNECTED");
  await aem.importAll({ ...ORDERS, body: await aem.exportTask(ORDERS) });
  expect(await aem.exportTask(ORDERS)).toMatch(/"extra":\s*"a=b"/);
});

test("the delays and the name reach the simulator", async () => {
  const { url, aem } = await simulate(
    "--behaviour runAndStopWait --stop-delay 1h --start-delay 1h --import-delay 1h --name blue",
  );
  expect((await fetch(url)).headers.get("X-AEM-Simulator-Name")).toBe("blue");
  await aem.importTask({ ...TEST, body: await aem.exportTask(ORDERS) });
  expect(await aem.exportTask(TEST)).toContain("COUPONS");
  const codes = [
    aem.stopTask({ ...ORDERS, timeoutSeconds: 1 }),
    aem.runTask({ ...TEST, option: "RESUME_PROCESSING", timeoutSeconds: 1 }),
  ].map((call) => call.catch(({ code }) => code));
  expect(await Promise.all(codes)).toEqual(["AEM_STOP_TASK_TIMEOUT", "AEM_RUN_TASK_TIMEOUT"]);
});

test.each([
  ["freshCipher", "freshCiphertext"],
  ["runAndStopWait=no", "true or false"],
  ["badPasswordReply=", "sign-in-page"],
])("--behaviour %s is a usage error that names the right choice", async (value, hint) => {
  const { code, stderr } = await runAem(`simulate --http --behaviour ${value}`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(hint)]);
});

test("the help describes every behaviour", async () => {
  const { stdout } = await runAem("simulate --help");
  for (const text of Object.entries(BEHAVIOURS).flat()) expect(stdout).toContain(text);
});
