import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as helpers from "../src/index.js";
import { failure, startEstate, summary } from "./support/estate.js";

const sdk = { ...helpers };
const namesOf = ({ tasks }) => tasks.map(({ task }) => task);

test("each exclusion wins over the other fields, takes patterns and ignores letter case", async () => {
  const { aem } = await startEstate();
  const list = async (selector) => namesOf(await sdk.listTasks(aem, selector));
  expect(await list({ servers: ["prod-2"], excludeTasks: ["S*"] })).toEqual(["inventory"]);
  expect(await list({ tasks: ["orders", "staging"], excludeServers: ["PROD-?"] })).toEqual(["orders"]);
  expect(await list({ servers: ["prod-1"], excludeTags: ["finance"] })).toEqual(["returns"]);
});

test("an excluded server gets no request, so it may be down", async () => {
  const { sim, aem, dir } = await startEstate();
  await sdk.backup(aem, { dir, servers: ["prod-2"] });
  sim.setReachable("prod-2", false);
  const selector = { excludeServers: ["prod-2"] };
  for (const read of [sdk.snapshot, sdk.listTables, sdk.listEndpoints])
    expect((await read(aem, selector)).failures).toEqual([]);
  const saved = await sdk.backup(aem, { dir, ...selector });
  expect([saved.ok, saved.warnings, summary(saved)["prod-2"]]).toEqual([true, undefined, undefined]);
  expect(readdirSync(join(dir, "servers"))).toEqual(expect.arrayContaining(["prod-1", "prod-2"]));
});

test("a read or a wait only warns of an exclusion that matches nothing", async () => {
  const { aem } = await startEstate();
  const selector = { servers: ["prod-2"], excludeTasks: ["stagin"] };
  const warnings = [expect.stringMatching(/leaves nothing out.*Did you mean "staging"/)];
  expect(await sdk.listTasks(aem, selector, { strict: true })).toMatchObject({ warnings });
  expect(await sdk.waitForTasks(aem, selector)).toMatchObject({ ok: true, warnings });
});

describe.each(["startTasks", "stopTasks", "runFullLoads", "pauseTasks", "reloadFailedTables"])("%s", (name) => {
  test.each([
    { excludeTasks: ["ordres"] },
    { excludeTasks: ["orders", "ordres*"] },
    { excludeServers: ["prod1"] },
    { excludeTags: ["finanse"] },
  ])("refuses %j, also while a server is down", async (exclusion) => {
    const { sim, aem, journal, applied } = await startEstate();
    const change = () => failure(sdk[name](aem, { tasks: ["*"], ...exclusion }, { journal }));
    expect(await change()).toMatchObject({ code: "NO_MATCH", message: expect.stringContaining("leaves nothing out") });
    sim.setReachable("prod-2", false);
    expect([(await change()).code, applied()]).toEqual(["NO_MATCH", []]);
  });

  if (name === "reloadFailedTables") return;
  test("refuses exclusions that stand alone", async () => {
    const { aem, journal, applied } = await startEstate();
    const { code } = await failure(sdk[name](aem, { excludeTasks: ["orders"] }, { journal }));
    expect([code, applied()]).toEqual(["INVALID_ARGUMENT", []]);
  });
});

test("a change leaves the excluded alone, and fails if they are all that it selected", async () => {
  const { aem, journal, applied } = await startEstate();
  await sdk.pauseTasks(aem, { servers: ["prod-2"], excludeTasks: ["staging", "shipments"] }, { journal });
  await sdk.reloadFailedTables(aem, { excludeTasks: ["billing*"] });
  expect(applied()).toEqual(["stopTask inventory"]);
  expect(await failure(sdk.stopTasks(aem, { tasks: ["staging"], excludeTasks: ["s*"] }))).toMatchObject({
    message: "No task matches tasks staging, but not tasks s*.",
  });
});
