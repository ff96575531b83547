// Prints the table of docs/performance.md. Arguments pick benchmarks by name.
import { availableParallelism, cpus } from "node:os";
import { downtime, wholeServer } from "./change.js";
import { tasksList } from "./command-start.js";
import { lintAndInventory } from "./lint.js";
import { clientSize, definitions, metricsMemory, startUp } from "./local.js";
import { againstFloor, againstSerial, atScale, oneCall } from "./network.js";
import { applyDowntime, planAgainstExport, planAtScale } from "./project.js";
import { sheetAtScale } from "./sheet.js";

const names = process.argv.slice(2);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log("| Measure | Figures | Ratio | Target | Result |\n|---|---|---|---|---|");
for (const benchmark of [
  oneCall,
  againstFloor,
  againstSerial,
  atScale,
  downtime,
  wholeServer,
  planAgainstExport,
  planAtScale,
  applyDowntime,
  definitions,
  lintAndInventory,
  sheetAtScale,
  startUp,
  tasksList,
  clientSize,
  metricsMemory,
]) {
  if (names.length === 0 || names.includes(benchmark.name)) await benchmark();
}
