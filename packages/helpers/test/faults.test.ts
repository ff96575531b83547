// Runs every changing workflow on servers that answer the open questions unkindly. FAULT_SEEDS=60 runs the long version.
import { BEHAVIOURS } from "@aem-sdk/simulator";
import { operationTable } from "@aem-sdk/types";
import { describe, expect, test } from "vitest";
import { isAemError, listEndpoints, listTasks } from "../src/index.js";
import { SLOW, startEstate } from "./support/estate.js";
import { SCENARIOS } from "./support/scenarios.js";

/** Of the runs with faults, at least this share must succeed. Giving up at the first fault would be safe, and useless. */
const LEAST_SUCCESS = 0.6;
const RATES = { "drop-before": 0.03, "drop-after": 0.04, "expire-session": 0.03, refuse: 0.004, stall: 0.001 };
const SWITCHES = Object.keys(BEHAVIOURS);
/** This one is on by default, so the doubt lies in switching it off. */
const flipped = (name) => ({ [name]: name !== "endpointNamesIgnoreCase" });
const labelOf = ({ server, task }) => `${server}/${task}`;

/** A number from 0 to 1 that the parts decide, so that the order in which calls arrive matters little. */
function chance(...parts) {
  let hash = 0x811c9dc5;
  for (const char of `${parts}`) hash = Math.imul(hash ^ char.charCodeAt(0), 0x5bd1e995) ^ (hash >>> 15);
  return (Math.imul(hash ^ (hash >>> 13), 0x5bd1e995) >>> 0) / 2 ** 32;
}

