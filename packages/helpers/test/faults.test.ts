// FAULT_SEEDS=1000 runs the long version.
import { join } from "node:path";
import { expect, test } from "vitest";
import { backup, deploy, isAemError, listTasks, pauseTasks, resumeTasks, runFullLoad } from "../src/index.js";
import { changedOrders, NIGHTLY, ORDERS, startEstate } from "./support/estate.js";

/** A number from 0 to 1 that the seed and the key decide, so that the order in which calls arrive matters little. */
function chance(...parts) {
  let hash = 0x811c9dc5;
  for (const char of `${parts}`) hash = Math.imul(hash ^ char.charCodeAt(0), 0x5bd1e995) ^ (hash >>> 15);
  return (Math.imul(hash ^ (hash >>> 13), 0x5bd1e995) >>> 0) / 2 ** 32;
}

const RATES = { "drop-before": 0.04, "drop-after": 0.04, "expire-session": 0.03, stall: 0.002 };
const seeds = Array.from(
  { length: Number(process.env.FAULT_SEEDS ?? 6) },
  (_, index) => index + Number(process.env.FAULT_FIRST_SEED ?? 1),
);

test.each(seeds)("seed %i: under faults, no change is doubled, unasked for or left unreported", async (seed) => {
  const upTo = (name, most) => Math.floor(chance(seed, name) * most);
  const timing = {
    stateLagMs: upTo("lag", 30_000),
    stopDelayMs: upTo("stop", 100_000),
    importDelayMs: upTo("import", 10_000),
    loadMs: upTo("load", 60_000),
  };
  const { sim, aem, dir, journal } = await startEstate(timing, { timeoutMs: 400 });
  const { tasks } = await listTasks(aem);
  const definition = await changedOrders(aem);
  const counts = new Map();
  for (const [kind, rate] of Object.entries(RATES)) {
    const on = ({ operation, params }) => {
      const key = `${kind} ${operation} ${params.task}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      // Changes are few, and matter most.
      return (
        chance(seed, key, counts.get(key)) < (/^(run|stop|import)/.test(operation) ? Math.max(rate * 2, 0.02) : rate)
      );
    };
    sim.injectFault({ kind, on, times: Infinity });
  }

  const reported = new Set();
  async function step(workflow, subject?) {
    const from = sim.calls.length;
    const result = await workflow().catch((error) => error);
    if (result instanceof Error) expect(isAemError(result), result.stack).toBe(true);
    if (result instanceof Error && result.code !== "DEPLOY_ROLLED_BACK")
      for (const { server, task } of subject ?? []) reported.add(`${server}/${task}`);
    for (const { server, task, status } of result.outcomes ?? [])
      if (status === "failed") reported.add(`${server}/${task}`);
    const changes = sim.calls
      .slice(from)
      .filter(({ applied, operation }) => applied && /^(run|stop|import|reload|delete|put)/.test(operation));
    const keys = changes.map(({ operation, params }) => `${operation} ${params.server}/${params.task}`);
    // Only a rollback may repeat a kind of change: it imports the old definition, and starts that.
    if (!result.code?.startsWith("DEPLOY_")) expect(keys).toEqual([...new Set(keys)]);
    return result;
  }

  const pause = await step(() => pauseTasks(aem, {}, { journal, pollMs: 10_000 }));
  if (pause.ok) expect(tasks.filter((task) => sim.taskState(task) === "RUNNING")).toEqual([]);
  await step(() => backup(aem, { dir: join(dir, "backup") }));
  // What a resume leaves wrong, the resume must report.
  reported.clear();
  await step(() => resumeTasks(aem, { journal }, { pollMs: 10_000 }), tasks);
  sim.clock.advance(200_000);
  const deployed = await step(
    () => deploy(aem, { server: "prod-1", definition }, { journal: join(dir, "deploy.json"), pollMs: 10_000 }),
    [ORDERS],
  );
  const began = sim.clock.now();
  const load = await step(() => runFullLoad(aem, NIGHTLY, { pollMs: 10_000 }), [NIGHTLY]);
  if (!(load instanceof Error))
    expect([load.load.startedAt >= began - 1000, sim.taskState(NIGHTLY)]).toEqual([true, "STOPPED"]);

  sim.clock.advance(200_000);
  const astray = tasks.filter(
    (task) => sim.taskState(task) !== task.state && !reported.has(`${task.server}/${task.task}`),
  );
  expect(astray).toEqual([]);
  const reloads = sim.calls
    .filter(({ params, applied }) => params.option === "RELOAD_TARGET" && applied)
    .map(({ params }) => params.task);
  expect([[], ["nightly"]]).toContainEqual(reloads);
  const hasChange = await aem.exportTask(ORDERS).then(
    (text) => text.includes("RETURNS"),
    () => undefined,
  );
  if (hasChange !== undefined && deployed.code !== "DEPLOY_UNFINISHED")
    expect(hasChange).toBe(!(deployed instanceof Error));

  await aem.close();
  // A login whose reply was lost opens a session that no client can know of. It ends by itself.
  const lost = sim.calls.filter(
    ({ operation, fault, at }) =>
      operation === "login" && /drop-after|stall/.test(fault) && sim.clock.now() - at < 300_000,
  );
  expect(sim.openSessions()).toBeLessThanOrEqual(lost.length);
});
