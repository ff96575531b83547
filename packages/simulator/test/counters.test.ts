import { expect, test } from "vitest";
import { ORDERS, start } from "./support.js";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

async function figures(aem) {
  const details = await aem.getTaskDetails(ORDERS);
  const { cdc_transactions_counters: counters, cdc_throughput: throughput } = details;
  const pending = Object.entries(counters).filter(([key]) => /^incoming_|_in_progress_count$/.test(key));
  return {
    latency: details.cdc_latency.total_latency,
    onDisk: counters.incoming_accumulated_changes_on_disk_count,
    waiting: sum(pending.map(([, count]) => count)),
    applied: counters.applied_records_comitted_count,
    readRate: throughput.source_throughput_records_count.current,
    applyRate: throughput.target_throughput_records_count.current,
  };
}

test("a task with Full Load off reports nothing loaded", async () => {
  const { aem } = await start();
  const staging = { server: "prod-2", task: "staging" };
  expect(Object.values((await aem.getTaskDetails(staging)).full_load_counters)).toEqual([0, 0, 0, 0, 0, 0]);
  expect((await aem.getTableStatuses(staging)).table_details[0]).toMatchObject({
    state: "TABLE_CHANGE_PROCESSING",
    table_full_load_info: { estimated_row_count: 0, transferred_row_count: 0, start_time: null, end_time: null },
  });
});

test("a task that has caught up has no waiting changes", async () => {
  const { aem } = await start();
  expect(await figures(aem)).toMatchObject({ waiting: 0, readRate: 3, applyRate: 3 });
});

test.each([
  ["caught up", () => {}],
  ["behind", ({ sim }) => sim.setTaskLatency(ORDERS, 600)],
  ["draining", ({ sim }) => sim.setCounters(ORDERS, { changesOnDisk: 25_000, changesInMemory: 90_000 })],
  ["loading", ({ aem }) => aem.stopTask(ORDERS).then(() => aem.runTask({ ...ORDERS, option: "RELOAD_TARGET" }))],
])("throughput, backlog and applied changes agree while a task is %s", async (_, arrange) => {
  const { sim, aem } = await start({ loadMs: 60_000 });
  await arrange({ sim, aem });
  const before = await figures(aem);
  sim.clock.advance(5000);
  const after = await figures(aem);
  expect(after.applied - before.applied).toBe(5 * before.applyRate);
  expect(before.waiting - after.waiting).toBe(5 * (before.applyRate - before.readRate));
});

test("changes can wait on disk without any latency, and drain only while the task runs", async () => {
  const { sim, aem } = await start();
  sim.setCounters(ORDERS, { latencySeconds: 0, changesOnDisk: 900_000 });
  expect(await figures(aem)).toMatchObject({ latency: "00:00:00", onDisk: 900_000, waiting: 900_000 });
  sim.clock.advance(30_000);
  await aem.stopTask(ORDERS);
  sim.clock.advance(30_000);
  expect((await figures(aem)).onDisk).toBe(600_000);
  await aem.runTask({ ...ORDERS, option: "RESUME_PROCESSING" });
  sim.clock.advance(60_000);
  expect(await figures(aem)).toMatchObject({ latency: "00:00:00", waiting: 0 });
});

test("the tables' figures add up to the task's", async () => {
  const { sim, aem } = await start();
  sim.setCounters(ORDERS, { changesInMemory: 1001, dataErrors: 7, ddl: 2 });
  sim.clock.advance(7000);
  const { table_details: tables } = await aem.getTableStatuses(ORDERS);
  const total = (key) => sum(tables.map(({ table_cdc_info }) => table_cdc_info[key]));
  expect([sum(tables.map((table) => table.data_errors_count)), total("ddl_count")]).toEqual([7, 2]);
  expect(await aem.getTaskDetails(ORDERS)).toMatchObject({
    data_error_count: 7,
    cdc_event_counters: {
      applied_insert_count: total("insert_count"),
      applied_update_count: total("update_count"),
      applied_delete_count: total("delete_count"),
      applied_ddl_count: 2,
    },
  });
});

test("an unknown counter or a negative one is refused", async () => {
  const { sim } = await start();
  expect(() => sim.setCounters(ORDERS, { onDisk: 1 })).toThrow(/no counter "onDisk".*changesOnDisk/);
  expect(() => sim.setCounters(ORDERS, { ddl: -1 })).toThrow(RangeError);
});
