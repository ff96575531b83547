import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { scratch } from "../../packages/helpers/test/support/estate.js";
import { startSimulator } from "../../packages/simulator/dist/index.js";
import { operationTable } from "../../packages/types/dist/index.js";
import { createAuthority } from "./support/authority.js";
import { startGateway } from "./support/gateway.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const DEFINITION_FILE = here("fixtures/nightly.json");
const DEFINITION = readFileSync(DEFINITION_FILE, "utf8");
/** Each method that changes something, with and without a body. HTTP stacks treat them differently. */
const CHANGES = ["stopTask", "importTask", "reconfigureEndpointNoWait", "putServerLicense", "deleteServer"];

const keys = mkdtempSync(join(tmpdir(), "aem-authority-"));
afterAll(() => rmSync(keys, { recursive: true }));
const authority = createAuthority(keys, "ours");
const stranger = createAuthority(keys, "theirs");
const certificate = authority.issue("localhost");
const BAD_CERTIFICATES = [
  ["from another CA of the same name", stranger.issue("localhost")],
  ["for another host", authority.issue("other.example.test")],
  ["expired", authority.issue("localhost", { days: -1 })],
];

const refusal = (status, code) => ({
  status,
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify({ error_code: code, error_message: "No." }),
});
const operationsOf = (sim) => sim.calls.map(({ operation }) => operation);

