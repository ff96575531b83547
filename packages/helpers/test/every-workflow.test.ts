// Walks every exported function that takes a connection, so that a new one is held to the same rules.
import { describe, expect, test } from "vitest";
import * as helpers from "../src/index.js";
import { failure, NIGHTLY, startEstate } from "./support/estate.js";

const sdk = { ...helpers };
const ALL = { tasks: ["nightly"] };
const MEMBER = { server: "prod-1", user: "CORP\\ops", role: "Viewer" };
const DEPLOY = { server: "prod-1", definition: '{"cmd.replication_definition": {"tasks": [{"task": {"name": "a"}}]}}' };

/** The arguments between the connection and the options. */
const ARGUMENTS = {
  applyProject: [{ dir: "estate" }],
  backup: [{ dir: "estate" }],
  cloneTask: [{ ...NIGHTLY, name: "copy" }],
  deleteTasks: [ALL],
  deploy: [DEPLOY],
  ensureRunning: [NIGHTLY],
  ensureStopped: [NIGHTLY],
  exportTask: [NIGHTLY],
  getAcl: [{ server: "prod-1" }],
  grantRole: [MEMBER],
  inspectTask: [NIGHTLY],
  lintServer: [{ server: "prod-1" }],
  listEndpoints: [{ servers: ["prod-1"] }],
  listInventory: [ALL],
  listServers: [{ servers: ["prod-1"] }],
  listTables: [ALL],
  listTasks: [ALL],
  pauseTasks: [ALL],
  planDeploy: [DEPLOY],
  planProject: [{ dir: "estate" }],
  pullProject: [{ dir: "estate" }],
  readAuditTrail: [{ since: new Date(0) }],
  reloadFailedTables: [ALL],
  reloadTables: [ALL],
  restore: [{ dir: "estate" }],
  resumeTables: [ALL],
  resumeTasks: [{ journal: "window.json" }],
  revokeRole: [MEMBER],
  rotateSecret: [{ endpoint: "warehouse", secret: "a new one" }],
  runFullLoad: [NIGHTLY],
  runFullLoads: [ALL],
  snapshot: [ALL],
  startTasks: [ALL],
  stopTasks: [ALL],
  suggestName: [new Error("No."), {}],
  switchEndpoint: [{ server: "prod-1", endpoint: "Shop Oracle", configuration: "Secondary" }],
  testEndpoints: [{ servers: ["prod-1"] }],
  updateServer: [{ server: "prod-1", set: { description: "new" } }],
  waitForTask: [NIGHTLY],
  waitForTasks: [ALL],
  waitUntilCaughtUp: [NIGHTLY],
};

test("the table holds every function that takes a connection", () => {
  const names = Object.keys(sdk).filter((name) => /^(async )?function \w+\(aem\b/.test(`${sdk[name]}`));
  expect(names.sort()).toEqual(Object.keys(ARGUMENTS));
});

describe.each(Object.entries(ARGUMENTS))("%s", (name, args) => {
  async function refusal(given, options) {
    const { sim, aem, journal } = await startEstate();
    const before = sim.calls.length;
    const all =
      typeof options === "object" && !Array.isArray(options) ? { journal, table: "rates", ...options } : options;
    const { code, message } = await failure(sdk[name](aem, ...given, all));
    expect([code, sim.calls.length - before]).toEqual(["INVALID_ARGUMENT", 0]);
    return message;
  }

  test("refuses a near miss or a wrong type among its options, before any request", async () => {
    for (const key of ["dryrun", "dry_run", "dry-run", "Approve", "Signal"])
      expect(await refusal(args, { [key]: true })).toContain(`"${key}" is not an option`);
    expect(await refusal(args, { signal: "5m" })).toContain('"signal" must be');
    expect(await refusal(args, "dryRun")).toContain("must be an object");
  });

  if (name === "suggestName") return;
  test("refuses a wrong type in its first argument, before any request", async () => {
    for (const key of Object.keys(args[0])) await refusal([{ ...args[0], [key]: 5 }], {});
    await refusal([null], {});
  });
});

test.each([
  ["deploy", { withEndpoints: "false" }],
  ["deploy", { reload: true }],
  ["deploy", { journal: "" }],
  ["deploy", { timeoutMs: Number.NaN }],
  ["backup", { redact: "false" }],
  ["restore", { withacl: true }],
  ["pauseTasks", { journal: "window.json", drainToSeconds: "10s" }],
  ["startTasks", { from: "2026-03-02" }],
  ["runFullLoads", { dryRun: "false" }],
  ["reloadTables", { table: "rates", schema: "" }],
  ["waitForTask", { until: 1 }],
  ["switchEndpoint", { while_stopped() {} }],
  ["updateServer", { dryRun: true }],
])("%s refuses %j", async (name, options) => {
  const { sim, aem } = await startEstate();
  const { code } = await failure(sdk[name](aem, ...ARGUMENTS[name], options));
  expect([code, sim.calls.length]).toEqual(["INVALID_ARGUMENT", 1]);
});

test("other unknown options pass", async () => {
  const { aem } = await startEstate();
  expect((await sdk.runFullLoads(aem, ALL, { ticket: "CHG-7", force: true })).ok).toBe(true);
});
