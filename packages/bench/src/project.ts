import { execFile } from "node:child_process";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { parseDefinition } from "@aem-sdk/definitions";
import { applyProject, type Connection, connect, planProject, pullProject } from "@aem-sdk/helpers";
import { type Call, startSimulator } from "@aem-sdk/simulator";
import { inFolder } from "./change.js";
import { type Manager, median, print, sideBySide, timed, withSimulator } from "./measure.js";

const [SERVERS, STOP_MS, IMPORT_MS] = [20, 5000, 2000];

function withProject<T>(tasksPerServer: number, work: (manager: Manager, dir: string) => Promise<T>): Promise<T> {
  return withSimulator(`--servers ${SERVERS} --tasks-per-server ${tasksPerServer} --latency 20ms`, (manager) =>
    inFolder(async (dir) => {
      const aem = await connect(manager);
      await pullProject(aem, { dir }).finally(aem.close);
      return work(manager, dir);
    }),
  );
}

async function emptyPlan(aem: Connection, dir: string): Promise<void> {
  if ((await planProject(aem, { dir })).hasChanges) throw new Error("The plan is not empty after a pull.");
}

async function exportAndParse(aem: Connection): Promise<void> {
  const { serverList } = await aem.getServerList();
  await Promise.all(serverList.map(async ({ name }) => parseDefinition(await aem.exportAll({ server: name }))));
}

export function planAgainstExport(): Promise<void> {
  return withProject(100, async (manager, dir) => {
    let requests = 0;
    const aem = await connect({ ...manager, onEvent: () => requests++ });
    await emptyPlan(aem, dir);
    const each = requests / SERVERS;
    print("An empty plan of 2,000 tasks: requests for each server", `${requests} in all`, each, "at most 3", each <= 3);
    const [plan, floor] = await sideBySide(
      7,
      () => emptyPlan(aem, dir),
      () => exportAndParse(aem),
    );
    const figures = `${Math.round(plan)} and ${Math.round(floor)} ms`;
    print(
      "That plan, against exporting and parsing the servers",
      figures,
      plan / floor,
      "at most 2",
      plan / floor <= 2,
    );
    await aem.close();
  });
}

/** It runs in a process of its own, where its memory can be told from anything else's. */
export async function measureOnePlan(): Promise<void> {
  const { manager, dir } = JSON.parse(process.env.INPUT ?? "");
  const aem = await connect(manager);
  const ms = await timed(() => emptyPlan(aem, dir));
  await aem.close();
  console.log(JSON.stringify({ ms, peakMb: process.resourceUsage().maxRSS / 1024 }));
}

function costOfPlan(tasksPerServer: number): Promise<{ ms: number; peakMb: number }> {
  const script = `import(${JSON.stringify(import.meta.url)}).then((module) => module.measureOnePlan())`;
  return withProject(tasksPerServer, async (manager, dir) => {
    const env = { INPUT: JSON.stringify({ manager, dir }) };
    const runs: { ms: number; peakMb: number }[] = [];
    for (let round = 0; round < 3; round++)
      runs.push(JSON.parse((await promisify(execFile)(process.execPath, ["-e", script], { env })).stdout));
    return { ms: median(runs.map(({ ms }) => ms)), peakMb: median(runs.map(({ peakMb }) => peakMb)) };
  });
}

export async function planAtScale(): Promise<void> {
  const [small, large] = [await costOfPlan(100), await costOfPlan(1000)];
  const [ratio, figures] = [large.ms / small.ms, `${Math.round(large.ms)} and ${Math.round(small.ms)} ms`];
  print("An empty plan of 20,000 tasks, against 2,000", figures, ratio, "at most 12", ratio <= 12);
  print(
    "Its peak memory, against 600 MB",
    `${Math.round(large.peakMb)} MB`,
    large.peakMb / 600,
    "under 1",
    large.peakMb < 600,
  );
}

/** From each task's stop request to its run request. */
function downtimesIn(calls: readonly Call[]): { longestMs: number; mostAtOnce: number } {
  const stoppedAt = new Map<string, number>();
  const result = { longestMs: 0, mostAtOnce: 0 };
  for (const { operation, params, at } of calls.filter(({ applied }) => applied)) {
    const task = `${params.server}/${params.task}`;
    if (operation === "stopTask") result.mostAtOnce = Math.max(result.mostAtOnce, stoppedAt.set(task, at).size);
    if (operation !== "runTask") continue;
    result.longestMs = Math.max(result.longestMs, at - (stoppedAt.get(task) ?? Number.NaN));
    stoppedAt.delete(task);
  }
  return result;
}

/** The clock runs, since on a frozen one the waits of one task would count against the others. The default of 4 would take seven minutes. */
export async function applyDowntime(): Promise<void> {
  const [tasks, parallel] = [200, 20];
  const timing = { latencyMs: 20, stopDelayMs: STOP_MS, importDelayMs: IMPORT_MS };
  const sim = await startSimulator({ servers: 2, tasksPerServer: tasks / 2, ...timing });
  const aem = await connect({ url: sim.url, username: sim.username, password: sim.password, tls: { ca: sim.ca } });
  await inFolder(async (dir) => {
    await pullProject(aem, { dir });
    for (const path of await readdir(dir, { recursive: true })) {
      if (!/tasks.*\.json$/.test(path)) continue;
      await writeFile(join(dir, path), (await readFile(join(dir, path), "utf8")).replace("LANDING", "LIVE"));
    }
    const { done } = await applyProject(aem, { dir }, { parallel, reload: "skip", journal: join(dir, "journal.json") });
    if (done.length !== tasks) throw new Error("The apply failed.");
  });
  await aem.close();
  await sim.close();
  const { longestMs, mostAtOnce } = downtimesIn(sim.calls);
  const ratio = longestMs / (STOP_MS + IMPORT_MS);
  const figures = `${longestMs / 1000} and ${(STOP_MS + IMPORT_MS) / 1000} s`;
  print(
    "An apply to 200 running tasks: the longest downtime, against a stop and an import",
    figures,
    ratio,
    "at most 1.25",
    ratio <= 1.25,
  );
  print(
    "The most tasks down at once, against `--parallel`",
    `${mostAtOnce} and ${parallel}`,
    mostAtOnce / parallel,
    "at most 1",
    mostAtOnce <= parallel,
  );
}