function injectFaults(sim, seed) {
  const counts = new Map();
  const strikes = (kind, rate) => (call) => {
    const key = `${kind} ${call.operation} ${call.params.task}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    // Changes are few, and matter most.
    const isChange = operationTable[call.operation].effect !== "read";
    return chance(seed, key, counts.get(key)) < (isChange ? Math.max(rate, 0.02) : rate);
  };
  // A refused login is final by design, which the tests of logins cover.
  for (const [kind, rate] of Object.entries(RATES)) {
    const on = strikes(kind, rate);
    sim.injectFault({
      kind,
      on: (call) => !(kind === "refuse" && call.operation === "login") && on(call),
      times: Infinity,
    });
  }
  const restarts = strikes("restart", 0.004);
  sim.injectFault({ kind: "refuse", on: (call) => void (restarts(call) && sim.restartManager(5000)), times: Infinity });
}

/** What is really there, once all that is under way has happened. */
async function truthOf({ sim, aem }) {
  sim.clock.advance(300_000);
  const [{ tasks }, { endpoints }] = [await listTasks(aem), await listEndpoints(aem)];
  return {
    things: [...tasks.map(labelOf), ...endpoints.map(({ server, endpoint }) => `${server}: ${endpoint}`)],
    running: tasks.filter((task) => ["RUNNING", "RECOVERY"].includes(sim.taskState(task))).map(labelOf),
  };
}

/** Runs one scenario, holds it to the promises, and tells whether it reported success. */
async function play(name, options, seed?) {
  const { arrange, prepare, check, stops = [], starts = [], reloads = [] } = SCENARIOS[name];
  const estate = await startEstate(options, seed === undefined ? {} : { timeoutMs: 1000 });
  const { sim, aem } = estate;
  await arrange?.(estate);
  const workflow = await prepare(estate, { pollMs: 5000 });
  const before = await truthOf(estate);
  const from = sim.calls.length;
  if (seed !== undefined) injectFaults(sim, `${seed} ${name}`);
  const result = await workflow().catch((error) => error);
  sim.clearFaults();
  // A stalled login can outlast the workflow, and the next call shares its time-out.
  await aem.getServerList().catch(() => {});
  const after = await truthOf(estate);

  if (result instanceof Error) expect(isAemError(result), result.stack).toBe(true);
  const succeeded = !(result instanceof Error) && result.ok !== false;
  const failures = (result.outcomes ?? []).filter(({ status }) => status === "failed");
  const context = `${name}: ${result.message ?? JSON.stringify(failures.map(({ task, message }) => [task, message]))}`;

  const saysStopped = (label) =>
    failures.some((one) => labelOf(one) === label) || new RegExp(`${label}[^.]*\\bstopped`).test(result.message);
  const down = before.running.filter((label) => !after.running.includes(label) && !stops.includes(label));
  expect(
    down.filter((label) => !saysStopped(label)),
    `left stopped in silence by ${context}`,
  ).toEqual([]);
  const up = after.running.filter((label) => !before.running.includes(label) && !starts.includes(label));
  expect(up, `started unasked by ${context}`).toEqual([]);
  expect(after.things, `deleted by ${context}`).toEqual(expect.arrayContaining(before.things));

  // A call counts as sent unless the server refused it. A lost one counts too, since its sender cannot know.
  const sent = sim.calls
    .slice(from)
    .filter(
      ({ operation, applied, fault }) =>
        operationTable[operation].effect !== "read" && (applied || fault === "drop-before"),
    );
  const keyOf = ({ operation, params }) =>
    `${operation} ${labelOf(params)} ${params.table ?? params.option ?? ""}`.trim();
  const loads = sent.filter(
    ({ operation, params }) => operation === "reloadTable" || params.option === "RELOAD_TARGET",
  );
  expect(reloads, `reloaded by ${context}`).toEqual(expect.arrayContaining(loads.map(keyOf)));
  const keys = sent.map(keyOf);
  // A rollback is a second change: it stops the task, imports the old definition, and starts that.
  const rolledBack = [result, ...failures.map(({ error }) => error)].some(({ code }) => code?.startsWith("DEPLOY_"));
  const most = (key) => (rolledBack && !key.startsWith("reload") ? 2 : 1);
  const doubled = keys.filter((key) => keys.filter((other) => other === key).length > most(key));
  expect(doubled, `sent twice by ${context}`).toEqual([]);

  if (succeeded) {
    expect([down, stops.filter((label) => after.running.includes(label))], context).toEqual([[], []]);
    expect([after.running, loads.map(keyOf)], context).toEqual([expect.arrayContaining(starts), reloads]);
    await check?.(estate);
  }
  await aem.close();
  // A login whose reply was lost opens a session that no client can know of. It has ended by itself by now.
  expect(sim.openSessions()).toBe(0);
  await sim.close();
  return { succeeded, context };
}

const isPossible = (name, behaviours) => !behaviours[SCENARIOS[name].impossibleUnder];

describe.each([
  ["no switch", {}],
  ...SWITCHES.map((name) => [name, flipped(name)]),
  ["every switch", Object.fromEntries(SWITCHES.map((name) => [name, true]))],
])("without faults, under %s", (_title, behaviours) => {
  test.each(Object.keys(SCENARIOS))("%s succeeds, unless it is impossible", async (name) => {
    const { succeeded, context } = await play(name, { ...SLOW, behaviours });
    expect(succeeded, context).toBe(isPossible(name, behaviours));
  });
});

test("under seeded mixtures of switches and faults, the promises hold and most runs succeed", {
  timeout: 0,
}, async () => {
  const first = Number(process.env.FAULT_FIRST_SEED ?? 1);
  const successes = new Map(Object.keys(SCENARIOS).map((name) => [name, []]));
  for (let seed = first; seed < first + Number(process.env.FAULT_SEEDS ?? 8); seed++) {
    const upTo = (name, most) => Math.floor(chance(seed, name) * most);
    const behaviours = Object.assign({}, ...SWITCHES.filter((name) => chance(seed, name) < 0.5).map(flipped));
    const timing = {
      stateLagMs: upTo("lag", 30_000),
      stopDelayMs: upTo("stop", 100_000),
      startDelayMs: upTo("start", 20_000),
      importDelayMs: upTo("import", 10_000),
      loadMs: upTo("load", 60_000),
    };
    for (const [name, runs] of successes) {
      const { succeeded } = await play(name, { ...timing, behaviours }, seed).catch((error) => {
        error.message = `seed ${seed}: ${error.message}`;
        throw error;
      });
      if (isPossible(name, behaviours)) runs.push(succeeded);
    }
  }
  const all = [...successes.values()].flat();
  const share = all.filter(Boolean).length / all.length;
  if (process.env.FAULT_SEEDS) console.log(`${all.filter(Boolean).length} of ${all.length} runs succeeded`);
  expect(share).toBeGreaterThanOrEqual(LEAST_SUCCESS);
  expect([...successes].filter(([, runs]) => runs.length > 0 && !runs.includes(true))).toEqual([]);
});
