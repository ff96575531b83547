import { snapshot } from "@aem-sdk/helpers";
import { startSimulator } from "@aem-sdk/simulator";
import { expect, onTestFinished, test } from "vitest";
import { render } from "../src/metrics/render.js";
import { changedOrders, ORDERS, start } from "./support.js";

async function serve({ cli }) {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const url = await new Promise<string>((resolve) =>
    cli("metrics --port 0", {
      signal: controller.signal,
      onOutput: ({ stderr }) => resolve(/http\S+/.exec(stderr)[0]),
    }),
  );
  return { url, scrape: async () => (await fetch(url)).text() };
}

test("--once prints base units, escapes names, and shows a dead server as down", async () => {
  const { sim, aem, cli } = await start();
  const task = 'a"b\\c';
  await aem.importTask({
    server: "test-1",
    task,
    body: (await changedOrders(aem)).replace('"orders"', JSON.stringify(task)),
  });
  sim.setTaskLatency(ORDERS, 120);
  sim.setReachable("prod-2", false);
  const { code, stdout } = await cli("metrics --once");
  expect(code).toBe(1);
  expect(stdout.split("\n")).toEqual(
    expect.arrayContaining([
      'aem_server_up{server="prod-2"} 0',
      'aem_task_latency_seconds{server="prod-1",task="orders"} 121',
      'aem_task_memory_bytes{server="prod-1",task="orders"} 220200960',
      'aem_task_state{server="test-1",task="a\\"b\\\\c",state="STOPPED"} 1',
    ]),
  );
});

test("gives the backlog, the counters and what describes a task and a server", async () => {
  const { sim, cli } = await start();
  sim.setCounters(ORDERS, { changesOnDisk: 900_000, ddl: 2 });
  const { stdout } = await cli("metrics --once");
  const orders = 'server="prod-1",task="orders"';
  expect(stdout.split("\n")).toEqual(
    expect.arrayContaining([
      `aem_task_pending_changes{${orders}} 900000`,
      `aem_task_incoming_changes{${orders},stage="accumulating",storage="disk"} 900000`,
      `aem_task_ddl_total{${orders}} 2`,
      `aem_task_load_rows{${orders}} 75000`,
      expect.stringMatching(
        /^aem_task_info.*task="orders",source="Shop Oracle",.*target="warehouse",.*tags="\w+.*"\} 1$/,
      ),
      expect.stringMatching(/^aem_server_info\{server="prod-1",product="Replicate",version="\d.*",platform="\w+"\} 1$/),
    ]),
  );
  expect(stdout).not.toMatch(/\} -\d/);
});

const numbersIn = (node, path = []) =>
  Object.entries(node ?? {}).flatMap(([key, value]) => {
    if (typeof value === "number") return [[...path, key]];
    return typeof value === "object" ? numbersIn(value, [...path, key]) : [];
  });

test.each([
  ["getTaskDetails", ORDERS, 35],
  ["getTaskDetails", { server: "compose-1", task: "sales__finance" }, 7],
  ["getServerDetails", { server: "prod-1" }, 10],
])("each number in the reply of %s for %j reaches a metric", async (operation, subject, atLeast) => {
  const { aem } = await start();
  const reply = await aem[operation](subject);
  const paths = numbersIn(reply);
  const unexported = [];
  for (const path of paths) {
    const edited = structuredClone(reply);
    path.slice(0, -1).reduce((node, key) => node[key], edited)[path.at(-1)] = 7700;
    const selector = { servers: [subject.server], tasks: [subject.task ?? "orders"] };
    const fleet = await snapshot({ ...aem, [operation]: async () => edited }, selector, { withDetails: true });
    const values = (await render(fleet, [], 0)).split("\n").map((line) => Number(line.split(" ").at(-1)));
    const inBaseUnits = [1, 0.01, 2 ** 10, 2 ** 20, 86_400].map((factor) => 7700 * factor);
    if (!values.some((value) => inBaseUnits.includes(value))) unexported.push(path.join("."));
  }
  expect([paths.length >= atLeast, unexported]).toEqual([true, []]);
});

test("listens on loopback, and overlapping scrapes share one walk", async () => {
  const estate = await start();
  const { url, scrape } = await serve(estate);
  estate.sim.setTiming({ latencyMs: 300 });
  const texts = await Promise.all([scrape(), scrape(), scrape()]);
  expect([new URL(url).hostname, new Set(texts).size, estate.sent("getServerDetails")]).toEqual(["127.0.0.1", 1, 4]);
});

test("outlives an ended session and a restart of the manager", async () => {
  const estate = await start();
  const { scrape } = await serve(estate);
  estate.sim.expireSessions();
  expect(await scrape()).toContain("aem_up 1");
  await estate.sim.close();
  expect(await scrape()).toMatch(/aem_up 0.*aem_server_up\{server="prod-1"\} 0/s);
  const again = await startSimulator({ http: true, port: Number(new URL(estate.sim.url).port) });
  onTestFinished(again.close);
  expect(await scrape()).toContain('aem_server_up{server="prod-1"} 1');
});

test.each([
  ["getTaskDetails", 'aem_task_up{server="prod-1",task="orders"} 0'],
  ["getTaskList", 'aem_server_up{server="prod-1"} 0'],
])("a scrape gives the rest by Prometheus's deadline when %s never answers", async (stalled, down) => {
  const estate = await start();
  const { url } = await serve(estate);
  const on = ({ operation, params: { server, task = "orders" } }) =>
    operation === stalled && server === "prod-1" && task === "orders";
  estate.sim.injectFault({ kind: "stall", on, times: Infinity });
  const text = await (await fetch(url, { headers: { "X-Prometheus-Scrape-Timeout-Seconds": "4" } })).text();
  expect(text.split("\n")).toEqual(expect.arrayContaining([down, 'aem_task_up{server="prod-2",task="staging"} 1']));
});

test("--once exits 1 after its deadline, and when nothing matches", async () => {
  const { sim, cli } = await start();
  expect(await cli("metrics --once --task x*")).toMatchObject({ code: 1, stderr: expect.stringContaining("No task") });
  sim.injectFault({ kind: "stall", on: "getTaskDetails" });
  expect(await cli("metrics --once --scrape-timeout 3s")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/aem_task_up\S+ 1/),
  });
});