describe.each(["go", "java", "python", "python-httpx", "csharp"])("the generated %s client", (language) => {
  /** Gives one outcome for each step. */
  function runScript(steps, variables) {
    return new Promise((resolve, reject) => {
      const env = { ...process.env, ...variables };
      execFile("bash", [here(`${language}/run.sh`), ...steps], { env }, (error, stdout) =>
        error ? reject(new Error(`${stdout}${error.message}`)) : resolve(stdout.trim().split("\n")),
      );
    });
  }

  async function start(options) {
    const sim = await startSimulator({ frozenClock: true, ...options });
    onTestFinished(sim.close);
    const exportFile = join(scratch(), "export.json");
    const run = (steps, variables) =>
      runScript(steps, {
        AEM_USERNAME: sim.username,
        AEM_PASSWORD: sim.password,
        IMPORT_FILE: DEFINITION_FILE,
        EXPORT_FILE: exportFile,
        no_proxy: "localhost,127.0.0.1",
        ...variables,
      });
    return { sim, run, exported: () => readFileSync(exportFile, "utf8") };
  }

  async function startBehindGateway({ served = certificate, ...options } = {}) {
    const { sim, run, exported } = await start({ http: true, ...options });
    const gateway = await startGateway(sim, served);
    const address = { AEM_URL: gateway.url, AEM_CA_FILE: authority.caFile };
    return { sim, gateway, exported, run: (steps, variables) => run(steps, { ...address, ...variables }) };
  }

  beforeAll(() => runScript([]));

  test("carries out every operation, and reads error codes", async () => {
    const { sim, run } = await start({ password: "Pässwörd 東京" });
    sim.setTaskState({ server: "prod-1", task: "returns" }, "HIBERNATING");
    const caFile = join(scratch(), "ca.pem");
    writeFileSync(caFile, sim.ca);
    expect(await run(["tour"], { AEM_URL: sim.url, AEM_CA_FILE: caFile, LC_ALL: "C.UTF-8" })).toEqual(["ok"]);
    const applied = sim.calls.filter((call) => call.applied).map(({ operation }) => operation);
    expect(new Set(applied)).toEqual(new Set(Object.keys(operationTable)));
  });

  test("round-trips a definition byte for byte", async () => {
    const { gateway, run, exported } = await startBehindGateway();
    expect(await run(["importTask", "exportTask"])).toEqual(["ok", "ok"]);
    expect(gateway.requests[1].body.toString()).toBe(DEFINITION);
    expect(gateway.requests[1].headers["content-type"]).toMatch(/^application\/json/);
    // The simulator writes its own label, the endpoints and its release around the task.
    const task = DEFINITION.slice(DEFINITION.indexOf('"tasks"'), DEFINITION.lastIndexOf("}]"));
    expect(task).toMatch(/東京.*9007199254740993/s);
    expect(exported()).toContain(task);
  });

  test("keeps the comment line that older releases put before an export", async () => {
    const { gateway, run, exported } = await startBehindGateway();
    gateway.answer("action=export", { status: 200, headers: { "Content-Type": "application/json" }, body: DEFINITION });
    expect(await run(["exportTask"])).toEqual(["ok"]);
    expect(exported()).toBe(DEFINITION);
    expect(gateway.requests[1].headers.accept ?? "*/*").toMatch(/application\/json|\*\/\*/i);
  });

  test("renews an ended session, and then sends the whole call again", async () => {
    const { sim, gateway, run } = await startBehindGateway();
    sim.injectFault({ kind: "expire-session", on: "importTask" });
    gateway.answer("action=stop", refusal(500, "INVALID_SESSION_ID"));
    gateway.answer("test-1/def", { status: 440 });
    expect(await run(["importTask", "stopTask", "deleteServer"])).toEqual(["ok", "ok", "ok"]);
    expect(operationsOf(sim).join(" ")).toBe("login importTask login importTask login stopTask login deleteServer");
    expect(gateway.requests[3].body.toString()).toBe(DEFINITION);
  });

  test("logs in again only once for a call, and only for an ended session", async () => {
    const { sim, gateway, run } = await startBehindGateway();
    sim.injectFault({ kind: "expire-session", on: "stopTask", times: 5 });
    gateway.answer("test-1/def", refusal(401, "UNAUTHORIZED_REQUEST"));
    expect(await run(["deleteServer", "stopTask"])).toEqual(["UNAUTHORIZED_REQUEST", "INVALID_SESSION_ID"]);
    expect(operationsOf(sim)).toEqual(["login", "stopTask", "login", "stopTask"]);
  });

  test("shares one new login between parallel calls", async () => {
    const { sim, run } = await startBehindGateway({ latencyMs: 100 });
    sim.injectFault({ kind: "expire-session", on: "getServerList" });
    expect(await run(["stopTask", "parallel"])).toEqual(["ok", "ok"]);
    expect(operationsOf(sim).filter((operation) => operation === "login")).toHaveLength(2);
  });

  test("never resends a change whose connection dropped, whether it was new or had been used", async () => {
    const { sim, run } = await startBehindGateway();
    for (const on of CHANGES) sim.injectFault({ kind: "drop-after", on, times: 2 });
    const steps = CHANGES.flatMap((change) => ["getServerList", change, change]);
    expect(await run(steps)).toEqual(CHANGES.flatMap(() => ["ok", "failed", "failed"]));
    expect(operationsOf(sim)).toEqual(["login", ...steps]);
  });

  test("never resends a change after a gateway's page, and follows no redirect", async () => {
    const { sim, gateway, run } = await startBehindGateway();
    gateway.answer("license", { status: 503, headers: { "Retry-After": "1" }, body: "<h1>Unavailable</h1>" });
    gateway.answer("test-1/def", { status: 307, headers: { Location: `${gateway.url}/api/v1/servers/test-1/def` } });
    expect(await run(["putServerLicense", "deleteServer"])).toEqual(["failed", "failed"]);
    expect(operationsOf(sim)).toEqual(["login"]);
  });

  test.each([
    [false, "UNAUTHORIZED_REQUEST"],
    ["sign-in-page", "failed"],
  ])("never repeats a rejected password, but waits out an outage (reply: %s)", async (badPasswordReply, outcome) => {
    const { sim, gateway, run } = await startBehindGateway({ behaviours: { badPasswordReply } });
    gateway.answer("login", { status: 503, body: "<h1>Unavailable</h1>" });
    const steps = ["getServerList", "getServerList", "getServerList"];
    expect(await run(steps, { AEM_PASSWORD: "wrong" })).toEqual(["failed", outcome, outcome]);
    expect(operationsOf(sim)).toEqual(["login"]);
  });

  test.each(BAD_CERTIFICATES)("sends nothing to a server whose certificate is %s", async (_case, served) => {
    const { gateway, run } = await startBehindGateway({ served });
    expect(await run(["getServerList"])).toEqual(["failed"]);
    expect(gateway.requests).toEqual([]);
  });
});
