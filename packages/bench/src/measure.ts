import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const CLI: string = fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url));

export interface Manager {
  url: string;
  username: string;
  password: string;
  tls: { ca: string };
  useProxy: false;
}

/** Runs `work` against a simulator in a process of its own, over TLS. */
export async function withSimulator<T>(
  flags: string,
  work: (manager: Manager, caFile: string) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, [CLI, "simulate", ...flags.split(" ").filter(Boolean)], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const values: string[] = [];
  for await (const line of createInterface(child.stdout)) if (values.push(line.split("'")[1] ?? "") === 4) break;
  const [url = "", username = "", password = "", caFile = ""] = values;
  try {
    return await work({ url, username, password, tls: { ca: readFileSync(caFile, "utf8") }, useProxy: false }, caFile);
  } finally {
    child.kill();
    await once(child, "exit");
  }
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

export async function timed(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Other processes disturb CPU time less than they disturb the clock. */
export async function cpuTimed(work: () => unknown): Promise<number> {
  const began = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(began);
  return (user + system) / 1000;
}

/** The median times of two pieces of work that take turns, after a round that is not counted. */
export async function sideBySide(
  rounds: number,
  a: () => unknown,
  b: () => unknown,
  time = timed,
): Promise<[number, number]> {
  const [first, second]: [number[], number[]] = [[], []];
  for (let round = 0; round <= rounds; round++) {
    first.push(await time(a));
    second.push(await time(b));
  }
  return [median(first.slice(1)), median(second.slice(1))];
}

export interface Usage {
  ms: number;
  /** The peak of resident memory. */
  peakMb: number;
  /** Resident memory before the work began. */
  idleMb: number;
}

/** The medians of three runs of a job, each in a new process, where its memory can be told from anything else's. */
export async function inProcess(job: "snapshot" | "definitions", input: string): Promise<Usage> {
  const runs: Usage[] = [];
  for (let round = 0; round < 3; round++) {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [fileURLToPath(new URL("job.js", import.meta.url)), job],
      { env: { INPUT: input } },
    );
    runs.push(JSON.parse(stdout));
  }
  const of = (key: keyof Usage): number => median(runs.map((run) => run[key]));
  return { ms: of("ms"), peakMb: of("peakMb"), idleMb: of("idleMb") };
}

export function print(measure: string, figures: string, value: number, reach: string, holds: boolean): void {
  console.log(`| ${measure} | ${figures} | ${value.toFixed(2)} | ${reach} | ${holds ? "holds" : "MISS"} |`);
}

/** Prints two times, of which the first may be at most `most` times the second. */
export function printTimes(measure: string, [ms, baseMs]: [number, number], most: number): void {
  const ratio = ms / baseMs;
  print(measure, `${Math.round(ms)} and ${Math.round(baseMs)} ms`, ratio, `at most ${most}`, ratio <= most);
}
