import { execFile, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../../packages/helpers/test/support/estate.js";
import { startSimulator } from "../../packages/simulator/dist/index.js";
import { operationTable } from "../../packages/types/dist/index.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const FIRST_27 = Object.values(operationTable).flatMap(({ id, since }) => (since === "6.5" ? [id] : []));

test.each(["python", "csharp"])(
  "the generated %s client carries out all 27 operations of release 6.5",
  async (language) => {
    const sim = await startSimulator({ frozenClock: true });
    onTestFinished(sim.close);
    sim.setTaskState({ server: "prod-1", task: "returns" }, "HIBERNATING");
    const caFile = join(scratch(), "ca.pem");
    writeFileSync(caFile, sim.ca);
    const variables = {
      AEM_URL: sim.url,
      AEM_USERNAME: sim.username,
      AEM_PASSWORD: sim.password,
      AEM_CA_FILE: caFile,
      AEM_FINGERPRINT: sim.fingerprint,
    };
    const failure = await new Promise((resolve) => {
      execFile("bash", [here(`${language}/run.sh`)], { env: { ...process.env, ...variables } }, (error, stdout) =>
        resolve(error && `${stdout}${error.message}`),
      );
    });
    expect(failure).toBeNull();
    expect(new Set(sim.calls.filter(({ applied }) => applied).map(({ operation }) => operation))).toEqual(
      new Set(FIRST_27),
    );
  },
);

test("promtool accepts the output of `aem metrics`", () => {
  const { stdout: input } = spawnSync(
    process.execPath,
    [here("../../packages/cli/dist/main.js"), "metrics", "--once", "--demo"],
    { encoding: "utf8" },
  );
  expect(input).toContain("aem_task_latency_seconds");
  expect(spawnSync("promtool", ["check", "metrics"], { input, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});
