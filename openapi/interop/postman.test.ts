import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import newman from "newman";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../../packages/helpers/test/support/estate.js";
import { startSimulator } from "../../packages/simulator/dist/index.js";
import { exported, ORDERS, start } from "../../packages/simulator/test/support.js";
import { operationTable } from "../../packages/types/dist/index.js";

const collection = () => JSON.parse(readFileSync(new URL("../aem.postman.json", import.meta.url), "utf8"));
const IDS = Object.keys(operationTable);
const isChange = (id) => operationTable[id].effect !== "read";

/** Runs the collection, or the requests named in `folder`. Gives the failures, and the calls that the simulator saw. */
async function run(sim, variables = {}, options = {}) {
  const all = { baseUrl: `${sim.url}/api/v1`, username: sim.username, password: sim.password, ...variables };
  const values = Object.entries(all).map(([key, value]) => ({ key, value }));
  const before = sim.calls.length;
  const summary = await promisify(newman.run)({ collection: collection(), environment: { values }, ...options });
  const calls = sim.calls.slice(before);
  const failures = summary.run.failures.map(({ source, error }) => `${source?.name}: ${error.message}`);
  return { summary, failures, calls, sent: calls.map(({ operation }) => operation) };
}

/** The simulator without the header that gives it away, so that the collection takes it for a real server. */
async function disguised(sim) {
  const { origin, pathname } = new URL(sim.url);
  const proxy = createServer((incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const forward = request(origin, { method, headers, path: url }, (reply) => {
      const { "x-aem-simulated": _, ...rest } = reply.headers;
      reply.pipe(outgoing.writeHead(reply.statusCode, rest));
    });
    incoming.pipe(forward);
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  onTestFinished(() => void proxy.close());
  return `http://127.0.0.1:${proxy.address().port}${pathname}/api/v1`;
}

test("newman sends all 48 requests with the default variables, over TLS with a private CA", async () => {
  const sim = await startSimulator();
  onTestFinished(sim.close);
  const sslExtraCaCerts = join(scratch(), "ca.pem");
  writeFileSync(sslExtraCaCerts, sim.ca);
  const { failures, sent } = await run(sim, { allowChanges: "all" }, { sslExtraCaCerts });
  expect(failures).toEqual([]);
  expect(sent.toSorted()).toEqual(IDS.toSorted());
});

test("a plain run sends every read and no change", async () => {
  const { sim } = await start();
  const { failures, sent } = await run(sim);
  expect(failures).toEqual([]);
  expect(sent.toSorted()).toEqual(IDS.filter((id) => !isChange(id)).toSorted());
});

test('"all" allows no change on a server that is not the simulator', async () => {
  const { sim } = await start();
  const { failures, sent } = await run(sim, { baseUrl: await disguised(sim), allowChanges: "all" });
  expect(sent).toContain("getTaskList");
  expect(sent.filter(isChange)).toEqual([]);
  expect(failures[0]).toContain("works only with the simulator");
});

test("a named change is sent once, and the permission is then gone", async () => {
  const { sim } = await start();
  const variables = { baseUrl: await disguised(sim), allowChanges: "reloadTable, deleteServer" };
  const { sent, summary } = await run(sim, variables, { folder: "Tables", iterationCount: 2 });
  expect(sent.filter(isChange)).toEqual(["reloadTable"]);
  expect(summary.environment.get("allowChanges")).toBe("deleteServer");
});

test("without its scripts, the collection changes nothing", async () => {
  const { sim } = await start();
  const { calls } = await run(sim, { allowChanges: "all" }, { collection: { ...collection(), event: [] } });
  expect(calls).toHaveLength(48);
  expect(calls.filter(({ applied }) => applied).map(({ operation }) => operation)).toEqual(["login"]);
});

test.each([undefined, "Tasks"])("a wrong password is tried once in two runs of the folder %s", async (folder) => {
  const { sim } = await start();
  const { failures, sent } = await run(sim, { password: "wrong" }, { folder, iterationCount: 2 });
  expect(sent).toEqual(["login"]);
  expect(failures.at(-1)).toContain("The last login failed");
});

test("after a session has ended, the next request logs in, and the change is not repeated", async () => {
  const { sim } = await start();
  sim.injectFault({ kind: "expire-session", on: "stopTask" });
  const { failures, sent } = await run(sim, { allowChanges: "stopTask" }, { folder: ["stopTask", "exportTask"] });
  expect(sent).toEqual(["login", "stopTask", "login", "exportTask"]);
  expect(failures).toEqual([expect.stringContaining("INVALID_SESSION_ID")]);
});

test.each(["importTask", "importAll"])("the body of %s creates a task from the variables", async (id) => {
  const { sim, aem } = await start();
  const names = { importedTask: 'a #1 %41 & b+c "d"', endpoint: "billing_sql", schema: "CORP\\dbo", table: "rates" };
  const { failures } = await run(sim, { ...names, allowChanges: id }, { folder: id });
  expect(failures).toEqual([]);
  const [{ task, source }] = (await exported(aem, { ...ORDERS, task: names.importedTask })).tasks;
  expect(task).toMatchObject({ name: names.importedTask, source_name: "billing_sql" });
  expect(source.source_tables.explicit_included_tables).toEqual([{ owner: "CORP\\dbo", name: "rates" }]);
});

test("an import takes an exported file as its body", async () => {
  const { sim, aem } = await start();
  const src = join(scratch(), "orders.json");
  writeFileSync(src, await aem.exportTask(ORDERS));
  const edited = collection();
  const importTask = edited.item.flatMap(({ item = [] }) => item).find(({ name }) => name === "importTask");
  importTask.request.body = { mode: "file", file: { src } };
  const variables = { server: "test-1", importedTask: "orders", allowChanges: "importTask" };
  const { failures } = await run(sim, variables, { collection: edited, folder: "importTask" });
  expect(failures).toEqual([]);
  expect((await exported(aem)).tasks).toEqual((await exported(aem, ORDERS)).tasks);
});

test("a permission is also gone when its request could not be sent", async () => {
  const { sim } = await start();
  const { summary } = await run(sim, { password: "wrong", allowChanges: "stopTask" }, { folder: "stopTask" });
  expect(summary.environment.get("allowChanges")).toBe("");
});

test("a name in a query stays text", async () => {
  const { sim } = await start();
  const table = "A&B+C #1 %41";
  const { calls } = await run(sim, { table, allowChanges: "reloadTable" }, { folder: "reloadTable" });
  expect(calls.at(-1).params.table).toBe(table);
});

test.each(["", ".", ".."])("the task name %j is not sent, because it would reach another operation", async (task) => {
  const { sim } = await start();
  const { failures, sent } = await run(sim, { task, allowChanges: "deleteTaskAcl" }, { folder: "deleteTaskAcl" });
  expect(sent).toEqual(["login"]);
  expect(failures).toEqual([expect.stringContaining("another operation")]);
});

test("a refusal fails the run with the server's code", async () => {
  const { sim } = await start();
  const { failures } = await run(sim, { task: "none" }, { folder: "getTaskDetails" });
  expect(failures).toEqual([expect.stringContaining("AEM_TASK_NOT_FOUND")]);
});
