// One measured job, in a process of its own.
import { readFileSync } from "node:fs";
import { diffDefinitions, formatDefinition, parseDefinition } from "@aem-sdk/definitions";
import { connect, snapshot } from "@aem-sdk/helpers";
import { timed } from "./measure.js";

const input = process.env.INPUT ?? "";
const idleMb = process.memoryUsage.rss() / 2 ** 20;
let ms: number;
if (process.argv[2] === "snapshot") {
  const aem = await connect({ ...JSON.parse(input), concurrency: 16 });
  ms = await timed(async () => {
    if ((await snapshot(aem)).failures.length > 0) throw new Error("The snapshot has failures.");
  });
  await aem.close();
} else {
  ms = await timed(() => {
    const [a, b] = [parseDefinition(readFileSync(`${input}.a`)), parseDefinition(readFileSync(`${input}.b`))];
    if (diffDefinitions(a, b).length !== 1 || !formatDefinition(b)) throw new Error("The diff is wrong.");
  });
}
console.log(JSON.stringify({ ms, peakMb: process.resourceUsage().maxRSS / 1024, idleMb }));
