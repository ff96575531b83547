import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import { build } from "esbuild";
import { CLI, inProcess, print, sideBySide, timed, type Usage, withSimulator } from "./measure.js";

/** About 200 bytes a table, in the native layout. */
function definitionWith(tables: object[]): string {
  const task = { task: { name: "big" }, source: { source_tables: { explicit_included_tables: tables } } };
  return formatDefinition(parseDefinition(JSON.stringify({ "cmd.replication_definition": { tasks: [task] } })));
}

async function definitionsOf(length: number): Promise<Usage> {
  const folder = mkdtempSync(join(tmpdir(), "aem-bench-"));
  const tables = Array.from({ length }, (_, index) => ({
    owner: "WAREHOUSE_STAGING_AREA",
    name: `CUSTOMER_ORDER_HISTORY_BY_REGION_AND_FISCAL_QUARTER_PARTITION_${index}`,
    estimated_size: index,
    orig_db_id: index,
  }));
  writeFileSync(join(folder, "file.a"), definitionWith(tables));
  writeFileSync(join(folder, "file.b"), definitionWith(tables.slice(1).reverse()));
  return inProcess("definitions", join(folder, "file")).finally(() => rmSync(folder, { recursive: true }));
}

export async function definitions(): Promise<void> {
  const [small, large] = [await definitionsOf(10_000), await definitionsOf(100_000)];
  const [less, more] = [small.peakMb - small.idleMb, large.peakMb - large.idleMb];
  print(
    "Parse two, diff and print: 100,000 tables, against 10,000",
    `${Math.round(large.ms)} and ${Math.round(small.ms)} ms`,
    large.ms / small.ms,
    "at most 12",
    large.ms / small.ms <= 12,
  );
  print(
    "The same, memory above idle",
    `${Math.round(more)} and ${Math.round(less)} MB`,
    more / less,
    "at most 12",
    more / less <= 12,
  );
}

export async function startUp(): Promise<void> {
  // An empty environment, because NODE_EXTRA_CA_CERTS slows both and would flatter the ratio.
  const node = (...args: string[]): unknown => execFileSync(process.execPath, args, { env: {} });
  const [help, bare] = await sideBySide(
    41,
    () => node(CLI, "--help"),
    () => node("-e", "0"),
  );
  print(
    "`aem --help`, against `node -e 0`",
    `${Math.round(help)} and ${Math.round(bare)} ms`,
    help / bare,
    "at most 2",
    help / bare <= 2,
  );
  const ms = await timed(() => withSimulator("--servers 20 --tasks-per-server 500", async () => {}));
  print(
    "`aem simulate` with 20 x 500 tasks, against a second",
    `${Math.round(ms)} ms`,
    ms / 1000,
    "about 1",
    ms < 1500,
  );
}

export async function clientSize(): Promise<void> {
  const entryPoints = [fileURLToPath(import.meta.resolve("@aem-sdk/client"))];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false });
  const bytes = gzipSync(outputFiles[0]?.contents ?? "").length;
  print(
    "The client, minified and gzipped, against 10 kB",
    `${bytes} bytes`,
    bytes / 10_000,
    "at most 1",
    bytes <= 10_000,
  );
}

export function metricsMemory(): Promise<void> {
  return withSimulator("", async ({ url, username, password }, caFile) => {
    const probe =
      "data:text/javascript,process.on('message',()=>{gc();gc();process.send(process.memoryUsage().heapUsed)})";
    const env = { AEM_URL: url, AEM_USERNAME: username, AEM_PASSWORD: password, AEM_CA_FILE: caFile };
    const child = spawn(process.execPath, ["--expose-gc", "--import", probe, CLI, "metrics", "--port", "0"], {
      env,
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const address = /http\S+/.exec(String(await once(child.stderr ?? child, "data")))?.[0] ?? "";
    const heapAfter = async (scrapes: number): Promise<number> => {
      for (let index = 0; index < scrapes; index++)
        if (!(await (await fetch(address)).text()).includes("aem_up 1")) throw new Error("A scrape failed.");
      child.send("measure");
      return Number(await once(child, "message").then(([bytes]) => bytes)) / 2 ** 20;
    };
    const [early, late] = [await heapAfter(500), await heapAfter(2000)];
    child.kill("SIGKILL");
    print(
      "The heap of `aem metrics` after 2,000 more scrapes, against 500",
      `${late.toFixed(1)} and ${early.toFixed(1)} MB`,
      late / early,
      "at most 1.1",
      late / early <= 1.1,
    );
  });
}
