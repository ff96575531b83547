// The command as a process of its own: signals, kills and a small heap.
import { existsSync, truncateSync, writeFileSync } from "node:fs";
import { operationTable } from "@aem-sdk/types";
import { describe, expect, test } from "vitest";
import { reply, serve } from "../../client/test/support/server.js";
import { changedOrders, fixture, NIGHTLY, ORDERS, start } from "./support.js";

/** Kills the command at each of its calls in turn: just after the call took effect and, for a change, also just before. */
async function killAtEachStep(prepare, check) {
  let kills = 0;
  for (let step = 1, kind = "stall"; ; ) {
    const estate = await start({ frozenClock: false, stopDelayMs: 100, importDelayMs: 100 });
    const line = await prepare(estate);
    const { child, done } = estate.spawnCli(line);
    let [seen, isChange] = [0, false];
    const on = ({ operation }) => {
      if (++seen !== step) return false;
      isChange = operationTable[operation].effect !== "read";
      return child.kill("SIGKILL");
    };
    estate.sim.injectFault({ kind, on });
    if ((await done).signal !== "SIGKILL") return kills;
    kills++;
    await check(estate, line, step);
    [step, kind] = isChange && kind === "stall" ? [step, "drop-before"] : [step + 1, "stall"];
  }
}

describe("killed at any step and run again", { timeout: 600_000 }, () => {
  const PAUSE = "pause --server prod-2 --task s* --yes --poll 150ms --journal";

  test("pause finishes, and resume starts what ran", async () => {
    const kills = await killAtEachStep(
      ({ journal }) => `${PAUSE} ${journal}`,
      async ({ cli, journal, running }, line) => {
        expect([(await cli(line)).code, await running()]).toEqual([0, ["orders", "billing changes", "inventory"]]);
        expect([(await cli(`resume --journal ${journal}`)).code, (await running()).slice(3)]).toEqual([
          0,
          ["shipments", "staging"],
        ]);
      },
    );
    expect(kills).toBeGreaterThan(10);
  });

  test("resume finishes", async () => {
    const kills = await killAtEachStep(
      async ({ cli, journal }) => (await cli(`${PAUSE} ${journal}`)) && `resume --journal ${journal}`,
      async ({ cli, running }, line) =>
        expect([(await cli(line)).code, (await running()).slice(3)]).toEqual([0, ["shipments", "staging"]]),
    );
    expect(kills).toBeGreaterThan(6);
  });

  test("deploy finishes, and the task runs", async () => {
    const kills = await killAtEachStep(
      async ({ aem, path, journal }) => {
        writeFileSync(path("orders.json"), await changedOrders(aem));
        return `deploy ${path("orders.json")} --server prod-1 --yes --poll 150ms --journal ${journal}`;
      },
      async ({ aem, cli, journal, running, applied }, line) => {
        expect([(await cli(line)).code, existsSync(journal)]).toEqual([0, false]);
        expect([await aem.exportTask(ORDERS), await running()]).toEqual([
          expect.stringContaining("RETURNS"),
          expect.arrayContaining(["orders"]),
        ]);
        expect(applied().filter((change) => change.startsWith("import"))).toHaveLength(1);
      },
    );
    expect(kills).toBeGreaterThan(15);
  });

  test("backup finishes, and the last good one was whole meanwhile", async () => {
    const kills = await killAtEachStep(
      async ({ aem, cli, path }) => {
        await cli(`backup ${path("b")}`);
        await aem.deleteTask(NIGHTLY);
        return `backup ${path("b")} --server prod-*`;
      },
      async ({ cli, path }, line) => {
        const restore = () => cli(`restore ${path("b")} --server prod-1 --dry-run`);
        expect([(await restore()).code, (await cli(line)).code, (await restore()).stdout]).toEqual([
          0,
          0,
          expect.stringContaining("unchanged"),
        ]);
      },
    );
    expect(kills).toBeGreaterThan(7);
  });
});

test("Ctrl-C logs out, and says what was left in what state", async () => {
  const { sim, spawnCli } = await start({ stopDelayMs: 1000 });
  const { child, done } = spawnCli("pause --server prod-2 --journal window.json --yes");
  sim.injectFault({ kind: "stall", on: ({ operation }) => operation === "stopTask" && child.kill("SIGINT") });
  const { code, stderr } = await done;
  expect([code, sim.openSessions()]).toEqual([130, 1]);
  expect(stderr).toMatch(/aem resume --journal window.json.*Last seen: RUNNING.*staging: not touched/s);
});

describe("under a 512 MB heap", () => {
  const SMALL = ["--max-old-space-size=512"];

  test("an endless reply is refused", async () => {
    const { url } = await serve((request, response) => {
      if (/log(in|out)/.test(request.url))
        return reply(response, "", 200, { "EnterpriseManager.APISessionID": "session" });
      const chunk = Buffer.alloc(2 ** 20, "[");
      const more = () => response.write(chunk, (error) => error || more());
      more();
    });
    expect(await (await start()).spawnCli(`status --url ${url}`, SMALL).done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("larger than"),
    });
  });

  test("an oversized file and a deeply nested one are refused", async () => {
    const { spawnCli, path } = await start();
    writeFileSync(path("deep"), "[".repeat(50_000_000));
    writeFileSync(path("huge"), "");
    truncateSync(path("huge"), 2 ** 32);
    const refusal = (name) => spawnCli(["diff", name, fixture("task")], SMALL).done;
    expect([await refusal("deep"), await refusal("huge")]).toMatchObject([
      { code: 1, stderr: expect.stringContaining("200 levels") },
      { code: 1, stderr: expect.stringContaining("256 MB") },
    ]);
  });
});
