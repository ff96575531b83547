import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatDefinition, parseDefinition, retarget } from "@aem-sdk/definitions";
import { backup, connect, deploy } from "@aem-sdk/helpers";
import { type SimulatorOptions, startSimulator } from "@aem-sdk/simulator";
import { cpuTimed, median, print, withSimulator } from "./measure.js";

const [STOP_MS, IMPORT_MS, LAG_MS] = [5000, 2000, 30_000];

export async function inFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "aem-bench-"));
  return work(folder).finally(() => rm(folder, { recursive: true }));
}

/** From the stop request to the run request. The clock is frozen, so only the deploy's own waiting counts. */
async function downtimeOf(options: SimulatorOptions): Promise<number> {
  const sim = await startSimulator({ frozenClock: true, stopDelayMs: STOP_MS, importDelayMs: IMPORT_MS, ...options });
  const { url, username, password, ca, clock } = sim;
  const aem = await connect({ url, username, password, tls: { ca }, clock });
  const definition = await aem.exportTask({ server: "test-1", task: "orders" });
  await inFolder((folder) => deploy(aem, { server: "prod-1", definition }, { journal: join(folder, "journal.json") }));
  await aem.close();
  await sim.close();
  const timeOf = (operation: string): number =>
    sim.calls.find((call) => call.operation === operation && call.applied)?.at ?? Number.NaN;
  return timeOf("runTask") - timeOf("stopTask");
}

export async function downtime(): Promise<void> {
  const cases: [title: string, options: SimulatorOptions, floorMs: number][] = [
    ["A task's downtime in a deploy, against its stop and import", {}, STOP_MS + IMPORT_MS],
    [
      "The same with 30 s of state lag, against those and the lag",
      { stateLagMs: LAG_MS },
      STOP_MS + IMPORT_MS + LAG_MS,
    ],
    [
      "The same when the stop's reply says `STOPPED`, against the stop and import alone",
      { stateLagMs: LAG_MS, behaviours: { runAndStopWait: true } },
      STOP_MS + IMPORT_MS,
    ],
  ];
  for (const [title, options, floorMs] of cases) {
    const ms = await downtimeOf(options);
    print(
      title,
      `${(ms / 1000).toFixed(1)} and ${floorMs / 1000} s`,
      ms / floorMs,
      "at most 1.25",
      ms / floorMs <= 1.25,
    );
  }
}

/** The median CPU time of this process, after a round that is not counted. */
async function cpuMsOf(work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round <= 3; round++) times.push(await cpuTimed(work));
  return median(times.slice(1));
}

function costsOf(tasks: number): Promise<Record<"Backup" | "A rename of every task", number>> {
  return withSimulator(`--servers 1 --tasks-per-server ${tasks}`, async (manager) => {
    const aem = await connect(manager);
    const server = (await aem.getServerList()).serverList[0]?.name ?? "";
    const definition = parseDefinition(await aem.exportAll({ server }));
    const names = Object.fromEntries(definition.tasks.map(({ name }) => [name, { name: `new ${name}` }]));
    const costs = {
      Backup: await cpuMsOf(async () => {
        if (!(await inFolder((dir) => backup(aem, { dir }))).ok) throw new Error("The backup failed.");
      }),
      "A rename of every task": await cpuMsOf(() =>
        formatDefinition(retarget(definition, { version: 1, tasks: names }).definition),
      ),
    };
    await aem.close();
    return costs;
  });
}

export async function wholeServer(): Promise<void> {
  const [small, large] = [await costsOf(500), await costsOf(5000)];
  for (const job of ["Backup", "A rename of every task"] as const) {
    const [less, more] = [small[job], large[job]];
    const figures = `${Math.round(more)} and ${Math.round(less)} ms`;
    print(`${job}: CPU time at 5,000 tasks, against 500`, figures, more / less, "at most 12", more / less <= 12);
  }
}
